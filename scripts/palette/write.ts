/** Writes presets/sounds and presets/ambiences: `node scripts/run.mjs scripts/palette/write.ts`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import { ambience, AMBIENCE_NAMES } from './ambiences';
import { PALETTE_NAMES, paletteSound } from './palette';
import { SAMPLE_RATE, type Signal } from './signal';

function write(folder: string, name: string, sound: Signal, bits: 16 | 24): void {
  const samples = sound.map((sample) => Math.round(sample * 2 ** (bits - 1)));
  const file = new WaveFile();
  file.fromScratch(1, SAMPLE_RATE, `${bits}`, samples);
  mkdirSync(join('presets', folder), { recursive: true });
  const path = join('presets', folder, `${name}.wav`);
  writeFileSync(path, file.toBuffer());
  console.log(`${path}: ${(samples.length / SAMPLE_RATE).toFixed(2)} s`);
}

for (const name of PALETTE_NAMES) write('sounds', name, paletteSound(name), 24);
for (const name of AMBIENCE_NAMES) write('ambiences', name, ambience(name), 16);
