/** What happens to the loudspeakers' feeds after panning: the bass goes to the subwoofers, and distances are aligned. */
import type { Gain, Hertz } from '../../base/units';
import { channelCount, type Layout } from '../layout';
import type { Route, SignalStage } from '../spatialiser';
import { alignments, type Alignment } from './alignment';
import { crossover } from './crossover';
import { bassShares, channelLevels } from './levels';

export interface FeedOptions {
  align?: boolean;
  crossover?: Hertz;
  sampleRate: Hertz;
}

function route(from: number, to: number, gain: Gain): Route {
  return { from, to, taps: Float32Array.of(gain) };
}

function soundingChannels(levels: Float64Array): number[] {
  return [...levels.keys()].filter((channel) => levels[channel] > 0);
}

function bassRoutes(layout: Layout, from: number): Route[] {
  const shares = bassShares(layout);
  return soundingChannels(shares).map((to) => route(from, to, shares[to]));
}

/** Subwoofers and direct outs are among them, for the events that are sent there. */
function straightRoutes(layout: Layout): Route[] {
  const levels = channelLevels(layout, ({ imaginary }) => !imaginary);
  return soundingChannels(levels).map((channel) => route(channel, channel, 1));
}

export function canCrossOver(layout: Layout): boolean {
  return bassRoutes(layout, 0).length > 0;
}

/** Adds one channel for the bass of all. A loudspeaker's trim is undone there, as it is no longer the one that plays. */
function splitStage(layout: Layout, frequency: Hertz, sampleRate: Hertz): SignalStage {
  const levels = channelLevels(layout);
  const { low, high } = crossover(frequency, sampleRate);
  const [mains, bass] = [soundingChannels(levels), levels.length];
  return {
    channels: bass + 1,
    routes: [...straightRoutes(layout), ...mains.map((channel) => route(channel, bass, 1 / levels[channel]))],
    filters: [
      { channels: mains, sections: high },
      { channels: [bass], sections: low },
    ],
  };
}

/** No stages where they would change nothing. */
export function feedStages(layout: Layout, { align, crossover: frequency, sampleRate }: FeedOptions): SignalStage[] {
  const channels = channelCount(layout);
  const split = frequency !== undefined && canCrossOver(layout) ? [splitStage(layout, frequency, sampleRate)] : [];
  const aligned = align ? alignments(layout, split.length > 0) : new Map<number, Alignment>();
  if (split.length === 0 && [...aligned.values()].every(({ gain }) => gain > 1 - 1e-6)) return [];

  const bass = split.length > 0 ? bassRoutes(layout, channels) : [];
  const routes = [...straightRoutes(layout), ...bass].map(({ from, to, taps }) => {
    const { delay, gain } = aligned.get(to) ?? { delay: 0, gain: 1 };
    // A whole number of frames, since a fraction of one would dull the treble.
    return { ...route(from, to, taps[0] * gain), delay: Math.round(delay * sampleRate) };
  });
  return [...split, { channels, routes }];
}
