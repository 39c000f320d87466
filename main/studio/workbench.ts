import { randomUUID } from 'node:crypto';
import { alike } from '../../core/base/alike';
import { InputError } from '../../core/base/input-error';
import { originals } from '../../core/events/derived-sound';
import type { SoundEvent, SoundId } from '../../core/events/sound-event';
import type { Clip, Piece } from '../../core/piece/piece';
import type { Notice } from '../../core/protocol/protocol';
import type { MissingSound } from '../../core/protocol/subjects/document';
import type { Routing } from '../../core/space/routing';
import { createPanicLine } from '../engine/live/panic-line';
import { Broadcast } from './broadcast';
import { History } from './history';
import { StudioSounds } from './studio-sounds';
import { undoBytes, undoWeight } from './undo-weight';
import { allClips, clipSounds, type Work } from './work';

/** What the services share: the work with its history, its sounds, and the way to the windows. */
export class Workbench extends Broadcast {
  readonly sounds = new StudioSounds((text) => this.notify('warning', text));
  readonly panicLine = createPanicLine();
  /** Another piece is being read, and an edit of this one would keep it from taking its place. */
  isOpening = false;
  private readonly history: History<Work>;
  private readonly watchers: (() => void)[] = [];
  /** The gesture of the step that an undo would take back, and the last to have been called off. */
  private gesture: string | undefined;
  private cancelled: string | undefined;
  private loading: Promise<unknown> = Promise.resolve();
  /** What watchers are still doing in turns. */
  private readonly unfinished = new Set<Promise<unknown>>();
  private inUse: { work: Work; sounds: readonly SoundId[] } | undefined;
  private readonly playableLists = new WeakMap<object, { open: SoundId[]; events: SoundEvent[] }>();

  constructor(work: Work, routing: Routing) {
    super();
    this.history = new History(work, undoWeight, undoBytes());
    this.publish({ routing, pieceId: randomUUID() });
  }

  get work(): Work {
    return this.history.current;
  }

  get routing(): Routing {
    return this.state.routing;
  }

  /** `label` completes "Undo …". */
  edit(label: string, changes: Partial<Work>, gesture?: string): void {
    if (gesture !== undefined && gesture === this.cancelled) return;
    if (Object.entries(changes).every(([part, value]) => this.work[part as keyof Work] === value)) return;
    this.gesture = gesture;
    const { history } = this;
    const wasWhole = !history.hasForgotten;
    history.record(label, { ...this.work, ...changes }, gesture);
    if (wasWhole && history.hasForgotten) {
      this.notify('info', 'Undo is full, so its oldest steps now go. To keep a version, save it under another name.');
    }
    this.changed();
  }

  /** Puts a changed clip in the place of the one with its id, wherever that is. */
  editClip(label: string, clip: Clip, gesture?: string): void {
    const { piece, sketch, variations } = this.work;
    const swapped = <C extends Clip>(clips: readonly C[]): C[] =>
      clips.map((old) => (old.id === clip.id ? (clip as C) : old));
    if (clip.kind === 'generator' && clip.id === sketch.id) this.edit(label, { sketch: clip }, gesture);
    else if (variations.some(({ id }) => id === clip.id))
      this.edit(label, { variations: swapped(variations) }, gesture);
    else this.edit(label, { piece: { ...piece, clips: swapped(piece.clips) } }, gesture);
  }

  cancel(gesture: string): void {
    this.cancelled = gesture;
    if (gesture === this.gesture) this.undo();
  }

  undo(): void {
    this.gesture = undefined;
    this.history.undo();
    if (this.history.hasForgotten && this.history.labels.undo === null) {
      this.notify('info', 'Undo goes no further back. The steps before this one were not kept.');
    }
    this.changed();
  }

  redo(): void {
    this.history.redo();
    this.changed();
  }

  /** Takes up another piece, with no way back. */
  begin(piece: Piece): void {
    this.gesture = undefined;
    this.history.reset({ ...this.work, piece });
    this.publish({ pieceId: randomUUID() });
    this.changed();
  }

  /** The piece as it goes into a file. Its loop is the transport's, since setting one is no edit to undo or to guard. */
  withLoop(piece: Piece): Piece {
    const range = this.state.transport?.loop;
    return { ...piece, loop: range ? { from: range[0], to: range[1] } : undefined };
  }

