import type { Frames } from '../../../../core/base/units';
import type { Room } from '../../../../core/events/room';
import { createSpatialiser } from '../../../../core/space/recipe';
import type { Address } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';
import { Mixer } from '../../../../native-audio/mixer/mixer';
import { MOST_ROOMS, nearestRoom, type RoomInputs } from '../../../../native-audio/rooms/rooms';
import { Bus } from '../../../../native-audio/signal/bus';
import { createLocalStore, createWideProcessor } from '../../../material/sounds/local-store';
import { SoundShelf } from '../../../material/sounds/sound-shelf';
import { rowOf, type DryOrder, type DrySlice } from './dry-slice';
import { THREAD_CACHE_BYTES } from './page-plan';
import type { RenderPass } from './slice-renderer';
import { BLOCK_FRAMES, SLICE_FRAMES } from './slicer';

/** Mixes the voices of slices, which must come in time order, and keeps what they send to rooms. */
export class DryRenderer implements RoomInputs {
  private readonly processor: Processor;
  private readonly mixer: Mixer;
  private readonly sends: Bus;
  private sentTo: { bus: string; decay: number; row: number }[] = [];
  private done: Frames = 0;

  constructor(pass: RenderPass) {
    const processor = (this.processor = createWideProcessor(pass.kernels, pass.bank));
    this.sends = new Bus(processor, MOST_ROOMS, SLICE_FRAMES);
    this.mixer = new Mixer({
      processor,
      store: createLocalStore(processor, new SoundShelf(pass.sounds), THREAD_CACHE_BYTES, pass.bank),
      spatialiser: { panner: createSpatialiser(pass.recipe).panner, stages: [] },
      sampleRate: pass.sampleRate,
      blockFrames: BLOCK_FRAMES,
      sends: this,
    });
  }

  input(bus: string, room: Room): Address {
    const { sentTo, sends } = this;
    let found = sentTo.find((known) => known.bus === bus);
    if (!found && sentTo.length < MOST_ROOMS) {
      sentTo.push((found = { bus, decay: room.decay, row: sentTo.length }));
      this.processor.kernels.clear(sends.address(found.row), SLICE_FRAMES);
    }
    return sends.address((found ?? nearestRoom(sentTo, room)).row) + 4 * this.done;
  }

  render({ start, frames, events, tray }: DryOrder): DrySlice {
    const { mixer } = this;
    const { samples, channels } = mixer.output;
    this.sentTo = [];
    for (const event of events) mixer.add(event);
    mixer.skipTo(start);
    for (this.done = 0; this.done < frames; this.done += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, frames - this.done);
      mixer.mix(count);
      samples.forEach((block, channel) => rowOf(tray, channel, this.done, count).set(block.subarray(0, count)));
    }
    for (const { row } of this.sentTo) {
      rowOf(tray, channels + row, 0, frames).set(this.sends.samples[row].subarray(0, frames));
    }
    return { start, frames, tray, buses: this.sentTo.map(({ bus }) => bus) };
  }
}
