import type { Frames, Hertz } from '../../../core/base/units';
import type { Lineage } from '../../../core/sounds/evolved/lineage';

export type SampleEncoding = 'u8' | 's8' | 's16' | 's24' | 's32' | 'f32' | 'f64' | 'alaw' | 'ulaw';

/**
 * Where a sound's interleaved samples lie on disk. It is plain data, so any thread can be sent one and read any part
 * of the sound without holding the whole in memory.
 */
export interface SoundFile {
  /** The file that the user named. */
  path: string;
  /** What that file was when it was opened. A recording that Spindrift is still writing has none. */
  version?: FileVersion;
  /** For a compressed file, an open descriptor of the scratch file that its samples were decoded into. */
  scratch?: number;
  /** The byte at which the first frame begins, in the scratch file if there is one. */
  dataOffset: number;
  encoding: SampleEncoding;
  littleEndian: boolean;
  channels: number;
  sampleRate: Hertz;
  frames: Frames;
  /** For a sound that is mixed from others as it is read. The fields that say where samples lie are then not used. */
  mix?: ChannelMix;
  /** For a waveform that is worked out as it is read. `dataOffset` then counts into that, as if it were on disk. */
  evolved?: EvolvedSound;
  /** For a sound that is this one backwards, from its last frame. The fields that say where samples lie are not used. */
  reversed?: SoundFile;
}

export interface FileVersion {
  stamp: string;
  size: number;
  inode: number;
  /** The header is compared too, since some disks keep times only to the second or two. */
  headerBytes: number;
  headerSum: number;
}

export interface EvolvedSound {
  lineage: Lineage;
  /** What the slices are cut from. Sines have none. */
  source?: SoundFile;
  /** Of a whole slice. */
  frames: Frames;
}

export interface ChannelMix {
  /** At one sample rate. */
  sources: SoundFile[];
  /** A row for each channel of the mix, with a gain for each channel of each source in turn. */
  gains: number[][];
}

/** The sounds on disk from which a sound is read: itself, unless it is worked out from others. */
export function storedParts(file: SoundFile): SoundFile[] {
  const { mix, evolved, reversed } = file;
  if (mix) return mix.sources.flatMap(storedParts);
  if (evolved) return evolved.source ? storedParts(evolved.source) : [];
  return reversed ? storedParts(reversed) : [file];
}

/** The files that the user named, from which a sound is read. */
export function pathsOf(file: SoundFile): string[] {
  return storedParts(file).map(({ path }) => path);
}

export const BYTES_PER_SAMPLE: Record<SampleEncoding, number> = {
  u8: 1,
  s8: 1,
  s16: 2,
  s24: 3,
  s32: 4,
  f32: 4,
  f64: 8,
  alaw: 1,
  ulaw: 1,
};

export function bytesPerFrame(format: Pick<SoundFile, 'encoding' | 'channels'>): number {
  return BYTES_PER_SAMPLE[format.encoding] * format.channels;
}

/** A sound file before it has been given its name. */
export type StoredSound = Omit<SoundFile, 'path'>;

/** Told of a fault that does not stop a file from being read. */
export type Warn = (message: string) => void;
