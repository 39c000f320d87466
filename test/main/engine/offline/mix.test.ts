/** A piece's mix, judged by what is rendered, and held to be the same live. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eqResponse } from '../../../../core/piece/mix/eq';
import { splitClips } from '../../../../core/piece/edits/split-clips';
import { pieceFromDocument } from '../../../../core/piece/piece-json';
import { savePiece } from '../../../../main/material/pieces/save';
import { loadInput } from '../../../../main/material/pieces/load-input';
import { writeSound } from '../../../e2e/command-line/material';
import { noise, peakOf, residue, rmsOf, sound, tone } from '../../../native-audio/rig';
import { folder, succeed } from '../../../rigs/command-line';
import { joined, sharpestBend, startLive } from '../live/rig';
import { rendered } from './rendering';

const RATE = 48000;
const SOUNDS = {
  'hiss.wav': noise(RATE).map((x) => x / 8),
  'tone.wav': tone(200, 2 * RATE).map((x) => x / 4),
  'click.wav': Float32Array.from({ length: 200 }, (_, i) => (i < 64 ? Math.sin((Math.PI * i) / 64) ** 2 / 2 : 0)),
};
beforeAll(() => Object.entries(SOUNDS).forEach(([name, samples]) => writeSound(name, samples)));

const documentOf = (fields) => ({ format: 'spindrift-piece', version: 3, ...fields });
const lane = (...pairs) => pairs.map(([time, value, curve]) => ({ time, value, curve }));
const decibels = (gain) => 20 * Math.log10(gain);
const between = (samples, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
const level = (channels, from, to) => Math.hypot(...channels.map((channel) => rmsOf(between(channel, from, to))));

async function heard(fields, layout = 'ring-8', options = {}) {
  writeFileSync(join(folder, 'mix.spindrift'), JSON.stringify(documentOf(fields)));
  return (await rendered('mix.spindrift', layout, options)).channels;
}

/** Of the energy, on the ring of eight. */
function azimuthOf(channels, from, to) {
  const angles = [-22.5, 22.5, -67.5, 67.5, -112.5, 112.5, -157.5, 157.5].map((degrees) => (degrees * Math.PI) / 180);
  const sum = (part) => angles.reduce((all, angle, i) => all + part(angle) * rmsOf(between(channels[i], from, to)), 0);
  return (Math.atan2(sum(Math.sin), sum(Math.cos)) * 180) / Math.PI;
}

const EVERYTHING = {
  rooms: [
    { name: 'box', decay: 0.4, resonance: 0.5, reflections: { width: 8, depth: 11, height: 5, order: 1 } },
    { name: 'moving', decay: 0.3, lanes: { decay: lane([0.2, 0.2], [1.5, 0.6]), tail: lane([0, 1], [2, 0.3]) } },
  ],
  master: {
    eq: [{ type: 'lowshelf', frequency: 120, gain: 1.5 }],
    compressor: { threshold: 0.02, ratio: 4, release: 0.05 },
    lanes: { gain: lane([0, 1], [2, 0.5, 3]) },
  },
  tracks: [
    { room: 'box', air: true, eq: [{ frequency: 80, gain: 4, q: 6 }], lanes: { rotate: lane([0, 0], [2, 400]) } },
    {
      ...{ room: 'moving', send: 0.5, transpose: -2, eq: [{ type: 'lowpass' }, { type: 'highpass', frequency: 40 }] },
      lanes: { 'eq/1/frequency': lane([0.3, 300], [1.7, 9000]), muted: lane([0, false], [1, true], [1.2, false]) },
    },
    { gain: 0.5, eq: [{ type: 'highshelf', gain: 0.3 }] },
    {},
  ],
  clips: [
    { sound: 'hiss.wav', distance: 3, loop: true, duration: 1.8, lanes: { azimuth: lane([0, 0], [1, -90]) } },
    { sound: 'hiss.wav', track: 1, start: 0.3, fadeIn: 0.4, fadeInShape: 's-curve', lift: 20 },
    { track: 2, events: [{ time: 0.1, sound: 'hiss.wav', bus: 'room:own?decay=0.2' }] },
    { sound: 'tone.wav', track: 3, gain: 0.2, duration: 1 },
  ],
};

