/** Alloys and convolutions as derived sounds. */
import { InputError, within } from '../../../../core/base/input-error';
import { quoted } from '../../../../core/base/text/wording';
import type { Derivation } from '../../../../core/events/derived-sound';
import type { Recipe } from '../../../../core/sounds/alloy/recipe';
import { settingsFromText } from '../../../../core/sounds/alloy/settings';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { madeSound } from './made-sounds';

function derive(recipe: Recipe, sources: SoundFile[]): Promise<SoundFile> {
  if (sources.length === 2) return madeSound(recipe, [sources[0], sources[1]]);
  throw new InputError(
    `derived:${recipe.method} takes 2 sounds, and was given ${sources.length}. Write derived:${recipe.method}|A|B.`,
  );
}

export function deriveAlloy(sources: SoundFile[], texts: Derivation['settings']): Promise<SoundFile> {
  return derive({ method: 'alloy', settings: within('derived:alloy', () => settingsFromText(texts)) }, sources);
}

export function deriveConvolution(sources: SoundFile[], texts: Derivation['settings']): Promise<SoundFile> {
  const [stray] = Object.keys(texts);
  if (stray !== undefined) throw new InputError(`derived:convolve has no settings. Remove ${quoted(stray)}.`);
  return derive({ method: 'convolve' }, sources);
}
