import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LiveEngine } from '../../../../main/engine/live/live-engine';
import { LiveSet } from '../../../../main/engine/live/live-set';
import { loadInput } from '../../../../main/material/pieces/load-input';
import { openSet } from '../../../../main/material/pieces/open-set';
import { loadSet } from '../../../../main/material/pieces/set-file';
import { eventually } from '../../../rigs/eventually';
import { bed, writeSet } from '../../../rigs/sets';
import { recipeOf } from './rig';

jest.setTimeout(120_000);

let engine;
beforeAll(async () => {
  const format = { sampleRate: 48000, channels: 8, blockFrames: 256 };
  engine = await LiveEngine.start({ format, recipe: recipeOf('ring-8') });
});
afterAll(() => engine.close());

async function perform(cues, { recorded = false, ...fields } = {}) {
  const { place, path } = writeSet(cues, fields);
  const take = recorded ? join(place, 'take') : undefined;
  const live = await LiveSet.begin(engine, { ...(await openSet(loadSet(path), () => {})), take });
  const [started, faults] = [[], []];
  live.on('start', ({ index }) => started.push(index)).on('fault', (message) => faults.push(message));
  async function until(holds) {
    while (!holds()) await once(live, 'change');
  }
  return { live, place, started, faults, until, press: (kind, more = {}) => live.act({ kind, ...more }) };
}

test('cues follow on at an end and after a time, and their take is a set that plays them as they came', async () => {
  const cues = [
    { piece: 'short' },
    { piece: 'long', from: 'II', level: 0.5, follow: 'end' },
    { piece: 'short', follow: 0.2 },
  ];
  const { live, place, started, faults, until, press } = await perform([...cues, { piece: 'long' }], {
    recorded: true,
  });
  expect([live.ready, started]).toEqual([true, []]);
  press('go');
  await until(() => live.playing?.index === 2 && live.playing.step === 'played' && live.ready);
  const take = await live.end();
  expect([started, live.standby, faults]).toEqual([[0, 1, 2], 3, []]);
  const files = [1, 2, 3].flatMap((n) => [`cue-${n}.gestures.spindrift`, `cue-${n}.spindrift`]);
  expect(readdirSync(join(place, 'take'))).toEqual(files);
  const taken = loadSet(take.path).cues;
  expect(taken).toMatchObject([{ name: 'short' }, { name: 'long', level: 0.5, overlap: true }, { overlap: true }]);
  expect(taken[1].follow).toBeGreaterThanOrEqual(0.1);
  expect(taken.map(({ piece }) => loadInput(piece).clips.length)).toEqual([1, 1, 1]);
});

test('a panic or a stop calls off a wait, and a second GO cuts it short', async () => {
  const { live, started, until, press } = await perform([
    { piece: 'long', wait: 600 },
    { piece: 'long', follow: 600 },
  ]);
  for (const kind of ['panic', 'stop']) {
    press('go');
    expect([live.fired.index, live.standby]).toEqual([0, 1]);
    press(kind);
    expect([live.fired, live.standby, started]).toEqual([undefined, 0, []]);
  }
  press('go');
  press('go');
  await until(() => live.playing?.step === 'begun');
  press('panic');
  expect([live.playing, live.standby]).toEqual([undefined, 1]);
  press('go');
  await until(() => live.playing?.step === 'begun');
  expect(started).toEqual([0, 1]);
  expect(() => press('go')).toThrow(/No cue stands by/);
  expect(() => press('standby', { cue: 3 })).toThrow('There is no cue 3. Choose from 1 to 2.');
  press('previous-cue');
  expect(live.standby).toBe(1);
  expect(await live.end()).toBeUndefined();
});

test('actions and mappings are those of the cue that plays, and the pedal is GO unless that cue uses it', async () => {
  const mappings = [{ from: { kind: 'cc', number: 64 }, to: { kind: 'fire', clip: 'other' } }];
  const pieces = { other: bed(600, {}, { id: 'other' }) };
  const { live, until, press } = await perform([{ piece: 'long' }, { piece: 'other', mappings }], { pieces });
  const pedal = () => live.played.mappings.filter(({ from }) => from.number === 64).map(({ to }) => to.kind);
  const fire = (clip) => () => press('fire', { clip, gain: 1, rate: 1 });
  press('go');
  expect(pedal()).toEqual(['go']);
  expect(fire('other')).toThrow(/no clip "other"/);
  press('go');
  await until(() => live.playing.index === 1);
  expect(pedal()).toEqual(['fire']);
  expect(fire('bed')).toThrow(/no clip "bed"/);
  expect(fire('other')).not.toThrow();
  press('stop');
  expect(pedal()).toEqual(['go']);
  await live.end();
});

test('a cue whose take cannot be written is played all the same', async () => {
  const { live, place, faults, until, press } = await perform(Array(3).fill({ piece: 'long' }), { recorded: true });
  mkdirSync(join(place, 'take', 'cue-3.spindrift'));
  press('standby', { cue: 3 });
  press('go');
  await until(() => live.playing?.step === 'begun');
  expect(faults).toEqual([expect.stringMatching(/^cue 3 \("long"\): .*this is a folder/)]);
  await live.end();
});

test('a cue recalls a snapshot of the piece that plays, and the piece after it is loaded meanwhile', async () => {
  const owner = { kind: 'track', track: 0 };
  const pieces = {
    kept: bed(600, { snapshots: [{ name: 'Far', values: [{ owner, address: 'gain', value: 0.25 }] }] }),
  };
  await expect(perform([{ piece: 'kept' }, { snapshot: 'Near' }], { pieces })).rejects.toThrow(/cue 2.*Choose "Far"/);
  await expect(perform([{ snapshot: 'Far' }])).rejects.toThrow(/no cue before it/);
  const cues = [{ piece: 'kept' }, { snapshot: 'Far', morph: 0 }, { piece: 'short' }];
  const { live, started, faults, press } = await perform(cues, { pieces });
  press('go');
  press('go');
  await eventually(() => expect(live.playing.live.value(owner, 'gain')).toBe(0.25));
  expect([started, live.standby, faults]).toEqual([[0], 2, []]);
  press('stop');
  press('previous-cue');
  press('go');
  expect(faults).toEqual(['The snapshot "Far" was not recalled: no piece is playing.']);
  await live.end();
});
