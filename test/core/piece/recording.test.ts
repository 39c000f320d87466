import fc from 'fast-check';
import { derivationOf, derivedSound, originals } from '../../../core/events/derived-sound';
import { freezeClip } from '../../../core/piece/clip-content';
import { parsePiece, pieceLines } from '../../../core/piece/piece-json';
import { mapSounds, pieceFiles, pieceSounds, withSound } from '../../../core/piece/piece-sounds';
import { componentsOf, formatOf } from '../../../core/piece/recording/ambisonic-formats';
import { recordingEvents } from '../../../core/piece/recording/recording-events';
import { virtualLoudspeakers } from '../../../core/piece/recording/virtual-loudspeakers';
import { writeHarmonics } from '../../../core/space/ambisonics/harmonics';
import { pointAt } from '../../../core/space/coordinates';
import { channelCount, parseLayout } from '../../../core/space/layout';
import { loudspeakerRecipe } from '../../../core/space/loudspeaker-recipe';
import { createSpatialiser, layoutRecipe, readyToPlay } from '../../../core/space/recipe';
import { builtInLayouts } from '../../../main/material/layouts/load-layout';
import { pieceOf, played, sounds } from './clips';

const pair = {
  name: 'pair',
  speakers: [
    { channel: 1, azimuth: -30 },
    { channel: 2, azimuth: 30, trim: 0.5 },
  ],
};
const piece = pieceOf([
  { files: ['l', 'r'], madeFor: pair, offset: 0.5, fadeOut: 1 },
  { files: ['field'], madeFor: { ambisonics: 'fuma', order: 1 } },
]);
const doubled = parseLayout(
  JSON.stringify(
    [
      [1, -40],
      [1, -100],
      [2, 40],
      [5, 180],
    ].map(([channel, azimuth]) => ({ channel, azimuth })),
  ),
);

test.each([...builtInLayouts(), doubled])('on $name, each channel goes back to itself alone', (layout) => {
  const { panner } = createSpatialiser(loudspeakerRecipe(layout, { method: 'vbap', sampleRate: 48_000 }, () => {}));
  const gains = new Float32Array(channelCount(layout));
  const sums = new Map();
  for (const { channel, azimuth, elevation, gain, ...wish } of recordingEvents({ files: ['a'], madeFor: layout })) {
    if (!panner.feed?.(azimuth, elevation, wish, gains)) panner.pan(pointAt(azimuth, elevation), gains);
    expect(gains.filter((value) => value !== 0)).toHaveLength(1);
    sums.set(channel, (sums.get(channel) ?? 0) + gain * gains[channel - 1]);
  }
  expect(sums).toEqual(
    new Map(layout.speakers.filter(({ imaginary }) => !imaginary).map(({ channel }) => [channel, 1])),
  );
});

test("FuMa's published panning equations come out as AmbiX's harmonics", () => {
  const [a, e] = [0.7, 0.4];
  const { sin, cos, sqrt } = Math;
  const [s, c] = [sin(e), cos(e)];
  const fuma = [
    ...[sqrt(0.5), cos(a) * c, sin(a) * c, s, 1.5 * s * s - 0.5, cos(a) * sin(2 * e), sin(a) * sin(2 * e)],
    ...[cos(2 * a) * c * c, sin(2 * a) * c * c, (s * (5 * s * s - 3)) / 2],
    ...[cos(a), sin(a)].map((turn) => sqrt(135 / 256) * turn * c * (5 * s * s - 1)),
    ...[cos(2 * a), sin(2 * a)].map((turn) => sqrt(27 / 4) * turn * s * c * c),
    ...[cos(3 * a) * c ** 3, sin(3 * a) * c ** 3],
  ];
  const ambix = new Float64Array(16);
  writeHarmonics(3, (-a * 180) / Math.PI, (e * 180) / Math.PI, ambix);
  componentsOf('fuma', 16).forEach(({ acn, gain }, index) => expect(fuma[index] * gain).toBeCloseTo(ambix[acn], 9));
  expect([3, 4, 5, 6, 7, 8, 9, 11].map((channels) => formatOf('fuma', channels).order)).toEqual([
    1, 1, 2, 2, 3, 3, 2, 3,
  ]);
  expect(componentsOf('n3d', 9)[8].gain).toBeCloseTo(1 / sqrt(5), 9);
});

test('a decoder that is made ahead of playing gives the gains of a render', () => {
  const recipe = layoutRecipe(doubled, 'vbap');
  const [late, ahead] = [recipe, structuredClone(readyToPlay(recipe))].map((each) => {
    const gains = new Float32Array(5);
    createSpatialiser(each).panner.panWave(40, 0, 1, gains);
    return gains;
  });
  expect(ahead).toEqual(late);
  expect(ahead[1]).toBe(Math.max(...ahead));
});

test('the virtual loudspeakers stay where stored events expect them', () => {
  expect([1, 3, 4, 7].map((order) => virtualLoudspeakers(order).length)).toEqual([32, 32, 50, 128]);
  expect(virtualLoudspeakers(1)[9]).toMatchObject({ azimuth: 45, elevation: expect.closeTo(-19.8757, 3) });
});

test('a recording is stored and read back, and freezes to the same events', () => {
  expect(parsePiece([...pieceLines(piece)].join('\n'))).toEqual(piece);
  expect(played({ ...piece, clips: piece.clips.map((clip) => freezeClip(clip, sounds)) })).toEqual(played(piece));
});

test('its files are relinked, inside a derived sound too, but are not material to replace', () => {
  const frozen = { ...piece, clips: piece.clips.map((clip) => freezeClip(clip, sounds)) };
  for (const each of [piece, frozen]) {
    expect(pieceFiles(each)).toEqual(['l', 'r', 'field']);
    expect(pieceSounds(mapSounds(each, (file) => `/${file}`))).toEqual([
      '/l',
      '/r',
      '/field',
      'derived:ambisonic-feeds?from=fuma&order=1|/field',
    ]);
  }
  expect(withSound(piece, 'other')).toEqual(piece);
});

test.each([
  [{ files: [], madeFor: pair }, /files: this may not be empty/],
  [{ files: ['a'] }, /madeFor: this is missing/],
  [{ files: ['a'], madeFor: 'ring-8' }, /madeFor: expected a loudspeaker map/],
  [{ files: ['a'], madeFor: { ambisonics: 'ambi', order: 1 } }, /Did you mean "ambix"/],
  [{ files: ['a'], madeFor: { speakers: [{ channel: 1 }] } }, /madeFor: speakers\[0\]: it needs an "azimuth"/],
  [{ files: ['a', 'b'], madeFor: doubled }, /fewer "files" than the layout has channels/],
])('%j is refused', (clip, message) => expect(() => pieceOf([clip])).toThrow(message));

test("a derived sound's name holds any settings and sources, derived ones too", () => {
  const text = fc.string({ unit: fc.constantFrom('%', '|', '&', '=', '?', '7C', '25', '\n', 'a'), minLength: 1 });
  const property = fc.property(fc.dictionary(text, text), fc.array(text, { minLength: 1 }), (settings, sources) => {
    const inner = derivedSound({ method: 'alloy', settings, sources });
    expect(derivationOf(inner)).toEqual({ method: 'alloy', settings, sources });
    expect(originals(derivedSound({ method: 'b', settings: {}, sources: [inner, 'x'] }))).toEqual([...sources, 'x']);
  });
  fc.assert(property, { seed: 2 });
});
