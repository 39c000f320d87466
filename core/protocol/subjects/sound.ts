/** Playing: the transport, auditions, the loudspeaker test, and what guards the hall. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { BUFFER_FRAMES, MASTER_LEVELS, MONITORS } from '../../base/live-choices';
import type { AudioDevice, DeviceName, Monitor } from '../../base/live-choices';
import { choiceOf, fieldsOf, numberIn, pathSchema } from '../../base/stored-document';
import type { Decibels, Frames, Gain, Hertz, Seconds } from '../../base/units';
import type { StripName } from '../../piece/mix/strip-spectrum';
import { MOST_TRACKS } from '../../piece/piece-schema';
import { command, query } from '../command';
import { SELECTED_EVENTS } from './events';

const time = numberIn({ min: 0, max: LIMITS.seconds });
const speakerIndex = numberIn({ min: 0, max: 2 * LIMITS.channels, integer: true });

export const ANALYSIS_MS = 3000;

export const SOUND_COMMANDS = {
  /** Without `from`, at the transport's position. Edits are heard while it plays. */
  'transport.play': command({ from: v.optional(time) }),
  /** Stops the piece and any audition. The position stays where the piece stopped. */
  'transport.stop': command({}),
  'transport.seek': command({ time }),
  'transport.loop': command({ range: v.nullable(v.tuple([time, time])) }),
  /** Plays the whole content of a clip, the sketch or a variation, from its own time 0, in place of the last audition. */
  'audition.clip': command({ id: v.string() }),
  /** Plays these events alone, beginning with the first. */
  'audition.events': command(SELECTED_EVENTS),
  'audition.sound': command({ sound: pathSchema }),
  'audition.preset': command({ name: pathSchema }),
  'audition.stop': command({}),
  /** These take indices into the layout's loudspeakers. */
  'speakers.burst': command({ index: speakerIndex }),
  'speakers.walk': command({ on: v.boolean() }),
  'speakers.solo': command({ indices: v.array(speakerIndex) }),
  'sound.panic': command({}),
  'sound.level': command({ level: numberIn(MASTER_LEVELS) }),
  /** Opens the remembered device, unless that has been tried. Whatever plays does so too. */
  'sound.connect': command({}),
  'sound.outputs': query<AudioDevice[]>()({}),
  /** What is left out stays. A device that has failed is tried again. Whatever goes wrong shows in `audio.problem`. */
  'sound.choose': command({
    device: v.optional(v.union([choiceOf(['default', 'none']), fieldsOf({ hostApi: v.string(), name: v.string() })])),
    sampleRate: v.optional(numberIn({ min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true })),
    buffer: v.optional(numberIn(BUFFER_FRAMES)),
    monitor: v.optional(choiceOf(MONITORS)),
    alwaysMonitor: v.optional(v.boolean()),
  }),
  /** Asks for a strip's spectrum in the `spectra` signal, for `ANALYSIS_MS`. A window asks again while it shows it. */
  'sound.analyse': command({
    strip: v.union([numberIn({ min: 0, max: MOST_TRACKS - 1, integer: true }), v.literal('master')]),
  }),
  'sound.resetDropouts': command({}),
};

export interface AudioChoice {
  device: DeviceName | 'default' | 'none';
  sampleRate: Hertz;
  buffer: Frames;
  monitor: Monitor;
  alwaysMonitor: boolean;
}

export interface AudioState {
  choice: AudioChoice;
  opening: boolean;
  /** The one that is open. Without one, everything plays in silence. */
  device: AudioDevice | null;
  /** How many are metered. */
  channels: number;
  /** What is heard in the layout's place, and why. */
  monitoring: { kind: Monitor | 'mono'; notice: string } | null;
  /** Why nothing can be heard. */
  problem: string | null;
}

export interface SoundState {
  audio: AudioState;
  masterLevel: Decibels;
  dropouts: number;
  /** While it plays, the `clock` signal has the position. */
  transport: { playing: boolean; position: Seconds; loop: [from: Seconds, to: Seconds] | null };
  speakerTest: { walking: boolean; sounding: number | null; solo: number[] };
}

/** How many numbers each event has in `sounding`: azimuth, elevation, distance, spread, and its gain as heard. */
export const SOUNDING_FIELDS = 5;

export interface SoundSignals {
  /** About 30 times a second while anything plays, and once more when all has stopped. */
  clock: { piece: Seconds | null; audition: { clip: string | null; time: Seconds } | null };
  /** With each clock signal: the loudest events that sound now, up to 1,000 of them. */
  sounding: number[];
  /** The peak of each channel since the last signal. */
  meters: Gain[];
  /**
   * With `meters`: the peak of the loudest channel of each track, after its fader, and of the master, and the most that
   * the compressor took away. Silent tracks at the end are left out.
   */
  strips: { tracks: Gain[]; master: Gain; reduction: Decibels };
  /** With `meters`, for the strips that `sound.analyse` has named: the level in each of `SPECTRUM_BANDS`, after the EQ. */
  spectra: { strip: StripName; levels: Decibels[] }[];
  /** A few times a second. Loads are shares of the time that a block lasts, and `limiting` is the limiter's lowest gain. */
  load: { mean: number; peak: number; voices: number; shed: number; limiting: Gain };
}
