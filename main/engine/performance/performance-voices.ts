import { pointsUpTo } from '../../../core/base/parameters/lanes';
import type { Frames, Seconds } from '../../../core/base/units';
import {
  eventDuration,
  type ContourPoint,
  type PathPoint,
  type SoundDurations,
  type SoundEvent,
} from '../../../core/events/sound-event';
import { redirect } from '../../../core/events/steer';
import type { Gesture } from '../../../core/performance/gestures';
import type { EventSink } from '../../../core/performance/part';
import { tracksShapedBy } from '../../../core/performance/played-mix';
import { levelsOf, type Reshaping } from '../../../core/performance/reshaping';
import { withEasedFade, type TakeEntry } from '../../../core/performance/take';
import { mixOf, type Mix } from '../../../core/piece/mix/mix';
import { LATEST_REFLECTION, type ChosenImages } from '../../../core/piece/mix/reflections';
import { TrackEvents } from '../../../core/piece/mix/track-events';
import type { Piece } from '../../../core/piece/piece';
import { onsetFrame, tailFrames } from '../../../native-audio/mixer/event-span';
import { STAGE_PLAYER } from '../playback/mixers';
import { VoiceList, type ScheduledVoice, type MixContext } from '../playback/voice-list';

/** How much of a voice must be to hand before it begins. The rest has that long to come. */
const FIRST_STRETCH: Seconds = 0.05;

/** A gesture begins to move later than this, so a voice that is replaced within it is the same on both sides. */
const EXCHANGE: Frames = 128;
/** How many voices are replaced for one frame of a block, at the most. The rest follow in the next blocks. */
const EXCHANGES_PER_FRAME = 1 / 8;

/** One event, with its reflections. */
interface Performed extends ChosenImages {
  id: number;
  clip: string;
  /** The event before its track, which is what a take has. */
  source: SoundEvent;
  /** Its own copies, once they have been changed: the source's path and levels, and the path that is heard. */
  path?: PathPoint[];
  levels?: ContourPoint[];
  heardPath?: PathPoint[];
  /** The first is heard directly. */
  voices: PerformedVoice[];
  state: 'waiting' | 'started' | 'cut';
}

interface PerformedVoice extends ScheduledVoice {
  of: Performed;
  /** It is fading out, or will never sound. */
  gone?: boolean;
}

interface Fade {
  direction: 'up' | 'down';
  /** In the performance's frames. */
  from: Frames;
  to: Frames;
}

interface Phrase {
  events: Performed[];
  /** In the performance's frames: its first onset, and when it was given. */
  onset: Frames;
  given: Frames;
}

function present({ source, path, levels }: Performed): SoundEvent {
  return { ...source, ...(path && { path: [...path] }), ...(levels && { gain: 1, contour: [...levels] }) };
}

/** Drops the points that no voice or reflection will come to again. */
function forgetBefore(points: { time: Seconds }[], time: Seconds): void {
  points.splice(0, pointsUpTo(points, time - LATEST_REFLECTION) - 1);
}

/**
 * The voices of a performance. There is no looking ahead at what a performer will do, so an event whose sound has not
 * been read yet begins late and whole. The take has it where it was heard.
 */
export class PerformanceVoices extends VoiceList implements EventSink {
  /** In the performance's frames. */
  lastEnd: Frames = 0;
  private waiting: Phrase[] = [];
  private readonly ofEvent = new WeakMap<SoundEvent, Performed>();
  private readonly trackOfClip: Map<string, number>;
  private readonly tracks = new Map<string, { mix: Mix; events: TrackEvents }>();
  /** Events whose voices no longer are as the event and its track say, and since when. */
  private readonly stale = new Map<Performed, Frames>();
  private readonly staleTracks = new Set<number>();
  /** Cuts of events that begin earlier in the same block, and have yet to be started. */
  private readonly lateCuts: Parameters<EventSink['cut']>[] = [];
  private readonly fades: Fade[] = [];
  private anyGone = false;
  private count = 0;

