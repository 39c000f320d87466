import type { Frames, Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import type { SoundSamples } from '../sound-catalogue';
import { Ear } from './ear';
import type { Heard, Hearing, ListeningSettings } from './hearing';

const BLOCK: Frames = 1024;
/** The silence after a recording, beyond the hold, in which its last sound is found to have ended. */
const RUN_OUT: Seconds = 0.5;

/** All that has been heard of a recording so far. */
class Listened {
  readonly heard: Heard[] = [];
  private readonly ear: Ear;
  private readonly block = new Float32Array(BLOCK);
  private readonly origin: Seconds;
  private position: Frames;

  constructor(
    private readonly samples: SoundSamples,
    sound: SoundId,
    private readonly settings: ListeningSettings,
    from: Seconds,
  ) {
    this.ear = new Ear(settings, samples.sampleRate, sound);
    this.position = Math.ceil(from * samples.sampleRate);
    this.origin = this.position / samples.sampleRate;
  }

  /** False if the recording is over, or has been heard up to `until`. */
  listenOn(until: Seconds): boolean {
    const { samples, origin, block } = this;
    const reached = this.position / samples.sampleRate;
    if (reached >= Math.min(until, samples.frames / samples.sampleRate + this.settings.hold + RUN_OUT)) return false;
    samples.read(this.position, block);
    this.position += BLOCK;
    for (const heard of this.ear.push(block)) {
      const time = origin + heard.time;
      if (heard.kind !== 'sound') this.heard.push({ ...heard, time });
      else this.heard.push({ ...heard, time, entry: { ...heard.entry, offset: origin + heard.entry.offset } });
    }
    return true;
  }
}

/** Every edit starts a generator afresh, and few change what it hears, so each recording's last hearing is kept. */
const remembered = new WeakMap<SoundSamples, { key: string; listened: Listened }>();

function listenedFromTop(samples: SoundSamples, sound: SoundId, settings: ListeningSettings): Listened {
  const key = JSON.stringify([sound, settings]);
  const known = remembered.get(samples);
  if (known?.key === key) return known.listened;
  const listened = new Listened(samples, sound, settings, 0);
  remembered.set(samples, { key, listened });
  return listened;
}

/** Hears a recording as if it were being played, reading no further than it is asked to. It is deaf before `from`. */
export function recordedHearing(
  samples: SoundSamples,
  sound: SoundId,
  settings: ListeningSettings,
  from: Seconds = 0,
): Hearing {
  let listened: Listened | undefined;
  let told = 0;
  return {
    next(until) {
      listened ??=
        from === 0 ? listenedFromTop(samples, sound, settings) : new Listened(samples, sound, settings, from);
      while (told === listened.heard.length) if (!listened.listenOn(until)) return undefined;
      return listened.heard[told].time < until ? listened.heard[told++] : undefined;
    },
  };
}
