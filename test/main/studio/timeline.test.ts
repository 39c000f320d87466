import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { InputError } from '../../../core/base/input-error';
import { parseChanges } from '../../../core/events/editing/rule-spelling';
import { soundEvent } from '../../../core/events/sound-event';
import { GENERATORS } from '../../../core/generators/registry';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import { shippedPath } from '../../../main/io/files/package-root';
import { checkRoom } from '../../../main/studio/timeline/frozen-room';
import { endTrimmed, faded, louder, moved, startTrimmed } from '../../../renderer/timeline/drags';
import { folder, readChannels, succeed } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

const spray = (fields, settings = {}) => ({
  generator: 'spray',
  settings: { sound: 'palette:wood', seconds: 2, ...settings },
  ...fields,
});
const speakers = [-30, 30].map((azimuth, index) => ({ channel: index + 1, azimuth }));
const EACH_KIND = [
  spray({ id: 'spray', start: 1 }),
  { id: 'frozen', track: 1, events: [0, 0.5].map((time) => ({ time, sound: 'palette:glass', gain: 0.3 })) },
  { id: 'old', track: 2, gain: 0.3, files: ['palette:chime', 'palette:breath'], madeFor: { speakers } },
];

function studioOn(clips) {
  const path = join(folder, 'given.spindrift');
  writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 1, clips }));
  return startStudio(path);
}

const arranged = ({ state: { piece } }) => ({ ...piece, clips: piece.clips.map(({ content, ...clip }) => clip) });
const clipOf = (studio, id) => studio.state.piece.clips.find((clip) => clip.id === id);

async function rendered(studio) {
  await studio.call('piece.save', { path: join(folder, 'heard.spindrift') });
  succeed('render', 'heard.spindrift', '--layout', 'stereo', '--bits', '32f', '--threads', 1, '-o', 'heard.wav');
  return (await readChannels('heard.wav'))[0];
}