  route(routing: Routing): void {
    this.publish({ routing });
    this.changed();
  }

  /** Called after any change to the work or the routing, and again once new sounds have been opened. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
  }

  /**
   * For a watcher whose work takes more than a turn. The reply to the command that caused it waits for it, and so does
   * `soundsReady` if it may call for more sounds.
   */
  finishLater(work: Promise<unknown>, choosesSounds: boolean): void {
    const ending = work.catch((error) => this.report(error)).finally(() => this.unfinished.delete(ending));
    this.unfinished.add(ending);
    if (choosesSounds) this.addLoading(ending);
  }

  /** Runs a command, and waits for what the watchers began meanwhile, but not for what they had begun before. */
  async complete<Result>(command: () => Result): Promise<Awaited<Result>> {
    const earlier = new Set(this.unfinished);
    const result = await command();
    for (const work of [...this.unfinished]) if (!earlier.has(work)) await work;
    return result;
  }

  /** Settles once the watchers have finished all that they have begun so far, to whether there was anything. */
  async watchersDone(): Promise<boolean> {
    return (await Promise.all(this.unfinished)).length > 0;
  }

  notify(level: Notice['level'], text: string): void {
    this.signal('notice', { level, text });
  }

  /** For a failure that has no command to be the refusal of. */
  report(error: unknown): void {
    this.notify('error', describeFailure(error));
  }

  get soundsInUse(): readonly SoundId[] {
    const { work } = this;
    if (this.inUse?.work !== work) {
      const sounds = new Set<SoundId>();
      for (const clip of allClips(work)) for (const sound of clipSounds(clip)) sounds.add(sound);
      this.inUse = { work, sounds: [...sounds] };
    }
    return this.inUse.sounds;
  }

  /**
   * Those of the piece and the sketch: a variation's are not needed until it becomes the sketch. Of a derived sound whose
   * source is missing, only the source is listed, since that is what can be relinked.
   */
  get missingSounds(): MissingSound[] {
    const { problems } = this.sounds;
    if (problems.size === 0) return [];
    return [...new Set([...this.work.piece.clips, this.work.sketch].flatMap(clipSounds))].flatMap((sound) => {
      const problem = problems.get(sound);
      const sourceIsMissing = originals(sound).some((source) => source !== sound && problems.has(source));
      return problem === undefined || sourceIsMissing ? [] : { sound, problem };
    });
  }

  /** Looks again for missing sounds, and reads again those whose files have changed. */
  async refreshSounds(): Promise<void> {
    await Promise.all(this.soundsInUse.map((sound) => this.sounds.look(sound)));
    this.changed();
  }

  /** Settles once every sound of the work is open or known to be missing. */
  async soundsReady(): Promise<void> {
    for (let awaited; awaited !== this.loading;) await (awaited = this.loading);
  }

  /** What can be heard of a clip: all of it, the frozen events whose sounds are open, or nothing. */
  playable(clip: Clip): Clip | undefined {
    const isOpen = (sound: SoundId): boolean => this.sounds.isOpen(sound);
    if (clipSounds(clip).every(isOpen)) return clip;
    if (clip.kind !== 'events') return undefined;
    const open = clipSounds(clip).filter(isOpen);
    let list = this.playableLists.get(clip.events);
    if (!list || !alike(list.open, open)) {
      list = { open, events: clip.events.filter(({ sound }) => isOpen(sound)) };
      this.playableLists.set(clip.events, list);
    }
    return { ...clip, events: list.events };
  }

  changed(): void {
    this.publish({ history: this.history.labels });
    const unknown = this.soundsInUse.filter((sound) => !this.sounds.isKnown(sound));
    if (unknown.length > 0) {
      this.addLoading(Promise.all(unknown.map((sound) => this.sounds.look(sound))).then(() => this.changed()));
    }
    for (const watcher of this.watchers) {
      try {
        watcher();
      } catch (error) {
        this.report(error);
      }
    }
  }

  private addLoading(more: Promise<unknown>): void {
    this.loading = Promise.all([this.loading.catch(() => {}), more]).then(() => {});
  }
}

/** A fault of ours is logged in full, since the window shows one line. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return `Internal error: ${String(error)}. Your work is safe. Please report this.`;
}
