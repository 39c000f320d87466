import { create } from 'zustand';
import type { Given } from '../../core/protocol/protocol';
import { chooseFiles } from '../files/choose-files';
import { call, send, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';

/** The word that is typed or pointed at, to be added, favoured or banned. */
export const useWord = create<string>(() => '');
export const chooseWord = (word: string): void => useWord.setState(word, true);

export const choose = (changes: Given<'mashup.choose'>): void => send('mashup.choose', changes);

export function toggleMashup(): Promise<void> {
  return call(useStudio.getState().mashup.status === 'stopped' ? 'mashup.start' : 'mashup.stop');
}

export function steer(how: 'add' | 'favour' | 'ban', word: string): void {
  const gene = useStudio.getState().mashup.view?.genome.words.find((each) => each.word === word.trim().toLowerCase());
  send('mashup.steer', { how, word, on: how !== 'favour' || !gene?.favoured });
  if (how !== 'favour') chooseWord('');
}

export function focusWord(): void {
  const field = document.querySelector<HTMLInputElement>('.mashup-word, .mashup-seeds:enabled');
  field?.focus();
  field?.select();
}

export async function addLibrary(): Promise<void> {
  const folders = await chooseFiles({ mode: 'folder', title: 'A folder of your own sounds' });
  await call('mashup.choose', { libraries: [...useStudio.getState().mashup.choice.libraries, ...folders] });
}

export async function saveMashup(): Promise<void> {
  const [path] = await chooseFiles({
    mode: 'save',
    title: 'Save what is playing',
    name: 'Mashup.spindrift',
    extensions: ['spindrift'],
  });
  if (!path) return;
  await call('mashup.save', { path });
  notify('info', `Saved ${path}.`);
}
