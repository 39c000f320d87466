import { basename } from 'node:path';
import type { Hertz, Seconds } from '../../../core/base/units';
import type { Piece } from '../../../core/piece/piece';
import { earlierFiles, replacedFacts, staleWarnings } from '../../io/files/earlier-files';
import { earlierCredits, heardCredits, writeCredits } from '../../material/pieces/credits-file';
import type { SoundShelf } from '../../material/sounds/sound-shelf';

/** How the caller follows a long job, and stops it. A job that is stopped leaves every file as it was. */
export interface Watch {
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

export interface ExportJob extends Watch {
  piece: Piece;
  /** Holds the sounds of the audible clips. */
  shelf: SoundShelf;
  /** Where to end the piece. */
  seconds?: Seconds;
  sampleRate: Hertz;
  output: string;
  /** Files besides the sounds that must not be written over. */
  inputs?: readonly string[];
  /** Without it, as many as there are cores. */
  threads?: number;
  /** Leaves the calling thread free, as a window's host must be. */
  inBackground?: boolean;
}

export interface ExportReport {
  /** The file to open. */
  path: string;
  /** What was written, a sentence to a line. */
  facts: string[];
  /** Where the result is not what the piece is. */
  warnings: string[];
}

/** The watch of a step that takes the job from one fraction to another. */
export function partOf({ signal, onProgress }: Watch, from: number, to: number): Watch {
  return { signal, onProgress: (fraction) => onProgress?.(from + (to - from) * fraction) };
}

/** Writes the credits beside what has been exported, and tells of them and of the files that were there before. */
export function credited(report: ExportReport, piece: Piece, before = earlierFiles([])): ExportReport {
  const text = heardCredits(piece);
  const { replaced, stale } = earlierCredits(report.path, text);
  const earlier = { replaced: [...before.replaced, ...replaced], stale: [...before.stale, ...stale] };
  const path = writeCredits(report.path, text);
  const credits = path === undefined ? [] : [`The credits are in "${basename(path)}".`];
  return {
    ...report,
    facts: [...report.facts, ...credits, ...replacedFacts(earlier)],
    warnings: [...report.warnings, ...staleWarnings(earlier)],
  };
}

export function plural(count: string | number, noun: string): string {
  return `${count} ${noun}${String(count) === '1' ? '' : 's'}`;
}
