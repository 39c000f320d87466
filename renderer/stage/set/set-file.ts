/** Opening, saving and collecting the set, with the questions that go with them. */
import { SET_EXTENSION } from '../../../core/set/set';
import { ask } from '../../controls/dialog';
import { chooseFiles } from '../../files/choose-files';
import { asFileName, fileName, hasExtension } from '../../files/file-names';
import { call, useStudio } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { goTo } from '../../studio/place';
import { useSetView } from './set-view';

const extensions = [SET_EXTENSION.slice(1)];

export function setName({ path, content } = useStudio.getState().set): string {
  return content.title || (path === null ? 'Untitled set' : fileName(path).replace(/\.\w+$/, ''));
}

/** These resolve to false if the user cancels. */
export async function saveSetAs(): Promise<boolean> {
  const name = asFileName(setName()) + SET_EXTENSION;
  const [path] = await chooseFiles({ mode: 'save', title: 'Save the set', extensions, name });
  if (path !== undefined) await call('set.save', { path });
  return path !== undefined;
}

export async function saveSet(): Promise<boolean> {
  if (useStudio.getState().set.path === null) return saveSetAs();
  await call('set.save', {});
  return true;
}

export async function mayLeaveSet(): Promise<boolean> {
  if (!useStudio.getState().set.unsaved) return true;
  const answer = await ask('Save the set?', `${setName()} has changes that are not saved.`, ['Don’t save', 'Save']);
  return answer === 'Save' ? saveSet() : answer !== undefined;
}

function showSet(): void {
  useSetView.setState({ chosen: true, selected: 1 });
  goTo('Stage');
}

/** Without a path, it asks for one. */
export async function openSet(given?: string): Promise<void> {
  if (!(await mayLeaveSet())) return;
  const [path] = given
    ? [given]
    : await chooseFiles({ mode: 'open', title: 'Open a set', extensions: [...extensions, 'json'] });
  if (path === undefined) return;
  await call('set.open', { path, discard: true });
  showSet();
}

export async function newSet(): Promise<void> {
  if (!(await mayLeaveSet())) return;
  await call('set.new', { discard: true });
  showSet();
}

export function choosePieces(mode: 'open' | 'open-many'): Promise<string[]> {
  return chooseFiles({ mode, title: 'Choose a piece for the set', extensions: ['spindrift', 'csv'] });
}

export async function addPieces(): Promise<void> {
  const cues = (await choosePieces('open-many')).map((piece) => ({ piece }));
  if (cues.length > 0) await call('set.add', { cues });
}

export async function collectSet(): Promise<void> {
  const [folder] = await chooseFiles({
    mode: 'save',
    title: 'Name a new folder for the set',
    name: asFileName(setName()),
  });
  if (folder === undefined) return;
  notify('info', 'The set is being collected.');
  const { path, warnings } = await call('set.collect', { folder });
  for (const warning of warnings) notify('warning', warning);
  notify('info', `The set is collected as ${path}.`);
}

export async function takeDroppedSet([path]: string[]): Promise<boolean> {
  if (path === undefined || !hasExtension(path, extensions)) return false;
  await openSet(path);
  return true;
}
