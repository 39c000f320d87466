/** What a clip holds, in its own time, before it is trimmed, faded and placed. */
import { InputError, within } from '../base/input-error';
import type { ParameterTable, SettingsOf } from '../base/parameters/parameters';
import type { Seconds } from '../base/units';
import { eventsOf } from '../events/event-stream';
import { eventDuration, type SoundEvent } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { ClipRunner } from './clip-runner';
import { clipCredits, creditsField } from './credits';
import { clipLabel, type Clip, type EventsClip } from './piece';
import { recordingEvents } from './recording/recording-events';

/** How much of an endless clip is shown, and the end that it is given on the timeline so that a piece can be rendered. */
export const ENDLESS_LENGTH: Seconds = 60;

export function isEndless(clip: Clip): boolean {
  return (
    clip.kind === 'generator' && findGenerator(clip.generator).endless(clip.settings as SettingsOf<ParameterTable>)
  );
}

/** It can be rendered only if it is told where to stop. */
export function lacksAnEnd(clip: Clip): boolean {
  if (clip.kind !== 'generator' || clip.duration !== undefined) return false;
  return isEndless(clip) && !findGenerator(clip.generator).usualLength;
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

/** The content's events, which are refused once they pass the limits. */
export function contentEvents(clip: Clip, sounds: SoundCatalogue): ClipRunner {
  return within(clipLabel(clip), () => new ClipRunner(clip, { sounds }));
}

/** Where the content's last event dies, or Infinity if it is endless. A generator is run through to find out. */
export function contentLength(clip: Clip, sounds: SoundCatalogue): Seconds {
  if (isEndless(clip)) return Infinity;
  let length = 0;
  for (const event of eventsOf(contentEvents(clip, sounds))) {
    length = Math.max(length, event.time + eventDuration(event, sounds.duration(event.sound)));
  }
  return length;
}

/** How long the clip is on the timeline. */
export function clipLength(clip: Clip, sounds: SoundCatalogue): Seconds {
  return clip.duration ?? Math.max(0, contentLength(clip, sounds) - clip.offset);
}

/**
 * A clip of fixed events that sounds the same. Its trims and fades can still be changed, since what they hide is kept.
 * An endless generator is kept up to the clip's end, so that clip must have a duration or a usual end.
 */
export function freezeClip(given: Clip, sounds: SoundCatalogue): EventsClip {
  const clip = withUsualEnd(given, sounds);
  if (clip.kind === 'events') return clip;
  if (clip.kind === 'recording') {
    const { files, madeFor, ...placement } = clip;
    return { ...placement, kind: 'events', events: recordingEvents(clip) };
  }
  const endless = isEndless(clip);
  if (endless && clip.duration === undefined) throw neverEnds(clip);
  const until = endless ? clip.offset + (clip.duration ?? 0) : Infinity;
  const events: SoundEvent[] = [...eventsOf(contentEvents(clip, sounds), until)];
  const { generator, settings, seed, ...placement } = clip;
  return { ...placement, kind: 'events', events, ...creditsField(clipCredits(clip)) };
}
