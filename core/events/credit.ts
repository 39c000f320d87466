import type { SoundId } from './sound-event';

/** Whom a sound is owed to. */
export interface Credit {
  title?: string;
  author?: string;
  licence?: string;
  address?: string;
}

export interface SoundCredit extends Credit {
  /** A file, never a derived sound. */
  sound: SoundId;
}
