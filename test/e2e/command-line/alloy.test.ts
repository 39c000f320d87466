import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import { derivedSound } from '../../../core/events/derived-sound';
import { Automaton } from '../../../core/sounds/alloy/automaton';
import { ALLOY_DEFAULTS } from '../../../core/sounds/alloy/settings';
import { soundPath } from '../../../main/material/sound-paths';
import { errorLevel, noise } from '../../core/sounds/alloy/signals';
import { folder, readChannels, spindrift, succeed } from '../../rigs/command-line';
import { describeWith } from '../../rigs/programs';

beforeAll(() => {
  copyFileSync(soundPath('palette:glass'), join(folder, 'a.wav'));
  copyFileSync(soundPath('palette:wing'), join(folder, 'b.wav'));
});

const mono = async (name) => (await readChannels(name))[0];
const peakOf = (samples) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);

test.each([[[]], [['--bits', 24]]])('a sound alloyed with itself comes back unchanged %j', async (flags) => {
  succeed('alloy', 'a.wav', 'a.wav', '-o', 'self.wav', '--rule', 'stains', ...flags);
  expect(errorLevel(await mono('self.wav'), await mono('a.wav'))).toBeLessThan(-120);
});

test('a spatial alloy is a piece whose bands add up to the plain alloy, from different directions', async () => {
  const render = (name, ...flags) => {
    succeed('alloy', 'a.wav', 'b.wav', '-o', `pieces/${name}.spindrift`, '--bands', 'log', ...flags);
    succeed('render', `pieces/${name}.spindrift`, '--layout', 'ambix', '--order', 1, '--bits', '32f', '-o', 'r.wav');
    return readChannels('r.wav');
  };
  const [plain, spatial] = [await render('plain'), await render('spatial', '--spatial', '--turn', 90)];
  expect(errorLevel(spatial[0], plain[0])).toBeLessThan(-100);
  expect(peakOf(plain[2])).toBeLessThan(1e-6);
  expect(peakOf(spatial[2])).toBeGreaterThan(0.05);
});

test("a convolution has its first sound's peak", async () => {
  succeed('convolve', 'a.wav', 'b.wav', '-o', 'c.wav', '--bits', 16);
  expect(peakOf(await mono('c.wav'))).toBeCloseTo(peakOf(await mono('a.wav')), 3);
});

test.each(['alloy', 'convolve'])(
  '%s of unequal rates is the same on any number of threads, and can be normalised',
  async (method) => {
    const wave = new WaveFile();
    wave.fromScratch(2, 44100, '32f', [noise(12 * 44100, 1), noise(12 * 44100, 2)]);
    writeFileSync(join(folder, 'long.wav'), wave.toBuffer());
    for (const threads of [1, 2]) {
      succeed(method, 'long.wav', 'b.wav', '-o', `${threads}.wav`, '--threads', threads, '--normalize');
    }
    const [one, two] = [await readChannels('1.wav'), await readChannels('2.wav')];
    expect(two.map((samples, channel) => errorLevel(samples, one[channel]))).toEqual([-Infinity, -Infinity]);
    expect(Math.max(...two.map(peakOf))).toBeCloseTo(10 ** (-1 / 20), 5);
  },
);

test('an alloy and a convolution are sources that are collected, and render the same afterwards', async () => {
  for (const name of 'ab') copyFileSync(join(folder, `${name}.wav`), join(folder, `${name}|.wav`));
  const inner = derivedSound({ method: 'alloy', settings: { rule: 'spots' }, sources: ['a|.wav', 'b|.wav'] });
  const sound = derivedSound({ method: 'convolve', settings: {}, sources: [inner, 'palette:wood'] });
  const output = ['--layout', 'stereo', '--seconds', 1, '-o', 'r.wav'];
  succeed('render', 'spiral', '--sound', sound, ...output);
  const before = await mono('r.wav');
  succeed('collect', 'spiral', '--sound', sound, '-o', 'tour');
  for (const name of 'ab') rmSync(join(folder, `${name}|.wav`));
  succeed('render', 'tour/spiral.spindrift', ...output);
  expect(errorLevel(await mono('r.wav'), before)).toBe(-Infinity);
});

