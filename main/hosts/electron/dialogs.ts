import { dirname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { FileChoice } from '../../../core/protocol/shell';
import type { Studio } from '../../studio/studio';
import { describeFailure } from '../../studio/workbench';

export async function chooseFiles(window: BrowserWindow, studio: Studio, choice: FileChoice): Promise<string[]> {
  const { mode, title, extensions = [], name } = choice;
  const filters = extensions.length > 0 ? [{ name: extensions.slice(0, 4).join(', '), extensions }] : [];
  if (mode === 'save') {
    const { path } = studio.state.document;
    const defaultPath = path && name ? join(dirname(path), name) : name;
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      filters,
      defaultPath,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return canceled ? [] : [filePath];
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title,
    filters: [...filters, { name: 'All files', extensions: ['*'] }],
    properties:
      mode === 'folder'
        ? ['openDirectory', 'createDirectory']
        : mode === 'open'
          ? ['openFile']
          : ['openFile', 'multiSelections'],
  });
  return canceled ? [] : filePaths;
}

/** Asked here and not in the window, so that it works when the window has hung. */
export async function mayClose(window: BrowserWindow, studio: Studio): Promise<boolean> {
  if (!studio.state.document.unsaved) return true;
  const buttons = ['Save', 'Don’t save', 'Cancel'];
  const message = 'Save the changes to the piece?';
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message,
    buttons,
    defaultId: 0,
    cancelId: 2,
  });
  try {
    if (buttons[response] === 'Don’t save') await studio.call('piece.new', { discard: true });
    if (buttons[response] === 'Save') {
      const choice: FileChoice = {
        mode: 'save',
        title: 'Save the piece',
        extensions: ['spindrift'],
        name: 'Untitled.spindrift',
      };
      const path = studio.state.document.path ?? (await chooseFiles(window, studio, choice))[0];
      if (path !== undefined) await studio.call('piece.save', { path });
    }
  } catch (error) {
    dialog.showErrorBox('The piece was not saved', describeFailure(error));
  }
  return !studio.state.document.unsaved;
}
