import type { COMMANDS } from '../../core/protocol/protocol';
import { openAlloyService } from './alloy/service';
import { openClipsService } from './clips/service';
import { openControlService } from './control/service';
import { Harvesting } from './corpus/harvesting';
import { openCorpusService } from './corpus/service';
import { openDeliverService } from './deliver/service';
import { openDocumentService } from './document/service';
import { openEventsService } from './events/service';
import { openExportService } from './export/service';
import { openFilesService } from './files/service';
import { openHallService } from './hall/service';
import { openLibraryService } from './library/service';
import { openMarkersService } from './markers/service';
import { openMashupService } from './mashup/service';
import { openMixService } from './mix/service';
import type { Service } from './service';
import { openSetService } from './set/service';
import { openSketchService } from './sketch/service';
import { openSoundService } from './sound/service';
import { openSpeakersService } from './speakers/service';
import { openSpectrogramService } from './spectrogram/service';
import { openStageService } from './stage/service';
import { openTimelineService } from './timeline/service';
import { openVenueFilesService } from './venue-files/service';
import { openWordsService } from './words/service';
import type { Workbench } from './workbench';

/** Every subject's service, as one. */
export function openServices(bench: Workbench): Required<Service<typeof COMMANDS>> {
  const first = [openDocumentService(bench), openClipsService(bench), openFilesService(bench)];
  const sound = openSoundService(bench);
  const harvesting = new Harvesting(bench);
  const services = [
    ...first,
    sound,
    openStageService(bench, sound.stage),
    openControlService(bench, sound.stage, () => void sound.handlers['sound.panic']({})),
    openSetService(bench, sound.stage, sound.output),
    openSketchService(bench, harvesting),
    openMarkersService(bench),
    openSpectrogramService(bench),
    openTimelineService(bench),
    openMixService(bench),
    openLibraryService(bench),
    openSpeakersService(bench),
    openVenueFilesService(bench),
    openHallService(bench),
    openDeliverService(bench),
    openExportService(bench),
    openEventsService(bench),
    openCorpusService(bench, harvesting),
    openWordsService(bench),
    openAlloyService(bench),
    openMashupService(bench, sound.stage),
  ];
  return {
    handlers: Object.assign({}, ...services.map(({ handlers }) => handlers)),
    close: async () => void (await Promise.all(services.map((service) => service.close?.()))),
  };
}
