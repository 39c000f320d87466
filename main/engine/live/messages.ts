/** What passes between the live engine's handle and its mixing thread. */
import type { MessagePort } from 'node:worker_threads';
import type { DeviceName } from '../../../core/base/live-choices';
import type { Frames, Gain, Seconds } from '../../../core/base/units';
import type { Insight } from '../../../core/generators/generator';
import type { TransportState } from '../../../core/performance/transport';
import type { Mix } from '../../../core/piece/mix/mix';
import type { StripName } from '../../../core/piece/mix/strip-spectrum';
import type { SpatialiserRecipe } from '../../../core/space/recipe';
import type { OutputFormat } from '../../../native-audio/master/master';
import type { StripReading } from '../../../native-audio/mixer/strip-meters';
import type { SharedPiece } from '../../material/pieces/shared-piece';
import type { CueStep, PerformanceCommand, PerformanceScript } from '../performance/messages';
import type { Loop } from '../playback/player';
import type { PlayerName } from '../playback/sequencer';
import type { PanicLine } from './panic-line';
import type { Probe } from './threads/probe';

export interface LiveSetup {
  format: OutputFormat;
  recipe: SpatialiserRecipe;
  /** Without one, the mix runs against the system's clock and is not heard. */
  device?: DeviceName;
  /** Whether each status tells where the voices are, and every track has a strip with a meter. */
  watched?: boolean;
  /** For measuring: no voice is shed, whatever the load. */
  keepsAll?: boolean;
  probe?: Probe;
  panicLine?: PanicLine;
}

export interface MixingThreadData extends LiveSetup {
  kernels: WebAssembly.Module;
  /** Pieces go straight to the sequencer, so that the mixing thread never has to unpack a piece. */
  pieces: MessagePort;
}

/** Each takes effect just after what is being heard, however far ahead the mix has run. */
export type LiveCommand =
  /** `serial` comes back in the player's reports, which tells them from those of what it played before. */
  | { kind: 'play'; player: PlayerName; serial: number; from: Seconds; loop?: Loop }
  /** The player's piece has changed. */
  | { kind: 'refresh'; player: PlayerName }
  /** Only its mix has. */
  | { kind: 'remix'; player: PlayerName; mix: Mix }
  | { kind: 'loop'; player: PlayerName; loop?: Loop }
  | { kind: 'stop'; player: PlayerName }
  /** Stopping its player ends it, and silences everything. */
  | { kind: 'perform'; serial: number; script: PerformanceScript; recorder?: MessagePort }
  | PerformanceCommand
  | { kind: 'venue'; recipe: SpatialiserRecipe }
  /** `gains` are further factors, one for each channel. */
  | { kind: 'level'; level: Gain; silenced: number[]; gains?: Gain[] }
  /** The strips whose sound each status is to bring. */
  | { kind: 'analyse'; strips: StripName[] }
  | { kind: 'burst'; channel: number; gain: Gain }
  | { kind: 'panic' };

export type SharedScript = Omit<PerformanceScript, 'piece'> & { piece: SharedPiece };

/** A command as it passes between the threads. */
export type SentCommand =
  | Exclude<LiveCommand, { kind: 'perform' }>
  | { kind: 'perform'; serial: number; script: SharedScript; recorder?: MessagePort };

/** It comes as its last block goes to the device. All is since the last status, unless it says otherwise. */
export interface LiveStatus {
  /** Only a performance has a `transport`, since its time is not its timeline's. Its playing `clips` come with `insights`. */
  players: { player: PlayerName; serial: number; time: Seconds; transport?: TransportState; clips?: string[] }[];
  peaks: Gain[];
  /** The limiter's lowest gain. */
  limiting: Gain;
  /** Nothing sounds at the moment. */
  silent: boolean;
  /** For each block, the time that it took over the time that it lasts. */
  loads: number[];
  voices: number;
  /** As in the `sounding` signal, if the engine is watched. Without it, the last still stands. */
  sounding?: Float32Array;
  /** If the engine is watched. */
  strips?: StripReading;
  /** By clip, in some of a performance's statuses. */
  insights?: Record<string, Insight>;
  dropouts: number;
  /** Voices that were faded out to relieve the processor. */
  shed: number;
  /** Blocks of voices that were left out, since their sound had not been read in time. */
  misses: number;
  heapBytes: number;
}

export type MixReport =
  | { kind: 'status'; status: LiveStatus }
  | { kind: 'ended'; player: PlayerName; serial: number }
  /** `clock` is the engine's own. */
  | { kind: 'cue'; player: PlayerName; step: CueStep; clock: Seconds }
  /** A fault in a piece or a sound, which the rest plays on through. */
  | { kind: 'fault'; message: string };

export type OutputCommand = { kind: 'reopen'; device: DeviceName; buffer?: Frames } | { kind: 'close' };

export type LiveReport =
  | MixReport
  /** The process that holds the device, or none once it has ended. */
  | { kind: 'process'; id?: number }
  | { kind: 'opened' }
  | { kind: 'refused'; message: string }
  | { kind: 'lost'; message: string }
  | { kind: 'reopened'; refusal?: string }
  | { kind: 'closed' };
