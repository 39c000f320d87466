import { quoted } from '../base/text/wording';
import { playsPiece, type Cue } from './set';

export function cueName(cue: Cue): string {
  return cue.name || (playsPiece(cue) ? cue.piece.replace(/^.*[/\\]/s, '').replace(/\.\w+$/, '') : cue.snapshot);
}

/** `index` is from 0. */
export function cueLabel(cue: Cue, index: number): string {
  return `cue ${index + 1} (${quoted(cueName(cue))})`;
}
