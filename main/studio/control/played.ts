import type { Mapping } from '../../../core/piece/mappings/mapping';
import type { PlayedPiece } from '../../../core/piece/mappings/targets';
import type { Played } from '../../../core/protocol/subjects/control';
import type { Workbench } from '../workbench';

export function playedPiece({ work }: Workbench, played: Played): PlayedPiece {
  return played === 'piece' ? work.piece : { clips: [work.sketch], mappings: work.sketchMappings };
}

/** Without mappings, it has the defaults again. */
export function editMappings(bench: Workbench, played: Played, mappings?: readonly Mapping[], gesture?: string): void {
  const changes = played === 'piece' ? { piece: { ...bench.work.piece, mappings } } : { sketchMappings: mappings };
  bench.edit('change the mappings', changes, gesture);
}
