/** A mixer over sounds that are held in memory. */
import { createRandom } from '../../core/base/random/random';
import { soundEvent } from '../../core/events/sound-event';
import { loadKernels } from '../../main/io/files/kernels';
import { createProcessor } from '../../native-audio/kernels/processor';
import { Mixer } from '../../native-audio/mixer/mixer';
import { PageMaker } from '../../native-audio/samples/page-maker';
import { SampleStore } from '../../native-audio/samples/sample-store';

const kernels = loadKernels();
export const simdProcessor = () => createProcessor(kernels);

export const MONO = { panner: { channels: 1, pan: (_place, gains) => gains.fill(1) }, stages: [] };

export function sound(samples, sampleRate = 48000) {
  return {
    sampleRate,
    frames: samples.length,
    read(start, out) {
      out.fill(0);
      const [from, to] = [Math.max(0, start), Math.min(samples.length, start + out.length)];
      if (to > from) out.set(samples.subarray(from, to), from - start);
    },
  };
}

export function tone(frequency, frames, sampleRate = 48000) {
  const samples = new Float32Array(frames);
  for (let i = 0; i < frames; i++) samples[i] = Math.sin((2 * Math.PI * frequency * i) / sampleRate);
  return samples;
}

export function noise(frames, seed = 1) {
  const random = createRandom(seed);
  return Float32Array.from({ length: frames }, () => random.uniform() - 0.5);
}

export function createMixer(sounds, options = {}) {
  const { processor = simdProcessor(), spatialiser = MONO, sampleRate = 48000, budget = 1 << 24 } = options;
  const maker = new PageMaker(processor);
  const store = new SampleStore(processor.heap, budget, {
    shape: (name) => sounds[name],
    fill(page) {
      maker.make(sounds[page.table.sound], page.table.channel, page.table.band, page.index, page.floats);
      page.ready = true;
    },
  });
  return new Mixer({ processor, store, spatialiser, sampleRate, blockFrames: 4096 });
}

/** Mixes events, whose sound is `a` unless they say otherwise, and returns the channels. */
export function mix(sounds, events, frames, options = {}) {
  const { block = () => 1024, from = 0 } = options;
  const mixer = createMixer(sounds, options);
  for (const event of events) mixer.add(soundEvent({ time: 0, sound: 'a', ...event }));
  mixer.skipTo(from);
  const channels = mixer.output.samples.map(() => new Float32Array(frames));
  for (let done = 0; done < frames;) {
    const count = Math.min(block(), frames - done);
    mixer.mix(count);
    channels.forEach((channel, i) => channel.set(mixer.output.samples[i].subarray(0, count), done));
    done += count;
  }
  return channels;
}

export function peakOf(samples) {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
  return peak;
}

export function rmsOf(samples) {
  return Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);
}

/** The greatest difference between two sets of channels. */
export function residue(a, b) {
  expect(a.map((channel) => channel.length)).toEqual(b.map((channel) => channel.length));
  return Math.max(...a.map((channel, c) => peakOf(channel.map((x, i) => x - b[c][i]))));
}
