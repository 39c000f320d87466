/** What an event list and a collected piece keep of a mix. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateEvents } from '../../../../main/hosts/library/generate-events';
import { folder, readChannels, spindrift } from '../../../rigs/command-line';
import { succeed } from '../../../rigs/commands';
import { difference, lane, mixedPiece, noise, savePieceOf, saveSound } from './material';

const sound = saveSound('noise.wav', noise(1, 24_000));
const whole = savePieceOf('whole.spindrift', mixedPiece(sound));

async function heard(input: string) {
  await succeed('render', input, '--layout', 'quad', '--bits', '32f', '-o', 'heard.wav');
  return readChannels('heard.wav');
}

const { rooms, clips } = mixedPiece(sound);
const away = { sound, start: 0.1, lanes: { distance: lane([0, 0.5], [0.5, 6]) } };

test.each([
  ['a room', 1e-4, { rooms: [{ name: 'r', decay: 0.4 }], tracks: [{ room: 'r', gain: 0.5 }], master: { gain: 2 } }],
  ['a box with air', 1e-4, { rooms, tracks: [{ room: 'box', air: true, rotate: 50 }] }],
  [
    'two rooms',
    1e-4,
    { rooms: [{ name: 'r', decay: 0.6, size: 3, tail: 2 }], tracks: [{}, { room: 'r' }], clips: [clips[2]] },
  ],
  [
    'a sound that leaves',
    2e-3,
    { rooms: [{ name: 'r', decay: 0.2 }], tracks: [{ room: 'r', send: 1 }], clips: [away] },
  ],
  [
    'lanes',
    2e-3,
    { tracks: [{ lanes: { gain: lane([0, 0, 2], [1, 1]) } }], master: { lanes: { gain: lane([0, 1], [1, 0]) } } },
  ],
  ['a mute', 0.15, { tracks: [{ lanes: { muted: lane([0, false], [0.2, true], [0.3, false]) } }] }],
])('the list of a piece with %s renders as the piece does, to %d of its peak', async (_, most, fields) => {
  const input = savePieceOf('in.spindrift', { version: 3, clips: [clips[0]], ...fields });
  await succeed('events', input, '-o', 'list.csv');
  const piece = await heard(input);
  expect(difference(await heard('list.csv'), piece)).toBeLessThan(most * difference(piece, []));
});

test('whatever makes a list names what it leaves out', async () => {
  const told = [];
  await generateEvents(whole, { onWarning: (warning) => told.push(warning) });
  expect(told).toEqual([
    expect.stringMatching(/EQ of track 1; the lanes .* "hall"; the master's EQ; the master's compressor; /),
  ]);
  expect(spindrift('events', whole).stderr).toContain(told[0]);
  expect(spindrift('edit', whole, '--where', 'time>0.55', '--delete', '-o', 'edited.csv').stderr).toContain(told[0]);
});

test('a collected piece has the mix, the markers and the sounds of its sound clips', async () => {
  expect(spindrift('collect', whole, '-o', 'tour').status).toBe(0);
  const { markers, clips: stored } = JSON.parse(readFileSync(join(folder, 'tour/whole.spindrift'), 'utf8'));
  expect([markers.length, stored[1].sound]).toEqual([3, 'sounds/noise.wav']);
  expect(difference(await heard('tour/whole.spindrift'), await heard(whole))).toBe(0);
});
