import type { PathPoint, SoundEvent } from './sound-event';

/** A new course for an event with a path, which may be sounding. */
export interface Steer {
  /** The very object that the generator gave, however often it has been steered since. */
  event: SoundEvent;
  /**
   * In time from the event's onset. It replaces the event's points from its first on. That first point is where the old
   * course had got to, at a time no earlier than the control that caused it, so that what was heard stands.
   */
  path: readonly PathPoint[];
}

export function steered(event: SoundEvent, path: readonly PathPoint[]): SoundEvent {
  const before = event.path?.filter(({ time }) => time < path[0].time) ?? [];
  return { ...event, path: [...before, ...path] };
}
