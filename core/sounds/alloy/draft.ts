/** What the Alloy page is set to. */
import * as v from 'valibot';
import { soundSchema, tableSchema } from '../../base/parameters/schema';
import { choiceOf, fieldsOf } from '../../base/stored-document';
import type { SoundId } from '../../events/sound-event';
import { recipeSound, type Recipe } from './recipe';
import { alloySettingsSchema } from './settings';
import { PLACING_PARAMETERS, type Placing } from './spatial';

export const draftSchema = fieldsOf({
  a: v.optional(soundSchema, 'palette:bowed-metal'),
  b: v.optional(soundSchema, 'palette:breath'),
  method: v.optional(choiceOf(['alloy', 'convolve']), 'alloy'),
  settings: v.optional(alloySettingsSchema, { rule: 'stains', bands: 'log', shorter: 'loop' }),
  spatial: v.optional(v.boolean(), false),
  placing: v.optional(tableSchema(PLACING_PARAMETERS), {}),
});

export type AlloyDraft = v.InferOutput<typeof draftSchema>;

export function draftRecipe({ method, settings }: AlloyDraft): Recipe {
  return method === 'alloy' ? { method, settings: { ...settings, places: null } } : { method };
}

/** The whole alloy or the convolution, wherever its bands are placed. */
export function draftSound(draft: AlloyDraft): SoundId {
  return recipeSound(draftRecipe(draft), [draft.a, draft.b]);
}

export function draftPlacing({ method, spatial, placing }: AlloyDraft): Placing | undefined {
  return method === 'alloy' && spatial ? placing : undefined;
}
