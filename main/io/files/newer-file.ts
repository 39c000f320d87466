import { closeSync, openSync, readSync } from 'node:fs';
import { located } from '../../../core/base/input-error';
import { newerVersion } from '../../../core/base/stored-document';

/** Every format of ours begins so. */
const HEADING = /^\W*"format"\s*:\s*"(spindrift-[a-z-]+)"\s*,\s*"version"\s*:\s*(\d+)/;
const HEADING_BYTES = 256;

function headingOf(path: string): { format: string; version: number } | undefined {
  const bytes = Buffer.alloc(HEADING_BYTES);
  try {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, bytes);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
  const found = HEADING.exec(bytes.toString());
  return found ? { format: found[1], version: Number(found[2]) } : undefined;
}

/** What a newer Spindrift stored may hold more than we know how to write, so the same format's older version never replaces it. */
export function refuseReplacingNewer(path: string, replacement: string): void {
  const ours = headingOf(replacement);
  const theirs = ours && headingOf(path);
  if (ours && theirs?.format === ours.format && theirs.version > ours.version) {
    throw located(`${path} was not replaced`, newerVersion(theirs.version, ours.version));
  }
}
