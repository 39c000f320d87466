/** A long event list is played from its packed form. Its events become objects only if something asks for them all. */
import { eventsOf } from '../events/event-stream';
import type { PackedEvents } from '../events/packed-events';
import type { SoundEvent } from '../events/sound-event';
import type { Clip, ClipPlacement, EventsClip } from './piece';

export type PackedForm = Pick<PackedEvents, 'sounds' | 'stream'>;

/** A copy of a clip is not in here, so an edit can never leave a packed form that is out of date. */
const packedForms = new WeakMap<Clip, PackedForm>();

export function packedClip(placement: ClipPlacement, packed: PackedForm): EventsClip {
  let events: SoundEvent[] | undefined;
  const clip: EventsClip = {
    ...placement,
    kind: 'events',
    get events() {
      return (events ??= [...eventsOf(packed.stream())]);
    },
  };
  packedForms.set(clip, packed);
  return clip;
}

export function packedForm(clip: Clip): PackedForm | undefined {
  return packedForms.get(clip);
}

/** The clip with some of its placement changed. Unlike a spread, this leaves a packed list packed. */
export function withPlacement(clip: Clip, changes: Partial<ClipPlacement>): Clip {
  const packed = packedForms.get(clip);
  if (!packed) return { ...clip, ...changes };
  const fields = Object.keys(clip).filter((field) => field !== 'events') as (keyof ClipPlacement)[];
  const placement = Object.fromEntries(fields.map((field) => [field, clip[field]])) as unknown as ClipPlacement;
  return packedClip({ ...placement, ...changes }, packed);
}
