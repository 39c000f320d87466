import type { GeneratorDefinition } from '../generator';
import { SOUNDSCAPE_PARAMETERS } from './parameters';
import { ScenePlayer } from './playing/scene-player';
import { isEndlessSource } from './playing/sequence';
import { sceneCredits, withoutCredits } from './scene-credits';

/** Marinos Koutsomichalis and Andrea Valle's SoundScapeGenerator (2014): sources in zones, heard from a moving point. */
export const SOUNDSCAPE: GeneratorDefinition<typeof SOUNDSCAPE_PARAMETERS> = {
  name: 'soundscape',
  label: 'Soundscape',
  parameters: SOUNDSCAPE_PARAMETERS,
  lead: 0.06,
  // The scene's schema makes every check.
  check: () => undefined,
  endless: ({ scene }) => scene.sources.some(isEndlessSource),
  credits: {
    of: ({ scene }) => sceneCredits(scene),
    without: (settings) => ({ ...settings, scene: withoutCredits(settings.scene) }),
  },
  start: (settings, context) => new ScenePlayer(settings, context),
};
