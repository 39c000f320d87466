/** The entry point of the thread that records the input, listens to it and writes the take. */
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { InputError } from '../../../core/input-error';
import type { ToBackstage } from '../../live/show/show-messages';
import { Backstage, type BackstageReport, type BackstageSetup, type NewCredits } from './backstage';
import { LiveInput, type InputChoice } from './live-input';

export interface BackstageData extends BackstageSetup {
  device?: InputChoice;
  /** To the mixing thread. */
  stage: MessagePort;
}

const { stage, device, ...setup } = workerData as BackstageData;
const report = (message: BackstageReport): void => parentPort?.postMessage(message);
const warn = (message: string): void => report({ kind: 'fault', message });
const input = device && new LiveInput(device, (samples) => backstage?.hear(samples), warn);
let backstage: Backstage | undefined;

function finish(): void {
  if (!backstage) return;
  input?.close();
  report({ kind: 'over', take: backstage.finish() });
  backstage = undefined;
}

async function open(): Promise<void> {
  await input?.open();
  backstage = new Backstage(setup, (message) => stage.postMessage(message), report);
  // The port closes if the mixing thread has died.
  stage.on('close', finish);
  stage.on('message', (message: ToBackstage) => (message.kind === 'over' ? finish() : backstage?.obey(message)));
  parentPort?.on('message', (credits: NewCredits) => backstage?.credit(credits));
  report({ kind: 'ready' });
}

open().catch((error: unknown) => {
  input?.close();
  if (!(error instanceof InputError)) throw error;
  report({ kind: 'refused', message: error.message });
});
