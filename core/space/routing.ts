import * as v from 'valibot';
import type { ParameterTable } from '../base/parameters/parameters';
import { valueSchemas } from '../base/parameters/schema';
import { choiceOf, fieldsOf, numberIn, pathSchema } from '../base/stored-document';
import { MAX_ORDER } from './ambisonics/harmonics';
import { CROSSOVERS } from './feeds/crossover';
import { FIT_PARAMETERS } from './fit';
import { DEFAULT_METHOD, PANNING_METHODS } from './methods';

// prettier-ignore
export const FEED_PARAMETERS = {
  align: { kind: 'switch', label: 'Align', default: false, help: 'Match delay and level for unequal distances.' },
  crossover: { kind: 'number', label: 'Crossover frequency', unit: 'Hz', ...CROSSOVERS, step: 1, optional: true, default: 80, help: 'Send what lies below this to the subwoofers.' },
} as const satisfies ParameterTable;

/** How the studio gets a piece onto its loudspeakers. The same choices are flags on the command line. */
export const ROUTING_FIELDS = {
  method: choiceOf(PANNING_METHODS),
  /** For loudspeakers. Without it, what suits the layout. */
  order: numberIn({ min: 1, max: MAX_ORDER, integer: true }),
  ...valueSchemas(FEED_PARAMETERS),
  ...valueSchemas(FIT_PARAMETERS),
  /** The hall's own decoder, which is heard while the method is ambisonic. */
  decoder: pathSchema,
  sofa: pathSchema,
};

export const routingSchema = fieldsOf({
  ...v.partial(v.object(ROUTING_FIELDS)).entries,
  method: v.optional(ROUTING_FIELDS.method, DEFAULT_METHOD),
});

export type Routing = v.InferOutput<typeof routingSchema>;

export const DEFAULT_ROUTING: Routing = v.parse(routingSchema, {});
