/** What a listener at the centre gets from a point source in each direction, by Gerzon's energy vector. */
import { clamp, type Decibels, type Degrees } from '../../base/units';
import { pointAt, RADIANS_PER_DEGREE, toVector } from '../coordinates';
import { alignments, hasDistance } from '../feeds/alignment';
import { isPannedTo, speaker, type Layout } from '../layout';
import { createSpatialiser, layoutRecipe, type SpatialiserRecipe } from '../recipe';
import type { Spatialiser } from '../spatialiser';
import { angleBetween, magnitude } from '../vectors';
import { GRID_STEP, gridDirections } from './map-grid';

/** Each has a value for each of the grid's directions. */
export interface HallMaps {
  /** The loudspeakers' power in all. 0 dB is one loudspeaker at a gain of 1. */
  power: Decibels[];
  /** The same as it arrives, with each loudspeaker's distance set against the median one. */
  loudness: Decibels[];
  /** From the source to the energy vector. */
  error: Degrees[];
  /** The angle between two loudspeakers that would give an energy vector as long. */
  width: Degrees[];
}

/** Stands for silence, which has no level and no direction. */
const SILENCE: Decibels = -60;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The gain that reaches each channel, for stages that are plain matrices. */
function channelGains({ panner, stages }: Spatialiser): (azimuth: Degrees, elevation: Degrees) => Float32Array {
  const buses = [panner, ...stages].map(({ channels }) => new Float32Array(channels));
  return (azimuth, elevation) => {
    panner.pan(pointAt(azimuth, elevation), buses[0]);
    stages.forEach(({ routes }, index) => {
      const [input, output] = [buses[index], buses[index + 1].fill(0)];
      for (const { from, to, taps } of routes) output[to] += input[from] * taps[0];
    });
    return buses[stages.length];
  };
}

/** The fit and the crossover are left out: they are not the hall's doing. */
export function hallMaps(layout: Layout, recipe: SpatialiserRecipe, align = false): HallMaps {
  const gainsAt = channelGains(createSpatialiser({ ...recipe, fit: undefined, feeds: [] }));
  const sounding = layout.speakers.filter((each) => isPannedTo(each) && !each.muted);
  const aligned = align ? alignments(layout, false) : undefined;
  const seeming = sounding.map((each) =>
    hasDistance(each) ? each.distance / (aligned?.get(each.channel - 1)?.gain ?? 1) : 0,
  );
  const usual = median(seeming.filter((distance) => distance > 0));
  const speakers = sounding.map((each, index) => ({
    channel: each.channel - 1,
    direction: toVector(each),
    arriving: seeming[index] > 0 ? (usual / seeming[index]) ** 2 : 1,
  }));

  const maps: HallMaps = { power: [], loudness: [], error: [], width: [] };
  for (const source of gridDirections()) {
    const gains = gainsAt(source.azimuth, source.elevation);
    const sum: [number, number, number] = [0, 0, 0];
    let [power, arrived] = [0, 0];
    for (const { channel, direction, arriving } of speakers) {
      const energy = gains[channel] ** 2;
      power += energy;
      arrived += energy * arriving;
      for (let axis = 0; axis < 3; axis++) sum[axis] += energy * direction[axis];
    }
    const length = power > 0 ? magnitude(sum) / power : 0;
    maps.power.push(Math.max(10 * Math.log10(power), SILENCE));
    maps.loudness.push(Math.max(10 * Math.log10(arrived), SILENCE));
    maps.error.push(length > 1e-6 ? angleBetween(sum, toVector(source)) : 90);
    maps.width.push((2 * Math.acos(clamp(length, 0, 1))) / RADIANS_PER_DEGREE);
  }
  return maps;
}

/** Whether each of the grid's directions lies among the loudspeakers: there, VBAP's velocity vector is exact. */
export function coveredDirections(layout: Layout): boolean[] {
  const real = layout.speakers.filter(isPannedTo);
  const speakers = real.map(({ azimuth, elevation }, index) => speaker({ channel: index + 1, azimuth, elevation }));
  const directions = speakers.map((each) => toVector(each));
  const gainsAt = channelGains(createSpatialiser(layoutRecipe({ ...layout, speakers }, 'vbap')));
  return gridDirections().map((source) => {
    const sum: [number, number, number] = [0, 0, 0];
    gainsAt(source.azimuth, source.elevation).forEach((gain, index) => {
      for (let axis = 0; gain > 0 && axis < 3; axis++) sum[axis] += gain * directions[index][axis];
    });
    // Half a cell's diagonal, so that even a lone loudspeaker covers one.
    return magnitude(sum) > 0.01 && angleBetween(sum, toVector(source)) < 0.71 * GRID_STEP;
  });
}
