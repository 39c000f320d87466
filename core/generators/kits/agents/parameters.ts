/** What Exploration, Harvester and Guitar Piece declare alike. */
import { LIMITS } from '../../../base/limits';
import type {
  NumberParameter,
  ParameterGroup,
  ParameterTable,
  SettingsOf,
  SwitchParameter,
} from '../../../base/parameters/parameters';
import { toGain, type Gain } from '../../../base/units';
import { PHRASE } from '../../../sounds/corpus/corpus';
import { SPACINGS } from '../../../sounds/corpus/descriptor-scale';
import { PITCHES_PARAMETERS } from '../pitches/parameters';

export type Scale = Pick<NumberParameter, 'unit' | 'min' | 'max' | 'usual' | 'integer' | 'decibels'>;

export const FRACTION: Scale = { unit: '', min: 0, max: 1 };
export const LEVEL: Scale = { ...FRACTION, decibels: true };
export const GAIN: Scale = { unit: '', min: 0, max: Math.sqrt(LIMITS.gain), usual: [0, 1], decibels: true };
export const FADE: Scale = { unit: 's', min: 0, max: 60, usual: [0, 1] };
export const RATE: Scale = { unit: '×', min: 1 / 16, max: 16, usual: [0.25, 4] };
export const SEMITONES: Scale = { unit: 'st', min: 0, max: 24, usual: [0, 12] };
export const ARC: Scale = { unit: '°', min: 0, max: 180 };
export const ELEVATION: Scale = { unit: '°', min: -90, max: 90 };
export const DISTANCE: Scale = { unit: 'm', min: 0.1, max: 1000, usual: [1, 20] };

export function amount(label: string, help: string, scale: Scale, usual: number): NumberParameter {
  return { kind: 'number', label, help, ...scale, default: usual };
}

export function toggle(label: string, help: string, usual: boolean): SwitchParameter {
  return { kind: 'switch', label, help, default: usual };
}

export function group<const Members extends ParameterTable>(
  label: string,
  help: string,
  members: Members,
): ParameterGroup<Members> {
  return { kind: 'group', label, help, members };
}

export const AGENTS_PARAMETERS = {
  pause: toggle('Pause', 'No agent begins anything. What has begun plays out.', false),
  gain: amount('Gain', 'Of every event.', GAIN, 0.5),
  spacing: {
    kind: 'choice',
    label: 'Compare by',
    help: 'By value, the middle of a descriptor lies halfway between its extremes. By rank, it is the median sound.',
    options: SPACINGS,
    default: 'rank',
  },
  pitches: PITCHES_PARAMETERS,
} as const satisfies ParameterTable;

export type AgentsSettings = SettingsOf<typeof AGENTS_PARAMETERS>;

const level = (decibels: number): Gain => Number(toGain(decibels).toPrecision(2));

export const LISTENER_PARAMETERS = {
  input: { kind: 'sound', label: 'Input', help: 'The recording to listen to, without a live input.', default: PHRASE },
  dry: amount(
    'Dry',
    'How much of that recording is heard, in front, as set at the start. A live input is not passed through.',
    LEVEL,
    0,
  ),
  tail: amount(
    'Tail',
    'How long the agents play on after the recording, in a render that is given no end.',
    { unit: 's', min: 0, max: 3600, usual: [0, 120] },
    20,
  ),
  ...AGENTS_PARAMETERS,
  memory: amount(
    'Memory',
    'How many sounds are kept. Beyond this, the oldest is forgotten.',
    { unit: 'sounds', min: 1, max: 500, integer: true },
    200,
  ),
  wait: amount(
    'Wait',
    'From one toss of the coin to the next, for an agent that is silent.',
    { unit: 's', min: 0.01, max: 60, usual: [0.05, 2] },
    0.25,
  ),
  softness: amount(
    'Softness',
    'The chance of one more agent falls from 1 to 0 over this many, ending at the density.',
    { unit: 'agents', min: 0, max: 10 },
    2,
  ),
  listening: group('Listening', 'How the input is cut into sounds, and which are kept.', {
    onset: amount('Onset', 'A sound begins where the input passes this level.', LEVEL, level(-34)),
    reset: amount('Reset', 'It ends when the input stays below this level.', LEVEL, level(-46)),
    hold: amount('Hold', 'How long it must stay there.', { unit: 's', min: 0.01, max: 5, usual: [0.02, 0.5] }, 0.05),
    restrike: amount(
      'Restrike',
      'A jump of this much begins a new sound while the last still rings. With 0, only silence parts sounds.',
      { unit: 'dB', min: 0, max: 60, usual: [0, 24] },
      9,
    ),
    longest: amount('Longest', 'A longer sound is cut up.', { unit: 's', min: 0.1, max: 60, usual: [1, 15] }, 8),
    shortest: amount('Shortest', 'A shorter sound is taboo.', { unit: 's', min: 0, max: 10, usual: [0, 1] }, 0.03),
    quietest: amount('Quietest', 'A sound with a lower peak is taboo.', LEVEL, level(-30)),
  }),
} as const satisfies ParameterTable;

export type ListenerSettings = SettingsOf<typeof LISTENER_PARAMETERS>;

function range(
  label: string,
  help: string,
  scale: Scale,
  [from, to]: [number, number],
): ParameterGroup<Record<'from' | 'to', NumberParameter>> {
  return group(label, help, {
    from: amount('From', `${help} One end of its range.`, scale, from),
    to: amount('To', 'The other end.', scale, to),
  });
}

export const GROUP_SIZE: Scale = { unit: '', min: 1, max: 20, integer: true };

/** For agents that spray sound-groups. */
export const GROUPS_PARAMETERS = {
  events: range('Events', 'How many events a group has.', GROUP_SIZE, [1, 20]),
  rate: range('Rate', 'The resampling ratio of a group.', RATE, [0.5, 2]),
  delta: range(
    'Delta time',
    'The wait between the events of a group.',
    { unit: 's', min: 0.005, max: 30, usual: [0.01, 1] },
    [0.03, 0.5],
  ),
  elevation: range('Elevation', 'How high a group is.', ELEVATION, [0, 45]),
  distance: range('Distance', 'How far off a group is.', DISTANCE, [1, 3]),
  front: amount('Frontal bias', 'At 1, the chance of an azimuth falls from the front to none behind.', FRACTION, 0.8),
  zoneWidth: amount('Zone width', 'The base of each rejection zone, as a fraction of its table.', FRACTION, 0.3),
  scatter: group('Scatter', 'How far the events of a group stray from its own values, either way.', {
    azimuth: amount('Azimuth', 'Around the group’s azimuth.', ARC, 10),
    rate: amount('Rate', 'Around the group’s rate. The pitch selector chooses within this.', SEMITONES, 1),
    delta: amount('Delta time', 'As a fraction of the group’s delta time.', FRACTION, 0.3),
  }),
  decay: amount('Decay', 'How far a group falls from its first event to its last.', { unit: 'dB', min: 0, max: 60 }, 9),
  spread: amount('Spread', '0 is a point and 1 is all loudspeakers alike.', FRACTION, 0),
  longest: amount('Longest', 'The most that an event lasts.', { unit: 's', min: 0.01, max: 60, usual: [0.1, 8] }, 3),
  attack: amount('Attack', 'The fade-in of each event.', FADE, 0.002),
  release: amount('Release', 'The fade-out of each event.', FADE, 0.05),
} as const satisfies ParameterTable;

export type GroupsSettings = AgentsSettings & SettingsOf<typeof GROUPS_PARAMETERS>;
