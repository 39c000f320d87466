import { InputError, within } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import type { Seconds } from '../../../core/base/units';
import type { RecordingClip } from '../../../core/piece/piece';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import {
  AMBISONIC_CONVENTIONS,
  formatOf,
  type AmbisonicConvention,
} from '../../../core/piece/recording/ambisonic-formats';
import { channelsNeeded } from '../../../core/piece/recording/recording-schema';
import { channelCount, type Layout } from '../../../core/space/layout';
import { openSoundFile } from '../../io/sound-files/open-sound-file';
import type { SoundFile, Warn } from '../../io/sound-files/sound-file';
import { loadLayout } from '../layouts/load-layout';
import { resolveSound } from '../sound-paths';
import { countChannels } from '../sounds/derived/ambisonic-feeds';
import { channelSet } from './channel-sets';

export interface OlderWork {
  name: string;
  /** In the order of their channels. */
  files: SoundFile[];
  channels: number;
  duration: Seconds;
}

/** Opens a multichannel file or a set of mono files. Of a set that `--split` wrote, one name is enough. */
export async function openOlderWork(names: readonly string[], warn?: Warn): Promise<OlderWork> {
  if (names.length < 1 || names.length > LIMITS.channels) {
    throw new InputError(`Name one multichannel file, or up to ${LIMITS.channels} mono files.`);
  }
  const paths = names.map((name) => resolveSound(name, process.cwd()));
  const set = await channelSet(paths, async (path) => (await openSoundFile(path)).channels === 1);
  const files: SoundFile[] = [];
  for (const path of set.files) files.push(await openSoundFile(path, warn));
  const shortest = files.reduce((a, b) => (b.frames < a.frames ? b : a));
  const channels = countChannels(files);
  if (files.some(({ frames }) => frames > shortest.frames)) {
    warn?.(`the files differ in length, and ${shortest.path} is the shortest. They will all begin together.`);
  }
  const duration = Math.max(...files.map(({ frames, sampleRate }) => frames / sampleRate));
  return { name: set.name, files, channels, duration };
}

/** A convention's name, a built-in layout's, or the path of a map. */
export function loadMadeFor(name: string, warn?: Warn): Layout | AmbisonicConvention {
  if (name.toLowerCase() === 'binaural') {
    throw new InputError('a binaural file cannot be taken apart into directions. Say that it was made for stereo.');
  }
  return AMBISONIC_CONVENTIONS.find((convention) => convention === name.toLowerCase()) ?? loadLayout(name, {}, warn);
}

function checkChannels({ files, channels }: OlderWork, layout: Layout, warn?: Warn): void {
  const has = files.length === 1 ? `${files[0].path}: it has ${channels}` : `the files have ${channels}`;
  const mismatch = `${has} channel${channels === 1 ? '' : 's'}, but ${layout.name} has ${channelCount(layout)}.`;
  if (channels < channelsNeeded(layout)) throw new InputError(`${mismatch} Check what it was made for.`);
  if (channels > channelCount(layout)) warn?.(`${mismatch} The rest are left out.`);
}

/** The clip has no id yet, and stands at the start of the first track. */
export function recordingClip(work: OlderWork, target: Layout | AmbisonicConvention, warn?: Warn): RecordingClip {
  const files = work.files.map(({ path }) => path);
  if (typeof target !== 'string') checkChannels(work, target, warn);
  const madeFor = typeof target === 'string' ? within(files[0], () => formatOf(target, work.channels)) : target;
  return { ...PLACEMENT_DEFAULTS, id: '', name: work.name, kind: 'recording', files, madeFor };
}
