/** The INPUT argument, and the options that apply wherever generators run. */
import type { Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { SEED_RANGE } from '../../../../core/base/random/random';
import type { Seconds } from '../../../../core/base/units';
import { idleWarnings } from '../../../../core/control/mapping-words';
import type { SoundId } from '../../../../core/events/sound-event';
import type { RehearsalOptions } from '../../../../core/performance/rehearse';
import { listens, withInput } from '../../../../core/piece/listeners';
import { clipLabel, type Clip, type Piece } from '../../../../core/piece/piece';
import { corporaOf, corpusId, mapCorpora } from '../../../../core/piece/piece-corpora';
import { audibleClips, mixedEvents, type MixedStream } from '../../../../core/piece/piece-events';
import { pieceOfClip } from '../../../../core/piece/piece-json';
import { pieceFiles, pieceSounds, withSound } from '../../../../core/piece/piece-sounds';
import { describeUnheard } from '../../../../core/piece/recording/recording-events';
import { withSeed } from '../../../../core/piece/seeds';
import { openInput, type OpenedInput } from '../../../material/pieces/load-input';
import { loadMadeFor, openOlderWork, recordingClip } from '../../../material/pieces/older-work';
import { resolveSound, soundPath } from '../../../material/sound-paths';
import { choosableSounds, chosenSounds, staleCorpus } from '../../../material/sounds/chosen-sounds';
import { openSound, openSounds } from '../../../material/sounds/open-sounds';
import type { SoundShelf } from '../../../material/sounds/sound-shelf';
import { progressReporter, warn } from '../terminal';
import { rehearsed } from './midi-file-option';
import { numberIn } from './number-option';
import { takeMarkerNames, timeInPiece } from './time-option';

export interface PieceOptions {
  madeFor?: string;
  seed?: number;
  sound?: string;
  library?: string;
  inputFile?: string;
}

export interface InputOptions extends PieceOptions {
  seconds?: Seconds;
  midiFile?: string;
}

interface ChosenPiece extends OpenedInput {
  /** The piece as it was read. */
  original: Piece;
}

export interface PreparedInput {
  path: string;
  piece: Piece;
  shelf: SoundShelf;
  /** The same events at every call. */
  /** For a mixer. */
  events(): MixedStream;
}

export const MADE_FOR = { flags: '--made-for <layout>', choices: 'a built-in name, a map file, ambix, fuma or n3d' };

export function addPieceOptions(command: Command): Command {
  return command
    .argument('<input>', 'a piece (.spindrift), an event list (.csv), the name of a preset, or older work')
    .option(MADE_FOR.flags, `the input is finished audio that was made for this: ${MADE_FOR.choices}`)
    .option('--sound <file>', "play this recording in place of the input's own sounds")
    .option('--library <folder>', "choose from this folder of sounds, or this index, in place of the input's corpus")
    .option('--input-file <file>', 'a recording for agents to listen to, in place of a player')
    .option('--seed <n>', 'make another variation', numberIn(SEED_RANGE));
}

export function addInputOptions(command: Command): Command {
  return takeMarkerNames(addPieceOptions(command))
    .option('--midi-file <file>', 'a MIDI file that plays the piece, in place of a controller')
    .option('--seconds <s>', 'end the piece at this time or marker', timeInPiece('end', 0.001));
}

async function openAsRecording(input: string, madeFor: string): Promise<OpenedInput> {
  const target = within('--made-for', () => loadMadeFor(madeFor, warn));
  const piece = pieceOfClip(recordingClip(await openOlderWork([input], warn), target, warn));
  return { path: input, piece, whereNamed: () => input };
}

export function warnOfUnheard(clips: readonly Clip[]): void {
  for (const clip of clips) {
    const unheard = clip.kind === 'recording' && describeUnheard(clip);
    if (unheard) warn(`${clipLabel(clip)}: ${unheard}`);
  }
}

/** The piece as the options change it, with none of its sounds open yet. */
export async function choosePiece(input: string, options: PieceOptions): Promise<ChosenPiece> {
  const { madeFor, seed, sound, library, inputFile } = options;
  const opened = madeFor === undefined ? openInput(input) : await openAsRecording(input, madeFor);
  let { piece } = opened;
  const flags = new Map<SoundId, string>();
  const hasCorpus = corporaOf(piece.clips).length > 0;
  if (seed !== undefined) piece = withSeed(piece, seed);
  if (sound !== undefined) {
    const material = resolveSound(sound, process.cwd());
    piece = withSound(piece, material);
    flags.set(material, '--sound');
  }
  if (inputFile !== undefined) {
    if (!piece.clips.some(listens)) warn(`--input-file changes nothing, as no clip of ${input} listens.`);
    const recording = resolveSound(inputFile, process.cwd());
    piece = withInput(piece, recording);
    flags.set(recording, '--input-file');
  }
  if (library === '') throw new InputError('--library: name a folder of sounds, or an index.');
  if (library !== undefined && !hasCorpus)
    warn(`--library changes nothing, as no clip of ${input} chooses from a corpus. Try --sound FILE.`);
  const source = library ?? sound;
  if (source !== undefined) {
    const corpus = resolveSound(source, process.cwd());
    piece = { ...piece, clips: piece.clips.map((clip) => mapCorpora(clip, () => corpus)) };
    flags.set(corpusId(corpus), library === undefined ? '--sound' : '--library');
  }
  const whereNamed = (named: SoundId): string => flags.get(named) ?? opened.whereNamed(named);
  return { ...opened, piece, original: opened.piece, whereNamed };
}

async function openChosen(sounds: SoundId[], shelf: SoundShelf): Promise<void> {
  const onProgress = progressReporter('Opening sounds');
  for (const [index, sound] of sounds.entries()) {
    try {
      shelf.files.set(sound, await openSound(sound, warn));
    } catch (error) {
      throw error instanceof InputError ? staleCorpus(error.message) : error;
    }
    onProgress((index + 1) / sounds.length);
  }
}

/** A performer may fire any clip, muted or not, and steer it to any sound of its corpus. */
export async function prepareInput(
  input: string,
  options: InputOptions,
  live = false,
  keep?: RehearsalOptions['keep'],
): Promise<PreparedInput> {
  const { path, piece, original, whereNamed } = await choosePiece(input, options);
  const { seconds, madeFor, midiFile } = options;
  const performed = live || midiFile !== undefined;
  if (performed) for (const warning of idleWarnings(piece.mappings ?? [], piece)) warn(`${path}: ${warning}`);
  const clips = performed ? piece.clips : audibleClips(piece);
  warnOfUnheard(clips);
  // Older work's own faults were told when it was first opened.
  const onFault = madeFor ? undefined : warn;
  const shelf = await openSounds(pieceSounds({ ...piece, clips }), onFault, whereNamed, progressReporter('Harvesting'));
  const chosen = performed
    ? new Set(clips.flatMap((clip) => choosableSounds(clip, shelf)))
    : within(path, () => chosenSounds(clips, shelf, { seconds }));
  await openChosen([...chosen], shelf);
  const allHeard = (options.sound ?? options.inputFile) === undefined && clips.length === piece.clips.length;
  shelf.spare([path, ...corporaOf(original.clips), ...(allHeard ? [] : pieceFiles(original).map(soundPath))]);
  if (midiFile !== undefined) shelf.spare([midiFile]);
  const heard = midiFile === undefined || live ? piece : await rehearsed(piece, shelf, midiFile, { seconds, keep });
  return { path, piece: heard, shelf, events: () => mixedEvents(heard, shelf, { seconds }) };
}

const FOR_ONE_PIECE = ['from', 'seconds', 'seed', 'sound', 'library', 'inputFile', 'midiFile', 'madeFor'];

/** For a set, which has no use for the options that change a piece. */
export function refusePieceOptions(command: Command): void {
  const given = FOR_ONE_PIECE.find((option) => command.getOptionValueSource(option) === 'cli');
  const flag = given?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (flag) throw new InputError(`--${flag} is for one piece, and this is a set. Leave it out.`);
}
