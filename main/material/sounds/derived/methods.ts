import { InputError } from '../../../../core/base/input-error';
import { oneOf, quoted } from '../../../../core/base/text/wording';
import { REVERSE, SINES, type Derivation } from '../../../../core/events/derived-sound';
import { AMBISONIC_FEEDS } from '../../../../core/piece/recording/recording-events';
import { SEGMENT } from '../../../../core/sounds/corpus/segment-sound';
import { EVOLVED, lineageFrom } from '../../../../core/sounds/evolved/lineage';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { segmentOf } from '../../corpus/segment-of';
import { ambisonicFeeds } from './ambisonic-feeds';
import { evolvedFile } from './evolved';
import { reversedFile } from './reversed';

/**
 * Makes a derived sound readable from any thread. A cheap method gives a `mix`, which is worked out as it is read. A
 * costly one writes its samples to a scratch file first, as a compressed file's are.
 */
type Method = (
  sources: SoundFile[],
  settings: Derivation['settings'],
  whole: Derivation,
) => SoundFile | Promise<SoundFile>;

const evolve: Method = ([source], _, whole) => evolvedFile(lineageFrom(whole), source);

const METHODS = new Map<string, Method>([
  [AMBISONIC_FEEDS, ambisonicFeeds],
  [SEGMENT, segmentOf],
  [REVERSE, reversedFile],
  [EVOLVED, evolve],
  [SINES, evolve],
  ['alloy', async (sources, settings) => (await import('./two-sounds')).deriveAlloy(sources, settings)],
  ['convolve', async (sources, settings) => (await import('./two-sounds')).deriveConvolution(sources, settings)],
]);

export function findMethod(name: string): Method {
  const method = METHODS.get(name);
  if (method) return method;
  throw new InputError(`there is no way to derive a sound called ${quoted(name)}. Use ${oneOf([...METHODS.keys()])}.`);
}
