/** What a clip holds, in its own time, before it is trimmed, faded and placed. */
import { InputError, within } from '../base/input-error';
import { mapLanes } from '../base/parameters/lanes';
import type { ParameterTable, SettingsOf } from '../base/parameters/parameters';
import type { Seconds } from '../base/units';
import { eventsOf } from '../events/event-stream';
import { eventDuration, type SoundEvent } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { ClipRunner } from './clip-runner';
import { clipCredits, creditsField } from './credits';
import type { Track } from './mix/mix';
import { PLACE_PARAMETERS, PLAY_PARAMETERS } from './mix/parameters';
import { transposed, transpositionOf } from './mix/turning';
import { clipLabel, type Clip, type ClipPlacement, type EventsClip } from './piece';

/** How much of an endless clip is shown, and the end that it is given on the timeline so that a piece can be rendered. */
export const ENDLESS_LENGTH: Seconds = 60;

export function isEndless(clip: Clip): boolean {
  if (clip.kind === 'sound') return clip.loop === true;
  return (
    clip.kind === 'generator' && findGenerator(clip.generator).endless(clip.settings as SettingsOf<ParameterTable>)
  );
}

/** It can be rendered only if it is told where to stop. */
export function lacksAnEnd(clip: Clip): boolean {
  if (clip.duration !== undefined || !isEndless(clip)) return false;
  return clip.kind !== 'generator' || !findGenerator(clip.generator).usualLength;
}

const USUAL_FADE: Seconds = 3;

/** An endless clip with no duration, ended where its generator proposes. Any other is as it was. */
export function withUsualEnd<C extends Clip>(clip: C, sounds: SoundCatalogue): C {
  if (clip.kind !== 'generator' || clip.duration !== undefined || !isEndless(clip)) return clip;
  const length = findGenerator(clip.generator).usualLength?.(clip.settings as SettingsOf<ParameterTable>, sounds);
  if (length === undefined) return clip;
  return { ...clip, duration: Math.max(0, length - clip.offset) + USUAL_FADE, fadeOut: clip.fadeOut || USUAL_FADE };
}

export function neverEnds(clip: Clip): InputError {
  return new InputError(`${clipLabel(clip)} never ends. Give it a duration, or say where to stop with --seconds.`);
}

/** The content's events, transposed, which are refused once they pass the limits. */
export function contentEvents(clip: Clip, sounds: SoundCatalogue, track?: Track): ClipRunner {
  return within(clipLabel(clip), () => new ClipRunner(clip, { sounds, track }));
}

/** Where the content's last event dies, or Infinity if it is endless. A generator is run through to find out. */
export function contentLength(clip: Clip, sounds: SoundCatalogue, track?: Track): Seconds {
  if (isEndless(clip)) return Infinity;
  let length = 0;
  for (const event of eventsOf(contentEvents(clip, sounds, track))) {
    length = Math.max(length, event.time + eventDuration(event, sounds.duration(event.sound)));
  }
  return length;
}

/** How long the clip is on the timeline. */
export function clipLength(clip: Clip, sounds: SoundCatalogue, track?: Track): Seconds {
  return clip.duration ?? Math.max(0, contentLength(clip, sounds, track) - clip.offset);
}

const OF_CONTENT = new Set([
  ...['kind', 'transpose', 'generator', 'settings', 'seed', 'files', 'madeFor', 'events', 'credits', 'sound'],
  ...Object.keys({ ...PLACE_PARAMETERS, ...PLAY_PARAMETERS }),
]);

/** What is left of a clip once its content's events are fixed. They are transposed already, and a sound's are placed. */
export function frozenPlacement(clip: Clip): ClipPlacement {
  const placement: Record<string, unknown> = {};
  for (const field in clip) if (!OF_CONTENT.has(field)) placement[field] = clip[field as keyof Clip];
  return mapLanes(placement as unknown as ClipPlacement, (lane, address) =>
    OF_CONTENT.has(address.split('/')[0]) ? undefined : lane,
  );
}

/**
 * A clip of fixed events that sounds the same. Its trims and fades can still be changed, since what they hide is kept.
 * An endless one is kept up to the clip's end, so it must have a duration or a usual end.
 */
export function freezeClip(given: Clip, sounds: SoundCatalogue, track?: Track): EventsClip {
  const clip = withUsualEnd(given, sounds);
  if (clip.kind === 'events') return clip;
  return frozenAs(clip, [...eventsToFreeze(clip, sounds, track)]);
}

/** A sound's seams and path are timed for its track's transposition, which the frozen events' rates will be given again. */
export function* eventsToFreeze(clip: Clip, sounds: SoundCatalogue, track?: Track): Generator<SoundEvent, void> {
  const endless = isEndless(clip);
  if (endless && clip.duration === undefined) throw neverEnds(clip);
  const ofTrack =
    clip.kind === 'sound' ? transpositionOf({ start: clip.start, offset: clip.offset }, track) : undefined;
  const until = endless ? clip.offset + (clip.duration ?? 0) : Infinity;
  for (const event of eventsOf(contentEvents(clip, sounds, ofTrack && track), until)) {
    yield ofTrack ? transposed(event, 1 / ofTrack(event.time)) : event;
  }
}

export function frozenAs(clip: Clip, events: readonly SoundEvent[]): EventsClip {
  return Object.assign(frozenPlacement(clip), { kind: 'events', events } as const, creditsField(clipCredits(clip)));
}
