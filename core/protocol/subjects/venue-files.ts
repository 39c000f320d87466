/** Reading a venue's file or a pasted table as the studio's layout, and writing that layout for other programs. */
import * as v from 'valibot';
import { choiceOf, pathSchema } from '../../base/stored-document';
import { readingSchema, type TableReading } from '../../space/formats/reading';
import type { TableSurvey } from '../../space/formats/table/survey';
import { LAYOUT_FORMATS } from '../../space/formats/write/write-layout';
import type { Layout } from '../../space/layout';
import { command, query } from '../command';

export const LONGEST_PASTE = 1_000_000;

const sourceSchema = v.union([
  v.strictObject({ path: pathSchema }),
  v.strictObject({ text: v.pipe(v.string(), v.maxLength(LONGEST_PASTE)) }),
]);

export type VenueSource = v.InferOutput<typeof sourceSchema>;

export interface TablePreview {
  reading: TableReading;
  sources: TableSurvey['sources'];
  headings: string[];
  /** The first few. */
  rows: string[][];
}

export interface VenuePreview {
  /** One of these two is null. */
  layout: Layout | null;
  fault: string | null;
  format: string | null;
  /** True if its distances are in proportion, but not in metres. */
  unscaled: boolean;
  /** The layouts of a file that holds several. Unless the reading names one, it is the first. */
  entries: string[];
  /** Given even with a fault, which another reading may cure. */
  table: TablePreview | null;
  warnings: string[];
}

const venue = { source: sourceSchema, reading: v.optional(readingSchema, {}) };

export const VENUE_FILES_COMMANDS = {
  /** Changes nothing. */
  'venue.preview': query<VenuePreview>()(venue),
  'venue.accept': command({ ...venue, name: v.optional(v.pipe(v.string(), v.trim(), v.maxLength(200))) }),
  'venue.export': command({ path: pathSchema, format: choiceOf(LAYOUT_FORMATS) }),
};

export type VenueFilesState = object;
