import { listParameters, settingAt, withSetting, type Settings } from '../base/parameters/parameters';
import { mapOriginals, originals } from '../events/derived-sound';
import type { SoundId } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import { soundsToOpen } from '../sounds/evolved/lineage';
import { clipCredits, creditsField, uncredited } from './credits';
import { packedForm } from './packed-clip';
import type { Clip, GeneratorClip, Piece } from './piece';
import { corporaOf, corpusId, corpusName, mapCorpora, placeOfCorpus } from './piece-corpora';
import { recordingEvents } from './recording/recording-events';
import { mapTourFiles } from './tour';
import { playedSound } from './sound-clip';

/** `replace` is told each sound that the settings name, with the address that it is under. */
function mapSettingSounds(clip: GeneratorClip, replace: (sound: SoundId, address: string) => SoundId): Settings {
  return listParameters(findGenerator(clip.generator).parameters).reduce((settings, [address, parameter]) => {
    if (parameter.kind === 'sound')
      return withSetting(settings, address, replace(settingAt(settings, address) as SoundId, address));
    if (parameter.kind !== 'data' || !parameter.mapSounds) return settings;
    const value = settingAt(settings, address);
    return withSetting(
      settings,
      address,
      parameter.mapSounds(value as object, (sound) => replace(sound, address)),
    );
  }, clip.settings);
}

function soundSettings(clip: GeneratorClip): [address: string, sound: SoundId][] {
  const found: [string, SoundId][] = [];
  mapSettingSounds(clip, (sound, address) => {
    found.push([address, sound]);
    return sound;
  });
  return found;
}

/** As they stand in the clip, in order and with repeats, but for a packed list, which names each once. */
function namedSounds(clip: Clip): readonly SoundId[] {
  if (clip.kind === 'sound') return [clip.sound];
  if (clip.kind === 'recording') return clip.files;
  if (clip.kind === 'events') return packedForm(clip)?.sounds ?? clip.events.map(({ sound }) => sound);
  return soundSettings(clip).map(([, sound]) => sound);
}

function distinct(piece: Piece, soundsOf: (clip: Clip) => readonly SoundId[]): SoundId[] {
  const sounds = new Set<SoundId>();
  for (const clip of piece.clips) for (const sound of soundsOf(clip)) sounds.add(sound);
  return [...sounds];
}

/**
 * Every sound that must be open for the piece to play, once, muted clips included. Its files come first, so that what
 * is reported missing is a file that can be relinked, and then the sounds that are derived from them. Its corpora come last.
 */
export function pieceSounds(piece: Piece): SoundId[] {
  const played = distinct(piece, (clip) => {
    if (clip.kind === 'sound') return [playedSound(clip)];
    return clip.kind === 'recording'
      ? [...clip.files, ...recordingEvents(clip).map(({ sound }) => sound)]
      : namedSounds(clip);
  });
  return [
    ...new Set([
      ...played.flatMap(originals),
      ...played.flatMap(soundsToOpen),
      ...corporaOf(piece.clips).map(corpusId),
    ]),
  ];
}

/** Every sound file that the piece itself names, once: what is collected, and what can go missing. */
export function pieceFiles(piece: Piece): SoundId[] {
  return [...new Set(distinct(piece, namedSounds).flatMap(originals))];
}

/** The first place where a sound is named, or used to derive another, as a path into the piece's JSON. */
export function placeOfSound(piece: Piece, sound: SoundId): string | undefined {
  const corpus = corpusName(sound);
  if (corpus !== undefined) return placeOfCorpus(piece, corpus);
  const [file] = originals(sound);
  for (const [index, clip] of piece.clips.entries()) {
    const at = namedSounds(clip).findIndex((named) => named === sound || originals(named).includes(file));
    if (at < 0) continue;
    if (clip.kind === 'sound') return `clips[${index}].sound`;
    if (clip.kind === 'recording') return `clips[${index}].files[${at}]`;
    if (clip.kind === 'events') return `clips[${index}].events[${at}].sound`;
    return `clips[${index}].settings.${soundSettings(clip)[at][0].replaceAll('/', '.')}`;
  }
  return undefined;
}

/** A frozen clip that changes loses its credits, which are of the sounds that it had. */
function withChanges(clip: Clip, changes: ReadonlyMap<SoundId, SoundId>): Clip {
  if (!namedSounds(clip).some((sound) => changes.has(sound))) return clip;
  const changed = (sound: SoundId): SoundId => changes.get(sound) ?? sound;
  if (clip.kind === 'sound') return { ...clip, sound: changed(clip.sound) };
  if (clip.kind === 'recording') return { ...clip, files: clip.files.map(changed) };
  if (clip.kind === 'events') {
    const { credits, ...bare } = clip;
    return { ...bare, events: clip.events.map((event) => ({ ...event, sound: changed(event.sound) })) };
  }
  return { ...clip, settings: mapSettingSounds(clip, changed) };
}

function changesOf(sounds: SoundId[], replace: (sound: SoundId) => SoundId): Map<SoundId, SoundId> {
  return new Map(sounds.map((sound) => [sound, replace(sound)] as const).filter(([before, after]) => before !== after));
}

/**
 * The piece with its files replaced, inside derived sounds too, the names of its corpora, and its venues' files.
 * `replace` is asked once for each sound, and clips that do not change are shared.
 */
export function mapSounds(piece: Piece, replace: (file: SoundId) => SoundId): Piece {
  const named = distinct(piece, namedSounds);
  const files = changesOf([...new Set([...named, ...corporaOf(piece.clips)].flatMap(originals))], replace);
  const moved = (file: SoundId): SoundId => files.get(file) ?? file;
  const changes = changesOf(named, (sound) => mapOriginals(sound, moved));
  function withMoves(clip: Clip): Clip {
    const changed = withChanges(clip, changes);
    if (changed === clip || clip.kind !== 'events') return mapCorpora(changed, (name) => mapOriginals(name, moved));
    return { ...changed, ...creditsField(clipCredits(clip).map((one) => ({ ...one, sound: moved(one.sound) }))) };
  }
  return { ...mapTourFiles(piece, replace), clips: piece.clips.map(withMoves) };
}

/** The piece played on one sound throughout. Recordings are finished work, not material, and stay as they are. */
export function withSound(piece: Piece, sound: SoundId): Piece {
  const changes = changesOf(distinct(piece, namedSounds), () => sound);
  return {
    ...piece,
    clips: piece.clips.map((clip) => (clip.kind === 'recording' ? clip : uncredited(withChanges(clip, changes)))),
  };
}
