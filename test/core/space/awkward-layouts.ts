import { createRandom } from '../../../core/base/random/random';
import { toPosition, type Vector } from '../../../core/space/coordinates';
import { layoutOf, ring, type Placing } from './listening';

const stream = createRandom(2024);
const between = (low: number, high: number) => low + (high - low) * stream.uniform();
const several = (count: number, place: (index: number) => Placing) =>
  Array.from({ length: Math.round(count) }, (_, index) => place(index));

function at(point: Vector): Placing {
  const { azimuth, elevation } = toPosition(point);
  return [azimuth, elevation];
}

const tilted = (tilt: number) =>
  several(8, (index) => {
    const turn = (index * Math.PI) / 4;
    return at([Math.sin(turn), Math.cos(turn) * Math.cos(tilt), Math.cos(turn) * Math.sin(tilt)]);
  });

const made: Record<string, Placing[]> = {
  'one loudspeaker': [[20, 10]],
  'one overhead': [[0, 90]],
  'an opposite pair': [[-90], [90]],
  'a nearly opposite pair': [
    [180, 86.88],
    [0, -86.83],
  ],
  'a pair 179° apart': [[-89.5], [89.5]],
  'a pair one above the other': [
    [0, 0],
    [0, 40],
  ],
  'three in front': [[-30], [0], [30]],
  'half a ring': [[-90], [-45], [0], [45], [90]],
  'a wall': several(28, (index) => at([((index % 7) - 3) / 3, 1, Math.floor(index / 7) / 4])),
  'a ring just above the horizon': ring(8, 2),
  'a ring just below the horizon': ring(8, -2),
  'a ring on the ceiling': ring(6, 70),
  'a ring that wavers': several(48, (index) => [index * 7.5, between(-3, 3)]),
  'a tilted ring': tilted(0.5),
  'an upright ring': tilted(Math.PI / 2),
  'a cube': [...ring(4, 35.26), ...ring(4, -35.26)],
  'heights over the gap behind 5.0': [[0], [30], [-30], [110], [-110], [30, 30], [-30, 30], [180, 30]],
  'heights above and below the gaps of a quad': [
    ...ring(4),
    ...[30, -30].flatMap((up) => ring(4).map(([azimuth]): Placing => [azimuth + 45, up])),
  ],
  'two in one place': [...ring(5), [72.1]],
  'two on one channel': [...ring(5), [0, 50, { channel: 3 }]],
  'gaps and a subwoofer': [[-40, 0, { channel: 7 }], [40, 0, { channel: 256 }], [180], [0, -20, { sub: true }]],
  'imaginary loudspeakers': [
    ...ring(4),
    ...[
      [0, 90],
      [0, -90],
      [0, 0],
    ].map(([a, e]): Placing => [a, e, { imaginary: true }]),
  ],
  'a ring of 256': ring(256),
  '256 anywhere': several(256, () => [between(-180, 180), between(-80, 80)]),
};

const drawn: Record<string, () => Placing> = {
  sphere: () => [between(-180, 180), between(-90, 90)],
  dome: () => [between(-180, 180), between(0, 80)],
  ring: () => [between(-180, 180), 0],
  'nearly flat ring': () => [between(-180, 180), between(-3, 3)],
  'frontal array': () => [between(-60, 60), between(0, 40)],
  lattice: () => [45 * Math.round(between(-4, 4)), 45 * Math.round(between(-2, 2))],
};

export const oddLayouts = Object.entries(made).map(([name, placings]) => layoutOf(placings, name));

export const awkwardLayouts = [
  ...oddLayouts,
  ...Object.entries(drawn).flatMap(([name, place]) =>
    [2, 3, 5, 9, 24].map((count) => layoutOf(several(count, place), `a random ${name} of ${count}`)),
  ),
];
