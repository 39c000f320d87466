import { counted } from '../../core/base/text/wording';
import { isEndless } from '../../core/piece/clip-content';
import type { ShapedClip } from '../studio/shaped-clip';

export function describeContent(clip: ShapedClip): string {
  if (isEndless(clip)) return 'endless';
  const { eventCount, length, partial } = clip.content;
  const events = `${counted(eventCount)} ${eventCount === 1 ? 'event' : 'events'}`;
  return partial ? `more than ${events}` : `${events}, ${length.toFixed(1)} s`;
}
