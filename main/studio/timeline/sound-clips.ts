import { parse } from 'node:path';
import type { SoundId } from '../../../core/events/sound-event';
import type { Clip } from '../../../core/piece/piece';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { playedSound } from '../../../core/piece/sound-clip';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';
import { soundPath } from '../../material/sound-paths';

/** One after another. */
export function soundClips(sounds: readonly SoundId[], catalogue: SoundCatalogue): Clip[] {
  let end = 0;
  return sounds.map((sound) => {
    const start = end;
    end += catalogue.duration(sound);
    const { name } = parse(soundPath(sound));
    return { ...PLACEMENT_DEFAULTS, id: '', name, start, kind: 'sound', sound };
  });
}

export function wholeSoundOf(clip: Clip): SoundId | null {
  if (clip.kind === 'sound') return playedSound(clip);
  if (clip.kind === 'recording') return clip.files[0];
  if (clip.kind === 'generator' || clip.events.length !== 1) return null;
  const [{ sound, time, offset, length, contour }] = clip.events;
  return time === 0 && offset === 0 && length === undefined && contour === undefined ? sound : null;
}
