/** The ways of panning to loudspeakers. The flags, the protocol, the hall check and the window all follow this. */
import { allradDecoder, type Decoder } from './ambisonics/allrad';
import type { PointPanner } from './spatialiser';
import { VbapPanner } from './vbap/vbap-panner';
import type { VbapPlan } from './vbap/vbap-plan';

/** A method either pans straight to the loudspeakers, or decodes ambisonics of some order. */
type Method = { label: string; inSentence: string; abbreviation: string; help: string } & (
  | { panner(plan: VbapPlan): PointPanner; decoder?: never }
  | { decoder(plan: VbapPlan, order: number): Decoder; panner?: never }
);

export const METHODS = {
  vbap: {
    label: 'VBAP',
    inSentence: 'VBAP',
    abbreviation: 'VBAP',
    help: 'VBAP is the sharpest.',
    panner: (plan): PointPanner => new VbapPanner(plan),
  },
  hoa: {
    label: 'Ambisonics',
    inSentence: 'ambisonics',
    abbreviation: 'HOA',
    help: 'Ambisonics (HOA) is more even in motion.',
    decoder: allradDecoder,
  },
} satisfies Record<string, Method>;

export type PanningMethod = keyof typeof METHODS;
export type DirectMethod = {
  [Name in PanningMethod]: (typeof METHODS)[Name] extends { panner: object } ? Name : never;
}[PanningMethod];

export const PANNING_METHODS = Object.keys(METHODS) as PanningMethod[];
export const DEFAULT_METHOD: PanningMethod = 'vbap';

/** Such a method has an order, and a hall's own decoder can take its place. */
export function isAmbisonic(method: PanningMethod): method is Exclude<PanningMethod, DirectMethod> {
  return 'decoder' in METHODS[method];
}
