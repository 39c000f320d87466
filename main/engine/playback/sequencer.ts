/** Runs pieces ahead of the clock. Seeking and generating can take long, so this is not on the mixing thread. */
import { InputError } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import { atOnce } from '../../../core/base/steps';
import type { Frames, Hertz, Seconds } from '../../../core/base/units';
import type { EventStream } from '../../../core/events/event-stream';
import type { SoundId } from '../../../core/events/sound-event';
import { clipLength, isEndless } from '../../../core/piece/clip-content';
import { roomOfTrack, type Mix, type MixedEvent } from '../../../core/piece/mix/mix';
import { LATEST_REFLECTION } from '../../../core/piece/mix/reflections';
import type { Clip, Piece } from '../../../core/piece/piece';
import { audibleClips, mixedEvents, type MixedStream } from '../../../core/piece/piece-events';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import { onsetFrame, soundingFrames } from '../../../native-audio/mixer/event-span';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { playableClips, type SharedClips } from '../../material/pieces/shared-piece';
import { SoundShelf } from '../../material/sounds/sound-shelf';
import { checkPlayable } from '../offline/survey';

/** A batch is kept small, so that unpacking it does not hold up a block, and quick, so that runs take turns. */
const BATCH_EVENTS = 128;
const BATCH_MS = 10;

/** Names one of the things that play at once, such as the timeline or an audition. */
export type PlayerName = string;

export interface PieceUpdate {
  player: PlayerName;
  /** None once the player has finished. In `order`, a number is that clip of its last piece, and null the next of `fresh`. */
  loaded?: { piece: Omit<Piece, 'clips'>; order: (number | null)[]; fresh: SharedClips; seconds?: Seconds };
  /** Those that are new or have changed. */
  sounds: [SoundId, SoundFile][];
  corpora?: [string, Corpus][];
}

/** In the piece's own frames. A run's first request opens it on the player's piece as that then is. */
export type SequencerRequest =
  { kind: 'more'; run: number; player: PlayerName; from: Frames; until: Frames } | { kind: 'close'; run: number };

export interface Batch {
  run: number;
  events: MixedEvent[];
  /** In a run's first batch, if its events need one. */
  mix?: Mix;
  sounds: [SoundId, SoundFile][];
  /** Every event that begins before this frame has now been given. Infinity once there are no more. */
  reached: Frames;
  fault?: string;
}

export class Sequencer {
  private readonly shelf = new SoundShelf();
  private readonly pieces = new Map<PlayerName, { piece: Piece; seconds?: Seconds }>();
  private readonly streams = new Map<number, MixedStream>();
  private lengths = new WeakMap<Clip, { length: Seconds; transposition: string }>();
  private unannounced: [SoundId, SoundFile][] = [];

  /** With `everyStrip`, every track is given a strip, so that it can be metered. */
  constructor(
    private readonly sampleRate: Hertz,
    private readonly everyStrip = false,
  ) {}

  change({ player, loaded, sounds, corpora = [] }: PieceUpdate): void {
    if (corpora.length > 0 || sounds.some(([sound]) => this.shelf.files.has(sound))) this.lengths = new WeakMap();
    for (const [name, corpus] of corpora) this.shelf.corpora.set(name, corpus);
    for (const [sound, file] of sounds) this.shelf.files.set(sound, file);
    this.unannounced = this.unannounced.concat(sounds);
    if (!loaded) return void this.pieces.delete(player);
    const before = this.pieces.get(player)?.piece.clips ?? [];
    const fresh = atOnce(playableClips(loaded.fresh)).reverse();
    const clips = loaded.order.map((at) => (at === null ? (fresh.pop() as Clip) : before[at]));
    this.pieces.set(player, { piece: { ...loaded.piece, clips }, seconds: loaded.seconds });
  }

  answer(request: SequencerRequest): Batch | undefined {
    if (request.kind === 'close') return void this.streams.delete(request.run);
    const batch: Batch = { run: request.run, events: [], sounds: this.unannounced.splice(0), reached: 0 };
    try {
      const stream = this.streams.get(request.run) ?? this.open(request.player, request.from / this.sampleRate);
      if (!this.streams.has(request.run)) batch.mix = stream?.mix;
      if (stream) this.streams.set(request.run, stream);
      batch.reached = stream ? this.fill(batch, stream, request) : Infinity;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      Object.assign(batch, { reached: Infinity, fault: error.message });
    }
    return batch;
  }

  private open(player: PlayerName, from: Seconds): MixedStream | undefined {
    const loaded = this.pieces.get(player);
    if (!loaded) return undefined;
    const clips = audibleClips(loaded.piece).filter(
      (clip) => clip.start >= from || this.endOf(clip, loaded.piece) > from,
    );
    // Live, a clip that never ends plays until it is stopped.
    const endless = clips.some((clip) => clip.duration === undefined && isEndless(clip));
    const seconds = loaded.seconds ?? (endless ? LIMITS.seconds : undefined);
    return mixedEvents({ ...loaded.piece, clips }, this.shelf, { seconds, everyStrip: this.everyStrip });
  }

  /** Remembered, so that an edit late in a long piece does not run all the clips before it again. */
  private endOf(clip: Clip, piece: Piece): Seconds {
    const track = piece.tracks[clip.track];
    const transposition = JSON.stringify([track.transpose, track.lanes?.transpose]);
    let known = this.lengths.get(clip);
    if (known?.transposition !== transposition) known = { length: clipLength(clip, this.shelf, track), transposition };
    this.lengths.set(clip, known);
    return clip.start + known.length + (roomOfTrack(piece, track)?.reflections ? LATEST_REFLECTION : 0);
  }

  private fill(batch: Batch, stream: EventStream, { from, until }: { from: Frames; until: Frames }): Frames {
    const { sampleRate } = this;
    const due = performance.now() + BATCH_MS;
    for (let event, count = 1; (event = stream.next(until / sampleRate)); count++) {
      const file = this.shelf.find(event.sound);
      // A sound of a corpus may be missing, or newly chosen and not open yet. The piece comes again once it is.
      if (!file) continue;
      const onset = onsetFrame(event, sampleRate);
      const frames = soundingFrames(event, file, sampleRate);
      try {
        checkPlayable(event, file, sampleRate);
        if (frames > 0 && onset + frames > from) batch.events.push(event);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        batch.fault ??= error.message;
      }
      if (batch.events.length === BATCH_EVENTS || (count % 256 === 0 && performance.now() > due)) return onset;
    }
    return stream.finished ? Infinity : until;
  }
}
