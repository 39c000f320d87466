import { addMarker, changeMarker, removeMarker } from '../../../core/piece/edits/markers';
import type { MARKER_COMMANDS } from '../../../core/protocol/subjects/markers';
import type { Service } from '../service';
import type { Workbench } from '../workbench';

export function openMarkersService(bench: Workbench): Service<typeof MARKER_COMMANDS> {
  return {
    handlers: {
      'marker.add'(marker) {
        const { piece, index } = addMarker(bench.work.piece, marker);
        bench.edit(marker.end === undefined ? 'add a marker' : 'add a region', { piece });
        return index;
      },
      'marker.change'({ marker, gesture, ...change }) {
        const { piece, index } = changeMarker(bench.work.piece, marker, change);
        bench.edit(`${change.name === undefined ? 'move' : 'rename'} the marker`, { piece }, gesture);
        return index;
      },
      'marker.remove': ({ marker }) =>
        bench.edit('delete the marker', { piece: removeMarker(bench.work.piece, marker) }),
    },
  };
}
