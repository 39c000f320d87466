import { InputError } from '../../../core/base/input-error';
import type { AudioDevice } from '../../../core/base/live-choices';
import type { AudioChoice } from '../../../core/protocol/subjects/sound';
import { channelCount } from '../../../core/space/layout';
import { ambixRecipe, type SpatialiserRecipe } from '../../../core/space/recipe';
import { monitoringFor, type Monitoring } from '../../engine/live/devices/monitoring';
import { soloRecipe } from '../../engine/live/devices/solo-recipe';
import { studioSpatialiser } from '../hall/studio-spatialiser';
import type { Workbench } from '../workbench';

export interface HeardVenue {
  recipe: SpatialiserRecipe;
  channels: number;
  monitoring?: Monitoring;
  /** The layout cannot be played on as it stands, so every channel is to be silenced. */
  fault?: string;
}

/** What the engine mixes for: the studio's loudspeakers, or what stands in for them on this device. */
export function heardVenue(bench: Workbench, device: AudioDevice | undefined, choice: AudioChoice): HeardVenue {
  const { layout } = bench.work;
  const { sampleRate, monitor, alwaysMonitor } = choice;
  const channels = channelCount(layout);
  try {
    const monitoring =
      device &&
      monitoringFor({ name: layout.name, channels }, device, {
        monitor,
        always: alwaysMonitor,
        sampleRate,
        load: (target) =>
          studioSpatialiser({ work: bench.work, routing: { ...bench.routing, method: 'vbap' } }, sampleRate, target),
      });
    const venue = monitoring?.venue ?? studioSpatialiser(bench, sampleRate);
    const solo = monitoring ? bench.state.speakerTest.solo.flatMap((index) => layout.speakers[index] ?? []) : [];
    const recipe =
      solo.length > 0
        ? soloRecipe(
            studioSpatialiser(bench, sampleRate).recipe,
            solo.filter(({ imaginary }) => !imaginary),
            venue.recipe,
          )
        : venue.recipe;
    return { recipe, channels: venue.channels, monitoring };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      recipe: ambixRecipe(1),
      channels: Math.min(channels, device?.usableOutputs ?? channels),
      fault: error.message,
    };
  }
}
