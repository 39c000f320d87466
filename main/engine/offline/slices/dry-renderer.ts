import type { Frames } from '../../../../core/base/units';
import type { Room } from '../../../../core/events/room';
import { createSpatialiser } from '../../../../core/space/recipe';
import type { Address } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';
import { Mixer } from '../../../../native-audio/mixer/mixer';
import type { MixRoomInputs } from '../../../../native-audio/rooms/mix-rooms';
import { MOST_ROOMS, nearestRoom, type RoomInputs } from '../../../../native-audio/rooms/rooms';
import { Bus } from '../../../../native-audio/signal/bus';
import { createLocalStore, createWideProcessor } from '../../../material/sounds/local-store';
import { SoundShelf } from '../../../material/sounds/sound-shelf';
import { MIX_ROOM, rowOf, SEND_ROWS, type DryOrder, type DrySlice } from './dry-slice';
import { THREAD_CACHE_BYTES } from './page-plan';
import type { RenderPass } from './slice-renderer';
import { BLOCK_FRAMES, SLICE_FRAMES } from './slicer';

/** Mixes the voices and the strips of slices, which must come in time order, and keeps what they send to rooms. */
export class DryRenderer implements RoomInputs, MixRoomInputs {
  private readonly processor: Processor;
  private readonly mixer: Mixer;
  private readonly sends: Bus;
  private sentTo: string[] = [];
  private ownRooms: { bus: string; decay: number }[] = [];
  private done: Frames = 0;

  constructor(pass: RenderPass) {
    const processor = (this.processor = createWideProcessor(pass.kernels, pass.bank));
    this.sends = new Bus(processor, SEND_ROWS, SLICE_FRAMES);
    this.mixer = new Mixer({
      processor,
      store: createLocalStore(processor, new SoundShelf(pass.sounds), THREAD_CACHE_BYTES, pass.bank),
      spatialiser: { panner: createSpatialiser(pass.recipe).panner, stages: [] },
      sampleRate: pass.sampleRate,
      blockFrames: BLOCK_FRAMES,
      sends: this,
    });
    if (pass.mix) this.mixer.follow({ ...pass.mix, master: undefined });
  }

  input(bus: string, room: Room): Address {
    const { ownRooms } = this;
    if (this.sentTo.includes(bus)) return this.row(bus);
    if (ownRooms.length === MOST_ROOMS) return this.row(nearestRoom(ownRooms, room).bus);
    ownRooms.push({ bus, decay: room.decay });
    return this.row(bus);
  }

  mixRoomInput(name: string): Address {
    return this.row(MIX_ROOM + name);
  }

  private row(bus: string): Address {
    const { sentTo, sends } = this;
    if (!sentTo.includes(bus)) this.processor.kernels.clear(sends.address(sentTo.push(bus) - 1), SLICE_FRAMES);
    return sends.address(sentTo.indexOf(bus)) + 4 * this.done;
  }

  render({ start, frames, events, tray }: DryOrder): DrySlice {
    const { mixer } = this;
    const { samples, channels } = mixer.output;
    [this.sentTo, this.ownRooms] = [[], []];
    for (const event of events) mixer.add(event);
    mixer.skipTo(start);
    for (this.done = 0; this.done < frames; this.done += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, frames - this.done);
      mixer.mix(count);
      samples.forEach((block, channel) => rowOf(tray, channel, this.done, count).set(block.subarray(0, count)));
    }
    for (const row of this.sentTo.keys()) {
      rowOf(tray, channels + row, 0, frames).set(this.sends.samples[row].subarray(0, frames));
    }
    return { start, frames, tray, buses: this.sentTo, states: mixer.parts?.strips.takeStates() ?? [] };
  }
}
