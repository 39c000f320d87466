/** The rooms of a piece's mix. Unlike those that events name, they can change while they ring. */

import { lanesUnder } from '../../core/base/parameters/lanes';
import { toGain, type Frames, type Gain, type Hertz, type Metres, type Seconds } from '../../core/base/units';
import { meanLine, steppedSize } from '../../core/events/room-lines';
import type { Band, Mix, MixRoom } from '../../core/piece/mix/mix';
import { LONGEST_WAIT, tailSettings, tailWait } from '../../core/piece/mix/room-tail';
import type { Loan } from '../kernels/heap';
import type { Address } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Automation, INTERVAL, type Automated } from '../signal/automation';
import { Bus } from '../signal/bus';
import { Equaliser, EqualiserSpace, type Bands } from '../signal/equaliser';
import { DelayLine, LONGEST_RUN } from './delay-line';
import { Reverberator, type Field } from './reverberator';
import { designRoom, FULL_RESONANCE, RESONANCE_Q, roomTail, tuneLines } from './room-design';

const [DECAY, DAMPING, SIZE, TAIL] = [0, 1, 2, 3];

export interface MixRoomInputs {
  /** Where to add to the present block of the room with this name. */
  mixRoomInput(name: string): Address;
}

function acousticsOf(room: MixRoom): Automated {
  const at = tailSettings(room);
  return {
    lanes: lanesUnder(room, ['decay', 'damping', 'size', 'tail']),
    write(time, out) {
      const { decay, damping, size, tail } = at(time);
      out.set([decay, damping, size, tail]);
    },
  };
}

function resonanceOf(room: MixRoom): Bands {
  const at = tailSettings(room);
  const lanes = lanesUnder(room, ['resonance', 'frequency']);
  function band(time: Seconds): Band {
    const { resonance, frequency } = at(time);
    const gain = toGain(FULL_RESONANCE * resonance);
    return { type: 'peak', frequency, gain, q: RESONANCE_Q / Math.sqrt(gain) };
  }
  return { lanes, followers: room.resonance || room.lanes?.resonance ? [band] : [] };
}

/** How long the room goes on after its input has ended, at the worst of its lanes' points. */
export function mixRoomTail(room: MixRoom, sampleRate: Hertz): Frames {
  const at = tailSettings(room);
  const times = [0, ...Object.values(room.lanes ?? {}).flatMap((lane = []) => lane.map(({ time }) => time))];
  const heard = times.map(at).some(({ tail }) => tail > 0);
  const longest = times.reduce((most, time) => Math.max(most, roomTail({ ...at(time), name: '' }, sampleRate)), 0);
  return heard ? longest + tailWait(room, sampleRate) : 0;
}

interface Network extends Loan<Reverberator> {
  step: number;
  /** The gain into it, where the last run ended. */
  feed: Gain;
  /** What it is tuned to, and the gain that then brings it to the power of its input. */
  decay: Seconds;
  damping: number;
  level: Gain;
  /** How much longer it rings if nothing more comes in. */
  left: Frames;
}

export interface MixRoomSetup {
  processor: Processor;
  field: Field;
  sampleRate: Hertz;
  blockFrames: Frames;
}

/** Where its size or decay calls for lines of other lengths, its input passes to another network, and the last rings out. */
class OpenMixRoom {
  /** Four channels, for the equaliser, of which the first is used. */
  readonly input: Bus;
  private readonly acoustics: Automation;
  private readonly resonance: Equaliser;
  private readonly line: DelayLine;
  private networks: Network[] = [];
  private tail: Frames;
  private size: Metres = NaN;
  left: Frames;

  constructor(
    private readonly setup: MixRoomSetup,
    public room: MixRoom,
  ) {
    const { processor, sampleRate, blockFrames } = setup;
    const length = Math.ceil(LONGEST_WAIT * sampleRate) + 2 * LONGEST_RUN;
    this.input = new Bus(processor, 4, blockFrames);
    this.acoustics = new Automation(acousticsOf(room), 4, sampleRate);
    this.resonance = new Equaliser(new EqualiserSpace(processor, 4), resonanceOf(room), sampleRate);
    this.line = new DelayLine(processor.kernels, processor.heap.allocate(DelayLine.floatsFor(length)).address, length);
    this.left = this.tail = mixRoomTail(room, sampleRate);
  }

  follow(room: MixRoom, atOnce: boolean): void {
    this.room = room;
    this.acoustics.follow(acousticsOf(room), atOnce);
    this.resonance.follow(resonanceOf(room), atOnce);
    this.tail = mixRoomTail(room, this.setup.sampleRate);
    if (this.left > 0) this.left = Math.max(this.left, this.tail);
  }