function playedLive(fields, layout = 'ring-8', channels = 8) {
  const sounds = Object.fromEntries(Object.entries(SOUNDS).map(([name, samples]) => [name, sound(samples)]));
  const live = startLive(sounds, { layout, channels });
  live.play(pieceFromDocument(documentOf(fields)));
  return live;
}

test('threads make no difference, and a part is what the whole has there', async () => {
  const whole = await heard(EVERYTHING);
  for (const crew of [{ threads: 3 }, { threads: 2, inBackground: true }]) {
    expect(residue(await heard(EVERYTHING, 'ring-8', crew), whole)).toBe(0);
  }
  const part = await heard(EVERYTHING, 'ring-8', { from: 1.61 });
  expect(
    residue(
      part,
      whole.map((channel) => channel.subarray(1.61 * RATE)),
    ),
  ).toBeLessThan(1e-5);
  expect(peakOf(whole[0].subarray(-500))).toBeLessThan(1e-5);
});

test.each([
  ['ring-8', 8],
  ['binaural', 2],
])('what is played on %s nulls against the render', async (layout, channels) => {
  const whole = await heard(EVERYTHING, layout);
  const played = playedLive(EVERYTHING, layout, channels).hear(3.2);
  const begins = (all) =>
    Math.min(...all.map((channel) => channel.findIndex((x) => Math.abs(x) > 1e-4)).filter((at) => at >= 0));
  const late = begins(played) - begins(whole);
  const stretch = (all, from) => all.map((channel) => channel.subarray(from, from + 2.2 * RATE));
  expect(level(whole, 0.5, 1)).toBeGreaterThan(0.01);
  expect(residue(stretch(played, late), stretch(whole, 0))).toBeLessThan(2e-5);
});

test('a lane replaces the stored gain, and runs straight', async () => {
  const clips = [{ sound: 'tone.wav' }];
  const [plain, drawn] = [
    await heard({ clips }),
    await heard({ clips, tracks: [{ gain: 9, lanes: { gain: lane([0.5, 1], [1.5, 0.1]) } }] }),
  ];
  const gains = [0.25, 1, 1.75].map(
    (time) => level(drawn, time - 0.01, time + 0.01) / level(plain, time - 0.01, time + 0.01),
  );
  expect(gains).toEqual([1, 0.55, 0.1].map((gain) => expect.closeTo(gain, 3)));
});

test.each([
  [{ type: 'peak', frequency: 200, gain: 2, q: 1 }, 6.02],
  [{ type: 'lowshelf', frequency: 200, gain: 4, q: 0.707 }, 6.02],
  [{ type: 'highshelf', frequency: 20, gain: 0.25, q: 0.707 }, -12.04],
  [{ type: 'lowpass', frequency: 200, gain: 1, q: 0.707 }, -3.01],
  [{ type: 'highpass', frequency: 2000, gain: 1, q: 0.707 }, -40.1],
])('the band %j changes 200 Hz by %d dB, as its curve shows', async (band, change) => {
  const clips = [{ sound: 'tone.wav' }];
  const [plain, equalised] = [await heard({ clips }), await heard({ clips, tracks: [{ eq: [band] }] })];
  expect(decibels(level(equalised, 1, 1.5) / level(plain, 1, 1.5))).toBeCloseTo(change, 1);
  expect(decibels(eqResponse([band], 200, RATE))).toBeCloseTo(change, 1);
});