test.each([
  [['alloy', 'a.wav', 'gone.wav', '-o', 'no.wav'], /gone.wav: no such file/],
  [['alloy', 'a.wav', 'b.wav', '-o', 'b.wav'], /is an input/],
  [['alloy', 'a.wav', 'b.wav', '-o', 'no.wav', '--rule', 'stain'], /--rule.*Did you mean "stains"/],
  [['alloy', 'a.wav', 'b.wav', '-o', 'no.wav', '--spatial'], /a spatial alloy is a piece/],
  [['convolve', 'a.wav', 'b.wav', '-o', 'no.spindrift', '--normalize'], /--normalize is for a WAV file/],
  [['convolve', 'a.wav', 'b.wav', '-o', 'no.flac'], /ends in .wav/],
])('%j is refused', (args, message) => {
  const { status, stderr } = spindrift(...args);
  expect([status, existsSync(join(folder, 'no.wav'))]).toEqual([1, false]);
  expect(stderr).toMatch(message);
});

const nested = (depth) =>
  depth ? derivedSound({ method: 'convolve', settings: {}, sources: [nested(depth - 1), 'a.wav'] }) : 'b.wav';

test.each([
  [nested(40), /more than 4 deep/],
  ['derived:alloy?cells=1e9|a.wav|b.wav', /cells: expected a whole number from 1 to 1024/],
  ['derived:alloy|a.wav', /takes 2 sounds/],
])('a piece cannot ask for absurd work (%#)', (sound, message) => {
  const piece = { format: 'spindrift-piece', version: 1, clips: [{ events: [{ time: 0, sound }] }] };
  writeFileSync(join(folder, 'absurd.spindrift'), JSON.stringify(piece));
  const { stderr } = spindrift('render', 'absurd.spindrift', '--layout', 'stereo', '-o', 'no.wav');
  expect(stderr).toMatch(message);
  expect(stderr).toContain('absurd.spindrift');
});

const PYTHON = '/usr/bin/python3';

/** Runs a script that sets `wanted` from the samples `a` and `b`. */
async function reference(script) {
  for (const name of 'ab') writeFileSync(join(folder, name), await mono(`${name}.wav`));
  const whole = `import sys, numpy as np, scipy.signal as sg
a, b = (np.fromfile(name, 'f4').astype(float) for name in 'ab')
${script}
sys.stdout.buffer.write(wanted.tobytes())`;
  const bytes = execFileSync(PYTHON, ['-c', whole], { cwd: folder, maxBuffer: 1 << 26 });
  return new Float64Array(new Uint8Array(bytes).buffer);
}

describeWith([PYTHON], 'against SciPy', () => {
  test('a convolution', async () => {
    succeed('convolve', 'a.wav', 'b.wav', '-o', 'c.wav', '--raw');
    expect(errorLevel(await mono('c.wav'), await reference('wanted = sg.fftconvolve(a, b)'))).toBeLessThan(-120);
  });

  test("an alloy, by the paper's equations 2 to 5", async () => {
    succeed('alloy', 'a.wav', 'b.wav', '-o', 'e.wav', '--cells', 30, '--steps', 12, '--seed', 5);
    const automaton = new Automaton({ ...ALLOY_DEFAULTS, cells: 30, seed: 5 }, 12);
    const grid = Array.from({ length: 12 }, (_, step) => [...automaton.generation(step)]);
    const wanted = await reference(`
b = np.pad(b, (0, len(a) - len(b)))
A, B = (sg.stft(x, nperseg=1024, nfft=2048)[2] * 512 for x in (a, b))
N, M = A.shape
mask = np.array(${JSON.stringify(grid)}).T[np.arange(N) * 30 // N][:, np.arange(M) * 12 // M]
pole = np.exp(-2 * np.pi * 8 * 512 / 48000)
mask = sg.lfilter([1 - pole], [1, -pole], mask, zi=pole * mask[:, :1])[0]
frames = np.roll(np.fft.irfft(B * mask + A * (1 - mask), axis=0), 512, axis=0)
fade = np.sin(np.pi * np.minimum(np.minimum(np.arange(2048), 2048 - np.arange(2048)), 512) / 1024) ** 2
out = np.zeros(512 * M + 2048)
for m in range(M): out[512 * m:][:2048] += fade * frames[:, m]
wanted = out[1024:][:len(a)]`);
    expect(errorLevel(await mono('e.wav'), wanted)).toBeLessThan(-120);
  });
});
