/** The check before a concert: it opens and mixes every cue, and tells of all that it finds rather than the first. */
import { InputError } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import { abridged, clockFace, signedDecibels } from '../../../core/base/text/wording';
import { clamp, type Gain } from '../../../core/base/units';
import { idleWarnings } from '../../../core/control/mapping-words';
import { ENDLESS_LENGTH } from '../../../core/piece/clip-content';
import { listens } from '../../../core/piece/listeners';
import { clipLabel } from '../../../core/piece/piece';
import { audibleClips } from '../../../core/piece/piece-events';
import { describeUnheard } from '../../../core/piece/recording/recording-events';
import { playsPiece, type CueSet } from '../../../core/set/set';
import type { CueFigures, Finding, SetCheck } from '../../../core/set/set-check';
import { fitOf } from '../../../core/space/fit';
import { CEILING } from '../../../native-audio/master/limiter';
import { ThreadPool } from '../../io/threads/thread-pool';
import { inTurns } from '../../io/threads/turns';
import { CueOpener, type OpenCue } from '../../material/pieces/open-set';
import { sharePiece } from '../../material/pieces/shared-piece';
import { partOf, type Watch } from '../export/export-job';
import type { Trial, TrialSetup } from './trial-mix';
import type { trials } from './trial-worker';

/** The engine sheds voices a little above this load, and a concert needs some room. */
const SAFE_LOAD = 0.75;

export interface SetCheckJob extends TrialSetup, Watch {
  set: CueSet;
  /** The master level. */
  level: Gain;
  /** What the caller has found wrong with the device and the ports. */
  equipment: string[];
  hasMidi: boolean;
  hasInput: boolean;
}

const percent = (load: number): string => `${Math.round(100 * load)}%`;

function soundFaults(trial: Trial, peak: Gain): string[] {
  const clips = `It peaks at ${signedDecibels(peak)} dBFS at ${clockFace(trial.peakAt)}, so it would be limited. Lower its level.`;
  const overloads = `It takes ${percent(trial.load)} of the processor at ${clockFace(trial.loadAt)}, so voices may be shed. Thin it out, or play a render of it.`;
  return [
    ...(peak > CEILING ? [clips] : []),
    ...(trial.load > SAFE_LOAD ? [overloads + (trial.givenUp ? ' The rest of it was not checked.' : '')] : []),
  ];
}

function controlNotes({ cue, piece }: OpenCue, { hasMidi, hasInput }: SetCheckJob): string[] {
  const mappings = cue.mappings ?? piece.mappings ?? [];
  const unheard = piece.clips.flatMap((clip) => {
    const channels = clip.kind === 'recording' && describeUnheard(clip);
    return channels ? `${clipLabel(clip)}: ${channels}` : [];
  });
  return [
    ...abridged(idleWarnings(mappings, piece)),
    ...unheard,
    ...(mappings.length > 0 && !hasMidi ? ['It has MIDI mappings, but no MIDI port is chosen.'] : []),
    ...(piece.clips.some(listens) && !hasInput
      ? ['It listens, but no input is chosen, so it will hear a recording.']
      : []),
  ];
}

function setFindings({ set, equipment, hasMidi }: SetCheckJob): Finding[] {
  const { cues, mappings = [] } = set;
  const beyond = [...mappings, ...cues.filter(playsPiece).flatMap((cue) => cue.mappings ?? [])].flatMap(({ to }) =>
    to.kind === 'standby' && to.cue > cues.length ? `A mapping stands by on cue ${to.cue}, which is not there.` : [],
  );
  const faults = [...equipment, ...(cues.length === 0 ? ['The set has no cues.'] : []), ...new Set(beyond)];
  const notes = mappings.length > 0 && !hasMidi ? ['The set has MIDI mappings, but no MIDI port is chosen.'] : [];
  return [
    ...faults.map((text): Finding => ({ kind: 'fault', text })),
    ...notes.map((text): Finding => ({ kind: 'note', text })),
  ];
}

/** For a cue and the last before it that was mixed. */
function joinNotes({ cue }: OpenCue, own: CueFigures, last: CueFigures): string[] {
  const together = own.load + last.load;
  const isShared = cue.follow !== 'end' && (cue.overlap || cue.crossfade);
  return [
    ...(cue.follow === 'end' && last.seconds === null ? ['It follows the end of a cue that never ends.'] : []),
    ...(isShared && together > SAFE_LOAD && Math.max(own.load, last.load) <= SAFE_LOAD
      ? [`While the last cue still sounds, the two may take ${percent(together)} of the processor.`]
      : []),
  ];
}

export async function checkSet(job: SetCheckJob): Promise<SetCheck> {
  const { set, recipe, sampleRate, blockFrames } = job;
  const check: SetCheck = { findings: setFindings(job), cues: [] };
  const pool = new ThreadPool<typeof trials>('trial-worker.js');
  let cue = 0;
  const tell = (kind: Finding['kind'], texts: string[]): void =>
    void check.findings.push(...texts.map((text) => ({ kind, cue, text })));
  const opener = new CueOpener((text) => tell('note', [text]));

  async function checkCue(opened: OpenCue, watch: Watch): Promise<void> {
    const { shelf } = opener;
    const piece = opened.piece;
    const length = opened.end - opened.from;
    // An endless piece is mixed for a while after its last clip has begun, or has been given an end.
    const lastStart = audibleClips(piece).reduce(
      (most, { start, duration = 0 }) => Math.max(most, start + duration),
      opened.from,
    );
    const seconds = clamp(length < Infinity ? opened.end : lastStart + ENDLESS_LENGTH, 0.001, LIMITS.seconds);
    const order = { recipe, sampleRate, blockFrames, from: opened.from, seconds, fit: fitOf(opened.cue.fit ?? {}) };
    const shared = { piece: await inTurns(sharePiece(piece)), files: shelf.files, corpora: shelf.corpora };
    const trial = await pool.call('mix', { ...order, ...shared }, watch);
    const peak = trial.peak * (opened.cue.level ?? 1) * job.level;
    const figures = { cue, seconds: length < Infinity ? length : null, peak, load: trial.load };
    const last = check.cues.at(-1);
    check.cues.push(figures);
    tell('fault', soundFaults(trial, peak));
    tell('note', [...controlNotes(opened, job), ...(last ? joinNotes(opened, figures, last) : [])]);
  }

  try {
    for (const each of set.cues) {
      job.signal?.throwIfAborted();
      const watch = partOf(job, cue / set.cues.length, ++cue / set.cues.length);
      try {
        const opened = await opener.open(each);
        if (opened) await checkCue(opened, watch);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        tell('fault', error.message.split('\n'));
      }
    }
  } finally {
    await pool.close();
  }
  return check;
}