test('bands that leap between the ends of every range stay bounded, at the lowest sample rate too', async () => {
  const leaping = (period, ...values) =>
    Array.from({ length: 150 }, (_, i) => ({ time: i * period, value: values[i % values.length] }));
  const lanes = {
    'eq/1/frequency': leaping(0.007, 10, 24000),
    'eq/1/q': leaping(0.011, 40, 0.1),
    'eq/1/gain': leaping(0.013, 16, 0.01),
    'eq/1/type': leaping(0.017, 'peak', 'lowpass', 'highshelf', 'highpass', 'lowshelf'),
  };
  for (const sampleRate of [8000, RATE]) {
    const channels = await heard({ clips: [{ sound: 'hiss.wav' }], tracks: [{ eq: [{}], lanes }] }, 'stereo', {
      sampleRate,
      to: 1.2,
    });
    expect(peakOf(channels[0])).toBeLessThan(16);
  }
});

test('a step in a lane makes no click, and nor does a fader or a band that is moved while it plays', async () => {
  const clips = [{ sound: 'tone.wav', fadeIn: 0.1, fadeOut: 0.1 }];
  const steps = { gain: lane([0.5, 1], [0.5, 0]), muted: lane([0, false], [0.3013, true], [0.4, false]) };
  expect(sharpestBend(await heard({ clips, tracks: [{ lanes: steps }] }))).toBeLessThan(5e-4);

  const live = playedLive({ clips, tracks: [{ gain: 0.9 }] });
  const stretches = [live.hear(0.8)];
  for (const track of [{ gain: 0.1 }, { gain: 1, eq: [{ frequency: 200, gain: 2 }] }, { gain: 0.5 }]) {
    live.obey({ kind: 'remix', player: 'piece', mix: { tracks: [track] } });
    stretches.push(live.hear(0.2));
  }
  const levels = stretches.map((stretch) =>
    level(
      stretch.map((channel) => channel.subarray(-2400)),
      0,
      0.05,
    ),
  );
  expect(levels.map((each) => (0.9 * each) / levels[0])).toEqual(
    [0.9, 0.1, 2, 0.5].map((gain) => expect.closeTo(gain, 2)),
  );
  expect(sharpestBend(joined(...stretches))).toBeLessThan(5e-4);
});

test("a track's rotation turns what is sounding, and is not wrapped", async () => {
  const turning = await heard({
    clips: [{ sound: 'tone.wav', azimuth: 10, rotate: 20 }],
    tracks: [{ mirror: true, lanes: { rotate: lane([0, 0], [2, 720]) } }],
  });
  expect([0.25, 0.75, 1.25].map((time) => azimuthOf(turning, time - 0.005, time + 0.005))).toEqual(
    [60, -120, 60].map((x) => expect.closeTo(x, 0)),
  );
});

test("a track's transposition is inside its clips' cuts", async () => {
  const [left] = await heard(
    { clips: [{ sound: 'tone.wav', transpose: -5, duration: 1 }], tracks: [{ transpose: -7 }] },
    'stereo',
  );
  expect(left.length).toBe(RATE);
  expect(left.filter((x, i) => x > 0 && left[i - 1] <= 0).length).toBe(99);
});

test('the compressor keeps to its ratio, and alike on every layout', async () => {
  const clips = [{ sound: 'tone.wav', azimuth: 40 }];
  const input = decibels(level(await heard({ clips }), 1, 1.5));
  for (const layout of ['ring-8', 'ambix']) {
    const master = { compressor: { threshold: 0.01, ratio: 4, knee: 0 } };
    const change = decibels(
      level(await heard({ clips, master }, layout), 1, 1.5) / level(await heard({ clips }, layout), 1, 1.5),
    );
    expect(Math.abs(change + 0.75 * (input + 40))).toBeLessThan(0.3);
  }
});

