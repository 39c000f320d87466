/** A job that every renderer can do: still events of mono sounds. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import type { Gain, Hertz, Seconds } from '../core/base/units';
import { eventDuration, soundEvent, type SoundEvent } from '../core/events/sound-event';
import { loadLayout } from '../main/material/layouts/load-layout';

export const SAMPLE_RATE = 48_000;
export const SOURCE_SECONDS = 2;
export const SOURCE = 'source.wav';
export const OUTPUT = 'output.wav';
/** Where Debian's sonic-pi-samples puts its 165 recordings. */
export const RECORDINGS = process.env.SPINDRIFT_RECORDINGS ?? '/usr/share/sonic-pi/samples';
export const DOME = loadLayout('dome-16');

export interface Source {
  name: string;
  seconds: Seconds;
  sampleRate: Hertz;
}

/** An output other than VBAP on the dome. The peers are given each event's gains, which is their quickest way. */
export interface Output {
  /** Spindrift's options for it. */
  flags: string[];
  channels: number;
  /** Every event of a job feeds as many channels, counted from 0. */
  sends(event: SoundEvent): [channel: number, gain: Gain][];
}

export interface Job {
  /** Where its files are. Renderers run there, so no path needs quoting in another language. */
  folder: string;
  sources: Source[];
  /** Either none has a length, or all have, with an attack and a release of half that. */
  events: SoundEvent[];
  output?: Output;
}

export function sourceIndex({ sources }: Job, { sound }: SoundEvent): number {
  return sources.findIndex(({ name }) => name === sound);
}

export function durationOf(job: Job, event: SoundEvent): Seconds {
  return eventDuration(event, job.sources[sourceIndex(job, event)].seconds);
}

export function endOf(job: Job): Seconds {
  return job.events.reduce((end, event) => Math.max(end, event.time + durationOf(job, event)), 0);
}

export function writeSource(folder: string, name: string, sampleRate: Hertz, samples: Float32Array): Source {
  const wave = new WaveFile();
  wave.fromScratch(1, sampleRate, '32f', samples);
  writeFileSync(join(folder, name), wave.toBuffer());
  return { name, sampleRate, seconds: samples.length / sampleRate };
}

export interface Renderer {
  name: string;
  /** The programs that must be on the path. */
  needs: string[];
  /** Writes the renderer's own input, which is not timed, and returns the command that is. */
  prepare(job: Job): string[];
}

function createJob(folder: string, sample: (time: Seconds) => number, events: SoundEvent[]): Job {
  const samples = Float32Array.from({ length: SOURCE_SECONDS * SAMPLE_RATE }, (_, i) => sample(i / SAMPLE_RATE));
  return { folder, events, sources: [writeSource(folder, SOURCE, SAMPLE_RATE, samples)] };
}

/** Numbers spread evenly over 0 to 1, the same on every run. */
export function evenly(index: number, irrational: number): number {
  return (index * irrational) % 1;
}

/** Events 6 ms apart at rates from 0.5 to 2, all over the dome. The reference job has 10,000. */
export function referenceJob(folder: string, count: number): Job {
  const events = Array.from({ length: count }, (_, i) =>
    soundEvent({
      time: (i * 6) / 1000,
      sound: SOURCE,
      rate: 2 ** (2 * evenly(i + 1, Math.SQRT2) - 1),
      azimuth: 360 * evenly(i + 1, Math.sqrt(3)) - 180,
      elevation: 30 * evenly(i + 1, Math.sqrt(5)),
      gain: 0.02,
    }),
  );
  // A sweep over the whole spectrum, though no renderer's speed depends on what the sound is.
  const sweep = (time: Seconds): number => Math.sin(30_000 * time * time) * Math.sin((Math.PI * time) / SOURCE_SECONDS);
  return createJob(folder, sweep, events);
}

export const TONE_LEVEL = 0.5;

/** One tone from the first loudspeaker, for looking at a resampler's artefacts. */
export function toneJob(folder: string, frequency: Hertz, rate: number): Job {
  const event = soundEvent({ time: 0, sound: SOURCE, rate, azimuth: DOME.speakers[0].azimuth });
  return createJob(folder, (time) => TONE_LEVEL * Math.sin(2 * Math.PI * frequency * time), [event]);
}
