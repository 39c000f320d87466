import { InputError } from '../../base/input-error';
import { Cutter } from '../../base/signal/cutter';
import { Describer } from '../../base/signal/describer';
import { Series } from '../../base/signal/series';
import type { Frames, Hertz } from '../../base/units';
import { DESCRIPTOR_NAMES, type Segment } from './corpus';
import type { Findings, HarvestSettings } from './harvest';

const [LOWEST_RATE, HIGHEST_RATE] = [2000, 768_000];
/** More would only make an index longer. */
const FIGURES = 6;

export interface MonoStream {
  sampleRate: Hertz;
  /** Where it is known without reading the sound. */
  frames?: Frames;
  /** How many were averaged. */
  channels?: number;
  /** Each need only stay valid until the next is asked for. */
  blocks: Iterable<Float32Array> | AsyncIterable<Float32Array>;
}

/** Describes one sound after another: whole, or in pieces if it is too long. It holds no more than the length limit. */
export class SoundHarvester {
  private readonly describers = new Map<Hertz, Describer>();
  private readonly held = new Series();

  constructor(private readonly settings: HarvestSettings) {}

  async harvest({ sampleRate, frames = 0, blocks }: MonoStream): Promise<Findings> {
    const { held } = this;
    const { maxLength, cut } = this.settings;
    const longest = Math.round(maxLength * sampleRate);
    const skipped = `it is longer than ${maxLength} s. Raise the limit, or have long files cut at their onsets.`;
    if (frames > longest && !cut) return { segments: [], long: true, skipped };

    const segments: Segment[] = [];
    const describer = this.describerAt(sampleRate);
    function describe(samples: Float32Array, start: Frames): void {
      describer.push(samples);
      const descriptors = describer.finish();
      if (!descriptors) return;
      for (const name of DESCRIPTOR_NAMES) descriptors[name] = Number(descriptors[name].toPrecision(FIGURES));
      segments.push({ offset: start / sampleRate, length: samples.length / sampleRate, descriptors });
    }

    let cutter: Cutter | undefined;
    held.drop();
    for await (const block of blocks) {
      if (cutter) cutter.push(block);
      else held.addAll(block);
      if (cutter || held.length <= longest) continue;
      if (!cut) return { segments, long: true, skipped };
      cutter = new Cutter(sampleRate, longest, describe);
      cutter.push(held.values);
    }
    if (cutter) cutter.finish();
    else describe(held.values, 0);
    return {
      segments,
      ...(cutter && { long: true }),
      ...(segments.length === 0 && { skipped: 'it is silent, or its channels cancel each other.' }),
    };
  }

  private describerAt(sampleRate: Hertz): Describer {
    if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
      throw new InputError(`its sample rate, ${sampleRate} Hz, cannot be analysed. Convert it to 48,000 Hz.`);
    }
    const describer = this.describers.get(sampleRate) ?? new Describer(sampleRate);
    this.describers.set(sampleRate, describer);
    return describer;
  }
}
