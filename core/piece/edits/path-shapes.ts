/** Paths that are taken from a shape. Each begins where the sound is, and is gone through at an even pace. */
import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import type { Seconds } from '../../base/units';
import { toPosition, toVector, type Position } from '../../space/coordinates';
import { minus, scaled } from '../../space/vectors';
import { PLACE_PARAMETERS } from '../mix/parameters';
import { pathThrough, type SoundPath } from './sound-paths';

// prettier-ignore
export const SHAPE_PARAMETERS = {
  turns: { kind: 'number', label: 'Turns', unit: '×', min: -1000, max: 1000, usual: [-8, 8], step: 0.25, default: 1, help: 'How many times it goes round to the right. A negative number goes to the left.' },
  azimuth: { ...PLACE_PARAMETERS.azimuth, label: 'To azimuth', help: 'The azimuth at which it ends.' },
  elevation: { ...PLACE_PARAMETERS.elevation, label: 'To elevation', help: 'The elevation at which it ends.' },
  distance: { ...PLACE_PARAMETERS.distance, label: 'To distance', help: 'The distance at which it ends.' },
} as const satisfies ParameterTable;

export type ShapeSettings = SettingsOf<typeof SHAPE_PARAMETERS>;

/** The settings that each shape has. */
export const SHAPES = {
  circle: ['turns'],
  spiral: ['turns', 'elevation', 'distance'],
  line: ['azimuth', 'elevation', 'distance'],
} as const satisfies Record<string, readonly (keyof ShapeSettings)[]>;

export type Shape = keyof typeof SHAPES;

const LINE_STEPS = 2000;

/** Settings with which the shape is plain to hear: a spiral rises, and a line crosses to the other side. */
export function usualShape(shape: Shape, { azimuth, elevation, distance }: Position): ShapeSettings {
  if (shape === 'spiral') return { turns: 3, azimuth, elevation: elevation < 45 ? 75 : 0, distance };
  const side = Math.sin((azimuth * Math.PI) / 180);
  return { turns: 1, azimuth: Math.abs(side) > 0.25 ? -azimuth : 120, elevation, distance };
}

export function shapedPath(shape: Shape, end: ShapeSettings, start: Position, from: Seconds, to: Seconds): SoundPath {
  if (shape === 'line') {
    const origin = toVector(start, start.distance);
    const back = minus(origin, toVector(end, end.distance));
    return pathThrough(
      Array.from({ length: LINE_STEPS + 1 }, (_, step) => ({
        time: from + ((to - from) * step) / LINE_STEPS,
        ...toPosition(minus(origin, scaled(back, step / LINE_STEPS))),
      })),
    );
  }
  const ramp = (first: number, last: number): SoundPath['azimuth'] =>
    first === last
      ? first
      : [
          { time: from, value: first },
          { time: to, value: last },
        ];
  const { elevation, distance } = shape === 'spiral' ? end : start;
  return {
    azimuth: ramp(start.azimuth, start.azimuth + 360 * end.turns),
    elevation: ramp(start.elevation, elevation),
    distance: ramp(start.distance, distance),
  };
}
