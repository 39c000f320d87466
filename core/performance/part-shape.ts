/** Where and how one playing of a clip puts its content's events, under the gestures that have been made on the clip. */
import { LIMITS } from '../base/limits';
import { HAND_GLIDE, laneValue, shiftedLane, type Lane } from '../base/parameters/lanes';
import { clamp, type Gain, type Seconds } from '../base/units';
import type { PathPoint, SoundEvent } from '../events/sound-event';
import { clipPlacer } from '../piece/clip-placer';
import type { ClipPlacer } from '../piece/clip-runner';
import { PLACE_PARAMETERS } from '../piece/mix/parameters';
import { withPlacement } from '../piece/packed-clip';
import type { Clip } from '../piece/piece';
import { soundPlacing } from '../piece/sound-clip';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { spliced, takingOver } from './gestures';

export interface Entry {
  start: Seconds;
  /** When it is cut off, at the latest. */
  end: Seconds;
  gain: Gain;
  rate: number;
  /** Its track's, in semitones, at a time of the performance. */
  transpose(time: Seconds): number;
  /** What lets it go. */
  key?: number;
}

/** An event ends where its level comes to rest at 0, and one that a hand has pulled down must be able to come back. */
const FAINTEST: Gain = 1e-8;

export class PartShape {
  private clip: Clip;
  private placer: ClipPlacer;
  /** For a clip of one sound, once its place has been played. */
  private position: ((event: SoundEvent) => SoundEvent) | undefined;

  constructor(
    clip: Clip,
    private readonly entry: Entry,
    private readonly sounds: SoundCatalogue,
  ) {
    this.clip = withPlacement(clip, { start: 0 });
    this.placer = this.placerNow();
  }

  get cut(): Seconds {
    return this.placer.cut;
  }

  /** After a change of the entry's start. */
  renew(): void {
    this.placer = this.placerNow();
  }

  /** The points are in the performance's time. */
  follow(address: string, gesture: Lane): void {
    const { clip, entry } = this;
    const points = takingOver(clip, address, shiftedLane(gesture, clip.offset - entry.start));
    const lane = spliced(clip.lanes?.[address], points, points[0].time - HAND_GLIDE).map((point) =>
      address === 'gain' ? { ...point, value: Math.max(point.value as Gain, FAINTEST) } : point,
    );
    const changed = (this.clip = withPlacement(clip, { lanes: { ...clip.lanes, [address]: lane } }));
    if (changed.kind === 'sound' && address in PLACE_PARAMETERS) this.position = soundPlacing(changed, this.sounds);
    this.renew();
  }

  /** The factor on the rate of an event that begins at a time of the content. */
  transposition(time: Seconds): number {
    const { clip, entry } = this;
    const lane = clip.lanes?.transpose;
    const own = lane ? (laneValue(lane, time) as number) : (clip.transpose ?? 0);
    return 2 ** ((own + entry.transpose(entry.start + time - clip.offset)) / 12);
  }

  place(source: SoundEvent): SoundEvent | undefined {
    const { start, gain, rate } = this.entry;
    const placed = this.placer.place(this.position?.(source) ?? source);
    if (!placed) return undefined;
    return {
      ...placed,
      time: start + placed.time,
      gain: Math.min(placed.gain * gain, LIMITS.gain),
      rate: clamp(placed.rate * rate, LIMITS.minRate, LIMITS.maxRate),
    };
  }

  steer(source: SoundEvent, path: readonly PathPoint[]): readonly PathPoint[] {
    return this.placer.steer(source, path);
  }

  private placerNow(): ClipPlacer {
    const { start, end } = this.entry;
    return clipPlacer(this.clip, this.sounds, { seconds: clamp(end - start, Number.MIN_VALUE, LIMITS.seconds) });
  }
}
