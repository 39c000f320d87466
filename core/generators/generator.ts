import type { Described, ParameterTable, ParameterValue, SettingsOf } from '../base/parameters/parameters';
import type { Seconds } from '../base/units';
import type { SoundCredit } from '../events/credit';
import type { EventStream } from '../events/event-stream';
import type { Steer } from '../events/steer';
import type { Hearing, ListeningWish } from '../sounds/listening/hearing';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import type { Wiring } from './kits/locus/wiring';

/** A parameter takes a new value from `time` on. */
export interface ControlChange {
  time: Seconds;
  address: string;
  value: ParameterValue;
}

/** Plain JSON, of a size that does not grow with time. Each generator adds fields of its own. */
export interface Insight {
  /** For a generator that goes through scenes. */
  scene?: { current: string; next: string | null };
}

/** A state machine stepped through time from 0: flat out it composes, just ahead of the clock it performs. */
export interface Generator extends EventStream {
  /**
   * Changes arrive in time order, and none is earlier than an `until` that `next` has already run dry on. Each value is
   * valid for its parameter. One that `check` would refuse throws an InputError, and the generator carries on without it.
   */
  control(change: ControlChange): void;
  /** One of its definition's triggers, under the same rules of time as a control change. */
  trigger?(time: Seconds, name: string): void;
  /** New paths for events that it has given already, since the last call. Only a control or a trigger causes any. */
  takeSteers?(): Steer[];
  /** How things stand at the last `until`, for a view to draw. On stage it is asked for ten times a second. */
  insight?(): Insight;
}

export interface GeneratorContext {
  /** The only source of chance that a generator may use. */
  seed: number;
  sounds: SoundCatalogue;
  /** The live input, on stage. Without it, a generator that listens does so to the recording that its settings name. */
  hearing?: Hearing;
  /** It keeps pace with a clock, and so may go on for ever. */
  performed?: boolean;
  /** Someone is at the controls or the input, on stage or from a MIDI file, so it should not work them by itself. */
  attended?: boolean;
}

export interface GeneratorDefinition<Table extends ParameterTable = ParameterTable> {
  /** As stored in pieces. */
  name: string;
  label: string;
  /** The page of docs/ that explains it, where that is not the one of its name. */
  manual?: string;
  parameters: Table;
  /** Things that a performer can make happen, by name. */
  triggers?: Readonly<Record<string, Described>>;
  /**
   * How far ahead of the clock it is run on stage, which is also how late a control is heard. Without a lead, events
   * whose sound has yet to be read wait for it, by a block or two.
   */
  lead?: Seconds;
  /** How it wants the live input analysed, if it listens. */
  listening?(settings: SettingsOf<Table>): ListeningWish;
  /** Throws an InputError for settings that are each in range but cannot work together. */
  check(settings: SettingsOf<Table>): void;
  /** True if it would play on until told to stop. */
  endless(settings: SettingsOf<Table>): boolean;
  /** For an endless one: where it fades out in a render that was given no end. Without this, one must be. */
  usualLength?(settings: SettingsOf<Table>, sounds: SoundCatalogue): Seconds;
  /** Its dimensions and how they are patched, if it launches events as a spray does. The locus is drawn from this. */
  wiring?(settings: SettingsOf<Table>): Wiring;
  /** If its settings say whom its sounds are owed to. */
  credits?: {
    of(settings: SettingsOf<Table>): SoundCredit[];
    without(settings: SettingsOf<Table>): SettingsOf<Table>;
  };
  start(settings: SettingsOf<Table>, context: GeneratorContext): Generator;
}
