/** Works out, from all of a render's events, which tables are worth keeping once they have been made. */
import type { Frames, Hertz, Seconds } from '../../core/base/units';
import type { SoundEvent, SoundId } from '../../core/events/sound-event';
import { bandFor, tableRatio } from './bands';
import { PAGE_SPAN, type SoundShape } from './page-maker';

/** A table is kept if its pages are read this often on the whole, and at least once in this time. */
const LEAST_READINGS = 2;
const LONGEST_INTERVAL: Seconds = 30;

export interface TableStretch {
  sound: SoundId;
  channel: number | undefined;
  band: number;
  firstPage: number;
  pages: number;
}

interface Use {
  channel: number | undefined;
  band: number;
  /** In table samples: the lowest and highest that are read, and how many in all. */
  low: number;
  high: number;
  read: number;
  from: Seconds;
  to: Seconds;
}

export class TableUses {
  private readonly uses = new Map<SoundId, Use[]>();

  /** Events come in order of onset. This one sounds for `frames`. */
  add(event: SoundEvent, sound: SoundShape, frames: Frames, sampleRate: Hertz): void {
    const step = (event.rate * sound.sampleRate) / sampleRate;
    const band = bandFor(step, sampleRate);
    const use = this.useOf(event, band);
    const low = event.offset * sound.sampleRate * tableRatio(band);
    const read = frames * step * tableRatio(band);
    use.low = Math.min(use.low, low);
    use.high = Math.max(use.high, low + read);
    use.read += read;
    use.to = Math.max(use.to, event.time + frames / sampleRate);
  }

  /** The most often read comes first. */
  worthKeeping(): TableStretch[] {
    const kept = [...this.uses].flatMap(([sound, uses]) =>
      uses.flatMap(({ channel, band, low, high, read, from, to }) => {
        const readings = read / (high - low);
        const firstPage = Math.floor(low / PAGE_SPAN);
        const pages = Math.floor(high / PAGE_SPAN) - firstPage + 1;
        const isWorthIt = readings >= LEAST_READINGS && (to - from) / readings <= LONGEST_INTERVAL;
        return isWorthIt ? { readings, stretch: { sound, channel, band, firstPage, pages } } : [];
      }),
    );
    return kept.sort((a, b) => b.readings - a.readings).map(({ stretch }) => stretch);
  }

  private useOf({ sound, channel, time }: SoundEvent, band: number): Use {
    let uses = this.uses.get(sound);
    if (!uses) this.uses.set(sound, (uses = []));
    for (const use of uses) if (use.band === band && use.channel === channel) return use;
    return uses[uses.push({ channel, band, low: Infinity, high: 0, read: 0, from: time, to: time }) - 1];
  }
}
