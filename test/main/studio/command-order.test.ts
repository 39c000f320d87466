import { join } from 'node:path';
import { applyPatches } from '../../../core/protocol/patches';
import { loadInput } from '../../../main/material/pieces/load-input';
import { messageText } from '../../../main/studio/message-text';
import { folder } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';

/** Sends all without waiting for a reply, and gives what a window receives. */
async function sendAtOnce(studio, ...commands) {
  const received = [];
  const connection = studio.connect((message) => received.push(JSON.parse(messageText(message))));
  await Promise.all(commands.map(([command, parameters], id) => connection.receive({ id, command, parameters })));
  return received;
}

test('commands that follow an opening act on the opened piece, and a save waits for a freeze', async () => {
  const studio = await startStudio('spiral');
  const path = join(folder, 'ordered.spindrift');
  const received = await sendAtOnce(
    studio,
    ['piece.open', { path: 'swirls', discard: true }],
    ['piece.describe', { title: 'After' }],
    ['timeline.freeze', { ids: ['clip-1'] }],
    ['piece.save', { path }],
  );
  expect(received.filter(({ kind }) => kind === 'refusal')).toEqual([]);
  expect(loadInput(path)).toMatchObject({
    title: 'After',
    description: loadInput('swirls').description,
    clips: [{ kind: 'events' }],
  });
});

test('a panic waits for no opening, and calls off what was to be played after it', async () => {
  const studio = await startStudio('spiral');
  const received = await sendAtOnce(
    studio,
    ['piece.open', { path: 'swirls' }],
    ['transport.play', {}],
    ['sound.panic', {}],
  );
  expect(received.filter((message) => 'id' in message)).toMatchObject([
    { id: 2 },
    { id: 0 },
    { id: 1, kind: 'refusal' },
  ]);
  expect(studio.state.transport.playing).toBe(false);
});

test("a window's copy of an opened piece is the studio's", async () => {
  const studio = await startStudio('spiral');
  const [{ state }, ...later] = await sendAtOnce(studio, ['piece.open', { path: 'demo' }]);
  const copy = later.reduce((last, { patches = [] }) => applyPatches(last, patches), state);
  expect(copy.piece).toEqual(JSON.parse(JSON.stringify(studio.state.piece)));
});

test('a stop calls off the start that it has passed, and no other', async () => {
  const studio = await startStudio('spiral');
  const playsAfter = async (stop: string) => {
    await sendAtOnce(studio, ['piece.open', { path: 'swirls' }], ['transport.play', {}], [stop, {}]);
    return studio.state.transport.playing;
  };
  expect([await playsAfter('transport.stop'), await playsAfter('audition.stop')]).toEqual([false, true]);
});

test('a sound that is being added does not land in the next piece', async () => {
  const studio = await startStudio('spiral');
  const add = ['timeline.addSounds', { sounds: ['palette:thud'], start: 0 }];
  await sendAtOnce(studio, add, ['piece.new', { discard: true }]);
  expect(studio.state.piece.clips).toEqual([]);
});
