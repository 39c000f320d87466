/** What was found in a folder: a corpus, and all that is needed to bring it up to date. */
import type { Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import type { Corpus, Segment } from './corpus';

/** Raise it whenever the same sound would be given other numbers, so that no corpus mixes the two. */
export const ANALYSIS_VERSION = 1;

export interface HarvestSettings {
  maxLength: Seconds;
  /** Longer files are cut at their onsets, and not skipped. */
  cut: boolean;
}

export const HARVEST_DEFAULTS: HarvestSettings = { maxLength: 15, cut: false };
export const MAX_LENGTH_RANGE = { min: 0.1, max: 3600 };

export interface FoundFile {
  /** From the harvested folder, with forward slashes. */
  file: string;
  bytes: number;
  /** In whole milliseconds since 1970, or 0 for a file that is to be tried again whether or not it changes. */
  modified: number;
}

export interface Findings {
  segments: Segment[];
  /** It is longer than the limit. */
  long?: boolean;
  /** Why it has no segments. */
  skipped?: string;
}

export type HarvestedFile = FoundFile & Findings;

export interface Harvest extends HarvestSettings {
  /** Absolute in memory, and relative to the index when stored. */
  folder: string;
  analysis: number;
  files: HarvestedFile[];
}

export function corpusOf({ files }: Harvest, soundOf: (file: string) => SoundId): Corpus {
  const entries = files.flatMap(({ file, segments }) => {
    const sound = soundOf(file);
    return segments.map((segment) => ({ sound, ...segment }));
  });
  return { entries };
}

export function sameSettings(a: HarvestSettings, b: HarvestSettings): boolean {
  return a.maxLength === b.maxLength && a.cut === b.cut;
}

/** Gives a way to look up what an earlier harvest found in a file, where analysing it again would find the same. */
export function stillKnown(
  earlier: Harvest | undefined,
  settings: HarvestSettings,
): (found: FoundFile) => HarvestedFile | undefined {
  if (earlier?.analysis !== ANALYSIS_VERSION) return () => undefined;
  const byName = new Map(earlier.files.map((known) => [known.file, known]));
  return ({ file, bytes, modified }) => {
    const known = byName.get(file);
    if (known?.bytes !== bytes || known.modified !== modified || modified === 0) return undefined;
    const isStillWhole = !known.long && known.segments[0]?.length <= settings.maxLength;
    return isStillWhole || sameSettings(earlier, settings) ? known : undefined;
  };
}
