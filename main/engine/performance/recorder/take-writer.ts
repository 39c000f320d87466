import { closeSync, fdatasyncSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { LIMITS } from '../../../../core/base/limits';
import type { Seconds } from '../../../../core/base/units';
import type { SoundCredit } from '../../../../core/events/credit';
import { mapOriginals } from '../../../../core/events/derived-sound';
import type { SoundEvent, SoundId } from '../../../../core/events/sound-event';
import { Playings, type PieceOutline } from '../../../../core/performance/gesture-piece';
import { TakeSettler, type TakenEvent, type TakePassage } from '../../../../core/performance/take';
import { creditsLine, headingLine, journalPassages, passageLine } from '../../../../core/performance/take-journal';
import { TakeMoves } from '../../../../core/performance/take-mix';
import { takePiece, withCredits, type TakeHeading } from '../../../../core/performance/take-piece';
import { creditKey, creditsField } from '../../../../core/piece/credits';
import type { Clip, EventsClip, Piece } from '../../../../core/piece/piece';
import { pieceLines } from '../../../../core/piece/piece-json';
import { mapSounds } from '../../../../core/piece/piece-sounds';
import { fileError } from '../../../io/files/file-error';
import { blocksOf, linesOf } from '../../../io/files/lines';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { writeFully } from '../../../io/files/write-fully';
import { savePieceLines } from '../../../material/pieces/save';
import { storedSound } from '../../../material/sound-paths';
import { gesturesBeside } from '../take-names';

/** Working out how a sound is named from here looks at the disk, so this many names are remembered. */
const KEPT_NAMES = 20_000;
/** A take is ended this long before the limit on a piece's length, so that what still sounds fits too. */
const MARGIN: Seconds = 600;

export interface TakeSummary {
  path: string;
  events: number;
  seconds: Seconds;
}

/** Writes a take as a journal while it is played, and puts a piece in the journal's place at the end. */
export class TakeWriter {
  private heading: TakeHeading;
  private readonly descriptor: number;
  private readonly names = new Map<SoundId, string>();
  private readonly heard = new Set<string>();
  private readonly moves = new TakeMoves();
  private readonly playings = new Playings();
  private size: number;
  private events = 0;
  private seconds: Seconds = 0;

  constructor(
    private readonly path: string,
    heading: TakeHeading,
    /** With it, the performance is also kept beside the take, as a piece that still generates. */
    private readonly outline?: PieceOutline,
  ) {
    const clips = heading.clips.map((clip) => ({ ...clip, ...creditsField(this.named(clip.credits ?? [])) }));
    this.heading = { ...heading, clips, input: heading.input && this.nameOf(heading.input) };
    const first = Buffer.from(`${headingLine(this.heading)}\n`);
    writeFileAtomically(path, first);
    this.descriptor = openSync(path, 'r+');
    this.size = first.length;
  }

  /** Once it has thrown, it is to be given no more. What it has so far stays whole. */
  add(passage: TakePassage): void {
    const events = passage.entries.flatMap((entry) => (entry.kind === 'event' ? entry.clip : []));
    if (this.events + events.length > LIMITS.events || passage.time > LIMITS.seconds - MARGIN) {
      throw new InputError(`${this.path}: it has reached the most that a piece can hold.`);
    }
    this.seconds = passage.time;
    for (const playing of passage.playings ?? []) this.playings.add(playing);
    if (passage.entries.length === 0) return;
    this.append(passageLine(passage, (sound) => this.nameOf(sound)));
    this.moves.note(passage.entries);
    this.events += events.length;
    for (const clip of events) this.heard.add(clip);
  }

  credit(clip: string, credits: readonly SoundCredit[]): void {
    const known = new Set(this.heading.clips.find(({ id }) => id === clip)?.credits?.map(creditKey));
    const news = this.named(credits).filter((credit) => !known.has(creditKey(credit)));
    if (news.length === 0) return;
    this.append(creditsLine(this.seconds, clip, news));
    this.heading = withCredits(this.heading, clip, news);
  }

  /** What has been added would now outlive a power cut. */
  secure(): void {
    this.attempt(() => fdatasyncSync(this.descriptor));
  }

  /** If it throws, the journal is still there, and opens as the piece would. */
  finish(): TakeSummary {
    const { path, descriptor, seconds, heading } = this;
    let events = 0;
    let open = true;
    function release(): void {
      if (open) closeSync(descriptor);
      open = false;
    }
    function* taken(clip: string, hasMaster = heading.mix !== undefined): Iterable<TakenEvent> {
      const settler = new TakeSettler(hasMaster, clip);
      for (const passage of journalPassages(linesOf(blocksOf(descriptor)))) yield* settler.take(passage);
      yield* settler.finish();
    }
    function* eventsOf(clip: EventsClip): Iterable<SoundEvent> {
      if (clip.events.length > 0) return yield* clip.events;
      for (const { event } of taken(clip.id)) {
        events++;
        yield event;
      }
    }
    const piece = takePiece(heading, new Map([...this.heard].map((clip) => [clip, []])), this.moves);
    function* lines(): Iterable<string> {
      yield* pieceLines(piece, eventsOf);
      // Windows does not replace a file that is open.
      release();
    }
    function* unfaded({ id }: EventsClip): Iterable<SoundEvent> {
      for (const { event } of taken(id, true)) yield event;
    }
    try {
      const kept = this.outline && this.playings.piece(this.outline, this.moves, piece.clips as EventsClip[]);
      if (kept) savePieceLines(gesturesBeside(path), pieceLines(this.withNames(kept), unfaded));
      savePieceLines(path, lines());
    } finally {
      release();
    }
    return { path, events, seconds };
  }

  private append(text: string): void {
    const line = Buffer.from(`${text}\n`);
    this.attempt(() => writeFully(this.descriptor, line, this.size));
    this.size += line.length;
  }

  /** The frozen clips' sounds have their names already. */
  private withNames(piece: Piece): Piece {
    const named = (clip: Clip): Clip => mapSounds({ ...piece, clips: [clip] }, (file) => this.nameOf(file)).clips[0];
    return { ...piece, clips: piece.clips.map((clip) => (clip.kind === 'events' ? clip : named(clip))) };
  }

  private named(credits: readonly SoundCredit[]): SoundCredit[] {
    return credits.map((credit) => ({ ...credit, sound: this.nameOf(credit.sound) }));
  }

  private attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      throw fileError(this.path, error);
    }
  }

  private nameOf(sound: SoundId): string {
    const { names } = this;
    if (names.size > KEPT_NAMES) names.clear();
    return mapOriginals(sound, (file) => {
      if (!names.has(file)) names.set(file, storedSound(file, dirname(resolve(this.path))));
      return names.get(file) as string;
    });
  }
}
