/** Writes the palette and the phrase into presets/: `node scripts/run.mjs scripts/palette/write.ts`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import type { Hertz } from '../../core/units';
import { PALETTE_NAMES, paletteSound } from './palette';
import { phrase, PHRASE_RATE } from './phrase';
import { SAMPLE_RATE, type Signal } from './signal';

function write(folder: string, name: string, sound: Signal, sampleRate: Hertz, bits: number): void {
  const samples = sound.map((sample) => Math.round(sample * 2 ** (bits - 1)));
  const file = new WaveFile();
  file.fromScratch(1, sampleRate, String(bits), samples);
  mkdirSync(join('presets', folder), { recursive: true });
  const path = join('presets', folder, `${name}.wav`);
  writeFileSync(path, file.toBuffer());
  console.log(`${path}: ${(samples.length / sampleRate).toFixed(2)} s`);
}

for (const name of PALETTE_NAMES) write('sounds', name, paletteSound(name), SAMPLE_RATE, 24);
write('inputs', 'phrase', phrase(), PHRASE_RATE, 16);
