import { descriptorScale, SPACINGS } from '../../../../core/sounds/corpus/descriptor-scale';

const corpus = (...values: number[]) => ({
  entries: values.map((value) => ({ descriptors: { pitch: value, clarity: value } })),
});
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test('by value, pitch is spaced in octaves and clarity evenly', () => {
  expect([...descriptorScale(corpus(100, 1600, 200), 'pitch', 'value').places]).toEqual(close([0, 1, 0.25]));
  expect([...descriptorScale(corpus(0.2, 0.3, 0.6), 'clarity', 'value').places]).toEqual(close([0, 0.25, 1]));
});

test('by rank, sounds are evenly spaced, and equal ones share a place', () => {
  const { places } = descriptorScale(corpus(9000, 100, 101, 101, 102), 'pitch', 'rank');
  expect([...places]).toEqual([1, 0, 0.375, 0.375, 0.75]);
});

test.each(SPACINGS)(
  'by %s, places and values go back and forth, and a corpus of like sounds has a middle',
  (spacing) => {
    const scale = descriptorScale(corpus(100, 130, 700, 4000), 'pitch', spacing);
    for (const place of [0, 0.1, 0.5, 0.9, 1]) expect(scale.placeOf(scale.valueAt(place))).toBeCloseTo(place, 9);
    expect([scale.placeOf(1), scale.placeOf(1e5)]).toEqual([0, 1]);
    const alike = descriptorScale(corpus(440, 440), 'pitch', spacing);
    expect([...alike.places, alike.valueAt(0.3)]).toEqual(close([0.5, 0.5, 440]));
  },
);
