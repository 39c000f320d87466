import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseChanges } from '../../../core/events/editing/rule-spelling';
import { toPosition, toVector } from '../../../core/space/coordinates';
import { loadLayout } from '../../../main/material/layouts/load-layout';
import { suitsFiring } from '../../../core/piece/mappings/default-mappings';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';
import { rendered } from '../engine/offline/rendering';
import { bytesOf, chunk, formatChunk, wav } from '../io/sound-files/make-sounds';

/** One second, with a tone in each channel at its gain. */
function tones(name, gains) {
  const channels = gains.length;
  const samples = Float32Array.from(
    { length: 48000 * channels },
    (_, at) => gains[at % channels] * Math.sin(Math.floor(at / channels) / 20),
  );
  const path = join(folder, name);
  writeFileSync(path, wav(formatChunk({ tag: 3, channels, rate: 48000, bits: 32 }), chunk('data', bytesOf(samples))));
  return path;
}

async function studioWithSound() {
  const studio = await startStudio();
  await studio.call('piece.new', {});
  const [id] = await studio.call('timeline.addSounds', { sounds: [tones('stereo.wav', [0.4, 0.2])], start: 0 });
  const set = (values, owner = { kind: 'clip', clip: id }) =>
    studio.call('mix.set', { changes: Object.entries(values).map(([address, value]) => ({ owner, address, value })) });
  async function heard() {
    await studio.call('piece.save', { path: join(folder, 'heard.spindrift') });
    return (await rendered('heard.spindrift', 'ring-8')).channels;
  }
  return { studio, id, set, heard, clip: () => studio.state.piece.clips[0] };
}

const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
const TRACK = { kind: 'track', track: 0 };

test('an added file keeps its stereo, and its events can be read and edited', async () => {
  const { studio, id, set, clip } = await studioWithSound();
  expect(clip().kind).toBe('sound');
  await set({ azimuth: 90, width: 40 });
  const { revision, rows } = await studio.call('events.overview', { id });
  expect(rows.azimuth).toEqual([70, 110]);
  await set({ rotate: 10 });
  expect(clip().content.revision).toBe(revision);
  const rules = { rules: [{ changes: parseChanges('azimuth += 5') }] };
  await studio.call('events.edit', { id, revision, rules, label: 'move' });
  expect(clip()).toMatchObject({ kind: 'events', rotate: 10 });
  expect((await studio.call('events.overview', { id })).rows.azimuth).toEqual([75, 115]);
});

test('a frozen loop on a path and a transposed track saves, opens and sounds the same', async () => {
  const { studio, id, set, heard, clip } = await studioWithSound();
  await set({ loop: true, reverse: true, transpose: 3, mirror: true });
  await set({ transpose: 5 }, TRACK);
  await studio.call('timeline.place', { changes: [{ id, duration: 2 }] });
  const points = [
    { time: 0, value: 0 },
    { time: 2, value: 400 },
  ];
  await studio.call('mix.draw', { lanes: [{ owner: { kind: 'clip', clip: id }, address: 'azimuth', points }] });
  const before = await heard();
  await studio.call('timeline.freeze', { ids: [id] });
  expect(clip().kind).toBe('events');
  for (const [channel, samples] of (await heard()).entries()) {
    expect(peak(before[channel])).toBeGreaterThan(0.1);
    expect(peak(samples.map((sample, frame) => sample - before[channel][frame]))).toBeLessThan(1e-4);
  }
});

test('a clip’s length follows its own transposition and its track’s', async () => {
  const { studio, id, set, clip } = await studioWithSound();
  await set({ transpose: -12 });
  await set({ transpose: -12 }, TRACK);
  await eventually(() => expect(clip().content.length).toBeCloseTo(4));
  await studio.call('timeline.place', { changes: [{ id, track: 1 }] });
  await eventually(() => expect(clip().content.length).toBeCloseTo(2));
});

test('a trimmed sound keeps its part when it is reversed or transposed, and a loop has an end', async () => {
  const { studio, id, set, clip } = await studioWithSound();
  await studio.call('timeline.place', { changes: [{ id, offset: 0.125, duration: 0.25 }] });
  await set({ reverse: true });
  expect(clip()).toMatchObject({ offset: 0.625, duration: 0.25 });
  await set({ transpose: -12 });
  expect(clip()).toMatchObject({ offset: 1.25, duration: 0.5 });
  await studio.call('timeline.place', { changes: [{ id, offset: 0, duration: null }] });
  await set({ loop: true });
  expect([clip().duration, suitsFiring(clip())]).toEqual([2, false]);
  await studio.call('timeline.place', { changes: [{ id, duration: 9 }] });
  await set({ loop: false });
  expect([clip().duration, suitsFiring(clip())]).toEqual([undefined, true]);
});

test.each([
  ['loudspeaker', [0.5, 0], { speakers: [90, -90].map((azimuth, at) => ({ channel: at + 1, azimuth })) }],
  ['ambisonic', [0.5, -0.5, 0, 0], { ambisonics: 'ambix', order: 1 }],
])('a %s recording from the right is mirrored and rotated to the back', async (_, gains, madeFor) => {
  const clips = [{ files: [tones('old.wav', gains)], madeFor, mirror: true, rotate: -90 }];
  writeFileSync(join(folder, 'old.spindrift'), JSON.stringify({ format: 'spindrift-piece', version: 3, clips }));
  const powers = (await rendered('old.spindrift', 'ring-8')).channels.map((samples) => peak(samples) ** 2);
  const { speakers } = loadLayout('ring-8');
  const pull = (axis) =>
    speakers.reduce((sum, speaker) => sum + powers[speaker.channel - 1] * toVector(speaker)[axis], 0);
  expect(Math.abs(toPosition([pull(0), pull(1), 0]).azimuth)).toBeGreaterThan(178);
});
