/** The corpora that generator clips name. Among the sounds that a piece needs, each stands as `corpus:NAME`. */
import { listParameters, settingAt, withSetting } from '../base/parameters/parameters';
import type { SoundId } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import type { Corpus } from '../sounds/corpus/corpus';
import type { Clip, Piece } from './piece';

const SCHEME = 'corpus:';

export function corpusId(name: string): SoundId {
  return SCHEME + name;
}

/** Nothing, for a sound. */
export function corpusName(id: SoundId): string | undefined {
  return id.startsWith(SCHEME) ? id.slice(SCHEME.length) : undefined;
}

export function corpusSounds({ entries }: Corpus): SoundId[] {
  return [...new Set(entries.map(({ sound }) => sound))];
}

function corpusSettings(clip: Clip): [address: string, name: string][] {
  if (clip.kind !== 'generator') return [];
  return listParameters(findGenerator(clip.generator).parameters)
    .filter(([, { kind }]) => kind === 'corpus')
    .map(([address]) => [address, settingAt(clip.settings, address) as string]);
}

/** Their names, once each. */
export function corporaOf(clips: readonly Clip[]): string[] {
  return [...new Set(clips.flatMap(corpusSettings).map(([, name]) => name))];
}

/** The first place where a corpus is named, as a path into the piece's JSON. */
export function placeOfCorpus({ clips }: Piece, name: string): string | undefined {
  for (const [index, clip] of clips.entries()) {
    const [address] = corpusSettings(clip).find(([, named]) => named === name) ?? [];
    if (address) return `clips[${index}].settings.${address.replaceAll('/', '.')}`;
  }
  return undefined;
}

/** The same clip, if none of its corpora changes. */
export function mapCorpora<C extends Clip>(clip: C, replace: (name: string) => string): C {
  return corpusSettings(clip).reduce((changed, [address, name]) => {
    const value = replace(name);
    if (value === name || changed.kind !== 'generator') return changed;
    return { ...changed, settings: withSetting(changed.settings, address, value) };
  }, clip);
}
