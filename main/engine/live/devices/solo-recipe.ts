import { pointAt } from '../../../../core/space/coordinates';
import type { Speaker } from '../../../../core/space/layout';
import { createSpatialiser, type SpatialiserRecipe } from '../../../../core/space/recipe';
import type { Route } from '../../../../core/space/spatialiser';

/** Mixes for the hall, and lets the monitor hear these loudspeakers' feeds alone, each from where it stands. */
export function soloRecipe(hall: SpatialiserRecipe, solo: Speaker[], monitor: SpatialiserRecipe): SpatialiserRecipe {
  // The fit has been applied on the way to the loudspeakers.
  const { panner, stages } = createSpatialiser({ ...monitor, fit: undefined });
  const gains = new Float32Array(panner.channels);
  const routes = solo.flatMap(({ channel, azimuth, elevation }) => {
    panner.pan(pointAt(azimuth, elevation), gains);
    return [...gains].flatMap((gain, to): Route[] =>
      gain ? [{ from: channel - 1, to, taps: Float32Array.of(gain) }] : [],
    );
  });
  return { ...hall, feeds: [...(hall.feeds ?? []), { channels: panner.channels, routes }, ...stages] };
}
