import { dirname, extname, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Piece } from '../../../core/piece/piece';
import type { DOCUMENT_COMMANDS } from '../../../core/protocol/subjects/document';
import { shippedPath } from '../../io/files/package-root';
import { refuseOverwriting } from '../../io/files/same-file';
import { TaskQueue } from '../../io/threads/turns';
import { openInputInBackground, savePieceInBackground } from '../../material/pieces/in-background';
import { DeferredSave } from '../deferred-save';
import type { Service } from '../service';
import { emptyPiece } from '../work';
import type { Workbench } from '../workbench';
import { Recovery } from './recovery';
import { relink } from './relink';
import { SoundWatch } from './sound-watch';

const EXTENSION = '.spindrift';
const MOST_RECENT_FILES = 10;

interface Beginning {
  piece: Piece;
  from: string | null;
  isSaved: boolean;
}

/** Ids that begin with `@` are the sketches'. */
function withOwnIds(piece: Piece): Piece {
  const taken = new Set(piece.clips.map(({ id }) => id));
  const clips = piece.clips.map((clip) => {
    if (!clip.id.startsWith('@')) return clip;
    let id = `clip${clip.id}`;
    while (taken.has(id)) id += '+';
    taken.add(id);
    return { ...clip, id };
  });
  return { ...piece, clips };
}

export function openDocumentService(bench: Workbench): Service<typeof DOCUMENT_COMMANDS> {
  const recovery = new Recovery();
  const soundWatch = new SoundWatch(bench);
  let path: string | null = null;
  /** What the file holds, and what the recovery copy does. */
  let saved: Piece | undefined = bench.work.piece;
  let kept: Piece | undefined;
  const isUnsaved = (): boolean => bench.work.piece !== saved;

  /** Opening and saving happen in the order that they were asked for, and so do the recovery copies. */
  const [files, copies] = [new TaskQueue(), new TaskQueue()];

  async function keepUnsaved(): Promise<void> {
    const wanted = isUnsaved() ? bench.work.piece : undefined;
    if (wanted === kept) return;
    if (wanted) await recovery.keep(bench.withLoop(wanted), path);
    else recovery.drop();
    kept = wanted;
  }

  function keepAtExit(): void {
    if (!isUnsaved()) recovery.drop();
    else if (bench.work.piece !== kept) recovery.keepAtOnce(bench.withLoop(bench.work.piece), path);
  }

  const autosave = new DeferredSave(
    () => copies.add(keepUnsaved),
    (error) => bench.report(error),
    keepAtExit,
  );

  bench.publish({ recoverable: recovery.list((message) => bench.notify('warning', message)) });
  bench.watch(() => {
    const { shelf } = bench.sounds;
    bench.publish({
      document: { path, unsaved: isUnsaved() },
      sounds: bench.soundsInUse.flatMap((sound) => {
        const file = shelf.files.get(sound);
        return file
          ? { sound, duration: shelf.duration(sound), channels: file.channels, sampleRate: file.sampleRate }
          : [];
      }),
      missingSounds: bench.missingSounds,
    });
    autosave.request();
  });

  function guard(discard: boolean): void {
    if (isUnsaved() && !discard) throw new InputError('The piece has unsaved changes. Save them, or discard them.');
  }

  function remember(file: string): void {
    const others = bench.state.recentFiles.filter((recent) => recent !== file);
    bench.publish({ recentFiles: [file, ...others].slice(0, MOST_RECENT_FILES) });
  }

  /** `read` is awaited, so the piece may have been edited by the time that it is replaced. */
  async function begin(discard: boolean, read: () => Beginning | Promise<Beginning>): Promise<void> {
    await files.add(async () => {
      guard(discard);
      const { piece, from, isSaved } = await read();
      guard(discard);
      [path, saved] = [from, isSaved ? piece : undefined];
      bench.begin(piece);
    });
    await Promise.all([autosave.flushed(), refreshSounds()]);
  }

  async function save(named: string | null, piece: Piece): Promise<void> {
    if (named === null) throw new InputError('The piece has no file yet. Say where to save it.');
    const file = resolve(extname(named).toLowerCase() === EXTENSION ? named : named + EXTENSION);
    refuseOverwriting([file], bench.sounds.shelf.paths);
    await savePieceInBackground(file, bench.withLoop(piece));
    [path, saved] = [file, piece];
    remember(file);
    bench.changed();
  }

  async function refreshSounds(): Promise<void> {
    await soundWatch.check();
    await bench.refreshSounds();
  }

  return {
    handlers: {
      'piece.new': ({ discard }) => begin(discard, () => ({ piece: emptyPiece(), from: null, isSaved: true })),
      'piece.open': (given) =>
        begin(given.discard, async () => {
          const opened = await openInputInBackground(given.path);
          const file = resolve(opened.path);
          const isPreset = dirname(file) === shippedPath('presets');
          if (!isPreset) remember(file);
          const from = isPreset || extname(file).toLowerCase() !== EXTENSION ? null : file;
          return { piece: withOwnIds(opened.piece), from, isSaved: true };
        }),
      async 'piece.save'(given) {
        await files.add(() => save(given.path ?? path, bench.work.piece));
        await autosave.flushed();
      },
      'piece.describe'(given) {
        const { piece } = bench.work;
        const { title = piece.title, description = piece.description } = given;
        if (title === piece.title && description === piece.description) return;
        bench.edit('describe the piece', { piece: { ...piece, title, description } });
      },
      'edit.undo': () => bench.undo(),
      'edit.cancel': ({ gesture }) => bench.cancel(gesture),
      'edit.redo': () => bench.redo(),
      async 'recovery.open'({ id, discard }) {
        await begin(discard, async () => {
          const left = await recovery.read(id);
          return { piece: left.piece, from: left.path, isSaved: false };
        });
        // The old copy goes only once there is a new one.
        if (kept) recovery.delete(id);
        bench.publish({ recoverable: recovery.list() });
        bench.notify('info', 'Your unsaved work has been brought back.');
      },
      'recovery.delete'({ id }) {
        recovery.delete(id);
        bench.publish({ recoverable: recovery.list() });
      },
      async 'sounds.relink'({ sound, to }) {
        const others = (await relink(bench, sound, resolve(to))) - 1;
        if (others > 0)
          bench.notify('info', `${others} more of the missing sounds ${others === 1 ? 'was' : 'were'} found there.`);
      },
      'sounds.refresh': refreshSounds,
    },
    async close() {
      soundWatch.close();
      await files.add(() => autosave.flushed());
      autosave.close();
    },
  };
}
