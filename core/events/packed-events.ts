import type { EventStream } from './event-stream';
import type { SoundEvent, SoundId } from './sound-event';

const ROW = 12;
const BLOCK_EVENTS = 4096;

function isPlain(event: SoundEvent): boolean {
  const { channel, contour, filter, path, distanceLaw, bus, sub, directOut, ambisonicOrder } = event;
  return (
    (channel ?? contour ?? filter ?? path ?? distanceLaw ?? bus ?? sub ?? directOut ?? ambisonicOrder) === undefined
  );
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

  add(event: SoundEvent): void {
    if (this.count % BLOCK_EVENTS === 0) this.blocks.push(new Float64Array(ROW * BLOCK_EVENTS));
    if (!this.soundNumbers.has(event.sound)) this.soundNumbers.set(event.sound, this.soundList.push(event.sound) - 1);
    if (!isPlain(event)) this.whole.set(this.count, event);
    this.inOrder &&= event.time >= this.latest;
    this.latest = event.time;
    const row = this.blocks[this.blocks.length - 1];
    const at = ROW * (this.count++ % BLOCK_EVENTS);
    row[at] = event.time;
    row[at + 1] = this.soundNumbers.get(event.sound) as number;
    row[at + 2] = event.rate;
    row[at + 3] = event.azimuth;
    row[at + 4] = event.elevation;
    row[at + 5] = event.distance;
    row[at + 6] = event.spread;
    row[at + 7] = event.gain;
    row[at + 8] = event.offset;
    row[at + 9] = event.attack;
    row[at + 10] = event.release;
    row[at + 11] = event.length ?? NaN;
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
    return this.blocks[Math.floor(index / BLOCK_EVENTS)][ROW * (index % BLOCK_EVENTS)];
  }

  private event(index: number): SoundEvent {
    const row = this.blocks[Math.floor(index / BLOCK_EVENTS)];
    const at = ROW * (index % BLOCK_EVENTS);
    const event: SoundEvent = {
      time: row[at],
      sound: this.soundList[row[at + 1]],
      rate: row[at + 2],
      azimuth: row[at + 3],
      elevation: row[at + 4],
      distance: row[at + 5],
      spread: row[at + 6],
      gain: row[at + 7],
      offset: row[at + 8],
      attack: row[at + 9],
      release: row[at + 10],
    };
    if (!Number.isNaN(row[at + 11])) event.length = row[at + 11];
    return event;
  }
}
