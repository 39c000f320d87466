import type { Descriptors } from '../../../core/base/signal/descriptors';
import { eachInSteps, type Steps } from '../../../core/base/steps';
import type { Clip } from '../../../core/piece/piece';
import { corporaOf } from '../../../core/piece/piece-corpora';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';
import { previewEvents } from '../clips/digest';

/** The descriptors of what a clip chooses from its corpora, for `share` of its events, evenly picked. */
export function* chosenDescriptors(clip: Clip, sounds: SoundCatalogue, share: number): Steps<Descriptors[]> {
  const entries = corporaOf([clip]).flatMap((name) => sounds.corpus(name).entries);
  const described = new Map(entries.map(({ sound, offset, descriptors }) => [`${offset} ${sound}`, descriptors]));
  const chosen: Descriptors[] = [];
  yield* eachInSteps(previewEvents(clip, sounds), ({ sound, offset }, index) => {
    const descriptors = index * share >= chosen.length && described.get(`${offset} ${sound}`);
    if (descriptors) chosen.push(descriptors);
  });
  return chosen;
}
