import { checkOrigin } from '../../sounds/evolved/lineage';
import type { GeneratorDefinition } from '../generator';
import { EvolutionCycle } from './cycle';
import { EVOLUTION_PARAMETERS } from './parameters';

/** The evolutionary spatialisation of José Fornari, Adolfo Maia Jr. and Jônatas Manzolli. */
export const EVOLUTION: GeneratorDefinition<typeof EVOLUTION_PARAMETERS> = {
  name: 'evolution',
  label: 'Evolution',
  parameters: EVOLUTION_PARAMETERS,
  triggers: {
    scatter: { label: 'Scatter', help: 'Gives every individual new genes, and its first waveform.' },
    replay: { label: 'Replay gesture', help: 'Begins the gesture again, and takes the targets from it.' },
  },
  // Every waveform is new, so its first page has to be worked out before it can sound.
  lead: 0.03,
  check: ({ sound }) => checkOrigin(sound),
  endless: ({ endless }) => endless,
  start: (settings, { seed, sounds }) => new EvolutionCycle(settings, seed, sounds),
};
