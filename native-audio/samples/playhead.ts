import type { Frames, Gain, Hertz } from '../../core/base/units';
import type { SoundEvent } from '../../core/events/sound-event';
import type { Address, Kernels } from '../kernels/kernels';
import { UNFILTERED, bandFor, tableRatio } from './bands';
import { PAGE_SPAN } from './page-maker';
import { ADDRESS, FRACTION, READING_FIELDS, STEP_FRACTION, STEP_WHOLE, TWO_32, readOut } from './reading';
import type { SampleStore, Table } from './sample-store';

const reading = new Float64Array(READING_FIELDS);

/**
 * Reads an event's sound at its rate. The position of every output frame is exact in 32.32 fixed point and follows from
 * the frame's number alone, so the samples are the same wherever reading starts and however it is cut into blocks.
 */
export class Playhead {
  private readonly table: Table;
  /** In table samples. The fractions are the low 32 bits of the same two numbers. */
  private origin = NaN;
  private step = NaN;
  private originFraction = 0;
  private stepFraction = 0;

  /** Without a band, it takes the one that suits the event's rate. */
  constructor(
    private readonly store: SampleStore,
    event: SoundEvent,
    sampleRate: Hertz,
    band?: number,
  ) {
    const soundRate = store.shape(event.sound).sampleRate;
    const framesPerStep = (event.rate * soundRate) / sampleRate;
    this.table = store.table(event.sound, event.channel, band ?? bandFor(framesPerStep, sampleRate));
    this.aim(event.offset * soundRate, framesPerStep);
  }

  /** In frames of the sound: where output frame 0 is, and how far each moves on. */
  aim(first: number, framesPerStep: number): void {
    const { band } = this.table;
    const origin = first * tableRatio(band);
    this.origin = band === UNFILTERED ? Math.round(origin) : Math.round(origin * TWO_32) / TWO_32;
    this.step = Math.round(framesPerStep * tableRatio(band) * TWO_32) / TWO_32;
    this.originFraction = ((this.origin - Math.floor(this.origin)) * TWO_32) | 0;
    this.stepFraction = ((this.step - Math.floor(this.step)) * TWO_32) | 0;
  }

  private pageAt(frame: Frames): number {
    return Math.floor((this.origin + frame * this.step) / PAGE_SPAN);
  }

  /** Asks for the pages of output frames `from` to `to`, and keeps them fresh. True if they have all come. */
  prefetch(from: Frames, to: Frames): boolean {
    let ready = true;
    for (let index = this.pageAt(from), last = this.pageAt(to - 1); index <= last; index++) {
      if (!this.store.page(this.table, index)) ready = false;
    }
    return ready;
  }

  /** The peak of the page that `frame` is on, and of the next if that has been asked for. */
  peakNear(frame: Frames): Gain {
    const { pages } = this.table;
    const index = this.pageAt(frame);
    return Math.max(pages.get(index)?.peak ?? 1, pages.get(index + 1)?.peak ?? 0);
  }

  /** Sets the reading at `rows[at]` to an output frame. Returns the frames that it can go on for: 0 without a page. */
  locate(frame: Frames, rows: Float64Array, at: number): Frames {
    const { table, step, stepFraction } = this;
    const fraction = (this.originFraction + Math.imul(frame, stepFraction)) >>> 0;
    const part = fraction / TWO_32;
    const whole = Math.round(this.origin + frame * step - part);
    const index = Math.floor(whole / PAGE_SPAN);
    const place = whole - index * PAGE_SPAN;
    const page = this.store.page(table, index);
    if (!page) return 0;
    rows[at + ADDRESS] = page.address + 4 * place;
    rows[at + FRACTION] = fraction;
    rows[at + STEP_WHOLE] = table.band === UNFILTERED ? 0 : Math.floor(step);
    rows[at + STEP_FRACTION] = stepFraction >>> 0;
    return Math.ceil((page.run * PAGE_SPAN - place - part) / step);
  }

  /** Writes output frames `from` to `from + count`, counted from the onset. False if a page has not come yet. */
  read(kernels: Kernels, out: Address, from: Frames, count: Frames): boolean {
    for (const end = from + count; from < end;) {
      const run = Math.min(end - from, this.locate(from, reading, 0));
      if (run === 0) {
        this.store.misses++;
        return false;
      }
      readOut(kernels, out, run, reading, 0);
      out += 4 * run;
      from += run;
    }
    return true;
  }
}
