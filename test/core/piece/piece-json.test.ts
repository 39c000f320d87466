import { InputError } from '../../../core/base/input-error';
import { defaultSettings } from '../../../core/base/parameters/parameters';
import { checked } from '../../../core/base/stored-document';
import { findGenerator } from '../../../core/generators/registry';
import { parsePiece, pieceLines } from '../../../core/piece/piece-json';
import { pieceSchema } from '../../../core/piece/piece-schema';

const read = (fields) => parsePiece(JSON.stringify({ format: 'spindrift-piece', version: 1, ...fields }));
const spray = (settings) => ({ clips: [{ generator: 'spray', settings }] });
const event = (fields) => ({ clips: [{ events: [{ time: 0, sound: 'a', ...fields }] }] });

test('a hand-written piece is filled in', () => {
  const piece = read({ clips: [{ generator: 'spray' }, { id: 'clip-1', track: 2, events: [] }] });
  expect(piece.tracks).toHaveLength(3);
  expect(piece.clips.map(({ id }) => id)).toEqual(['clip-2', 'clip-1']);
  expect(piece.clips[0]).toMatchObject({ seed: 1, gain: 1, start: 0 });
  expect(piece.clips[0].settings).toEqual(defaultSettings(findGenerator('spray').parameters));
  expect(checked(pieceSchema, piece)).toEqual(piece);
});

test('a saved piece has all its settings, a curve on one line and an event on one line', () => {
  const clips = [...spray({ rate: { position: { curve: [0, 0.5, 1] } } }).clips, ...event({ azimuth: 200 }).clips];
  const piece = read({ title: 'A "title"\n</b>', clips });
  const lines = [...pieceLines(piece)];
  expect(lines.map((line) => line.trim())).toEqual(
    expect.arrayContaining(['"curve": [0, 0.5, 1],', '{"time": 0, "sound": "a", "azimuth": -160}']),
  );
  expect(JSON.parse(lines.join('\n')).clips[0].settings).toEqual(piece.clips[0].settings);
  expect(parsePiece(lines.join('\n'))).toEqual(piece);
});

test.each([
  [
    spray({ rate: { position: { add: 'fast' } } }),
    /^clips\[0\].settings.rate.position.add: expected a number from .* but found "fast"/,
  ],
  [spray({ rate: { postion: {} } }), /settings.rate.postion: there is no such field. Did you mean "position"\?/],
  [spray({ rate: 2 }), /settings.rate: expected a group in { } but found 2/],
  [spray({ rate: { position: { curve: [0, 2] } } }), /curve\[1\]: expected a number from 0 to 1/],
  [spray({ coordinates: 'cartesain' }), /Did you mean "cartesian"/],
  [spray({ delta: { position: { add: 0 } } }), /^clips\[0\].settings: .*delta/i],
  [spray({ constructor: 1 }), /settings.constructor: there is no such field/],
  [{ clips: [{ generater: 'spray' }] }, /clips\[0\].generater: .*Did you mean "generator"/],
  [{ clips: [{ generator: 'spary' }] }, /clips\[0\].generator: .*Did you mean "spray"/],
  [{ clips: [{ generator: 'spray', events: [] }] }, /this has "generator" and "events"/],
  [{ clips: [{}] }, /this has none of them/],
  [{ clips: [null] }, /clips\[0\]: expected a group/],
  [{ clips: [{ events: [], duration: 0 }] }, /duration: expected more than 0 but found 0/],
  [{ clips: [{ events: [], fadein: 1 }] }, /Did you mean "fadeIn"/],
  [{ clips: [{ events: [], muted: 'yes' }] }, /muted: expected true or false but found "yes"/],
  [{ tracks: [{}], clips: [{ events: [], track: 1 }] }, /clips\[0\].track: there is no track 1/],
  [{ clips: Array(2).fill({ id: 'x', events: [] }) }, /clips\[1\].id: another clip/],
  [{}, /^clips: this is missing/],
  [event({ rate: 0 }), /events\[0\].rate: expected a number from 0.001 to 1000 but found 0/],
  [event({ sound: undefined }), /events\[0\].sound: this is missing/],
  [event({ contour: [2, 1].map((time) => ({ time, gain: 1 })) }), /contour: the points are not in order/],
  [{ version: 4, unheardOf: true }, /newer Spindrift \(format version 4/],
  [{ clips: [], loop: { from: 2, to: 1 } }, /^loop: it must end later/],
  [{ clips: [], tour: [{ layout: '../hall.xml' }] }, /^tour\[0\].layout: expected a built-in/],
  [{ version: undefined }, /^version: this is missing/],
])('%j is refused', (fields, message) => {
  expect(() => read(fields)).toThrow(InputError);
  expect(() => read(fields)).toThrow(message);
});
