import { stat } from 'node:fs/promises';
import { InputError, located, within } from '../../../core/base/input-error';
import { labelAt, parameterAt } from '../../../core/base/parameters/addresses';
import { settingAt, withSetting, type ParameterTable, type SettingsOf } from '../../../core/base/parameters/parameters';
import { parameterSchema } from '../../../core/base/parameters/schema';
import { checkedForm } from '../../../core/base/stored-document';
import { originals } from '../../../core/events/derived-sound';
import type { SoundId } from '../../../core/events/sound-event';
import { findGenerator } from '../../../core/generators/registry';
import { ClipRunner } from '../../../core/piece/clip-runner';
import { clipLabel, type GeneratorClip } from '../../../core/piece/piece';
import { corpusId } from '../../../core/piece/piece-corpora';
import type { CheckedFor } from '../../../core/protocol/command';
import type { SKETCH_COMMANDS } from '../../../core/protocol/subjects/sketch';
import { portableCorpus } from '../../material/corpus/kept-harvests';
import { openHarvest } from '../../material/corpus/open-corpus';
import { resolveSound } from '../../material/sound-paths';
import type { Harvesting } from '../corpus/harvesting';
import { relinkCorpus } from '../relink-corpus';
import { findClip } from '../work';
import type { Workbench } from '../workbench';

type Change = CheckedFor<(typeof SKETCH_COMMANDS)['clip.set']>;

export function generatorClip(bench: Workbench, id: string): GeneratorClip {
  const clip = findClip(bench.work, id);
  if (clip.kind === 'generator') return clip;
  throw new InputError(`The ${clipLabel(clip)} has no generator, so it has no settings or seed.`);
}

/** Starting a generator checks its settings against its sounds too, which can be done only if they are open. */
function tryOut(bench: Workbench, clip: GeneratorClip): void {
  findGenerator(clip.generator).check(clip.settings as SettingsOf<ParameterTable>);
  if (bench.playable(clip)) new ClipRunner(clip, { sounds: bench.sounds.shelf }).close();
}

/** False if the user cancelled. Whatever else is wrong with the name is told when the corpus is opened. */
async function harvestIfFolder(harvesting: Harvesting, name: string): Promise<boolean> {
  const stats = await stat(originals(name)[0]).catch(() => undefined);
  return !stats?.isDirectory() || harvesting.run(originals(name)[0], (watch) => openHarvest(name, watch));
}

/** Carries out `clip.set`. Controllers, which cannot name a corpus, need no `harvesting`. */
export function settingChanger(bench: Workbench, harvesting?: Harvesting): (change: Change) => Promise<void> {
  /** A drag is refused in the same words throughout, so that a window shows one message. */
  let refused: { gesture?: string; error: unknown } | undefined;

  return async ({ id, address, value: given, gesture }) => {
    const { parameters } = findGenerator(generatorClip(bench, id).generator);
    const parameter = parameterAt(parameters, address);
    const label = labelAt(parameters, address);
    let value = within(label, () => checkedForm(parameterSchema(parameter), given));
    if (parameter.kind === 'sound') {
      value = resolveSound(value as SoundId, process.cwd());
      await bench.sounds.open(value);
    }
    if (parameter.kind === 'corpus') {
      value = portableCorpus(resolveSound(value as string, process.cwd()));
      if (harvesting && !(await harvestIfFolder(harvesting, value))) return;
      const before = settingAt(generatorClip(bench, id).settings, address) as string;
      if (bench.sounds.problems.has(corpusId(before))) return relinkCorpus(bench, before, value);
      await bench.sounds.open(corpusId(value));
    }
    // Other edits may have come while the sound was opened.
    const clip = generatorClip(bench, id);
    if (JSON.stringify(settingAt(clip.settings, address)) === JSON.stringify(value)) return;
    const changed = { ...clip, settings: withSetting(clip.settings, address, value) };
    try {
      tryOut(bench, changed);
    } catch (error) {
      if (gesture === undefined || refused?.gesture !== gesture) {
        refused = { gesture, error: located(`${label} was not changed`, error) };
      }
      throw refused.error;
    }
    bench.editClip(`change ${label.toLowerCase()}`, changed, gesture);
  };
}
