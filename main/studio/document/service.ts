import { dirname, extname, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Piece } from '../../../core/piece/piece';
import type { DOCUMENT_COMMANDS } from '../../../core/protocol/subjects/document';
import { shippedPath } from '../../io/files/package-root';
import { refuseOverwriting } from '../../io/files/same-file';
import { openInput } from '../../material/pieces/load-input';
import { savePiece } from '../../material/pieces/save';
import { DeferredSave } from '../deferred-save';
import type { Service } from '../service';
import { emptyPiece } from '../work';
import type { Workbench } from '../workbench';
import { Recovery } from './recovery';
import { relink } from './relink';
import { SoundWatch } from './sound-watch';

const EXTENSION = '.spindrift';
const MOST_RECENT_FILES = 10;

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

  function keepUnsaved(): void {
    const wanted = isUnsaved() ? bench.work.piece : undefined;
    if (wanted === kept) return;
    if (wanted) recovery.keep(wanted, path);
    else recovery.drop();
    kept = wanted;
  }
  const autosave = new DeferredSave(keepUnsaved, (error) => bench.report(error));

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

  async function begin(piece: Piece, from: string | null, isSaved: boolean): Promise<void> {
    [path, saved] = [from, isSaved ? piece : undefined];
    bench.begin(piece);
    autosave.flush();
    await refreshSounds();
  }

  async function refreshSounds(): Promise<void> {
    await soundWatch.check();
    await bench.refreshSounds();
  }

  return {
    handlers: {
      async 'piece.new'({ discard }) {
        guard(discard);
        await begin(emptyPiece(), null, true);
      },
      async 'piece.open'(given) {
        guard(given.discard);
        const opened = openInput(given.path);
        const file = resolve(opened.path);
        const isPreset = dirname(file) === shippedPath('presets');
        if (!isPreset) remember(file);
        await begin(
          withOwnIds(opened.piece),
          isPreset || extname(file).toLowerCase() !== EXTENSION ? null : file,
          true,
        );
      },
      'piece.save'(given) {
        const named = given.path ?? path;
        if (named === null) throw new InputError('The piece has no file yet. Say where to save it.');
        const file = resolve(extname(named).toLowerCase() === EXTENSION ? named : named + EXTENSION);
        refuseOverwriting([file], bench.sounds.shelf.paths);
        savePiece(file, bench.work.piece);
        [path, saved] = [file, bench.work.piece];
        remember(file);
        bench.changed();
        autosave.flush();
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
        guard(discard);
        const left = recovery.read(id);
        await begin(left.piece, left.path, false);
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
    close() {
      soundWatch.close();
      autosave.close();
    },
  };
}
