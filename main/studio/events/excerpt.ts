import { InputError } from '../../../core/base/input-error';
import { unpackMarks, type PackedMarks } from '../../../core/events/editing/marks';
import type { EventsClip, Piece } from '../../../core/piece/piece';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import type { StudioSounds } from '../studio-sounds';

/** More would keep the listener waiting. */
const MOST_HEARD = 20_000;

/** Some of a clip's events as a piece of their own, which begins with the first. */
export function excerptOf({ events, gain }: EventsClip, among: PackedMarks, sounds: StudioSounds): Piece {
  const marks = unpackMarks(among, events.length);
  const heard = events.filter(({ sound }, index) => marks[index] && sounds.isOpen(sound)).slice(0, MOST_HEARD);
  if (heard.length === 0) throw new InputError('There is nothing to hear. Select events whose sound is there.');
  const moved = heard.map((event) => ({ ...event, time: event.time - heard[0].time }));
  const piece = pieceOfEvents('', moved);
  return { ...piece, clips: [{ ...piece.clips[0], gain }] };
}
