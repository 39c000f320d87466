import { BrowserWindow } from 'electron';
import { shippedPath } from '../../io/files/package-root';

/** A window that shows our page and can show nothing else. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1100,
    minHeight: 680,
    title: 'Spindrift',
    backgroundColor: '#0e1217',
    webPreferences: {
      preload: shippedPath('dist', 'preload.js'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => event.preventDefault());
  page.session.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  page.session.setPermissionCheckHandler(() => false);
  // The work and the sound are in this process, so the page can simply start again.
  page.on(
    'render-process-gone',
    (_, { reason }) => reason !== 'clean-exit' && reason !== 'launch-failed' && page.reload(),
  );
  void window.loadFile(shippedPath('dist', 'window', 'index.html'));
  return window;
}
