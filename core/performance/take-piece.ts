import type { SoundCredit } from '../events/credit';
import { soundEvent, type SoundEvent, type SoundId } from '../events/sound-event';
import { clipCredits, creditsField, distinctCredits } from '../piece/credits';
import type { Clip, EventsClip, Piece } from '../piece/piece';
import { PLACEMENT_DEFAULTS } from '../piece/piece-schema';
import type { TakenEvent } from './take';

/** What is known of a take before it begins. */
export interface TakeHeading {
  title: string;
  /** Those that could sound. */
  clips: { id: string; name: string; credits?: readonly SoundCredit[] }[];
  /** The recording of the live input. */
  input?: SoundId;
}

export function takeHeading({ title, clips }: Piece, input?: SoundId): TakeHeading {
  const headed = (clip: Clip): TakeHeading['clips'][number] => ({
    id: clip.id,
    name: clip.name,
    ...creditsField(clipCredits(clip)),
  });
  return { title, clips: clips.map(headed), input };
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

/** A track for each clip that `events` has, and one for the input, which is muted since the hall heard it unamplified. */
export function takePiece({ title, clips, input }: TakeHeading, events: ReadonlyMap<string, SoundEvent[]>): Piece {
  const frozen = clips.flatMap(({ id, name, credits }): EventsClip[] => {
    const own = events.get(id);
    return own ? [{ ...PLACEMENT_DEFAULTS, id, name, kind: 'events', events: own, ...creditsField(credits) }] : [];
  });
  if (input !== undefined) frozen.push(inputClip(input, frozen));
  const tracks = (frozen.length > 0 ? frozen : [{ name: '' }]).map(({ name }) => ({ name, muted: false, solo: false }));
  return { title, description: '', tracks, clips: frozen.map((clip, track) => ({ ...clip, track })) };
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
