import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import { noise, peakOf, residue, rmsOf, tone } from '../../native-audio/rig';
import { folder, readChannels, spindrift, succeed } from '../../rigs/command-line';
import { bytesIn, spray, writeList, writePiece, writeSound } from './material';

async function render(input, layout, ...options) {
  succeed('render', input, '--layout', layout, '-o', 'out.wav', '--bits', '32f', ...options);
  return readChannels('out.wav');
}

const power = (channels) => channels.reduce((sum, channel) => sum + rmsOf(channel) ** 2, 0);
const loudest = (channels) => channels.map(rmsOf).indexOf(Math.max(...channels.map(rmsOf))) + 1;

const hiss = noise(9600);
beforeAll(() => {
  writeSound('hiss.wav', hiss);
  writeSound('tone.wav', tone(100, 4800));
  writeList('right.csv', 'time,file,azimuth', '0,hiss.wav,67.5');
  const scatter = { azimuth: { extent: { mult: 180 } }, elevation: { extent: { mult: 60, mode: 'rand' } } };
  const rate = { position: { add: 0.5, mult: 2 }, extent: { mult: 0.2 } };
  writePiece(
    'cloud.spindrift',
    spray({ sound: 'palette:wood', seconds: 1.5, gain: 0.1, ...scatter, rate }, { duration: 1.8, fadeOut: 0.5 }),
    spray({ sound: 'hiss.wav', seconds: 1, gain: 0.1, ...scatter }, { start: 0.3, offset: 0.1, fadeIn: 0.2 }),
  );
});

describe('layouts', () => {
  test('a sound on a loudspeaker is itself, from its very sample, in a 48 kHz 24-bit file', async () => {
    writeList('late.csv', 'time,file,azimuth', '0.25,hiss.wav,67.5');
    expect(succeed('render', 'late.csv', '--layout', 'dome-16', '-o', 'new/late.wav')).toBe(
      'new/late.wav: 16 channels, 0.45 s, 1 event, peak -6.0 dBFS\n',
    );
    const { fmt } = new WaveFile(bytesIn('new/late.wav'));
    expect(fmt).toMatchObject({ numChannels: 16, sampleRate: 48000, bitsPerSample: 24 });
    const expected = Array.from({ length: 16 }, () => new Float32Array(12000 + hiss.length));
    expected[3].set(hiss, 12000);
    expect(residue(await readChannels('new/late.wav'), expected)).toBeLessThan(2 ** -22);
  });

  test.each([
    ['stereo', 'vbap', 2, 2],
    ['quad', 'vbap', 4, 2],
    ['ring-8', 'vbap', 8, 4],
    ['ring-8', 'hoa', 8, 4],
    ['dome-16', 'hoa', 16, 4],
  ])('%s by %s has %i channels, is loudest in channel %i and keeps the power', async (layout, method, count, right) => {
    const channels = await render('right.csv', layout, '--method', method);
    expect([channels.length, loudest(channels)]).toEqual([count, right]);
    expect(power(channels) / power([hiss])).toBeCloseTo(1, 2);
  });

  test('ambix is in ACN order with SN3D gains, and Y points left', async () => {
    const channels = await render('right.csv', 'ambix', '--order', 2);
    const left = (-67.5 * Math.PI) / 180;
    const [y, x, k] = [Math.sin(left), Math.cos(left), Math.sqrt(3)];
    const gains = [1, y, 0, x, k * x * y, 0, -0.5, 0, (k / 2) * (x * x - y * y)];
    expect(
      residue(
        channels,
        gains.map((gain) => hiss.map((sample) => gain * sample)),
      ),
    ).toBeLessThan(1e-6);
  });

  test('binaural is louder in the nearer ear, and heard in both', async () => {
    const [left, right, ...others] = await render('right.csv', 'binaural');
    expect(others).toEqual([]);
    expect(rmsOf(right) / rmsOf(left)).toBeGreaterThan(2);
    expect(rmsOf(right) / rmsOf(left)).toBeLessThan(20);
  });

  test('--sample-rate keeps the pitch and the length', async () => {
    writeList('tone.csv', 'time,file,azimuth', '0,tone.wav,45');
    const [, out] = await render('tone.csv', 'quad', '--sample-rate', 44100);
    expect(out.length).toBe(4410);
    expect(residue([out.slice(200, -200)], [tone(100, 4410, 44100).slice(200, -200)])).toBeLessThan(1e-3);
  });
});

