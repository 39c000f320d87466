/** Holds the piece and its spectrogram so far, and works on only while it is asked for more. */
import type { Seconds } from '../../../core/base/units';
import { SPECTROGRAM, type SpectrogramPart } from '../../../core/protocol/subjects/spectrogram';
import { Sequencer, type PieceUpdate } from '../../engine/playback/sequencer';
import { serve } from '../../io/threads/serve';
import { SoundShelf } from '../../material/sounds/sound-shelf';
import { ANALYSIS_RATE, MixAnalysis } from './mix-analysis';

/** An edit waits no longer than this for the thread. */
const TURN_MS = 150;

const sequencer = new Sequencer(ANALYSIS_RATE);
const shelf = new SoundShelf();
let analysis: MixAnalysis | undefined;

interface Reading {
  /** The piece, if it has changed. */
  update?: PieceUpdate;
  length: Seconds;
  first: number;
}

function read({ update, length, first }: Reading): Omit<SpectrogramPart, 'revision'> {
  if (update) sequencer.change(update);
  if (update || !analysis) analysis = new MixAnalysis(sequencer, shelf, length);
  const due = performance.now() + TURN_MS;
  while (analysis.progress < 1 && performance.now() < due) analysis.addColumn();
  const { step, progress, problem, columns } = analysis;
  const levels = Buffer.from(analysis.levels.subarray(SPECTROGRAM.bands * first, SPECTROGRAM.bands * columns));
  return { step, first, levels: levels.toString('base64'), progress, problem };
}

export const analysing = serve({ read });
