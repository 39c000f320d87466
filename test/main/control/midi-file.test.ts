import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { createRandom } from '../../../core/base/random/random';
import { readMidiFile } from '../../../main/control/midi-file';
import { folder } from '../../rigs/command-line';
import { midiFile } from '../../rigs/controllers';

function read(bytes) {
  writeFileSync(join(folder, 'a.mid'), bytes);
  return readMidiFile(join(folder, 'a.mid'));
}

const times = async (bytes) => (await read(bytes)).map(({ time }) => +time.toFixed(6));
const notes = [
  [500, 0x90, 60, 90],
  [500, 60, 0],
  [500, 0xe3, 0, 64],
];
const tempo = (ticks, microseconds) => [
  ticks,
  0xff,
  0x51,
  3,
  microseconds >> 16,
  (microseconds >> 8) & 255,
  microseconds & 255,
];

test('one track is timed by the tempo map of another', async () => {
  expect(await read(midiFile([[tempo(750, 1_000_000), tempo(500, 250_000)], notes]))).toEqual([
    { time: 0.5, message: { kind: 'note', channel: 1, number: 60, value: 90 } },
    { time: 1.25, message: { kind: 'note', channel: 1, number: 60, value: 0 } },
    { time: 1.875, message: { kind: 'bend', channel: 4, number: 0, value: 8192 } },
  ]);
});

test('timecode knows no tempo, and the tracks of format 2 follow one another', async () => {
  expect(await times(midiFile([[tempo(0, 9), ...notes]], { division: ((256 - 25) << 8) + 20 }))).toEqual([1, 2, 3]);
  expect(await times(midiFile([notes, notes], { format: 2 }))).toEqual([0.5, 1, 1.5, 2, 2.5, 3]);
});

test("another program's chunk, and a RIFF wrapper, are passed over", async () => {
  const file = midiFile([notes]);
  const parts = [
    Buffer.from('RIFF....RMIDdata....'),
    file.subarray(0, 14),
    Buffer.from('XFIH\0\0\0\x02ab'),
    file.subarray(14),
  ];
  expect(await times(Buffer.concat(parts))).toEqual([0.5, 1, 1.5]);
});

test('a file that is cut short or damaged anywhere is read or refused in words', async () => {
  const file = midiFile([[tempo(0, 400_000)], notes]);
  await expect(read('time,file')).rejects.toThrow(/a\.mid: this is not a Standard MIDI File/);
  await expect(readMidiFile(join(folder, 'none.mid'))).rejects.toThrow(/none\.mid: no such file/);
  for (let length = 4; length < file.length; length++)
    await expect(read(file.subarray(0, length))).rejects.toThrow(/cut short/);
  const random = createRandom(1, 'damage');
  for (let trial = 0; trial < 300; trial++) {
    const damaged = Buffer.from(file);
    damaged[trial % file.length] = 256 * random.uniform();
    const outcome = await read(damaged).catch((error) => error);
    expect(outcome instanceof InputError || outcome.every(({ time }) => time >= 0)).toBe(true);
  }
});

test.each([
  ['a system-exclusive message', [0xf0]],
  ['a text', [0xff, 0x01]],
])('%s whose length would lead backwards is refused', async (_, opening) => {
  const length = [0x8f, 0xff, 0xff, 0xff, 0x7a - opening.length];
  await expect(read(midiFile([[[0, ...opening, ...length]]]))).rejects.toThrow(/a length is too large/);
});
