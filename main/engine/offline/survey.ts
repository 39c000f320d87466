import { InputError } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import { atOnce, type Steps } from '../../../core/base/steps';
import { counted } from '../../../core/base/text/wording';
import type { Frames, Hertz } from '../../../core/base/units';
import type { SoundEvent } from '../../../core/events/sound-event';
import type { TimeRange } from '../../../core/piece/tour';
import type { Mix } from '../../../core/piece/mix/mix';
import type { MixedStream } from '../../../core/piece/piece-events';
import { onsetFrame, soundingFrames, tailFrames } from '../../../native-audio/mixer/event-span';
import { MAX_STEP } from '../../../native-audio/samples/bands';
import { TableUses } from '../../../native-audio/samples/table-uses';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { inTurns } from '../../io/threads/turns';
import type { SoundShelf } from '../../material/sounds/sound-shelf';

/** What a dry run through the events finds, before any audio is made. */
export interface Survey {
  events: number;
  /** Those that are heard in the part that is to be rendered, if that is not the whole. */
  eventsInPart?: number;
  /** Events whose segment lies wholly outside their sound. */
  emptyEvents: number;
  /** Where the last event dies. */
  end: Frames;
  /** The same with the tails of rooms and EQs, and the longest of those, which is 0 if there are none. */
  ringsUntil: Frames;
  roomTail: Frames;
  /** The sum of all the events' lengths: a measure of the work. */
  voiceFrames: number;
  tables: TableUses;
  /** What the mixer is to apply to the events. */
  mix?: Mix;
}

export function emptySurvey(): Survey {
  return { events: 0, emptyEvents: 0, end: 0, ringsUntil: 0, roomTail: 0, voiceFrames: 0, tables: new TableUses() };
}

/** Counts an event that sounds for so many frames. */
export function addToSurvey(found: Survey, event: SoundEvent, frames: Frames, sampleRate: Hertz): void {
  found.events++;
  found.voiceFrames += frames;
  if (frames === 0) return void found.emptyEvents++;
  const end = onsetFrame(event, sampleRate) + frames;
  const tail = tailFrames(event, sampleRate, found.mix);
  found.end = Math.max(found.end, end);
  found.ringsUntil = Math.max(found.ringsUntil, end + tail);
  found.roomTail = Math.max(found.roomTail, tail);
}

/** Faults that show only once an event is put beside its sound. */
export function checkPlayable(event: SoundEvent, file: SoundFile, sampleRate: Hertz): void {
  const fault = (text: string): InputError => new InputError(`the event at ${+event.time.toFixed(3)} s ${text}`);
  if ((event.channel ?? 1) > file.channels) {
    throw fault(
      `asks for channel ${event.channel} of ${file.path}, which has ${file.channels}. Choose one that it has.`,
    );
  }
  const fastest = Math.floor((MAX_STEP * sampleRate) / file.sampleRate);
  if (event.rate > fastest) {
    throw fault(
      `plays ${file.path} at rate ${event.rate}. At this sample rate the limit for that sound is ${fastest}.`,
    );
  }
  if (onsetFrame(event, sampleRate) + soundingFrames(event, file, sampleRate) > LIMITS.seconds * sampleRate) {
    throw fault(`would sound past the limit of ${LIMITS.seconds / 3600} hours. Raise its rate or give it a length.`);
  }
}

/** The events between two chances for the thread to do something else. */
const EVENTS_AT_A_TIME = 128;

type Part = Partial<TimeRange>;

function* surveying(events: MixedStream, shelf: SoundShelf, sampleRate: Hertz, part: Part): Steps<Survey> {
  const found = { ...emptySurvey(), mix: events.mix };
  const { from = 0, to = Infinity } = part;
  let inPart = 0;
  for (let event; (event = events.next(Infinity));) {
    const file = shelf.file(event.sound);
    checkPlayable(event, file, sampleRate);
    const frames = soundingFrames(event, file, sampleRate);
    addToSurvey(found, event, frames, sampleRate);
    if (event.time < to && event.time + frames / sampleRate > from) inPart++;
    // A sound that is computed as it is read is one of an endless series.
    if (frames > 0 && shelf.files.has(event.sound)) found.tables.add(event, file, frames, sampleRate);
    if (found.events % EVENTS_AT_A_TIME === 0) yield;
  }
  if (found.end === 0) {
    throw new InputError(
      "no event sounds. Check for muted clips and tracks, for an end that comes before the first event, and for offsets past a sound's end. Agents need an input that is loud enough to hear.",
    );
  }
  return from > 0 || to < Infinity ? { ...found, eventsInPart: inPart } : found;
}

export function survey(events: MixedStream, shelf: SoundShelf, sampleRate: Hertz, part: Part = {}): Survey {
  return atOnce(surveying(events, shelf, sampleRate, part));
}

/** The same, for a thread that has a window to answer. */
export function surveyInTurns(
  events: MixedStream,
  shelf: SoundShelf,
  sampleRate: Hertz,
  signal?: AbortSignal,
  part: Part = {},
): Promise<Survey> {
  return inTurns(surveying(events, shelf, sampleRate, part), signal);
}

export function emptyEventWarnings({ emptyEvents }: Survey): string[] {
  return emptyEvents > 0 ? [`${counted(emptyEvents)} of the events lie past their sound's end.`] : [];
}
