import { InputError } from '../../../core/base/input-error';
import type { Decoding } from './compressed/scratch';
import { noAudio, unsupported } from './faults';
import { headerCutOff, type FileBytes } from './file-bytes';
import { readAiffHeader } from './headers/aiff';
import type { AdpcmSound } from './headers/audio-data';
import { readCafHeader } from './headers/caf';
import { skipId3 } from './headers/id3';
import { findMpegFrame } from './headers/mpeg-frames';
import { readWave64Header, readWavHeader } from './headers/wav';
import type { StoredSound, Warn } from './sound-file';

/** Either where the samples already lie, or how to begin decoding them. */
export type Recognised = StoredSound | (() => Promise<Decoding>);

const SIGNATURE_BYTES = 32;
/** MP3 has no signature, and often some padding or the tail of a frame comes first. */
const MPEG_REACH = 1 << 16;

const OTHER_FORMATS: [signature: RegExp, name: string][] = [
  [/^.{4}(ftyp|moov|mdat|wide)/s, 'MP4 and QuickTime files, such as M4A with AAC or ALAC'],
  [/^(\xff[\xf0\xf1\xf8\xf9]|ADIF)/, 'AAC'],
  [/^.E\xdf\xa3/s, 'WebM and Matroska'],
  [/^0&\xb2u/, 'Windows Media'],
  [/^RIFF.{4}AVI /s, 'AVI'],
  [/^\.snd/, 'Sun and NeXT AU'],
  [/^wvpk/, 'WavPack'],
  [/^MAC /, "Monkey's Audio"],
  [/^(DSD |FRM8)/, 'DSD'],
  [/^#!AMR/, 'AMR'],
];

function storedOrAdpcm(file: FileBytes, sound: StoredSound | AdpcmSound): Recognised {
  return 'codec' in sound ? async () => (await import('./compressed/adpcm')).decodeAdpcm(file, sound) : sound;
}

/** Tells a file's format from its content, whatever its name says. */
export function recognise(file: FileBytes, warn: Warn): Recognised {
  const start = skipId3(file, 0);
  if (start >= file.size) throw start > file.size ? headerCutOff(file) : noAudio();
  const head = file.text(start, SIGNATURE_BYTES);
  if (/^(RIFF|RIFX|RF64|BW64).{4}WAVE/s.test(head)) return storedOrAdpcm(file, readWavHeader(file, start, warn));
  if (/^riff.{20}wave/s.test(head)) return storedOrAdpcm(file, readWave64Header(file, start, warn));
  if (/^FORM.{4}AIF[FC]/s.test(head)) return storedOrAdpcm(file, readAiffHeader(file, start, warn));
  if (head.startsWith('caff\0')) return storedOrAdpcm(file, readCafHeader(file, start, warn));
  if (head.startsWith('fLaC')) return async () => (await import('./compressed/flac')).decodeFlac(file, start);
  if (head.startsWith('OggS')) return async () => (await import('./compressed/ogg')).decodeOgg(file, start, warn);
  if (head.length < SIGNATURE_BYTES && /^(RIF[FX]|RF64|BW64|riff|FORM|caff|ID3)/.test(head)) throw headerCutOff(file);

  const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (other) throw unsupported(other[1]);
  const frame = findMpegFrame(file, start, MPEG_REACH);
  if (frame) return async () => (await import('./compressed/mpeg')).decodeMpeg(file, frame, warn);
  if (head.startsWith('version https://git-lfs')) {
    throw new InputError('this is a Git LFS pointer, not the sound itself. Fetch the sound with: git lfs pull');
  }
  throw new InputError('this is not a sound file that Spindrift knows. Use WAV, AIFF, CAF, FLAC, MP3 or Ogg.');
}
