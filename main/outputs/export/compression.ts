/** The master's compressor listens to the whole mix, so stems and objects are given the gain that it has there. */
import { closeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { mixedEvents, type MixedStream } from '../../../core/piece/piece-events';
import type { SpatialiserRecipe } from '../../../core/space/recipe';
import type { MasterGains } from '../../engine/offline/slices/master-gains';
import { runPass } from '../../engine/offline/slices/run-pass';
import { Slicer } from '../../engine/offline/slices/slicer';
import { checkDiskRoom } from '../../io/files/disk-room';
import { loadKernels } from '../../io/files/kernels';
import { openNamelessFile } from '../../io/files/nameless-file';
import { usableCores } from '../../io/threads/cores';
import { partOf, type ExportJob } from './export-job';
import { visitHeard } from './heard-events';

/** Each thread holds a slice of every channel, so more of them would cost memory, and the disk is the limit anyway. */
const MOST_THREADS = 4;
/** Of an export's progress. */
const SHARE = 0.2;

export function threadsFor(job: ExportJob): number {
  return job.threads ?? Math.min(usableCores(job), MOST_THREADS);
}

/** Mixes the piece for `recipe` first, if it has a compressor. `write` is given the rest of the job. */
export async function withCompression<Job extends ExportJob, Result>(
  job: Job,
  recipe: () => SpatialiserRecipe,
  write: (job: Job, masterGains?: MasterGains) => Promise<Result>,
): Promise<Result> {
  const { piece, shelf, seconds, sampleRate, inBackground, signal } = job;
  if (!piece.master?.compressor) return write(job);
  const events = (): MixedStream => mixedEvents(piece, shelf, { seconds });
  const { mix, ringsUntil: to } = await visitHeard(events(), job);
  checkDiskRoom(tmpdir(), tmpdir(), Float32Array.BYTES_PER_ELEMENT * to);
  const descriptor = openNamelessFile();
  try {
    const span = { sampleRate, from: 0, to };
    const unwritten = { gain: 1, targets: [], sampleBytes: 4, dither: false };
    const sources = { kernels: loadKernels(), sounds: shelf.files, recipe: recipe(), mix };
    let done = 0;
    await runPass(
      { ...span, ...unwritten, ...sources, masterGains: { descriptor, follows: false } },
      new Slicer({ ...span, events: events(), shelf, tail: 0 }),
      {
        ...{ threads: threadsFor(job), inBackground, inOrder: true, signal },
        onSlice: ({ frames }) => job.onProgress?.((SHARE * (done += frames)) / to),
      },
    );
    return await write({ ...job, ...partOf(job, SHARE, 1) }, { descriptor, follows: true });
  } finally {
    closeSync(descriptor);
  }
}
