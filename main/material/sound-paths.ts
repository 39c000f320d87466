/** Sounds are absolute paths in memory, and relative ones, with forward slashes, in documents. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { derivationOf, mapOriginals, originals } from '../../core/events/derived-sound';
import type { SoundId } from '../../core/events/sound-event';
import { PHRASE } from '../../core/sounds/corpus/corpus';
import { documentFolder } from '../io/files/links';
import { shippedPath } from '../io/files/package-root';
import { refuseStrangeServer } from './network-paths';

const PALETTE = 'palette:';
/** These lie in a folder of their own, so that the palette's corpus does not hold them. */
const AMBIENCE = `${PALETTE}ambience/`;

export function soundPath(sound: SoundId): string {
  if (sound.startsWith(AMBIENCE)) return shippedPath('presets', 'ambiences', `${sound.slice(AMBIENCE.length)}.wav`);
  if (sound === PHRASE) return shippedPath('presets', 'inputs', 'phrase.wav');
  return sound.startsWith(PALETTE) ? shippedPath('presets', 'sounds', `${sound.slice(PALETTE.length)}.wav`) : sound;
}

/** A folder with its links followed, as far as it exists. `..` leads up from there, not from the link. */
function realFolder(folder: string): string {
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(folder) === folder ? folder : join(realFolder(dirname(folder)), basename(folder));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** macOS stores `é` as two characters and other systems as one, so a name may not be spelt as its file is. */
function asOnDisk(path: string): string {
  if (/^[ -~]*$/.test(path) || existsSync(path) || dirname(path) === path) return path;
  const folder = asOnDisk(dirname(path));
  const name = basename(path);
  if (existsSync(join(folder, name))) return join(folder, name);
  return join(folder, namesIn(folder).find((other) => other.normalize() === name.normalize()) ?? name);
}

function leadsUp(path: string): boolean {
  return path.split(/[/\\]/).includes('..');
}

function resolveAdmitted(name: string, folder: string, admit?: (name: string, folder: string) => void): SoundId {
  if (name.startsWith(PALETTE)) return name;
  if (!derivationOf(name)) admit?.(name, folder);
  // An event list puts `./` before any name that a spreadsheet might misread.
  const derived = name.startsWith('./derived:') && !existsSync(resolve(folder, name)) ? name.slice(2) : name;
  if (derivationOf(derived)) return mapOriginals(derived, (source) => resolveAdmitted(source, folder, admit));
  const base = leadsUp(name) ? realFolder(resolve(folder)) : folder;
  // Outside Windows, a backslash can be part of a name.
  if (name.includes('\\') && existsSync(resolve(base, name))) return resolve(base, name);
  const portable = name.replaceAll('\\', '/');
  // A path on a Windows drive is nowhere on other systems, and is kept as it is for the message and for relinking.
  if (/^[a-z]:\//i.test(portable) && !isAbsolute(portable) && !existsSync(resolve(base, portable))) return portable;
  return asOnDisk(resolve(base, portable));
}

/** The sound that the user means by a name, whether or not it exists. */
export function resolveSound(name: string, folder: string): SoundId {
  return resolveAdmitted(name, folder);
}

/** The same for a name in a document, which may be a stranger's. `folder` is the document's. */
export function resolveStoredSound(name: string, folder: string): SoundId {
  return resolveAdmitted(name, folder, refuseStrangeServer);
}

/**
 * How the names in the document at `path` are resolved: from the real file's folder. One that was saved through a
 * symbolic link may name them from the link's folder, so a sound that is only there is taken from there.
 */
export function soundsNamedIn(path: string): (name: string) => SoundId {
  const [real, given] = [documentFolder(path), dirname(resolve(path))];
  if (real === given) return (name) => resolveStoredSound(name, real);
  const isThere = (sound: SoundId): boolean => originals(sound).every((file) => existsSync(soundPath(file)));
  const found = new Map<string, SoundId>();
  return (name) => {
    let sound = found.get(name);
    if (sound === undefined) {
      const places = [real, given].map((folder) => resolveStoredSound(name, folder));
      found.set(name, (sound = places.find(isThere) ?? places[0]));
    }
    return sound;
  };
}

export function withForwardSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** How a document in `folder` names a file. The inverse of `resolveStoredSound`. */
export function storedSound(sound: SoundId, folder: string): string {
  if (!isAbsolute(sound)) return sound;
  const direct = relative(folder, sound);
  const path = leadsUp(direct)
    ? relative(realFolder(resolve(folder)), join(realFolder(dirname(sound)), basename(sound)))
    : direct;
  return withForwardSlashes(path.startsWith(PALETTE) || derivationOf(path) ? `./${path}` : path || '.');
}
