/** The ears of the generators that are on stage. */
import { samplePeak } from '../../../../core/base/signal/peak';
import type { Frames, Gain, Seconds } from '../../../../core/base/units';
import { Ear } from '../../../../core/sounds/listening/ear';
import type { Heard } from '../../../../core/sounds/listening/hearing';
import { readFrames } from '../../../io/sound-files/read-frames';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import type { FromRecorder, ToRecorder } from '../messages';
import type { InputRecording } from './input-recording';

type Request = Extract<ToRecorder, { kind: 'listen' }>;

/** A recording is listened to this far ahead of the clock, so that all is known in time, as it is offline. */
const AHEAD: Seconds = 0.3;
/** The resampler reads a little past a sound's end, so that much must be on disk before the sound is told of. */
const MARGIN: Seconds = 0.05;
const READ_FRAMES = 4096;

/** Listens to a recording in time, in place of a player. */
export class RecordingEar {
  readonly ear: Ear;
  private readonly file: SoundFile;
  private readonly block = new Float32Array(READ_FRAMES);
  private heardTo: Frames = 0;

  constructor(private readonly request: Request) {
    const [sound, file] = request.recording;
    this.file = file;
    this.ear = new Ear(request.settings, file.sampleRate, sound);
  }

  /** `time` is the performance's. */
  advance(time: Seconds): FromRecorder {
    const heard: Heard[] = [];
    for (const due = this.frameAt(time + AHEAD); this.heardTo < due; this.heardTo += READ_FRAMES) {
      readFrames(this.file, this.heardTo, this.block);
      heard.push(...this.ear.push(this.block));
    }
    return { ear: this.request.ear, heard };
  }

  peakAt(time: Seconds): Gain {
    readFrames(this.file, this.frameAt(time), this.block);
    return samplePeak(this.block);
  }

  private frameAt(time: Seconds): Frames {
    return Math.round((time - this.request.origin) * this.file.sampleRate);
  }
}

/** Listens to the live input from the moment that it is made. What it hears is for at once, whatever the clip's time. */
export class LiveEar {
  readonly ear: Ear;
  private readonly began: Seconds;
  private readonly held: Extract<Heard, { kind: 'sound' }>[] = [];

  constructor(
    private readonly request: Request,
    private readonly recording: InputRecording,
  ) {
    const { sampleRate, sound } = recording.target;
    this.ear = new Ear(request.settings, sampleRate, sound);
    this.began = recording.frames / sampleRate;
  }

  /** The samples are those last added to the recording. */
  push(samples: Float32Array): FromRecorder {
    const { held, recording } = this;
    const heard: Heard[] = [];
    for (const each of this.ear.push(samples)) {
      if (each.kind !== 'sound') heard.push({ ...each, time: 0 });
      else held.push({ ...each, time: 0, entry: { ...each.entry, offset: this.began + each.entry.offset } });
    }
    const written = recording.written / recording.target.sampleRate;
    const ripe = held.findLastIndex(({ entry }) => entry.offset + entry.length + MARGIN <= written) + 1;
    heard.push(...held.splice(0, ripe));
    return { ear: this.request.ear, heard, input: ripe > 0 ? [recording.target.sound, recording.file] : undefined };
  }
}
