/**
 * What a soundscape is made of, after Koutsomichalis and Valle (2014, section 2). Places are in metres in the scene's own
 * frame: x to the east, y to the north and z up from the ground. A listener whose yaw is 0 faces north.
 */
import { LIMITS } from '../../base/limits';
import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import type { NumberRange } from '../../base/text/wording';
import type { Degrees, Gain, Hertz, Seconds } from '../../base/units';
import type { Credit } from '../../events/credit';
import { ROOM_PARAMETERS } from '../../events/room';
import type { SoundId } from '../../events/sound-event';
import type { Vector } from '../../space/coordinates';
import type { Pattern, PatternValue } from '../kits/patterns/pattern';

export interface Box {
  min: Vector;
  max: Vector;
}

/** How many sets of number parameters there are for `handled` sources to follow. */
export const HANDLES = 8;

/** How far from its origin a scene may reach. */
export const SCENE_REACH = 10_000;

export const SCENE_RANGES = {
  coordinate: { min: -SCENE_REACH, max: SCENE_REACH },
  /** An installation's clock runs on for longer than any piece. */
  time: { min: 0, max: 1e9 },
  seconds: { min: 0, max: LIMITS.seconds },
  amplitude: { min: 0, max: 100 },
  density: { min: 0.001, max: 500 },
  speed: { min: 0.001, max: 300 },
  cutoff: { min: 20, max: 20_000 },
  handle: { min: 1, max: HANDLES, integer: true },
} as const satisfies Record<string, NumberRange>;

const { decay, damping, resonance, frequency } = ROOM_PARAMETERS;

/** A zone's room takes its size from the zone's box. */
// prettier-ignore
export const ACOUSTICS_PARAMETERS = {
  reverb: { kind: 'number', label: 'Reverb', unit: '', min: 0, max: 4, decibels: true, default: 0.3, help: 'How much of each sound in the zone reverberates.' },
  decay, damping, resonance, frequency,
} as const satisfies ParameterTable;

export type Acoustics = SettingsOf<typeof ACOUSTICS_PARAMETERS>;

/** What a sound goes through on its way into a zone, or out of it. */
// prettier-ignore
export const WALL_PARAMETERS = {
  gain: { kind: 'number', label: 'Let through', unit: '', min: 0, max: 1, decibels: true, default: 1, help: 'The gain of a sound on its way in or out.' },
  cutoff: { kind: 'number', label: 'Cutoff', unit: 'Hz', ...SCENE_RANGES.cutoff, step: 20, default: 20_000, help: 'The walls take out what is higher.' },
} as const satisfies ParameterTable;

export type Walls = SettingsOf<typeof WALL_PARAMETERS>;

/** Where zones overlap, a place belongs to the smallest. */
export interface Zone {
  id: string;
  name: string;
  box: Box;
  acoustics: Acoustics;
  walls: Walls;
}

/** A segment of a sound. A source's `order` calls it by its name, or by its place in the list, from 1. */
export interface Atom {
  name?: string;
  sound: SoundId;
  offset: Seconds;
  /** In the sound's own time. Without it, all the rest. */
  length?: Seconds;
  rate: number;
  gain: Gain;
  /** From 1. Without it the channels are averaged, unless the source is stereo. */
  channel?: number;
  credit?: Credit;
}

export const FADE_SHAPES = ['linear', 'equal-power'] as const;

