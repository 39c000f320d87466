import { InputError } from '../../base/input-error';
import type { SoundCatalogue } from '../../sounds/sound-catalogue';
import type { GeneratorDefinition } from '../generator';
import { checkLaunch } from '../kits/spraying/check';
import { locusWiring } from '../kits/spraying/locus-wiring';
import { SprayGun } from '../kits/spraying/spray-gun';
import { SPRAY_PARAMETERS, type SpraySettings } from './parameters';

function checkSpray(settings: SpraySettings): void {
  checkLaunch(settings, locusWiring(settings));
}

function checkSegment({ sound, segment }: SpraySettings, sounds: SoundCatalogue): void {
  if (segment.offset === 0 || segment.offset < sounds.duration(sound)) return;
  throw new InputError(
    `segment/offset is ${segment.offset} s, but ${sound} lasts only ${sounds.duration(sound).toFixed(3)} s, ` +
      'so nothing would be heard. Lower the offset, or use a longer sound.',
  );
}

/** Richard Garrett's Audio Spray Gun. */
export const SPRAY: GeneratorDefinition<typeof SPRAY_PARAMETERS> = {
  name: 'spray',
  label: 'Audio Spray Gun',
  parameters: SPRAY_PARAMETERS,
  check: checkSpray,
  endless: () => false,
  wiring: locusWiring,
  start: (settings, { seed, sounds }) =>
    new SprayGun<SpraySettings>(settings, seed, {
      check(changed) {
        checkSpray(changed);
        checkSegment(changed, sounds);
      },
      wiring: locusWiring,
      load:
        ({ sound, segment, attack, release }) =>
        (event) => {
          event.sound = sound;
          event.offset = segment.offset;
          event.attack = attack;
          event.release = release;
          if (segment.length > 0) event.length = segment.length;
        },
    }),
};
