/** Opens what the user gives as INPUT. A piece and an event list are told apart by content, not by name. */
import { parse } from 'node:path';
import { InputError, within } from '../../../core/base/input-error';
import { isRecord, parseJson } from '../../../core/base/stored-document';
import { parseEventList } from '../../../core/events/list/read-list';
import type { SoundId } from '../../../core/events/sound-event';
import { isTakeJournal, pieceOfJournal } from '../../../core/performance/take-journal';
import { packedClip } from '../../../core/piece/packed-clip';
import type { Piece } from '../../../core/piece/piece';
import { PIECE_FORMAT, pieceFromDocument, pieceOfEvents } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { mapSounds, placeOfSound } from '../../../core/piece/piece-sounds';
import { SET_FORMAT } from '../../../core/set/set';
import { linesOf } from '../../io/files/lines';
import { openTextFile, type TextFile } from '../../io/files/text-file';
import { soundsNamedIn } from '../sound-paths';
import { inputPath } from './presets';

export interface OpenedInput {
  piece: Piece;
  /** The file that was read, which for a preset's name is the shipped one. */
  path: string;
  /** The file and the place in it that first names a sound, as in `a.csv: line 7`, to stand before a message. */
  whereNamed(sound: SoundId): string;
}

const SOUND_SIGNATURE = /^(?:(?:RIF[FX]|RF64|BW64)[^]{4}WAVE|riff\.|FORM[^]{4}AIF[FC]|caff\0|fLaC|OggS|[^]{4}ftyp)/;

function isSound(head: Buffer): boolean {
  const tagged = head.toString('latin1', 0, 3) === 'ID3' && head[3] < 9;
  // An MPEG frame begins with eleven set bits, and so does UTF-16's byte-order mark.
  const mpegFrame = head[0] === 0xff && head[1] >= 0xe0 && head[1] < 0xfe;
  return tagged || mpegFrame || SOUND_SIGNATURE.test(head.toString('latin1', 0, 12));
}

function refuseSound(path: string, head: Buffer): void {
  if (!isSound(head)) return;
  throw new InputError(
    `${path}: this is a sound, not a piece or an event list. To spray it, name a preset and put the sound after --sound, as in: spiral --sound FILE. If it is finished work, say what it was made for, as in: --made-for ring-8`,
  );
}

function refuseLayout(document: unknown): void {
  if (!isRecord(document) || document.format === PIECE_FORMAT) return;
  const names = [...Object.keys(document), typeof document.format === 'string' ? document.format : ''];
  if (names.some((name) => /speaker|layout|^decoder$/i.test(name))) {
    throw new InputError('this is a loudspeaker layout, not a piece or an event list. Put it after --layout.');
  }
}

function refuseSet(document: unknown): void {
  if (!isRecord(document) || document.format !== SET_FORMAT) return;
  throw new InputError(
    'this is a set, not a piece. A set can be played, checked and collected. Name one of its pieces.',
  );
}

function opening(text: TextFile): string {
  for (const block of text) if (block.trim() !== '') return block.trimStart();
  return '';
}

/** Made outside `openInput`, whose scope would keep the file's bytes alive. */
function opened(path: string, piece: Piece, guessed: boolean, lines?: ReadonlyMap<SoundId, number>): OpenedInput {
  function whereNamed(sound: SoundId): string {
    const place = lines ? lines.has(sound) && `line ${lines.get(sound)}` : placeOfSound(piece, sound);
    if (!place) return path;
    const doubt =
      guessed && /[^ -~]/.test(sound) ? ' (if letters in the name look wrong, save this file as UTF-8)' : '';
    return `${path}: ${place}${doubt}`;
  }
  return { piece, path, whereNamed };
}

/**
 * Missing sounds are not an error here, so that a piece can be opened and relinked. A copy names its sounds as its
 * `original` did.
 */
export function openInput(input: string, original?: string): OpenedInput {
  const path = inputPath(input);
  const text = openTextFile(path, (head) => refuseSound(path, head));
  const soundNamed = soundsNamedIn(original ?? path);
  const start = opening(text);
  if (start === '') throw new InputError(`${path}: the file is empty. Name a piece or an event list.`);
  if (/^<[?!\w]/.test(start)) {
    throw new InputError(`${path}: this is XML or HTML, not a piece or an event list. A layout goes after --layout.`);
  }

  if (isTakeJournal(start)) {
    const piece = within(path, () => mapSounds(pieceOfJournal(linesOf(text)), soundNamed));
    return opened(path, piece, false);
  }

  if (/^(?:\{|\[\s*[[\]{"])/.test(start) || /"format"\s*:\s*"spindrift-/.test(start.slice(0, 4096))) {
    const json = text.whole();
    const piece = within(path, () => {
      const document = parseJson(json);
      refuseLayout(document);
      refuseSet(document);
      return mapSounds(pieceFromDocument(document), soundNamed);
    });
    return opened(path, piece, text.guessed);
  }

  const { events, lines } = within(path, () => parseEventList(text, soundNamed));
  const clip = packedClip({ ...PLACEMENT_DEFAULTS, id: 'clip-1', name: parse(path).name }, events);
  return opened(path, { ...pieceOfEvents(clip.name, []), clips: [clip] }, text.guessed, lines);
}

export function loadInput(input: string): Piece {
  return openInput(input).piece;
}
