/** How long the delay lines of a room's reverberator are. */
import { clamp, type Metres, type Seconds } from '../base/units';
import type { Room } from './room';

type Extent = Pick<Room, 'size' | 'decay'>;

const SPEED_OF_SOUND = 343;
const LONGEST_MEAN: Seconds = 0.1;
/** Passes through a line in one decay time. With fewer the decay is uneven, and with more the modes can be told apart. */
const PASSES = { fewest: 30, most: 150 };
const STEPS_IN_OCTAVE = 3;

export function meanLine({ size, decay }: Extent): Seconds {
  return Math.min(clamp(size / SPEED_OF_SOUND, decay / PASSES.most, decay / PASSES.fewest), LONGEST_MEAN);
}

const stepsDown = (size: Metres, decay: Seconds): number =>
  STEPS_IN_OCTAVE * Math.log2(LONGEST_MEAN / meanLine({ size, decay }));

/**
 * The lengths of lines cannot change, so a room that can has its size in steps of a third of an octave. Each is one that
 * the decay allows, in whole centimetres, so that a bus can name the very same room.
 */
export function steppedSize({ size, decay }: Extent): Metres {
  const [largest, smallest] = [Math.ceil(stepsDown(Infinity, decay)), Math.floor(stepsDown(0, decay))];
  const step = clamp(Math.round(stepsDown(size, decay)), largest, smallest);
  return Math.round(100 * SPEED_OF_SOUND * LONGEST_MEAN * 2 ** (-step / STEPS_IN_OCTAVE)) / 100;
}
