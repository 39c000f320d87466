import { InputError } from '../../../core/base/input-error';
import { unpackMarks, type PackedMarks } from '../../../core/events/editing/marks';
import type { EventsClip, Piece } from '../../../core/piece/piece';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import type { StudioSounds } from '../studio-sounds';

/** More would keep the listener waiting. */
const MOST_HEARD = 20_000;

/** Some of a clip's events as a piece of their own, which begins with the first. They are turned and transposed as the clip is. */
export function excerptOf(clip: EventsClip, among: PackedMarks, sounds: StudioSounds): Piece {
  const { events, name, gain } = clip;
  const marks = unpackMarks(among, events.length);
  const heard = events.filter(({ sound }, index) => marks[index] && sounds.isOpen(sound)).slice(0, MOST_HEARD);
  if (heard.length === 0) throw new InputError('There is nothing to hear. Select events whose sound is there.');
  const [{ time: offset }] = heard;
  return pieceOfClip({ ...clip, ...PLACEMENT_DEFAULTS, name, gain, offset, duration: undefined, events: heard });
}
