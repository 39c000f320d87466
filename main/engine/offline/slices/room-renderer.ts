import type { Frames } from '../../../../core/base/units';
import { roomOf } from '../../../../core/events/room';
import { createSpatialiser } from '../../../../core/space/recipe';
import type { Address } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';
import { Mixer } from '../../../../native-audio/mixer/mixer';
import { Bus } from '../../../../native-audio/signal/bus';
import { createLocalStore, createWideProcessor } from '../../../material/sounds/local-store';
import { SoundShelf } from '../../../material/sounds/sound-shelf';
import { TruePeakLimiter } from '../limiter/limiter';
import { MIX_ROOM, rowOf, type DrySlice } from './dry-slice';
import { gainTap } from './master-gains';
import type { RenderPass } from './slice-renderer';
import { SliceWriter, type SliceReport } from './slice-writer';
import { BLOCK_FRAMES, SLICE_FRAMES } from './slicer';

/** Takes every dry slice in turn through the rooms, the master, the output's stages and the limiter, and writes it. */
export class RoomRenderer {
  private readonly processor: Processor;
  private readonly mixer: Mixer;
  private readonly writer: SliceWriter;
  private readonly limiter: TruePeakLimiter | undefined;
  private readonly send: Bus;

  constructor(private readonly pass: RenderPass) {
    const processor = (this.processor = createWideProcessor(pass.kernels));
    this.mixer = new Mixer({
      processor,
      store: createLocalStore(processor, new SoundShelf(), 0),
      spatialiser: createSpatialiser(pass.recipe),
      sampleRate: pass.sampleRate,
      blockFrames: BLOCK_FRAMES,
    });
    if (pass.mix) this.mixer.follow(pass.mix);
    if (pass.masterGains && this.mixer.parts) this.mixer.parts.master.tap = gainTap(pass.masterGains);
    const { output } = this.mixer;
    if (pass.ceiling) {
      const sizes = { channels: output.channels, sliceFrames: SLICE_FRAMES, blockFrames: BLOCK_FRAMES };
      this.limiter = new TruePeakLimiter(processor, {
        ...sizes,
        threshold: pass.ceiling / pass.gain,
        sampleRate: pass.sampleRate,
      });
    }
    this.writer = new SliceWriter(pass, processor, this.limiter?.output ?? output);
    this.send = new Bus(processor, 1, BLOCK_FRAMES);
  }

  /** A slice from before the file begins only sets the rooms ringing. */
  render(slice: DrySlice): SliceReport {
    let report: SliceReport = { frames: 0, levels: [] };
    this.mixer.clock = slice.start;
    if (this.limiter) report = this.limit(slice, this.limiter) ?? report;
    else if (slice.start >= this.pass.from)
      report = this.writer.write(slice, (count, done) => this.mix(slice, count, done));
    else for (let done = 0; done < slice.frames; done += BLOCK_FRAMES) this.mix(slice, BLOCK_FRAMES, done);
    // The strips here have no voices, and only ring on with what each slice has left in their EQs.
    this.mixer.parts?.strips.addStates(slice.states);
    return report;
  }

  /** What is written lags behind the slice by the look-ahead, and so each frame keeps its place in the file. */
  private limit(slice: DrySlice, limiter: TruePeakLimiter): SliceReport | undefined {
    limiter.hear(slice.start, slice.frames, this.mixer.output, (count, done) => this.mix(slice, count, done));
    const start = Math.max(this.pass.from, slice.start - limiter.lookAhead);
    const frames = slice.start + slice.frames - limiter.lookAhead - start;
    if (frames <= 0) return undefined;
    const reading = { frames: 0, leastGain: 1, at: start };
    const report = this.writer.write({ start, frames }, (count, done) => limiter.limit(start + done, count, reading));
    return { ...report, limiter: reading };
  }

  private mix({ tray, buses }: DrySlice, count: Frames, done: Frames): void {
    const { mixer, send } = this;
    const { kernels } = this.processor;
    mixer.mix(count, ({ samples, channels }) => {
      samples.forEach((block, channel) => block.set(rowOf(tray, channel, done, count)));
      buses.forEach((bus, row) => {
        send.samples[0].set(rowOf(tray, channels + row, done, count));
        const own = roomOf(bus);
        const input = own ? mixer.rooms.input(bus, own) : mixer.parts?.rooms.mixRoomInput(bus.slice(MIX_ROOM.length));
        kernels.mixRamp(send.address(0), count, input as Address, 1, 0, 0);
      });
    });
  }
}
