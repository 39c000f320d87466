/** A take is written down as it happens, in entries. Settled, they are the events that were heard. */
import { LIMITS } from '../base/limits';
import type { Gain, Seconds } from '../base/units';
import { gainAt, multiplyContours, type Contour } from '../events/contour';
import type { ContourPoint, PathPoint, SoundEvent } from '../events/sound-event';
import { redirect } from '../events/steer';
import type { Gesture } from './gestures';
import type { Playing } from './playing';
import { levelsOf } from './reshaping';
import type { Jump } from './transport';

export type TakeEntry =
  /** `end` is when it dies, if nothing cuts it short. */
  | { kind: 'event'; id: number; clip: string; event: SoundEvent; end: Seconds }
  | { kind: 'steer'; id: number; path: readonly PathPoint[] }
  /** These replace its gain and its contour from their first point on. */
  | { kind: 'levels'; id: number; levels: Contour; end: Seconds }
  /** It was faded out: to relieve the processor, or because its clip was stopped. */
  | { kind: 'shed'; id: number; time: Seconds; fade: Seconds }
  /** The fader runs in straight lines between these. */
  | { kind: 'level'; time: Seconds; gain: Gain }
  /** The timeline jumped, and the lanes of the mix with it. */
  | ({ kind: 'restart' } & Jump)
  /** On a track, a room or the master. */
  | ({ kind: 'gesture' } & Gesture)
  /** Everything so far is faded out, or never begins. */
  | { kind: 'silence'; time: Seconds; fade: Seconds };

/** All that was done up to `time`, since the last passage. */
export interface TakePassage {
  time: Seconds;
  entries: TakeEntry[];
  /** Those that have ended. They are not written to a journal. */
  playings?: Playing[];
}

export interface TakenEvent {
  clip: string;
  event: SoundEvent;
}

interface OpenEvent extends TakenEvent {
  /** Both are in time from its onset. */
  length: Seconds;
  fades: Contour[];
  path?: PathPoint[];
  levels?: ContourPoint[];
}

/** With this many, a fall is followed to -70 dB. */
const FALL_CHORDS = 48;

/** The S-shaped fall with which a voice leaves, and a panic ends all. */
function easedFall(from: Seconds, fade: Seconds): Contour {
  return Array.from({ length: FALL_CHORDS + 1 }, (_, chord) => {
    const left = 1 - chord / FALL_CHORDS;
    return { time: from + fade * (1 - left), gain: left * left * (3 - 2 * left) };
  });
}

/** The event, which lasts `length`, with such a fall or the rise that goes with it. `from` is on the event's clock. */
export function withEasedFade(
  event: SoundEvent,
  length: Seconds,
  { direction, from, fade }: { direction: 'up' | 'down'; from: Seconds; fade: Seconds },
): SoundEvent {
  const fall = easedFall(from - event.time, fade);
  const factor = direction === 'down' ? fall : fall.map(({ time, gain }) => ({ time, gain: 1 - gain }));
  return { ...event, contour: multiplyContours(event.contour ? [event.contour, factor] : [factor], length) };
}

/** Holds each event only until nothing more can happen to it. */
export class TakeSettler {
  private readonly open = new Map<number, OpenEvent>();
  private readonly fader: ContourPoint[] = [{ time: 0, gain: 1 }];

  /** Without a master to take the fader, the events do. With `only`, the events of other clips are passed over. */
  constructor(
    private readonly hasMaster: boolean,
    private readonly only?: string,
  ) {}

  /** The events that this passage settles. */
  *take({ time, entries }: TakePassage): Iterable<TakenEvent> {
    for (const entry of entries) this.note(entry);
    for (const [id, open] of this.open) {
      if (open.event.time + open.length > time) return;
      this.open.delete(id);
      yield { clip: open.clip, event: this.settle(open) };
    }
  }

  /** What was still sounding at the last passage plays out. */
  finish(): Iterable<TakenEvent> {
    return this.take({ time: Infinity, entries: [] });
  }

  private note(entry: TakeEntry): void {
    switch (entry.kind) {
      case 'event': {
        const { id, clip, event, end } = entry;
        if (clip === (this.only ?? clip)) this.open.set(id, { clip, event, length: end - event.time, fades: [] });
        return;
      }
      case 'steer': {
        const open = this.open.get(entry.id);
        if (open) redirect((open.path ??= [...(open.event.path ?? [])]), entry.path);
        return;
      }
      case 'levels': {
        const open = this.open.get(entry.id);
        if (!open) return;
        redirect((open.levels ??= levelsOf(open.event)), entry.levels);
        if (open.fades.length === 0) open.length = entry.end - open.event.time;
        return;
      }
      case 'shed':
        return this.cut(entry.id, entry, entry.time);
      case 'level':
        if (!this.hasMaster) this.fader.push({ time: entry.time, gain: entry.gain });
        return;
      case 'restart':
      case 'gesture':
        return;
      case 'silence':
        for (const id of this.open.keys()) this.cut(id, entry, entry.time + entry.fade);
    }
  }

  /** An event that would begin from `tooLate` on never does. */
  private cut(id: number, { time, fade }: { time: Seconds; fade: Seconds }, tooLate: Seconds): void {
    const open = this.open.get(id);
    if (!open || open.event.time + open.length <= time) return;
    if (open.event.time >= tooLate) return void this.open.delete(id);
    const from = time - open.event.time;
    open.fades.push(easedFall(from, fade));
    open.length = Math.min(open.length, from + fade);
  }

  /** The fader's points that bear on a stretch of time, counted from its beginning. */
  private faderWithin(from: Seconds, to: Seconds): Contour {
    const { fader } = this;
    let first = fader.length - 1;
    while (first > 0 && fader[first].time > from) first--;
    let last = first;
    while (last < fader.length - 1 && fader[last].time < to) last++;
    return fader.slice(first, last + 1).map(({ time, gain }) => ({ time: time - from, gain }));
  }

  private settle({ event: played, length, fades, path, levels }: OpenEvent): SoundEvent {
    const event = path ? { ...played, path } : { ...played };
    if (levels) Object.assign(event, { gain: 1, contour: levels });
    const fader = this.faderWithin(event.time, event.time + length);
    const level = gainAt(fader, 0);
    const isLevel = fader.every(({ gain }) => gain === level);
    if (isLevel) event.gain = Math.min(event.gain * level, LIMITS.gain);
    const factors = isLevel ? fades : [...fades, fader];
    if (factors.length === 0) return event;
    return {
      ...event,
      contour: multiplyContours(event.contour ? [event.contour, ...factors] : factors, length),
    };
  }
}
