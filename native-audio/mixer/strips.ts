/** The tracks' strips. Each mixes its voices apart, passes them through its EQ and its fader, and feeds the rooms. */

import { follower, lanesUnder } from '../../core/base/parameters/lanes';
import type { Frames, Hertz } from '../../core/base/units';
import { roomOf, type Room } from '../../core/events/room';
import type { Mix, Track } from '../../core/piece/mix/mix';
import { TRACK_PARAMETERS } from '../../core/piece/mix/parameters';
import { OVERRUN, type Address } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import type { MixRoomInputs } from '../rooms/mix-rooms';
import { MOST_ROOMS, nearestRoom, type RoomInputs } from '../rooms/rooms';
import { type SampleStore } from '../samples/sample-store';
import { automatedNumber, Automation, GainCurve, type Automated } from '../signal/automation';
import { Bus } from '../signal/bus';
import { bandsOf, Equaliser, EqualiserSpace } from '../signal/equaliser';
import type { Destination } from './placement';
import type { StripMeters } from './strip-meters';
import { GroupMixer, type VoiceGroup } from './voice-group';

/** A strip with no voices is run for this long at a time, until its EQ has rung out. */
const RING_RUN: Frames = 256;

/** What a slice that began in silence has left in a strip's EQ. */
export interface StripState {
  track: number;
  state: Float32Array;
  buses: string[];
}

const PLAIN_TRACK: Track = { name: '', muted: false, solo: false };

function faderOf(track: Track): Automated {
  const [gainAt, mutedAt] = [follower(track, 'gain', track.gain ?? 1), follower(track, 'muted', false)];
  return automatedNumber(lanesUnder(track, ['gain', 'muted']), (time) => (mutedAt(time) ? 0 : gainAt(time)));
}

function sendOf(track: Track): Automated {
  const sendAt = follower(track, 'send', track.send ?? TRACK_PARAMETERS.send.default);
  return automatedNumber(lanesUnder(track, ['send']), sendAt);
}

class Strip {
  readonly groups: VoiceGroup[] = [];
  readonly fader: Automation;
  readonly send: Automation;
  readonly eq: Equaliser;
  /** The rooms that its events name for themselves, in the order of their rows, and when each was last sent to. */
  readonly ownRooms: { bus: string; room: Room; usedAt: number }[] = [];

  constructor(
    readonly index: number,
    public track: Track,
    space: EqualiserSpace,
    sampleRate: Hertz,
  ) {
    this.fader = new Automation(faderOf(track), 1, sampleRate);
    this.send = new Automation(sendOf(track), 1, sampleRate);
    this.eq = new Equaliser(space, bandsOf(track), sampleRate);
  }

  follow(track: Track, atOnce: boolean): void {
    this.track = track;
    this.fader.follow(faderOf(track), atOnce);
    this.send.follow(sendOf(track), atOnce);
    this.eq.follow(bandsOf(track), atOnce);
  }
}

export interface StripsSetup {
  processor: Processor;
  store: SampleStore;
  blockFrames: Frames;
  /** Where the strips' outputs go. */
  main: Destination;
  rooms: MixRoomInputs;
  meters?: StripMeters;
}

/** The strips take turns on one bus, which so stays in the processor's cache: the mix channels, the send, and own rooms. */
export class Strips implements RoomInputs {
  readonly destination: Destination;
  /** In the order of their tracks. A strip lasts while it has voices, or rings. */
  private readonly strips: Strip[] = [];
  private readonly groupMixer: GroupMixer;
  private readonly space: EqualiserSpace;
  private readonly curve: GainCurve;
  private readonly sendCurve: GainCurve;
  private readonly sent: Address;
  private readonly sendRow: number;
  private present: Strip | undefined;
  private presentFrames: Frames = 0;
  private blocks = 0;

  constructor(
    private readonly setup: StripsSetup,
    private mix: Mix,
  ) {
    const { processor, store, blockFrames, main } = setup;
    this.sendRow = main.bus.channels;
    const bus = new Bus(processor, 4 * Math.ceil((this.sendRow + 1 + MOST_ROOMS) / 4), blockFrames);
    this.destination = { ...main, bus, rooms: this, departures: 0 };
    this.groupMixer = new GroupMixer(processor, store, this.destination, blockFrames);
    this.space = new EqualiserSpace(processor, bus.channels);
    [this.curve, this.sendCurve] = [new GainCurve(processor, blockFrames), new GainCurve(processor, blockFrames)];
    this.sent = processor.heap.allocate(blockFrames).address;
  }

  get idle(): boolean {
    return this.strips.length === 0;
  }

  follow(mix: Mix, jumped: boolean, atOnce = false): void {
    this.mix = mix;
    for (const strip of this.strips) {
      const track = mix.tracks[strip.index] ?? strip.track;
      if (jumped || track !== strip.track) strip.follow(track, atOnce);
    }
  }

  groupsOf(track: number): VoiceGroup[] {
    return this.stripOf(track).groups;
  }

  /** Forgets every voice, and what the EQs hold. */
  silence(): void {
    this.strips.length = 0;
  }

