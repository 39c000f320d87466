/** Sounds of air, water and things that break, mostly shaped from noise. */
import type { Random } from '../../core/base/random/random';
import type { Gain, Seconds } from '../../core/base/units';
import { ease, filtered, glide, mix, noise, shaped, signal, strike, TURN, wander, type Signal } from './signal';

/** One beat of a large bird's wing: a push of air, the feathers' rustle, and a lighter upstroke. */
export function wing(random: Random): Signal {
  const duration = 0.42;
  const stroke = (time: Seconds, top: Seconds, rise: Seconds, fall: Seconds): Gain =>
    Math.exp(-(((time - top) / (time < top ? rise : fall)) ** 2));
  const down = (time: Seconds): Gain => stroke(time, 0.075, 0.028, 0.045);
  const up = (time: Seconds): Gain => stroke(time, 0.24, 0.045, 0.06);
  const push = filtered(noise(duration, random), 'band', (time) => 170 + 520 * down(time), 1.3);
  const flutter = glide(duration, (time) => 95 - 130 * time);
  const feathers = filtered(noise(duration, random), 'band', (time) => 1500 + 2200 * down(time) + 900 * up(time), 0.8);
  const rustle = feathers.map((sample, index) => sample * (0.3 + 0.7 * (0.5 + 0.5 * flutter[index]) ** 3));
  return mix(
    [shaped(filtered(push, 'low', 1400), (time) => down(time) + 0.15 * up(time)), 1],
    [shaped(filtered(rustle, 'low', 8000), (time) => down(time) + 0.3 * up(time)), 0.6],
  );
}

/** Dry wood snapping: a shock, then splinters that come ever more seldom. */
export function crack(random: Random): Signal {
  const duration = 0.3;
  // A shock wave is N-shaped: a leap up, a straight fall through zero, and a leap back.
  const shock = signal(duration, (time) => (time > 0.0005 && time < 0.0013 ? (0.0009 - time) / 0.0004 : 0));
  const splinters = Array.from({ length: 14 }, (_, index): [Signal, Gain] => {
    const start = 0.003 + 0.15 * ((index + random.uniform()) / 14) ** 2;
    const body = filtered(noise(duration, random), 'band', 900 * 8 ** random.uniform(), 4);
    return [shaped(body, strike(0.0002, 0.02, start)), 0.6 * 0.8 ** index * (0.5 + random.uniform())];
  });
  const tail = filtered(noise(duration, random), 'low', (time) => 1200 + 9000 * Math.exp(-time / 0.03));
  return mix([filtered(shock, 'low', 12_000), 1], [shaped(tail, strike(0.001, 0.22)), 0.45], ...splinters);
}

/** A drip into still water: the tick of the impact, then a bubble whose pitch climbs as it nears the surface. */
export function droplet(random: Random): Signal {
  const duration = 0.24;
  const bubble = (frequency: number, start: Seconds, decay: Seconds): Signal =>
    shaped(
      glide(duration, (time) => frequency * (1 + (1.7 * Math.max(0, time - start)) / decay)),
      strike(0.0015, decay, start),
    );
  const tick = shaped(filtered(noise(duration, random), 'band', 5500, 1.2), strike(0.0003, 0.012));
  return mix([bubble(760, 0.008, 0.2), 1], [bubble(2130, 0.012, 0.06), 0.16], [tick, 0.2]);
}

/** A long whispered breath out, from "ha" towards "hoo". */
export function breath(random: Random): Signal {
  const duration = 1.8;
  const unevenness = wander(duration, 14, random);
  const flow = shaped(
    noise(duration, random),
    (time) => ease(time / 0.45) * ease((duration - time) / 1.3) * (1 + 0.2 * unevenness(time)),
  );
  const formant = (from: number, to: number, q: number): Signal =>
    filtered(
      filtered(flow, 'band', (time) => from + (to - from) * ease(time / duration), q),
      'low',
      2.5 * from,
    );
  return mix(
    [formant(760, 380, 6), 1],
    [formant(1250, 850, 9), 0.8],
    [formant(2650, 2350, 12), 0.45],
    [formant(3700, 3400, 10), 0.22],
    [filtered(filtered(flow, 'band', 6500, 1.2), 'low', 9000), 0.14],
  );
}

/** A small bird's two-note call, with a quick trill in the second note. */
export function chirp(): Signal {
  const duration = 0.2;
  const pitch = (time: Seconds): number =>
    time < 0.075
      ? 2900 + 1700 * ease(time / 0.06)
      : 4300 - 1300 * ease((time - 0.08) / 0.11) + 170 * Math.sin(TURN * 68 * time);
  const notes = (time: Seconds): Gain =>
    ease(time / 0.018) * ease((0.068 - time) / 0.02) + 0.8 * ease((time - 0.085) / 0.015) * ease((0.195 - time) / 0.07);
  const harmonic = (order: number): Signal =>
    shaped(
      glide(duration, (time) => order * pitch(time)),
      notes,
    );
  return mix([harmonic(1), 1], [harmonic(2), 0.1], [harmonic(3), 0.025]);
}
