/** The open piece as a file: opening, saving, undoing, recovering, and finding its sounds. */
import * as v from 'valibot';
import { pathSchema } from '../../base/stored-document';
import type { Hertz, Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import { command } from '../command';

/** Without it, a command that would drop unsaved work is refused. */
const discard = v.optional(v.boolean(), false);

export const DOCUMENT_COMMANDS = {
  'piece.new': command({ discard }),
  /** A piece, an event list or a preset's name. The last two open as untitled. */
  'piece.open': command({ path: pathSchema, discard }),
  /** Without a path, where it was opened from. A version that another program has put there is kept beside it. */
  'piece.save': command({ path: v.optional(pathSchema) }),
  /** Takes up what the piece's file now holds, as an edit. Unsaved changes are kept beside the file. */
  'piece.reload': command({}),
  /** Brings back one of `earlierSaves`, as an edit. */
  'piece.restore': command({ id: v.string() }),
  'piece.describe': command({ title: v.optional(v.string()), description: v.optional(v.string()) }),
  'edit.undo': command({}),
  /** Takes back the edits of a drag that is called off, and ignores any of it that are still on their way. */
  'edit.cancel': command({ gesture: v.string() }),
  'edit.redo': command({}),
  'recovery.open': command({ id: v.string(), discard }),
  'recovery.delete': command({ id: v.string() }),
  /** Other missing sounds are looked for beside the new one. */
  'sounds.relink': command({ sound: pathSchema, to: pathSchema }),
  /** Looks again for missing sounds, and reads again those whose files have changed. */
  'sounds.refresh': command({}),
};

/** Unsaved work that an earlier run left behind. */
export interface Recoverable {
  id: string;
  title: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Its piece's file has been written since. */
  outdated: boolean;
}

/** A version that the open piece's file once held. */
export interface EarlierSave {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  bytes: number;
}

export type FileChange = 'changed' | 'removed' | 'unreadable';

export interface SoundFacts {
  sound: SoundId;
  duration: Seconds;
  channels: number;
  sampleRate: Hertz;
}

export interface MissingSound {
  sound: SoundId;
  problem: string;
}

export interface DocumentState {
  /** Changes whenever another piece is opened or begun, and at no other time. Clip ids hold only while it lasts. */
  pieceId: string;
  document: { path: string | null; unsaved: boolean };
  /** What another program has done to the piece's file, until `piece.save` or `piece.reload` settles it. */
  fileChange: FileChange | null;
  /** Newest first. */
  earlierSaves: EarlierSave[];
  /** The names of the edits that undo and redo would act on. */
  history: { undo: string | null; redo: string | null };
  recentFiles: string[];
  recoverable: Recoverable[];
  /** The sounds that the piece and the sketches use. */
  sounds: SoundFacts[];
  missingSounds: MissingSound[];
}
