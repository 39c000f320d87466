/** A stand-in for a guitarist: separate plucks, swells, scrapes and muted blips in D Dorian, with silences between. */
import { createRandom, type Random } from '../../core/base/random/random';
import { toGain, type Decibels, type Gain, type Hertz, type Seconds } from '../../core/base/units';
import {
  ease,
  filtered,
  finished,
  glide,
  mix,
  noise,
  SAMPLE_RATE,
  shaped,
  signal,
  strike,
  TURN,
  type Signal,
} from './signal';

/** Nothing is made above this, so that every other sample can be dropped. */
const HIGHEST: Hertz = 9000;

type Gesture = (pitch: Hertz, duration: Seconds, random: Random) => Signal;

function harmonics(pitch: Hertz, most: number, layer: (order: number) => [Signal, Gain]): Signal {
  return mix(...Array.from({ length: Math.min(most, Math.floor(HIGHEST / pitch)) }, (_, index) => layer(index + 1)));
}

/** A string plucked near one end, whose higher partials die sooner. */
const pluck: Gesture = (pitch, duration, random) => {
  const place = 0.11 + 0.12 * random.uniform();
  return harmonics(pitch, 20, (order) => [
    shaped(
      glide(duration, () => order * pitch),
      strike(0.002, (1.9 * duration) / order ** 0.55),
    ),
    (0.05 + Math.abs(Math.sin(Math.PI * order * place))) / order ** 1.1,
  ]);
};

/** A string under an electromagnetic bow, which brightens as it grows. */
const swell: Gesture = (pitch, duration) =>
  harmonics(pitch, 9, (order) => [
    shaped(
      glide(duration, (time) => order * pitch * (1 + 0.004 * (time / duration) * Math.sin(TURN * 5.2 * time))),
      (time) => ease(time / (duration * (0.3 + 0.05 * order))) * ease((duration - time) / (0.3 * duration)),
    ),
    1 / order ** 1.4,
  ]);

/** A plectrum drawn along a wound string. */
const scrape: Gesture = (pitch, duration, random) => {
  const windings = glide(duration, (time) => 70 - (40 * time) / duration);
  const rasp = noise(duration, random).map((sample, index) => sample * (0.15 + (0.5 + 0.5 * windings[index]) ** 6));
  const band = filtered(rasp, 'band', (time) => pitch * (1 - (0.45 * time) / duration), 4);
  const dulled = [1, 2, 3].reduce((source) => filtered(source, 'low', 0.7 * HIGHEST), band);
  return shaped(dulled, (time) => ease(time / 0.01) * ease((duration - time) / (0.5 * duration)));
};

/** The gesture, its MIDI note, how long it lasts, its peak, and the silence after it. */
const NOTES: [Gesture, number, Seconds, Decibels, Seconds][] = [
  [pluck, 62, 0.8, -6, 0.2],
  [pluck, 69, 0.5, -10, 0.15],
  [pluck, 77, 0.14, -13, 0.5],
  [swell, 57, 1.5, -10, 0.35],
  [scrape, 103, 0.25, -12, 0.15],
  [pluck, 50, 1, -4, 0.3],
  [pluck, 81, 0.1, -16, 0.12],
  [pluck, 79, 0.12, -12, 0.12],
  [pluck, 76, 0.45, -8, 0.55],
  [scrape, 80, 0.6, -8, 0.25],
  [swell, 65, 1.2, -13, 0.2],
  [pluck, 45, 0.9, -3, 0.2],
  [scrape, 108, 0.12, -17, 0.15],
  [pluck, 72, 0.3, -9, 0.6],
  [pluck, 86, 0.6, -18, 0.2],
  [swell, 50, 1.7, -7, 0.3],
  [scrape, 94, 0.35, -10, 0.2],
  [pluck, 55, 0.16, -7, 0.14],
  [pluck, 64, 0.22, -11, 0.14],
  [pluck, 71, 0.4, -14, 0.35],
  [swell, 74, 0.9, -16, 0.2],
  [pluck, 38, 1.2, -4, 0.1],
];

const LEAD_IN: Seconds = 0.1;

/** When each note begins, and last when the phrase ends. */
export const PHRASE_TIMES = NOTES.reduce(
  (times, [, , duration, , gap], index) => [...times, times[index] + duration + gap],
  [LEAD_IN],
);

/** The sound that pieces call `palette:phrase`, at its own sample rate. */
export function phrase(): Signal {
  const random = createRandom(1, 'phrase');
  const whole = signal(PHRASE_TIMES[NOTES.length]);
  NOTES.forEach(([gesture, note, duration, peak], index) => {
    const sound = finished(gesture(440 * 2 ** ((note - 69) / 12), duration, random));
    whole.set(mix([sound, toGain(peak)]), Math.round(PHRASE_TIMES[index] * SAMPLE_RATE));
  });
  return whole.filter((_, index) => index % 2 === 0);
}
