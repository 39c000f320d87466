/** Performing: a piece or the sketch is played under a performer's hands, with a live input and a take. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import type { AudioDevice, DeviceName } from '../../base/live-choices';
import { choiceOf, fieldsOf, numberIn, pathSchema } from '../../base/stored-document';
import type { Gain, Seconds } from '../../base/units';
import type { Insight } from '../../generators/generator';
import { actionSchema } from '../../performance/check-action';
import type { Track } from '../../piece/mix/mix';
import { SNAPSHOT_FIELDS } from '../../piece/snapshots';
import type { TimeRange } from '../../piece/tour';
import type { SpeakerGroup } from '../../space/speaker-groups';
import { command, query } from '../command';

export const PERFORMED = ['piece', 'sketch'] as const;

export const STAGE_COMMANDS = {
  /**
   * It stops whatever else plays, which is then refused until the end, and it stays open after the piece's end. Edits of a
   * clip's settings are heard at once. Opening another piece ends a performance of the piece.
   */
  'stage.start': command({
    what: v.optional(choiceOf(PERFORMED), 'piece'),
    from: v.optional(numberIn({ min: 0, max: LIMITS.seconds }), 0),
  }),
  /** It is answered once the take is written. */
  'stage.stop': command({}),
  /** What a `set` changes is changed in the work too, a moment later. */
  'stage.act': command({ action: actionSchema }),
  /** For the next start. What is left out stays. All but `recording` is remembered from run to run. */
  'stage.choose': command({
    recording: v.optional(v.boolean()),
    /** With null, takes go beside the piece, or to the user's folder if it has not been saved. */
    folder: v.optional(v.nullable(pathSchema)),
    /** With null, a generator that listens does so to its own `input` recording. */
    input: v.optional(v.nullable(fieldsOf({ hostApi: v.string(), name: v.string() }))),
    inputChannel: v.optional(numberIn({ min: 1, max: LIMITS.channels, integer: true })),
  }),
  /** What is left out stays. A snapshot is kept and recalled by actions, during a performance. */
  'snapshot.change': command({
    snapshot: v.string(),
    name: v.optional(SNAPSHOT_FIELDS.name),
    morph: SNAPSHOT_FIELDS.morph,
    gesture: v.optional(v.string()),
  }),
  'snapshot.remove': command({ snapshot: v.string() }),
  'stage.dismiss': command({}),
  'stage.inputs': query<AudioDevice[]>()({}),
};

export interface StageChoice {
  recording: boolean;
  folder: string | null;
  input: DeviceName | null;
  inputChannel: number;
}

export interface ListedTake {
  path: string;
  events: number;
  seconds: Seconds;
  /** It was never finished, so it has not been counted. It opens like any other. */
  interrupted?: boolean;
}

export type StageTrack = Pick<Track, 'name' | 'solo'> & { gain: Gain; muted: boolean };

export interface StageState {
  /** During a performance: its tracks, as hands, morphs and lanes now have them. */
  stageTracks: StageTrack[] | null;
  /** Those of the layout, with their faders. There are none while monitoring. */
  speakerGroups: SpeakerGroup[];
  stage: {
    performing: (typeof PERFORMED)[number] | 'mashup' | 'set' | null;
    /** It is starting, or writing its take. */
    busy: boolean;
    /** The timeline is held, by a pause or a panic. */
    paused: boolean;
    loop: TimeRange | null;
    choice: StageChoice;
    /** The master fader. */
    level: Gain;
    /** The file that is being written. */
    take: string | null;
    /** The newest first, with those of earlier runs. */
    takes: ListedTake[];
    /** The takes that the last run was recording when it was killed, until `stage.dismiss`. */
    killedTakes: string[];
  };
}

export interface StageSignals {
  /** Ten times a second while performing: each clip's `insight()`, by its id. Once more, empty, at the end. */
  insights: Record<string, Insight>;
  /**
   * With each of those. `position` is on the timeline, and `clips` are the ids of those that play. `input` is its peak
   * since the last, or null if nothing is listened to.
   */
  performance: { time: Seconds; position: Seconds; clips: string[]; input: Gain | null };
}
