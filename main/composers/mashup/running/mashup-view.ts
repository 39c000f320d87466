import type { Source } from '../../../../core/generators/soundscape/scene';
import type { MashupView } from '../../../../core/protocol/subjects/mashup';
import type { Vector } from '../../../../core/space/coordinates';
import type { Mashup } from './mashup';

const LINKS_EACH = 2;

function placeOf(source: Source): Vector | null {
  return source.kind === 'fixed' ? source.position : source.kind === 'moving' ? source.path[0].position : null;
}

export function mashupView({ repository, conductor }: Mashup): MashupView {
  const pool = conductor.members.map(({ sound: { found }, sources }) => ({
    id: found.id,
    credit: found.credit,
    query: found.query,
    sources: sources.map((source) => ({ id: source.id, kind: source.kind, position: placeOf(source) })),
  }));
  const { downloadedBytes } = repository;
  return { genome: repository.genome(LINKS_EACH), pool, services: repository.statuses(), downloadedBytes };
}
