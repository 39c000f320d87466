import { createRandom, type Random } from '../../core/base/random/random';
import { bowedMetal, ceramic, chime, glass, thud, wood } from './resonant';
import { finished, type Signal } from './signal';
import { breath, chirp, crack, droplet, wing } from './turbulent';

const RECIPES: Record<string, (random: Random) => Signal> = {
  'bowed-metal': bowedMetal,
  breath,
  ceramic,
  chime,
  chirp,
  crack,
  droplet,
  glass,
  thud,
  wing,
  wood,
};

export const PALETTE_NAMES = Object.keys(RECIPES);

/** The sound that pieces call `palette:NAME`, the same every time. */
export function paletteSound(name: string): Signal {
  return finished(RECIPES[name](createRandom(1, name)));
}
