/** Of a corpus, only the sounds that will be heard are opened. A generator needs no more than the index to choose them. */
import { InputError } from '../../../core/base/input-error';
import { eventsOf } from '../../../core/events/event-stream';
import type { SoundId } from '../../../core/events/sound-event';
import { isEndless } from '../../../core/piece/clip-content';
import { clipEvents } from '../../../core/piece/clip-events';
import type { SequenceOptions } from '../../../core/piece/clip-placer';
import type { Clip } from '../../../core/piece/piece';
import { corporaOf, corpusSounds } from '../../../core/piece/piece-corpora';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';

/** All that a clip could choose. */
export function choosableSounds(clip: Clip, sounds: SoundCatalogue): SoundId[] {
  return corporaOf([clip]).flatMap((name) => corpusSounds(sounds.corpus(name)));
}

/** The sounds that these clips take from their corpora, which are open. An endless one may come to take any. */
export function chosenSounds(clips: readonly Clip[], sounds: SoundCatalogue, options?: SequenceOptions): Set<SoundId> {
  const chosen = new Set<SoundId>();
  for (const clip of clips.filter((candidate) => corporaOf([candidate]).length > 0)) {
    if (isEndless(clip)) for (const sound of choosableSounds(clip, sounds)) chosen.add(sound);
    else for (const { sound } of eventsOf(clipEvents(clip, sounds, options))) chosen.add(sound);
  }
  return chosen;
}

/** For a chosen sound that cannot be read. */
export function staleCorpus(problem: string): InputError {
  return new InputError(`${problem} A corpus lists this sound: put it back, or harvest its folder again.`);
}
