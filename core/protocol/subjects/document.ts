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
  /** Without a path, where it was opened from. */
  'piece.save': command({ path: v.optional(pathSchema) }),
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
}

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
  /** The names of the edits that undo and redo would act on. */
  history: { undo: string | null; redo: string | null };
  recentFiles: string[];
  recoverable: Recoverable[];
  /** The sounds that the piece and the sketches use. */
  sounds: SoundFacts[];
  missingSounds: MissingSound[];
}
