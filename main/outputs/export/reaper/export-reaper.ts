import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { signedDecibels } from '../../../../core/base/text/wording';
import type { Frames } from '../../../../core/base/units';
import { markersBetween } from '../../../../core/piece/markers';
import { clipLabel, type Clip } from '../../../../core/piece/piece';
import { audibleClips, mixedEvents, type MixedStream } from '../../../../core/piece/piece-events';
import { describeOutput } from '../../../engine/offline/describe-output';
import { highestPeak } from '../../../engine/offline/metering/levels';
import { render } from '../../../engine/offline/render';
import type { MasterGains } from '../../../engine/offline/slices/master-gains';
import type { Survey } from '../../../engine/offline/survey';
import { earlierFiles, pathsInFolder } from '../../../io/files/earlier-files';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { refuseOverwriting } from '../../../io/files/same-file';
import type { OutputBits } from '../../../io/sound-files/wav-header';
import type { LoadedSpatialiser } from '../../../material/layouts/load-spatialiser';
import { withCompression } from '../compression';
import { credited, partOf, plural, type ExportJob, type ExportReport, type Watch } from '../export-job';
import { nothingSounds, visitHeard } from '../heard-events';
import { PortableNames, portableStem } from '../portable-names';
import { fillFolder } from '../staging-folder';
import { projectText, type Item } from './project-text';

export interface ReaperJob extends ExportJob {
  venue: LoadedSpatialiser;
  bits: OutputBits;
}

interface Stem {
  clip: Clip;
  events(): MixedStream;
  survey: Survey;
  start: Frames;
  file: string;
}

/** A track has up to 64 channels before REAPER 7, and 128 since. */
const OLDER_TRACK_CHANNELS = 64;
const TRACK_CHANNELS = 128;

/** The output is the project's file, or a folder to put it in. */
function projectPath(output: string): string {
  if (/\.rpp$/i.test(output)) return output;
  if (output === '' || /\.(csv|json|spindrift|wav)$/i.test(output)) {
    throw new InputError(`${output}: give the output a name that ends in .rpp, or name a folder.`);
  }
  return join(output, `${portableStem(basename(resolve(output)), 'project')}.rpp`);
}

async function planStems(job: ReaperJob, folder: string): Promise<Stem[]> {
  const { piece, shelf, seconds = Infinity, sampleRate } = job;
  const clips = audibleClips(piece).filter(({ start }) => start < seconds);
  const names = new PortableNames();
  const stems: Stem[] = [];
  for (const clip of clips) {
    const events = (): MixedStream => mixedEvents({ ...piece, clips: [clip] }, shelf, { seconds: job.seconds });
    const survey = await visitHeard(events(), job);
    if (survey.end === 0) continue;
    const file = `${folder}/${names.take(`${portableStem(clip.name, clip.id)}.wav`)}`;
    stems.push({ clip, events, survey, start: Math.round(clip.start * sampleRate), file });
  }
  if (stems.length === 0) throw nothingSounds();
  return stems;
}

/** Writes a REAPER project, and beside it a folder with a stem for each clip that is heard. */
export async function exportReaper(job: ReaperJob): Promise<ExportReport> {
  const { piece, shelf, venue, sampleRate, bits, threads, inBackground } = job;
  const { channels, recipe } = venue;
  if (channels > TRACK_CHANNELS) {
    throw new InputError(
      `${venue.name} has ${channels} channels, and a REAPER track at most ${TRACK_CHANNELS}. Export for ambix instead.`,
    );
  }
  const path = projectPath(job.output);
  const stemFolder = `${portableStem(basename(path).slice(0, -'.rpp'.length), 'project')} stems`;
  const stems = await planStems(job, stemFolder);
  const files = stems.map(({ file }) => join(dirname(path), file));
  refuseOverwriting([path, ...files], [...(job.inputs ?? []), ...shelf.paths]);

  const warnings = channels > OLDER_TRACK_CHANNELS ? [`Tracks of ${channels} channels need REAPER 7 or later.`] : [];
  const tracks = piece.tracks.map(({ name }, index) => ({ name: name || `Track ${index + 1}`, items: [] as Item[] }));
  const total = stems.reduce((sum, { survey, start }) => sum + survey.end - start, 0);
  const earlier = earlierFiles(
    [path, ...files],
    pathsInFolder(join(dirname(path), stemFolder)).filter((file) => /\.wav$/i.test(file)),
  );
  let done = 0;
  async function writeStems(staging: string, watch: Watch, masterGains?: MasterGains): Promise<void> {
    for (const { clip, events, survey, start, file } of stems) {
      const name = clip.name || clip.id;
      const { duration, levels } = await render({
        ...{ events, survey, shelf, recipe, sampleRate, bits, threads, inBackground, masterGains },
        ...partOf(watch, done / total, (done += survey.end - start) / total),
        output: join(staging, file),
        from: start / sampleRate,
        title: name,
        comment: describeOutput(venue),
      });
      tracks[clip.track].items.push({ name, file, start, end: start + Math.round(duration * sampleRate) });
      const peak = highestPeak(levels);
      if (peak > 1 && bits !== '32f') {
        warnings.push(`The stem of ${clipLabel(clip)} is clipped (${signedDecibels(peak)} dBFS). Export float stems.`);
      }
    }
  }
  const markers = markersBetween(piece.markers ?? [], 0, job.seconds ?? Infinity);
  await fillFolder(dirname(path), async (staging) => {
    await withCompression(
      job,
      () => recipe,
      (rest, masterGains) => writeStems(staging, rest, masterGains),
    );
    writeFileAtomically(
      join(staging, basename(path)),
      projectText({ title: piece.title, sampleRate, channels, tracks, markers }),
    );
  });

  const silent = piece.clips.length - stems.length;
  const facts = [
    `${plural(stems.length, 'stem')} of ${plural(channels, 'channel')} for ${venue.name}, in "${stemFolder}".`,
    ...(piece.master?.compressor ? ['Each stem is compressed as the whole mix drives the compressor.'] : []),
    ...(silent > 0 ? [`Left out: ${plural(silent, 'clip')}, muted or silent.`] : []),
  ];
  return credited({ path, facts, warnings }, piece, earlier);
}
