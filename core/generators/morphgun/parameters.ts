import type { ParameterGroup, ParameterTable, SettingsOf, SwitchParameter } from '../../base/parameters/parameters';
import { DESCRIPTORS, type DescriptorName } from '../../base/signal/descriptors';
import { DESCRIPTOR_NAMES, PALETTE_CORPUS } from '../../sounds/corpus/corpus';
import { SPACINGS } from '../../sounds/corpus/descriptor-scale';
import { CHOICE_METHODS } from '../kits/fuzzy/array-choice';
import { functionParameters, ZONES_PARAMETERS, type FunctionParameters } from '../kits/locus/declarations';
import {
  FADE_PARAMETERS,
  LAUNCH_PARAMETERS,
  LOCUS_LEADERS,
  locusParameters,
  timeParameter,
} from '../kits/spraying/launch-parameters';

const LEADERS = [...LOCUS_LEADERS, ...DESCRIPTOR_NAMES];

export type DescriptorParameters = ParameterGroup<{
  on: SwitchParameter;
  target: FunctionParameters;
  width: FunctionParameters;
}>;

/** Targets and widths are fractions of the corpus's own range, so that the same settings suit any corpus. */
function descriptorParameters(name: DescriptorName): DescriptorParameters {
  const steering = (label: string, help: string, max: number, add: number, mult: number): FunctionParameters =>
    functionParameters(
      {
        label,
        help,
        add: { unit: '', min: 0, max, default: add },
        mult: { unit: '', min: -max, max, default: mult },
        mode: 'linear',
        curve: 'rise',
      },
      LEADERS,
    );
  const { label, help } = DESCRIPTORS[name];
  return {
    kind: 'group',
    label,
    help,
    members: {
      on: { kind: 'switch', label: 'On', help: 'The descriptor counts in the choice.', default: name === 'centroid' },
      target: steering('Target', 'What is wanted, from 0 for the lowest in the corpus to 1 for the highest.', 1, 0, 1),
      width: steering('Width', 'The base of the triangle about the target, on the same scale.', 2, 0.2, 0),
    },
  };
}

const descriptors = Object.fromEntries(DESCRIPTOR_NAMES.map((name) => [name, descriptorParameters(name)]));

export const MORPH_PARAMETERS = {
  corpus: { kind: 'corpus', label: 'Corpus', help: 'The sounds to choose from.', default: PALETTE_CORPUS },
  ...LAUNCH_PARAMETERS,
  ...FADE_PARAMETERS,
  longest: timeParameter('Longest', 'The most of a sound that an event plays. 0 means all of it.', 10),
  spacing: {
    kind: 'choice',
    label: 'Move by',
    help: 'By rank, a target passes the sounds at an even pace. By value, it lingers in the gaps between them.',
    options: SPACINGS,
    default: 'rank',
  },
  choice: {
    kind: 'group',
    label: 'Choice',
    help: 'How one sound is taken from those that fit.',
    members: {
      method: {
        kind: 'choice',
        label: 'Method',
        help: 'The best fit, a probability table of all that fit, or a table of those that reach the threshold.',
        options: CHOICE_METHODS,
        default: 'table',
      },
      threshold: {
        kind: 'number',
        label: 'Threshold',
        help: 'The least fit that the threshold method accepts.',
        unit: '',
        min: 0,
        max: 0.99,
        usual: [0, 0.99],
        default: 0.5,
      },
      fewest: {
        kind: 'number',
        label: 'Fewest',
        help: 'Where fewer sounds than this fit, the rule widens until so many do.',
        unit: 'sounds',
        min: 1,
        max: 1000,
        usual: [1, 20],
        integer: true,
        default: 2,
      },
      zones: ZONES_PARAMETERS,
    },
  },
  ...(descriptors as Record<DescriptorName, DescriptorParameters>),
  ...locusParameters(LEADERS),
} as const satisfies ParameterTable;

export type MorphSettings = SettingsOf<typeof MORPH_PARAMETERS>;
