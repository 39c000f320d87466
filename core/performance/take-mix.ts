/** A take has its piece's mix, with the lanes and markers where the performance met them. */
import {
  HAND_GLIDE,
  laneValue,
  mapLanes,
  STEP_TIME,
  withLane,
  type Lane,
  type Laned,
  type LanePoint,
} from '../base/parameters/lanes';
import type { Gain, Seconds } from '../base/units';
import { markersBetween, MOST_MARKERS, type Marker } from '../piece/markers';
import type { MasterTrack, Mix, Track } from '../piece/mix/mix';
import type { Owner } from '../piece/mix/owners';
import { TURN_PARAMETERS } from '../piece/mix/parameters';
import { extend, joined, ownerKey, scaled, spliced, stretchOf, type Gesture } from './gestures';
import type { TakeEntry } from './take';
import { laneAfter, type Jump } from './transport';

/** For a track of events that have been played, since those are transposed as they are made. */
export function untransposed({ transpose, ...track }: Track): Track {
  return withLane(track, 'transpose', []);
}

/** A fired clip is heard whatever the piece mutes or solos, and what a hand mutes is in a lane. */
export function unmuted(track: Track): Track {
  return { ...track, muted: false, solo: false };
}

/** What a take keeps of a mix. There is none if the tracks only sort the clips. */
export function takenMix({ tracks, rooms, master }: Mix): Mix | undefined {
  const isBare = ({ name, muted, solo, ...rest }: Track): boolean => Object.values(rest).every((x) => x === undefined);
  return rooms?.length || master || !tracks.every(isBare)
    ? { tracks: tracks.map(unmuted).map(untransposed), rooms, master }
    : undefined;
}

/** These are read for each event as it is made, so that they jump where the mixer's glide. */
const shapesEvents = (address: string): boolean =>
  address in TURN_PARAMETERS || address === 'transpose' || address.startsWith('reflections/');

/** What a performer did to the whole piece: the jumps, the gestures on the mix, the fader and the panics. */
export class TakeMoves {
  private readonly jumps: Jump[] = [{ time: 0, from: 0 }];
  /** By owner and address, from the first gesture on. */
  private readonly gestures = new Map<string, Map<string, LanePoint[]>>();
  private readonly fader: { time: Seconds; value: Gain }[] = [{ time: 0, value: 1 }];
  /** From the end of a panic's fade to the next onset. */
  private readonly silences: { from: Seconds; to: Seconds }[] = [];

  note(entries: readonly TakeEntry[]): void {
    const { silences } = this;
    for (const entry of entries) {
      const silence = silences.at(-1);
      if (entry.kind === 'restart') this.jump(entry);
      else if (entry.kind === 'gesture') this.lay(entry);
      else if (entry.kind === 'level') this.moveFader(entry.time, entry.gain);
      else if (entry.kind === 'event' && silence) silence.to = Math.min(silence.to, entry.event.time);
      else if (entry.kind === 'silence') {
        const from = entry.time + entry.fade;
        if (silence && silence.to >= from) silence.to = Infinity;
        else silences.push({ from, to: Infinity });
      }
    }
  }

  markers(markers: readonly Marker[]): Marker[] {
    const met = this.eachJump(({ time, from, paused }, end) =>
      paused ? [] : markersBetween(markers, from, from + (end - time), time),
    );
    return met.flat().slice(0, MOST_MARKERS);
  }

  mix({ tracks, rooms, master }: Mix): Mix {
    return {
      tracks: tracks.map((track, index) => this.played(track, { kind: 'track', track: index })),
      rooms: rooms?.map((room) => this.played(room, { kind: 'room', room: room.name })),
      master: this.faded(this.master(master)),
    };
  }

  /** Without the stage's fader. */
  master(master?: MasterTrack): MasterTrack | undefined {
    const played = this.played(master ?? {}, { kind: 'master' });
    return (master ?? played.lanes) && played;
  }

  /** With its lanes as they were met, until a gesture took over. */
  played<Held extends Laned>(held: Held, owner: Owner): Held {
    const met = mapLanes(held, (lane, address) => this.met(lane, address));
    const gestures = [...(this.gestures.get(ownerKey(owner)) ?? [])];
    return gestures.reduce(
      (all, [address, lane]) => withLane(all, address, spliced(all.lanes?.[address], lane, 0)),
      met,
    );
  }

  private jump({ time, from, paused }: Jump): void {
    const { jumps } = this;
    if (time <= jumps[jumps.length - 1].time)
      jumps[jumps.length - 1] = { time: jumps[jumps.length - 1].time, from, paused };
    else jumps.push({ time, from, paused });
  }

  private lay({ owner, address, points }: Gesture): void {
    const lanes = this.gestures.get(ownerKey(owner)) ?? new Map<string, LanePoint[]>();
    const lane = lanes.get(address) ?? [];
    extend(lane, points);
    this.gestures.set(ownerKey(owner), lanes.set(address, lane));
  }

  /** A point that lies on the way to the next one is dropped. */
  private moveFader(time: Seconds, value: Gain): void {
    const { fader } = this;
    const [before, last] = [fader.at(-2), fader[fader.length - 1]];
    if (time < last.time) return;
    if (before && Math.abs((laneValue([before, { time, value }], last.time) as Gain) - last.value) < 1e-9) fader.pop();
    fader.push({ time, value });
  }

  private eachJump<Made>(make: (jump: Jump, end: Seconds) => Made): Made[] {
    return this.jumps.map((jump, index) => make(jump, this.jumps[index + 1]?.time ?? Infinity));
  }

  private met(lane: Lane, address: string): Lane {
    const [{ from, paused }, second] = this.jumps;
    if (!second && from === 0 && !paused) return lane;
    const glide = typeof lane[0].value === 'number' && !shapesEvents(address) ? HAND_GLIDE : 0;
    const stretches = this.eachJump((jump, end) =>
      stretchOf(laneAfter(jump, lane), jump.time > 0 ? Math.min(jump.time + glide, end) : 0, end),
    );
    return joined(stretches);
  }

  /** The stage's fader comes after the compressor, as the master's does, and a panic silences the rooms too. */
  private faded(master: MasterTrack | undefined): MasterTrack | undefined {
    const gate = this.silences
      .filter(({ from, to }) => to - from > 4 * STEP_TIME)
      .flatMap(({ from, to }) => [
        { time: from + STEP_TIME / 2, value: 1 },
        { time: from + STEP_TIME, value: 0 },
        { time: to - 2 * STEP_TIME, value: 0 },
        { time: to - STEP_TIME, value: 1 },
      ])
      .filter(({ time }) => time < Infinity);
    const factors = [this.fader, [{ time: 0, value: 1 }, ...gate]].filter((lane) =>
      lane.some(({ value }) => value !== 1),
    );
    if (factors.length === 0) return master;
    const own = master?.lanes?.gain ?? [{ time: 0, value: master?.gain ?? 1 }];
    return withLane(master ?? {}, 'gain', factors.reduce<Lane>(scaled, own));
  }
}
