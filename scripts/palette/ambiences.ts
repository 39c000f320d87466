/** Steady sounds to be looped with a crossfade. They are kept apart from the palette's corpus. */
import { createRandom, type Random } from '../../core/base/random/random';
import { toGain, type Gain, type Seconds } from '../../core/base/units';
import { ease, filtered, glide, mix, noise, SAMPLE_RATE, shaped, signal, strike, wander, type Signal } from './signal';

const DURATION: Seconds = 5;

/** Gusts, and leaves that stir at their height. */
function wind(random: Random): Signal {
  const gust = wander(DURATION, 0.7, random);
  const flutter = wander(DURATION, 23, random);
  const body = filtered(noise(DURATION, random), 'band', (time) => 380 * 1.6 ** gust(time), 1.4);
  const leaves = filtered(noise(DURATION, random), 'band', 4200, 0.7);
  return mix(
    [shaped(filtered(body, 'low', 1500), (time) => 1 + 0.35 * gust(time)), 1],
    [shaped(leaves, (time) => (1.2 + gust(time)) * (1 + 0.4 * flutter(time))), 0.16],
  );
}

/** Running water: many small bubbles over a soft rush. */
function brook(random: Random): Signal {
  const bubbles = signal(DURATION);
  for (let count = 0; count < 260 * DURATION; count++) {
    const frequency = 450 * 9 ** random.uniform();
    const decay = 45 / frequency;
    const level = random.uniform() ** 3 * Math.sqrt(450 / frequency);
    const start = Math.floor(random.uniform() * (DURATION - decay) * SAMPLE_RATE);
    const tone = glide(decay, (time) => frequency * (1 + (0.6 * time) / decay));
    shaped(tone, strike(0.001, decay)).forEach((sample, index) => (bubbles[start + index] += level * sample));
  }
  return mix([bubbles, 1], [filtered(noise(DURATION, random), 'band', 1600, 0.5), 0.2]);
}

/** The air of a large, closed place, ringing at a few low modes. */
function hollow(random: Random): Signal {
  const modes = [58, 87, 131, 194, 305].map((frequency, index): [Signal, Gain] => [
    filtered(noise(DURATION, random), 'band', frequency, 14),
    0.75 ** index,
  ]);
  return mix(...modes, [filtered(noise(DURATION, random), 'low', 900), 0.08]);
}

const RECIPES: Record<string, (random: Random) => Signal> = { brook, hollow, wind };

export const AMBIENCE_NAMES = Object.keys(RECIPES);

/** The sound that pieces call `palette:ambience/NAME`, the same every time. */
export function ambience(name: string): Signal {
  const steady = filtered(RECIPES[name](createRandom(1, name)), 'high', 22);
  return mix([shaped(steady, (time) => ease(time / 0.02) * ease((DURATION - time) / 0.02)), toGain(-1)]);
}
