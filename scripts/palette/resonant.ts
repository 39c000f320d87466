/** Sounds of things that ring, as sums of their modes of vibration. */
import type { Random } from '../../core/base/random/random';
import { toGain, type Gain, type Hertz, type Seconds } from '../../core/base/units';
import { ease, filtered, glide, mix, noise, shaped, signal, strike, TURN, wander, type Signal } from './signal';

/** No real object is quite symmetrical, so each mode is a close pair that beats. */
type Mode = [frequency: Hertz, level: Gain, decay: Seconds, beat: Hertz];

function struck(duration: Seconds, attack: Seconds, modes: Mode[], random: Random): Signal {
  return mix(
    ...modes.map(([frequency, level, decay, beat]): [Signal, Gain] => {
      const phase = TURN * random.uniform();
      const pair = signal(
        duration,
        (time) => Math.sin(TURN * frequency * time + phase) + 0.45 * Math.sin(TURN * (frequency + beat) * time + phase),
      );
      return [shaped(pair, strike(attack, decay)), level];
    }),
  );
}

/** The noise of the beater itself. */
function contact(frequency: Hertz, decay: Seconds, random: Random): Signal {
  return shaped(filtered(noise(2 * decay, random), 'band', frequency, 0.9), strike(0.0003, decay));
}

/** A hanging tube at A5. Its modes are near those of a free bar: 1, 2.76, 5.40, 8.93, 13.3. */
export function chime(random: Random): Signal {
  const modes: Mode[] = [
    [880, 1, 4.4, 1.3],
    [2418, 0.6, 2.9, 2.9],
    [4690, 0.34, 1.6, 4.7],
    [7650, 0.17, 0.8, 7.1],
    [11_230, 0.08, 0.25, 11],
    [15_340, 0.03, 0.12, 17],
  ];
  return mix([struck(3, 0.0012, modes, random), 1], [contact(5200, 0.025, random), 0.14]);
}

/** A thin glass at E6, tapped with a fingernail. */
export function glass(random: Random): Signal {
  const modes: Mode[] = [
    [1320, 1, 1.3, 3.4],
    [3062, 0.62, 0.8, 6.2],
    [5610, 0.55, 0.5, 13],
    [6930, 0.16, 0.2, 31],
    [8752, 0.36, 0.3, 19],
    [12_380, 0.2, 0.17, 27],
    [16_410, 0.08, 0.09, 40],
  ];
  return mix([struck(1.2, 0.0004, modes, random), 1], [contact(8500, 0.012, random), 0.25]);
}

/** A rosewood bar at A3, undercut so that its second mode lies two octaves up. */
export function wood(random: Random): Signal {
  const modes: Mode[] = [
    [220, 1, 0.85, 0.6],
    [877, 0.55, 0.3, 2],
    [1390, 0.12, 0.07, 23],
    [2165, 0.32, 0.13, 9],
    [3810, 0.14, 0.06, 30],
    [5730, 0.05, 0.03, 45],
  ];
  return mix([struck(0.8, 0.0015, modes, random), 1], [contact(1500, 0.03, random), 0.25]);
}

/** Two tiles knocked together: many modes that die at once, and a faint second touch. */
export function ceramic(random: Random): Signal {
  const modes = [1130, 1790, 2470, 2960, 3870, 4610, 5840, 7020, 8630, 10_150, 12_400, 14_900].map(
    (frequency): Mode => [frequency, 0.35 + 0.65 * random.uniform(), 0.15 * (1500 / frequency) ** 0.6, frequency / 70],
  );
  const bounce = shaped(filtered(noise(0.06, random), 'band', 4300, 3), strike(0.0003, 0.025, 0.017));
  return mix([struck(0.18, 0.0003, modes, random), 1], [contact(4000, 0.015, random), 0.7], [bounce, 0.16]);
}

/** A great slack drum, whose pitch sags to A1 as the skin relaxes. */
export function thud(random: Random): Signal {
  const duration = 1.4;
  const skin = [1, 1.59, 2.14, 2.65, 3.5].map((ratio, index): [Signal, Gain] => {
    const tone = glide(duration, (time) => 55 * ratio * (1 + 0.9 * Math.exp(-time / 0.028)));
    return [shaped(tone, strike(0.003, 1.3 / ratio ** 1.3)), 0.55 ** index];
  });
  const air = filtered(noise(duration, random), 'low', (time) => 130 + 2200 * Math.exp(-time / 0.035));
  const blow = mix(...skin, [shaped(filtered(air, 'low', 2500), strike(0.002, 1)), 1.1]);
  // Gentle saturation adds the harmonics that let small loudspeakers suggest the fundamental.
  return blow.map((sample) => Math.tanh(0.7 * sample));
}

/** A metal bowl at A3 under a bow. The higher modes speak later, each wavers by itself, and the hair is heard. */
export function bowedMetal(random: Random): Signal {
  const duration = 4.5;
  const lift = 2.1;
  const ratios = [1, 2.005, 2.99, 4.17, 5.43, 6.02, 8.21, 9.94, 12.7, 15.3, 19.1, 23.6, 29.4, 36.2];
  const modes = ratios.map((ratio, index): [Signal, Gain] => {
    const drift = wander(duration, 5, random);
    const pressure = wander(duration, 2.5 + index, random);
    const tone = glide(duration, (time) => 220 * ratio * (1 + 0.0012 * drift(time)), TURN * random.uniform());
    const ring = (time: Seconds): Gain => toGain(-13 * ratio ** 0.35 * Math.max(0, time - lift));
    const level = (time: Seconds): Gain => ease(time / (0.7 + 0.09 * index)) * (1 + 0.4 * pressure(time)) * ring(time);
    return [shaped(tone, level), (index % 2 ? 0.65 : 1) / ratio ** 0.85];
  });
  const grip = wander(duration, 40, random);
  const hair = shaped(
    filtered(noise(duration, random), 'band', 3300, 1.6),
    (time) => ease(time / 0.4) * ease((lift + 0.2 - time) / 0.8) * (1 + 0.6 * grip(time)),
  );
  return mix(...modes, [hair, 0.07]);
}
