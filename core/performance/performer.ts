import { complaintOf } from '../base/input-error';
import { withLane } from '../base/parameters/lanes';
import { withSetting, type ParameterValue } from '../base/parameters/parameters';
import { SEED_RANGE } from '../base/random/random';
import type { Seconds } from '../base/units';
import type { Insight } from '../generators/generator';
import type { Track } from '../piece/mix/mix';
import { SETTINGS_PREFIX } from '../piece/mix/tables';
import { clipLabel, type Clip, type Piece } from '../piece/piece';
import { audibleClips } from '../piece/piece-events';
import type { StageAction } from './actions';
import { Part, type Entry, type PartSetup } from './part';

/** A clip of the timeline is got ready this long before it starts. */
const PREPARATION: Seconds = 2;
/** With more fired clips than this still launching, the oldest is let go. */
const MOST_FIRED = 64;

export interface PerformerSetup extends PartSetup {
  /** Where everything is cut off. */
  end: Seconds;
  /** A clip has failed or has refused a change. The rest play on. */
  fault(message: string): void;
}

/** Plays a piece's clips step by step, under a performer's actions. It is the same on stage and in a rehearsal offline. */
export class Performer {
  /** With the changes made so far. */
  private readonly clips: Map<string, Clip>;
  private readonly timeline: readonly Clip[];
  /** The timeline's clips that have yet to begin, the next one last. */
  private waiting: { id: string; start: Seconds }[] = [];
  private parts: Part[] = [];
  private fired: Part[] = [];
  private firings = 0;
  private now: Seconds = 0;
  private timelineStart: Seconds = 0;
  private readonly tracks: readonly Track[];

  constructor(
    piece: Piece,
    private readonly setup: PerformerSetup,
  ) {
    this.clips = new Map(piece.clips.map((clip) => [clip.id, clip]));
    this.tracks = piece.tracks;
    this.timeline = audibleClips(piece).sort((a, b) => a.start - b.start);
    this.restart();
  }

  /** No more events will come, unless the performer acts. */
  get finished(): boolean {
    return this.waiting.length === 0 && this.parts.length === 0;
  }

  /** It takes effect where the last `advance` got to. The fader, and silencing what sounds, are the caller's. */
  act(action: StageAction): void {
    switch (action.kind) {
      case 'set':
        return this.set(action.clip, action.address, action.value);
      case 'trigger':
        return void this.withParts(action.clip, ({ runner }) =>
          runner.change({ time: runner.reached, trigger: action.name }),
        );
      case 'fire':
        return this.fire(action);
      case 'release':
        for (const part of this.fired) if (part.entry.key === action.key) part.close();
        return;
      case 'restart':
        return this.restart();
      case 'panic':
        this.waiting = [];
        for (const part of this.parts) part.close();
    }
  }

  advance(until: Seconds): void {
    const { waiting } = this;
    while (waiting.length > 0 && waiting[waiting.length - 1].start < until + PREPARATION) {
      const [{ id, start }] = waiting.splice(-1);
      this.begin(this.clips.get(id) as Clip, { start, gain: 1, rate: 1 });
    }
    let anyFinished = false;
    for (const part of this.parts) {
      try {
        if (!part.finished) part.advance(until);
      } catch (error) {
        part.close();
        this.blame(part.clip, error);
      }
      anyFinished ||= part.finished;
    }
    this.now = until;
    if (!anyFinished) return;
    this.parts = this.parts.filter((part) => !part.finished);
    this.fired = this.fired.filter((part) => !part.finished);
  }

  /** By clip. Of a clip that plays several times over, the latest. */
  insights(): Record<string, Insight> {
    const begun = this.parts.filter(({ entry }) => entry.start <= this.now);
    const latest = new Map(begun.map((part) => [part.clip.id, part]));
    const found = [...latest].map(([id, part]) => [id, this.insightOf(part)] as const);
    return Object.fromEntries(found.filter((pair): pair is [string, Insight] => pair[1] !== undefined));
  }

  private insightOf(part: Part): Insight | undefined {
    try {
      return part.runner.insight();
    } catch (error) {
      return void this.blame(part.clip, error);
    }
  }

  private restart(): void {
    this.timelineStart = this.now;
    for (const part of this.parts) if (!this.fired.includes(part)) part.close();
    this.waiting = this.timeline.map(({ id, start }) => ({ id, start: this.now + start })).reverse();
  }

  private set(id: string, address: string, value: ParameterValue): void {
    const clip = this.clips.get(id);
    if (clip?.kind !== 'generator') return;
    const taken = this.withParts(id, ({ runner }) => runner.change({ time: runner.reached, address, value }));
    const changed = { ...clip, settings: withSetting(clip.settings, address, value) };
    if (taken) this.clips.set(id, withLane(changed, SETTINGS_PREFIX + address, []));
  }

  /** Each firing is another variation, and the same ones come in every performance. */
  private fire({ clip: id, gain, rate, key }: Extract<StageAction, { kind: 'fire' }>): void {
    const clip = this.clips.get(id);
    if (!clip) return;
    const firing = ++this.firings;
    const varied =
      clip.kind === 'generator' ? { ...clip, seed: ((clip.seed % SEED_RANGE.max) + firing) % SEED_RANGE.max } : clip;
    const part = this.begin(varied, { start: this.now, gain, rate, key });
    if (part && this.fired.push(part) > MOST_FIRED) this.fired.shift()?.close();
  }

  private begin(clip: Clip, entry: Omit<Entry, 'end' | 'track' | 'onTimeline'>): Part | undefined {
    const { end } = this.setup;
    if (entry.start >= end) return undefined;
    try {
      const part = new Part(
        clip,
        { ...entry, end, track: this.tracks[clip.track], onTimeline: entry.start - this.timelineStart },
        this.setup,
      );
      this.parts.push(part);
      return part;
    } catch (error) {
      return void this.blame(clip, error);
    }
  }

  /** False if any refused. */
  private withParts(id: string, change: (part: Part) => void): boolean {
    let taken = true;
    for (const part of this.parts) {
      try {
        if (part.clip.id === id && !part.finished) change(part);
      } catch (error) {
        taken = false;
        this.blame(part.clip, error);
      }
    }
    return taken;
  }

  /** Even a fault of ours must not end a concert. */
  private blame(clip: Clip, error: unknown): void {
    this.setup.fault(`${clipLabel(clip)}: ${complaintOf(error)}`);
  }
}
