/** What a track does to each event before the mixer: its turning, its air, and the reflections of its room. */

import { follower, lanesUnder } from '../../base/parameters/lanes';
import type { Gain, Metres, Seconds } from '../../base/units';
import { multiplied, type EventStream } from '../../events/event-stream';
import { pointsOf, withLevels, withPoints } from '../../events/reshape';
import { eventDuration, type PathPoint, type SoundDurations, type SoundEvent } from '../../events/sound-event';
import { resteered } from '../../events/steer';
import { airPeriod } from '../../space/air';
import { isPlainMix, needsStrip, roomOfTrack, type Mix, type MixedEvent, type Track } from './mix';
import { TRACK_PARAMETERS, TURN_PARAMETERS } from './parameters';
import { Reflections, type ChosenImages } from './reflections';
import { cornersWithin, turningOf, type Turning } from './turning';

/** Within this, air changes nothing, as distance changes no gain. */
const NEAR: Metres = 1;

/** For one playing of one clip, whose events it is given in order of onset. */
export class TrackEvents {
  private readonly track: Track;
  private readonly strip: number | undefined;
  private readonly turn: Turning | undefined;
  private readonly reflections: Reflections | undefined;
  private readonly airAt: (time: Seconds) => boolean;
  private readonly sendAt: (time: Seconds) => Gain;
  private readonly hasAir: boolean;

  /** With `everyStrip`, a track has a strip even if it needs none, so that it can be metered and played. `before` had the clip until the mix changed. */
  constructor(
    mix: Mix,
    index: number,
    private readonly sounds: SoundDurations,
    everyStrip = false,
    before?: TrackEvents,
  ) {
    const track = (this.track = mix.tracks[index]);
    const room = roomOfTrack(mix, track);
    this.strip = everyStrip || needsStrip(track) ? index : undefined;
    this.turn = turningOf(track);
    this.reflections = room?.reflections && new Reflections(room, room.reflections, before?.reflections);
    this.airAt = follower(track, 'air', track.air ?? false);
    this.sendAt = follower(track, 'send', track.send ?? TRACK_PARAMETERS.send.default);
    this.hasAir = Boolean(track.air || track.lanes?.air);
  }

  /** True if it would give each event back as it is. */
  get isIdle(): boolean {
    return this.strip === undefined && !this.turn && !this.hasAir;
  }

  /** The event as it is heard, and then its reflections, none of which is earlier. `onset` is its time on the timeline. */
  of(event: SoundEvent, onset: Seconds = event.time, chosen?: ChosenImages): MixedEvent[] {
    const { track, strip, reflections } = this;
    const isShaped = this.turn ?? reflections ?? this.hasAir;
    const duration = isShaped ? eventDuration(event, this.sounds.duration(event.sound)) : 0;
    // A copy by spreading is slow to take further fields.
    const turned: MixedEvent = Object.assign({}, this.turn?.(event, onset, duration) ?? event);
    if (strip !== undefined) turned.strip = strip;
    if (track.room !== undefined && !event.sub) turned.wet = this.airAt(onset) ? 'source' : 'heard';
    const direct = this.throughAir(turned, onset, duration);
    if (!reflections || event.sub || duration === 0) return [direct];

    const corners = cornersWithin(lanesUnder(track, ['send']), onset, duration).slice(0, -1);
    const sent = withLevels(turned, duration, corners, (time) => this.sendAt(onset + time));
    const images = reflections.of(sent, onset, duration, chosen).filter(({ gain }) => gain > 0);
    return [direct, ...images.map((image) => this.throughAir(image, onset, duration))];
  }

  /** A steer of the event, for the sound that is heard directly. */
  steered(event: SoundEvent, onset: Seconds, path: readonly PathPoint[]): readonly PathPoint[] {
    if (!this.turn && !this.hasAir) return path;
    const duration = eventDuration(event, this.sounds.duration(event.sound));
    return resteered(event, path, (moved) =>
      this.throughAir(this.turn?.(moved, onset, duration) ?? moved, onset, duration),
    );
  }

  private throughAir(event: MixedEvent, onset: Seconds, duration: Seconds): MixedEvent {
    if (!this.hasAir) return event;
    const points = pointsOf(event, cornersWithin(lanesUnder(this.track, ['air']), onset, duration));
    const dulled = points.map((point) => {
      if (point.distance <= NEAR || !this.airAt(onset + point.time)) return point;
      return { ...point, cutoff: 1 / Math.hypot(airPeriod(point.distance - NEAR), 1 / (point.cutoff ?? Infinity)) };
    });
    return withPoints(event, dulled);
  }
}

/** A clip's events through its track, still in order of onset. */
export function throughTrack(events: EventStream, track: TrackEvents): EventStream {
  return track.isIdle ? events : multiplied(events, (event) => track.of(event));
}

/** The same text for two mixes whose tracks would give the same events, so that a mixer can glide from one to the other. */
export function shapingOf(mix: Mix, everyStrip: boolean): string {
  const shaping = mix.tracks.map((track) => {
    const { reflections, decay, lanes } = roomOfTrack(mix, track) ?? {};
    const names = [...Object.keys(TURN_PARAMETERS), 'transpose', 'air', 'room', ...(reflections ? ['send'] : [])];
    const own = names.map((name) => [track[name as keyof Track], track.lanes?.[name]]);
    return [everyStrip || needsStrip(track), own, reflections && [reflections, decay, lanes]];
  });
  return JSON.stringify([everyStrip || isPlainMix(mix), shaping]);
}
