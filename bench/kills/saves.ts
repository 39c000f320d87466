/** Kills of a studio that is editing a large piece, and either saves each edit or leaves it to the recovery copy. */
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import type { Random } from '../../core/base/random/random';
import type { Piece } from '../../core/piece/piece';
import { PIECE_FORMAT, pieceFromDocument } from '../../core/piece/piece-json';
import { loadInput } from '../../main/material/pieces/load-input';
import { savePiece } from '../../main/material/pieces/save';
import { Recovery } from '../../main/studio/document/recovery';
import { partsIn, Victim, type Outcome } from './victim';

const EVENTS = 5000;
const PIECE = 'work.spindrift';

/** The title of each edit is the time at which it was made. */
const editTime = (piece: Piece): number => Number(piece.title);
const isWhole = ({ clips: [clip] }: Piece): boolean => clip?.kind === 'events' && clip.events.length === EVENTS;

function writePiece(folder: string): void {
  const events = Array.from({ length: EVENTS }, (_, n) => ({ time: n / 50, sound: 'palette:wood', azimuth: n % 180 }));
  const document = { format: PIECE_FORMAT, version: 2, title: '0', clips: [{ events }] };
  savePiece(join(folder, PIECE), pieceFromDocument(document));
}

/** When editing began, and the last edit that the studio said it had done. */
interface Edited {
  first: number;
  last: number;
}

async function editUntilKilled(folder: string, saving: boolean, milliseconds: number): Promise<Edited> {
  const studio = new Victim(folder, ['serve', ...(saving ? [PIECE] : [])]);
  try {
    const socket = new WebSocket(`${(await studio.says(/http:\S+\/(?=\s)/)).replace('http', 'ws')}studio`);
    const [[greeting]] = await Promise.all([once(socket, 'message'), once(socket, 'open')]);
    let answer = (_done: boolean): void => {};
    socket.on('error', () => answer(false)).on('close', () => answer(false));
    socket.on('message', (data) => {
      const { kind, message } = JSON.parse(String(data));
      if (kind === 'refusal') throw new Error(message);
      if (kind === 'reply') answer(true);
    });
    const call = (command: string, parameters: object): Promise<boolean> =>
      new Promise((resolve) => {
        answer = resolve;
        socket.send(JSON.stringify({ id: 1, command, parameters }), (error) => error && resolve(false));
      });
    if (!saving && !JSON.parse(String(greeting)).state.document.unsaved) {
      await call('piece.open', { path: PIECE });
      await call('piece.describe', { title: '1' });
      await sleep(1500);
    }
    const killed = sleep(milliseconds).then(() => studio.kill());
    const done = { first: Date.now(), last: 0 };
    for (let alive = true; alive;) {
      const time = Date.now();
      alive = await call('piece.describe', { title: String(time) });
      alive &&= saving ? await call('piece.save', {}) : await sleep(10, true);
      if (alive) done.last = time;
    }
    await killed;
    return done;
  } finally {
    await studio.kill();
  }
}

export async function* killSaves(folder: string, random: Random): AsyncIterable<Outcome> {
  writePiece(folder);
  for (;;) {
    const before = partsIn(folder);
    const saved = await editUntilKilled(folder, true, 100 + 600 * random.uniform());
    const piece = loadInput(join(folder, PIECE));
    const fault = isWhole(piece) && editTime(piece) >= saved.last ? undefined : 'the file is not the last one saved';
    yield { fault, midWrite: partsIn(folder).some((name) => !before.includes(name)) };
  }
}

/** Resolves once a studio has been killed at its first change to the recovery copies, or just after. */
async function killWhileRecovering(folder: string, milliseconds: number): Promise<Edited> {
  const watcher = watch(join(folder, 'home', 'recovery'));
  const studio = new Victim(folder, ['serve']);
  await Promise.race([once(watcher, 'change'), studio.ended]);
  watcher.close();
  await sleep(milliseconds);
  await studio.kill();
  return { first: 0, last: 0 };
}

/** Each studio takes up what the last one left, and every other one is killed while it does that. */
export async function* killRecoveries(folder: string, random: Random): AsyncIterable<Outcome> {
  writePiece(folder);
  for (let round = 0, kept = 0; ; round++) {
    const before = partsIn(folder);
    const edited = await (round % 2
      ? killWhileRecovering(folder, 80 * random.uniform())
      : editUntilKilled(folder, false, 500 + 8000 * random.uniform()));
    const recovery = new Recovery(join(folder, 'home'));
    const [newest] = await Promise.all(recovery.list().map(async ({ id }) => (await recovery.read(id)).piece));
    const fault = newest && isWhole(newest) && editTime(newest) >= kept ? undefined : 'the recovery copy is lost';
    if (!fault) kept = editTime(newest);
    const lost = { edits: (edited.last - Math.max(kept, edited.first)) / 1000 };
    yield { fault, lost, midWrite: partsIn(folder).some((name) => !before.includes(name)) };
  }
}
