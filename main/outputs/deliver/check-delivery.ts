import { statSync } from 'node:fs';
import { checkDiskRoom } from '../../io/files/disk-room';
import { createPendingFile } from '../../io/files/pending-file';
import { refuseOverwriting } from '../../io/files/same-file';
import { wavHeader } from '../../io/sound-files/wav-header';
import { wavFiles, type WavOutputOptions } from '../../io/sound-files/wav-output';
import type { VenuePaths } from './venue';

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** Finds now what would otherwise stop a long job at its last venue. */
export function checkDelivery(
  folder: string,
  planned: readonly { paths: VenuePaths; format: WavOutputOptions }[],
  inputs: readonly string[],
): void {
  let [used, mostUsed] = [0, 0];
  for (const { paths, format } of planned) {
    const audio = wavFiles(paths.audio, format);
    const files = [...audio.map(({ path }) => path), paths.sheet, paths.figures];
    refuseOverwriting(files, inputs);
    for (const file of files) createPendingFile(file).discard();
    used += audio.length * wavHeader(audio[0].format).fileBytes;
    mostUsed = Math.max(mostUsed, used);
    // An earlier delivery gives up its room only once the new one is whole.
    for (const { path } of audio) used -= sizeOf(path);
  }
  // The folder may not be there yet, so the disk is known by a file begun in it.
  const probe = createPendingFile(planned[0].paths.sheet);
  try {
    checkDiskRoom(folder, probe.temporaryPath, mostUsed);
  } finally {
    probe.discard();
  }
}
