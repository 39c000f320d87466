/** A list of events in memory that threads share, so that passing it costs nothing, however long it is. */
import { deserialize, serialize } from 'node:v8';
import type { Steps } from '../../../core/base/steps';
import { eventsOf, type EventStream } from '../../../core/events/event-stream';
import { eventOfRow, PACKED_FIELDS } from '../../../core/events/packed-events';
import type { SoundEvent, SoundId } from '../../../core/events/sound-event';

export interface SharedEvents {
  sounds: SoundId[];
  /** The `PACKED_FIELDS` of each event. */
  rows: Float64Array;
  /** Any other fields, serialised a block of events at a time, and where each block's bytes end. */
  further: Uint8Array;
  ends: number[];
}

type Further = Partial<SoundEvent> | undefined;

const ROW = PACKED_FIELDS.length;
const COLUMNS = new Map<string, number>(PACKED_FIELDS.map((name, at) => [name, at]));
const BLOCK_EVENTS = 256;

/** A list is never changed, so it need not be packed again. Undo keeps many lists, and must not keep these too. */
const sharedForms = new WeakMap<readonly SoundEvent[], WeakRef<SharedEvents>>();

export function* shareEvents(events: readonly SoundEvent[]): Steps<SharedEvents> {
  const known = sharedForms.get(events)?.deref();
  if (known) return known;
  const rows = new Float64Array(new SharedArrayBuffer(8 * ROW * events.length));
  const numbers = new Map<SoundId, number>();

  function fillRow(event: SoundEvent, at: number): Further {
    let further: Record<string, unknown> | undefined;
    if (!numbers.has(event.sound)) numbers.set(event.sound, numbers.size);
    rows.fill(NaN, at, at + ROW);
    for (const field in event) {
      const [value, column] = [event[field as keyof SoundEvent], COLUMNS.get(field)];
      if (column === undefined) (further ??= {})[field] = value;
      else rows[at + column] = (field === 'sound' ? numbers.get(event.sound) : value) as number;
    }
    return further;
  }

  const blocks: Uint8Array[] = [];
  const ends: number[] = [];
  for (let first = 0; first < events.length; first += BLOCK_EVENTS) {
    const block = events.slice(first, first + BLOCK_EVENTS).map((event, at) => fillRow(event, ROW * (first + at)));
    const bytes = block.some(Boolean) ? serialize(block) : new Uint8Array();
    blocks.push(bytes);
    ends.push((ends.at(-1) ?? 0) + bytes.length);
    yield;
  }
  const further = new Uint8Array(new SharedArrayBuffer(ends.at(-1) ?? 0));
  for (const [at, bytes] of blocks.entries()) yield further.set(bytes, ends[at] - bytes.length);
  const shared = { sounds: [...numbers.keys()], rows, further, ends };
  sharedForms.set(events, new WeakRef(shared));
  return shared;
}

export function sharedStream({ sounds, rows, further, ends }: SharedEvents): EventStream {
  const time = PACKED_FIELDS.indexOf('time');
  let index = 0;
  let block: Further[] = [];
  return {
    next(until) {
      if (!(rows[ROW * index + time] < until)) return undefined;
      if (index % BLOCK_EVENTS === 0) {
        const bytes = further.subarray(ends[index / BLOCK_EVENTS - 1] ?? 0, ends[index / BLOCK_EVENTS]);
        block = bytes.length > 0 ? (deserialize(bytes) as Further[]) : [];
      }
      return Object.assign(eventOfRow(rows, index, sounds), block[index++ % BLOCK_EVENTS]);
    },
    get finished() {
      return ROW * index === rows.length;
    },
  };
}

export function* unshareEvents(shared: SharedEvents): Steps<SoundEvent[]> {
  const events: SoundEvent[] = [];
  for (const event of eventsOf(sharedStream(shared))) if (events.push(event) % BLOCK_EVENTS === 0) yield;
  sharedForms.set(events, new WeakRef(shared));
  return events;
}
