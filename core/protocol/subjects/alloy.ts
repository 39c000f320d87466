/** Making one sound from two. */
import * as v from 'valibot';
import { pathSchema } from '../../base/stored-document';
import type { AlloyDraft } from '../../sounds/alloy/draft';
import type { AlloyPictures } from '../../sounds/alloy/pictures';
import { command, gestureSchema, query } from '../command';

const someFields = v.optional(v.record(v.string(), v.unknown()));

export const ALLOY_COMMANDS = {
  /** What is left out stays, within `settings` and `placing` too. A sound must be readable. */
  'alloy.set': command({
    a: v.optional(pathSchema),
    b: v.optional(pathSchema),
    method: v.optional(v.string()),
    settings: someFields,
    spatial: v.optional(v.boolean()),
    placing: someFields,
    gesture: gestureSchema,
  }),
  /** An alloy is pictured without being made. */
  'alloy.pictures': query<AlloyPictures>()({}),
  /** Writes the draft as a piece at `alloyPiece`, from where it can be auditioned or added as a preset is. */
  'alloy.stage': command({}),
  /** The whole alloy or the convolution, as 32-bit floats. */
  'alloy.save': command({ path: pathSchema }),
};

export interface AlloyState {
  alloy: AlloyDraft;
  alloyPiece: string;
}

export type AlloySignals = object;
