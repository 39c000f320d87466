import { ftruncateSync } from 'node:fs';
import { InputError } from '../../../../core/base/input-error';
import { counted } from '../../../../core/base/text/wording';
import { toDecibels } from '../../../../core/base/units';
import type { EventStream } from '../../../../core/events/event-stream';
import { pieceEvents } from '../../../../core/piece/piece-events';
import type { Fit } from '../../../../core/space/fit';
import { checkDiskRoom } from '../../../io/files/disk-room';
import { earlierFiles } from '../../../io/files/earlier-files';
import { fileError } from '../../../io/files/file-error';
import { Flusher } from '../../../io/files/flusher';
import { createPendingFile, type PendingFile } from '../../../io/files/pending-file';
import { refuseOverwriting } from '../../../io/files/same-file';
import { writeFully } from '../../../io/files/write-fully';
import { credited, partOf, plural, type ExportJob, type ExportReport } from '../export-job';
import { TICKS_PER_SECOND } from './blocks';
import { bw64Layout } from './bw64';
import { describeMerging, planPacking } from './plan';
import { writeTracks } from './track-audio';
import { writeAxml } from './write-axml';

export interface AdmJob extends ExportJob {
  /** The most to use. */
  tracks: number;
  fit?: Fit;
}

async function writeAdm({ descriptor, temporaryPath }: PendingFile, job: AdmJob): Promise<ExportReport> {
  const { piece, shelf, seconds, sampleRate, output } = job;
  const step = (from: number, to: number): AdmJob => ({ ...job, ...partOf(job, from, to) });
  const events = (): EventStream => pieceEvents(piece, shelf, { seconds });
  const plan = await planPacking(events, job, step(0, 0.1));
  const tracks = plan.tracksUsed;
  const format = { tracks, sampleRate, frames: plan.end };
  const { header, xmlAt } = bw64Layout(format, 0);
  checkDiskRoom(output, temporaryPath, xmlAt);

  const target = { path: output, descriptor, dataOffset: header.length, channels: tracks };
  const audio = { events, plan, target };
  const peak = await writeTracks(audio, 1, step(0.1, 0.9));
  // Integers cannot hold a peak past full scale, so the audio is lowered and the metadata raises it again.
  const gain = peak > 1 ? 2 ** Math.ceil(Math.log2(peak)) : 1;
  if (gain > 1) await writeTracks(audio, 1 / gain, step(0.9, 0.99));

  const ticks = Math.ceil((plan.end * TICKS_PER_SECOND) / sampleRate);
  const programme = { title: piece.title, tracks, ticks, sampleRate };
  const xmlBytes = await writeAxml(descriptor, xmlAt, { events, rule: plan.rule, programme, gain }, job);
  const whole = bw64Layout(format, xmlBytes);
  writeFully(descriptor, whole.header, 0);
  writeFully(descriptor, whole.xmlHeader, xmlAt - whole.xmlHeader.length);
  ftruncateSync(descriptor, whole.fileBytes);

  const facts = [
    `${plural(counted(plan.events), 'event')} on ${plural(tracks, 'object track')}, ${(plan.end / sampleRate).toFixed(2)} s.`,
    ...(job.fit ? ['The objects are where the fit puts them.'] : []),
    ...(plan.merging.events === 0 ? ['Nothing was merged: every event is in its own place.'] : []),
  ];
  const lowered =
    `A track would have clipped, so all are stored ${toDecibels(gain).toFixed(1)} dB lower, and each object's gain ` +
    'restores the level. A renderer may then clip: consider lowering the piece.';
  const dry =
    'The reverberation of rooms is left out, since objects cannot carry it. To keep it, render for ambix or export for REAPER.';
  const warnings = [...describeMerging(plan), ...(plan.hasRooms ? [dry] : []), ...(gain > 1 ? [lowered] : [])];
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
    const report = await writeAdm(file, job);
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
