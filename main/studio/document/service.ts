import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { DOCUMENT_COMMANDS } from '../../../core/protocol/subjects/document';
import { TaskQueue } from '../../io/threads/turns';
import { DeferredSave } from '../deferred-save';
import { repeat } from '../repeat';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { OpenPiece } from './open-piece';
import { Recovery, type Unsaved } from './recovery';
import { relink } from './relink';
import { SoundWatch } from './sound-watch';

/** The piece's file is looked at, not watched, since network disks and some sync folders tell of no changes. */
const LOOK_MS = 300;
/** Another studio may end at any time, and leave unsaved work. */
const LIST_MS = 2000;

export function openDocumentService(bench: Workbench): Service<typeof DOCUMENT_COMMANDS> {
  const recovery = new Recovery();
  const soundWatch = new SoundWatch(bench);
  const open = new OpenPiece(bench);
  const copies = new TaskQueue();
  /** What the recovery copy holds. */
  let kept: Unsaved | undefined;
  /** The copy that the open piece was brought back from. It goes only once its work is kept elsewhere. */
  let broughtBack: { id: string; pieceId: string } | undefined;

  const withLoop = (unsaved: Unsaved): Unsaved => ({ ...unsaved, piece: bench.withLoop(unsaved.piece) });
  const isKept = (unsaved?: Unsaved): boolean =>
    unsaved?.piece === kept?.piece && unsaved?.path === kept?.path && unsaved?.base === kept?.base;

  async function keepUnsaved(): Promise<void> {
    const { unsaved } = open;
    const replaced = broughtBack?.pieceId === bench.state.pieceId ? broughtBack : undefined;
    if (!unsaved) recovery.drop();
    else if (!isKept(unsaved)) await recovery.keep(withLoop(unsaved));
    kept = unsaved;
    if (!replaced) return;
    recovery.remove(replaced.id);
    if (broughtBack === replaced) broughtBack = undefined;
    listRecoverable();
  }

  function keepAtExit(): void {
    const { unsaved } = open;
    if (unsaved) recovery.keepAtOnce(withLoop(unsaved));
    else recovery.drop();
  }

  function listRecoverable(): void {
    const recoverable = recovery.list();
    if (!isDeepStrictEqual(recoverable, bench.state.recoverable)) bench.publish({ recoverable });
  }

  const report = (error: unknown): void => bench.report(error);
  const autosave = new DeferredSave(() => copies.add(keepUnsaved), report, keepAtExit);
  const stops = [repeat(LOOK_MS, () => open.check(), report), repeat(LIST_MS, listRecoverable, report)];

  bench.publish({ recoverable: recovery.list((message) => bench.notify('warning', message)) });
  bench.watch(() => {
    const { shelf } = bench.sounds;
    bench.publish({
      document: { path: open.file?.path ?? null, unsaved: open.unsaved !== undefined },
      fileChange: open.file?.change ?? null,
      earlierSaves: open.file?.earlierSaves ?? [],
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

  /** Answers once the recovery copy and the sounds agree with the new piece. */
  async function replacing(done: Promise<void>): Promise<void> {
    await done;
    await Promise.all([autosave.flushed(), refreshSounds()]);
  }

  async function refreshSounds(): Promise<void> {
    await soundWatch.check();
    await bench.refreshSounds();
  }

  return {
    handlers: {
      'piece.new': ({ discard }) => replacing(open.startEmpty(discard)),
      'piece.open': ({ path, discard }) => replacing(open.open(path, discard)),
      async 'piece.save'({ path }) {
        await open.save(path);
        await autosave.flushed();
      },
      'piece.reload': () => replacing(open.reload()),
      'piece.restore': ({ id }) => replacing(open.restore(id)),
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
        const recovering = open.recover(() => recovery.read(id), discard);
        await replacing(recovering.then(() => void (broughtBack = { id, pieceId: bench.state.pieceId })));
        bench.notify('info', 'Your unsaved work has been brought back.');
      },
      'recovery.delete'({ id }) {
        recovery.remove(recovery.find(id).id);
        listRecoverable();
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
      await Promise.all(stops.map((stop) => stop()));
      await open.settled();
      await autosave.flushed();
      autosave.close();
    },
  };
}
