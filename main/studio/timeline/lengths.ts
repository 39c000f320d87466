import { atOnce } from '../../../core/base/steps';
import type { LengthOf } from '../../../core/piece/edits/add-clips';
import { shownLength } from '../../../core/piece/edits/extent';
import type { Clip } from '../../../core/piece/piece';
import { isMeasured } from '../clips/clip-views';
import { measureContent } from '../clips/digest';
import { allClips, trackOf } from '../work';
import type { Workbench } from '../workbench';

/** Clips' lengths as the timeline shows them. As a rule, the work's own have been measured already. */
export function lengthsOn(bench: Workbench): LengthOf {
  const { sketch, variations, piece } = bench.state;
  const views = [sketch, ...variations, ...piece.clips];
  const known = new Map<Clip, number>();
  for (const [index, clip] of allClips(bench.work).entries()) {
    const { content } = views[index];
    if (isMeasured(content)) known.set(clip, content.length);
  }
  function measure(clip: Clip): number {
    const playable = bench.playable(clip);
    const track = bench.work.piece.clips.includes(clip) ? trackOf(bench.work, clip) : undefined;
    return playable ? atOnce(measureContent(playable, bench.sounds.shelf, track)).length : 0;
  }
  return (clip) => clip.duration ?? shownLength(clip, known.get(clip) ?? measure(clip));
}
