/** Equation 5 of Tavares et al. (2021): each bin is the second sound times the mask, plus the first times the rest. */
import { WHOLE, type Block, type Signal, type SoundShape, type Stretch } from '../../base/signal/blocks';
import { Stft, unpack } from '../../base/signal/stft';
import { bandEdges, createMask } from './mask';
import { looped, mapPair, matched, matchedShapes, type Pair } from './material';
import type { AlloySettings } from './settings';

export function placeCount(places: number, { cells }: AlloySettings): number {
  return Math.min(places, cells);
}

export function alloyShape(sounds: Pair<SoundShape>, settings: AlloySettings): SoundShape {
  const [a, b] = matchedShapes(sounds);
  const channels = settings.places === null ? a.channels : placeCount(settings.places, settings);
  return { channels, sampleRate: a.sampleRate, frames: Math.max(a.frames, b.frames) };
}

export function alloySources(sounds: Pair<Signal>, settings: AlloySettings): Pair<Signal> {
  const { frames } = alloyShape(sounds, settings);
  return mapPair(matched(sounds), (sound) => (settings.shorter === 'loop' ? looped(sound, frames) : sound));
}

/** Writes the blend over bins `from` up to `to` of spectra that stop at half the sample rate. */
export function blendBand(
  [a, b]: Pair<Float32Array>,
  share: number,
  from: number,
  to: number,
  out: Float32Array,
): void {
  for (let at = 2 * from; at < 2 * to; at++) out[at] = a[at] + share * (b[at] - a[at]);
}

function applyMask(spectrum: Float64Array, edges: number[], shares: Float64Array): void {
  for (let cell = 0; cell < shares.length; cell++) {
    const share = shares[cell];
    for (let at = 2 * edges[cell], end = 2 * edges[cell + 1]; at < end; at += 2) {
      spectrum[at] *= share;
      spectrum[at + 1] *= share;
      const mirror = spectrum.length - at;
      if (at === 0 || at === mirror) continue;
      spectrum[mirror] *= share;
      spectrum[mirror + 1] *= share;
    }
  }
}

/** The blend is A + mask × (B - A), which takes half the transforms, and is exact wherever the two are alike. */
function* wholeAlloy(
  [a, b]: Pair<Signal>,
  settings: AlloySettings,
  shape: SoundShape,
  stretch: Stretch,
): Generator<Block, void> {
  const { channels, frames, sampleRate } = shape;
  const [stft, edges, mask] = [new Stft(settings.window), bandEdges(settings, sampleRate), createMask(settings, shape)];
  const blocks = stft.run({
    frames,
    stretch,
    inputs: 2 * channels,
    outputs: channels,
    read(start, inputs) {
      for (let channel = 0; channel < channels; channel++) {
        const [difference, first] = [inputs[channel], inputs[channels + channel]];
        a.read(start, first, channel + 1);
        b.read(start, difference, channel + 1);
        for (let i = 0; i < first.length; i++) difference[i] -= first[i];
      }
    },
    frame(inputs, outputs, at, index) {
      const shares = mask(index);
      for (let channel = 0; channel < channels; channel += 2) {
        stft.analyse(inputs[channel], channel + 1 < channels ? inputs[channel + 1] : undefined, at);
        applyMask(stft.spectrum, edges, shares);
        stft.overlapAdd(outputs[channel], outputs[channel + 1], at);
      }
    },
  });
  for (const block of blocks) {
    block.channels.forEach((samples, channel) => {
      const first = block.inputs[channels + channel];
      for (let i = 0; i < samples.length; i++) samples[i] += first[i];
    });
    yield block;
  }
}

/** Adds a band of a real signal to a spectrum, as its real part or else as its imaginary part. */
function packBand(spectrum: Float64Array, half: Float32Array, from: number, to: number, asReal: boolean): void {
  for (let at = 2 * from; at < 2 * to; at += 2) {
    const re = asReal ? half[at] : -half[at + 1];
    const im = asReal ? half[at + 1] : half[at];
    const mirror = at === 0 ? 0 : spectrum.length - at;
    spectrum[at] = re;
    spectrum[at + 1] = im;
    spectrum[mirror] = asReal ? re : -re;
    spectrum[mirror + 1] = asReal ? -im : im;
  }
}

/** Every bin is in exactly one channel, so the channels add up to the alloy in mono. */
function partedAlloy(
  sounds: Pair<Signal>,
  settings: AlloySettings,
  shape: SoundShape,
  stretch: Stretch,
): Generator<Block, void> {
  const { channels, frames, sampleRate } = shape;
  const [stft, edges, mask] = [new Stft(settings.window), bandEdges(settings, sampleRate), createMask(settings, shape)];
  const [a, b, blend] = [0, 1, 2].map(() => new Float32Array(2 * (settings.window + 1)));
  const parts = Array.from(
    { length: channels + 1 },
    (_, part) => edges[Math.round((part * settings.cells) / channels)],
  );
  return stft.run({
    frames,
    stretch,
    inputs: 2,
    outputs: channels,
    read: (start, inputs) => sounds.forEach((sound, index) => sound.read(start, inputs[index])),
    frame(inputs, outputs, at, index) {
      stft.analyse(inputs[0], inputs[1], at);
      unpack(stft.spectrum, a, b);
      mask(index).forEach((share, cell) => blendBand([a, b], share, edges[cell], edges[cell + 1], blend));
      for (let part = 0; part < channels; part += 2) {
        packBand(stft.spectrum.fill(0), blend, parts[part], parts[part + 1], true);
        if (part + 1 < channels) packBand(stft.spectrum, blend, parts[part + 1], parts[part + 2], false);
        stft.overlapAdd(outputs[part], outputs[part + 1], at);
      }
    },
  });
}

export function alloy(sounds: Pair<Signal>, settings: AlloySettings, stretch = WHOLE): Generator<Block, void> {
  const make = settings.places === null ? wholeAlloy : partedAlloy;
  return make(alloySources(sounds, settings), settings, alloyShape(sounds, settings), stretch);
}
