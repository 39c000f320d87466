import type { Mapping } from '../piece/mappings/mapping';
import { describeTarget, whyIdle, type PlayedPiece } from '../piece/mappings/targets';
import { describeSource } from './midi/source-words';

/** How it is played, beyond its source and its target. */
export function describeManner({ to, range, curve, takeover, toggle }: Mapping): string {
  const firing =
    to.kind === 'fire' ? [to.root !== undefined && `own pitch at note ${to.root}`, to.gated && 'gated'] : [];
  return [range?.join(' to '), curve, takeover && 'soft takeover', toggle && 'toggle', ...firing]
    .filter(Boolean)
    .join(', ');
}

export function idleWarnings(mappings: readonly Mapping[], piece: PlayedPiece): string[] {
  return mappings.flatMap(({ from, to }, index) => {
    const cause = whyIdle(to, piece);
    const subject = `mappings[${index}] (${describeSource(from)} for ${describeTarget(to, piece)})`;
    return cause ? `${subject} does nothing, as ${cause}.` : [];
  });
}

const MOST_NAMED = 4;

export function describeLearnt(learnt: Mapping, replaced: readonly Mapping[], piece: PlayedPiece): string {
  const news = `${describeSource(learnt.from)} now plays ${describeTarget(learnt.to, piece)}.`;
  const named = replaced
    .slice(0, MOST_NAMED)
    .map(({ from, to }) => `${describeSource(from)} for ${describeTarget(to, piece)}`);
  if (replaced.length > MOST_NAMED) named.push(`${replaced.length - MOST_NAMED} more`);
  return named.length > 0 ? `${news} It replaces ${named.join('; ')}.` : news;
}
