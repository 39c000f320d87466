import type { Seconds } from '../../../../core/base/units';
import type { Credit, LicenceFilter } from '../../../../core/composers/mashup/licences';
import type { SourceId } from '../../../../core/composers/mashup/sources';

/** Of the environment, where a Freesound key is looked for. */
export const KEY_VARIABLE = 'SPINDRIFT_FREESOUND_KEY';

export interface Description {
  /** The most telling first. */
  tags: string[];
  /** Plain text: a description, an article or lyrics. It is understood and then dropped. */
  text: string;
  credit: Credit;
}

/** A download as it came, with whatever was only learnt on the way. */
export interface Retrieved extends Partial<Description> {
  path: string;
}

/** Where a download arrives. */
export interface Landing {
  /** It is empty, and is taken away afterwards. */
  folder: string;
  /** Comes before so many bytes are written there, and fails if the quota has no room for them. */
  claim(bytes: number): Promise<void>;
}

export type FoundMedia =
  | { kind: 'words' }
  | { kind: 'own sound'; path: string }
  | { kind: 'sound'; seconds?: Seconds; bytes?: number; retrieve(landing: Landing): Promise<Retrieved> }
  | { kind: 'image'; retrieve(): Promise<Uint8Array> };

export interface Find extends Description {
  /** Tells it from the source's other finds. Never a path. */
  key: string;
  media: FoundMedia;
  music?: boolean;
  /** The licence is only known once it has been retrieved. */
  licenceFollows?: boolean;
  /** Costs a request, so it is asked only of what has been taken. */
  comments?(): Promise<string>;
}

/** Limits that a crawler passes on to its service where it can. The repository checks them again. */
export interface Search {
  licences: LicenceFilter;
  longestSeconds: Seconds;
  largestBytes: number;
  /** Also ends whatever is retrieved from the finds. */
  signal: AbortSignal;
}

/** The relation λ of the paper, from queries to files. */
export interface Crawler {
  readonly id: SourceId;
  /** The best first. A further page is only asked for when the last has been used up. */
  search(query: string, search: Search): AsyncIterable<Find>;
  /** Everything that it has, for when no word finds anything. */
  everything?(signal: AbortSignal): Promise<Find[]>;
}

export function soundsLikeMusic(tags: readonly string[]): boolean {
  return tags.some((tag) => /\b(music|songs?|melody|album|jazz|techno|hip.hop|symphony|sonata)\b/i.test(tag));
}
