import { eachInSteps, type Steps } from '../../../core/base/steps';
import type { SoundEvent, SoundId } from '../../../core/events/sound-event';
import type { Clip } from '../../../core/piece/piece';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { pieceSounds } from '../../../core/piece/piece-sounds';

const soundsByContent = new WeakMap<object, SoundId[]>();

/** What stays the same object when a clip is moved, trimmed, split or copied. */
export function contentOf(clip: Clip): object {
  return clip.kind === 'events' ? clip.events : clip.kind === 'generator' ? clip.settings : clip;
}

/** Remembered, since a frozen clip's events are many and every edit asks. */
export function clipSounds(clip: Clip): SoundId[] {
  let sounds = soundsByContent.get(contentOf(clip));
  if (!sounds) soundsByContent.set(contentOf(clip), (sounds = pieceSounds(pieceOfClip(clip))));
  return sounds;
}

/** For new clips, before they join the work, so that `clipSounds` then answers at once. */
export function* noteSounds(clips: readonly Clip[]): Steps {
  for (const clip of clips) {
    if (clip.kind === 'events' && !soundsByContent.has(clip.events)) {
      const examples = new Map<SoundId, SoundEvent>();
      yield* eachInSteps(clip.events, (event) => examples.set(event.sound, event));
      soundsByContent.set(clip.events, clipSounds({ ...clip, events: [...examples.values()] }));
    }
    yield void clipSounds(clip);
  }
}
