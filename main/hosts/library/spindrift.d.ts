/**
 * What `import … from 'spindrift'` promises. It stands alone and ships as it is written, and the compiler holds the
 * code to it, so that no change inside Spindrift can alter it unseen. Times are in seconds, angles in degrees and
 * distances in metres; gains are linear.
 */

export interface Place {
  /** 0 is in front, and positive is to the right. */
  azimuth: number;
  /** Positive is upwards. */
  elevation: number;
  /** Beyond 1 m, the gain is divided by this. */
  distance: number;
  /** 0 is a point, 1 is all loudspeakers alike. */
  spread: number;
}

/** Where an event has got to, `time` after its onset, and what the way from there does to it. */
export interface PathPoint extends Place {
  time: number;
  gain?: number;
  /** Of a gentle low-pass, in hertz. */
  cutoff?: number;
  bass?: number;
  delay?: number;
  send?: number;
}

/** One sound, played once. docs/event-lists.md explains each field. */
export interface SoundEvent extends Place {
  time: number;
  /** A file's path, or one of the shipped sounds, such as `palette:glass`. */
  sound: string;
  /** One channel of the sound, from 1. Without it, the channels are averaged. */
  channel?: number;
  /** The part of the sound that is used, in the sound's own time. */
  offset: number;
  length?: number;
  /** 1 is the sound's own pitch. */
  rate: number;
  gain: number;
  attack: number;
  release: number;
  contour?: readonly { time: number; gain: number }[];
  filter?: { type: 'lowpass' | 'highpass' | 'bandpass'; frequency: number; q: number };
  path?: readonly PathPoint[];
  distanceLaw?: 'none';
  bus?: string;
  sub?: true;
  directOut?: number;
  ambisonicOrder?: number;
}

/** An event as a script may write it. What is left out has its default. */
export type EventFields = Pick<SoundEvent, 'time' | 'sound'> & Partial<SoundEvent>;

/** A generator and its settings, as a clip in a piece's file has them. */
export interface GeneratorRecipe {
  generator: string;
  settings?: Record<string, unknown>;
}

export interface WarningOptions {
  /** Without it, warnings go to `process.emitWarning`. */
  onWarning?: (message: string) => void;
}

export interface GenerateOptions extends WarningOptions {
  /** Another variation. */
  seed?: number;
  /** A recording to play in place of the input's own sounds. */
  sound?: string;
  /** Where to end. A generator that has no end needs it. */
  seconds?: number;
}

/** The flags of `spindrift edit`, spelled in the same way. */
export interface EditRule {
  /** As in `rate < 0.5 and gain > -20 dB`. Without it, every event is taken. */
  where?: string;
  /** As in `0.3`, or `'0 to 1'` over the group. */
  chance?: number | string;
  /** As in `length *= 0.5, rate += 7 st`. */
  change?: string;
  /** A sound to give the events. */
  replace?: string;
  /** A sound for a copy of each event. `change` then changes the copies. */
  layer?: string;
  delete?: boolean;
}

export interface EditOptions extends WarningOptions {
  /** For chance and scatter. */
  seed?: number;
}

export interface RenderOptions extends WarningOptions {
  /** A built-in name, a map or a venue's file, `binaural` or `ambix`. */
  layout: string;
  /** The WAV file to write. */
  output: string;
  /** The default is `vbap`. */
  method?: 'vbap' | 'hoa';
  /** The ambisonic order, for `hoa`, `ambix` and `binaural`. */
  order?: number;
  /** The default is 48,000. */
  sampleRate?: number;
  /** The default is `24`. */
  bits?: '16' | '24' | '32f';
  /** Writes a numbered mono file for each channel. */
  split?: boolean;
  /** Brings the highest peak to -1 dBFS. */
  normalize?: boolean;
  /** In dB. Give at most one of `normalize`, `gain` and `targetLoudness`. */
  gain?: number;
  /** In LUFS: finds the gain that gives this integrated loudness. */
  targetLoudness?: number;
  /** In dBTP: holds true peaks to this level with a limiter. */
  ceiling?: number;
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

export interface Rendered {
  files: string[];
  duration: number;
  /** Each channel's highest sample, before any clipping. 1 is full scale. */
  peaks: number[];
  /** In dB: what was applied before the limiter. */
  gain: number;
  /** In LUFS, as measured for a `targetLoudness`. */
  loudness?: number;
  /** With a `ceiling`: the most dB that the limiter took, for how long it worked, and where it worked hardest. */
  limiting?: { greatestReduction: number; seconds: number; moments: { time: number; reduction: number }[] };
}

/** A fault in what was given. Its message names the place and the remedy. */
export class InputError extends Error {
  readonly name: 'InputError';
}

/** The events of a preset, a piece's file, an event list or a generator, in order of onset. */
export function generateEvents(input: string | GeneratorRecipe, options?: GenerateOptions): Promise<SoundEvent[]>;

/** Applies a rule, or those of a rules file. The events that were given stay as they are. */
export function editEvents(
  events: Iterable<EventFields>,
  rule: EditRule | string,
  options?: EditOptions,
): Promise<SoundEvent[]>;

/** Writes a piece (`.spindrift`) or an event list (`.csv`), which the studio and the command line open. */
export function saveEvents(events: Iterable<EventFields>, output: string): Promise<void>;

/** If it fails or is aborted, whatever was at the output's path is still there. */
export function renderEvents(events: Iterable<EventFields>, options: RenderOptions): Promise<Rendered>;
