import type { Mapping } from '../piece/mappings/mapping';
import { describeTarget, whyIdle, type PlayedClip } from '../piece/mappings/targets';
import { describeSource } from './midi/source-words';

/** How it is played, beyond its source and its target. */
export function describeManner({ to, range, curve, takeover, toggle }: Mapping): string {
  const firing =
    to.kind === 'fire' ? [to.root !== undefined && `own pitch at note ${to.root}`, to.gated && 'gated'] : [];
  return [range?.join(' to '), curve, takeover && 'soft takeover', toggle && 'toggle', ...firing]
    .filter(Boolean)
    .join(', ');
}

export function idleWarnings(mappings: readonly Mapping[], clips: readonly PlayedClip[]): string[] {
  return mappings.flatMap(({ from, to }, index) => {
    const cause = whyIdle(to, clips);
    const subject = `mappings[${index}] (${describeSource(from)} for ${describeTarget(to, clips)})`;
    return cause ? `${subject} does nothing, as ${cause}.` : [];
  });
}