describe('one piece', () => {
  let whole;
  beforeAll(async () => {
    whole = await render('cloud.spindrift', 'dome-16');
    expect(Math.min(...whole.map(peakOf))).toBeGreaterThan(1e-4);
  });

  test('nulls against its own event list, saved in another folder', async () => {
    expect(succeed('events', 'cloud.spindrift', '-o', 'lists/cloud.csv')).toMatch(/^lists\/cloud.csv: \d+ events\n$/);
    expect(String(bytesIn('lists/cloud.csv'))).toContain(',../hiss.wav,');
    expect(residue(await render('lists/cloud.csv', 'dome-16'), whole)).toBe(0);
  });

  test.each(['dome-16', 'binaural'])('is the same file on %s for any number of threads', (layout) => {
    // Long enough that the workers have started before the calling thread has mixed it all.
    const [one, three] = [1, 3].map((threads) => {
      succeed('render', 'swirls', '--seconds', 12, '--layout', layout, '--threads', threads, '-o', 'threads.wav');
      return bytesIn('threads.wav');
    });
    expect(one.equals(three)).toBe(true);
  });

  test('--seconds ends the file on that very frame', async () => {
    expect((await render('cloud.spindrift', 'quad', '--seconds', 1))[0].length).toBe(48_000);
    // The onset is 0.6 of a frame, and is rounded up.
    writeList('late.csv', 'time,file', '0.0000125,hiss.wav');
    expect((await render('late.csv', 'quad', '--seconds', 0.1))[0].length).toBe(4800);
  });

  test('--from and --to give that part of the whole, with the events that were already sounding', async () => {
    const part = await render('cloud.spindrift', 'dome-16', '--from', 0.51, '--to', 1.25);
    expect(
      residue(
        part,
        whole.map((channel) => channel.slice(24480, 60000)),
      ),
    ).toBeLessThan(1e-6);
  });

  test('--split gives each channel a numbered mono file', async () => {
    succeed('render', 'cloud.spindrift', '--layout', 'dome-16', '--bits', '32f', '--split', '-o', 'stems/Cloud.wav');
    const names = readdirSync(join(folder, 'stems')).sort();
    expect(names).toEqual(whole.map((_, i) => `Cloud_16_0_${String(i + 1).padStart(2, '0')}.wav`));
    const stems = await Promise.all(names.map((name) => readChannels(join('stems', name))));
    expect(residue(stems.flat(), whole)).toBe(0);
  });

  test('--seed makes another variation, the same each time', () => {
    const [first, again, other] = [5, 5, 6].map((seed) => succeed('events', 'cloud.spindrift', '--seed', seed));
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });
});

test('--sound plays a recording in place of the input’s own, which need not exist', async () => {
  writeList('lost.csv', 'time,file,azimuth', '0,lost.wav,45');
  const recording = join(__dirname, '../../main/io/sound-files/fixtures/glide.flac');
  writeList('found.csv', 'time,file,azimuth', `0,"${recording}",45`);
  const replaced = await render('lost.csv', 'quad', '--sound', recording);
  expect(peakOf(replaced[1])).toBeGreaterThan(0.01);
  expect(residue(replaced, await render('found.csv', 'quad'))).toBe(0);
});

describe('a render that is too loud', () => {
  const loud = (...options) => spindrift('render', 'loud.csv', '--layout', 'quad', '-o', 'loud.wav', ...options);
  beforeAll(() => writeList('loud.csv', 'time,file,azimuth,gain', '0.5,tone.wav,45,2'));

  test.each([16, 24])('is reported with its time and channel, and does not wrap at %i bits', async (bits) => {
    const { status, stderr } = loud('--bits', bits);
    expect(status).toBe(0);
    expect(stderr).toMatch(/clipped\.\n {2}channel 2: first at 0\.501 s, .* peak \+6\.0 dBFS\n.*--normalize/);
    const held = tone(100, 4800).map((x) => Math.max(-1, Math.min(1, 2 * x)));
    expect(residue([(await readChannels('loud.wav'))[1].slice(24000)], [held])).toBeLessThan(2 ** (2 - bits));
  });

  test('keeps its peaks as floats', async () => {
    expect(loud('--bits', '32f').stderr).toContain('will clip on playback');
    expect(peakOf((await readChannels('loud.wav'))[1])).toBeCloseTo(2, 5);
  });

  test('is brought to -1 dBFS by --normalize', async () => {
    const { stdout, stderr } = loud('--normalize');
    expect(stdout).toContain('peak -1.0 dBFS, normalised by -7.0 dB');
    expect(stderr).not.toContain('clip');
    const expected = tone(100, 4800).map((x) => x * 10 ** (-1 / 20));
    expect(residue([(await readChannels('loud.wav'))[1].slice(24000)], [expected])).toBeLessThan(1e-6);
  });
});
