/** The entry point of the thread that schedules and mixes against the clock. */
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { InputError } from '../../../../core/base/input-error';
import type { DeviceName } from '../../../../core/base/live-choices';
import type { Steps } from '../../../../core/base/steps';
import type { Frames } from '../../../../core/base/units';
import { soundsToOpen } from '../../../../core/sounds/evolved/lineage';
import { openDeviceOutput } from '../../../../native-audio/devices/device-output';
import { startDeviceProcess } from '../../../../native-audio/devices/device-process';
import type { Output, Taken } from '../../../../native-audio/devices/output';
import { raisePriority } from '../../../../native-audio/devices/priority';
import { openSilentOutput } from '../../../../native-audio/devices/silent-output';
import { SampleStore } from '../../../../native-audio/samples/sample-store';
import { shippedPath } from '../../../io/files/package-root';
import { inTurns } from '../../../io/threads/turns';
import { playableClips } from '../../../material/pieces/shared-piece';
import { createWideProcessor } from '../../../material/sounds/local-store';
import { DEVICE_SCRIPT } from '../../device-script';
import type { SoundSupply } from '../../performance/performance-mix';
import { STAGE_PLAYER } from '../../playback/mixers';
import type { Batch } from '../../playback/sequencer';
import { LiveMix } from '../live-mix';
import type { LiveReport, MixingThreadData, OutputCommand, SentCommand } from '../messages';
import { followPanics } from '../panic-line';
import { PageThread } from './page-thread';
import { probeBlock } from './probe';

/** The most that the pages take. Half a second of 1,000 voices at different places in their sounds just fits. */
const CACHE_BYTES = 512 << 20;
/** The queue is filled at no more than this many times the speed of playing, so that the pages keep up. */
const FILLING_SPEED = 1.5;
/** Timers and devices are uneven by about this much, which may be made up for at once. */
const FILLING_SLACK_MS = 30;

const { format, recipe, device, kernels, pieces, probe, panicLine, ...options } = workerData as MixingThreadData;
const report = (message: LiveReport): void => parentPort?.postMessage(message);

// The threads that feed this one inherit its priority.
if (device) raisePriority();
const processor = createWideProcessor(kernels);
const pages = new PageThread(kernels, processor.heap, (message) => report({ kind: 'fault', message }));
const store = new SampleStore(processor.heap, CACHE_BYTES, pages);
const sequencer = new Worker(shippedPath('dist', 'sequencer-worker.js'), {
  workerData: { sampleRate: format.sampleRate, pieces, everyStrip: options.watched },
  transferList: [pieces],
});
const supply: SoundSupply = {
  learn(sound, file) {
    if (pages.knows(sound)) store.forgetWhere((name) => soundsToOpen(name)[0] === sound);
    supply.lengthen(sound, file);
  },
  lengthen(sound, file) {
    pages.learn(sound, file);
    store.forget(sound);
  },
  retire(sound) {
    pages.retire(sound);
    store.forget(sound);
  },
};
let output: Output | undefined;
const live = new LiveMix({
  format,
  ...options,
  recipe,
  processor,
  store,
  supply,
  report,
  ask: (request) => sequencer.postMessage(request),
  send(order) {
    if (probe && order.kind === 'block') probeBlock(probe, order.samples, format.blockFrames);
    output?.send(order);
  },
  now: () => performance.now(),
  processorTime() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
});

sequencer.on('message', (batch: Batch) => {
  for (const [sound, file] of batch.sounds) supply.learn(sound, file);
  live.receive(batch);
});

const blockMs = (1000 * format.blockFrames) / format.sampleRate;
let fillingDue = 0;
let isWaiting = false;
let isClosed = false;

/** Mixes one block at a time, so that commands come in between. */
function fill(): void {
  if (!output) return;
  const now = performance.now();
  if (live.isDue || (now >= fillingDue && live.mayRunAhead)) {
    fillingDue = Math.min(Math.max(fillingDue, now - FILLING_SLACK_MS), now) + blockMs / FILLING_SPEED;
    live.mix();
  }
  if (isWaiting || !(live.isDue || live.mayRunAhead)) return;
  isWaiting = true;
  const wait = live.isDue ? 0 : fillingDue - performance.now();
  const again = (): void => {
    isWaiting = false;
    fill();
  };
  if (wait > 0) setTimeout(again, wait);
  else setImmediate(again);
}

function taken(block: Taken): void {
  live.noteTaken(block);
  fill();
}

/** Gives the closing of the output that there was. */
function changeOutput(next: Output): Promise<void> | undefined {
  if (output) live.leaveOutput();
  const closing = output?.close();
  output = next;
  live.changeOutput();
  fill();
  return closing;
}

const openSilence = (): Output => openSilentOutput(processor, format, taken);

function openDevice(device: DeviceName, buffer: Frames = format.blockFrames): Promise<Output> {
  const child = startDeviceProcess(DEVICE_SCRIPT);
  report({ kind: 'process', id: child.pid });
  child.once('exit', () => report({ kind: 'process' }));
  function lost(message: string): void {
    void changeOutput(openSilence());
    report({ kind: 'lost', message });
  }
  return openDeviceOutput(child, { device, format, buffer }, { taken, lost });
}

/** A device may have only one user, so it is closed first. The silent output keeps time until it has taken over again. */
async function reopen(device: DeviceName, buffer?: Frames): Promise<void> {
  try {
    if (!isClosed) await changeOutput(openSilence());
    if (isClosed) return;
    const opened = await openDevice(device, buffer);
    await (isClosed ? opened.close() : changeOutput(opened));
    report({ kind: 'reopened' });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report({ kind: 'reopened', refusal: error.message });
  }
}

let reopening = Promise.resolve();
const inTurn = (work: () => Promise<void>): void => void (reopening = reopening.then(work));

async function close(): Promise<void> {
  isClosed = true;
  live.obey({ kind: 'stop', player: STAGE_PLAYER });
  live.obey({ kind: 'panic' });
  live.mix();
  const last = output;
  output = undefined;
  await last?.close();
  report({ kind: 'closed' });
}

const panic = (): void => live.obey({ kind: 'panic' });
const checkPanics = panicLine && followPanics(panicLine, panic);
/** Commands that wait while a performance's piece is unpacked. */
const backlog: SentCommand[] = [];

function* perform(command: Extract<SentCommand, { kind: 'perform' }>): Steps {
  const { script } = command;
  const clips = yield* playableClips(script.piece.clips);
  live.obey({ ...command, script: { ...script, piece: { ...script.piece, clips } } });
}

function* obeyBacklog(): Steps {
  for (; backlog.length > 0; backlog.shift()) {
    const [command] = backlog;
    if (command.kind !== 'perform') live.obey(command);
    // Nothing is sent to a cue before it is ready, and what plays meanwhile must not wait for it.
    else if (command.script.cue) void inTurns(perform(command));
    else yield* perform(command);
    checkPanics?.();
    fill();
  }
}

parentPort?.on('message', (command: SentCommand | OutputCommand) => {
  if (command.kind === 'close') void close();
  else if (command.kind === 'reopen') inTurn(() => reopen(command.device, command.buffer));
  else if (backlog.push(command) === 1) void inTurns(obeyBacklog());
  else if (command.kind === 'panic') panic();
});

const open = async (): Promise<Output> => (device ? openDevice(device) : openSilence());

open().then(
  (opened) => {
    void changeOutput(opened);
    report({ kind: 'opened' });
  },
  (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    report({ kind: 'refused', message: error.message });
  },
);
