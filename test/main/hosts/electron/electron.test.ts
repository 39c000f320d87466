import { existsSync, mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatches } from '../../../../core/protocol/patches';
import { CHANNELS } from '../../../../core/protocol/shell';
import { folder } from '../../../rigs/command-line';
import { eventually } from '../../../rigs/eventually';
import { createStandIn } from './stand-in';

let running;

function launch(args = [], options = {}) {
  const standIn = createStandIn(options);
  jest.resetModules();
  jest.doMock('electron', () => standIn.electron);
  process.env.SPINDRIFT_HOME = mkdtempSync(join(folder, 'home-'));
  process.argv = ['spindrift', ...args];
  jest.requireActual('../../../../main/hosts/electron/electron');
  jest.requireActual('../../../../main/hosts/electron/preload');
  return standIn;
}

async function start(args = []) {
  const { electron, windows, world } = launch(args);
  await eventually(() => expect(windows).toHaveLength(1));
  const page = { state: undefined, orders: [], answers: [] };
  world.desktop.connect((message) => {
    if (message.kind === 'state') page.state = message.state;
    else if (message.kind === 'patches') page.state = applyPatches(page.state, message.patches);
    else if (message.kind !== 'signal') page.answers.push(message);
  });
  world.desktop.onOrder((order) => page.orders.push(order));
  const close = () => windows[0].emit('close', { preventDefault() {} });
  async function rename(title) {
    world.desktop.send({ id: 1, command: 'piece.describe', parameters: { title } });
    await eventually(() => expect(page.state.piece.title).toBe(title));
  }
  return (running = { ...electron, window: windows[0], desktop: world.desktop, page, close, rename });
}

afterEach(async () => {
  if (!running || running.app.exit.mock.calls.length > 0) return;
  running.dialog.showMessageBox.mockResolvedValue({ response: 1 });
  await eventually(() => (running.close(), expect(running.app.exit).toHaveBeenCalled()));
});

test('the window is sandboxed, opens on the demo and can go nowhere else', async () => {
  const { window, page } = await start();
  const { webPreferences } = window.options;
  expect(webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  expect(readFileSync(webPreferences.preload, 'utf8').match(/require\(.*?\)/g)).toEqual(['require("electron")']);
  expect(readFileSync(window.loadFile.mock.calls[0][0], 'utf8')).toContain("default-src 'none'; script-src 'self';");
  expect(page.state.piece.clips.length).toBeGreaterThan(10);

  const preventDefault = jest.fn();
  window.webContents.emit('will-navigate', { preventDefault });
  expect(preventDefault).toHaveBeenCalled();
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(window.webContents.reload).toHaveBeenCalled();
});

test('messages from another frame are ignored, and malformed ones refused', async () => {
  const { ipcMain, window, desktop, page, rename } = await start();
  const request = { id: 9, command: 'piece.new', parameters: {} };
  ipcMain.emit(CHANNELS.request, { sender: window.webContents, senderFrame: {} }, request);
  ipcMain.emit(CHANNELS.request, { sender: {}, senderFrame: window.webContents.mainFrame }, request);
  desktop.send({ id: 2, command: 'piece.open', parameters: { path: 7 } });
  await rename('Still here');
  expect(page.state.piece.clips.length).toBeGreaterThan(10);
  expect(page.answers.find(({ id }) => id === 2)).toMatchObject({
    kind: 'refusal',
    message: expect.stringContaining('path'),
  });
  expect(page.answers.some(({ id }) => id === 9)).toBe(false);
});

test('native menus and files from the system reach the window, once it listens', async () => {
  const { app, Menu, desktop, page } = await start();
  app.emit('second-instance', {}, ['spindrift', '--some-switch', 'b.spindrift'], folder);
  expect(page.orders).toEqual([]);
  desktop.setMenus([{ label: 'File', sections: [[{ id: 'recent', label: 'R&B.spindrift', enabled: true }]] }]);
  const [item] = Menu.setApplicationMenu.mock.calls[0][0].find(({ label }) => label === 'File').submenu;
  expect(item.label).toBe('R&&B.spindrift');
  item.click();
  expect(page.orders).toEqual([{ open: join(folder, 'b.spindrift') }, { action: 'recent' }]);
});

test('closing asks about unsaved work, and stays open unless it was saved', async () => {
  const { app, dialog, close, rename } = await start();
  await rename('Mine');
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(__filename, 'x.spindrift') });
  close();
  await eventually(() => expect(dialog.showErrorBox).toHaveBeenCalled());
  expect(app.exit).not.toHaveBeenCalled();

  const filePath = join(folder, 'mine.spindrift');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  close();
  await eventually(() => expect(app.exit).toHaveBeenCalledWith(0));
  expect(JSON.parse(readFileSync(filePath, 'utf8')).title).toBe('Mine');
});

test('work that the user chose not to save does not come back', async () => {
  const { app, dialog, close, rename } = await start();
  await rename('Dropped');
  const recovery = join(process.env.SPINDRIFT_HOME, 'recovery');
  await eventually(() => expect(existsSync(recovery)).toBe(true));
  dialog.showMessageBox.mockResolvedValue({ response: 1 });
  close();
  await eventually(() => expect(app.exit).toHaveBeenCalledWith(0));
  expect(readdirSync(recovery)).toEqual([]);
});

test('a piece that cannot be opened is reported, and the app starts all the same', async () => {
  const { dialog, page } = await start([join(folder, 'gone.spindrift')]);
  expect(dialog.showErrorBox.mock.calls[0][1]).toContain('gone.spindrift');
  expect(page.state.piece.clips.length).toBeGreaterThan(10);
});

test('a second instance leaves at once', () => {
  const { electron, windows } = launch([], { firstInstance: false });
  expect(electron.app.exit).toHaveBeenCalledWith(0);
  expect(windows).toEqual([]);
});
