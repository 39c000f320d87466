import { parseVenueDecoder } from '../../../../core/space/ambisonics/venue-decoder';
import { toVector } from '../../../../core/space/coordinates';
import { loudspeakerRecipe } from '../../../../core/space/loudspeaker-recipe';
import { createSpatialiser } from '../../../../core/space/recipe';
import { difference, layoutOf, power } from '../listening';

const layout = layoutOf([[45], [135], [-135], [-45, 0, { channel: 6 }]]);
const ROUTING = [6, 1, 3, 2];

/** A first-order matrix whose gain is 1 + `weight` × the cosine from each loudspeaker. Columns are W, left, up, front. */
function file(weight: number, fields = {}) {
  const Matrix = ROUTING.map((channel) => {
    const [right, front] = toVector(layout.speakers.find((each) => each.channel === channel));
    return [1, -right * weight, 0, front * weight];
  });
  return JSON.stringify({ Decoder: { ExpectedInputNormalization: 'sn3d', Matrix, Routing: ROUTING, ...fields } });
}

function listen(json: string, hall = layout, order?: number, warn = (_: string) => {}) {
  const options = { method: 'vbap', order, decoder: parseVenueDecoder(json), sampleRate: 48_000 } as const;
  const { panner } = createSpatialiser(loudspeakerRecipe(hall, options, warn));
  return (azimuth: number, elevation = 0, spread = 0) => {
    const gains = new Float32Array(panner.channels);
    panner.pan({ azimuth, elevation, distance: 1, spread }, gains);
    return [...gains];
  };
}

test.each([
  ['SN3D', 1, {}],
  ['N3D', 1 / Math.sqrt(3), { ExpectedInputNormalization: 'N3D' }],
  ['in-phase weights to apply', 3, { Weights: 'inPhase', WeightsAlreadyApplied: false }],
  ['max-rE weights to apply', Math.sqrt(3), { Weights: 'maxrE' }],
  ['weights already applied', 1, { Weights: 'maxrE', WeightsAlreadyApplied: true }],
])('a cardioid decoder stored with %s plays as one, on its routed channels', (_, weight, fields) => {
  const cardioid = [2, 1, 0, 0, 0, 1].map((gain) => gain / Math.sqrt(6));
  expect(difference(listen(file(weight, fields))(45), cardioid)).toBeLessThan(0.005);
});

test("the hall's own loudness is kept, and spread fades to all alike", () => {
  const gainsAt = listen(file(1));
  expect(power(gainsAt(0, 90))).toBeCloseTo(4 / 6, 5);
  expect(difference(gainsAt(0, 90), gainsAt(0, 90, 1e-4))).toBeLessThan(1e-3);
  expect(difference(gainsAt(45, 0, 1), [0.5, 0.5, 0.5, 0, 0, 0.5])).toBeLessThan(1e-6);
});

test('an order too high, and loudspeakers left out, are warned of', () => {
  const warnings = [];
  listen(file(1), { ...layout, speakers: [...layout.speakers, { ...layout.speakers[0], channel: 4 }] }, 3, (text) =>
    warnings.push(text),
  );
  expect(warnings).toEqual([expect.stringMatching(/order 1/), expect.stringMatching(/nothing to channel 4/)]);
});

test.each([
  ['{"LoudspeakerLayout": {}}', /holds no IEM decoder/],
  ['<xml/>', /holds no IEM decoder/],
  [file(1, { ExpectedInputNormalization: 'fuma' }), /ExpectedInputNormalization: expected "n3d" or "sn3d"/],
  [file(1, { Routing: [1, 2] }), /2 channels for 4 rows/],
  [file(1, { Routing: [1, 2, 3, 5] }), /feeds channel 5/],
  [file(1, { Matrix: [[1, 0, 0]], Routing: null }), /rows have 3 numbers/],
  [file(1, { Matrix: [[1, 0, 0, 0], [1]], Routing: null }), /Matrix\[1\]/],
  [file(1, { Matrix: [[0, 0, 0, 0]], Routing: null }), /silent/],
])('refusal %#', (json, message) => expect(() => listen(json)).toThrow(message));
