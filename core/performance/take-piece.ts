import type { SoundCredit } from '../events/credit';
import { soundEvent, type SoundEvent, type SoundId } from '../events/sound-event';
import { clipCredits, creditsField, distinctCredits } from '../piece/credits';
import type { Marker } from '../piece/markers';
import type { Mix, Track } from '../piece/mix/mix';
import type { Clip, EventsClip, Piece } from '../piece/piece';
import { PLACEMENT_DEFAULTS } from '../piece/piece-schema';
import type { TakenEvent } from './take';
import { takenMix, untransposed, type TakeMoves } from './take-mix';

/** What is known of a take before it begins. */
export interface TakeHeading {
  title: string;
  /** Those that could sound. With no mix, `strip` is the track whose gestures bear on one. */
  clips: { id: string; name: string; track?: number; strip?: number; credits?: readonly SoundCredit[] }[];
  markers?: readonly Marker[];
  /** Without one, each clip gets a track of its own. */
  mix?: Mix;
  /** The recording of the live input. */
  input?: SoundId;
}

export function takeHeading(piece: Piece, input?: SoundId): TakeHeading {
  const { title, clips, markers } = piece;
  const mix = takenMix(piece);
  const headed = (clip: Clip): TakeHeading['clips'][number] => ({
    id: clip.id,
    name: clip.name,
    ...(mix ? { track: clip.track } : { strip: clip.track }),
    ...creditsField(clipCredits(clip)),
  });
  return { title, clips: clips.map(headed), input, markers, mix };
}

/** For sounds that came after the take had begun. */
export function withCredits(heading: TakeHeading, id: string, more: readonly SoundCredit[]): TakeHeading {
  const clips = heading.clips.map((clip) =>
    clip.id === id ? { ...clip, credits: distinctCredits([...(clip.credits ?? []), ...more]) } : clip,
  );
  return { ...heading, clips };
}

function inputClip(input: SoundId, others: readonly EventsClip[]): EventsClip {
  let id = 'input';
  while (others.some((clip) => clip.id === id)) id += '+';
  const events = [soundEvent({ time: 0, sound: input })];
  return { ...PLACEMENT_DEFAULTS, id, name: 'Live input', muted: true, kind: 'events', events };
}

/** It has the clips that `events` has, and the input on a track of its own, muted since the hall heard it unamplified. */
export function takePiece(heading: TakeHeading, events: ReadonlyMap<string, SoundEvent[]>, moves: TakeMoves): Piece {
  const { title, input, markers } = heading;
  const mix = heading.mix && moves.mix(heading.mix);
  const tracks = [...(mix?.tracks ?? [])];
  function newTrack(name: string, strip?: number): number {
    const track = { name, muted: false, solo: false };
    return tracks.push(strip === undefined ? track : moves.played<Track>(track, { kind: 'track', track: strip })) - 1;
  }
  const clips = heading.clips.flatMap(({ id, name, track, strip, credits }): EventsClip[] => {
    const own = events.get(id);
    if (!own) return [];
    const placement = { ...PLACEMENT_DEFAULTS, id, name, track: track ?? newTrack(name, strip) };
    return [{ ...placement, kind: 'events', events: own, ...creditsField(credits) }];
  });
  if (input !== undefined) {
    const clip = inputClip(input, clips);
    clips.push({ ...clip, track: newTrack(clip.name) });
  }
  if (tracks.length === 0) newTrack('');
  const master = mix ? undefined : moves.master();
  return {
    title,
    description: '',
    ...mix,
    ...(master && { master }),
    tracks: tracks.map(untransposed),
    clips,
    ...(markers && { markers: moves.markers(markers) }),
  };
}

/** By clip, in order of onset. */
export function eventsByClip(taken: Iterable<TakenEvent>): Map<string, SoundEvent[]> {
  const events = new Map<string, SoundEvent[]>();
  for (const { clip, event } of taken) {
    if (!events.has(clip)) events.set(clip, []);
    events.get(clip)?.push(event);
  }
  for (const own of events.values()) own.sort((a, b) => a.time - b.time);
  return events;
}
