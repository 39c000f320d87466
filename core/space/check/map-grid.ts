/** The directions at which a hall is measured: rows from straight up to straight down, each from behind by way of the left. */
import type { Degrees } from '../../base/units';
import { wrapAzimuth, type Direction } from '../coordinates';

export const GRID_STEP: Degrees = 3;
export const GRID_COLUMNS = 360 / GRID_STEP;
export const GRID_ROWS = 180 / GRID_STEP + 1;

export function gridDirections(): Direction[] {
  return Array.from({ length: GRID_ROWS * GRID_COLUMNS }, (_, index) => ({
    azimuth: wrapAzimuth((index % GRID_COLUMNS) * GRID_STEP - 180),
    elevation: 90 - Math.floor(index / GRID_COLUMNS) * GRID_STEP,
  }));
}

export function gridIndex({ azimuth, elevation }: Direction): number {
  const column = Math.round((azimuth + 180) / GRID_STEP) % GRID_COLUMNS;
  return Math.round((90 - elevation) / GRID_STEP) * GRID_COLUMNS + column;
}
