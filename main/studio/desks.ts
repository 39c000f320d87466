import type { COMMANDS } from '../../core/protocol/protocol';
import { openAlloyDesk } from './alloy/desk';
import { openControlDesk } from './control/desk';
import { openCorpusDesk } from './corpus/desk';
import { Harvesting } from './corpus/harvesting';
import type { Desk } from './desk';
import { openClipsDesk } from './clips/desk';
import { openDeliverDesk } from './deliver/desk';
import { openDocumentDesk } from './document/desk';
import { openEventsDesk } from './events/desk';
import { openExportDesk } from './export/desk';
import { openFilesDesk } from './files/desk';
import { openHallDesk } from './hall/desk';
import { openLibraryDesk } from './library/desk';
import { openMashupDesk } from './mashup/desk';
import { openSketchDesk } from './sketch/desk';
import { openSoundDesk } from './sound/desk';
import { openSpeakersDesk } from './speakers/desk';
import { openStageDesk } from './stage/desk';
import { openTimelineDesk } from './timeline/desk';
import { openVenueFilesDesk } from './venue-files/desk';
import { openWordsDesk } from './words/desk';
import type { Workbench } from './workbench';

/** Every subject's desk, as one. */
export function openDesks(bench: Workbench): Required<Desk<typeof COMMANDS>> {
  const first = [openDocumentDesk(bench), openClipsDesk(bench), openFilesDesk(bench)];
  const sound = openSoundDesk(bench);
  const harvesting = new Harvesting(bench);
  const desks = [
    ...first,
    sound,
    openStageDesk(sound.stage),
    openControlDesk(bench, sound.stage, () => void sound.handlers['sound.panic']({})),
    openSketchDesk(bench, harvesting),
    openTimelineDesk(bench),
    openLibraryDesk(bench),
    openSpeakersDesk(bench),
    openVenueFilesDesk(bench),
    openHallDesk(bench),
    openDeliverDesk(bench),
    openExportDesk(bench),
    openEventsDesk(bench),
    openCorpusDesk(bench, harvesting),
    openWordsDesk(bench),
    openAlloyDesk(bench),
    openMashupDesk(bench, sound.stage),
  ];
  return {
    handlers: Object.assign({}, ...desks.map(({ handlers }) => handlers)),
    close: async () => void (await Promise.all(desks.map((desk) => desk.close?.()))),
  };
}
