import type { Degrees } from '../../base/units';
import type { Place } from '../coordinates';
import type { Panner, PointPanner } from '../spatialiser';
import type { VbapPlan } from '../vbap/vbap-plan';
import { allradDecoder, type Decoder } from './allrad';
import { DecodedPanner } from './decoded-mix';
import { MAX_ORDER } from './harmonics';

/** One decoder serves recordings of every order, since a lower order's is its first columns with other weights. */
export function recordingDecoder(plan: VbapPlan): Decoder {
  return allradDecoder(plan, MAX_ORDER);
}

/** A direct method for events, and AllRAD for ambisonic recordings. A missing decoder is made when first needed. */
export class RecordingPanner implements Panner {
  readonly channels: number;
  readonly usesDistance: boolean;
  private waves?: Panner;

  constructor(
    private readonly panner: PointPanner,
    private readonly recipe: { plan: VbapPlan; forRecordings?: Decoder },
  ) {
    this.channels = panner.channels;
    this.usesDistance = panner.usesDistance;
  }

  pan(place: Place, gains: Float32Array): void {
    this.panner.pan(place, gains);
  }

  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void {
    this.waves ??= new DecodedPanner(this.recipe.forRecordings ?? recordingDecoder(this.recipe.plan), true);
    this.waves.panWave(azimuth, elevation, order, gains);
  }
}
