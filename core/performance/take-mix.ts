/** A take has its piece's mix, with the lanes and markers where the performance met them. */
import { LIMITS } from '../base/limits';
import {
  HAND_GLIDE,
  laneBetween,
  laneValue,
  mapLanes,
  shiftedLane,
  STEP_TIME,
  withLane,
  type Lane,
  type Laned,
} from '../base/parameters/lanes';
import type { Gain, Seconds } from '../base/units';
import { markersBetween, MOST_MARKERS, type Marker } from '../piece/markers';
import type { MasterTrack, Mix, Track } from '../piece/mix/mix';
import { TURN_PARAMETERS } from '../piece/mix/parameters';
import type { TakeEntry } from './take';

/** Events are transposed as they are made, and a fired clip is heard whatever is muted or soloed. */
function takenTrack({ transpose, ...track }: Track): Track {
  return withLane({ ...track, muted: false, solo: false }, 'transpose', []);
}

/** What a take keeps of a mix. There is none if the tracks only sort the clips. */
export function takenMix({ tracks, rooms, master }: Mix): Mix | undefined {
  const isBare = ({ name, muted, solo, ...rest }: Track): boolean => Object.values(rest).every((x) => x === undefined);
  return rooms?.length || master || !tracks.every(isBare)
    ? { tracks: tracks.map(takenTrack), rooms, master }
    : undefined;
}

/** The lanes one after another, without the points that say nothing new. */
function joined(lanes: readonly Lane[]): Lane {
  return lanes.flat().filter(({ time, value }, index, all) => {
    const next = all[index + 1];
    return next?.time !== time || next.value !== value;
  });
}

/** From `from` to `to`, with a point at both. */
function stretchOf(lane: Lane, from: Seconds, to: Seconds): Lane {
  const points = laneBetween(lane, from, to);
  return to === Infinity ? points : [...points, { time: to, value: laneValue(lane, to) }];
}

/** The product keeps the curves of `lane`. `factor` is straight between its points. */
function scaled(lane: Lane, factor: Lane): Lane {
  const stretches = factor.map(({ time }, index) => stretchOf(lane, time, factor[index + 1]?.time ?? Infinity));
  return joined(stretches).map((point) => {
    const gain = (point.value as Gain) * (laneValue(factor, point.time) as Gain);
    return { ...point, value: Math.min(gain, LIMITS.gain) };
  });
}

/** These are read for each event as it is made, so that they jump where the mixer's glide. */
const shapesEvents = (address: string): boolean => address in TURN_PARAMETERS || address.startsWith('reflections/');

/** What a performer did to the whole piece: the restarts, the fader and the panics. */
export class TakeMoves {
  /** When the timeline began, each time. */
  private readonly starts: Seconds[] = [0];
  private readonly fader: { time: Seconds; value: Gain }[] = [{ time: 0, value: 1 }];
  /** From the end of a panic's fade to the next onset. */
  private readonly silences: { from: Seconds; to: Seconds }[] = [];

  note(entries: readonly TakeEntry[]): void {
    const { starts, silences } = this;
    for (const entry of entries) {
      const silence = silences.at(-1);
      if (entry.kind === 'restart' && entry.time > starts[starts.length - 1]) starts.push(entry.time);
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
    const met = this.eachStart((start, end) => markersBetween(markers, 0, end - start, start));
    return met.flat().slice(0, MOST_MARKERS);
  }

  mix({ tracks, rooms, master }: Mix): Mix {
    const restarted = <Owner extends Laned>(owner: Owner): Owner =>
      mapLanes(owner, (lane, address) => this.restarted(lane, address));
    return {
      tracks: tracks.map(restarted),
      rooms: rooms?.map(restarted),
      master: this.faded(master && restarted(master)),
    };
  }

  /** A point that lies on the way to the next one is dropped. */
  private moveFader(time: Seconds, value: Gain): void {
    const { fader } = this;
    const [before, last] = [fader.at(-2), fader[fader.length - 1]];
    if (time < last.time) return;
    if (before && Math.abs((laneValue([before, { time, value }], last.time) as Gain) - last.value) < 1e-9) fader.pop();
    fader.push({ time, value });
  }

  private eachStart<Made>(make: (start: Seconds, end: Seconds) => Made): Made[] {
    return this.starts.map((start, index) => make(start, this.starts[index + 1] ?? Infinity));
  }

  private restarted(lane: Lane, address: string): Lane {
    if (this.starts.length === 1) return lane;
    const glide = typeof lane[0].value === 'number' && !shapesEvents(address) ? HAND_GLIDE : 0;
    const stretches = this.eachStart((start, end) => {
      const moved = shiftedLane(lane, start);
      return stretchOf(moved, start > 0 ? Math.min(start + glide, end) : 0, end);
    });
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
