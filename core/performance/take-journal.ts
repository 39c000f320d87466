/**
 * The form of a take while it is being played: a heading, then a line of JSON for each passage. Lines are only ever
 * added, so whatever a kill or a power cut leaves can be read.
 */
import * as v from 'valibot';
import { InputError, within } from '../base/input-error';
import { LIMITS } from '../base/limits';
import { passing, soundSchema } from '../base/parameters/schema';
import { checked, documentVersion, numberIn, parseJson } from '../base/stored-document';
import type { Seconds } from '../base/units';
import type { SoundCredit } from '../events/credit';
import { EVENT_RANGES } from '../events/event-ranges';
import { soundEventSchema } from '../events/event-schema';
import type { SoundEvent, SoundId } from '../events/sound-event';
import { creditsSchema } from '../piece/credits';
import { markersSchema } from '../piece/markers';
import { laneSchema, masterSchema, roomsSchema, strayRoom, trackSchema } from '../piece/mix/mix-schema';
import { ownerSchema } from '../piece/mix/owners';
import type { Piece } from '../piece/piece';
import { storedEvent } from '../piece/piece-json';
import { tooManyEvents } from '../piece/piece-limits';
import { TakeSettler, type TakeEntry, type TakenEvent, type TakePassage } from './take';
import { TakeMoves } from './take-mix';
import { eventsByClip, takePiece, withCredits, type TakeHeading } from './take-piece';

const FORMAT = 'spindrift-take';
const VERSION = 2;

const time = numberIn({ min: 0, max: Infinity });
const id = v.number();
/** A steer's points are checked as an event's. */
const path = v.pipe(
  v.unknown(),
  v.transform((points): unknown => ({ time: 0, sound: '-', path: points })),
  soundEventSchema,
  v.transform((event: SoundEvent) => event.path ?? []),
  v.nonEmpty(),
);

const levels = v.pipe(v.array(v.object({ time, gain: numberIn(EVENT_RANGES.gain) })), v.nonEmpty());
const points = v.pipe(
  laneSchema,
  v.check((lane) => lane.length > 0, 'a gesture has no points.'),
);

const mixSchema = v.pipe(
  v.object({ tracks: v.array(trackSchema), rooms: v.optional(roomsSchema), master: v.optional(masterSchema) }),
  passing((mix) => {
    const stray = mix.tracks.map((track) => strayRoom(mix, track)).find(Boolean);
    if (stray) throw new InputError(stray);
  }),
);

const track = v.optional(numberIn({ min: 0, max: Infinity, integer: true }));

const headingSchema = v.pipe(
  v.object({
    title: v.string(),
    clips: v.array(
      v.object({ id: v.string(), name: v.string(), track, strip: track, credits: v.optional(creditsSchema) }),
    ),
    input: v.optional(soundSchema),
    markers: v.optional(markersSchema),
    mix: v.optional(mixSchema),
  }),
  v.check(
    ({ clips, mix }) => clips.every(({ track = -1 }) => track < (mix?.tracks.length ?? 0)),
    'a clip is on a track that the mix does not have. Mend the first line.',
  ),
);

/** To a reader that knows nothing of credits, such a line is an empty passage. */
const CREDITS_LINE = '{"credits":';
const creditsLineSchema = v.object({ clip: v.string(), credits: creditsSchema });

const passageSchema = v.object({
  time,
  entries: v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('event'), id, clip: v.string(), event: soundEventSchema, end: time }),
      v.object({ kind: v.literal('steer'), id, path }),
      v.object({ kind: v.literal('levels'), id, levels, end: time }),
      v.object({ kind: v.literal('shed'), id, time, fade: time }),
      v.object({ kind: v.literal('level'), time, gain: numberIn(EVENT_RANGES.gain) }),
      v.object({ kind: v.literal('restart'), time, from: v.optional(time, 0), paused: v.optional(v.boolean()) }),
      v.object({ kind: v.literal('gesture'), owner: ownerSchema, address: v.string(), points }),
      v.object({ kind: v.literal('silence'), time, fade: time }),
    ]),
  ),
});

export function isTakeJournal(opening: string): boolean {
  return /^\{\s*"format"\s*:\s*"spindrift-take"/.test(opening);
}

export function headingLine(heading: TakeHeading): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...heading });
}

export function creditsLine(time: Seconds, clip: string, credits: readonly SoundCredit[]): string {
  return JSON.stringify({ credits, clip, time, entries: [] });
}

export function passageLine({ time, entries }: TakePassage, nameOf: (sound: SoundId) => string): string {
  const stored = (entry: TakeEntry): object =>
    entry.kind === 'event'
      ? { ...entry, event: storedEvent({ ...entry.event, sound: nameOf(entry.event.sound) }) }
      : entry;
  return JSON.stringify({ time, entries: entries.map(stored) });
}

/** The beginning of a line, and no more, leaves a brace open. */
function isUnfinished(line: string): boolean {
  const bare = line.replace(/\\./g, '').replace(/"[^"]*"?/g, '');
  return bare.split('{').length > bare.split('}').length;
}

const damaged = (line: number): InputError =>
  new InputError(`line ${line}: it is not valid JSON. Mend it, or delete it to open the rest.`);

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/**
 * The passages in the lines after the heading. A kill can tear the last line, and a power cut can leave zeros in any.
 * Those are passed over, but other damage is refused, lest events go missing unnoticed.
 */
export function* journalPassages(lines: Iterable<string>): Iterable<TakePassage> {
  let number = 0;
  let torn: number | undefined;
  for (const line of lines) {
    if (++number === 1 || line.trim() === '' || line.includes('\0')) continue;
    const passage = parsed(line);
    if (torn || (passage === undefined && !isUnfinished(line))) throw damaged(torn ?? number);
    if (passage === undefined) torn = number;
    else yield within(`line ${number}`, () => checked(passageSchema, passage));
  }
}

export function pieceOfJournal(lines: Iterable<string>): Piece {
  let heading: TakeHeading | undefined;
  function* headed(): Iterable<string> {
    for (const line of lines) {
      if (!heading) {
        const document = parseJson(line);
        documentVersion(document, FORMAT, VERSION);
        heading = checked(headingSchema, document);
      }
      const added = line.startsWith(CREDITS_LINE) ? parsed(line) : undefined;
      if (added !== undefined) {
        const { clip, credits } = checked(creditsLineSchema, added);
        heading = withCredits(heading, clip, credits);
      }
      yield line;
    }
  }
  const moves = new TakeMoves();
  function* settled(): Iterable<TakenEvent> {
    let settler: TakeSettler | undefined;
    for (const passage of journalPassages(headed())) {
      moves.note(passage.entries);
      yield* (settler ??= new TakeSettler(heading?.mix !== undefined)).take(passage);
    }
    if (settler) yield* settler.finish();
  }
  function* limited(): Iterable<TakenEvent> {
    let count = 0;
    for (const taken of settled()) {
      if (++count > LIMITS.events) throw tooManyEvents('the take');
      yield taken;
    }
  }
  const events = eventsByClip(limited());
  if (!heading) throw new InputError('the take is empty.');
  return takePiece(heading, events, moves);
}
