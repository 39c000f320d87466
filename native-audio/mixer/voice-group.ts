import type { Frames, Gain } from '../../core/base/units';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import type { SampleStore } from '../samples/sample-store';
import { Bus } from '../signal/bus';
import { Moving, type Destination } from './placement';
import { compareChannels, Sender, type Sends } from './sends';
import { SteadyRows } from './steady-rows';
import type { Voice } from './voice';

/** Voices that feed the same channels, in the order that they were added. Moving voices are the group with none. */
export interface VoiceGroup {
  channels: number[];
  voices: Voice[];
  steady: SteadyRows;
}

const NO_SENDS: Sends = { channels: [], gains: [] };

/** `groups` are in the order of their channels. */
function groupFor(groups: VoiceGroup[], channels: number[]): VoiceGroup {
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

export function addVoice(groups: VoiceGroup[], voice: Voice): void {
  const { channels, gains } = voice.placement instanceof Moving ? NO_SENDS : voice.placement;
  const { voices, steady } = groupFor(groups, channels);
  steady.open(voices.push(voice) - 1, gains);
}

const BATCH = 4;

/** Mixes a group's voices four at a time where it can. The sums are those of one voice after another. */
export class GroupMixer {
  private readonly kernels: Kernels;
  private readonly sender: Sender;
  /** A block of each voice in the batch. */
  private readonly lanes: Bus;
  private readonly batch: Sends[] = Array.from({ length: BATCH }, () => ({ channels: [], gains: [] }));
  /** For the voices of the batch that are mixed from their rows. */
  private readonly copies: Sends[];
  private waiting = 0;

  constructor(
    processor: Processor,
    private readonly store: SampleStore,
    private readonly destination: Destination,
    blockFrames: Frames,
  ) {
    const { bus } = destination;
    this.copies = this.batch.map(() => ({ channels: [], gains: new Array<Gain>(bus.channels).fill(NaN) }));
    this.kernels = processor.kernels;
    this.sender = new Sender(processor, bus);
    this.lanes = new Bus(processor, BATCH, blockFrames);
  }

  /** Changes whenever a row may have ceased to hold. */
  private get stamp(): number {
    return this.store.evictions + this.destination.departures;
  }

  /** Adds the block that begins at `clock` to the bus, and drops the voices and the groups that end in it. */
  mixAll(groups: VoiceGroup[], clock: Frames, frames: Frames): void {
    let kept = 0;
    for (let i = 0; i < groups.length; i++) {
      this.mix(groups[i], clock, frames);
      if (groups[i].voices.length > 0) groups[kept++] = groups[i];
    }
    if (kept < groups.length) groups.length = kept;
  }

  private mix(group: VoiceGroup, clock: Frames, frames: Frames): void {
    const { voices, steady, channels } = group;
    let kept = 0;
    for (let i = 0; i < voices.length; i++) {
      if (steady.holds(i, clock, frames, this.stamp)) this.follow(group, i, clock, frames | 0);
      else {
        const voice = voices[i];
        const at = Math.max(0, voice.start - clock);
        const count = Math.min(frames, voice.end - clock) - at;
        if (count > 0) this.play(voice, clock + at - voice.onset, count | 0, at | 0, frames | 0);
        if (voice.end <= clock + frames) continue;
        if (count > 0 && channels.length > 0) steady.write(i, voice, clock + frames, this.stamp);
      }
      if (kept < i) {
        voices[kept] = voices[i];
        steady.move(i, kept);
      }
      kept++;
    }
    if (kept < voices.length) voices.length = kept;
    this.flush(frames);
  }

  private follow({ steady, channels }: VoiceGroup, index: number, clock: Frames, frames: Frames): void {
    const sends = this.copies[this.waiting];
    const samples = this.lanes.samples[this.waiting];
    sends.channels = channels;
    steady.follow(index, this.kernels, this.lanes.address(this.waiting), clock, frames, sends.gains);
    samples[frames] = samples[frames + 1] = samples[frames + 2] = 0;
    this.enlist(sends, frames);
  }

  private play(voice: Voice, from: Frames, count: Frames, at: Frames, frames: Frames): void {
    const { placement } = voice;
    // A voice that fills less than half of the block is quicker alone than padded with silence.
    const alone = placement instanceof Moving || 2 * count < frames;
    if (alone) this.flush(frames);
    const samples = this.lanes.samples[this.waiting];
    const address = this.lanes.address(this.waiting);
    if (!voice.read(this.kernels, samples, from, count)) return;
    if (!alone && count < frames) {
      this.kernels.copy(address + 4 * at, address, count);
      this.kernels.clear(address, at);
      this.kernels.clear(address + 4 * (at + count), frames - at - count);
    }
    const end = alone ? count : frames;
    samples[end] = samples[end + 1] = samples[end + 2] = 0;

    if (placement instanceof Moving) placement.add(this.sender, address, from, count, at);
    else if (alone) this.sender.one(address, count, placement, at);
    else this.enlist(placement, frames);
  }

  /** For the voice whose block is in the first free lane. */
  private enlist(sends: Sends, frames: Frames): void {
    this.batch[this.waiting++] = sends;
    if (this.waiting < BATCH) return;
    this.sender.four(this.lanes, 0, frames, this.batch);
    this.waiting = 0;
  }

  private flush(frames: Frames): void {
    for (let i = 0; i < this.waiting; i++) this.sender.one(this.lanes.address(i), frames, this.batch[i], 0);
    this.waiting = 0;
  }
}
