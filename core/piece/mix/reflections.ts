/** Each event in a box has reflections of its own, which are further events. */

import TinyQueue from 'tinyqueue';
import { follower, lanesUnder, tableFollower, type Lane } from '../../base/parameters/lanes';
import { SPEED_OF_SOUND, type Seconds } from '../../base/units';
import { pointsOf, withPoints } from '../../events/reshape';
import { distanceGain, type PathPoint } from '../../events/sound-event';
import { toPosition, toVector } from '../../space/coordinates';
import {
  imageOrder,
  imagePosition,
  imagesUpTo,
  wallGain,
  type BoxShape,
  type MirrorImage,
} from '../../space/mirror-images';
import { magnitude } from '../../space/vectors';
import type { RoomBox, MixedEvent, MixRoom } from './mix';
import { BOX_PARAMETERS, MIX_ROOM_PARAMETERS } from './parameters';
import { cornersWithin } from './turning';

/** The most reflections that one clip has sounding, unless it has more events than that. */
export const MOST_REFLECTIONS = 192;

/** No reflection is later, in the largest box. */
export const LATEST_REFLECTION: Seconds = 3;

/** An image's way is not straight when its source's is. */
const MOVING_STEP: Seconds = 0.05;
const MOST_STEPS = 400;

const IMAGES = [1, 2, 3].map(imagesUpTo);
const [WALLS] = IMAGES;
const SOURCE: MirrorImage = [0, 0, 0];

/**
 * The images that an event gets, with so many of its clip sounding: every order that fits, or else some of the six
 * walls, in turn from event to event.
 */
export function affordableImages(order: number, sounding: number, serial: number): MirrorImage[] {
  const most = Math.max(1, Math.floor(MOST_REFLECTIONS / sounding));
  const whole = IMAGES.slice(0, order).findLast(({ length }) => length <= most);
  return whole ?? Array.from({ length: most }, (_, index) => WALLS[(serial * most + index) % WALLS.length]);
}

/** More times on the legs where the event moves. */
function finerTimes(points: readonly PathPoint[], always: boolean): Seconds[] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const moves = from.azimuth !== to.azimuth || from.elevation !== to.elevation || from.distance !== to.distance;
    const steps = moves || always ? Math.min(MOST_STEPS, Math.ceil((to.time - from.time) / MOVING_STEP)) : 1;
    return Array.from(
      { length: Math.max(0, steps - 1) },
      (_, step) => from.time + ((to.time - from.time) * (step + 1)) / steps,
    );
  });
}

/** Filled in when an event is first reflected, so that it keeps its images if it is worked out again. */
export interface ChosenImages {
  choice?: { order: number; images: MirrorImage[] };
}

/** The reflections of one clip's events, which it is given in order of onset. */
export class Reflections {
  private readonly ends: TinyQueue<Seconds>;
  private readonly boxAt: (time: Seconds) => RoomBox;
  private readonly decayAt: (time: Seconds) => Seconds;
  private readonly lanes: Lane[];
  private serial: number;

  /** It goes on from `before`, which had the same clip in the room as it was. */
  constructor(room: MixRoom, box: RoomBox, before?: Reflections) {
    this.ends = before?.ends ?? new TinyQueue<Seconds>();
    this.serial = before?.serial ?? 0;
    this.boxAt = tableFollower(BOX_PARAMETERS, box, room, 'reflections/');
    this.decayAt = follower(room, 'decay', room.decay ?? MIX_ROOM_PARAMETERS.decay.default);
    this.lanes = lanesUnder(room, ['reflections']);
  }

  /** `onset` is the event's on the timeline. What the images that it cannot afford would bring, the others make up. */
  of(event: MixedEvent, onset: Seconds, duration: Seconds, chosen: ChosenImages = {}): MixedEvent[] {
    const { images, order } = (chosen.choice ??= this.choose(event, onset, duration));

    const corners = cornersWithin(this.lanes, onset, duration);
    const coarse = pointsOf(event, corners).filter(
      ({ time }, index, all) => time <= duration || all[index - 1].time < duration,
    );
    const points = pointsOf({ ...event, path: coarse }, finerTimes(coarse, corners.length > 0));
    const pathOf = (image: MirrorImage, way = points): PathPoint[] =>
      way.map((point) => this.mirrored(point, image, onset));
    const power = (some: MirrorImage[]): number =>
      some.reduce(
        (sum, image) =>
          sum + pathOf(image, [points[0]]).map(({ gain = 1, distance }) => (gain * distanceGain(distance)) ** 2)[0],
        0,
      );
    const all = IMAGES[order - 1];
    const madeUp = images === all ? 1 : Math.sqrt(power(all) / power(images)) || 1;

    const { bus, wet, path, directOut, ambisonicOrder, distanceLaw, ...plain } = event;
    return images.map((image) => {
      const way = pathOf(image);
      const soonest = way.reduce((least, { delay = 0 }) => Math.min(least, delay), Infinity);
      const base = { ...plain, time: event.time + soonest, gain: event.gain * madeUp, reflected: true as const };
      const timed = way.map(({ delay = 0, send, ...point }, index) => {
        // An event with a law of its own has its distance in its gain already.
        const own = distanceLaw === 'none' ? Math.max(1, points[index].distance) : 1;
        const lag = delay - soonest + (points[index].delay ?? 0);
        return { ...point, gain: (point.gain ?? 1) * own, ...(lag > 0 && { delay: lag }) };
      });
      if (timed.length > 1) return withPoints(base, timed);
      const [{ gain: level, ...still }] = timed;
      return withPoints({ ...base, gain: base.gain * level }, [still]);
    });
  }

  private choose({ time }: MixedEvent, onset: Seconds, duration: Seconds): Required<ChosenImages>['choice'] {
    const { ends } = this;
    while ((ends.peek() ?? Infinity) <= time) ends.pop();
    ends.push(time + duration);
    const order = Math.round(this.boxAt(onset).order);
    return { order, images: affordableImages(order, ends.length, this.serial++) };
  }

  /** Its `delay` is how much later it comes than the direct sound. */
  private mirrored(point: PathPoint, image: MirrorImage, onset: Seconds): PathPoint {
    const { width, depth, height, x, y, z } = this.boxAt(onset + point.time);
    const shape: BoxShape = { sides: [width, depth, height], listener: [x, y, z] };
    const source = toVector(point, point.distance);
    const position = toPosition(imagePosition(shape, source, image));
    const detour = Math.max(0, position.distance - magnitude(imagePosition(shape, source, SOURCE)));
    const walls = wallGain(shape.sides, this.decayAt(onset)) ** imageOrder(image);
    return {
      ...point,
      ...position,
      distance: point.distance + detour,
      gain: (point.gain ?? 1) * walls,
      delay: detour / SPEED_OF_SOUND,
    };
  }
}
