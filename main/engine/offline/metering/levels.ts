import type { Frames, Gain } from '../../../../core/base/units';
import type { Kernels } from '../../../../native-audio/kernels/kernels';
import type { Bus } from '../../../../native-audio/signal/bus';

export interface ChannelLevel {
  peak: Gain;
  /** How many samples are past full scale, and the first of them on the piece's clock. */
  overs: number;
  firstOver: Frames;
}

export function silentLevels(channels: number): ChannelLevel[] {
  return Array.from({ length: channels }, () => ({ peak: 0, overs: 0, firstOver: Infinity }));
}

/** Takes account of a block that begins at frame `start` and will be written with `gain`. */
export function measureBlock(
  levels: ChannelLevel[],
  kernels: Kernels,
  bus: Bus,
  { start, frames, gain }: { start: Frames; frames: Frames; gain: Gain },
): void {
  levels.forEach((level, channel) => {
    const peak = gain * kernels.peak(bus.address(channel), frames);
    level.peak = Math.max(level.peak, peak);
    if (peak <= 1) return;
    const samples = bus.samples[channel];
    for (let i = 0; i < frames; i++) {
      if (gain * Math.abs(samples[i]) <= 1) continue;
      level.firstOver = Math.min(level.firstOver, start + i);
      level.overs++;
    }
  });
}

export function mergeLevels(into: ChannelLevel[], more: ChannelLevel[]): void {
  into.forEach((level, channel) => {
    level.peak = Math.max(level.peak, more[channel].peak);
    level.overs += more[channel].overs;
    level.firstOver = Math.min(level.firstOver, more[channel].firstOver);
  });
}

export function highestPeak(levels: ChannelLevel[]): Gain {
  return Math.max(...levels.map((level) => level.peak));
}
