import { closeSync, openSync, rmSync } from 'node:fs';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { InputError } from '../../../../core/base/input-error';
import type { Gain } from '../../../../core/base/units';
import { outlineOf } from '../../../../core/performance/gesture-piece';
import { takeHeading } from '../../../../core/performance/take-piece';
import type { Piece } from '../../../../core/piece/piece';
import { fileError } from '../../../io/files/file-error';
import { openNamelessFile } from '../../../io/files/nameless-file';
import { shippedPath } from '../../../io/files/package-root';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { inputBeside } from '../take-names';
import type { InputTarget } from './input-recording';
import type { InputChoice } from './live-input';
import type { RecorderReport, NewCredits } from './recorder';
import type { RecorderData } from './recorder-worker';
import type { TakeSummary } from './take-writer';

const UNKEPT_INPUT = 'input:live';

export interface RecorderOrder {
  piece: Piece;
  take?: string;
  input?: InputChoice;
  level(peak: Gain): void;
  fault(message: string): void;
}

export interface OpenRecorder {
  /** For the mixing thread. */
  port: MessagePort;
  credit(credits: NewCredits): void;
  /** Settles once the performance has ended and its take is written. */
  over: Promise<TakeSummary | undefined>;
  /** For a performance that never began. It leaves no files. */
  abandon(): Promise<void>;
}

function openTarget({ format: { sampleRate } }: InputChoice, take: string | undefined): InputTarget {
  if (take === undefined) return { sound: UNKEPT_INPUT, descriptor: openNamelessFile(), kept: false, sampleRate };
  const sound = inputBeside(take);
  writeFileAtomically(sound, '');
  try {
    return { sound, descriptor: openSync(sound, 'r+'), kept: true, sampleRate };
  } catch (error) {
    throw fileError(sound, error);
  }
}

/** Throws an InputError if the input will not open or the take cannot be written. */
export async function openRecorder({ piece, take, input, level, fault }: RecorderOrder): Promise<OpenRecorder> {
  const { port1, port2 } = new MessageChannel();
  const target = input && openTarget(input, take);
  const workerData: RecorderData = {
    take:
      take === undefined
        ? undefined
        : { path: take, heading: takeHeading(piece, target?.sound), outline: outlineOf(piece) },
    input: target,
    device: input,
    stage: port2,
  };
  const worker = new Worker(shippedPath('dist', 'recorder-worker.js'), {
    workerData,
    transferList: [port2],
    env: process.env,
  });
  let summary: TakeSummary | undefined;
  const over = new Promise((ended) => worker.once('exit', ended)).then(() => {
    if (target) closeSync(target.descriptor);
    return summary;
  });
  async function abandon(): Promise<void> {
    port1.close();
    await over;
    if (summary) rmSync(summary.path, { force: true });
    if (target?.kept) rmSync(target.sound, { force: true });
  }
  try {
    await new Promise<void>((ready, refused) => {
      worker.on('error', (error) => {
        refused(error);
        fault(`Listening and recording have stopped: ${String(error)}. Please report this.`);
      });
      worker.on('message', (report: RecorderReport) => {
        if (report.kind === 'ready') ready();
        else if (report.kind === 'level') level(report.peak);
        else if (report.kind === 'fault') fault(report.message);
        else {
          if (report.kind === 'refused') refused(new InputError(report.message));
          else summary = report.take;
          void worker.terminate();
        }
      });
    });
  } catch (error) {
    await abandon();
    throw error;
  }
  return { port: port1, over, abandon, credit: (credits) => worker.postMessage(credits) };
}
