/** A performance as a piece that still generates: the clips that were played, with the gestures as their lanes. */
import type { Clip, EventsClip, Piece } from '../piece/piece';
import type { Playing } from './playing';
import { unmuted, untransposed, type TakeMoves } from './take-mix';

/** A clip that is played more often than this keeps only its events. */
const MOST_PLAYINGS = 2000;

/** All of a piece but its clips' contents. */
export type PieceOutline = Pick<
  Piece,
  'title' | 'tracks' | 'rooms' | 'master' | 'markers' | 'snapshots' | 'mappings'
> & {
  clips: Pick<Clip, 'id' | 'track'>[];
};

export function outlineOf({ title, tracks, rooms, master, markers, snapshots, mappings, clips }: Piece): PieceOutline {
  return {
    title,
    tracks,
    rooms,
    master,
    markers,
    snapshots,
    mappings,
    clips: clips.map(({ id, track }) => ({ id, track })),
  };
}

/** Gathers the playings of a performance. */
export class Playings {
  /** By the id in the piece. One whose playings do not all fit into lanes has none. */
  private readonly byClip = new Map<string, Clip[] | undefined>();

  add({ id, clip }: Playing): void {
    const { byClip } = this;
    const known = byClip.has(id) ? byClip.get(id) : [];
    byClip.set(id, clip && known && known.push(clip) <= MOST_PLAYINGS ? known : undefined);
  }

  /**
   * `frozen` are the clips of the take, which stand in for those without playings. Their events must not have the stage's
   * fader in them. There is no piece if nothing else would be in it.
   */
  piece(outline: PieceOutline, moves: TakeMoves, frozen: readonly EventsClip[]): Piece | undefined {
    const mix = moves.mix({ ...outline, tracks: outline.tracks.map(unmuted) });
    const tracks = [...mix.tracks];
    const trackOf = new Map(outline.clips.map(({ id, track }) => [id, track]));
    const ids = new Set(trackOf.keys());
    function freeId(id: string, index: number): string {
      let free = index === 0 ? id : `${id}-${index + 1}`;
      while (index > 0 && ids.has(free)) free += '+';
      ids.add(free);
      return free;
    }
    const clips = frozen.flatMap((clip): Clip[] => {
      const playings = this.byClip.get(clip.id)?.sort((a, b) => a.start - b.start);
      if (playings) return playings.map((playing, index) => ({ ...playing, id: freeId(clip.id, index) }));
      const track = trackOf.get(clip.id);
      if (track === undefined) return [];
      const { transpose, lanes } = tracks[track];
      return [{ ...clip, track: transpose || lanes?.transpose ? tracks.push(untransposed(tracks[track])) - 1 : track }];
    });
    if (clips.every(({ kind }) => kind === 'events')) return undefined;
    const markers = outline.markers && moves.markers(outline.markers);
    return { ...outline, description: '', ...mix, tracks, clips, markers };
  }
}
