/** Reads sounds for their waveforms, one at a time. A compressed one must be decoded whole, hence the thread. */
import { InputError } from '../../../core/base/input-error';
import type { SoundId } from '../../../core/events/sound-event';
import type { Waveform } from '../../../core/protocol/subjects/library';
import { readFrames } from '../../io/sound-files/read-frames';
import { bytesPerFrame, storedParts, type SoundFile } from '../../io/sound-files/sound-file';
import { serve, type Call } from '../../io/threads/serve';
import { openSound } from '../../material/sounds/open-sounds';

interface WaveformJob {
  sound: SoundId;
  points: number;
}

/** What a thread decodes stays in the temporary folder until it ends. */
const MOST_DECODED_BYTES = 256 << 20;
/** Of a longer sound, only the beginning of each part is read. */
const MOST_SAMPLES_READ = 1 << 23;

function peaksOf(file: SoundFile, points: number): number[] {
  const parts = Math.min(points, file.frames);
  const block = new Float32Array(Math.ceil(Math.min(file.frames, MOST_SAMPLES_READ / file.channels) / parts));
  const peaks = Array.from({ length: parts }, (_, part) => {
    readFrames(file, Math.floor((part * file.frames) / parts), block);
    let peak = 0;
    for (const sample of block) if (Math.abs(sample) > peak) peak = Math.abs(sample);
    return peak;
  });
  const highest = Math.max(...peaks);
  return peaks.map((peak) => Math.round((100 * peak) / highest) || 0);
}

let decodedBytes = 0;

async function waveform({ sound, points }: WaveformJob, { retire }: Call): Promise<Waveform> {
  try {
    const file = await openSound(sound);
    for (const part of storedParts(file))
      if (part.scratch !== undefined) decodedBytes += part.frames * bytesPerFrame(part);
    if (decodedBytes > MOST_DECODED_BYTES) retire();
    return { duration: file.frames / file.sampleRate, channels: file.channels, peaks: peaksOf(file, points) };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${sound}: ${String(error)}`);
  }
}

export const drawing = serve({ waveform });