test('with air a far sound is duller and wetter, and without it only softer', async () => {
  async function measured(air, distance) {
    const channels = await heard({
      rooms: [{ name: 'a', decay: 0.5 }],
      tracks: [{ room: 'a', air }],
      clips: [{ sound: 'hiss.wav', distance }],
    });
    const [direct] = await heard({ tracks: [{ air }], clips: [{ sound: 'hiss.wav', distance }] });
    return {
      wet: decibels(rmsOf(channels[7]) / rmsOf(direct)),
      bright: rmsOf(direct.map((x, i) => x - (direct[i - 1] ?? 0))) / rmsOf(direct),
    };
  }
  const [near, far, farInAir] = [await measured(true, 1), await measured(false, 40), await measured(true, 40)];
  expect([far.wet, far.bright]).toEqual([near.wet, near.bright].map((x) => expect.closeTo(x, 2)));
  expect(farInAir.wet - near.wet).toBeGreaterThan(30);
  expect(farInAir.bright).toBeLessThan(0.8 * near.bright);
});

test("a wall's reflection comes from its mirror image, later by its longer way", async () => {
  const rooms = [{ name: 'a', tail: 0, decay: 30, reflections: { width: 10, depth: 40, height: 100, order: 1 } }];
  const channels = await heard({
    rooms,
    tracks: [{ room: 'a', send: 1 }],
    clips: [{ sound: 'click.wav', azimuth: 90, distance: 2 }],
  });
  const direct = level(channels, 0, 0.002);
  for (const [way, azimuth] of [
    [8, 90],
    [12, -90],
    [Math.hypot(2, 40), undefined],
  ]) {
    const time = (way - 2) / 340;
    const walls = azimuth === undefined ? Math.SQRT2 : 1;
    expect(level(channels, time, time + 0.002) / direct / walls).toBeCloseTo(2 / way, 2);
    expect(level(channels, time - 0.002, time - 0.0005)).toBeLessThan(1e-5);
    if (azimuth) expect(azimuthOf(channels, time, time + 0.002)).toBeCloseTo(azimuth, 0);
  }
});

test('a loop goes round without a seam, even where its sound is not a whole number of cycles', async () => {
  writeSound(
    'odd.wav',
    tone(200, 14_531).map((x) => x / 4),
  );
  const [left] = await heard(
    { clips: [{ sound: 'odd.wav', loop: true, reverse: true, duration: 2, azimuth: -30 }] },
    'stereo',
  );
  const levels = Array.from({ length: 180 }, (_, i) => decibels(rmsOf(between(left, 0.1 + i / 100, 0.11 + i / 100))));
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.1);
  expect(sharpestBend([between(left, 0.1, 1.9)])).toBeLessThan(5e-4);
});

test.each([0.3, 0.995, 1.2, 1.9])(
  'a clip that is split at %d s, in a fade or not, sounds as the whole did',
  async (time) => {
    const fades = { fadeIn: 1, fadeOut: 0.6, fadeOutShape: 'equal-power', gain: 0.7 };
    const whole = await heard({ clips: [{ sound: 'tone.wav', ...fades }] }, 'stereo');
    const { piece, ids } = splitClips(loadInput(join(folder, 'mix.spindrift')), ['clip-1'], time, () => 2);
    savePiece(join(folder, 'split.spindrift'), piece);
    expect(ids).toHaveLength(1);
    expect(residue((await rendered('split.spindrift', 'stereo')).channels, whole)).toBeLessThan(1e-4);
  },
);

test('an event list carries the faders, the turning, the air, the reflections and the room', async () => {
  const lanes = { gain: lane([0.2, 1], [0.8, 0.2]), rotate: lane([0, 0], [1, 100]) };
  const rooms = [{ name: 'a', decay: 0.5, tail: 0, reflections: { order: 1 } }];
  const clips = [{ sound: 'tone.wav', distance: 4, duration: 1 }];
  const mixed = await heard({ rooms, master: { gain: 2 }, tracks: [{ room: 'a', air: true, lanes }], clips });
  succeed('events', 'mix.spindrift', '-o', 'mix.csv');
  const { channels } = await rendered('mix.csv', 'ring-8');
  expect(
    residue(
      channels.map((channel) => between(channel, 0, 1)),
      mixed.map((channel) => between(channel, 0, 1)),
    ),
  ).toBeLessThan(5e-4);
});
