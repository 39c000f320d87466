import { clamp, type Hertz, type Seconds } from '../../base/units';

/** A level for each point, as one character from `#` up, which JSON carries in a byte. It runs by columns, and each column from the bottom. */
export interface Picture {
  columns: number;
  rows: number;
  levels: string;
}

const [FIRST_CODE, TOP_LEVEL] = [35, 91];

/** For a level from 0 to 1. */
export function levelCode(level: number): number {
  return FIRST_CODE + Math.round(TOP_LEVEL * clamp(level, 0, 1));
}

export function levelAt({ levels, rows }: Picture, column: number, row: number): number {
  return (levels.charCodeAt(column * rows + row) - FIRST_CODE) / TOP_LEVEL;
}

/** A spectrogram's levels cover so many decibels, up to the loudest point of the three. */
export const PICTURED_DECIBELS = 80;

export interface AlloyPictures {
  duration: Seconds;
  /** Evenly spaced up a picture, so that every cell of the grid lies level with its band. */
  edges: Hertz[];
  a: Picture;
  b: Picture;
  result: Picture;
  /** The automaton's states, and the share of the second sound after smoothing. A convolution has neither. */
  automaton: { steps: number; grid: Picture; mask: Picture } | null;
}