test('any run of edits can be saved, opened again, and undone', async () => {
  const studio = await studioOn(EACH_KIND);
  const first = arranged(studio);
  const edge = fc.constantFrom(0, 1e-12, 0.001, 86_399.9999, 86_400);
  const time = fc.oneof(
    edge,
    fc.double({ min: 0, max: 4, noNaN: true }),
    fc.nat(4000).map((ms) => ms / 1000),
  );
  const step = fc.record({
    kind: fc.nat(20),
    picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
    time,
    sign: fc.constantFrom(1, -1),
    track: fc.nat(5),
    name: fc.string({ unit: 'binary' }),
  });
  function commandFor({ kind, picks, time, sign, track, name }) {
    const { clips: all, tracks } = studio.state.piece;
    const clips = [...new Set(picks.flatMap((pick) => all[pick % all.length] ?? []))];
    const ids = clips.map(({ id }) => id);
    const place = (change) => ['timeline.place', { changes: clips.map((clip) => ({ id: clip.id, ...change(clip) })) }];
    return [
      ['timeline.place', { changes: moved(clips, sign * time, sign * track, tracks.length) }],
      place((clip) => startTrimmed(clip, sign * time)),
      place((clip) => endTrimmed(clip, sign * time)),
      place((clip) => faded(clip, track % 2 ? 'fadeIn' : 'fadeOut', sign * time)),
      place((clip) => louder(clip, sign * time)),
      place(() => ({ name, muted: sign > 0, offset: time })),
      place(() => ({ duration: sign > 0 ? time : null })),
      ['timeline.split', { ids, time }],
      ['timeline.split', { ids, time: 1.25 }],
      ['timeline.addClips', { ids: [...ids, '@sketch'], start: time }],
      ['timeline.addSounds', { sounds: ['palette:wood', 'palette:thud'], start: time, track }],
      ['timeline.addPreset', { name: 'whip-crack', start: time }],
      ['timeline.cut', { ids }],
      ['timeline.paste', { start: time }],
      ['timeline.remove', { ids }],
      ['timeline.freeze', { ids }],
      ['timeline.reseed', { ids }],
      ['track.add', {}],
      ['track.change', { track: track % tracks.length, name, solo: sign > 0 }],
      ['track.move', { track: track % tracks.length, to: picks[0] % tracks.length }],
      ['track.remove', { track: track % tracks.length }],
    ][kind];
  }
  const reader = await startStudio('spiral');
  await studio.call('timeline.copy', { ids: ['old', 'spray'] });
  const path = join(folder, 'edited.spindrift');
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), async (steps) => {
      for (const each of steps) await studio.call(...commandFor(each));
      await studio.call('piece.save', { path });
      await reader.call('piece.open', { path });
      expect(JSON.stringify(arranged(reader), sorted)).toBe(JSON.stringify(arranged(studio), sorted));
      while (studio.state.history.undo) await studio.call('edit.undo', {});
      expect(arranged(studio)).toEqual(first);
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('a multichannel file on a track is said to be mixed into one, and a mono file is not', async () => {
  const studio = await studioOn([spray({})]);
  succeed('render', 'given.spindrift', '--layout', 'quad', '--threads', 1, '-o', 'four.wav');
  await studio.call('timeline.addSounds', { sounds: ['palette:wood'], start: 0 });
  await studio.call('timeline.addSounds', { sounds: ['palette:wood', join(folder, 'four.wav')], start: 0 });
  expect(studio.signals('notice')).toEqual([{ level: 'warning', text: expect.stringMatching(/^"four".*older work/) }]);
});

function sorted(_key, value) {
  return value?.constructor?.name === 'Object' ? Object.fromEntries(Object.entries(value).sort()) : value;
}

test('splitting and freezing leave the sound as it was, with no dip at the cut', async () => {
  const studio = await studioOn(EACH_KIND);
  const whole = await rendered(studio);
  const later = await studio.call('timeline.split', { ids: ['spray', 'frozen', 'old'], time: 1.5 });
  expect(await studio.call('timeline.split', { ids: ['spray', ...later], time: 1.5 })).toEqual([]);
  await studio.call('timeline.freeze', { ids: ['spray', ...later] });
  expect(studio.state.piece.clips.map(({ kind }) => kind).join()).toBe(
    'events,events,events,events,recording,recording',
  );
  const parts = await rendered(studio);
  const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  expect(peak(whole.subarray(73_000))).toBeGreaterThan(0.01);
  const difference = whole.map((sample, frame) => sample - (parts[frame] ?? 0));
  const atCut = (_, frame) => frame >= 72_000 && frame < 72_096;
  expect(peak(difference.filter((_, frame) => !atCut(_, frame)))).toBeLessThan(1e-4);
  // The mixer softens the later part's first 2 ms once more, which takes up to 5% from the sum.
  expect(peak(difference.filter(atCut))).toBeLessThan(peak(whole.filter(atCut)) / 20);
});

test.each(['spray', 'frozen', 'old'])('the %s clip is trimmed within its content, and plays out again', async (id) => {
  const studio = await studioOn(EACH_KIND);
  const { start } = clipOf(studio, id);
  const drag = (how, by) => studio.call('timeline.place', { changes: [how(clipOf(studio, id), by)] });
  await drag(startTrimmed, 0.25);
  await drag(endTrimmed, -100);
  expect(clipOf(studio, id)).toMatchObject({ start: start + 0.25, offset: 0.25, duration: 0.001 });
  await drag(startTrimmed, -100);
  expect(clipOf(studio, id)).toMatchObject({ start, offset: 0, duration: 0.251 });
  await drag(endTrimmed, 100);
  expect(clipOf(studio, id).duration).toBeUndefined();
});

test('new clips take the first track that is free there, and an id of their own', async () => {
  const studio = await studioOn(EACH_KIND);
  const added = async (start) =>
    clipOf(studio, (await studio.call('timeline.addClips', { ids: ['@sketch'], start }))[0]);
  expect(await added(1)).toMatchObject({ id: 'clip-1', track: 3 });
  expect(await added(100)).toMatchObject({ id: 'clip-2', track: 0, start: 100 });
  expect(studio.state.piece.tracks).toHaveLength(4);
});

test('a gesture is undone as one, and an edit that changes nothing leaves no step', async () => {
  const studio = await studioOn(EACH_KIND);
  await studio.call('timeline.place', { changes: [{ id: 'spray', start: 1 }] });
  await studio.call('timeline.freeze', { ids: ['frozen', 'old'] });
  expect(studio.state.history.undo).toBeNull();
  for (const gain of [0.9, 0.8]) await studio.call('timeline.place', { changes: [{ id: 'old', gain }], gesture: 'g' });
  expect(studio.state.history.undo).toBe('set the gain of the clip');
  await studio.call('edit.undo', {});
  expect(studio.state.document.unsaved).toBe(false);
});

test('what cannot be done is refused, and leaves the piece alone', async () => {
  const gone = join(folder, 'gone.wav');
  copyFileSync(shippedPath('presets', 'sounds', 'wood.wav'), gone);
  const studio = await studioOn([spray({ id: 'a' }, { sound: gone })]);
  rmSync(gone);
  await studio.call('sounds.refresh', {});
  const refused = (command, parameters, words) => expect(studio.call(command, parameters)).rejects.toThrow(words);
  await refused('timeline.freeze', { ids: ['a'] }, /without its sound.*gone\.wav/);
  await refused('timeline.addSounds', { sounds: ['palette:wood', gone], start: 0 }, 'gone.wav');
  await refused('timeline.remove', { ids: ['a', 'b'] }, 'no clip "b"');
  await refused('timeline.paste', { start: 0 }, 'nothing to paste');
  await refused('timeline.place', { changes: [{ id: 'a', start: -1 }] }, InputError);
  await refused('track.move', { track: 0, to: 1 }, 'no track 2');
  await refused('track.remove', { track: 1 }, 'no track 2');
  expect(studio.state.history.undo).toBeNull();
});

test('a piece cannot grow past what its file can hold, but can shrink', () => {
  const one = pieceOfEvents('', Array(100_000).fill(soundEvent({ time: 0, sound: 'palette:wood' })));
  const copies = (count) => ({ ...one, clips: Array(count).fill(one.clips[0]) });
  expect(() => checkRoom(one, copies(10))).not.toThrow();
  expect(() => checkRoom(one, copies(50))).toThrow('too many frozen events');
  expect(() => checkRoom(copies(51), copies(50))).not.toThrow();
});

test('a clip of every generator is added, trimmed, split, frozen, edited and delivered', async () => {
  const studio = await studioOn([]);
  const { id: sketch } = studio.state.sketch;
  const generators = GENERATORS.map(({ name }) => name);
  for (const generator of generators) {
    await studio.call('clip.setGenerator', { id: sketch, generator });
    const { id } = await studio.call('variation.place', { id: sketch, start: 0 });
    await studio.call('timeline.place', { changes: [{ id, offset: 2, duration: 3, gain: 0.1 }] });
    const [later] = await studio.call('timeline.split', { ids: [id], time: 1 });
    await studio.call('timeline.freeze', { ids: [later] });
    const { revision, rows } = await studio.call('events.overview', { id: later });
    const rules = { rules: [{ changes: parseChanges('elevation = 40') }] };
    await studio.call('events.edit', { id: later, revision, rules, label: 'lift' });
    const edited = await studio.call('events.overview', { id: later });
    expect([generator, ...new Set(edited.rows.elevation)]).toEqual([generator, 40]);
    expect(edited.rows.time).toEqual(rows.time);
    expect([clipOf(studio, id), clipOf(studio, later)]).toMatchObject([{ generator }, { kind: 'events', start: 1 }]);
  }
  await studio.call('render.deliver', { folder: join(folder, 'all'), name: 'all', venues: [{ layout: 'quad' }] });
  await eventually(() => expect(studio.state.rendering.status).not.toBe('running'));
  const channels = await readChannels(join('all', 'quad', 'all.wav'));
  expect(channels.map((samples) => samples.some(Boolean))).toEqual([true, true, true, true]);
});
