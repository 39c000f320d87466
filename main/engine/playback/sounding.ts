import { SOUNDING_FIELDS } from '../../../core/protocol/subjects/sound';
import { Moving } from '../../../native-audio/mixer/placement';
import type { ScheduledVoice, MixContext } from './voice-list';

const MOST_SHOWN = 1000;

/** A crowd is surveyed less often, so that showing it never takes more than a small share of the time. */
export function isSurveyDue(statusNumber: number, voices: number): boolean {
  return statusNumber % Math.max(1, Math.round(voices / MOST_SHOWN)) === 0;
}

/** The loudest voices that sound now, in the fields of the `sounding` signal. */
export function loudestSounding({ voiceLists, mixers: { clock } }: MixContext): Float32Array {
  const scheduled: ScheduledVoice[] = [];
  for (const voices of voiceLists.values()) {
    if (voices.begun)
      for (const entry of voices.scheduled)
        if (!entry.isShed && entry.voice.start < clock && clock < entry.voice.end) scheduled.push(entry);
  }
  const levels = new Float32Array(scheduled.length);
  for (let i = 0; i < scheduled.length; i++) levels[i] = scheduled[i].voice.loudness(clock);
  const least = scheduled.length > MOST_SHOWN ? levels.toSorted()[scheduled.length - MOST_SHOWN] : 0;
  const shown = new Float32Array(SOUNDING_FIELDS * Math.min(scheduled.length, MOST_SHOWN));
  for (let i = 0, at = 0; i < scheduled.length && at < shown.length; i++) {
    if (levels[i] < least) continue;
    const { event, voice } = scheduled[i];
    const place = voice.placement instanceof Moving ? voice.placement.place : event;
    shown[at++] = place.azimuth;
    shown[at++] = place.elevation;
    shown[at++] = place.distance;
    shown[at++] = place.spread;
    shown[at++] = levels[i];
  }
  return shown;
}
