/** Opens every piece and sound of a set before its first cue, so that nothing is found missing in the concert. */
import { InputError, located, within } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import type { Steps } from '../../../core/base/steps';
import { typedTime } from '../../../core/base/text/typed-number';
import { abridged, MOST_LISTED, oneOf, quoted } from '../../../core/base/text/wording';
import type { Seconds } from '../../../core/base/units';
import type { SoundId } from '../../../core/events/sound-event';
import { withKnownEnd } from '../../../core/performance/staging';
import { clipLength } from '../../../core/piece/clip-content';
import type { Clip, Piece } from '../../../core/piece/piece';
import { corpusName } from '../../../core/piece/piece-corpora';
import { audibleClips } from '../../../core/piece/piece-events';
import { pieceSounds } from '../../../core/piece/piece-sounds';
import { cueLabel } from '../../../core/set/cue-words';
import { playsPiece, type Cue, type CueSet, type PieceCue, type SnapshotCue } from '../../../core/set/set';
import type { Warn } from '../../io/sound-files/sound-file';
import { inTurns } from '../../io/threads/turns';
import { choosableSounds } from '../sounds/chosen-sounds';
import { openSounds } from '../sounds/open-sounds';
import { SoundShelf } from '../sounds/sound-shelf';
import { openInputInBackground } from './in-background';

interface TimedPiece {
  piece: Piece;
  /** Of its timeline. It is Infinity if a clip never ends. */
  end: Seconds;
}

export interface OpenCue extends TimedPiece {
  cue: PieceCue;
  from: Seconds;
}

export interface OpenSet {
  set: CueSet;
  /** For each of the set's cues. One that recalls a snapshot has nothing to open. */
  cues: (OpenCue | undefined)[];
  /** Holds every sound that any clip names or could choose. */
  shelf: SoundShelf;
}

function startOf({ markers = [] }: Piece, { from = 0 }: PieceCue): Seconds {
  if (markers.length === 0 && typeof from === 'string' && !/^[\d.]/.test(from)) {
    throw new InputError(`there is no marker ${quoted(from)}, since the piece has none.`);
  }
  const time = typeof from === 'number' ? from : typedTime(from, markers, 'start');
  if (time >= 0 && time <= LIMITS.seconds) return time;
  throw new InputError(`give a time from 0 to ${LIMITS.seconds} s.`);
}

function* timed(given: Piece, shelf: SoundShelf): Steps<TimedPiece> {
  const clips: Clip[] = [];
  for (const clip of given.clips) yield void clips.push(withKnownEnd(clip, shelf, given.tracks[clip.track]));
  const piece = { ...given, clips };
  let end = 0;
  for (const clip of audibleClips(piece)) {
    yield void (end = Math.max(end, clip.start + clipLength(clip, shelf, piece.tracks[clip.track])));
  }
  return { piece, end };
}

/** Opens cues onto one shelf, and each piece and sound once. */
export class CueOpener {
  readonly shelf = new SoundShelf();
  private readonly pieces = new Map<string, Promise<TimedPiece>>();

  /** That of the last cue to have one. */
  private last: Promise<TimedPiece> | undefined;

  constructor(private readonly warn: Warn) {}

  /** Takes the cues in their order. Its InputError has a line for each sound that cannot be read. */
  async open(cue: Cue): Promise<OpenCue | undefined> {
    if (!playsPiece(cue)) return void (await this.findSnapshot(cue));
    const opening = this.pieces.get(cue.piece) ?? this.openPiece(cue.piece);
    this.pieces.set(cue.piece, (this.last = opening));
    const { piece, end } = await opening;
    const from = within('from', () => startOf(piece, cue));
    if (from > 0 && from >= end) {
      throw new InputError(`there is nothing to play from ${from} s, since the end is at ${+end.toFixed(3)} s.`);
    }
    return { cue, piece, end, from };
  }

  private async findSnapshot({ snapshot }: SnapshotCue): Promise<void> {
    if (!this.last) throw new InputError('it recalls a snapshot, but no cue before it plays a piece.');
    // What is wrong with the piece has been told under its own cue.
    const opened = await this.last.catch(() => undefined);
    const names = opened?.piece.snapshots?.map(({ name }) => name) ?? [];
    if (!opened || names.includes(snapshot)) return;
    const remedy = names.length > 0 ? `Choose ${oneOf(names.slice(0, MOST_LISTED).map(quoted))}.` : 'It has none.';
    throw new InputError(`the piece before it has no snapshot ${quoted(snapshot)}. ${remedy}`);
  }

  private async openPiece(path: string): Promise<TimedPiece> {
    const { piece } = await openInputInBackground(path);
    await this.openAll(pieceSounds(piece));
    await this.openAll(piece.clips.flatMap((clip) => choosableSounds(clip, this.shelf)));
    return inTurns(timed(piece, this.shelf));
  }

  private async openAll(sounds: SoundId[]): Promise<void> {
    const { files, corpora } = this.shelf;
    const faults = new Set<string>();
    for (const sound of new Set(sounds)) {
      if (files.has(sound) || corpora.has(corpusName(sound) ?? '')) continue;
      try {
        const opened = await openSounds([sound], this.warn);
        for (const entry of opened.files) files.set(...entry);
        for (const entry of opened.corpora) corpora.set(...entry);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.add(error.message);
      }
    }
    if (faults.size > 0) throw new InputError(abridged([...faults]).join('\n'));
  }
}

/** It throws for the first cue that cannot be played. */
export async function openSet(set: CueSet, warn: Warn): Promise<OpenSet> {
  if (set.cues.length === 0) throw new InputError('The set has no cues. Add a piece to it.');
  const opener = new CueOpener(warn);
  const cues: OpenSet['cues'] = [];
  for (const [index, cue] of set.cues.entries()) {
    cues.push(await opener.open(cue).catch((error) => Promise.reject(located(cueLabel(cue, index), error))));
  }
  return { set, cues, shelf: opener.shelf };
}
