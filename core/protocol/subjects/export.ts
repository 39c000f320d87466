/** Exporting and collecting the piece, one job at a time, and bringing older work into it. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { choiceOf, numberIn, pathSchema } from '../../base/stored-document';
import type { Hertz, Seconds } from '../../base/units';
import { readingSchema } from '../../space/formats/reading';
import { command, query } from '../command';

export const MOST_ADM_TRACKS = 128;

const delivery = {
  path: pathSchema,
  sampleRate: v.optional(numberIn({ min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true }), 48_000),
  /** Where to end the piece. */
  seconds: v.optional(numberIn({ min: 0.001, max: LIMITS.seconds })),
};

/** As on the command line. Null is the studio's own. */
const layoutName = v.optional(v.nullable(pathSchema), null);

const olderWork = { paths: v.pipe(v.array(pathSchema), v.nonEmpty(), v.maxLength(LIMITS.channels)) };

/** `reading` is for a map's file. */
const madeFor = { madeFor: layoutName, reading: v.optional(readingSchema) };

export interface OlderWorkFacts {
  name: string;
  /** In the order of their channels. */
  files: string[];
  channels: number;
  sampleRate: Hertz;
  duration: Seconds;
  /** The built-in layouts and ambisonic conventions that have this many channels. */
  fits: string[];
}

/** What a recording's channels would be, or why they cannot. */
export interface MadeForFacts {
  problem: string | null;
  warnings: string[];
  /** Where each channel would sound. Empty for ambisonics. */
  places: string[];
}

export const EXPORT_COMMANDS = {
  /** These four begin a job, and are answered at once. It is followed in `exporting`. */
  'export.adm': command({
    ...delivery,
    tracks: v.optional(numberIn({ min: 1, max: MOST_ADM_TRACKS, integer: true }), MOST_ADM_TRACKS),
  }),
  'export.reaper': command({ ...delivery, layout: layoutName, bits: v.optional(choiceOf(['24', '32f']), '32f') }),
  'export.list': command({ path: delivery.path, seconds: delivery.seconds }),
  /** Makes a folder called `name` in `parent`. */
  'export.collect': command({ parent: pathSchema, name: v.string() }),
  /** Stops the job, or forgets one that has ended. */
  'export.cancel': command({}),
  'export.layouts': query<{ name: string; channels: number }[]>()({}),
  'recording.inspect': query<OlderWorkFacts>()(olderWork),
  'recording.check': query<MadeForFacts>()({ ...olderWork, ...madeFor }),
  /** Puts it on the first free track, and gives the clip's id. */
  'recording.add': query<string>()({
    ...olderWork,
    ...madeFor,
    start: v.optional(numberIn({ min: 0, max: LIMITS.seconds }), 0),
  }),
};

export type ExportKind = 'adm' | 'reaper' | 'list' | 'collect';

export interface Exporting {
  kind: ExportKind;
  stage: 'running' | 'done' | 'failed';
  percent: number;
  path: string;
  /** What was written, or why it failed. */
  facts: string[];
  warnings: string[];
}

export interface ExportState {
  /** The job under way, or the last one's outcome. */
  exporting: Exporting | null;
}
