/** The two ways of making one sound from two, and the names of what they make. */
import type { SoundShape } from '../../base/signal/blocks';
import { convolutionPlan } from '../../base/signal/convolution';
import { derivedSound } from '../../events/derived-sound';
import type { SoundId } from '../../events/sound-event';
import { alloyShape } from './blend';
import { stepCount } from './mask';
import { matchedShapes, type Pair } from './material';
import { settingsAsText, type AlloySettings } from './settings';

/** A convolution is brought to the peak of its first sound, unless it is `raw`. */
export type Recipe = { method: 'alloy'; settings: AlloySettings } | { method: 'convolve'; raw?: boolean };

export function recipeSound(recipe: Recipe, sources: Pair<SoundId>): SoundId {
  const settings = recipe.method === 'alloy' ? settingsAsText(recipe.settings) : {};
  return derivedSound({ method: recipe.method, settings, sources });
}

export function recipeShape(recipe: Recipe, sounds: Pair<SoundShape>): SoundShape {
  if (recipe.method === 'alloy') return alloyShape(sounds, recipe.settings);
  const [a, b] = matchedShapes(sounds);
  return { ...a, frames: a.frames + b.frames - 1 };
}

/** A measure of the work: samples that are made, in all passes, or cells that are updated. */
export function recipeCost(recipe: Recipe, sounds: Pair<SoundShape>): number {
  const shape = recipeShape(recipe, sounds);
  const samples = shape.frames * shape.channels;
  if (recipe.method === 'convolve') return samples * convolutionPlan(...matchedShapes(sounds)).passes;
  return samples + recipe.settings.cells * stepCount(recipe.settings, shape);
}
