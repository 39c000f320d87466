/** The spectrogram of the piece's mix. It is worked out only as far as a window asks for it. */
import * as v from 'valibot';
import { numberIn } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import { query } from '../command';

/** The bands are evenly spaced in pitch between the two frequencies. A level of 0 is `floor` dBFS, and 255 is 0 dBFS. */
export const SPECTROGRAM = { bands: 128, lowest: 30, highest: 20_000, floor: -100 } as const;

export interface SpectrogramPart {
  /** Changes whenever what is heard may have. */
  revision: number;
  /** The time from one column to the next. */
  step: Seconds;
  /** The first column that is given. */
  first: number;
  /** In base 64: a byte for each band of each column, from the lowest. */
  levels: string;
  /** From 0 to 1, which it reaches with the last part. */
  progress: number;
  /** Why some of the piece is left out. */
  problem: string | null;
}

export const SPECTROGRAM_COMMANDS = {
  /** What follows the columns that the caller has. If their revision is out of date, it begins again. */
  'spectrogram.read': query<SpectrogramPart>()({
    revision: v.optional(v.number()),
    columns: v.optional(numberIn({ min: 0, max: 1e6, integer: true }), 0),
  }),
};
