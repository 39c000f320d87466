import { quoted } from '../base/text/wording';
import type { Cue } from './set';

export function cueName({ name, piece }: Cue): string {
  return name || piece.replace(/^.*[/\\]/s, '').replace(/\.\w+$/, '');
}

/** `index` is from 0. */
export function cueLabel(cue: Cue, index: number): string {
  return `cue ${index + 1} (${quoted(cueName(cue))})`;
}
