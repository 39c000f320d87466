import { InputError } from '../../../core/base/input-error';
import { channelCount, parseLayout, serialiseLayout, speaker } from '../../../core/space/layout';
import { layoutOf } from './listening';

const map = (...speakers: unknown[]) => JSON.stringify({ speakers });

test('a map keeps every field, and its text stays text', () => {
  const layout = layoutOf(
    [
      [-30.125, 5, { label: 'a "left", \\ é\n', trim: 0.5, distance: 3.2 }],
      [30, 0, { muted: true, channel: 9 }],
      [0, 0, { sub: true, channel: 12 }],
      [0, -90, { imaginary: true, channel: 0 }],
    ],
    'The "Hall"',
  );
  expect(JSON.parse(serialiseLayout(layout))).toMatchObject({ format: 'spindrift-layout', version: 1 });
  expect(parseLayout(serialiseLayout(layout))).toEqual(layout);
  expect(channelCount(layout)).toBe(12);
});

test('a map written by hand needs only channels and azimuths', () => {
  const speakers = [speaker({ channel: 2, azimuth: -90 })];
  expect(parseLayout(map({ channel: 2, azimuth: 270 }), 'hall')).toEqual({ name: 'hall', description: '', speakers });
  expect(parseLayout('[{"channel": 2, "azimuth": -90}]').speakers).toEqual(speakers);
});

test('a subwoofer needs no direction, a pole no azimuth, and an imaginary loudspeaker no channel', () => {
  const sub = { channel: 2, azimuth: null, elevation: null, sub: true };
  const layout = parseLayout(map({ channel: 1, elevation: 90 }, sub, { channel: 999, azimuth: 0, imaginary: true }));
  expect(layout.speakers.map(({ channel }) => channel)).toEqual([1, 2, 0]);
});

test.each([
  ['', /empty/],
  ['{"speakers": [', /not valid JSON/],
  ['null', /not a loudspeaker map/],
  ['{"LoudspeakerLayout": {}}', /not a loudspeaker map/],
  ['{"format": "spindrift-piece", "version": 1}', /format: .*spindrift-layout/],
  ['{"format": "spindrift-layout", "version": 2, "speakers": []}', /newer Spindrift/],
  ['{"speakers": 8}', /speakers: expected a list/],
  [map(), /no loudspeakers/],
  [map({ channel: 1, sub: true }, { azimuth: 0, imaginary: true }), /no loudspeakers/],
  [map(30), /speakers\[0\]/],
  [map({ azimuth: 0 }), /speakers\[0\].*"channel"/],
  [map({ channel: 1 }), /speakers\[0\].*"azimuth"/],
  ...[0, 257, 1.5, '1'].map((channel) => [map({ channel, azimuth: 0 }), /speakers\[0\]\.channel.*256/]),
  [map({ channel: 1, azimuth: 0, elevation: 91 }), /speakers\[0\]\.elevation/],
  [map({ channel: 1, azimuth: 0, elevaton: 30 }), /elevaton.*"elevation"/],
  [map({ channel: 1, azimuth: 0, trim: -3 }), /trim/],
  ['[{"channel": 1, "azimuth": 1e999}]', /azimuth/],
  [map(...new Array(513).fill({ channel: 1, azimuth: 0 })), /at most 512/],
] as [string, RegExp][])('bad map %# is refused', (text, message) => {
  expect(() => parseLayout(text)).toThrow(InputError);
  expect(() => parseLayout(text)).toThrow(message);
});
