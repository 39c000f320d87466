import type { SoundCredit } from '../../events/credit';
import { originals } from '../../events/derived-sound';
import type { Scene } from './scene';

/** An atom without a credit of its own has its source's. */
export function sceneCredits({ sources }: Scene): SoundCredit[] {
  return sources.flatMap((source) =>
    source.atoms.flatMap(({ sound, credit = source.credit }) =>
      credit && Object.values(credit).some(Boolean) ? originals(sound).map((file) => ({ sound: file, ...credit })) : [],
    ),
  );
}

export function withoutCredits(scene: Scene): Scene {
  const sources = scene.sources.map(({ credit, atoms, ...source }) => ({
    ...source,
    atoms: atoms.map(({ credit: own, ...atom }) => atom),
  }));
  return { ...scene, sources };
}
