import { SOUNDING_FIELDS } from '../../../core/protocol/subjects/sound';
import { Moving } from '../../../native-audio/mixer/placement';
import type { Cue, House } from './cast';

const MOST_SHOWN = 1000;

/** A crowd is surveyed less often, so that showing it never takes more than a small share of the time. */
export function isSurveyDue(statusNumber: number, voices: number): boolean {
  return statusNumber % Math.max(1, Math.round(voices / MOST_SHOWN)) === 0;
}

/** The loudest voices that sound now, in the fields of the `sounding` signal. */
export function loudestSounding({ casts, venues: { clock } }: House): Float32Array {
  const cues: Cue[] = [];
  for (const cast of casts.values()) {
    if (cast.begun) for (const cue of cast.cues) if (cue.voice.start < clock && clock < cue.voice.end) cues.push(cue);
  }
  const levels = new Float32Array(cues.length);
  for (let i = 0; i < cues.length; i++) levels[i] = cues[i].voice.loudness(clock);
  const least = cues.length > MOST_SHOWN ? levels.toSorted()[cues.length - MOST_SHOWN] : 0;
  const shown = new Float32Array(SOUNDING_FIELDS * Math.min(cues.length, MOST_SHOWN));
  for (let i = 0, at = 0; i < cues.length && at < shown.length; i++) {
    if (levels[i] < least) continue;
    const { event, voice } = cues[i];
    const place = voice.placement instanceof Moving ? voice.placement.place : event;
    shown[at++] = place.azimuth;
    shown[at++] = place.elevation;
    shown[at++] = place.distance;
    shown[at++] = place.spread;
    shown[at++] = levels[i];
  }
  return shown;
}
