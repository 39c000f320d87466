/** The open set: its file, its cues, its check, and its performance. Cues are counted from 1. */
import * as v from 'valibot';
import { pathSchema } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import { cueNumber } from '../../piece/mappings/mapping-schema';
import { cueSchema, SET_FIELDS, type CueSet } from '../../set/set';
import type { SetCheck } from '../../set/set-check';
import { command, gestureSchema, query } from '../command';
import type { FileChange, Recoverable } from './document';

/** Without it, a command that would drop unsaved work is refused. */
const discard = v.optional(v.boolean(), false);

/** None of those that change the set is taken while it is being performed. */
export const SET_COMMANDS = {
  'set.new': command({ discard }),
  'set.open': command({ path: pathSchema, discard }),
  /** Without a path, where it was opened from. A version that another program has put there is kept beside it. */
  'set.save': command({ path: v.optional(pathSchema) }),
  /** Takes up what the set's file now holds, as an edit. Unsaved changes are kept beside the file. */
  'set.reload': command({}),
  /** Opens one of `recoverable`, untitled. */
  'set.recover': command({ id: v.string(), discard }),
  'set.forget': command({ id: v.string() }),
  /** What is left out stays. */
  'set.describe': command({ title: SET_FIELDS.title, stopFade: SET_FIELDS.stopFade, mappings: SET_FIELDS.mappings }),
  /** Without `after`, at the end. */
  'set.add': command({ cues: SET_FIELDS.cues, after: v.optional(cueNumber) }),
  'set.change': command({ cue: cueNumber, to: cueSchema, gesture: gestureSchema }),
  'set.move': command({ cue: cueNumber, to: cueNumber }),
  'set.remove': command({ cue: cueNumber }),
  'set.undo': command({}),
  'set.redo': command({}),
  /** With the studio's layout, device, ports and master level. It is answered once `check` is in the state. */
  'set.check': command({}),
  /** Stops a check. */
  'set.cancel': command({}),
  'set.collect': query<{ path: string; facts: string[]; warnings: string[] }>()({ folder: pathSchema }),
  /** Opens the stage and stands by. GO and the rest are actions for `stage.act`, and `stage.stop` ends it. */
  'set.start': command({ cue: v.optional(cueNumber, 1) }),
};

export interface RunningSet {
  /** Null after the last. */
  standby: number | null;
  /** It would be heard at once. */
  ready: boolean;
  waiting: number | null;
  playing: number | null;
  /** The timeline of the cue that plays is over. */
  played: boolean;
}

export interface SetState {
  set: {
    /** Its pieces' paths are absolute. It begins empty. */
    content: CueSet;
    path: string | null;
    unsaved: boolean;
    /** What another program has done to its file, until `set.save` or `set.reload` settles it. */
    fileChange: FileChange | null;
    history: { undo: boolean; redo: boolean };
    /** Unsaved sets that earlier runs left behind. */
    recoverable: Omit<Recoverable, 'outdated'>[];
  };
  /** `progress` is from 0 to 1 while it runs. An edit clears the result. */
  setCheck: { progress: number | null; result: SetCheck | null };
  runningSet: RunningSet | null;
}

export interface SetSignals {
  /** Ten times a second while a set is performed: what is left of the cue that plays, if it ends, and of a wait. */
  cueTimes: { left: Seconds | null; wait: Seconds | null };
}
