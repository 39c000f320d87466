/** One playing of a clip, written down as a clip that does the same by itself. */
import { LIMITS } from '../base/limits';
import { parameterAt } from '../base/parameters/addresses';
import {
  laneBetween,
  laneValue,
  shiftedLane,
  withLane,
  type Lane,
  type LanePoint,
  type LaneValue,
} from '../base/parameters/lanes';
import { settingAt } from '../base/parameters/parameters';
import { clamp, type Seconds } from '../base/units';
import type { SoundEvent } from '../events/sound-event';
import { isEndless } from '../piece/clip-content';
import { STOP_RAMP } from '../piece/clip-placer';
import type { ClipChange } from '../piece/clip-runner';
import { laneChanges } from '../piece/lane-changes';
import { listens } from '../piece/listeners';
import { CLIP_PARAMETERS } from '../piece/mix/parameters';
import { clipTable, SETTINGS_PREFIX, takesLane } from '../piece/mix/tables';
import type { Clip } from '../piece/piece';
import { extend, scaled, spliced, takingOver } from './gestures';
import type { Entry } from './part-shape';

/** Without a `clip`, something was done that no lane can do, so only the events can keep it. */
export interface Playing {
  id: string;
  clip?: Clip;
}

/** After its last sound, so that its end cuts none. */
const MARGIN: Seconds = 0.1;

export class PlayingRecord {
  /** In the content's time. */
  private readonly settings = new Map<string, LanePoint[]>();
  /** In the performance's time: the gestures on the clip, and the gain of its coming in late and being stopped. */
  private readonly gestures = new Map<string, LanePoint[]>();
  private readonly level: LanePoint[] = [];
  private fitsLanes: boolean;

  constructor(
    private readonly clip: Clip,
    private readonly entry: Entry,
  ) {
    const { kind, duration, offset, fadeIn, fadeOut, lanes } = clip;
    // A firing's rate is applied after these, and a transposition before them.
    const isTimed = kind === 'sound' || duration !== undefined || offset + fadeIn + fadeOut > 0 || lanes !== undefined;
    this.fitsLanes = (kind === 'generator' || kind === 'sound') && !listens(clip) && !(entry.rate !== 1 && isTimed);
  }

  /** A transposition keeps the length of such an event, and a firing's rate does not. */
  see({ path, length }: SoundEvent): void {
    if (this.entry.rate !== 1 && path && length !== undefined) this.fitsLanes = false;
  }

  change(change: ClipChange): void {
    const { clip, settings } = this;
    if (!this.fitsLanes || clip.kind !== 'generator') return;
    if ('trigger' in change || !takesLane(parameterAt(clipTable(clip), SETTINGS_PREFIX + change.address))) {
      this.fitsLanes = false;
      return;
    }
    const { time, address } = change;
    const lane = settings.get(address) ?? [];
    const step = (at: Seconds, value: LaneValue): void => {
      const before = lane.at(-1)?.value ?? value;
      extend(
        lane,
        [before, value].map((each) => ({ time: at, value: each })),
      );
    };
    if (lane.length === 0) {
      // The steps in which the generator was told of its own lane, which a cut-off copy of that would not repeat.
      const drawn = laneChanges(clip);
      step(0, settingAt(drawn.settings, address) as LaneValue);
      for (const told of drawn.changes)
        if (told.address === address && told.time < time) step(told.time, told.value as LaneValue);
    }
    step(time, change.value as LaneValue);
    settings.set(address, lane);
  }

  follow(address: string, points: Lane): void {
    const lane = this.gestures.get(address) ?? [];
    extend(lane, points);
    this.gestures.set(address, lane);
  }

  fade(from: Seconds, to: Seconds, direction: 'up' | 'down'): void {
    const { level } = this;
    const value = direction === 'up' ? 0 : level.length > 0 ? laneValue(level, from) : 1;
    extend(level, [
      { time: from, value },
      { time: to, value: direction === 'up' ? 1 : 0 },
    ]);
  }

  /** `length` is how long it sounded, and `letGo` where in the content it was let go, if it was. */
  finish(length: Seconds, letGo: Seconds | undefined): Playing {
    const { clip, entry } = this;
    const { id } = clip;
    if (!this.fitsLanes) return { id };
    const untilEnd = entry.end - entry.start;
    const mayBeCut = untilEnd < (clip.duration ?? LIMITS.seconds - entry.start);
    const launchEnd = letGo ?? (mayBeCut ? clip.offset + untilEnd : undefined);
    // An endless clip's own fade ends where the performance does.
    const fadesToEnd = mayBeCut && clip.duration === undefined && clip.fadeOut > 0;
    if (mayBeCut && !fadesToEnd && length > untilEnd - STOP_RAMP) this.fade(entry.end - STOP_RAMP, entry.end, 'down');
    const inContent = (lane: Lane): Lane => shiftedLane(lane, clip.offset - entry.start);
    let played = clip;
    for (const [address, lane] of this.settings) played = withLane(played, SETTINGS_PREFIX + address, lane);
    for (const [address, lane] of this.gestures) {
      const own = clip.lanes?.[address];
      played = withLane(played, address, laneBetween(spliced(own, takingOver(clip, address, inContent(lane)), 0), 0));
    }
    const level = this.level.length > 0 ? laneBetween(inContent(this.level), 0) : undefined;
    const gain = played.lanes?.gain ?? (level && [{ time: 0, value: clip.gain }]) ?? [];
    const fired = gain.map((point) => ({
      ...point,
      value: Math.min((point.value as number) * entry.gain, LIMITS.gain),
    }));
    played = withLane(played, 'gain', level ? scaled(fired, [{ ...level[0], time: 0 }, ...level]) : fired);
    const up = (semitones: number): number =>
      clamp(semitones + 12 * Math.log2(entry.rate), CLIP_PARAMETERS.transpose.min, CLIP_PARAMETERS.transpose.max);
    const transpose = played.lanes?.transpose?.map((point) => ({ ...point, value: up(point.value as number) }));
    const needsEnd = clip.duration === undefined && (launchEnd !== undefined || isEndless(clip));
    return {
      id,
      clip: {
        ...withLane(played, 'transpose', transpose ?? []),
        start: entry.start,
        muted: false,
        gain: Math.min(clip.gain * entry.gain, LIMITS.gain),
        ...(entry.rate !== 1 && { transpose: up(clip.transpose ?? 0) }),
        ...(needsEnd && (fadesToEnd ? { duration: untilEnd } : { duration: length + MARGIN, fadeOut: 0 })),
        ...(launchEnd !== undefined && { launchEnd }),
      },
    };
  }
}
