import { isEndless } from '../../core/piece/clip-content';
import { counted } from '../../core/text/wording';
import type { ShapedClip } from './shaped-clip';

export function describeContent(clip: ShapedClip): string {
  const { eventCount, length, partial } = clip.content;
  const events = `${counted(eventCount)} ${eventCount === 1 ? 'event' : 'events'}`;
  if (isEndless(clip)) return `endless, ${events} in ${Math.round(length)} s`;
  return partial ? `more than ${events}` : `${events}, ${length.toFixed(1)} s`;
}
