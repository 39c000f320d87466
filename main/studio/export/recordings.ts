import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import { addClips } from '../../../core/piece/edits/add-clips';
import type { RecordingClip } from '../../../core/piece/piece';
import { AMBISONIC_CONVENTIONS, channelCounts } from '../../../core/piece/recording/ambisonic-formats';
import { describeUnheard, heardSpeakers } from '../../../core/piece/recording/recording-events';
import type { MadeForFacts, OlderWorkFacts } from '../../../core/protocol/subjects/export';
import { isSubwoofer } from '../../../core/space/feeds/levels';
import type { LayoutReading } from '../../../core/space/formats/reading';
import { channelCount, type Layout } from '../../../core/space/layout';
import type { Warn } from '../../io/sound-files/sound-file';
import { builtInLayouts, loadLayout } from '../../material/layouts/load-layout';
import { loadMadeFor, openOlderWork, recordingClip } from '../../material/pieces/older-work';
import { lengthsOn } from '../timeline/lengths';
import { clipSounds } from '../work';
import type { Workbench } from '../workbench';

interface Choice {
  paths: string[];
  madeFor: string | null;
  reading?: LayoutReading;
}

export async function inspectRecording(paths: string[]): Promise<OlderWorkFacts> {
  const { name, files, channels, duration } = await openOlderWork(paths);
  const fits = [
    ...builtInLayouts().flatMap((layout) => (channelCount(layout) === channels ? layout.name : [])),
    ...AMBISONIC_CONVENTIONS.filter((convention) => channelCounts(convention).includes(channels)),
  ];
  return { name, files: files.map(({ path }) => path), channels, sampleRate: files[0].sampleRate, duration, fits };
}

async function chosenClip(bench: Workbench, { paths, madeFor, reading }: Choice, warn?: Warn): Promise<RecordingClip> {
  const target =
    madeFor === null ? bench.work.layout : reading ? loadLayout(madeFor, reading) : loadMadeFor(madeFor, warn);
  return recordingClip(await openOlderWork(paths, warn), target, warn);
}

function placesOf(layout: Layout): string[] {
  const heard = heardSpeakers(layout);
  return Array.from({ length: channelCount(layout) }, (_, index) => {
    const speaker = heard.find(({ channel }) => channel === index + 1);
    if (!speaker) return 'left out';
    if (isSubwoofer(speaker)) return 'subwoofers';
    const [azimuth, elevation] = [speaker.azimuth, speaker.elevation].map((angle) => Number(angle.toFixed(1)));
    const side =
      azimuth % 180 === 0
        ? azimuth === 0
          ? 'front'
          : 'back'
        : `${Math.abs(azimuth)}° ${azimuth < 0 ? 'left' : 'right'}`;
    return elevation === 0 ? side : `${side}, ${Math.abs(elevation)}° ${elevation < 0 ? 'down' : 'up'}`;
  });
}

export async function checkRecording(bench: Workbench, choice: Choice): Promise<MadeForFacts> {
  const warnings: string[] = [];
  try {
    const clip = await chosenClip(bench, choice, (message) => warnings.push(message));
    const unheard = describeUnheard(clip);
    if (unheard) warnings.push(unheard);
    return { problem: null, warnings, places: 'speakers' in clip.madeFor ? placesOf(clip.madeFor) : [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message, warnings: [], places: [] };
  }
}

export async function addRecording(bench: Workbench, choice: Choice, start: Seconds): Promise<string> {
  const clip = await chosenClip(bench, choice);
  for (const sound of clipSounds(clip)) await bench.sounds.open(sound);
  const { piece, ids } = addClips(bench.work.piece, [clip], { start, lengthOf: lengthsOn(bench) });
  bench.edit('add older work', { piece });
  return ids[0];
}
