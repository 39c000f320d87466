import type { Mix } from '../../../core/piece/mix/mix';
import type { Piece } from '../../../core/piece/piece';
import { audibleClips } from '../../../core/piece/piece-events';
import type { LoadedPiece } from '../../engine/playback/piece-sender';
import { clipSounds } from '../work';
import type { Workbench } from '../workbench';

/** What can be heard of a piece, without its missing sounds. */
export function playablePiece(bench: Workbench, piece: Piece): LoadedPiece {
  const clips = audibleClips(piece).flatMap((clip) => bench.playable(clip) ?? []);
  return { piece: { ...piece, clips }, shelf: bench.sounds.shelf };
}

/** Tells an edit that can be heard from one that cannot, such as that of a title or of a muted clip. */
export class ChangeWatch {
  private sources: unknown[] = [];

  constructor(private readonly bench: Workbench) {}

  /** Whether these clips, their sounds or their mix differ from those of the last call. */
  differs(clips: Piece['clips'], mix?: Mix): boolean {
    const { sounds } = this.bench;
    const before = this.sources;
    this.sources = clips.flatMap((clip) => [clip, ...clipSounds(clip).map((sound) => sounds.version(sound))]);
    this.sources.push(mix?.tracks, mix?.rooms, mix?.master);
    return before.length !== this.sources.length || this.sources.some((source, i) => source !== before[i]);
  }
}
