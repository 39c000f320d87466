/** Refuses a spray that cannot be played, from its curves alone and without making any events. */
import { InputError } from '../../../base/input-error';
import { LIMITS } from '../../../base/limits';
import type { Seconds } from '../../../base/units';
import { extremePoints, heightRange } from '../locus/curves';
import { functionRange, isRandom } from '../locus/function-generator';
import { traceDimension } from '../locus/trace';
import { drawingOrder, isPatched, type Wiring } from '../locus/wiring';
import type { LaunchSettings } from './launch-parameters';

const SAMPLES = 4096;
/** A patched delta time is slow to trace, and its span gives only a rough idea of its mean. */
const PATCHED_SAMPLES = 32;
/** Steps of this size cover x evenly and never fall into step with a repeating curve. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
/** Less than this is what rounding leaves of 0. */
const NOTHING = 1e-12;
/** Far enough before the seam of a repeating curve to see the end of the cycle, not the start of the next. */
const BEFORE_SEAM = 2e-9;

function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en-GB', { maximumFractionDigits: 12 });
}

function checkRate({ rate }: LaunchSettings): void {
  const { low } = functionRange(rate.position);
  if (low > NOTHING) return;
  throw new InputError(
    `rate/position reaches ${figure(low)}, and a sound cannot play at a rate of 0 or less. ` +
      'Change its add and mult so that it stays above 0: 1 is the original pitch, and 0.5 an octave down.',
  );
}

/** The first x at which the mean delta time is 0, so that time would stand still; Infinity if there is none. */
function standstill({ delta }: LaunchSettings, meanDelta: (x: number) => Seconds): number {
  const grid = Array.from({ length: SAMPLES + 1 }, (_, index) => index / SAMPLES);
  const extremes = [delta.position, delta.extent].flatMap((curve) => {
    // A cycle that falls to 0 gives way to the next before it gets there, so that is told from the slope just before.
    const step = BEFORE_SEAM / curve.repeat;
    const vanishing = (x: number): boolean => x > 2 * step && meanDelta(x - step) < 0.75 * meanDelta(x - 2 * step);
    return extremePoints(curve, SAMPLES).filter((x) => meanDelta(x) < NOTHING || vanishing(x));
  });
  return Math.min(...extremes, grid.find((x) => meanDelta(x) < NOTHING) ?? Infinity);
}

function average(samples: number, valueAt: (x: number) => number): number {
  let sum = 0;
  for (let index = 0; index < samples; index++) sum += valueAt((0.5 + index * GOLDEN_STEP) % 1);
  return sum / samples;
}

/** True if even the worst delta time is within the limits, as it nearly always is. This spares sampling the curves. */
function plainlyFits({ lengthIn, seconds, events, delta }: LaunchSettings): boolean {
  const position = functionRange(delta.position);
  const extent = functionRange(delta.extent);
  if (lengthIn === 'events') return events * (Math.max(position.high, 0) + extent.high) <= LIMITS.seconds;
  // A scatter always includes its own add, and the mean of a span that starts at 0 or above is at least half its top.
  const leastMean = (position.low + (isRandom(delta.extent) ? delta.extent.add : extent.low)) / 2;
  return seconds <= leastMean * LIMITS.events;
}

/** A patched curve may be read anywhere and for any length of time, so all of it must keep time moving. */
function checkPatchedDelta({ delta }: LaunchSettings): void {
  const [position, extent] = [delta.position, delta.extent].map((curve) =>
    Math.min(...heightRange(curve).map((height) => functionRange(curve, [height, height]).high)),
  );
  if (Math.max(position, 0) + extent >= NOTHING) return;
  throw new InputError(
    'the delta time follows another dimension and can fall to 0, so the group might never end. ' +
      'Keep delta/position above 0, or set lengthIn to "events".',
  );
}

function checkLength(settings: LaunchSettings, wiring: Wiring): void {
  if (plainlyFits(settings)) return;
  const span = traceDimension(wiring, 'delta');
  const meanDelta = (x: number): Seconds => span(x).centre;
  const patched = isPatched(settings.delta);
  const samples = patched ? PATCHED_SAMPLES : SAMPLES;
  if (settings.lengthIn === 'events') {
    const seconds = (settings.events - 1) * average(samples, meanDelta);
    if (Math.round(seconds) <= LIMITS.seconds) return;
    throw new InputError(
      `${settings.events} events at this delta time would take about ${figure(seconds)} s, and the limit is ` +
        `${figure(LIMITS.seconds)} s. Use fewer events, or lower delta/position.`,
    );
  }

  if (patched) checkPatchedDelta(settings);
  const x = patched ? Infinity : standstill(settings, meanDelta);
  if (x < Infinity) {
    throw new InputError(
      `the delta time is 0 at ${figure(x * settings.seconds)} s, so the group would never end. ` +
        'Keep delta/position above 0, or set lengthIn to "events" for a chord.',
    );
  }
  const events = settings.seconds * average(samples, (at) => 1 / Math.max(meanDelta(at), NOTHING));
  if (Math.round(events) <= LIMITS.events) return;
  throw new InputError(
    `${settings.seconds} s at this delta time would make about ${figure(events)} events, and the limit is ` +
      `${figure(LIMITS.events)}. Raise delta/position, or shorten the group.`,
  );
}

export function checkLaunch(settings: LaunchSettings, wiring: Wiring): void {
  drawingOrder(wiring);
  checkRate(settings);
  checkLength(settings, wiring);
}
