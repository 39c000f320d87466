import type { Frames } from '../../core/base/units';
import type { SignalStage } from '../../core/space/spatialiser';
import type { Address, Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import type { Bus } from '../signal/bus';
import { SectionFilter, sectionsHistory } from '../signal/section-filter';
import { compareChannels, Sender, sendsOf, type Sends } from './sends';

/** How many frames before a block the stage reads. */
export function stageHistory(stage: SignalStage | undefined): Frames {
  return (stage?.routes ?? []).reduce((most, { taps, delay = 0 }) => Math.max(most, delay + taps.length - 1), 0);
}

/** How long a sound goes on in the stages after it has ended in the mix. */
export function stagesHistory(stages: readonly SignalStage[]): Frames {
  const filtered = ({ filters = [] }: SignalStage): Frames =>
    Math.max(0, ...filters.map(({ sections }) => sectionsHistory(sections)));
  return stages.reduce((sum, stage) => sum + stageHistory(stage) + filtered(stage), 0);
}

/** Applies a decoder matrix, delays or a set of filters from one bus to the next. */
export class OutputStage {
  private readonly kernels: Kernels;
  private readonly sender: Sender;
  private readonly sends: Sends[];
  /** For each input channel, whether it and the next three feed the same channels. */
  private readonly beginsFour: boolean[];
  private readonly filters: { from: Address; to: Address; weights: Address; taps: number }[] = [];
  private readonly sectionFilters: SectionFilter[];

  constructor(
    processor: Processor,
    stage: SignalStage,
    private readonly input: Bus,
    output: Bus,
  ) {
    this.kernels = processor.kernels;
    this.sender = new Sender(processor, output);
    const matrix = Array.from({ length: input.channels }, () => new Float32Array(output.channels));
    for (const route of stage.routes) {
      const [from, to] = [input.address(route.from) - 4 * (route.delay ?? 0), output.address(route.to)];
      if (route.taps.length === 1 && !route.delay) matrix[route.from][route.to] += route.taps[0];
      else this.filters.push({ from, to, weights: processor.heap.store(route.taps), taps: route.taps.length });
    }
    const sends = (this.sends = matrix.map((gains) => sendsOf(gains, 1)));
    this.beginsFour = sends.map(
      ({ channels }, i) =>
        i + 4 <= sends.length && sends.slice(i, i + 4).every((next) => compareChannels(next.channels, channels) === 0),
    );
    this.sectionFilters = (stage.filters ?? []).map(({ channels, sections }) => {
      const addresses = channels.map((channel) => output.address(channel));
      return new SectionFilter(processor, sections, addresses, output.samples[0].length);
    });
  }

  process(frames: Frames): void {
    const { kernels, sender, input, sends, beginsFour, filters, sectionFilters } = this;
    for (let channel = 0; channel < sends.length; channel += beginsFour[channel] ? 4 : 1) {
      if (beginsFour[channel]) sender.four(input, channel, frames, sends);
      else sender.one(input.address(channel), frames, sends[channel], 0);
    }
    for (let i = 0; i < filters.length; i++) {
      kernels.convolve(filters[i].from, frames, filters[i].to, filters[i].weights, filters[i].taps);
    }
    for (let i = 0; i < sectionFilters.length; i++) sectionFilters[i].process(frames);
  }
}
