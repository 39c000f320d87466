import type { Frames, Hertz } from '../../core/base/units';
import type { SoundEvent } from '../../core/events/sound-event';
import { evenField } from '../../core/space/diffuse-field';
import type { Spatialiser } from '../../core/space/spatialiser';
import { SHADE } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Rooms, type RoomInputs } from '../rooms/rooms';
import type { SampleStore } from '../samples/sample-store';
import { Bus } from '../signal/bus';
import { OutputStage, stageHistory, stagesHistory } from './output-stage';
import { Moving, type Destination } from './placement';
import { PAN_INTERVAL } from './route';
import { compareChannels, type Sends } from './sends';
import { SteadyRows } from './steady-rows';
import { Voice } from './voice';
import { GroupMixer, type VoiceGroup } from './voice-group';

const NO_SENDS: Sends = { channels: [], gains: [] };

export interface MixerSetup {
  processor: Processor;
  store: SampleStore;
  spatialiser: Spatialiser;
  sampleRate: Hertz;
  /** The most frames that one call of `mix` may ask for. */
  blockFrames: Frames;
  /** Takes what voices send, in place of the mixer's own rooms. */
  sends?: RoomInputs;
}

/**
 * Plays sound events, block by block, live and offline alike. Voices are summed in order of their channels and then
 * as they were added, so the output does not depend on the size of the blocks.
 */
export class Mixer {
  /** Holds the last block that was mixed. */
  readonly output: Bus;
  /** The frame that the next block begins at. */
  clock: Frames = 0;
  readonly rooms: Rooms;
  /** How many of the stages come before the rooms are added. */
  private readonly roomsAfter: number;
  private readonly groups: VoiceGroup[] = [];
  private readonly buses: Bus[];
  private readonly stages: OutputStage[];
  private readonly destination: Destination;
  private readonly groupMixer: GroupMixer;
  private lastFrames: Frames = 0;

  constructor(private readonly setup: MixerSetup) {
    const { processor, store, spatialiser, sampleRate, blockFrames } = setup;
    const { panner, stages } = spatialiser;
    this.buses = [panner, ...stages].map(
      ({ channels }, i) => new Bus(processor, channels, blockFrames, stageHistory(stages[i])),
    );
    this.stages = stages.map((stage, i) => new OutputStage(processor, stage, this.buses[i], this.buses[i + 1]));
    this.output = this.buses[stages.length];
    const gains = new Float32Array(panner.channels);
    const { heap, kernels } = processor;
    const diffuse = spatialiser.diffuse ?? evenField(panner);
    this.roomsAfter = diffuse.stages;
    this.rooms = new Rooms(
      processor,
      { bus: this.buses[diffuse.stages], gains: diffuse.gains },
      sampleRate,
      blockFrames,
    );
    const shading = new Float64Array(heap.memory.buffer, heap.allocate(2 * SHADE.doubles).address, SHADE.doubles);
    const spare = heap.allocate(PAN_INTERVAL).address;
    const [bus, rooms] = [this.buses[0], setup.sends ?? this.rooms];
    this.destination = { kernels, panner, bus, sampleRate, gains, rooms, shading, spare, departures: 0, skips: 0 };
    this.groupMixer = new GroupMixer(processor, store, this.destination, blockFrames);
  }

  /** An event whose onset has passed is joined in the middle. */
  add(event: SoundEvent): void {
    this.start(this.prepare(event));
  }

  /** A voice for this mixer, which is not heard until it is started. */
  prepare(event: SoundEvent): Voice {
    return new Voice(event, this.setup.store, this.destination);
  }

  start(voice: Voice): void {
    const { channels, gains } = voice.placement instanceof Moving ? NO_SENDS : voice.placement;
    const { voices, steady } = this.groupFor(channels);
    steady.open(voices.push(voice) - 1, gains);
  }

  /** Forgets every voice, with no fade. */
  dropVoices(): void {
    this.groups.length = 0;
  }

  /** True if no voice sounds or waits, and no room rings. */
  get idle(): boolean {
    return this.groups.length === 0 && this.rooms.count === 0;
  }

  private groupFor(channels: number[]): VoiceGroup {
    const { groups } = this;
    let low = 0;
    for (let high = groups.length; low < high;) {
      const middle = (low + high) >> 1;
      const order = compareChannels(groups[middle].channels, channels);
      if (order === 0) return groups[middle];
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    groups.splice(low, 0, { channels, voices: [], steady: new SteadyRows(channels.length) });
    return groups[low];
  }

  /**
   * Jumps forwards. What follows depends on nothing that was mixed before, provided that every event which sounds
   * within the stages' history before `frame`, or later, has been added. The rooms start empty.
   */
  skipTo(frame: Frames): void {
    for (const bus of this.buses) bus.clear();
    this.rooms.silence();
    this.destination.skips++;
    this.clock = frame - stagesHistory(this.setup.spatialiser.stages);
    while (this.clock < frame) this.mix(Math.min(this.setup.blockFrames, frame - this.clock));
  }

  /**
   * Mixes the next block into `output`. It allocates nothing, unless a room is entered. `begin` may fill the mix channels
   * and send to the rooms first, with voices that were mixed elsewhere.
   */
  mix(frames: Frames, begin?: (bus: Bus) => void): void {
    const { groups, buses, stages, clock } = this;
    for (let i = 0; i < buses.length; i++) buses[i].advance(this.lastFrames);
    begin?.(buses[0]);
    let kept = 0;
    for (let i = 0; i < groups.length; i++) {
      this.groupMixer.mix(groups[i], clock, frames);
      if (groups[i].voices.length > 0) groups[kept++] = groups[i];
    }
    if (kept < groups.length) groups.length = kept;
    for (let i = 0; i < this.roomsAfter; i++) stages[i].process(frames);
    this.rooms.process(frames);
    for (let i = this.roomsAfter; i < stages.length; i++) stages[i].process(frames);
    this.clock += frames;
    this.lastFrames = frames;
  }
}
