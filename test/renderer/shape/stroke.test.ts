import { createEnvelope } from '../../../core/generators/kits/locus/curves';
import { drawableHeights, withLine } from '../../../renderer/shape/curves/stroke';

const plain = { curve: 'sine', invert: false, reverse: false, repeat: 1 };
const ways = [false, true].flatMap((invert) =>
  [false, true].flatMap((reverse) => [1, 2, 2.5].map((repeat) => ({ ...plain, invert, reverse, repeat }))),
);

test.each(ways)('a line is seen where it was drawn, and the rest stays, with %j', (settings) => {
  const curve = withLine(drawableHeights(settings), settings, { x: 0.7, height: 0.9 }, { x: 0.55, height: 0.3 });
  const envelope = createEnvelope({ ...settings, curve });
  for (const x of [0.57, 0.6, 0.68]) expect(envelope(x)).toBeCloseTo(0.3 + 4 * (x - 0.55), 1);
  expect(envelope(0.75)).toBeCloseTo(createEnvelope(settings)(0.75), 2);
});

test.each([0, 1])('a line from past the edge at %d covers both ends', (x) => {
  const [from, to] = [x, 1 - x].map((end) => ({ x: 3 * end - 1, height: 0.25 }));
  expect(new Set(withLine(drawableHeights(plain), plain, from, to))).toEqual(new Set([0.25]));
});

test('a drawn curve keeps its corners', () => {
  const envelope = createEnvelope({ ...plain, curve: drawableHeights({ ...plain, curve: [0, 1, 0, 1] }) });
  expect(envelope(1 / 3)).toBeCloseTo(1, 9);
  expect(envelope(2 / 3)).toBeCloseTo(0, 9);
});
