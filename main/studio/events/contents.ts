import { InputError } from '../../../core/base/input-error';
import { ENDLESS_LENGTH, frozenAs, isEndless } from '../../../core/piece/clip-content';
import { refuseRecording } from '../../../core/piece/edits/edit-clips';
import type { Clip, EventsClip } from '../../../core/piece/piece';
import { inTurns } from '../../io/threads/turns';
import { changedMeanwhile, revisionsOn } from '../clips/revisions';
import { freezeEvents } from '../timeline/frozen-room';
import { clipSounds, findClip } from '../work';
import type { Workbench } from '../workbench';

interface Content {
  clip: Clip;
  revision: number;
  /** The clip as it would be if it were frozen. */
  frozen: EventsClip;
}

/**
 * Finds a clip's true events. Given the revision that a window knows, it refuses if they have changed since. The clip is
 * the work's own when the promise settles.
 */
export function contentFinder(bench: Workbench): (id: string, known?: number) => Promise<Content> {
  let last: { revision: number; events: EventsClip['events'] } | undefined;

  async function find(id: string, known?: number): Promise<Content> {
    const clip = findClip(bench.work, id);
    refuseRecording(clip);
    const revision = revisionsOn(bench).get(id) as number;
    if (known !== undefined && known !== revision) throw changedMeanwhile();
    if (clip.kind === 'events') return { clip, revision, frozen: clip };
    const ended = isEndless(clip) ? { ...clip, duration: clip.duration ?? ENDLESS_LENGTH } : clip;
    if (last?.revision === revision) return { clip, revision, frozen: frozenAs(ended, last.events) };
    const [problem] = clipSounds(clip).flatMap((sound) => bench.sounds.problems.get(sound) ?? []);
    if (problem) throw new InputError(problem);
    const [events] = await inTurns(freezeEvents([ended], bench.sounds.shelf.copy(), bench.work));
    last = { revision, events };
    return find(id, known);
  }
  return find;
}