  process(frame: Frames, frames: Frames): void {
    const { input, acoustics, line } = this;
    const { processor, sampleRate } = this.setup;
    const { kernels } = processor;
    this.left = kernels.peak(input.address(0), frames) > 0 ? this.tail : this.left - frames;
    this.resonance.process(input, 4, 0, frame, frames);
    const wait = tailWait(this.room, sampleRate);
    for (let done = 0; done < frames; done += LONGEST_RUN) {
      const [at, count] = [input.address(0) + 4 * done, Math.min(LONGEST_RUN, frames - done)];
      line.write(at, count);
      if (wait > 0) kernels.copy(at, line.at(wait + count), count);
    }
    for (let done = 0, count; done < frames; done += count) {
      count = acoustics.run(frame + done, frames - done);
      this.ring(frame + done, done, count);
    }
    input.advance(frames);
  }

  close(): void {
    for (const network of this.networks.splice(0)) network.giveBack();
  }

  /** The networks are tuned at the start of each interval of a lane, so that blocks make no difference. */
  private ring(frame: Frames, at: Frames, count: Frames): void {
    const { values, slopes, moving, gliding } = this.acoustics;
    const { kernels } = this.setup.processor;
    const into = moving && !gliding ? frame - INTERVAL * Math.floor(frame / INTERVAL) : 0;
    const present = this.tune(into === 0 || this.networks.length === 0, into);
    const isFed = kernels.peak(this.input.address(0) + 4 * at, count) > 0;
    for (const network of this.networks) {
      const { value: reverberator, feed } = network;
      const target = network === present ? network.level : 0;
      const ramp = Math.min(count, INTERVAL - into);
      const slope = (target - feed) / (INTERVAL - into);
      const [from, to] = [this.input.address(0) + 4 * at, reverberator.input.address(0)];
      kernels.mixRamp(from, ramp, to, feed, slope, 0);
      if (count > ramp) kernels.mixRamp(from + 4 * ramp, count - ramp, to + 4 * ramp, target, 0, 0);
      network.feed = ramp === INTERVAL - into ? target : feed + slope * ramp;
      network.left = isFed && network === present ? this.tail : network.left - count;
      reverberator.process(count, at, values[TAIL], slopes[TAIL]);
    }
    for (const network of this.networks) if (network !== present && network.left <= 0) network.giveBack();
    this.networks = this.networks.filter((network) => network === present || network.left > 0);
  }

  /** Gives the network that takes the input, which is the last. */
  private tune(isDue: boolean, into: Frames): Network {
    const { processor, field, sampleRate, blockFrames } = this.setup;
    const { values, slopes } = this.acoustics;
    const { networks } = this;
    const last = networks[networks.length - 1];
    const isTuned = last?.decay === values[DECAY] && last.damping === values[DAMPING] && this.size === values[SIZE];
    if (!isDue || isTuned) return last;
    const [decay, damping, size] = [DECAY, DAMPING, SIZE].map((index) => values[index] - slopes[index] * into);
    this.size = size;
    const step = steppedSize({ size, decay });
    const known = networks.findIndex((network) => network.step === step);
    if (known >= 0) networks.push(...networks.splice(known, 1));
    else {
      const design = designRoom({ decay, damping }, sampleRate, meanLine({ size: step, decay }));
      const loan = processor.heap.lend(() => new Reverberator(processor, { ...design, level: 1 }, field, blockFrames));
      const { level } = design;
      networks.push({ ...loan, step, decay, damping, level, feed: networks.length > 0 ? 0 : level, left: this.tail });
    }
    for (const network of networks) {
      if (network.decay === decay && network.damping === damping) continue;
      const { lines, level } = tuneLines(network.value.lengths, { decay, damping }, sampleRate);
      network.value.tune(lines);
      Object.assign(network, { decay, damping, level });
    }
    return networks[networks.length - 1];
  }
}

/** Each is built when it is first sent to, and freed when it has died away. */
export class MixRooms implements MixRoomInputs {
  private readonly open = new Map<string, Loan<OpenMixRoom>>();
  private readonly nowhere: Bus;

  constructor(
    private readonly setup: MixRoomSetup,
    private mix: Mix,
  ) {
    this.nowhere = new Bus(setup.processor, 1, setup.blockFrames);
  }

  get idle(): boolean {
    return this.open.size === 0;
  }

  /** A room that has gone from the mix rings out as it was. */
  follow(mix: Mix, jumped: boolean, atOnce = false): void {
    this.mix = mix;
    for (const room of mix.rooms ?? []) {
      const open = this.open.get(room.name)?.value;
      if (open && (jumped || open.room !== room)) open.follow(room, atOnce);
    }
  }

  mixRoomInput(name: string): Address {
    const { open, setup } = this;
    const room = open.has(name) ? undefined : this.mix.rooms?.find((known) => known.name === name);
    if (room)
      open.set(
        name,
        setup.processor.heap.lend(() => new OpenMixRoom(setup, room)),
      );
    return (open.get(name)?.value.input ?? this.nowhere).address(0);
  }

  /** Adds a block of each to the field. */
  process(frame: Frames, frames: Frames): void {
    for (const [name, { value }] of this.open) {
      value.process(frame, frames);
      if (value.left <= 0) this.close(name);
    }
  }

  silence(): void {
    for (const name of this.open.keys()) this.close(name);
  }

  private close(name: string): void {
    const loan = this.open.get(name);
    loan?.value.close();
    loan?.giveBack();
    this.open.delete(name);
  }
}
