/** The way to subwoofers and direct outs, for the events that ask for one. */
import type { Degrees, Gain } from '../../base/units';
import { wrapAzimuth, type Direction, type Place } from '../coordinates';
import type { Layout } from '../layout';
import type { FeedWish, Panner, Spatialiser } from '../spatialiser';
import { bassShares, channelLevels, isOutlet } from './levels';

export interface Outlet extends Direction {
  /** From 1. */
  channel: number;
  /** For what was made for this very output. */
  level: Gain;
  /** For bass that was made for other subwoofers. */
  share: Gain;
}

/** Allows for a map that has been rounded in another format. */
const SAME_DIRECTION: Degrees = 0.5;

export function outletsOf(layout: Layout): Outlet[] {
  const [levels, shares] = [channelLevels(layout, isOutlet), bassShares(layout)];
  return layout.speakers.filter(isOutlet).map(({ channel, azimuth, elevation }) => {
    return { channel, azimuth, elevation, level: levels[channel - 1], share: shares[channel - 1] };
  });
}

class OutletPanner implements Panner {
  readonly usesDistance: boolean;

  /** `mixChannels` has one for each outlet, from 0. */
  constructor(
    private readonly panner: Panner,
    readonly channels: number,
    private readonly outlets: Outlet[],
    private readonly mixChannels: number[],
  ) {
    this.usesDistance = panner.usesDistance;
  }

  pan(place: Place, gains: Float32Array): void {
    this.panner.pan(place, gains);
    this.clearOwnChannels(gains);
  }

  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void {
    this.panner.panWave(azimuth, elevation, order, gains);
    this.clearOwnChannels(gains);
  }

  feed(azimuth: Degrees, elevation: Degrees, { sub, directOut }: FeedWish, gains: Float32Array): boolean {
    const { outlets, mixChannels } = this;
    let [own, takesBass] = [-1, false];
    for (let at = 0; at < outlets.length; at++) {
      const outlet = outlets[at];
      const apart = Math.abs(wrapAzimuth(outlet.azimuth - azimuth)) + Math.abs(outlet.elevation - elevation);
      if (outlet.channel === directOut && apart < SAME_DIRECTION) own = at;
      takesBass ||= outlet.share > 0;
    }
    if (own < 0 && !(sub && takesBass)) return false;
    gains.fill(0, 0, this.channels);
    if (own >= 0) gains[mixChannels[own]] = outlets[own].level;
    else for (let at = 0; at < outlets.length; at++) gains[mixChannels[at]] = outlets[at].share;
    return true;
  }

  private clearOwnChannels(gains: Float32Array): void {
    for (let channel = this.panner.channels; channel < this.channels; channel++) gains[channel] = 0;
  }
}

/** Where the mix is of harmonics, each outlet gets a mix channel of its own, which goes round the decoder. */
export function withOutlets({ panner, stages: [decoder] }: Spatialiser, outlets: Outlet[]): Spatialiser {
  const outputs = outlets.map(({ channel }) => channel - 1);
  if (!decoder) return { panner: new OutletPanner(panner, panner.channels, outlets, outputs), stages: [] };
  const distinct = [...new Set(outputs)];
  const mixChannelOf = (output: number): number => panner.channels + distinct.indexOf(output);
  const round = distinct.map((to) => ({ from: mixChannelOf(to), to, taps: Float32Array.of(1) }));
  return {
    panner: new OutletPanner(panner, panner.channels + distinct.length, outlets, outputs.map(mixChannelOf)),
    stages: [{ ...decoder, routes: [...decoder.routes, ...round] }],
  };
}