  /** Empties the EQs, and gives what they held. */
  takeStates(): StripState[] {
    return this.strips.flatMap(({ index: track, eq, ownRooms }) => {
      const held = eq.isRinging ? [{ track, state: eq.state.slice(), buses: ownRooms.map(({ bus }) => bus) }] : [];
      eq.state.fill(0);
      ownRooms.length = 0;
      return held;
    });
  }

  addStates(states: readonly StripState[]): void {
    for (const { track, state, buses } of states) {
      const strip = this.stripOf(track);
      for (let row = 0; row <= this.sendRow; row++) strip.eq.addState(state, row, row);
      buses.forEach((bus, index) =>
        strip.eq.addState(state, this.rowOf(strip, bus, roomOf(bus) as Room), this.sendRow + 1 + index),
      );
    }
  }

  input(bus: string, room: Room): Address {
    const strip = this.present as Strip;
    const known = strip.ownRooms.length;
    const row = this.rowOf(strip, bus, room);
    // The rows up to the next multiple of four have been cleared already.
    if (strip.ownRooms.length > known && row % 4 === 0) this.clear(row, row + 4, this.presentFrames);
    return this.destination.bus.address(row);
  }

  /** Adds the block that begins at `clock`, which is `frame` of the piece, to the main bus and the rooms. */
  process(clock: Frames, frame: Frames, frames: Frames): void {
    const { strips } = this;
    this.blocks++;
    this.presentFrames = frames;
    let kept = 0;
    for (let i = 0; i < strips.length; i++) {
      const strip = (this.present = strips[i]);
      if (strip.groups.length > 0) this.play(strip, clock, frame, frames);
      else this.ringOut(strip, frame, frames);
      if (strip.groups.length > 0 || strip.eq.isRinging) strips[kept++] = strip;
    }
    strips.length = kept;
  }

  private play(strip: Strip, clock: Frames, frame: Frames, frames: Frames): void {
    this.clear(0, this.rowsOf(strip), frames);
    this.groupMixer.mixAll(strip.groups, clock, frames);
    strip.eq.process(this.destination.bus, this.rowsOf(strip), 0, frame, frames);
    this.output(strip, frame, frames);
  }

  private ringOut(strip: Strip, frame: Frames, frames: Frames): void {
    const { bus, kernels } = this.destination;
    const rows = this.rowsOf(strip);
    let done = 0;
    for (; done < frames && strip.eq.isRinging; done += RING_RUN) {
      const count = Math.min(RING_RUN, frames - done);
      for (let row = 0; row < rows; row++) kernels.clear(bus.address(row) + 4 * done, count);
      strip.eq.process(bus, rows, done, frame + done, count);
    }
    if (done > 0) this.output(strip, frame, Math.min(done, frames));
  }

  private output({ index, track, fader, send, ownRooms }: Strip, frame: Frames, frames: Frames): void {
    const { curve, sendCurve, sent, sendRow } = this;
    const { bus, kernels } = this.destination;
    const { main, rooms } = this.setup;
    curve.draw(fader, frame, frames);
    this.setup.meters?.hearTrack(index, bus, sendRow, frames, curve.gains);
    for (let row = 0; row < sendRow; row++)
      kernels.mixProduct(bus.address(row), frames, main.bus.address(row), curve.address);
    for (let i = 0; i < ownRooms.length; i++) {
      const from = bus.address(sendRow + 1 + i);
      if (kernels.peak(from, frames) === 0) continue;
      kernels.mixProduct(from, frames, main.rooms.input(ownRooms[i].bus, ownRooms[i].room), curve.address);
    }
    if (track.room === undefined) return;
    sendCurve.draw(send, frame, frames);
    kernels.clear(sent, frames);
    kernels.mixProduct(bus.address(sendRow), frames, sent, curve.address);
    if (kernels.peak(sent, frames) > 0)
      kernels.mixProduct(sent, frames, rooms.mixRoomInput(track.room), sendCurve.address);
  }

  private rowsOf({ ownRooms }: Strip): number {
    return 4 * Math.ceil((this.sendRow + 1 + ownRooms.length) / 4);
  }

  private clear(from: number, to: number, frames: Frames): void {
    const { bus, kernels } = this.destination;
    for (let row = from; row < to; row++) kernels.clear(bus.address(row), frames + OVERRUN);
  }

  /** With no row left, it takes one that has not been used in this block or the last, or else that of the nearest room. */
  private rowOf({ ownRooms }: Strip, bus: string, room: Room): number {
    let index = ownRooms.findIndex((known) => known.bus === bus);
    if (index < 0) {
      index =
        ownRooms.length < MOST_ROOMS ? ownRooms.length : ownRooms.findIndex(({ usedAt }) => usedAt < this.blocks - 1);
      if (index >= 0) ownRooms[index] = { bus, room, usedAt: 0 };
      else {
        const rooms = ownRooms.map((known) => known.room);
        index = rooms.indexOf(nearestRoom(rooms, room));
      }
    }
    ownRooms[index].usedAt = this.blocks;
    return this.sendRow + 1 + index;
  }

  private stripOf(index: number): Strip {
    const { strips } = this;
    const place = strips.findLastIndex((strip) => strip.index <= index);
    if (strips[place]?.index === index) return strips[place];
    const strip = new Strip(index, this.mix.tracks[index] ?? PLAIN_TRACK, this.space, this.destination.sampleRate);
    strips.splice(place + 1, 0, strip);
    return strip;
  }
}
