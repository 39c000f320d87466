/** Brings two sounds to one sample rate and one number of channels. */
import type { Signal, SoundShape } from '../../base/signal/blocks';
import { framesAt, upsampled } from './upsample';

export type Pair<Item> = readonly [a: Item, b: Item];

export function mapPair<From, To>([a, b]: Pair<From>, change: (item: From) => To): Pair<To> {
  return [change(a), change(b)];
}

/** The higher rate and the more channels, so that nothing of either is lost. Each keeps its length. */
export function matchedShapes(sounds: Pair<SoundShape>): Pair<SoundShape> {
  const [a, b] = sounds;
  const sampleRate = Math.round(Math.max(a.sampleRate, b.sampleRate));
  const channels = Math.max(a.channels, b.channels);
  return mapPair(sounds, (sound) => ({ sampleRate, channels, frames: framesAt(sampleRate, sound) }));
}

/** A sound with too few channels repeats them, so a mono one is in all. */
export function matched(sounds: Pair<Signal>): Pair<Signal> {
  const [{ sampleRate, channels }] = matchedShapes(sounds);
  return mapPair(sounds, (sound) => {
    const { frames, read } = upsampled(sound, sampleRate);
    const own = (channel?: number): number | undefined => channel && ((channel - 1) % sound.channels) + 1;
    return { sampleRate, channels, frames, read: (start, out, channel) => read(start, out, own(channel)) };
  });
}

/** The sound over and over, until it is `frames` long. */
export function looped(sound: Signal, frames: number): Signal {
  if (sound.frames >= frames) return sound;
  function read(start: number, out: Float32Array, channel?: number): void {
    out.fill(0);
    const [begin, end] = [Math.max(0, start), Math.min(frames, start + out.length)];
    const phase = begin % sound.frames;
    const part = out.subarray(begin - start, Math.max(begin, end) - start);
    sound.read(phase, part.subarray(0, sound.frames - phase), channel);
    sound.read(0, part.subarray(sound.frames - phase, sound.frames), channel);
    for (let done = sound.frames; done < part.length; done *= 2) part.copyWithin(done, 0, done);
  }
  return { ...sound, frames, read };
}
