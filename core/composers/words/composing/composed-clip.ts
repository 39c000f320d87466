import { defaultSettings } from '../../../base/parameters/parameters';
import type { Seconds } from '../../../base/units';
import type { SoundscapeSettings } from '../../../generators/soundscape/parameters';
import { SOUNDSCAPE } from '../../../generators/soundscape/soundscape';
import type { GeneratorClip } from '../../../piece/piece';
import { PLACEMENT_DEFAULTS } from '../../../piece/piece-schema';
import type { Composition } from './compose';

export function isSoundscape(clip: GeneratorClip): boolean {
  return clip.generator === SOUNDSCAPE.name;
}

/** The listener is put where the scene was made to be heard from. Distance dulls a sound as well as softening it. */
export function withComposition(clip: GeneratorClip, { scene, radius }: Composition): GeneratorClip {
  const listener = { ...(clip.settings as SoundscapeSettings).listener, x: 0, y: 0, z: 1.6, yaw: 0, radius };
  return { ...clip, settings: { ...clip.settings, scene, gain: 1, air: true, listener } };
}

export function composedClip(composition: Composition, words: string, seed: number, seconds: Seconds): GeneratorClip {
  const name = words.trim().replace(/\s+/g, ' ').slice(0, 200);
  const placement = { ...PLACEMENT_DEFAULTS, id: '', name, duration: seconds, fadeOut: Math.min(2, seconds / 10) };
  const settings = defaultSettings(SOUNDSCAPE.parameters);
  return withComposition({ ...placement, kind: 'generator', generator: SOUNDSCAPE.name, settings, seed }, composition);
}
