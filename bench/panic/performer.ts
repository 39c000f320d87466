/** The thread that keeps the studio busy, and meanwhile panics and edits. */
import { createSocket } from 'node:dgram';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../../core/base/random/random';
import { parseChanges } from '../../core/events/editing/rule-spelling';
import { SKETCH } from '../../core/protocol/subjects/clips';
import { TAKEN, TAKEN_AT, type PanicLine } from '../../main/engine/live/panic-line';
import { Remote } from './remote';
import { CLIPS, writeManyClips, writeManyEvents } from './pieces';

export interface Setting {
  folder: string;
  address: string;
  oscPort: number;
  /** A named pipe that the studio reads as a MIDI port. */
  pipe: string;
  line: PanicLine;
}

/** In milliseconds. `handled` is until the studio's own thread has answered a panic. */
export interface Times {
  piece: string;
  activity: string;
  mixer: number[];
  handled: number[];
  edits: number[];
}

interface Activity {
  name: string;
  /** It is not measured, and no ordinary edit comes between it and `run`. */
  before?(): Promise<unknown>;
  run(): Promise<unknown>;
  /** A panic would call it off. */
  spared?: boolean;
}

const OSC_PANIC = Buffer.from('/panic\0\0,\0\0\0');
const ALL_SOUND_OFF = Uint8Array.of(0xb0, 120, 0);
const LOST_MS = 10_000;
const { uniform } = createRandom(2);

function activitiesOn(window: Remote, path: string, folder: string, isFrozen: boolean): Activity[] {
  const all = Array.from({ length: isFrozen ? 3 : CLIPS }, (_, index) => `clip-${index + 1}`);
  const repeated = async (times: number, work: (round: number) => Promise<unknown>): Promise<void> => {
    for (let round = 0; round < times; round++) await work(round).then(() => sleep(300));
  };
  const moveAll = (round: number): Promise<unknown> =>
    window.call('timeline.place', { changes: all.map((id, index) => ({ id, start: index + round + 1 })) });
  async function applyRule(change: string): Promise<void> {
    const { revision } = await window.call('events.overview', { id: 'clip-2' });
    await window.call('events.edit', {
      id: 'clip-2',
      revision,
      rules: { rules: [{ changes: parseChanges(change) }] },
      label: 'edit',
    });
  }
  const play = (from: number): Promise<unknown> => window.call('transport.play', { from });
  async function perform(): Promise<void> {
    await window.call('stage.start', { what: 'piece', from: 0 });
    await sleep(500);
    await window.call('stage.stop', {});
  }
  async function startRender(): Promise<void> {
    await window.call('render.file', { path: join(folder, 'render.wav'), venue: { layout: 'stereo' } });
    await sleep(4000);
    await window.call('render.cancel', {});
  }
  return [
    { name: 'opening', run: () => window.call('piece.open', { path, discard: true }) },
    { name: 'saving', run: () => window.call('piece.save', { path: join(folder, 'saved.spindrift') }) },
    { name: 'recovery copies', run: () => sleep(5000) },
    { name: 'moving all clips', run: () => repeated(3, moveAll) },
    { name: 'starting to play', run: () => repeated(3, play) },
    {
      name: 'playing',
      run: () =>
        play(0)
          .then(() => sleep(3000))
          .then(() => window.call('transport.stop', {})),
      spared: true,
    },
    { name: 'starting to perform', run: perform },
    { name: 'starting a render', run: startRender },
    { name: 'rule edits', run: () => applyRule('gain -= 1 dB').then(() => applyRule('time += 5 s')) },
    {
      name: 'undo',
      before: () => (isFrozen ? applyRule('gain -= 1 dB') : moveAll(9)),
      run: () => window.call('edit.undo', {}).then(() => sleep(300)),
    },
    { name: 'freezing', run: () => window.call('timeline.freeze', { ids: all }) },
  ];
}

export async function perform(
  { folder, address, oscPort, pipe, line }: Setting,
  tell: (times: Times) => void,
): Promise<void> {
  const [window, tablet] = [await Remote.connect(address), await Remote.connect(address)];
  const phone = createSocket('udp4');
  const keyboard = openSync(pipe, 'w');

  async function panicOnce(times: Times): Promise<void> {
    const taken = Atomics.load(line.counts, TAKEN);
    const [sent, began] = [process.hrtime.bigint(), performance.now()];
    const way = times.mixer.length % 3;
    if (way === 0) void tablet.call('sound.panic', {}).then(() => times.handled.push(performance.now() - began));
    else if (way === 1) phone.send(OSC_PANIC, oscPort, '127.0.0.1');
    else writeSync(keyboard, ALL_SOUND_OFF);
    while (Atomics.load(line.counts, TAKEN) === taken) {
      if (performance.now() > began + LOST_MS) throw new Error('A panic never reached the mixer.');
      await sleep(2);
    }
    times.mixer.push(Number(Atomics.load(line.counts, TAKEN_AT) - sent) / 1e6);
  }

  async function editOnce({ activity, edits }: Times): Promise<void> {
    const began = performance.now();
    // An edit of the piece would keep another from being opened.
    if (activity === 'opening') await window.call('clip.setName', { id: SKETCH, name: `${uniform()}` });
    else await window.call('timeline.place', { changes: [{ id: 'clip-1', gain: uniform() }] });
    edits.push(performance.now() - began);
  }

  async function measure(piece: string, { name, before, run, spared }: Activity): Promise<void> {
    await before?.();
    const times: Times = { piece, activity: name, mixer: [], handled: [], edits: [] };
    let over = false;
    async function meanwhile(act: (times: Times) => Promise<void>, pause: number): Promise<void> {
      while (!over) await act(times).then(() => sleep(2 * pause * uniform()));
    }
    await Promise.all([
      run().finally(() => (over = true)),
      spared || meanwhile(panicOnce, 15),
      meanwhile(editOnce, 60),
    ]);
    await tablet.call('sound.resetDropouts', {});
    tell(times);
  }

  const pieces = { '3,000 clips': writeManyClips(folder), '500,000 events': writeManyEvents(folder) };
  for (const [piece, path] of Object.entries(pieces)) {
    await window.call('piece.open', { path: 'spiral', discard: true });
    await measure(piece, { name: 'control: a small piece, idle', run: () => sleep(5000) });
    for (const activity of activitiesOn(window, path, folder, piece.endsWith('events'))) await measure(piece, activity);
  }
  await window.call('piece.new', { discard: true });
  closeSync(keyboard);
  phone.close();
  for (const remote of [window, tablet]) remote.close();
}
