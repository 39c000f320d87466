import type { Replacement } from '../../core/protocol/subjects/deliver';
import { ask } from '../controls/dialog';
import { pieceName } from '../document/saving';
import { chooseFiles } from '../files/choose-files';
import { asFileName, fileName } from '../files/file-names';
import { call } from '../studio/connection';
import { currentPlan, nameOf } from './plan';

function described({ folder, files, ofAnotherHall }: Replacement): string {
  const what = files.length === 1 ? fileName(files[0]) : `${fileName(files[0])} and ${files.length - 1} more`;
  return `${folder} already has ${what}${ofAnotherHall ? ', made for other loudspeakers' : ''}.`;
}

async function mayReplace(replacements: Replacement[]): Promise<boolean> {
  if (replacements.length === 0) return true;
  return (await ask('Replace the earlier render?', replacements.map(described).join(' '), ['Replace'])) !== undefined;
}

/** Asks where it is to go, and begins. */
export async function startRender(): Promise<void> {
  const { venues, range } = currentPlan();
  const orders = venues.map(({ sheet, namedFor, ...order }) => order);
  if (venues[0].sheet || venues.length > 1) {
    const [folder] = await chooseFiles({ mode: 'folder', title: 'Choose the folder to deliver to' });
    if (folder === undefined) return;
    const job = { folder, name: pieceName(), venues: orders };
    if (await mayReplace(await call('render.deliverReplaces', job))) await call('render.deliver', { ...job, ...range });
    return;
  }
  const name = `${pieceName()} ${asFileName(nameOf(venues[0]))}.wav`;
  const [path] = await chooseFiles({ mode: 'save', title: 'Render to a file', extensions: ['wav'], name });
  if (path === undefined) return;
  const job = { path, venue: orders[0] };
  // The chooser has asked about the file that was named, but knows nothing of mono files.
  if (job.venue.split && !(await mayReplace(await call('render.fileReplaces', job)))) return;
  await call('render.file', { ...job, ...range });
}