  /** `isPlayable` is asked of each event, and `note` is told all that a take needs. A `cue` is its player's name. */
  constructor(
    context: MixContext,
    piece: Piece,
    private readonly sounds: SoundDurations,
    private readonly isPlayable: (event: SoundEvent) => boolean,
    private readonly note?: (entry: TakeEntry) => void,
    cue?: string,
  ) {
    super(context, cue ?? STAGE_PLAYER, 0);
    this.mix = mixOf(piece);
    this.trackOfClip = new Map(piece.clips.map(({ id, track }) => [id, track]));
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  /** Without a gesture, the timeline has jumped. */
  remix(mix: Mix, gesture?: Gesture): void {
    this.mix = mix;
    this.applyMix(!gesture);
    if (gesture) for (const track of tracksShapedBy(mix, gesture)) this.staleTracks.add(track);
  }

  play(clip: string, given: SoundEvent[]): void {
    const events = given.filter(this.isPlayable).map((source) => {
      const performed: Performed = { id: ++this.count, clip, source, voices: [], state: 'waiting' };
      performed.voices = this.voicesOf(performed);
      this.ofEvent.set(source, performed);
      return performed;
    });
    const onset = events.reduce((first, { voices }) => Math.min(first, voices[0].voice.onset), Infinity);
    if (events.length > 0) this.waiting.push({ events, onset, given: this.position });
  }

  steer(event: SoundEvent, path: readonly PathPoint[]): void {
    const performed = this.ofEvent.get(event);
    if (!performed) return;
    const [entry] = performed.voices;
    const heardPath = (performed.heardPath ??= [...(entry.event.path ?? [])]);
    const heard = this.trackOf(performed.clip).steered(event, performed.source.time, path);
    if (entry.event.path !== heardPath) entry.event = { ...entry.event, path: heardPath };
    redirect(heardPath, heard);
    redirect((performed.path ??= [...(event.path ?? [])]), path);
    entry.voice.steer(heard);
    this.note?.({ kind: 'steer', id: performed.id, path });
  }

  reshape(event: SoundEvent, { path, levels }: Reshaping): void {
    const performed = this.ofEvent.get(event);
    if (!performed || performed.state === 'cut') return;
    const { id, source, state } = performed;
    if (path) {
      redirect((performed.path ??= [...(event.path ?? [])]), path);
      if (state === 'started') forgetBefore(performed.path, path[0].time);
      this.note?.({ kind: 'steer', id, path });
    }
    if (levels) {
      redirect((performed.levels ??= levelsOf(event)), levels);
      if (state === 'started') forgetBefore(performed.levels, levels[0].time);
      const end = source.time + eventDuration({ ...source, contour: levels }, this.sounds.duration(source.sound));
      this.note?.({ kind: 'levels', id, levels, end });
    }
    this.markStale(performed);
  }

  cut(event: SoundEvent, time: Seconds, fade: Seconds): void {
    const performed = this.ofEvent.get(event);
    if (!performed || performed.state === 'cut') return;
    const { sampleRate } = this.context.timing;
    const frame = Math.round(time * sampleRate);
    if (performed.state === 'started')
      this.leave(performed.voices, this.now + frame - this.position, Math.round(fade * sampleRate));
    else if (performed.voices[0].voice.onset < frame) return void this.lateCuts.push([event, time, fade]);
    performed.state = 'cut';
    this.note?.({ kind: 'shed', id: performed.id, time: frame / sampleRate, fade });
  }

  /** Asks for the first pages of all that waits. True if they have come. */
  isReady(): boolean {
    return this.waiting.filter((phrase) => !this.isToHand(phrase)).length === 0;
  }

  /** Takes up the gestures, and starts whatever has its first pages or has waited too long for them. */
  admit(): void {
    this.refresh();
    const overdue = this.position - this.context.timing.patience;
    if (this.waiting.length > 0) {
      for (const phrase of this.waiting.splice(0)) {
        if (this.isToHand(phrase) || phrase.given < overdue) this.start(phrase);
        else this.waiting.push(phrase);
      }
    }
    for (const [event, time, fade] of this.lateCuts.splice(0)) {
      const performed = this.ofEvent.get(event) as Performed;
      if (performed.state === 'waiting') performed.state = 'cut';
      else this.cut(event, time, fade);
    }
    if (!this.anyGone) return;
    this.anyGone = false;
    let kept = 0;
    for (const entry of this.scheduled as PerformedVoice[]) if (!entry.gone) this.scheduled[kept++] = entry;
    this.scheduled.length = kept;
  }

  override shed(entry: PerformedVoice): void {
    const { sampleRate, fade } = this.context.timing;
    if (entry === entry.of.voices[0])
      this.note?.({ kind: 'shed', id: entry.of.id, time: this.position / sampleRate, fade: fade / sampleRate });
    super.shed(entry);
  }

  /** The take has what follows as an event of its own, which fades in where the voice did. */
  override restore(entry: PerformedVoice): void {
    super.restore(entry);
    if (entry !== entry.of.voices[0]) return;
    entry.of.id = ++this.count;
    const rise: Fade = { direction: 'up', from: this.position, to: this.position + this.context.timing.fade };
    this.noteEvent(entry.of, entry.voice.onset < this.now ? [...this.fades, rise] : this.fades);
  }

  /** From the next block on, of those that sound and all that follow. It comes before the rooms, which ring on. */
  fade(direction: Fade['direction'], frames: Frames): void {
    const { sampleRate } = this.context.timing;
    const { position, now } = this;
    this.fades.push({ direction, from: position, to: position + frames });
    for (const entry of this.scheduled as PerformedVoice[]) {
      const { of, voice } = entry;
      voice.fade(direction, now, now + frames);
      if (entry !== of.voices[0]) continue;
      if (voice.onset >= now && voice.end > 0) this.noteEvent(of);
      else this.note?.({ kind: 'shed', id: of.id, time: position / sampleRate, fade: frames / sampleRate });
    }
  }

  protected override sound(entry: ScheduledVoice, at: Frames, fade?: Frames): void {
    super.sound(entry, at, fade);
    const { origin = 0 } = this;
    for (const { direction, from, to } of this.fades) entry.voice.fade(direction, origin + from, origin + to);
  }

  /** For voices that the mixer has dropped. */
  forget(): void {
    this.waiting = [];
    this.stale.clear();
    this.scheduled.length = this.lateCuts.length = this.lastEnd = 0;
  }

  private trackOf(clip: string): TrackEvents {
    const mix = this.mix as Mix;
    const known = this.tracks.get(clip);
    if (known?.mix === mix) return known.events;
    const events = new TrackEvents(mix, this.trackOfClip.get(clip) ?? 0, this.sounds, true, known?.events);
    this.tracks.set(clip, { mix, events });
    return events;
  }

  private voicesOf(performed: Performed): PerformedVoice[] {
    const { sampleRate } = this.context.timing;
    const heard = this.trackOf(performed.clip).of(present(performed), performed.source.time, performed);
    return heard.map((event) => {
      // Reflections are timed from the exact onset, which a take needs to put them on the same frames.
      const time = heard.length > 1 ? event.time : onsetFrame(event, sampleRate) / sampleRate;
      return { ...this.prepare({ ...event, time }), of: performed };
    });
  }

  private markStale(performed: Performed): void {
    if (!this.stale.has(performed)) this.stale.set(performed, this.position);
  }

  /** Gives stale events new voices, which join their sounds where the old ones leave them. */
  private refresh(): void {
    const { stale, staleTracks, position } = this;
    const { blockFrames, fade, patience } = this.context.timing;
    if (stale.size + staleTracks.size === 0) return;
    if (staleTracks.size > 0) {
      const all = [...this.scheduled, ...this.waiting.flatMap(({ events }) => events.map(({ voices }) => voices[0]))];
      for (const entry of all as PerformedVoice[])
        if (staleTracks.has(entry.event.strip ?? -1)) this.markStale(entry.of);
      staleTracks.clear();
    }
    const unready = new Map<Performed, Frames>();
    let left = blockFrames * EXCHANGES_PER_FRAME;
    for (const [performed, since] of stale) {
      if (left <= 0) break;
      stale.delete(performed);
      if (performed.state === 'cut') continue;
      const old = performed.voices;
      const voices = this.voicesOf(performed).map((entry): PerformedVoice => ({ ...entry, isShed: old[0].isShed }));
      Object.assign(performed, { voices, heardPath: undefined });
      left -= voices.length;
      if (performed.state === 'waiting') continue;
      const exchange = Math.min(blockFrames, since === position ? EXCHANGE : fade);
      const mayWait = old.length === voices.length && position - since <= patience;
      for (const [index, entry] of voices.entries()) {
        // A reflection that begins to move reads other pages. Until they have come, it stays as it was.
        if (entry.voice.prefetch(position, position + 2 * blockFrames) || !mayWait) this.enter(entry, exchange);
        else {
          voices[index] = old[index];
          unready.set(performed, since);
        }
      }
      this.leave(
        old.filter((entry, index) => entry !== voices[index]),
        this.now,
        exchange,
      );
    }
    for (const [performed, since] of unready) stale.set(performed, since);
  }

  private leave(voices: readonly PerformedVoice[], frame: Frames, fade: Frames): void {
    for (const entry of voices) {
      entry.voice.leave(frame, fade);
      entry.gone = this.anyGone = true;
    }
  }

  private enter(entry: PerformedVoice, fade?: Frames): void {
    const { sampleRate, lookahead } = this.context.timing;
    const { now } = this;
    this.lastEnd = Math.max(this.lastEnd, entry.voice.end + tailFrames(entry.event, sampleRate, this.mix));
    this.sound(entry, now, fade);
    entry.voice.prefetch(now, now + lookahead);
    this.scheduled.push(entry);
  }

  private isToHand({ events }: Phrase): boolean {
    const stretch = Math.round(FIRST_STRETCH * this.context.timing.sampleRate) + this.context.timing.blockFrames;
    let ready = true;
    for (const { voices } of events) {
      for (const { voice } of voices) if (!voice.prefetch(voice.onset, voice.onset + stretch)) ready = false;
    }
    return ready;
  }

  private start({ events, onset }: Phrase): void {
    const { sampleRate } = this.context.timing;
    const late = Math.max(0, this.position - onset);
    for (const performed of events) {
      if (performed.state === 'cut') continue;
      const { voices } = performed;
      for (const entry of late > 0 ? voices : []) {
        const offFrame = entry.event.time - entry.voice.onset / sampleRate;
        entry.voice.delay(late);
        entry.event = { ...entry.event, time: entry.voice.onset / sampleRate + offFrame };
      }
      performed.state = 'started';
      performed.source = { ...performed.source, time: voices[0].event.time };
      for (const entry of voices) this.enter(entry);
      if (voices[0].voice.end > 0) this.noteEvent(performed);
    }
  }

  /** For a voice that has been started. It replaces what was noted of it before. */
  private noteEvent(performed: Performed, fades = this.fades): void {
    if (!this.note || performed.voices[0].isShed) return;
    const {
      id,
      clip,
      source: { time },
      voices: [{ voice }],
    } = performed;
    const { sampleRate } = this.context.timing;
    const end = (voice.end - (this.origin ?? 0)) / sampleRate;
    let event = present(performed);
    for (const { direction, from, to } of fades) {
      const fade = { direction, from: from / sampleRate, fade: (to - from) / sampleRate };
      if (time < to / sampleRate && end > fade.from) event = withEasedFade(event, end - time, fade);
    }
    this.note({ kind: 'event', id, clip, event, end });
  }
}
