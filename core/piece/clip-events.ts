import { within } from '../base/input-error';
import { eventsOf, type EventStream } from '../events/event-stream';
import { eventDuration, type SoundEvent } from '../events/sound-event';
import { steered } from '../events/steer';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { clipPlacer, type PlacingOptions } from './clip-placer';
import { ClipRunner, type RunSetup } from './clip-runner';
import { clipLabel, type Clip } from './piece';

export type ClipOptions = PlacingOptions & Pick<RunSetup, 'changes'>;

/**
 * The clip's events in the timeline's time, whether or not it is muted, for whatever can look ahead. The content is run
 * one event ahead, and further where a change could yet steer that event, so each is given in its final form.
 */
export function clipEvents(clip: Clip, sounds: SoundCatalogue, options: ClipOptions = {}): EventStream {
  const placer = clipPlacer(clip, sounds, options);
  const runner = within(clipLabel(clip), () => new ClipRunner(clip, { ...options, sounds }, placer));
  const waiting: SoundEvent[] = [];
  const paths = new WeakMap<SoundEvent, SoundEvent>();

  function advance(): SoundEvent | undefined {
    const event = waiting.shift() ?? runner.next(Infinity);
    if (!event?.path || !runner.maySteer) return event;
    const end = clip.offset + event.time - clip.start + eventDuration(event, sounds.duration(event.sound));
    for (const later of eventsOf(runner, end)) waiting.push(later);
    for (const steer of runner.takeSteers())
      paths.set(steer.event, steered(paths.get(steer.event) ?? steer.event, steer.path));
    return paths.get(event) ?? event;
  }

  let ahead = advance();
  return {
    next(until) {
      const event = ahead;
      if (!event || event.time >= until) return undefined;
      ahead = advance();
      return event;
    },
    get finished() {
      return ahead === undefined;
    },
  };
}
