/** Builds the parameter declarations of function generators and dimensions, for any generator that has a locus. */
import type {
  ChoiceParameter,
  CurveParameter,
  NumberParameter,
  ParameterGroup,
  SwitchParameter,
} from '../../../base/parameters/parameters';
import { NEVER_RECOVERS, type ZonesSettings } from '../fuzzy/zones';
import { SHAPES } from './curves';
import { MODES, TIME, type FunctionSettings } from './function-generator';

export type FunctionParameters = ParameterGroup<{
  add: NumberParameter;
  mult: NumberParameter;
  mode: ChoiceParameter<FunctionSettings['mode']>;
  curve: CurveParameter;
  invert: SwitchParameter;
  reverse: SwitchParameter;
  repeat: NumberParameter;
  follows: ChoiceParameter;
  from: NumberParameter;
  to: NumberParameter;
}>;

export type ZonesParameters = ParameterGroup<{ on: SwitchParameter } & Record<keyof ZonesSettings, NumberParameter>>;

export type DimensionParameters = ParameterGroup<{
  position: FunctionParameters;
  extent: FunctionParameters;
  zones: ZonesParameters;
}>;

type Amount = Pick<NumberParameter, 'unit' | 'min' | 'max' | 'usual' | 'default'>;

export interface FunctionOutline {
  label: string;
  help: string;
  add: Amount;
  mult: Amount;
  mode: FunctionSettings['mode'];
  curve: string;
}

function patchEnd(label: string, help: string): NumberParameter {
  return { kind: 'number', label, help, unit: '', min: -1e6, max: 1e6, usual: [-10, 10], default: 0 };
}

/** `leaders` are the dimensions that it can be patched to follow. */
export function functionParameters(outline: FunctionOutline, leaders: readonly string[]): FunctionParameters {
  const { label, help, add, mult, mode, curve } = outline;
  return {
    kind: 'group',
    label,
    help,
    members: {
      add: { kind: 'number', label: 'Add', help: 'The value where the curve is at 0.', ...add },
      mult: { kind: 'number', label: 'Mult', help: 'How far the value moves when the curve is at 1.', ...mult },
      mode: {
        kind: 'choice',
        label: 'Mode',
        help: 'Follow the curve by equal steps or equal ratios, or scatter as far as it reaches, to one side or both.',
        options: MODES,
        default: mode,
      },
      curve: {
        kind: 'curve',
        label: 'Curve',
        help: 'A shape, or heights from 0 to 1, evenly spaced and joined by straight lines.',
        shapes: Object.keys(SHAPES),
        default: curve,
      },
      invert: { kind: 'switch', label: 'Invert', help: 'Turns the curve upside down.', default: false },
      reverse: { kind: 'switch', label: 'Reverse', help: 'Runs the curve backwards.', default: false },
      repeat: {
        kind: 'number',
        label: 'Repeat',
        help: 'How many times the curve runs during the group.',
        unit: '',
        min: 1,
        max: 10_000,
        usual: [1, 16],
        default: 1,
      },
      follows: {
        kind: 'choice',
        label: 'Follows',
        help: 'What the curve runs along: time, or the value that another dimension has for the same event.',
        options: [TIME, ...leaders],
        default: TIME,
      },
      from: patchEnd('From', 'The value of the followed dimension at which the curve starts, in its own unit.'),
      to: patchEnd('To', 'The value at which the curve ends. If from and to are equal, the whole range is used.'),
    },
  };
}

function recovery(zone: string, events: number): NumberParameter {
  return {
    kind: 'number',
    label: `${zone} recovery`,
    help: `How long the ${zone.toLowerCase()} takes to fade. ${NEVER_RECOVERS} means never.`,
    unit: 'events',
    min: 0,
    max: NEVER_RECOVERS,
    usual: [0, 100],
    default: events,
  };
}

export const ZONES_PARAMETERS: ZonesParameters = {
  kind: 'group',
  label: 'Zones',
  help: 'Places each event near the ones before it, but not too near.',
  members: {
    on: { kind: 'switch', label: 'On', help: 'Zones chooses within the locus, in place of chance.', default: false },
    attractionWidth: {
      kind: 'number',
      label: 'Attraction width',
      help: 'The zone that later events are drawn to, as a fraction of the locus. It limits the step.',
      unit: '',
      min: 0.02,
      max: 10,
      usual: [0.02, 2],
      default: 0.25,
    },
    rejectionWidth: {
      kind: 'number',
      label: 'Rejection width',
      help: 'The zone that later events avoid, as a fraction of the locus. It spaces them out.',
      unit: '',
      min: 0,
      max: 10,
      usual: [0, 1],
      default: 0.08,
    },
    skew: {
      kind: 'number',
      label: 'Skew',
      help: 'Leans both zones, so that values drift upwards (above 0) or downwards.',
      unit: '',
      min: -1,
      max: 1,
      default: 0,
    },
    attractionRecovery: recovery('Attraction', 1),
    rejectionRecovery: recovery('Rejection', 8),
  },
};

export interface DimensionOutline {
  label: string;
  help: string;
  unit: string;
  /** Each add and mult may go this far either way, */
  limit: number;
  /** except the position's add, if it has a minimum of its own. */
  min?: number;
  /** The usual range of the position. */
  usual: readonly [low: number, high: number];
  position: number;
  /** The defaults of the position's mult and of the extent's. */
  sweep?: number;
  extent?: number;
}

/** By default the position's mult makes a straight sweep, and the extent's mult an even scatter to both sides. */
export function dimensionParameters(outline: DimensionOutline, leaders: readonly string[]): DimensionParameters {
  const { label, help, unit, limit, min = -limit, usual } = outline;
  const width = usual[1] - usual[0];
  const change = (reach: number, value = 0): Amount => ({
    unit,
    min: -limit,
    max: limit,
    usual: [-reach, reach],
    default: value,
  });
  return {
    kind: 'group',
    label,
    help,
    members: {
      position: functionParameters(
        {
          label: 'Position',
          help: 'The path of the locus.',
          add: { unit, min, max: limit, usual, default: outline.position },
          mult: change(width, outline.sweep),
          mode: 'linear',
          curve: 'rise',
        },
        leaders,
      ),
      extent: functionParameters(
        {
          label: 'Extent',
          help: 'How far each event lies from the position.',
          add: change(width / 2),
          mult: change(width / 2, outline.extent),
          mode: 'rand2',
          curve: 'flat',
        },
        leaders,
      ),
      zones: ZONES_PARAMETERS,
    },
  };
}
