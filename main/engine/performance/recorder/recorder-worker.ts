/** The entry point of the thread that records the input, listens to it and writes the take. */
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { InputError } from '../../../../core/base/input-error';
import type { ToRecorder } from '../messages';
import { LiveInput, type InputChoice } from './live-input';
import { Recorder, type RecorderReport, type RecorderSetup, type NewCredits } from './recorder';

export interface RecorderData extends RecorderSetup {
  device?: InputChoice;
  /** To the mixing thread. */
  stage: MessagePort;
}

const { stage, device, ...setup } = workerData as RecorderData;
const report = (message: RecorderReport): void => parentPort?.postMessage(message);
const warn = (message: string): void => report({ kind: 'fault', message });
const input = device && new LiveInput(device, (samples) => recorder?.hear(samples), warn);
let recorder: Recorder | undefined;

function finish(): void {
  if (!recorder) return;
  input?.close();
  report({ kind: 'over', take: recorder.finish() });
  recorder = undefined;
}

async function open(): Promise<void> {
  await input?.open();
  recorder = new Recorder(setup, (message) => stage.postMessage(message), report);
  // The port closes if the mixing thread has died.
  stage.on('close', finish);
  stage.on('message', (message: ToRecorder) => (message.kind === 'over' ? finish() : recorder?.obey(message)));
  parentPort?.on('message', (credits: NewCredits) => recorder?.credit(credits));
  report({ kind: 'ready' });
}

open().catch((error: unknown) => {
  input?.close();
  if (!(error instanceof InputError)) throw error;
  report({ kind: 'refused', message: error.message });
});
