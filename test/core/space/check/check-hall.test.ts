import { listed } from '../../../../core/space/channel-words';
import { checkHall } from '../../../../core/space/check/check-hall';
import { distanceSlips } from '../../../../core/space/check/distances';
import { doubles, holes } from '../../../../core/space/check/gaps';
import { gridIndex } from '../../../../core/space/check/map-grid';
import { slips } from '../../../../core/space/check/slips';
import { builtInLayouts, loadLayout } from '../../../../main/material/layouts/load-layout';
import { oddLayouts } from '../awkward-layouts';
import { layoutOf, ring, type Placing } from '../listening';

const at = (azimuth: number, elevation = 0) => gridIndex({ azimuth, elevation });

test("a quad's maps are what geometry says", () => {
  const { covered, methods } = checkHall(layoutOf(ring(4)));
  const { error, width, loudness } = methods[0].maps;
  expect([covered[at(30)], covered[at(30, 6)]]).toEqual([true, false]);
  expect(width[at(45)]).toBeCloseTo(90, 3);
  expect(error[at(30)]).toBeCloseTo(30 - (Math.atan(1 / 3) * 180) / Math.PI, 3);
  expect(error[at(90, 30)]).toBeCloseTo(30, 3);
  expect(loudness[at(-60)]).toBeCloseTo(0, 3);
});

test('loudness shows distance, mutes and shared channels, and aligning evens the distance', () => {
  const layout = layoutOf([
    [0, 0, { distance: 2 }],
    ...[72, 144, -144, -72].map((azimuth, index): Placing => [
      azimuth,
      0,
      { distance: 4, muted: index === 0, channel: index === 3 ? 4 : index + 2 },
    ]),
  ]);
  const loudness = (align: boolean) =>
    [0, 72, 144, -72].map(
      (azimuth) => Math.round(checkHall(layout, { align }).methods[0].maps.loudness[at(azimuth)]) + 0,
    );
  expect(loudness(false)).toEqual([6, -60, 0, 3]);
  expect(loudness(true)[0]).toBe(0);
});

test.each([
  ['dome-24', 'hoa', /order 4/],
  ['stereo', 'vbap', /do not surround/],
  ['5.1', 'vbap', /too few or too uneven.*crossover feeds channel 4.*flat/],
])('%s is advised to use %s', (name, method, notes) => {
  const { advice } = checkHall(loadLayout(name));
  expect([advice.method, advice.notes.join(' ')]).toEqual([method, expect.stringMatching(notes)]);
});

test.each(oddLayouts.filter(({ speakers }) => speakers.length < 7))(
  '$name has figures that JSON can carry',
  (layout) => {
    expect(JSON.stringify(checkHall(layout))).not.toMatch(/null|NaN|undefined|Infinity/);
  },
);

test('the built-in layouts have no slips or doubles', () => {
  expect(
    builtInLayouts().flatMap((layout) => [...slips(layout), ...doubles(layout), ...distanceSlips(layout)]),
  ).toEqual([]);
});

const DOME = [...ring(8), ...ring(4, 45)];
const changed = (index: number, placing: Placing) => DOME.with(index, placing);

test.each<[Placing[], RegExp, number[]]>([
  [[[-30], [30], [110], [-110]], /gap of 140° behind/, [3, 4]],
  [[...ring(8), ...ring(4, 25)], /overhead is 65° away/, []],
  [changed(2, [90, 0, { muted: true }]), /muted/, [3]],
  [[...DOME, [45.5]], /one direction/, [2, 13]],
  [changed(3, [135, 0, { channel: 3 }]), /More than one loudspeaker is on channel 3/, [3]],
  [ring(8).map(([azimuth]) => [azimuth / 57.3]), /radians/, []],
  [[...ring(8), ...ring(4, -45)], /sign of the elevations/, []],
  [[...ring(8, 15), ...ring(4, 50)], /from the floor/, []],
  [changed(9, [90, -45]), /sign of its elevation/, [10]],
  [changed(1, [54]), /Left and right match but/, [2, 8]],
  [
    [
      [30, 0, { label: 'Front Left' }],
      [-30, 0, { label: 'FR' }],
    ],
    /reversed/,
    [1, 2],
  ],
  [[...DOME, [0, -5, { label: 'Sub1' }]], /says subwoofer/, [13]],
  [
    changed(2, [225])
      .with(5, [90])
      .map(([azimuth, elevation]) => [azimuth > 180 ? azimuth - 360 : azimuth, elevation]),
    /not swapped/,
    [3, 6],
  ],
  [changed(11, [270, 45, { channel: 112 }]), /far beyond/, [112]],
  [changed(4, [180, 0, { distance: 10 }]), /decimal point/, [5]],
  [changed(4, [180, 0, { distance: 0 }]), /distance is 0/, [5]],
  [ring(4).map(([azimuth]) => [azimuth, 0, { distance: 450 }]), /in metres/, []],
])('warning %#', (placings, message, channels) => {
  const layout = layoutOf(placings);
  const found = [slips, doubles, holes, distanceSlips].flatMap((find) => find(layout));
  expect(found).toContainEqual(expect.objectContaining({ message: expect.stringMatching(message), channels }));
});

test('channels are listed in runs', () => {
  expect(listed([9, 1, 2, 3, 4, 6, 7, 7].map((channel) => ({ channel })))).toBe('channels 1 to 4, 6, 7 and 9');
});
