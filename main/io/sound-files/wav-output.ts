import { ftruncateSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { checkDiskRoom } from '../files/disk-room';
import { pathsInFolder } from '../files/earlier-files';
import { fileError } from '../files/file-error';
import { Flusher } from '../files/flusher';
import { commitTogether, createPendingFile, type PendingFile } from '../files/pending-file';
import { writeFully } from '../files/write-fully';
import type { BroadcastLoudness } from './broadcast-chunk';
import { wavHeader, type WavFormat } from './wav-header';

export interface WavOutputOptions extends WavFormat {
  /** One mono file for each channel, in place of one interleaved file. */
  split: boolean;
  channelNames?: string[];
}

/** One file being written. It is plain data, so that any thread can be sent one and write its own part. */
export interface WavTarget {
  /** The name that the file has once it is committed. */
  path: string;
  descriptor: number;
  dataOffset: number;
  channels: number;
}

export interface WavOutput {
  targets: WavTarget[];
  /** Its `finish` comes before `commit`. */
  flusher: Flusher;
  /** Each of a set of mono files is given the figures of the whole. */
  stateLoudness(loudness: BroadcastLoudness): void;
  /** Gives the files, and any that go with them, their names. Every thread must have finished writing. */
  commit(companions?: readonly PendingFile[]): void;
  /** Removes whatever is not committed. Every thread must have stopped writing. */
  discard(): void;
}

/** Garrett's names (appendix E): `Title.wav` gives `Title_16_0_01.wav` to `Title_16_0_16.wav`. */
export function splitPaths(path: string, channels: number): string[] {
  const extension = /^\.wav$/i.test(extname(path)) ? extname(path) : '';
  const stem = path.slice(0, path.length - extension.length);
  const width = String(channels).length;
  return Array.from(
    { length: channels },
    (_, index) => `${stem}_${channels}_0_${String(index + 1).padStart(width, '0')}${extension || '.wav'}`,
  );
}

/** The audio that is there under an output's name: the interleaved file, and mono files for any number of channels. */
export function wavFilesThere(path: string): string[] {
  const name = basename(path);
  const stem = name.replace(/\.wav$/i, '');
  return pathsInFolder(dirname(path)).filter((other) => {
    const found = basename(other);
    return found === name || (found.startsWith(stem) && /^_\d+_0_\d+\.wav$/i.test(found.slice(stem.length)));
  });
}

/** The files that an output consists of. A mono file's description says first which channel it is. */
export function wavFiles(path: string, options: WavOutputOptions): { path: string; format: WavFormat }[] {
  const { split, channels, broadcast, channelNames } = options;
  if (!split) return [{ path, format: options }];
  return splitPaths(path, channels).map((name, index) => {
    const channel = `Channel ${index + 1} of ${channels}${channelNames?.[index] ? ` (${channelNames[index]})` : ''}`;
    const described = broadcast && { ...broadcast, description: `${channel}. ${broadcast.description}` };
    return { path: name, format: { ...options, channels: 1, broadcast: described } };
  });
}

/** Begins a WAV file of known length, or a set of mono ones. Whatever is never written is silence. */
export function createWavOutput(path: string, options: WavOutputOptions): WavOutput {
  const planned = wavFiles(path, options);
  const { header, fileBytes } = wavHeader(planned[0].format);
  const files: PendingFile[] = [];
  const discard = (): void => files.forEach((file) => file.discard());

  function writeHeaders(loudness?: BroadcastLoudness): void {
    planned.forEach(({ format }, index) => {
      const broadcast = format.broadcast && { ...format.broadcast, loudness };
      writeFully(files[index].descriptor, wavHeader({ ...format, broadcast }).header, 0);
    });
  }

  function orDiscard(action: () => void): void {
    try {
      action();
    } catch (error) {
      discard();
      throw fileError(path, error);
    }
  }

  orDiscard(() => {
    for (const file of planned) files.push(createPendingFile(file.path));
    checkDiskRoom(path, files[0].temporaryPath, fileBytes * files.length);
    writeHeaders();
    for (const { descriptor } of files) ftruncateSync(descriptor, fileBytes);
  });
  const { channels } = planned[0].format;
  return {
    targets: files.map((file) => ({
      path: file.path,
      descriptor: file.descriptor,
      dataOffset: header.length,
      channels,
    })),
    flusher: new Flusher(files),
    stateLoudness: (loudness) => orDiscard(() => writeHeaders(loudness)),
    commit: (companions = []) => orDiscard(() => commitTogether([...files, ...companions])),
    discard,
  };
}

/** Writes encoded little-endian samples at their place in the audio data. Any thread may call this. */
export function writeAt(target: WavTarget, bytes: Uint8Array, byteOffsetInData: number): void {
  try {
    writeFully(target.descriptor, bytes, target.dataOffset + byteOffsetInData);
  } catch (error) {
    throw fileError(target.path, error);
  }
}
