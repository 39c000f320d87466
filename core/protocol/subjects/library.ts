/** The sounds and presets that there are to choose from. Long lists are asked for, and are no part of the state. */
import * as v from 'valibot';
import { numberIn, pathSchema } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import { command, query } from '../command';

export interface FolderSounds {
  /** At any depth, in order of path. */
  sounds: SoundId[];
  /** False if the folder is so large that the search was given up. */
  complete: boolean;
}

export interface Waveform {
  duration: Seconds;
  channels: number;
  /** The peak of each equal part of the sound, in hundredths of the highest. */
  peaks: number[];
}

export interface PresetFacts {
  name: string;
  title: string;
  description: string;
}

export const LIBRARY_COMMANDS = {
  /** Folders and sound files. Nothing is copied or moved. */
  'library.add': command({ paths: v.array(pathSchema) }),
  /** Forgets a folder or a file that was added. It stays on the disk. */
  'library.remove': command({ path: pathSchema }),
  'library.list': query<FolderSounds>()({ folder: pathSchema }),
  'library.waveform': query<Waveform>()({
    sound: pathSchema,
    points: numberIn({ min: 1, max: 16_384, integer: true }),
  }),
  'library.presets': query<PresetFacts[]>()({}),
};

export interface LibraryState {
  /** `files` are those that were added singly, newest first. */
  library: { palette: SoundId[]; folders: string[]; files: SoundId[] };
  /** The sounds, indexes and browser folders that have changed on disk. A later change has a higher number. */
  changedFiles: Record<string, number>;
}
