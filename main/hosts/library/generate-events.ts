import * as v from 'valibot';
import { LIMITS } from '../../../core/base/limits';
import { soundSchema } from '../../../core/base/parameters/schema';
import { SEED_RANGE } from '../../../core/base/random/random';
import { checked, fieldsOf, numberIn } from '../../../core/base/stored-document';
import { eventsOf } from '../../../core/events/event-stream';
import type { Piece } from '../../../core/piece/piece';
import { mapCorpora } from '../../../core/piece/piece-corpora';
import { audibleClips, pieceEvents, unlistedWarnings } from '../../../core/piece/piece-events';
import { pieceSchema } from '../../../core/piece/piece-schema';
import { mapSounds, pieceSounds, withSound } from '../../../core/piece/piece-sounds';
import { withSeed } from '../../../core/piece/seeds';
import { loadInput } from '../../material/pieces/load-input';
import { resolveSound } from '../../material/sound-paths';
import { chosenSounds } from '../../material/sounds/chosen-sounds';
import { openSound, openSounds } from '../../material/sounds/open-sounds';
import { argument, onWarningSchema } from './given';
import type * as Promised from './spindrift';

const recipeSchema = fieldsOf({ generator: v.string(), settings: v.optional(v.unknown(), {}) });

const optionsSchema = fieldsOf({
  seed: v.optional(numberIn(SEED_RANGE)),
  sound: v.optional(soundSchema),
  seconds: v.optional(numberIn({ min: 0.001, max: LIMITS.seconds })),
  onWarning: onWarningSchema,
});

function pieceOfRecipe(given: Promised.GeneratorRecipe): Piece {
  const recipe = argument('input', recipeSchema, given);
  const clip = { name: recipe.generator, track: 0, start: 0, seed: 1, ...recipe };
  const piece = checked(pieceSchema, { tracks: [{ name: 'Track 1' }], clips: [clip] });
  return mapSounds(piece, (name) => resolveSound(name, process.cwd()));
}

export const generateEvents: typeof Promised.generateEvents = async (input, options = {}) => {
  const { seed, sound, seconds, onWarning } = argument('options', optionsSchema, options);
  let piece = typeof input === 'string' ? loadInput(input) : pieceOfRecipe(input);
  if (seed !== undefined) piece = withSeed(piece, seed);
  if (sound !== undefined) {
    const material = resolveSound(sound, process.cwd());
    piece = { ...piece, clips: withSound(piece, material).clips.map((clip) => mapCorpora(clip, () => material)) };
  }
  const clips = audibleClips(piece);
  const shelf = await openSounds(pieceSounds({ ...piece, clips }), onWarning);
  for (const chosen of chosenSounds(clips, shelf, { seconds })) {
    shelf.files.set(chosen, await openSound(chosen, onWarning));
  }
  for (const warning of unlistedWarnings(piece)) onWarning(warning);
  return [...eventsOf(pieceEvents(piece, shelf, { seconds }))];
};
