import type { Frames, Hertz } from '../../core/base/units';
import type { MasterTrack, Mix, MixedEvent } from '../../core/piece/mix/mix';
import { evenField } from '../../core/space/diffuse-field';
import type { Spatialiser } from '../../core/space/spatialiser';
import type { Loan } from '../kernels/heap';
import { SHADE } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { MixRooms, type MixRoomInputs } from '../rooms/mix-rooms';
import type { Field } from '../rooms/reverberator';
import { Rooms, type RoomInputs } from '../rooms/rooms';
import type { SampleStore } from '../samples/sample-store';
import { Bus } from '../signal/bus';
import { MasterStrip } from './master-strip';
import { OutputStage, stageHistory, stagesHistory } from './output-stage';
import type { Destination } from './placement';
import { PAN_INTERVAL } from './route';
import type { StripMeters } from './strip-meters';
import { Strips } from './strips';
import { Voice } from './voice';
import { addVoice, GroupMixer, type VoiceGroup } from './voice-group';

export interface MixerSetup {
  processor: Processor;
  store: SampleStore;
  spatialiser: Spatialiser;
  sampleRate: Hertz;
  /** The most frames that one call of `mix` may ask for. */
  blockFrames: Frames;
  /** Takes what voices send, in place of the mixer's own rooms. */
  sends?: RoomInputs & MixRoomInputs;
  meters?: StripMeters;
}

/** What applies a piece's mix. A mixer has none until it is given a mix. */
export interface MixParts {
  strips: Strips;
  rooms: MixRooms;
  master: MasterStrip;
}

const NO_MASTER: MasterTrack = {};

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
  private readonly field: Field;
  private lent: Loan<MixParts> | undefined;
  /** The frame of the clock at which the piece's time is 0. */
  private origin: Frames = 0;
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
    this.field = { bus: this.buses[diffuse.stages], gains: diffuse.gains };
    this.rooms = new Rooms(processor, this.field, sampleRate, blockFrames);
    const shading = new Float64Array(heap.memory.buffer, heap.allocate(2 * SHADE.doubles).address, SHADE.doubles);
    const spare = heap.allocate(PAN_INTERVAL).address;
    const [bus, rooms] = [this.buses[0], setup.sends ?? this.rooms];
    this.destination = { kernels, panner, bus, sampleRate, gains, rooms, shading, spare, departures: 0, skips: 0 };
    this.groupMixer = new GroupMixer(processor, store, this.destination, blockFrames);
  }

  get parts(): MixParts | undefined {
    return this.lent?.value;
  }

  /** Applies this mix from the next block on, gliding there if anything sounds. It comes before any event that has a strip.
   * A mix whose lanes go on from where the last one's had got to needs no glide. */
  follow(mix: Mix, origin: Frames = this.origin, glides = true): void {
    const { parts, field, setup } = this;
    const { processor, sampleRate, blockFrames } = setup;
    const [jumped, atOnce] = [
      origin !== this.origin,
      !this.hasVoices && this.rooms.count === 0 && parts?.rooms.idle !== false,
    ];
    this.origin = origin;
    this.lent ??= processor.heap.lend(() => {
      const rooms = new MixRooms({ processor, field, sampleRate, blockFrames }, mix);
      const strips = new Strips({ ...setup, main: this.destination, rooms: setup.sends ?? rooms }, mix);
      return { strips, rooms, master: new MasterStrip(processor, field, NO_MASTER, sampleRate, blockFrames) };
    });
    const { strips, rooms, master } = this.lent.value;
    strips.follow(mix, jumped, !glides);
    rooms.follow(mix, jumped, !glides);
    master.follow(mix.master ?? NO_MASTER, jumped, atOnce || !glides, atOnce);
  }

  /** An event whose onset has passed is joined in the middle. */
  add(event: MixedEvent): void {
    this.start(this.prepare(event));
  }

  /** A voice for this mixer, which is not heard until it is started. */
  prepare(event: MixedEvent): Voice {
    return new Voice(event, this.setup.store, event.strip === undefined ? this.destination : this.strips.destination);
  }

  start(voice: Voice): void {
    const { strip } = voice.event;
    addVoice(strip === undefined ? this.groups : this.strips.groupsOf(strip), voice);
  }

  /** Forgets every voice, with no fade. */
  dropVoices(): void {
    this.groups.length = 0;
    this.parts?.strips.silence();
  }

  /** True if no voice sounds or waits, and nothing rings. */
  get idle(): boolean {
    const { parts } = this;
    return !this.hasVoices && this.rooms.count === 0 && (!parts || (parts.rooms.idle && parts.master.idle));
  }

  /** Gives back what it has borrowed from the heap since it was built. It is not to be used again. */
  release(): void {
    this.rooms.silence();
    this.parts?.rooms.silence();
    this.lent?.giveBack();
  }

  private get hasVoices(): boolean {
    return this.groups.length > 0 || this.parts?.strips.idle === false;
  }

  private get strips(): Strips {
    if (!this.lent) throw new Error('An event has a strip, but its mixer has no mix.');
    return this.lent.value.strips;
  }

  /**
   * Jumps forwards. What follows depends on nothing that was mixed before, provided that every event which sounds
   * within the stages' history before `frame`, or later, has been added. The rooms start empty.
   */
  skipTo(frame: Frames): void {
    for (const bus of this.buses) bus.clear();
    this.rooms.silence();
    this.destination.skips++;
    if (this.parts) this.parts.strips.destination.skips++;
    this.clock = frame - stagesHistory(this.setup.spatialiser.stages);
    while (this.clock < frame) this.mix(Math.min(this.setup.blockFrames, frame - this.clock));
  }

  /**
   * Mixes the next block into `output`. It allocates nothing, unless a room is entered. `begin` may fill the mix channels
   * and send to the rooms first, with voices that were mixed elsewhere.
   */
  mix(frames: Frames, begin?: (bus: Bus) => void): void {
    const { groups, buses, stages, clock, parts } = this;
    const frame = clock - this.origin;
    for (let i = 0; i < buses.length; i++) buses[i].advance(this.lastFrames);
    begin?.(buses[0]);
    this.groupMixer.mixAll(groups, clock, frames);
    parts?.strips.process(clock, frame, frames);
    for (let i = 0; i < this.roomsAfter; i++) stages[i].process(frames);
    this.rooms.process(frames);
    parts?.rooms.process(frame, frames);
    parts?.master.process(frame, frames);
    for (let i = this.roomsAfter; i < stages.length; i++) stages[i].process(frames);
    if (parts) this.setup.meters?.hearMaster(this.field.bus, this.output, frames, parts.master.mostReduction);
    this.clock += frames;
    this.lastFrames = frames;
  }
}
