import { crossfades, withCrossfades } from '../../../core/piece/edits/crossfades';
import { placed } from '../../../core/piece/edits/place-clips';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';

const clip = (id, start, fields = {}) => ({ ...PLACEMENT_DEFAULTS, id, start, duration: 10, ...fields });
const lengthOf = ({ duration }) => duration;

function moveB(clips, change) {
  const changes = withCrossfades(clips, [{ id: 'b', ...change }], lengthOf);
  return clips.map((each) => placed(each, changes.find(({ id }) => id === each.id) ?? {}));
}

test('a crossfade comes with an overlap, follows it in its own shape, and goes with it', () => {
  const apart = [clip('a', 0), clip('b', 12)];
  const [a, b] = moveB(apart, { start: 7 });
  expect([a.fadeOut, a.fadeOutShape, b.fadeIn, b.fadeInShape]).toEqual([3, 'equal-power', 3, 'equal-power']);
  expect(moveB([a, { ...b, fadeInShape: 'slow' }], { start: 9 })).toMatchObject([
    { fadeOut: 1 },
    { fadeIn: 1, fadeInShape: 'slow' },
  ]);
  expect(moveB([a, b], { start: 12 })).toEqual(apart);
});

test('layers, other tracks and fades set by hand are left alone', () => {
  expect(moveB([clip('a', 0), clip('b', 12, { duration: 2 })], { start: 4 })).toMatchObject([
    { fadeOut: 0 },
    { fadeIn: 0 },
  ]);
  expect(moveB([clip('a', 0), clip('b', 12)], { start: 7, track: 1 })).toMatchObject([{ fadeOut: 0 }, { fadeIn: 0 }]);
  const overlapping = moveB([clip('a', 0, { fadeOut: 1 }), clip('b', 12)], { start: 7 });
  expect(overlapping).toMatchObject([{ fadeOut: 1 }, { fadeIn: 3 }]);
  expect(crossfades(overlapping, lengthOf)).toMatchObject([{ fadeOut: 3 }, { fadeIn: 3 }]);
});

test('the fade of a split loses its shape with its length', () => {
  expect(placed(clip('a', 0, { fadeIn: 0.01, fadeInShape: 'splice' }), { fadeIn: 2 })).toEqual(
    clip('a', 0, { fadeIn: 2 }),
  );
});
