import { parentPort, workerData } from 'node:worker_threads';
import { loadClassifier, type ClassifierChoice, type Labelled } from './classifier';

export type ClassifierAnswer = { labels: Labelled } | { problem: string };

const say = (answer: ClassifierAnswer): void => parentPort?.postMessage(answer);

let classify: Awaited<ReturnType<typeof loadClassifier>> | undefined;

parentPort?.on('message', async (image: Uint8Array) => {
  try {
    classify ??= await loadClassifier(workerData as ClassifierChoice);
    say({ labels: await classify(image) });
  } catch (error) {
    say({ problem: (error as Error).message });
  }
});
