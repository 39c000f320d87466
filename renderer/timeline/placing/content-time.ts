import { clamp, type Seconds } from '../../../core/base/units';
import { shownLength } from '../../../core/piece/edits/extent';
import type { ClipView } from '../../../core/protocol/subjects/clips';

/** The part of the content that is heard. */
export function heardSpan(clip: ClipView): [from: Seconds, to: Seconds] {
  return [clip.offset, clip.offset + shownLength(clip, clip.content.length)];
}

/** Before the clip it is the clip's beginning, and after it its end. */
export function contentTimeAt(clip: ClipView, position: Seconds): Seconds {
  return clamp(position - clip.start + clip.offset, ...heardSpan(clip));
}
