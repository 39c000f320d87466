/** The clips whose generators listen. Each has a setting `input`: the recording that stands in for a player. */
import type { SoundId } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import type { PlayedClip } from './mappings/targets';
import type { Piece } from './piece';

export function listens(clip: PlayedClip): boolean {
  return clip.kind === 'generator' && findGenerator(clip.generator).listening !== undefined;
}

export function withInput(piece: Piece, input: SoundId): Piece {
  const clips = piece.clips.map((clip) =>
    clip.kind === 'generator' && listens(clip) ? { ...clip, settings: { ...clip.settings, input } } : clip,
  );
  return { ...piece, clips };
}
