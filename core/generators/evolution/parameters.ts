import { LIMITS } from '../../base/limits';
import type { DataParameter, NumberParameter, ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { LONGEST_SLICE, MOST_INDIVIDUALS, MOST_STEPS, SINE_FREQUENCIES } from '../../sounds/evolved/lineage';
import { GENE_RANGES } from './field';
import { gestureSchema, type Gesture } from './gesture';
import { SCORE_RANGES, scoreSchema, type ParametricScore } from './score';

type Range = Pick<NumberParameter, 'min' | 'max'> & Partial<NumberParameter>;

function number(label: string, help: string, value: number, range: Range = { min: 0, max: 1 }): NumberParameter {
  return { kind: 'number', label, help, unit: '', default: value, ...range };
}

const gesture: DataParameter<Gesture> = {
  kind: 'data',
  label: 'Gesture',
  help: 'Points that join the target set in turn: `time`, `intensity`, `localisation` and `height`.',
  schema: gestureSchema,
  default: [],
};

const score: DataParameter<ParametricScore> = {
  kind: 'data',
  label: 'Score',
  help: 'Lines that set the window, the rates and both times as their moments come, or end the clip.',
  schema: scoreSchema,
  default: [],
};

const frequency: Range = { ...SINE_FREQUENCIES, unit: 'Hz', usual: [40, 4000] };

export const EVOLUTION_PARAMETERS = {
  population: {
    kind: 'choice',
    label: 'Population',
    help: 'Slices of the sound, or random sines.',
    options: ['sound', 'sines'],
    default: 'sound',
  },
  sound: { kind: 'sound', label: 'Sound', help: 'What the slices are cut from.', default: 'palette:bowed-metal' },
  slice: number('Slice', 'The length of each individual.', 0.2, { min: 0.05, max: LONGEST_SLICE, unit: 's' }),
  sines: {
    kind: 'group',
    label: 'Sines',
    help: 'For a population of sines.',
    members: {
      count: number('Count', 'How many.', 64, { min: 1, max: MOST_INDIVIDUALS, integer: true, usual: [2, 200] }),
      low: number('Low', 'The lowest frequency.', 110, frequency),
      high: number('High', 'The highest frequency.', 1320, frequency),
      soft: number('Soft', 'The least amplitude.', 0.3),
      loud: number('Loud', 'The greatest amplitude.', 0.8),
    },
  },
  window: {
    kind: 'group',
    label: 'Window',
    help: 'The individuals that take part. It is fitted into the population, and holds at least one.',
    members: {
      from: number('From', 'The first, counted from 0 (n1).', 0, { ...SCORE_RANGES.from, usual: [0, 200] }),
      to: number('To', 'The first that is left out (n2).', MOST_INDIVIDUALS, { ...SCORE_RANGES.to, usual: [1, 200] }),
    },
  },
  spatial: {
    kind: 'group',
    label: 'Spatial',
    help: 'The operators on the genes.',
    members: {
      crossover: number('Crossover', 'How far each moves to the best (alpha).', 0.9),
      mutation: number('Mutation', 'How far each moves to a random place (beta).', 0.2),
    },
  },
  synthesis: {
    kind: 'group',
    label: 'Synthesis',
    help: 'The operators on the waveforms.',
    members: {
      crossover: number('Crossover', "How much of a segment of the best's waveform each takes (alpha).", 0.5),
      mutation: number('Mutation', 'How deeply noise is multiplied into each waveform (beta).', 0),
      memory: number('Memory', 'How many generations a waveform carries the marks of.', 8, {
        min: 1,
        max: MOST_STEPS,
        integer: true,
      }),
    },
  },
  period: number('Period', 'The time from one generation to the next (Tb).', 0.1, {
    ...SCORE_RANGES.period,
    unit: 's',
    usual: [0.02, 1],
  }),
  refresh: number('Refresh', 'How long a waveform is sounded again before a new one takes its place (Tm).', 0, {
    ...SCORE_RANGES.refresh,
    unit: 's',
    usual: [0, 2],
  }),
  target: {
    kind: 'group',
    label: 'Target',
    help: 'For a controller. A change puts this place into the target set, and stops the gesture.',
    members: {
      intensity: number('Intensity', 'A factor on the gain (I).', 1, GENE_RANGES.intensity),
      localisation: number(
        'Localisation',
        'From fully left to fully right (L). On the dome, both ends are behind.',
        0,
        GENE_RANGES.localisation,
      ),
      height: number('Height', 'On the dome, from the horizon to the zenith.', 0, GENE_RANGES.height),
    },
  },
  targets: number('Targets', 'How many of the latest places make up the target set (M).', 3, {
    min: 1,
    max: 32,
    integer: true,
  }),
  gesture,
  loop: { kind: 'switch', label: 'Loop', help: 'Begins the gesture again at its end.', default: true },
  score,
  stretch: number('Stretch', "A factor on the times at which the score's lines come.", 1, {
    min: 0.01,
    max: 10_000,
    usual: [1, 200],
  }),
  seconds: number('Length', 'When the generations stop, if the score has no end.', 20, {
    min: 0.001,
    max: LIMITS.seconds,
    unit: 's',
    usual: [1, 60],
  }),
  endless: { kind: 'switch', label: 'Endless', help: "Plays on past the length and the score's end.", default: false },
  output: {
    kind: 'choice',
    label: 'Output',
    help: 'A pair of events with an interaural delay, or one event anywhere on the dome.',
    options: ['stereo', 'dome'],
    default: 'stereo',
  },
  stereo: {
    kind: 'group',
    label: 'Stereo',
    help: 'For the stereo output.',
    members: {
      delay: number('Delay', 'The interaural delay of a sound fully to one side.', 0.66, {
        min: 0,
        max: 5,
        unit: 'ms',
      }),
      shadow: number('Shadow', 'How much softer its far ear is.', 0, { min: 0, max: 40, unit: 'dB' }),
      angle: number('Angle', 'How far to either side the two loudspeakers are.', 30, { min: 1, max: 90, unit: '°' }),
    },
  },
  spread: number('Spread', 'On the dome: 0 is a point, 1 is all loudspeakers alike.', 0),
  fade: number('Fade', 'The rise and the fall of each event.', 0.02, { min: 0.005, max: 1, unit: 's' }),
  gain: number('Gain', 'Of an individual at full intensity.', 0.7, { min: 0, max: 10, usual: [0, 1], decibels: true }),
} as const satisfies ParameterTable;

export type EvolutionSettings = SettingsOf<typeof EVOLUTION_PARAMETERS>;
