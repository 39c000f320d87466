/** What the Corpus page remembers while another page is on show, and what it can do. */
import { create } from 'zustand';
import type { SoundId } from '../../core/events/sound-event';
import { SKETCH } from '../../core/protocol/subjects/clips';
import type { CorpusEntry } from '../../core/sounds/corpus/corpus';
import { HARVEST_DEFAULTS, type HarvestSettings } from '../../core/sounds/corpus/harvest';
import { CORPUS_FORMAT } from '../../core/sounds/corpus/index-json';
import { chooseFiles } from '../files/choose-files';
import { asFileName, fileName } from '../files/file-names';
import { makeSource } from '../library/choosing';
import { call, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { goTo, shapeClip, usePlace } from '../studio/place';
import { DEFAULT_AXES, type MapAxes } from './map/plot';

interface CorpusWork {
  axes: MapAxes;
  /** For the next harvest. */
  settings: HarvestSettings;
  chosen?: { entry: CorpusEntry; sound: SoundId };
}

export const useCorpusWork = create<CorpusWork>(() => ({ axes: DEFAULT_AXES, settings: HARVEST_DEFAULTS }));

// So that an update is made as the open corpus was, unless the settings have been changed since.
useStudio.subscribe(({ corpus }, old) => {
  if (corpus.name === old.corpus?.name) return;
  useCorpusWork.setState({ settings: { maxLength: corpus.maxLength, cut: corpus.cut } });
});

async function harvest(folder: string | undefined): Promise<void> {
  if (!folder) return;
  await call('corpus.harvest', { folder, ...useCorpusWork.getState().settings });
  goTo('Corpus');
}

async function open(name: string | undefined): Promise<void> {
  if (!name) return;
  await call('corpus.open', { name });
  goTo('Corpus');
}

export async function harvestFolder(): Promise<void> {
  await harvest((await chooseFiles({ mode: 'folder', title: 'Harvest a folder of sounds' }))[0]);
}

export async function harvestAgain(): Promise<void> {
  if (useStudio.getState().corpus.folder === null) return;
  await call('corpus.update', useCorpusWork.getState().settings);
  goTo('Corpus');
}

export async function openIndex(): Promise<void> {
  await open((await chooseFiles({ mode: 'open', title: 'Open a corpus index', extensions: ['json'] }))[0]);
}

export async function saveAs(extension: 'json' | 'csv'): Promise<void> {
  const name = `${asFileName(fileName(useStudio.getState().corpus.folder ?? 'Palette'))}.${extension}`;
  const title = extension === 'json' ? 'Save the corpus index' : 'Save the descriptors as a table';
  const [path] = await chooseFiles({ mode: 'save', title, extensions: [extension], name });
  if (!path) return;
  await call(extension === 'json' ? 'corpus.save' : 'corpus.saveTable', { path });
  notify('info', `Saved ${fileName(path)}.`);
}

/** As if the chosen sound had been dropped on the sketch. */
export async function sprayChosen(): Promise<void> {
  const { chosen } = useCorpusWork.getState();
  if (!chosen) throw new Error('Click a sound on the map first.');
  shapeClip(SKETCH);
  await makeSource(chosen.sound);
}

/** A dropped index is opened, and a folder that is dropped on the Corpus page is harvested. */
export async function takeFiles([path]: string[]): Promise<boolean> {
  const isHere = usePlace.getState().page === 'Corpus';
  if (isHere && (await call('files.inspect', { path })).kind === 'folder') await harvest(path);
  else if ((await call('files.format', { path })) === CORPUS_FORMAT) await open(path);
  else return false;
  return true;
}
