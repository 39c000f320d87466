import { InputError } from '../../core/base/input-error';
import { defaultSettings } from '../../core/base/parameters/parameters';
import { quoted } from '../../core/base/text/wording';
import { GENERATORS } from '../../core/generators/registry';
import type { Mapping } from '../../core/piece/mappings/mapping';
import type { Track } from '../../core/piece/mix/mix';
import type { Clip, GeneratorClip, Piece } from '../../core/piece/piece';
import { PLACEMENT_DEFAULTS } from '../../core/piece/piece-schema';
import { SKETCH } from '../../core/protocol/subjects/clips';
import type { Layout } from '../../core/space/layout';

/** All that can be edited, and so undone. Only the piece is a document; the rest is the user's, and is always kept. */
export interface Work {
  piece: Piece;
  sketch: GeneratorClip;
  /** Without them, it has the defaults. */
  sketchMappings?: readonly Mapping[];
  /** Newest first. Their ids begin with `@`, as the sketch's does. */
  variations: readonly GeneratorClip[];
  layout: Layout;
}

export function emptyPiece(): Piece {
  const tracks = [1, 2, 3, 4].map((number) => ({ name: `Track ${number}`, muted: false, solo: false }));
  return { title: '', description: '', tracks, clips: [] };
}

export function plainSketch(): GeneratorClip {
  const [generator] = GENERATORS;
  const settings = defaultSettings(generator.parameters);
  return {
    ...PLACEMENT_DEFAULTS,
    id: SKETCH,
    name: 'Sketch',
    kind: 'generator',
    generator: generator.name,
    settings,
    seed: 1,
  };
}

export function allClips({ piece, sketch, variations }: Work): Clip[] {
  return [sketch, ...variations, ...piece.clips];
}

/** The sketch and its variations are on none. */
export function trackOf({ piece, sketch, variations }: Work, { id, track }: Clip): Track | undefined {
  return id === sketch.id || variations.some((variation) => variation.id === id) ? undefined : piece.tracks[track];
}

/** A clip of the piece, the sketch or a variation. */
export function findClip(work: Work, id: string): Clip {
  const clip = allClips(work).find((candidate) => candidate.id === id);
  if (!clip) throw new InputError(`There is no clip ${quoted(id)} any more.`);
  return clip;
}

/** A piece of these clips alone, on one track. */
export function pieceOfClips(clips: readonly Clip[]): Piece {
  const tracks = [{ name: '', muted: false, solo: false }];
  return { title: '', description: '', tracks, clips: clips.map((clip) => ({ ...clip, track: 0 })) };
}

export { clipSounds } from '../material/pieces/clip-sounds';
