/** A small library, laid out as a recordist might. */
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createRandom } from '../../core/base/random/random';
import { bytesOf, chunk, formatChunk, wav } from '../main/io/sound-files/make-sounds';
import { folder } from './command-line';

const RATE = 8000;

/** A tone that dies away, or steady noise where there is no pitch. */
export function recording(seconds: number, pitch = 0, peak = 0.5, ...chunks: Buffer[]) {
  const random = createRandom(pitch);
  const samples = Int16Array.from({ length: seconds * RATE }, (_, frame) => {
    const tone = Math.sin((2 * Math.PI * pitch * frame) / RATE) * (1 - frame / (seconds * RATE));
    return 32767 * peak * (pitch ? tone : 2 * random.uniform() - 1);
  });
  return wav(formatChunk({ rate: RATE }), chunk('data', bytesOf(samples)), ...chunks);
}

export function layOut(files: Record<string, Buffer | string>) {
  const library = mkdtempSync(join(folder, 'library-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(library, name)), { recursive: true });
    writeFileSync(join(library, name), content);
  }
  return library;
}

export function fieldLibrary() {
  return layOut({
    'Weather/RAINVege_Steady_JD_Spring.wav': recording(4, 0, 0.02),
    'Animals/terrierBark01.wav': recording(0.3, 300),
    'Animals/terrierBark02.wav': recording(0.35, 340, 0.99),
    'Animals/dog_broken.wav': 'not a sound',
    'Animals/crow.wav': recording(0.4, 900),
    'Card/ZOOM0001.WAV': recording(0.2, 120),
    'library.csv': 'File name;Keywords;Recordist;License\r\nZOOM0001;footstep, gravel;Test;CC0\r\n',
  });
}
