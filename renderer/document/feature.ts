import { chooseFiles } from '../files/choose-files';
import { distinctName, hasExtension } from '../files/file-names';
import type { Action, Feature } from '../frame/feature';
import { isTyping } from '../frame/keys';
import { call } from '../studio/connection';
import { Banners } from './banners';
import { showEarlierSaves } from './earlier-saves';
import { mayLeavePiece, openPiece, save, saveAs } from './saving';
import { Title } from './title';

async function newPiece(): Promise<void> {
  if (await mayLeavePiece()) await call('piece.new', { discard: true });
}

async function chooseAndOpen(): Promise<void> {
  const [path] = await chooseFiles({
    mode: 'open',
    title: 'Open a piece or an event list',
    extensions: ['spindrift', 'csv', 'tsv', 'txt'],
  });
  if (path !== undefined) await openPiece(path);
}

/** A native menu sends these even while text is being typed. */
function travel(way: 'undo' | 'redo'): unknown {
  return isTyping() ? document.execCommand(way) : call(`edit.${way}`);
}

export const DOCUMENT: Feature = {
  Toolbar: Title,
  Banners,
  actions: ({ history: { undo, redo }, recentFiles, earlierSaves }) => [
    { id: 'piece.new', label: 'New piece', keys: ['CmdOrCtrl+N'], menu: ['File', 0], run: newPiece },
    { id: 'piece.open', label: 'Open…', keys: ['CmdOrCtrl+O'], menu: ['File', 0], run: chooseAndOpen },
    { id: 'piece.demo', label: 'Open the demo piece', menu: ['File', 0], run: () => openPiece('demo') },
    { id: 'piece.save', label: 'Save', keys: ['CmdOrCtrl+S'], menu: ['File', 1], run: save },
    { id: 'piece.saveAs', label: 'Save as…', keys: ['CmdOrCtrl+Shift+S'], menu: ['File', 1], run: saveAs },
    {
      id: 'piece.earlier',
      label: 'Earlier saves…',
      menu: ['File', 1],
      enabled: earlierSaves.length > 0,
      run: showEarlierSaves,
    },
    ...recentFiles.map((path): Action => ({
      id: `recent ${path}`,
      label: distinctName(path, recentFiles),
      menu: ['File', 9],
      run: () => openPiece(path),
    })),
    {
      id: 'edit.undo',
      label: `Undo ${undo ?? ''}`.trim(),
      keys: ['CmdOrCtrl+Z'],
      menu: ['Edit', 0],
      enabled: undo !== null,
      repeats: true,
      run: () => travel('undo'),
    },
    {
      id: 'edit.redo',
      label: `Redo ${redo ?? ''}`.trim(),
      keys: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'],
      menu: ['Edit', 0],
      enabled: redo !== null,
      repeats: true,
      run: () => travel('redo'),
    },
  ],
  async takeFiles([path]) {
    const isPiece = hasExtension(path, ['spindrift']) || (await call('files.isEventList', { path }));
    if (isPiece) await openPiece(path);
    return isPiece;
  },
};
