import { ftruncateSync } from 'node:fs';
import { InputError } from '../../../../core/base/input-error';
import { counted } from '../../../../core/base/text/wording';
import { toDecibels, type Gain } from '../../../../core/base/units';
import { mixedEvents, type MixedStream } from '../../../../core/piece/piece-events';
import type { Fit } from '../../../../core/space/fit';
import { layoutRecipe } from '../../../../core/space/recipe';
import type { MasterGains } from '../../../engine/offline/slices/master-gains';
import { checkDiskRoom } from '../../../io/files/disk-room';
import { earlierFiles } from '../../../io/files/earlier-files';
import { fileError } from '../../../io/files/file-error';
import { Flusher } from '../../../io/files/flusher';
import { createPendingFile, type PendingFile } from '../../../io/files/pending-file';
import { refuseOverwriting } from '../../../io/files/same-file';
import { writeFully } from '../../../io/files/write-fully';
import { withCompression } from '../compression';
import { credited, partOf, plural, type ExportJob, type ExportReport } from '../export-job';
import type { TrackGains } from './axml';
import { BED } from './bed';
import { TICKS_PER_SECOND } from './blocks';
import { bw64Layout } from './bw64';
import { describeMerging, planPacking } from './plan';
import { writeTracks } from './track-audio';
import { writeAxml } from './write-axml';

export interface AdmJob extends ExportJob {
  /** The most to use for objects. */
  tracks: number;
  fit?: Fit;
}

/** Integers cannot hold a peak past full scale, so the audio is lowered by this and the metadata raises it again. */
function headroomFor(peak: Gain): Gain {
  return peak > 1 ? 2 ** Math.ceil(Math.log2(peak)) : 1;
}

function describeLowering({ objects, bed }: TrackGains): string[] {
  const lower = (gain: Gain): string => `stored ${toDecibels(gain).toFixed(1)} dB lower`;
  return [
    objects > 1 &&
      `A track would have clipped, so all objects are ${lower(objects)}, and each object's gain restores the level.`,
    bed > 1 && `The bed would have clipped, so it is ${lower(bed)}, with a gain that needs a renderer of BS.2076-2.`,
  ].flatMap((text) => (text ? `${text} A renderer may then clip: consider lowering the piece.` : []));
}

async function writeAdm(
  { descriptor, temporaryPath }: PendingFile,
  job: AdmJob,
  masterGains?: MasterGains,
): Promise<ExportReport> {
  const { piece, shelf, seconds, sampleRate, output } = job;
  const step = (from: number, to: number): AdmJob => ({ ...job, ...partOf(job, from, to) });
  const events = (): MixedStream => mixedEvents(piece, shelf, { seconds });
  const plan = await planPacking(events, job, step(0, 0.1));
  const tracks = plan.tracksUsed;
  const bed = plan.hasRooms ? BED.speakers : [];
  const format = { tracks: tracks + bed.length, bedTracks: bed.length, sampleRate, frames: plan.end };
  const { header, xmlAt } = bw64Layout(format, 0);
  checkDiskRoom(output, temporaryPath, xmlAt);

  const target = { path: output, descriptor, dataOffset: header.length, channels: format.tracks };
  const audio = { events, plan, target, masterGains };
  const peaks = await writeTracks(audio, { objects: 1, bed: 1 }, step(0.1, 0.9));
  const gains = { objects: headroomFor(peaks.objects), bed: headroomFor(peaks.bed) };
  if (gains.objects * gains.bed > 1) await writeTracks(audio, gains, step(0.9, 0.99));

  const ticks = Math.ceil((plan.end * TICKS_PER_SECOND) / sampleRate);
  const programme = { title: piece.title, tracks, bed, gains, ticks, sampleRate };
  const xmlBytes = await writeAxml(descriptor, xmlAt, { events, rule: plan.rule, programme }, job);
  const whole = bw64Layout(format, xmlBytes);
  writeFully(descriptor, whole.header, 0);
  writeFully(descriptor, whole.xmlHeader, xmlAt - whole.xmlHeader.length);
  ftruncateSync(descriptor, whole.fileBytes);

  const facts = [
    `${plural(counted(plan.events), 'event')} on ${plural(tracks, 'object track')}, ${(plan.end / sampleRate).toFixed(2)} s.`,
    ...(plan.hasRooms ? [`The rooms are on a ${BED.name} bed, in ${bed.length} further tracks.`] : []),
    ...(job.fit ? ['The objects are where the fit puts them.'] : []),
    ...(plan.merging.events === 0 ? ['Nothing was merged: every event is in its own place.'] : []),
  ];
  const warnings = [...describeMerging(plan), ...describeLowering(gains)];
  return { path: output, facts, warnings };
}

/** Writes a piece as an ADM file of objects. */
export async function exportAdm(job: AdmJob): Promise<ExportReport> {
  const { output } = job;
  if (/\.(aif[fc]?|caf|csv|flac|json|mp3|ogg|rpp|spindrift|xml)$/i.test(output)) {
    throw new InputError(`${output}: an ADM file is a WAV file. Give the output a name that ends in .wav.`);
  }
  refuseOverwriting([output], [...(job.inputs ?? []), ...job.shelf.paths]);
  const file = createPendingFile(output);
  try {
    const report = await withCompression(
      job,
      () => ({ ...layoutRecipe(BED, 'vbap'), fit: job.fit }),
      (rest, masterGains) => writeAdm(file, rest, masterGains),
    );
    await new Flusher([file]).finish();
    const earlier = earlierFiles([output]);
    file.commit();
    return credited(report, job.piece, earlier);
  } catch (error) {
    throw fileError(output, error);
  } finally {
    file.discard();
  }
}
