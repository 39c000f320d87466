import type { Decibels, Frames, Gain } from '../../core/base/units';
import { MOST_ANALYSED, SPECTRUM_FRAMES, type StripName } from '../../core/piece/mix/strip-spectrum';
import { MOST_TRACKS } from '../../core/piece/piece-schema';
import { evenField } from '../../core/space/diffuse-field';
import type { Spatialiser } from '../../core/space/spatialiser';
import type { HeapBuffer } from '../kernels/heap';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import type { Bus } from '../signal/bus';

/** All since the last reading. A peak is that of the loudest channel, after the fader. */
export interface StripReading {
  /** Up to the last track that was heard. */
  tracks: Float32Array;
  master: Gain;
  /** The compressor's greatest. */
  reduction: Decibels;
  /** The latest sound of each strip that is analysed, after its EQ and in mono. */
  sounds: { strip: StripName; samples: Float32Array }[];
}

/** Weights that sum loudspeakers' channels, and take only the first of an ambisonic mix. */
function monoWeights(evenGains: Float32Array): Float32Array {
  const most = Math.max(...evenGains) || 1;
  return evenGains.map((gain) => gain / most);
}

/** Listens to the strips and the master as they are mixed. Only `read` allocates. */
export class StripMeters {
  private readonly kernels: Kernels;
  private readonly peaks = new Float32Array(MOST_TRACKS);
  private tracksHeard = 0;
  private masterPeak: Gain = 0;
  private reduction: Decibels = 0;
  private analysed: readonly StripName[] = [];
  /** One for each strip that is analysed, of a whole number of blocks. The present block is at `position`. */
  private readonly rings: HeapBuffer[];
  private readonly ringFrames: Frames;
  private position: Frames = 0;
  private trackWeights: Float32Array = new Float32Array(0);
  private masterWeights: Float32Array = new Float32Array(0);

  constructor(
    { heap, kernels }: Processor,
    private readonly blockFrames: Frames,
  ) {
    this.kernels = kernels;
    this.ringFrames = blockFrames * Math.ceil(SPECTRUM_FRAMES / blockFrames);
    this.rings = Array.from({ length: MOST_ANALYSED }, () => heap.allocate(this.ringFrames));
  }

  setVenue({ panner, diffuse }: Spatialiser): void {
    this.trackWeights = monoWeights(evenField(panner).gains);
    this.masterWeights = diffuse?.stages ? monoWeights(diffuse.gains) : this.trackWeights;
  }

  analyse(strips: readonly StripName[]): void {
    this.rings.forEach(
      ({ address }, i) => strips[i] !== this.analysed[i] && this.kernels.clear(address, this.ringFrames),
    );
    this.analysed = strips.slice(0, MOST_ANALYSED);
  }

  beginBlock(): void {
    this.position = (this.position + this.blockFrames) % this.ringFrames;
    for (let i = 0; i < this.analysed.length; i++) {
      this.kernels.clear(this.rings[i].address + 4 * this.position, this.blockFrames);
    }
  }

  /** The first `channels` of the bus are the track's, before its fader, whose gain for each frame is in `fader`. */
  hearTrack(track: number, bus: Bus, channels: number, frames: Frames, fader: Float32Array): void {
    const peak = this.peakOf(bus, channels, frames) * Math.max(fader[0], fader[frames - 1]);
    if (peak > this.peaks[track]) this.peaks[track] = peak;
    this.tracksHeard = Math.max(this.tracksHeard, track + 1);
    this.keep(track, bus, channels, frames, this.trackWeights);
  }

  /** `field` is the bus that the master works on, and `output` the one after the venue's last stage. */
  hearMaster(field: Bus, output: Bus, frames: Frames, reduction: Decibels): void {
    this.masterPeak = Math.max(this.masterPeak, this.peakOf(output, output.channels, frames));
    this.reduction = Math.max(this.reduction, reduction);
    this.keep('master', field, field.channels, frames, this.masterWeights);
  }

  read(): StripReading {
    const { peaks, ringFrames, masterPeak: master, reduction } = this;
    const oldest = this.position + this.blockFrames;
    const sounds = this.analysed.map((strip, i) => {
      const samples = new Float32Array(ringFrames);
      samples.set(this.rings[i].floats.subarray(oldest, ringFrames));
      samples.set(this.rings[i].floats.subarray(0, oldest), ringFrames - oldest);
      return { strip, samples };
    });
    const tracks = peaks.slice(0, this.tracksHeard);
    peaks.fill(0, 0, this.tracksHeard);
    this.tracksHeard = this.masterPeak = this.reduction = 0;
    return { tracks, master, reduction, sounds };
  }

  private peakOf(bus: Bus, channels: number, frames: Frames): Gain {
    let peak = 0;
    for (let row = 0; row < channels; row++) peak = Math.max(peak, this.kernels.peak(bus.address(row), frames));
    return peak;
  }

  private keep(strip: StripName, bus: Bus, channels: number, frames: Frames, weights: Float32Array): void {
    const index = this.analysed.indexOf(strip);
    if (index < 0) return;
    const to = this.rings[index].address + 4 * this.position;
    // The mixer of an earlier layout, with other channels, sounds on for a moment.
    for (let row = 0; row < Math.min(channels, weights.length); row++) {
      if (weights[row] !== 0) this.kernels.mixRamp(bus.address(row), frames, to, weights[row], 0, 0);
    }
  }
}
