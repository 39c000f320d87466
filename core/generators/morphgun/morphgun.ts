import { createRandom } from '../../base/random/random';
import type { Corpus } from '../../sounds/corpus/corpus';
import { corpusAxis } from '../corpus-axes';
import type { GeneratorContext, GeneratorDefinition } from '../generator';
import { ArrayChoice } from '../kits/fuzzy/array-choice';
import { checkLaunch } from '../kits/spraying/check';
import { SprayGun, type Material } from '../kits/spraying/spray-gun';
import { CHOICE, morphWiring, steeredDescriptors, type Chooser } from './morph-wiring';
import { MORPH_PARAMETERS, type MorphSettings } from './parameters';

function check(settings: MorphSettings): void {
  checkLaunch(settings, morphWiring(settings));
}

function corpusMaterial({ seed, sounds }: GeneratorContext): Material<MorphSettings> {
  const random = createRandom(seed, 'choice');
  /** Zones remembers entries, so each corpus has a memory of its own. */
  const choices = new Map<Corpus, ArrayChoice>();

  function chooser(settings: MorphSettings): Chooser {
    const corpus = sounds.corpus(settings.corpus);
    const choice = choices.get(corpus) ?? new ArrayChoice(corpus.entries.length, random);
    choices.set(corpus, choice);
    const axes = steeredDescriptors(settings).map((name) => corpusAxis(corpus, name, settings.spacing));
    return {
      choose: (steering) =>
        choice.next(
          axes.map((axis, index) => ({ axis, centre: steering[2 * index], width: steering[2 * index + 1] })),
          settings.choice,
        ),
      placeOf: (entry, name) => corpusAxis(corpus, name, settings.spacing).values[entry],
    };
  }

  return {
    check(settings) {
      check(settings);
      sounds.corpus(settings.corpus);
    },
    wiring: (settings) => morphWiring(settings, chooser(settings)),
    described: ({ corpus }, bay) => sounds.corpus(corpus).entries.at(bay.outlet(CHOICE).value)?.descriptors,
    load({ corpus, longest, attack, release }, bay) {
      const [{ entries }, chosen] = [sounds.corpus(corpus), bay.outlet(CHOICE)];
      return (event) => {
        const { sound, offset, length } = entries[chosen.value];
        event.sound = sound;
        event.offset = offset;
        event.length = Math.min(length, longest || Infinity);
        event.attack = attack;
        event.release = release;
      };
    },
  };
}

/** Richard Garrett's MorphGun (2017, chapter 8): a spray whose sounds follow a trajectory through a corpus. */
export const MORPHGUN: GeneratorDefinition<typeof MORPH_PARAMETERS> = {
  name: 'morphgun',
  label: 'MorphGun',
  parameters: MORPH_PARAMETERS,
  check,
  endless: () => false,
  wiring: (settings) => morphWiring(settings),
  start: (settings, context) => new SprayGun(settings, context.seed, corpusMaterial(context)),
};
