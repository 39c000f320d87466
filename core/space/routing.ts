import * as v from 'valibot';
import { valueSchemas } from '../parameters/schema';
import { choiceOf, fieldsOf, numberIn, pathSchema } from '../stored-document';
import { MAX_ORDER } from './ambisonics/harmonics';
import { CROSSOVERS } from './feeds/crossover';
import { FIT_PARAMETERS } from './fit';
import { DEFAULT_METHOD, PANNING_METHODS } from './methods';

/** How the studio gets a piece onto its loudspeakers. The same choices are flags on the command line. */
export const ROUTING_FIELDS = {
  method: choiceOf(PANNING_METHODS),
  /** For loudspeakers. Without it, what suits the layout. */
  order: numberIn({ min: 1, max: MAX_ORDER, integer: true }),
  align: v.boolean(),
  crossover: numberIn(CROSSOVERS),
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
