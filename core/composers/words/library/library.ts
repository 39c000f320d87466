/** A folder of sounds, annotated so that words can find them. */
import type { Gain, Seconds } from '../../../base/units';
import type { Credit } from '../../../events/credit';
import type { Segment } from '../../../sounds/corpus/corpus';

/** What a file's tags, or its row of the sidecar table, say of it. */
export interface Notes extends Credit {
  /** Descriptions, keywords and categories. */
  texts: string[];
}

export interface LibrarySound {
  /** From the library's folder, with forward slashes. */
  file: string;
  tags: Notes;
  row?: Notes;
}

/** What listening to a whole file finds. Its channels are averaged. */
export interface Measures {
  duration: Seconds;
  channels: number;
  peak: Gain;
  /** The root mean square, without the pauses. */
  level: Gain;
  /** Harvest's: the whole sound, or a long one cut at its onsets. There is at least one. */
  segments: Segment[];
}

export const DOINGS = { tags: 'Reading tags', measures: 'Listening' } as const;

export interface LibraryProgress {
  doing: keyof typeof DOINGS;
  done: number;
  total: number;
  /** Of the work, which for listening goes by size. */
  fraction: number;
}

/** The table has the last word. Nothing, if neither it nor the tags say whose the sound is. */
export function creditOf({ tags, row }: LibrarySound): Credit | undefined {
  const fields = (['title', 'author', 'licence', 'address'] as const).map((name) => [name, row?.[name] || tags[name]]);
  const credit: Credit = Object.fromEntries(fields.filter(([, text]) => text));
  return credit.author || credit.licence || credit.address ? credit : undefined;
}
