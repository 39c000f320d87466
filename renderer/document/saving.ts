import { ask } from '../controls/dialog';
import { chooseFiles } from '../files/choose-files';
import { asFileName, fileName } from '../files/file-names';
import { call, useStudio } from '../studio/connection';

/** What the piece is called, for suggesting the names of files that are made from it. */
export function pieceName(): string {
  const { document, piece } = useStudio.getState();
  return asFileName(document.path ? fileName(document.path).replace(/\.spindrift$/i, '') : piece.title);
}

/** These resolve to false if the user cancels. */
export async function saveAs(): Promise<boolean> {
  const [path] = await chooseFiles({
    mode: 'save',
    title: 'Save the piece',
    extensions: ['spindrift'],
    name: `${pieceName()}.spindrift`,
  });
  if (path !== undefined) await call('piece.save', { path });
  return path !== undefined;
}

export async function save(): Promise<boolean> {
  const { document, fileChange } = useStudio.getState();
  if (document.path === null) return saveAs();
  const answer =
    fileChange === 'changed'
      ? await ask(
          'The file has changed',
          `Another program has saved ${fileName(document.path)} meanwhile. Which version do you want to go on with? The other is kept in a file beside it.`,
          ['Use theirs', 'Save mine'],
        )
      : 'Save mine';
  if (answer !== undefined) await call(answer === 'Save mine' ? 'piece.save' : 'piece.reload');
  return answer !== undefined;
}

export async function mayLeavePiece(): Promise<boolean> {
  if (useStudio.getState().stage.performing === 'piece') {
    const question = 'The piece is being performed. Opening another ends the performance and its take.';
    if (!(await ask('End the performance?', question, ['End it']))) return false;
  }
  if (!useStudio.getState().document.unsaved) return true;
  const answer = await ask('Save the changes?', `${pieceName()} has changes that are not saved.`, [
    'Don’t save',
    'Save',
  ]);
  return answer === 'Save' ? save() : answer !== undefined;
}

export async function openPiece(path: string): Promise<void> {
  if (await mayLeavePiece()) await call('piece.open', { path, discard: true });
}
