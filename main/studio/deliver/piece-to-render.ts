import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import { isEndless, lacksAnEnd } from '../../../core/piece/clip-content';
import { audibleClips, mixedEvents, type MixedStream } from '../../../core/piece/piece-events';
import { heardCredits } from '../../material/pieces/credits-file';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import { clipSounds } from '../work';
import type { Workbench } from '../workbench';

/** An endless clip is ended this long after the range, so that its fade is no part of it. */
const PAST_THE_RANGE: Seconds = 1;

export interface PieceToRender {
  title: string;
  credits?: string;
  input?: string;
  shelf: SoundShelf;
  events(): MixedStream;
}

/** The piece as it is now, which later edits do not reach. Playing goes round a missing sound, but a render must not. */
export function pieceToRender(bench: Workbench, to: Seconds | undefined): PieceToRender {
  const { piece } = bench.work;
  const clips = audibleClips(piece);
  if (clips.length === 0) {
    throw new InputError('There is nothing to render. Put a clip on the timeline, and see that it is not muted.');
  }
  for (const sound of clips.flatMap(clipSounds)) {
    const problem = bench.sounds.problems.get(sound);
    if (problem !== undefined) throw new InputError(`${problem} Relink the sound, or mute the clips that use it.`);
  }
  const endless = clips.find((clip) => isEndless(clip) && clip.duration === undefined);
  if (to === undefined && clips.some(lacksAnEnd))
    throw new InputError('A clip of this piece has no end. Trim it, or render a range.');
  const seconds = endless && to !== undefined ? to + PAST_THE_RANGE : undefined;
  const shelf = bench.sounds.snapshot(clips, { seconds });
  const input = bench.state.document.path ?? undefined;
  return {
    title: piece.title,
    credits: heardCredits(piece),
    input,
    shelf,
    events: () => mixedEvents(piece, shelf, { seconds }),
  };
}
