import type { VENUE_FILES_COMMANDS } from '../../../core/protocol/subjects/venue-files';
import { LAYOUT_WRITERS } from '../../../core/space/formats/write/write-layout';
import { writeFileAtomically } from '../../io/files/pending-file';
import { refuseOverwriting } from '../../io/files/same-file';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { previewSource, readSource } from './preview';

export function openVenueFilesService(bench: Workbench): Service<typeof VENUE_FILES_COMMANDS> {
  return {
    handlers: {
      'venue.preview': ({ source, reading }) => previewSource(source, reading),
      'venue.accept': ({ source, reading, name }) => {
        const { layout } = readSource(source, reading);
        bench.edit('change the venue', { layout: { ...layout, name: name || layout.name } });
      },
      'venue.export': ({ path, format }) => {
        const piece = bench.state.document.path;
        refuseOverwriting([path], piece === null ? [] : [piece]);
        writeFileAtomically(path, LAYOUT_WRITERS[format].write(bench.work.layout).text);
      },
    },
  };
}
