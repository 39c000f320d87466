import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSpatialiser } from '../../../../core/space/recipe';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { power } from '../../../core/space/listening';
import { mix, noise, rmsOf, sound } from '../../../native-audio/rig';
import { folder } from '../../../rigs/command-line';

/** From Debian's libmysofa1. */
const KEMAR = '/usr/share/libmysofa/MIT_KEMAR_normal_pinna.sofa';
const testWithKemar = existsSync(KEMAR) || process.env.CI ? test : test.skip;

const load = (sofa: string, sampleRate = 48_000) => loadSpatialiser('binaural', { method: 'vbap', sofa, sampleRate });

/** In milliseconds: the lag at which the ears agree best below 1.5 kHz. */
function leftDelay(ears: Float32Array[], sampleRate: number) {
  const frequencies = Array.from({ length: 60 }, (_, at) => 25 * at);
  const [left, right] = ears.map((ear) =>
    frequencies.map((frequency) => {
      const [x, y] = [Math.cos, Math.sin].map((wave) =>
        ear.reduce((sum, sample, at) => sum + sample * wave((2 * Math.PI * frequency * at) / sampleRate), 0),
      );
      return { gain: Math.hypot(x, y), lag: Math.atan2(y, x) };
    }),
  );
  const agreement = (ms: number) =>
    frequencies.reduce(
      (sum, frequency, at) =>
        sum +
        left[at].gain * right[at].gain * Math.cos(left[at].lag - right[at].lag - (2 * Math.PI * frequency * ms) / 1000),
      0,
    );
  return Array.from({ length: 201 }, (_, step) => step / 100 - 1).reduce((best, ms) =>
    agreement(ms) > agreement(best) ? ms : best,
  );
}

testWithKemar.each([44_100, 96_000])("at %d Hz, KEMAR's ears differ as in the file's own responses", (sampleRate) => {
  const spatialiser = createSpatialiser(load(KEMAR, sampleRate).recipe);
  const click = sound(
    Float32Array.from({ length: 200 }, (_, at) => Number(at === 100)),
    sampleRate,
  );
  // Azimuth, milliseconds and decibels, worked out from the file with h5py and NumPy.
  for (const [azimuth, delay, level] of [
    [0, 0, 0],
    [30, 0.275, 8.4],
    [-60, -0.605, -13.9],
    [90, 0.699, 11.8],
  ]) {
    const ears = mix({ a: click }, [{ azimuth }], 1200, { spatialiser, sampleRate });
    expect(Math.abs(leftDelay(ears, sampleRate) - delay)).toBeLessThan(0.03);
    expect(Math.abs(10 * Math.log10(power([...ears[1]]) / power([...ears[0]])) - level)).toBeLessThan(1);
  }
});

testWithKemar('a file that is cut short, of another kind or absent is refused by name', () => {
  const [short, text] = [join(folder, 'short.sofa'), join(folder, 'text.sofa')];
  writeFileSync(short, readFileSync(KEMAR).subarray(0, 300_000));
  writeFileSync(text, '<html>Not found</html>');
  expect(() => load(short)).toThrow(/short.sofa: this is not a SOFA file, or it is damaged/);
  expect(() => load(text)).toThrow(/text.sofa: this is not a SOFA file/);
  expect(() => load(join(folder, 'absent.sofa'))).toThrow(/absent.sofa: no such file/);
  expect(() => load(folder)).toThrow(/not a file/);
});

test('Cartesian places are known by a Type that is stored as a list, and a whole-number rate is read', () => {
  const path = join(folder, 'tête.sofa');
  const script = `
    import * as hdf from 'h5wasm/node';
    await hdf.ready;
    const file = new hdf.File(process.argv[1], 'w');
    file.create_dataset({ name: 'Data.IR', data: Float32Array.of(1, 0.1, 0.1, 1), shape: [2, 2, 1] });
    file.create_dataset({ name: 'Data.SamplingRate', data: BigInt64Array.of(48000n) });
    file.create_dataset({ name: 'SourcePosition', data: Float64Array.of(0, 1, 0, 0, -1, 0), shape: [2, 3] })
      .create_attribute('Type', ['cartesian']);
    file.close();`;
  execFileSync(process.execPath, ['--input-type=module', '-e', script, path]);
  const spatialiser = createSpatialiser(load(path).recipe);
  const [left, right] = mix({ a: sound(noise(500)) }, [{ azimuth: -90 }], 600, { spatialiser }).map(rmsOf);
  expect(left / right).toBeGreaterThan(4);
});
