/** One run through a clip's content gives all that the window draws of it. */
import { InputError } from '../../../core/base/input-error';
import { eachInSteps, type Steps } from '../../../core/base/steps';
import type { Seconds } from '../../../core/base/units';
import { eventsOf } from '../../../core/events/event-stream';
import { eventDuration, type SoundEvent, type SoundId } from '../../../core/events/sound-event';
import type { Insight } from '../../../core/generators/generator';
import { ENDLESS_LENGTH, contentEvents, isEndless, withUsualEnd } from '../../../core/piece/clip-content';
import type { Track } from '../../../core/piece/mix/mix';
import type { Clip } from '../../../core/piece/piece';
import type { ContentFacts, EventColumns } from '../../../core/protocol/subjects/clips';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';

/** A generator is not followed further than this, so that the studio answers at once whatever the settings. */
const MOST_GENERATED = 200_000;
/** Once the clips of one change have made so many events, the rest are followed only a little way. */
const CROWD = { events: 10 * MOST_GENERATED, each: 500 };

export function mostToFollow(alreadyGenerated: number): number {
  return alreadyGenerated < CROWD.events ? MOST_GENERATED : CROWD.each;
}

function previewEnd(clip: Clip, sounds: SoundCatalogue): Seconds {
  return isEndless(clip) ? clip.offset + (withUsualEnd(clip, sounds).duration ?? ENDLESS_LENGTH) : Infinity;
}

export function* previewEvents(
  clip: Clip,
  sounds: SoundCatalogue,
  most = MOST_GENERATED,
  track?: Track,
): Generator<SoundEvent, void> {
  let left = clip.kind === 'events' ? Infinity : most;
  for (const event of eventsOf(contentEvents(clip, sounds, track), previewEnd(clip, sounds))) {
    yield event;
    if (--left === 0) return;
  }
}

/** The sounds that it plays are added to `heard`. */
export function* measureContent(
  clip: Clip,
  sounds: SoundCatalogue,
  track: Track | undefined,
  heard?: Set<SoundId>,
  most = MOST_GENERATED,
): Steps<Omit<ContentFacts, 'revision'>> {
  let eventCount = 0;
  let length = 0;
  try {
    yield* eachInSteps(previewEvents(clip, sounds, most, track), (event) => {
      eventCount++;
      heard?.add(event.sound);
      length = Math.max(length, event.time + eventDuration(event, sounds.duration(event.sound)));
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { eventCount: 0, length: 0, partial: false, problem: error.message };
  }
  const partial = isEndless(clip) || (clip.kind !== 'events' && eventCount === most);
  return { eventCount, length, partial, problem: null };
}

/** What a generator has in mind at a time of its own, if it tells. */
export function* insightAt(clip: Clip, sounds: SoundCatalogue, time: Seconds): Steps<Insight | null> {
  if (clip.kind !== 'generator') return null;
  const runner = contentEvents(clip, sounds);
  while (runner.next(time, MOST_GENERATED)) yield;
  return runner.insight() ?? null;
}

export function noEvents(): EventColumns {
  return { time: [], duration: [], rate: [], gain: [], azimuth: [], elevation: [], distance: [], spread: [] };
}

const rounded = (value: number, steps: number): number => Math.round(value * steps) / steps;

/** At most `most` of the `count` events that were measured, evenly picked. */
export function* eventColumns(
  clip: Clip,
  sounds: SoundCatalogue,
  most: number,
  count: number,
  track?: Track,
): Steps<EventColumns> {
  const share = most / count;
  const columns = noEvents();
  yield* eachInSteps(previewEvents(clip, sounds, count, track), (event, index) => {
    if (index * share < columns.time.length) return;
    columns.time.push(rounded(event.time, 1e4));
    columns.duration.push(rounded(eventDuration(event, sounds.duration(event.sound)), 1e3));
    columns.rate.push(rounded(event.rate, 1e4));
    columns.gain.push(rounded(event.gain, 1e4));
    columns.azimuth.push(rounded(event.azimuth, 10));
    columns.elevation.push(rounded(event.elevation, 10));
    columns.distance.push(rounded(event.distance, 100));
    columns.spread.push(rounded(event.spread, 100));
  });
  return columns;
}
