import { REQUIRED_FIELDS, type FieldName } from './event-fields';
import type { EventStream } from './event-stream';
import type { SoundEvent, SoundId } from './sound-event';

/** What a row holds. A sound is there by its number, and no length is NaN. */
export const PACKED_FIELDS: readonly FieldName[] = [...REQUIRED_FIELDS, 'length'];

const AT = Object.fromEntries(PACKED_FIELDS.map((name, at) => [name, at])) as Record<FieldName, number>;
const ROW = PACKED_FIELDS.length;
const BLOCK_EVENTS = 4096;

/** Written out, since this runs for each event of a render. The compiler refuses it if a required field is missing. */
export function eventOfRow(rows: Float64Array, index: number, sounds: readonly SoundId[]): SoundEvent {
  const at = ROW * index;
  const event: SoundEvent = {
    time: rows[at + AT.time],
    sound: sounds[rows[at + AT.sound]],
    rate: rows[at + AT.rate],
    azimuth: rows[at + AT.azimuth],
    elevation: rows[at + AT.elevation],
    distance: rows[at + AT.distance],
    spread: rows[at + AT.spread],
    gain: rows[at + AT.gain],
    offset: rows[at + AT.offset],
    attack: rows[at + AT.attack],
    release: rows[at + AT.release],
  };
  if (!Number.isNaN(rows[at + AT.length])) event.length = rows[at + AT.length];
  return event;
}

/** Events as rows of numbers, which take a fifth of the memory of objects and are no work for the garbage collector. */
export class PackedEvents {
  count = 0;
  private readonly blocks: Float64Array[] = [];
  private readonly soundNumbers = new Map<SoundId, number>();
  private readonly soundList: SoundId[] = [];
  /** Events with fields that a row has no room for are kept as they are. */
  private readonly whole = new Map<number, SoundEvent>();
  private latest = -Infinity;
  private inOrder = true;

  /** In the order that they were first met. */
  get sounds(): readonly SoundId[] {
    return this.soundList;
  }

  /** `numbers` are the `PACKED_FIELDS`, but for the sound, and `further` is any others that the event has. */
  add(sound: SoundId, numbers: Float64Array, further?: Partial<SoundEvent>): void {
    if (this.count % BLOCK_EVENTS === 0) this.blocks.push(new Float64Array(ROW * BLOCK_EVENTS));
    if (!this.soundNumbers.has(sound)) this.soundNumbers.set(sound, this.soundList.push(sound) - 1);
    this.inOrder &&= numbers[AT.time] >= this.latest;
    this.latest = numbers[AT.time];
    const block = this.blocks[this.blocks.length - 1];
    const at = ROW * (this.count % BLOCK_EVENTS);
    block.set(numbers, at);
    block[at + AT.sound] = this.soundNumbers.get(sound) as number;
    if (further) this.whole.set(this.count, Object.assign(this.event(this.count), further));
    this.count++;
  }

  /** In order of onset. Events at the same time keep their order. */
  stream(): EventStream {
    const { count } = this;
    const order = this.inOrder
      ? undefined
      : Uint32Array.from({ length: count }, (_, index) => index).sort((a, b) => this.time(a) - this.time(b) || a - b);
    let given = 0;
    return {
      next: (until) => {
        const index = order?.[given] ?? given;
        if (given === count || this.time(index) >= until) return undefined;
        given++;
        return this.whole.get(index) ?? this.event(index);
      },
      get finished() {
        return given === count;
      },
    };
  }

  private time(index: number): number {
    return this.blocks[Math.floor(index / BLOCK_EVENTS)][ROW * (index % BLOCK_EVENTS) + AT.time];
  }

  private event(index: number): SoundEvent {
    return eventOfRow(this.blocks[Math.floor(index / BLOCK_EVENTS)], index % BLOCK_EVENTS, this.soundList);
  }
}
