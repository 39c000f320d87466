import { InputError } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import type { Frames, Hertz } from '../../../core/base/units';

/** Sources are mixed down and resampled, so they may go well beyond what a render may have. */
const MAX_CHANNELS = 1024;
const MAX_SAMPLE_RATE = 10_000_000;

const CONVERT = 'Convert it to WAV or FLAC, for example with: ffmpeg -i FILE converted.wav';
const SALVAGE = 'Copy or export it again, or keep what is there with: ffmpeg -i FILE -c:a pcm_s24le salvaged.wav';

export function unsupported(format: string): InputError {
  return new InputError(`Spindrift does not read ${format}. ${CONVERT}`);
}

export function badHeader(fault: string): InputError {
  return new InputError(`the header is damaged: ${fault}. Export the sound again.`);
}

export function noAudio(): InputError {
  return new InputError('the file has a header but no audio. Record or export the sound again.');
}

/** A length for a message: in frames where seconds would round to nothing. */
export function describeLength(frames: Frames, sampleRate: Hertz): string {
  return frames > 0 && frames < sampleRate / 100 ? `${frames} frames` : `${(frames / sampleRate).toFixed(3)} s`;
}

export function cutOff(present: Frames, sampleRate: Hertz, promised?: Frames): InputError {
  const whole =
    promised === undefined ? '' : ` of the ${describeLength(promised, sampleRate)} that its header promises`;
  const [amount, remedy] =
    present > 0 ? [describeLength(present, sampleRate), SALVAGE] : ['no audio', 'Copy or export it again.'];
  return new InputError(`the file is cut off: it holds ${amount}${whole}. ${remedy}`);
}

export function damagedAt(frame: Frames, sampleRate: Hertz): InputError {
  return new InputError(`the audio is damaged at ${describeLength(frame, sampleRate)}. ${SALVAGE}`);
}

export function checkFormat(channels: number, sampleRate: Hertz): void {
  if (!(channels >= 1 && channels <= MAX_CHANNELS)) {
    throw badHeader(`it claims ${channels} channels, where 1 to ${MAX_CHANNELS} can be read`);
  }
  if (!(sampleRate >= 1 && sampleRate <= MAX_SAMPLE_RATE))
    throw badHeader(`it claims a sample rate of ${sampleRate} Hz`);
}

export function checkLength(frames: Frames, sampleRate: Hertz): void {
  if (frames / sampleRate <= LIMITS.seconds) return;
  throw new InputError(
    `it claims to last ${Math.ceil(frames / sampleRate / 3600)} hours, and the limit is ${LIMITS.seconds / 3600}. ` +
      'Export it again, in parts if it really is so long.',
  );
}

/** Bytes of a file, made safe to show in a message. */
export function printable(text: string): string {
  return text.replace(/[^ -~]/g, '?').trim();
}
