import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import { toDecibels } from '../../core/base/units';
import { PALETTE_NAMES, paletteSound } from '../../scripts/palette/palette';
import { mean } from '../core/statistics';

const FOLDER = join(__dirname, '../../presets/sounds');
const peak = (samples) => toDecibels(samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0));

test('the folder holds the palette and nothing else', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(PALETTE_NAMES.map((name) => `${name}.wav`).sort());
});

test.each(PALETTE_NAMES)('%s is what its recipe makes: mono, from silence to silence, without DC', (name) => {
  const file = new WaveFile(readFileSync(join(FOLDER, `${name}.wav`)));
  expect(file.fmt).toMatchObject({ numChannels: 1, sampleRate: 48_000, bitsPerSample: 24 });
  const samples = file.getSamples().map((sample) => sample / 2 ** 23);
  expect([samples[0], samples.at(-1)]).toEqual([0, 0]);
  expect(peak(samples.slice(-96))).toBeLessThan(-70);
  expect(peak(samples)).toBeCloseTo(-1, 2);
  expect(Math.abs(mean(samples))).toBeLessThan(1e-7);
  expect(peak(paletteSound(name).map((sample, index) => sample - samples[index]))).toBeLessThan(-130);
});