// prettier-ignore
export const SOURCE_PARAMETERS = {
  crossfade: { kind: 'number', label: 'Crossfade', unit: 's', ...SCENE_RANGES.seconds, step: 0.01, default: 0, help: 'How long neighbours overlap, up to half of the shorter. Sequences with no wait between them overlap too.' },
  fade: { kind: 'choice', label: 'Shape of the crossfade', options: FADE_SHAPES, default: 'linear', help: 'Equal power suits sounds that are unlike.' },
  amplitude: { kind: 'number', label: 'Amplitude', unit: '', ...SCENE_RANGES.amplitude, decibels: true, default: 1, help: 'Its level, relative to the other sources.' },
  size: { kind: 'number', label: 'Size', unit: 'm', min: 0, max: SCENE_REACH, step: 0.1, default: 0, help: 'Its diameter. Distances count from its surface.' },
  stereo: { kind: 'switch', label: 'Stereo', default: false, help: 'Channels 1 and 2 are two sources, 90° to either side.' },
  from: { kind: 'number', label: 'From', unit: 's', ...SCENE_RANGES.time, step: 0.5, default: 0, help: "In the generator's time. A source that is added later than this begins when it is added." },
  muted: { kind: 'switch', label: 'Muted', default: false, help: 'Silences it.' },
} as const satisfies ParameterTable;

interface Sequenced extends SettingsOf<typeof SOURCE_PARAMETERS> {
  /** Its random streams are named by this, so it sounds the same whatever else is in the scene. */
  id: string;
  name: string;
  atoms: readonly Atom[];
  /** Atoms and silences. Without it, each atom once, in turn. A sequence ends when this or `durations` does. */
  order?: Pattern;
  /** How long each atom has. A longer one is cut, and a shorter one is followed by silence. 0 is the atom's own length. */
  durations: Pattern;
  /** Factors on each atom's rate and gain. They begin again if they end. */
  rates: Pattern;
  gains: Pattern;
  /** The time before the first sequence, and then between each and the next. The source ends when this does. */
  waits: Pattern;
  until?: Seconds;
  credit?: Credit;
}

export interface Waypoint {
  time: Seconds;
  position: Vector;
}

/** At a path's end: stay, jump to its start, or turn back. `restart` begins it again with each sequence. */
export const PATH_ENDS = ['hold', 'loop', 'bounce', 'restart'] as const;
export type PathEnd = (typeof PATH_ENDS)[number];

export type Placement =
  /** All round the listener inside its zone, and through the walls from outside. Without a zone it is everywhere. */
  | { kind: 'atmosphere'; zone?: string }
  | { kind: 'fixed'; position: Vector }
  /** In straight lines between waypoints, whose times count from when the source begins. */
  | { kind: 'moving'; path: readonly Waypoint[]; end: PathEnd }
  /** By a rule: in a straight line to each next place that the patterns give, at the next speed in m/s. */
  | { kind: 'roaming'; x: Pattern; y: Pattern; z: Pattern; speed: Pattern }
  /** By outside control: at `position` plus the parameters `handles/N/x`, `y` and `z`. */
  | { kind: 'handled'; handle: number; position: Vector }
  /** `density` sequences a second, each at a random place in the box. Only the first of its `waits` counts. */
  | { kind: 'cloud'; box: Box; density: Hertz };

export type Source = Sequenced & Placement;
export type SourceKind = Source['kind'];

export const SOURCE_KINDS = ['atmosphere', 'fixed', 'moving', 'roaming', 'handled', 'cloud'] as const;

/** A path for the listener. Where a waypoint has no yaw, the listener faces the way ahead. */
export interface Walk {
  path: readonly (Waypoint & { yaw?: Degrees })[];
  end: Exclude<PathEnd, 'restart'>;
}

export interface Scene {
  zones: readonly Zone[];
  sources: readonly Source[];
  walk?: Walk;
}

/** In an order, as in the paper. So is the number 0. */
export const SILENCE = 's';

/** The atom that a value of an order stands for, or nothing for a silence. Drawn numbers are rounded. */
export function atomFor(atoms: readonly Atom[], value: PatternValue): Atom | undefined {
  return typeof value === 'number' ? atoms[Math.round(value) - 1] : atoms.find(({ name }) => name === value);
}

export function mapSceneSounds(scene: Scene, replace: (sound: SoundId) => SoundId): Scene {
  const sources = scene.sources.map((source) => ({
    ...source,
    atoms: source.atoms.map((atom) => ({ ...atom, sound: replace(atom.sound) })),
  }));
  return { ...scene, sources };
}
