import { toGain, type Frames, type Hertz } from '../../core/base/units';
import { roomOf, type Room } from '../../core/events/room';
import { meanLine } from '../../core/events/room-lines';
import type { Loan } from '../kernels/heap';
import type { Address } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { VoiceFilter } from '../signal/voice-filter';
import { Reverberator, type Field } from './reverberator';
import { designRoom, FULL_RESONANCE, RESONANCE_Q, roomTail } from './room-design';

/** While so many ring, what is sent to another goes to the one whose decay is nearest. */
export const MOST_ROOMS = 32;

const REHEARSALS = 8;
const REHEARSED = 'room:?resonance=1';

export function nearestRoom<Known extends Pick<Room, 'decay'>>(rooms: readonly Known[], { decay }: Room): Known {
  const apart = (other: Known): number => Math.max(other.decay / decay, decay / other.decay);
  return rooms.reduce((best, other) => (apart(other) < apart(best) ? other : best));
}

export interface RoomInputs {
  /** Where to add to the present block of a bus, which names this room. */
  input(bus: string, room: Room): Address;
}

interface OpenRoom extends Loan<Reverberator> {
  bus: string;
  decay: number;
  tail: Frames;
  /** How much longer it rings if nothing more comes in. */
  left: Frames;
}

/** The rooms that ring in one mixer. Each is built when it is first sent to, and freed when it has died away. */
export class Rooms implements RoomInputs {
  private readonly open: OpenRoom[] = [];
  private readonly byBus = new Map<string, OpenRoom>();

  constructor(
    private readonly processor: Processor,
    private readonly field: Field,
    private readonly sampleRate: Hertz,
    private readonly blockFrames: Frames,
  ) {}

  get count(): number {
    return this.open.length;
  }

  input(bus: string, room: Room): Address {
    const found =
      this.byBus.get(bus) ?? (this.count < MOST_ROOMS ? this.build(bus, room) : nearestRoom(this.open, room));
    return found.value.input.address(0);
  }

  /** Adds a block of each to the field. */
  process(frames: Frames): void {
    const { open } = this;
    for (let i = open.length - 1; i >= 0; i--) {
      const room = open[i];
      const isFed = this.processor.kernels.peak(room.value.input.address(0), frames) > 0;
      // A room that is sent only silence stays open for its tail too, so that it is not built anew for every block.
      room.left = isFed ? room.tail : room.left - frames;
      room.value.process(frames);
      if (room.left <= 0) this.close(i);
    }
  }

  /** Builds and runs a few in silence, since code that runs for the first time is too slow for a live block. */
  rehearse(): void {
    for (let round = 0; round < REHEARSALS; round++) {
      this.input(REHEARSED, roomOf(REHEARSED) as Room);
      this.process(this.blockFrames);
      this.silence();
    }
    this.field.bus.clear();
  }

  /** Cuts every tail. */
  silence(): void {
    while (this.count > 0) this.close(this.count - 1);
  }

  private build(bus: string, room: Room): OpenRoom {
    const { processor, field, sampleRate, blockFrames } = this;
    const design = designRoom(room, sampleRate, meanLine(room));
    const filter = new VoiceFilter({ type: 'bandpass', frequency: room.frequency, q: RESONANCE_Q }, sampleRate);
    const resonance = room.resonance > 0 ? { filter, boom: toGain(FULL_RESONANCE * room.resonance) - 1 } : undefined;
    const loan = processor.heap.lend(() => new Reverberator(processor, design, field, blockFrames, resonance));
    const tail = roomTail(room, sampleRate);
    const built = { ...loan, bus, decay: room.decay, tail, left: tail };
    this.open.push(built);
    this.byBus.set(bus, built);
    return built;
  }

  private close(index: number): void {
    const [room] = this.open.splice(index, 1);
    this.byBus.delete(room.bus);
    room.giveBack();
  }
}
