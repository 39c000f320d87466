import type { Degrees } from '../base/units';
import type { Place } from './coordinates';
import type { FeedWish, Panner } from './spatialiser';

/** A channel for each object, which an event asks for as its direct out, and then a bed, to which all else is panned. */
export class ObjectPanner implements Panner {
  readonly channels: number;
  readonly usesDistance = false;
  private readonly bedGains: Float32Array;

  constructor(
    private readonly objects: number,
    private readonly bed: Panner | undefined,
    private readonly bedGain: number,
  ) {
    this.bedGains = new Float32Array(bed?.channels ?? 0);
    this.channels = objects + this.bedGains.length;
  }

  pan(place: Place, gains: Float32Array): void {
    this.bed?.pan(place, this.bedGains);
    this.writeBed(gains);
  }

  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void {
    this.bed?.panWave(azimuth, elevation, order, this.bedGains);
    this.writeBed(gains);
  }

  feed(_azimuth: Degrees, _elevation: Degrees, { directOut }: FeedWish, gains: Float32Array): boolean {
    if (directOut === undefined) return false;
    gains.fill(0, 0, this.channels);
    gains[directOut - 1] = 1;
    return true;
  }

  private writeBed(gains: Float32Array): void {
    const { objects, bedGains, bedGain } = this;
    gains.fill(0, 0, objects);
    for (let channel = 0; channel < bedGains.length; channel++) gains[objects + channel] = bedGain * bedGains[channel];
  }
}
