/** Editing the events of a clip, the sketch or a variation. An event is named by its index in order of onset. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { numberIn, pathSchema } from '../../base/stored-document';
import type { PackedMarks } from '../../events/editing/marks';
import type { RuleSet } from '../../events/editing/rule';
import { ruleSetSchema } from '../../events/editing/rule-json';
import type { EventFilter, Passage, PathPoint, SoundId } from '../../events/sound-event';
import { command, query } from '../command';
import type { EventColumns } from './clips';

export const MOST_EVENTS_READ = 20_000;

/** Of an event that has a filter, a room or a path. */
export interface EventParts {
  filter?: EventFilter;
  /** `send` is that at the onset. */
  room?: { name: string; decay: number; send: number };
  /** The first point is where the event starts. Where many events are read, a long path is thinned from its `count`. */
  path?: { count: number; points: Omit<PathPoint, Exclude<keyof Passage, 'send'>>[] };
}

/** Some of a clip's events, those with missing sounds included, rounded for showing. */
export interface EventRows extends EventColumns, Record<'index' | 'attack' | 'release' | 'sound', number[]> {
  /** What the column `sound` holds indices into. */
  sounds: SoundId[];
  parts: (EventParts | null)[];
}

export interface EventOverview {
  /** That of the clip's content. Indices hold only as long as it does. */
  revision: number;
  count: number;
  /** Thinned evenly past MOST_EVENTS_READ. */
  rows: EventRows;
  /** The events that were last edited in this very content, so that undo and redo bring their selection back. */
  selected: PackedMarks;
}

const id = v.string();
const revision = v.number();
const index = numberIn({ min: 0, max: LIMITS.events, integer: true });
const marks = v.pipe(v.string(), v.maxLength(LIMITS.events / 4), v.regex(/^[\da-f]*$/, 'expected hexadecimal digits.'));

/** Some events of a clip, as they were at a revision of its content. */
export const SELECTED_EVENTS = { id, revision, among: marks };

export const EVENTS_COMMANDS = {
  'events.overview': query<EventOverview>()({ id }),
  /** From the index `from` up to `to`, thinned evenly past MOST_EVENTS_READ. */
  'events.read': query<EventRows>()({ id, revision, from: index, to: index }),
  /** The events that the rules would take. Nothing changes. */
  'events.match': query<PackedMarks>()({ id, revision, rules: ruleSetSchema, among: v.optional(marks) }),
  /**
   * A generator clip is frozen in the same step, and the sketch or a variation is frozen onto the timeline. The result
   * is the id of the clip that has the events now. `label` completes "Undo …".
   */
  'events.edit': query<string>()({
    id,
    revision,
    rules: ruleSetSchema,
    among: v.optional(marks),
    label: v.pipe(v.string(), v.maxLength(100)),
  }),
  'rules.examples': query<string[]>()({}),
  /** A file, or an example's name. */
  'rules.load': query<RuleSet>()({ path: pathSchema }),
  'rules.save': command({ path: pathSchema, rules: ruleSetSchema }),
};

export type EventsState = object;

export type EventsSignals = object;
