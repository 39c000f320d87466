import type { Frames } from '../../core/base/units';
import type { Section, SparseTaps } from '../../core/space/spatialiser';
import { PLAN_ROW, type Address, type Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';

/** `mixFour` reads four inputs a fixed distance apart, which makes it a sparse filter of four taps. */
const TAPS = 4;

function stepHistory({ spacing, taps }: SparseTaps): Frames {
  return spacing * (taps.length - 1);
}

export function sectionsHistory(sections: readonly Section[]): Frames {
  return sections.flatMap(({ steps }) => steps).reduce((sum, step) => sum + stepHistory(step), 0);
}

interface Step {
  spacing: Frames;
  history: Frames;
  from: Address;
  to: Address;
  plan: Address;
}

/**
 * Filters channels in place. It keeps only past inputs of each step, so whatever it held is gone after the sections'
 * history, and a jump needs no reset.
 */
export class SectionFilter {
  private readonly kernels: Kernels;
  private readonly sections: { dry: boolean; steps: Step[] }[];
  /** For each channel, the histories of all steps, end to end. */
  private readonly memories: Address[];

  constructor(
    { heap, kernels }: Processor,
    sections: readonly Section[],
    private readonly channels: readonly Address[],
    blockFrames: Frames,
  ) {
    this.kernels = kernels;
    const widest = Math.max(...sections.flatMap(({ steps }) => steps.map(({ spacing }) => spacing)));
    const lead = 16 * Math.ceil(((TAPS - 1) * widest) / 16);
    // The steps pass a block back and forth between two buffers, each with room for a history before it.
    const buffers = [0, 1].map(() => heap.allocate(lead + blockFrames).address + 4 * lead);
    this.sections = sections.map(({ dry, steps }) => ({
      dry,
      steps: steps.map((step, index) => {
        const [from, to] = [buffers[index % 2], buffers[1 - (index % 2)]];
        const { address: plan, floats } = heap.allocate(PLAN_ROW);
        new Int32Array(floats.buffer, plan, 1)[0] = to;
        step.taps.forEach((tap, age) => (floats[TAPS - age] = tap));
        return { spacing: step.spacing, history: stepHistory(step), from, to, plan };
      }),
    }));
    this.memories = channels.map(() => heap.allocate(sectionsHistory(sections)).address);
  }

  process(frames: Frames): void {
    const { kernels, channels, sections, memories } = this;
    for (let channel = 0; channel < channels.length; channel++) {
      const samples = channels[channel];
      let memory = memories[channel];
      for (let section = 0; section < sections.length; section++) {
        const { dry, steps } = sections[section];
        kernels.copy(steps[0].from, samples, frames);
        for (let step = 0; step < steps.length; step++) {
          const { spacing, history, from, to, plan } = steps[step];
          kernels.copy(from - 4 * history, memory, history);
          kernels.clear(to, frames + TAPS);
          kernels.mixFour(from - 4 * (TAPS - 1) * spacing, spacing, frames, plan, 1);
          kernels.copy(memory, from + 4 * (frames - history), history);
          memory += 4 * history;
        }
        const wet = steps[steps.length - 1].to;
        if (dry) kernels.mixRamp(wet, frames, samples, 1, 0, 0);
        else kernels.copy(samples, wet, frames);
      }
    }
  }
}
