/** Rules on the clips of a piece. */
import { InputError, within } from '../../base/input-error';
import { likelyMeant, quoted } from '../../base/text/wording';
import { applyRules } from '../../events/editing/apply-rules';
import { countMarks } from '../../events/editing/marks';
import type { RuleSet } from '../../events/editing/rule';
import type { SoundCatalogue } from '../../sounds/sound-catalogue';
import { freezeClip, isEndless } from '../clip-content';
import type { PlacingOptions } from '../clip-placer';
import { clipLabel, type Clip, type Piece } from '../piece';

const MOST_LISTED = 20;

export function refuseRecording(clip: Clip): void {
  if (clip.kind !== 'recording') return;
  throw new InputError(`${clipLabel(clip)} is a recording, and has no events to edit. Choose another clip.`);
}

function clipsNamed({ clips }: Piece, name: string): Clip[] {
  const byId = clips.filter(({ id }) => id === name);
  const found = byId.length > 0 ? byId : clips.filter((clip) => clip.name.normalize() === name.normalize());
  found.forEach(refuseRecording);
  if (found.length > 0) return found;
  const meant = likelyMeant(
    name,
    clips.flatMap((clip) => [clip.name, clip.id]),
  );
  const listed = clips.slice(0, MOST_LISTED).map((clip) => `${clip.id} (${quoted(clip.name)})`);
  const all = `The clips are: ${listed.join(', ') || 'none'}${clips.length > MOST_LISTED ? ', …' : '.'}`;
  throw new InputError(`there is no clip ${quoted(name)}. ${meant ? `Did you mean ${quoted(meant)}?` : all}`);
}

/** Those with these ids or names, in the piece's order. With none given, all but recordings. */
export function chooseClips(piece: Piece, names: readonly string[]): Clip[] {
  const named = new Set(names.flatMap((name) => clipsNamed(piece, name)));
  const clips = piece.clips.filter((clip) => (names.length > 0 ? named.has(clip) : clip.kind !== 'recording'));
  if (clips.length === 0) throw new InputError('it has no generators, sounds or frozen clips, so no events to edit.');
  return clips;
}

export interface EditedClip {
  clip: Clip;
  count: number;
  taken: number;
  remarks: string[];
}

/** A generator or a sound is frozen only if the rules change it. An endless one with no duration ends at `seconds` in the piece. */
export function editClip(
  clip: Clip,
  rules: RuleSet,
  sounds: SoundCatalogue,
  { seconds, track }: PlacingOptions = {},
): EditedClip {
  const isOpenEnded = isEndless(clip) && clip.duration === undefined && seconds !== undefined;
  const frozen = freezeClip(
    isOpenEnded ? { ...clip, duration: Math.max(0, seconds - clip.start) } : clip,
    sounds,
    track,
  );
  const { events, taken, remarks } = within(clipLabel(clip), () => applyRules(frozen.events, rules, sounds));
  const edited = events === frozen.events ? clip : { ...frozen, events };
  return { clip: edited, count: frozen.events.length, taken: countMarks(taken), remarks };
}
