/** A piece's mix as it is being played. All of its lanes are in the performance's time. */
import { laneBetween, laneValue, mapLanes, withLane, type Lane, type Laned } from '../base/parameters/lanes';
import type { Seconds } from '../base/units';
import { mixOf, roomOfTrack, type Mix, type Track } from '../piece/mix/mix';
import { changeOwned, type Owner } from '../piece/mix/owners';
import { TURN_PARAMETERS } from '../piece/mix/parameters';
import { LATEST_REFLECTION } from '../piece/mix/reflections';
import type { Piece } from '../piece/piece';
import { audibleClips } from '../piece/piece-events';
import { LEAD, ownerKey, SOLO, spliced, type Gesture } from './gestures';
import type { PlayedValues } from './played-values';
import { laneAfter, type Jump } from './transport';

const trackOwner = (track: number): Owner => ({ kind: 'track', track });

export class PlayedMix {
  private piece: Piece;
  /** The lanes that gestures have made, by owner. They reach back as far as a reflection does. */
  private readonly laid = new Map<string, Record<string, Lane>>();
  /** The tracks whose timeline clips are given to the mixer. Once one is, only its strip can silence it. */
  private readonly opened = new Set<number>();
  /** Those whose strips a mute or a solo has been played on. */
  private readonly gated = new Set<number>();

  constructor(
    private readonly stored: Piece,
    private readonly values: PlayedValues,
  ) {
    this.piece = { ...stored, clips: [] };
    for (const { track } of audibleClips(stored)) this.opened.add(track);
  }

  get mix(): Mix {
    return mixOf(this.piece);
  }

  isOpen(track: number): boolean {
    return this.opened.has(track);
  }

  transposeAt(track: number, time: Seconds): number {
    const { transpose = 0, lanes } = this.piece.tracks[track];
    return lanes?.transpose ? (laneValue(lanes.transpose, time) as number) : transpose;
  }

  /** For a gesture on a track, a room or the master. */
  lay({ owner, address, points }: Gesture): void {
    this.piece = changeOwned(this.piece, owner, ({ held }) => {
      const lane = spliced(held.lanes?.[address], points, points[0].time - LATEST_REFLECTION);
      this.laid.set(ownerKey(owner), { ...this.laid.get(ownerKey(owner)), [address]: lane });
      return withLane(held, address, lane);
    });
  }

  follow(jump: Jump): void {
    const { tracks, rooms, master = {} } = this.stored;
    const moved = <Held extends Laned>(held: Held, owner: Owner): Held => {
      const drawn = mapLanes(held, (lane) => laneAfter(jump, lane));
      const laid = this.laid.get(ownerKey(owner));
      return laid ? { ...drawn, lanes: { ...drawn.lanes, ...laid } } : drawn;
    };
    this.piece = {
      ...this.piece,
      tracks: tracks.map((track, index) => moved(track, trackOwner(index))),
      rooms: rooms?.map((room) => moved(room, { kind: 'room', room: room.name })),
      master: moved(master, { kind: 'master' }),
    };
  }

  /**
   * Opens the tracks that mutes and solos now let through, and gives the gestures that the strips' mutes need. A track that
   * only the piece silences keeps its strip open, for the clips that are fired on it.
   */
  gate(now: Seconds): Gesture[] {
    const { values, opened, gated } = this;
    const time = now + LEAD;
    const { tracks } = this.stored;
    const solos = tracks.map((_, track) => ({ owner: trackOwner(track), address: SOLO }));
    const soloed = solos.map((target) => values.at(target, now));
    const anySolo = soloed.includes(true);
    const soloByHand = solos.some((target, track) => soloed[track] && values.gestureOn(target));
    return tracks.flatMap(({ lanes }, track) => {
      const mute = { owner: trackOwner(track), address: 'muted' };
      const byHand = values.gestureOn(mute) !== undefined;
      const drawn = byHand ? undefined : lanes?.muted;
      const [isMuted, isLeftOut] = [!drawn && values.at(mute, time) === true, anySolo && !soloed[track]];
      if (!isMuted && !isLeftOut) opened.add(track);
      const closes = opened.has(track) ? isMuted || isLeftOut : (isMuted && byHand) || (isLeftOut && soloByHand);
      const present = this.piece.tracks[track].lanes?.muted;
      const was = present ? laneValue(present, time) : false;
      if (drawn ? !closes && !gated.has(track) : was === closes && (gated.has(track) || !present)) return [];
      gated.add(track);
      const next = drawn && !closes ? laneBetween(laneAfter(values.jump, drawn), time) : [{ time, value: closes }];
      return { ...mute, points: [{ time, value: was }, ...next] };
    });
  }
}

/** The tracks whose events the gesture changes, where the mixer cannot follow it by itself. */
export function tracksShapedBy(mix: Mix, { owner, address }: Gesture): number[] {
  const isReflected = (track: Track): boolean => roomOfTrack(mix, track)?.reflections !== undefined;
  if (owner.kind === 'track') {
    const shapes = address in TURN_PARAMETERS || address === 'air';
    return shapes || (address === 'send' && isReflected(mix.tracks[owner.track])) ? [owner.track] : [];
  }
  if (owner.kind !== 'room' || !address.startsWith('reflections/')) return [];
  return mix.tracks.flatMap(({ room }, track) => (room === owner.room ? track : []));
}
