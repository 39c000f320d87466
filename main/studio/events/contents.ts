import { InputError } from '../../../core/base/input-error';
import { ENDLESS_LENGTH, isEndless } from '../../../core/piece/clip-content';
import { clipCredits, creditsField } from '../../../core/piece/credits';
import { refuseRecording } from '../../../core/piece/edits/edit-clips';
import type { Clip, EventsClip } from '../../../core/piece/piece';
import { freezer } from '../timeline/frozen-room';
import { clipSounds, findClip } from '../work';
import type { Workbench } from '../workbench';

interface Content {
  clip: Clip;
  revision: number;
  /** The clip as it would be if it were frozen. */
  frozen: EventsClip;
}

/** Finds a clip's true events. Given the revision that a window knows, it refuses if they have changed since. */
export function contentFinder(bench: Workbench): (id: string, known?: number) => Content {
  let last: { revision: number; events: EventsClip['events'] } | undefined;

  function generated(clip: Clip): EventsClip['events'] {
    const [problem] = clipSounds(clip).flatMap((sound) => bench.sounds.problems.get(sound) ?? []);
    if (problem) throw new InputError(problem);
    return (freezer(bench.sounds.shelf)(clip) as EventsClip).events;
  }

  return (id, known) => {
    const clip = findClip(bench.work, id);
    refuseRecording(clip);
    const { sketch, variations, piece } = bench.state;
    const { revision } = ([sketch, ...variations, ...piece.clips].find((view) => view.id === id) ?? sketch).content;
    if (known !== undefined && known !== revision) {
      throw new InputError('The events have changed in the meantime, so nothing was done. Try again.');
    }
    if (clip.kind !== 'generator') return { clip, revision, frozen: clip as EventsClip };
    const ended = isEndless(clip) ? { ...clip, duration: clip.duration ?? ENDLESS_LENGTH } : clip;
    if (last?.revision !== revision) last = { revision, events: generated(ended) };
    const { generator, settings, seed, ...placement } = ended;
    return {
      clip,
      revision,
      frozen: { ...placement, kind: 'events', events: last.events, ...creditsField(clipCredits(clip)) },
    };
  };
}
