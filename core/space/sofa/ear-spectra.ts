/** Cuts head responses to their direct sound, and takes their spectra against one common clock. */
import FFT from 'fft.js';
import { InputError } from '../../base/input-error';
import type { Frames, Hertz, Seconds } from '../../base/units';
import type { EarResponse } from './head-responses';

/** What is kept of a response: from before the earliest onset of all, until the head and torso have stopped ringing. */
const LEAD: Seconds = 0.001;
const LENGTH: Seconds = 0.008;

export interface EarSpectra {
  /** Of the transform. */
  size: number;
  /** Of the responses, as cut. */
  length: Frames;
  /** When sound typically arrives. */
  arrival: Frames;
  /** For each response, real and imaginary parts in turn, from 0 Hz to half the rate. */
  spectra: Map<EarResponse, Float64Array>;
}

function peakOf({ taps }: EarResponse): number {
  return taps.reduce((most, tap) => Math.max(most, Math.abs(tap)), 0);
}

/** The first sample to come within 10 dB of the peak. */
function onset(response: EarResponse): Frames {
  const threshold = 0.32 * peakOf(response);
  return response.delay + response.taps.findIndex((tap) => Math.abs(tap) >= threshold);
}

/** Level until the last quarter, then half a cosine. */
export function fadeOut(frame: Frames, length: Frames): number {
  return frame < 0.75 * length ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * (4 * (frame / length) - 3));
}

export function earSpectra(responses: readonly EarResponse[], sampleRate: Hertz): EarSpectra {
  const distinct = [...new Set(responses)];
  const onsets = distinct
    .filter((response) => peakOf(response) > 0)
    .map(onset)
    .sort((a, b) => a - b);
  if (onsets.length === 0) throw new InputError('its responses are all silent. Choose another file.');
  // Not the very earliest, which may be a click in one bad measurement.
  const start = Math.floor(onsets[Math.floor(0.02 * onsets.length)] - LEAD * sampleRate);
  const length = Math.ceil(LENGTH * sampleRate);
  const size = 2 ** Math.ceil(Math.log2(1.25 * length));
  const fft = new FFT(size);
  const [signal, transformed] = [new Float64Array(size), new Float64Array(2 * size)];

  const spectrumOf = ({ taps, delay }: EarResponse): Float64Array => {
    const whole = Math.round(delay);
    for (let frame = 0; frame < length; frame++)
      signal[frame] = (taps[frame + start - whole] ?? 0) * fadeOut(frame, length);
    fft.realTransform(transformed, signal);
    const spectrum = transformed.slice(0, size + 2);
    for (let bin = 0; whole !== delay && bin <= size / 2; bin++) {
      const turn = (2 * Math.PI * bin * (whole - delay)) / size;
      const [real, imaginary] = [spectrum[2 * bin], spectrum[2 * bin + 1]];
      spectrum[2 * bin] = real * Math.cos(turn) - imaginary * Math.sin(turn);
      spectrum[2 * bin + 1] = real * Math.sin(turn) + imaginary * Math.cos(turn);
    }
    return spectrum;
  };
  const spectra = new Map(distinct.map((response) => [response, spectrumOf(response)]));
  return { size, length, arrival: onsets[onsets.length >> 1] - start, spectra };
}
