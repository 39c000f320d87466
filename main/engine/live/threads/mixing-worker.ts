/** The entry point of the thread that schedules and mixes against the clock. */
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { InputError } from '../../../../core/base/input-error';
import type { DeviceName } from '../../../../core/base/live-choices';
import type { Steps } from '../../../../core/base/steps';
import { soundsToOpen } from '../../../../core/sounds/evolved/lineage';
import { openDeviceOutput } from '../../../../native-audio/devices/device-output';
import { startDeviceProcess } from '../../../../native-audio/devices/device-process';
import type { Output } from '../../../../native-audio/devices/output';
import { raisePriority } from '../../../../native-audio/devices/priority';
import { openSilentOutput } from '../../../../native-audio/devices/silent-output';
import { createProcessor } from '../../../../native-audio/kernels/processor';
import { SampleStore } from '../../../../native-audio/samples/sample-store';
import { shippedPath } from '../../../io/files/package-root';
import { inTurns } from '../../../io/threads/turns';
import { playableClips } from '../../../material/pieces/shared-piece';
import { DEVICE_SCRIPT } from '../../device-script';
import type { SoundSupply } from '../../performance/performance-mix';
import { STAGE_PLAYER } from '../../playback/mixers';
import type { Batch } from '../../playback/sequencer';
import { LiveMix } from '../live-mix';
import type { LiveReport, MixingThreadData, OutputCommand, SentCommand } from '../messages';
import { followPanics } from '../panic-line';
import { PageThread } from './page-thread';
import { probed } from './probe';

/** The most that the pages take. Half a second of 1,000 voices at different places in their sounds just fits. */
const CACHE_BYTES = 512 << 20;

const { format, recipe, device, kernels, pieces, probe, panicLine, ...options } = workerData as MixingThreadData;
const report = (message: LiveReport): void => parentPort?.postMessage(message);

// The threads that feed this one inherit its priority.
if (device) raisePriority();
const processor = createProcessor(kernels);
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
const live = new LiveMix({
  format,
  ...options,
  recipe,
  processor,
  store,
  supply,
  report,
  ask: (request) => sequencer.postMessage(request),
  now: () => performance.now(),
});

sequencer.on('message', (batch: Batch) => {
  for (const [sound, file] of batch.sounds) supply.learn(sound, file);
  live.receive(batch);
});

const source = probe ? probed(live, format.channels, probe) : live;
let output: Output | undefined;

async function open(device?: DeviceName): Promise<Output> {
  if (!device) return openSilentOutput(format, source);
  const child = startDeviceProcess(DEVICE_SCRIPT);
  report({ kind: 'process', id: child.pid });
  child.once('exit', () => report({ kind: 'process' }));
  return openDeviceOutput(child, { device, format }, source, {
    underflow: () => live.noteUnderflow(),
    lost(message) {
      output = openSilentOutput(format, source);
      report({ kind: 'lost', message });
    },
  });
}

/** The silent output keeps time until the device has taken over. */
async function reopen(device: DeviceName): Promise<void> {
  const silent = output;
  try {
    output = await open(device);
    await silent?.close();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  report({ kind: 'reopened', isOpen: output !== silent });
}

async function close(): Promise<void> {
  live.obey({ kind: 'stop', player: STAGE_PLAYER });
  live.obey({ kind: 'panic' });
  await output?.close();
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
  }
}

parentPort?.on('message', (command: SentCommand | OutputCommand) => {
  if (command.kind === 'close') void close();
  else if (command.kind === 'reopen') void reopen(command.device);
  else if (backlog.push(command) === 1) void inTurns(obeyBacklog());
  else if (command.kind === 'panic') panic();
});

open(device).then(
  (opened) => {
    output = opened;
    report({ kind: 'opened' });
  },
  (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    report({ kind: 'refused', message: error.message });
  },
);
