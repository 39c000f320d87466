/** What a render is asked to do, and what it reports. */
import type { Gain, Hertz, Seconds } from '../../../core/base/units';
import type { Mastering } from '../../../core/piece/mastering';
import type { MixedStream } from '../../../core/piece/piece-events';
import type { Limiting } from '../../../core/protocol/subjects/deliver';
import type { SpatialiserRecipe } from '../../../core/space/recipe';
import type { EarlierFiles } from '../../io/files/earlier-files';
import type { PendingFile } from '../../io/files/pending-file';
import type { OutputBits } from '../../io/sound-files/wav-header';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import type { ChannelLevel } from './metering/levels';
import type { Measurement } from './metering/measurement';
import type { MasterGains } from './slices/master-gains';
import type { Survey } from './survey';

/** The composer's choices. */
export interface RenderSettings extends Mastering {
  sampleRate: Hertz;
  bits: OutputBits;
  /** 16 bits are dithered unless this is false. */
  dither?: boolean;
  split?: boolean;
  from?: Seconds;
  to?: Seconds;
}

export interface RenderControl {
  /** Without it, as many as there are cores and work for. */
  threads?: number;
  /** Leaves the calling thread free, as a window's host must be. */
  inBackground?: boolean;
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

export interface RenderJob extends RenderSettings, RenderControl {
  /** Gives the same events each time that it is called. */
  events(): MixedStream;
  survey: Survey;
  shelf: SoundShelf;
  recipe: SpatialiserRecipe;
  /** For a stem, which is compressed as the whole mix is. */
  masterGains?: MasterGains;
  output: string;
  title?: string;
  comment?: string;
  /** Text for a file beside the output. */
  credits?: string;
  /** For the metadata of mono files. */
  channelNames?: string[];
  /** A date for the header. Without one, two renders of the same thing are the same file. */
  made?: Date;
  /** One for each channel. Loudness and true peaks are measured only if these are given, and a target needs them. */
  loudnessWeights?: number[];
  /** Writes files that describe the audio. They are committed with it; if that fails, the caller discards them. */
  companions?(result: RenderResult): PendingFile[];
}

export interface PassResult {
  /** What was applied before the limiter. */
  gain: Gain;
  /** For each channel, after that gain and the limiter, and before any clipping. */
  levels: ChannelLevel[];
  measurement?: Measurement;
  /** If there is a ceiling. */
  limiting?: Limiting;
}

export interface RenderResult extends PassResult {
  files: string[];
  /** The file of credits, if there are any. */
  credits?: string;
  earlier: EarlierFiles;
  duration: Seconds;
  /** What was asked for, and how many times the piece was mixed to get it. */
  mastering: Mastering;
  passes: number;
}
