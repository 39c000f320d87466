import { spawnSync } from 'node:child_process';
import { readFileSync, writeSync, openSync, closeSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../../../core/base/random/random';
import { atOnce, orderInSteps } from '../../../core/base/steps';
import { soundEvent } from '../../../core/events/sound-event';
import { contentEvents } from '../../../core/piece/clip-content';
import { eventsOf } from '../../../core/events/event-stream';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import { TAKEN } from '../../../main/engine/live/panic-line';
import { openInputInBackground, savePieceInBackground } from '../../../main/material/pieces/in-background';
import { playableClips, sharePiece, unsharePiece } from '../../../main/material/pieces/shared-piece';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';
import { startLive } from '../engine/live/rig';

const further = [{}, { length: 0.5 }, { channel: 2, filter: { type: 'lowpass', frequency: 900, q: 1 } }];
const events = Array.from({ length: 700 }, (_, at) =>
  soundEvent({ time: at / 8, sound: at % 2 ? 'palette:wood' : 'palette:glass', ...further[at % (at < 300 ? 2 : 3)] }),
);
const piece = pieceOfEvents('Many', events);

test('a piece passes between threads whole, to be edited or to be played', () => {
  const shared = atOnce(sharePiece(piece));
  expect(atOnce(unsharePiece(shared))).toEqual(piece);
  expect([...eventsOf(contentEvents(atOnce(playableClips(shared.clips))[0], undefined))]).toEqual(events);
});

test('a save in the background opens as it was, and one that is called off leaves the file alone', async () => {
  const path = join(folder, 'background.spindrift');
  await savePieceInBackground(path, piece);
  const saved = readFileSync(path, 'utf8');
  const refuse = () => {
    throw new Error('Not now.');
  };
  await expect(savePieceInBackground(path, { ...piece, title: 'Other' }, undefined, refuse)).rejects.toThrow(
    'Not now.',
  );
  expect(readFileSync(path, 'utf8')).toBe(saved);
  expect((await openInputInBackground(path)).piece).toEqual(piece);
});

test.each([0, 1, 2, 777])('%i keys are ordered in steps as a stable sort orders them', (length) => {
  const { uniform } = createRandom(length);
  const keys = Float64Array.from({ length }, () => Math.floor(50 * uniform()));
  expect([...atOnce(orderInSteps(keys))]).toEqual([...keys.keys()].sort((a, b) => keys[a] - keys[b]));
});

test('long work lets other edits by, keeps them, and is shown before its reply', async () => {
  const studio = await startStudio('spiral');
  const [{ id }] = studio.state.piece.clips;
  const set = (address, value) => studio.call('clip.set', { id, address, value });
  const clip = () => studio.state.piece.clips[0];
  await set('lengthIn', 'events');
  await set('events', 30_000);
  expect(clip().content.eventCount).toBe(30_000);

  const freezing = studio.call('timeline.freeze', { ids: [id] });
  await new Promise(setImmediate);
  await studio.call('timeline.place', { changes: [{ id, start: 7 }] });
  expect(clip().kind).toBe('generator');
  await freezing;
  expect(clip()).toMatchObject({ kind: 'events', start: 7, content: { eventCount: 30_000 } });

  await studio.call('edit.undo', {});
  const overtaken = expect(studio.call('timeline.freeze', { ids: [id] })).rejects.toThrow(/in the meantime/);
  await new Promise(setImmediate);
  await Promise.all([studio.call('timeline.reseed', { ids: [id], seed: 9 }), overtaken]);
  expect(clip()).toMatchObject({ kind: 'generator', seed: 9 });
});

const withPipes = process.platform === 'win32' ? test.skip : test;

withPipes("MIDI and OSC panics reach the mixer while the studio's thread is held, and it plays again", async () => {
  const studio = await startStudio('spiral');
  const pipe = join(folder, 'panic-pipe');
  spawnSync('mkfifo', [pipe]);
  await studio.call('sound.choose', { device: 'none' });
  await studio.call('control.midi', { port: pipe });
  await studio.call('control.osc', { on: true, port: 0 });
  const keyboard = openSync(pipe, 'w');
  const osc = `const s = dgram.createSocket('udp4');
    s.send('/panic\\0\\0,\\0\\0\\0', ${studio.state.osc.port}, '127.0.0.1', () => s.close());`;
  const ways = [() => writeSync(keyboard, Uint8Array.of(0xb0, 120, 0)), () => spawnSync(process.execPath, ['-e', osc])];
  const { counts } = studio.panicLine;
  for (const [before, panic] of ways.entries()) {
    await studio.call('transport.play', { from: 0 });
    studio.messages.length = 0;
    await eventually(() => expect(studio.signals('meters').some((peaks) => peaks.some(Boolean))).toBe(true));
    panic();
    for (let tries = 0; tries < 1000 && counts[TAKEN] === BigInt(before); tries++)
      Atomics.wait(counts, TAKEN, BigInt(before), 10);
    expect([Number(counts[TAKEN]), studio.state.transport.playing]).toEqual([before + 1, true]);
    await eventually(() => expect(studio.state.transport.playing).toBe(false));
  }
  closeSync(keyboard);
});

test('a flood of panics does not hold up what is played after it', () => {
  const live = startLive({});
  for (let count = 0; count < 500; count++) {
    live.obey({ kind: 'panic' });
    live.obey({ kind: 'stop', player: 'piece' });
  }
  live.obey({ kind: 'burst', channel: 1, gain: 1 });
  expect(live.hear(0.05)[0].some(Boolean)).toBe(true);
});
