import { complaintOf } from '../../../../core/base/input-error';
import { samplePeak } from '../../../../core/base/signal/peak';
import type { Gain, Seconds } from '../../../../core/base/units';
import type { SoundCredit } from '../../../../core/events/credit';
import type { PieceOutline } from '../../../../core/performance/gesture-piece';
import type { TakePassage } from '../../../../core/performance/take';
import type { TakeHeading } from '../../../../core/performance/take-piece';
import type { FromRecorder, ToRecorder } from '../messages';
import { LiveEar, RecordingEar } from './ears';
import { InputRecording, type InputTarget } from './input-recording';
import { TakeWriter, type TakeSummary } from './take-writer';

/** The most that a power cut loses, beside the time that the disk takes. */
const SECURING: Seconds = 1;
/** An input that has fallen this far behind the performance has had a gap, which is filled with silence. */
const LONGEST_LAG: Seconds = 1;

const TAKE_ENDS = 'The take ends here, but the performance goes on.';
const INPUT_WAITS = 'The input is still heard, but its new sounds cannot be played until the disk takes them.';

/** Those of a clip whose settings have changed. */
export interface NewCredits {
  clip: string;
  credits: readonly SoundCredit[];
}

export interface RecorderSetup {
  take?: { path: string; heading: TakeHeading; outline?: PieceOutline };
  input?: InputTarget;
}

export type RecorderReport =
  | { kind: 'ready' }
  | { kind: 'refused'; message: string }
  /** The input's peak since the last. */
  | { kind: 'level'; peak: Gain }
  | { kind: 'fault'; message: string }
  | { kind: 'over'; take?: TakeSummary };

/** The slow work of a performance: recording the input, listening to it, and writing the take. */
export class Recorder {
  private readonly take: TakeWriter | undefined;
  private readonly recording: InputRecording | undefined;
  private readonly ears = new Map<number, LiveEar | RecordingEar>();
  /** A part that has failed is left alone from then on. */
  private readonly failed = new Set<object>();
  /** There is none until the performance has begun. */
  private time: Seconds | undefined;
  private secured: Seconds = 0;
  private peak: Gain = 0;
  private diskHasFailed = false;

  constructor(
    { take, input }: RecorderSetup,
    private readonly toStage: (message: FromRecorder) => void,
    private readonly report: (report: RecorderReport) => void,
  ) {
    this.recording = input && new InputRecording(input);
    this.take = take && new TakeWriter(take.path, take.heading, take.outline);
  }

  obey(message: Exclude<ToRecorder, { kind: 'over' }>): void {
    switch (message.kind) {
      case 'listen': {
        const ear = this.recording ? new LiveEar(message, this.recording) : new RecordingEar(message);
        this.ears.set(message.ear, ear);
        return this.follow(ear, this.time ?? 0);
      }
      case 'adjust':
        return this.ears.get(message.ear)?.ear.adjust(message.settings);
      case 'unlisten':
        return void this.ears.delete(message.ear);
      case 'passage':
        return this.pass(message.passage);
    }
  }

  credit({ clip, credits }: NewCredits): void {
    this.guarded(this.take, TAKE_ENDS, () => this.take?.credit(clip, credits));
  }

  hear(samples: Float32Array): void {
    const { recording, time } = this;
    this.peak = Math.max(this.peak, samplePeak(samples));
    if (!recording || time === undefined) return;
    const { sampleRate } = recording.target;
    const lag = Math.round(time * sampleRate) - recording.frames - samples.length;
    if (lag > LONGEST_LAG * sampleRate) {
      for (let left = lag; left > 0; left -= sampleRate)
        this.record(recording, new Float32Array(Math.min(left, sampleRate)));
    }
    this.record(recording, samples);
  }

  finish(): TakeSummary | undefined {
    const { recording, take } = this;
    let summary: TakeSummary | undefined;
    this.failed.clear();
    this.guarded(recording, 'The recording of the input could not be closed.', () => recording?.finish());
    this.guarded(take, 'The take stays a journal, which opens all the same.', () => (summary = take?.finish()));
    return summary;
  }

  private record(recording: InputRecording, samples: Float32Array): void {
    this.store(() => recording.add(samples));
    for (const ear of this.ears.values()) {
      if (ear instanceof LiveEar)
        this.guarded(ear, 'The input is no longer heard.', () => this.tell(ear.push(samples)));
    }
  }

  /** A disk that is full may have room again, so the input's file is never given up. */
  private store(write: () => void): void {
    try {
      write();
    } catch (error) {
      if (!this.diskHasFailed) this.report({ kind: 'fault', message: `${INPUT_WAITS} ${complaintOf(error)}` });
      this.diskHasFailed = true;
    }
  }

  private pass(passage: TakePassage): void {
    const { take, recording } = this;
    const time = (this.time = passage.time);
    const securing = time >= this.secured + SECURING;
    if (securing) this.secured = time;
    for (const ear of this.ears.values()) this.follow(ear, time);
    if (securing) this.store(() => recording?.secure());
    this.guarded(take, TAKE_ENDS, () => {
      take?.add(passage);
      if (securing) take?.secure();
    });
    if (recording || this.ears.size > 0) this.report({ kind: 'level', peak: this.peak });
    this.peak = 0;
  }

  private follow(ear: LiveEar | RecordingEar, time: Seconds): void {
    if (ear instanceof LiveEar) return;
    this.guarded(ear, 'The rehearsal recording is no longer heard.', () => {
      this.tell(ear.advance(time));
      this.peak = Math.max(this.peak, ear.peakAt(time));
    });
  }

  private tell(message: FromRecorder): void {
    if (message.heard.length > 0) this.toStage(message);
  }

  private guarded(part: object | undefined, outcome: string, work: () => void): void {
    if (!part || this.failed.has(part)) return;
    try {
      work();
    } catch (error) {
      this.failed.add(part);
      this.report({ kind: 'fault', message: `${outcome} ${complaintOf(error)}` });
    }
  }
}
