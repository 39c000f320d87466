/** The sketches' file holds the sketch and then its variations. Two studios may each have changed both. */
import { isDeepStrictEqual } from 'node:util';
import type { GeneratorClip, Piece } from '../../core/piece/piece';
import { isKept, variationNumber, withKept } from '../../core/piece/variations';
import { SKETCH } from '../../core/protocol/subjects/clips';
import { pieceOfClips, plainSketch, type Work } from './work';

export type Sketches = Pick<Work, 'sketch' | 'sketchMappings' | 'variations'>;

export function sketchesIn({ clips, mappings }: Piece): Sketches {
  const [sketch = plainSketch(), ...variations] = clips.filter((clip) => clip.kind === 'generator');
  return { sketch: { ...sketch, id: SKETCH }, sketchMappings: mappings, variations };
}

export function pieceOfSketches({ sketch, sketchMappings, variations }: Sketches): Piece {
  return { ...pieceOfClips([sketch, ...variations]), mappings: sketchMappings };
}

/** Ids are each studio's own, and a file may order the settings otherwise. */
function twinIn(
  clips: readonly GeneratorClip[],
  { generator, seed, settings }: GeneratorClip,
): GeneratorClip | undefined {
  return clips.find(
    (clip) => clip.generator === generator && clip.seed === seed && isDeepStrictEqual(clip.settings, settings),
  );
}

/** Each studio's variations stay. Where both changed the sketch, theirs becomes a variation. */
export function mergeSketches(base: Sketches, ours: Sketches, theirs: Sketches): Sketches {
  const variations = theirs.variations.flatMap((their) => {
    const [before, our] = [twinIn(base.variations, their), twinIn(ours.variations, their)];
    if (!before) return our && isKept(our) ? withKept(their, true) : their;
    if (our) return isKept(our) === isKept(before) ? their : withKept(their, isKept(our));
    return isKept(their) && !isKept(before) ? their : [];
  });
  const added = ours.variations.filter((our) => {
    const before = twinIn(base.variations, our);
    return !before || (isKept(our) && !isKept(before));
  });
  const isOurs = ours.sketch !== base.sketch || ours.sketchMappings !== base.sketchMappings;
  if (isOurs && !twinIn([base.sketch, ours.sketch], theirs.sketch)) added.push(theirs.sketch);
  for (const clip of added.reverse()) {
    if (twinIn(variations, clip)) continue;
    const id = `@${Math.max(0, ...variations.map(variationNumber)) + 1}`;
    variations.unshift(withKept({ ...clip, id }, isKept(clip)));
  }
  return { ...(isOurs ? ours : theirs), variations };
}
