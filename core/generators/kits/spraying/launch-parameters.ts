/** What is declared alike by every generator that launches events as a spray does. */
import { LIMITS } from '../../../base/limits';
import type { ChoiceParameter, NumberParameter, ParameterTable, SettingsOf } from '../../../base/parameters/parameters';
import { dimensionParameters, type DimensionOutline, type DimensionParameters } from '../locus/declarations';
import { PITCHES_PARAMETERS } from '../pitches/parameters';
import { DIMENSION_RANGES, type Coordinates, type DimensionName } from './locus';

export function timeParameter(label: string, help: string, usualMost: number, seconds = 0): NumberParameter {
  return {
    kind: 'number',
    label,
    help,
    unit: 's',
    min: 0,
    max: LIMITS.seconds,
    usual: [0, usualMost],
    default: seconds,
  };
}

export const LAUNCH_PARAMETERS = {
  lengthIn: {
    kind: 'choice',
    label: 'Length in',
    help: 'Whether the curves run over a time or over a number of events.',
    options: ['seconds', 'events'],
    default: 'seconds',
  },
  seconds: {
    kind: 'number',
    label: 'Seconds',
    help: 'How long events go on being launched, when the length is in seconds.',
    unit: 's',
    min: 0.001,
    max: LIMITS.seconds,
    usual: [0.1, 60],
    default: 5,
  },
  events: {
    kind: 'number',
    label: 'Events',
    help: 'How many events there are, when the length is in events.',
    unit: '',
    min: 1,
    max: LIMITS.events,
    usual: [1, 2000],
    integer: true,
    default: 50,
  },
  gain: {
    kind: 'number',
    label: 'Gain',
    help: 'The linear gain of an event within 1 m. Further off, it is divided by the distance.',
    unit: '',
    min: 0,
    max: LIMITS.gain,
    usual: [0, 1],
    decibels: true,
    default: 0.2,
  },
  distanceDelay: {
    kind: 'switch',
    label: 'Delay by distance',
    help: 'Each event arrives late by the time that sound takes to reach the listener, at 340 m/s.',
    default: false,
  },
  pitches: PITCHES_PARAMETERS,
} as const satisfies ParameterTable;

export const FADE_PARAMETERS = {
  attack: timeParameter('Attack', 'The fade-in of each event, as heard.', 1),
  release: timeParameter('Release', 'The fade-out of each event, as heard.', 1),
};

/** A thousand turns. */
const DEGREES_LIMIT = 360_000;

export const LOCUS_LEADERS = Object.keys(DIMENSION_RANGES);

type LocusParameters = { coordinates: ChoiceParameter<Coordinates> } & Record<DimensionName, DimensionParameters>;

/** Each coordinate system has dimensions under their own names and units, so that changing system loses nothing. */
export function locusParameters(leaders: readonly string[]): LocusParameters {
  const dimension = (outline: DimensionOutline): DimensionParameters => dimensionParameters(outline, leaders);
  const metres = (label: string, help: string, position: number, extent = 0): DimensionParameters =>
    dimension({ label, help, unit: 'm', limit: LIMITS.metres, usual: [-10, 10], position, extent });
  const metresAway = (label: string, help: string): DimensionParameters =>
    dimension({ label, help, unit: 'm', limit: LIMITS.metres, min: 0, usual: [0, 20], position: 1 });
  return {
    coordinates: {
      kind: 'choice',
      label: 'Coordinates',
      help: 'Which three dimensions of space are in use.',
      options: ['spherical', 'cylindrical', 'cartesian'],
      default: 'spherical',
    },
    azimuth: dimension({
      label: 'Azimuth',
      help: '0 is in front and 90 to the right. Spherical and cylindrical.',
      unit: '°',
      limit: DEGREES_LIMIT,
      usual: [-180, 180],
      position: 0,
      extent: 45,
    }),
    elevation: dimension({
      label: 'Elevation',
      help: '0 is level with the ears and 90 overhead. Spherical.',
      unit: '°',
      limit: DEGREES_LIMIT,
      usual: [-90, 90],
      position: 0,
    }),
    distance: metresAway('Distance', 'From the listener. Spherical.'),
    radius: metresAway('Radius', 'From the listener, along the floor. Cylindrical.'),
    height: metres('Height', 'Above the ears. Cylindrical.', 0),
    x: metres('X', 'To the right. Cartesian.', 0, 1),
    y: metres('Y', 'To the front. Cartesian.', 1),
    z: metres('Z', 'Upwards. Cartesian.', 0),
    spread: dimension({
      label: 'Spread',
      help: '0 is a point and 1 is all loudspeakers alike.',
      unit: '',
      limit: 1,
      min: 0,
      usual: [0, 1],
      position: 0,
    }),
    rate: dimension({
      label: 'Rate',
      help: 'The resampling ratio: 2 is an octave up and half as long.',
      unit: '×',
      limit: LIMITS.maxRate,
      min: 0,
      usual: [0.125, 4],
      position: 1,
    }),
    delta: dimension({
      label: 'Delta time',
      help: 'The wait from one event to the next.',
      unit: 's',
      limit: LIMITS.seconds,
      min: 0,
      usual: [0.001, 1],
      position: 0.1,
    }),
  };
}

export type LaunchSettings = SettingsOf<typeof LAUNCH_PARAMETERS & LocusParameters>;
