import { degreeOf } from './ambisonics/harmonics';
import { pointAt } from './coordinates';
import type { DiffuseField, Panner, SignalStage } from './spatialiser';

/** All loudspeakers alike. It enters after a decoder, which would make neighbours of them sound the same. */
export function evenField(panner: Panner, decoder?: SignalStage): DiffuseField {
  const mixed = new Float32Array(panner.channels);
  panner.pan({ ...pointAt(0, 0), spread: 1 }, mixed);
  if (!decoder) return { stages: 0, gains: mixed };
  const gains = new Float32Array(decoder.channels);
  for (const { from, to, taps } of decoder.routes) gains[to] += mixed[from] * taps[0];
  return { stages: 1, gains };
}

/** In SN3D, the mean square of a harmonic of degree n over the sphere is 1 / (2n + 1). */
export function harmonicField({ channels }: Panner): DiffuseField {
  return { stages: 0, gains: Float32Array.from({ length: channels }, (_, acn) => (2 * degreeOf(acn) + 1) ** -0.5) };
}
