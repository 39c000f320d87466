import type { SoundShape } from '../../../core/base/signal/blocks';
import { soundEvent, type SoundId } from '../../../core/events/sound-event';
import { soundName } from '../../../core/events/sound-name';
import type { Piece } from '../../../core/piece/piece';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import type { Pair } from '../../../core/sounds/alloy/material';
import { recipeShape, recipeSound, type Recipe } from '../../../core/sounds/alloy/recipe';
import { spatialAlloy, type Placing } from '../../../core/sounds/alloy/spatial';
import { affordableCost } from '../sounds/derived/made-sounds';

/** A piece that plays the sound once: from the front, or, for an alloy with a `placing`, round the dome. */
export function alloyPiece(recipe: Recipe, sounds: Pair<SoundId>, shapes: Pair<SoundShape>, placing?: Placing): Piece {
  const sound = recipeSound(recipe, sounds);
  if (recipe.method === 'convolve' || !placing) {
    affordableCost(recipe, shapes);
    return pieceOfEvents(soundName(sound), [soundEvent({ time: 0, sound })]);
  }
  affordableCost({ ...recipe, settings: { ...recipe.settings, places: placing.places } }, shapes);
  const { frames, sampleRate } = recipeShape(recipe, shapes);
  return pieceOfEvents(soundName(sound), spatialAlloy(sounds, recipe.settings, placing, frames / sampleRate));
}
