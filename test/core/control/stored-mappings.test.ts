import { addClips } from '../../../core/piece/edits/add-clips';
import { placeClips, removeClips } from '../../../core/piece/edits/place-clips';
import { splitClips } from '../../../core/piece/edits/split-clips';
import { removeTrack } from '../../../core/piece/edits/tracks';
import { parsePiece, pieceLines } from '../../../core/piece/piece-json';
import { mapSounds } from '../../../core/piece/piece-sounds';
import { withSeed } from '../../../core/piece/seeds';
import { parameter, pieceWith } from './played';

const knob = {
  from: { kind: 'cc', number: 1, coding: '14-bit' },
  to: parameter('gain', 'b'),
  range: [0, 0.5],
  takeover: true,
};
const keys = { from: { kind: 'note' }, to: { kind: 'fire', clip: 'b', root: 60 } };
const panic = { from: { kind: 'cc', number: 120 }, to: { kind: 'panic' } };
const piece = pieceWith([knob, keys, panic]);
const text = (written) => [...pieceLines(written)].join('\n');

test('mappings are saved and read back, and a piece without any stays so', () => {
  expect(parsePiece(text(piece)).mappings).toEqual([knob, keys, panic]);
  expect(parsePiece(text(pieceWith([]))).mappings).toEqual([]);
  expect(text(pieceWith())).not.toContain('mappings');
});

test('they outlast edits, and stay with the original of a copy', () => {
  const edited = [
    placeClips(piece, [{ id: 'b', track: 3 }]),
    withSeed(piece, 4),
    mapSounds(piece, () => 'x.wav'),
    addClips(piece, piece.clips, { start: 9 }).piece,
  ];
  for (const { mappings } of edited) expect(mappings).toEqual(piece.mappings);
});

test('they go with their clip, and follow both halves of one that is split', () => {
  expect(removeClips(piece, ['b']).mappings).toEqual([panic]);
  expect(removeTrack(piece, 0).mappings).toEqual([panic]);
  const split = splitClips(piece, ['b'], 1, () => 5);
  expect(split.piece.mappings).toEqual([knob, keys, panic, { ...knob, to: parameter('gain', split.ids[0]) }]);
});

test('those that a clip brings along join the defaults that they leave free', () => {
  const { piece: joined, ids } = addClips(pieceWith(), [piece.clips[1]], { start: 9 }, piece.mappings);
  expect(joined.mappings.map(({ to }) => `${to.kind} ${to.clip}`)).toEqual([
    ...['trigger a', 'parameter a', 'level undefined', 'panic undefined'],
    ...[`parameter ${ids[0]}`, `fire ${ids[0]}`],
  ]);
});

test.each([
  [{ ...knob, from: { kind: 'cc' } }, /mappings\[0\]\.from: a controller needs/],
  [{ ...knob, from: { kind: 'cc', number: 40, coding: '14-bit' } }, /from 0 to 31/],
  [{ ...knob, from: { kind: 'note', channel: 0 } }, /from\.channel/],
  [{ ...knob, to: { kind: 'paramter' } }, /to\.kind.*Did you mean "parameter"/],
  [{ ...knob, range: [1, 2, 3] }, /two numbers/],
])('a faulty one is refused by its place', (mapping, message) => {
  expect(() => pieceWith([mapping])).toThrow(message);
});
