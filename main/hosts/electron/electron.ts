/** The entry point of the desktop app. */
import { join, resolve } from 'node:path';
import { app, dialog, nativeTheme, powerSaveBlocker } from 'electron';
import { userFolder } from '../../io/settings/user-folder';
import { openStudio, type Studio } from '../../studio/studio';
import { describeFailure } from '../../studio/workbench';
import { bridgeTo } from './bridge';
import { mayClose } from './dialogs';
import { createWindow } from './window';

/** Unpackaged, this script is an argument too, and Chromium's own switches can stand anywhere. */
function namedFile(argv: string[]): string | undefined {
  return argv.filter((argument) => !argument.startsWith('-'))[app.isPackaged ? 1 : 2];
}

let input = namedFile(process.argv);
let open = (path: string): void => void (input = path);

async function openOn(path: string | undefined): Promise<Studio> {
  try {
    return await openStudio(path);
  } catch (error) {
    if (path === undefined) throw error;
    dialog.showErrorBox('The piece could not be opened', describeFailure(error));
    return openStudio();
  }
}

async function start(): Promise<void> {
  await app.whenReady();
  nativeTheme.themeSource = 'dark';
  // A machine that dozes off stops the sound. Its display may still sleep.
  powerSaveBlocker.start('prevent-app-suspension');
  const first = input;
  const studio = await openOn(first);
  const window = createWindow();
  const order = bridgeTo(window, studio);
  open = (path) => order({ open: path });
  if (input !== undefined && input !== first) open(input);

  app.on('second-instance', (_, argv, folder) => {
    const named = namedFile(argv);
    if (named !== undefined) open(resolve(folder, named));
    if (window.isMinimized()) window.restore();
    window.focus();
  });

  let closing = false;
  window.on('close', async (event) => {
    event.preventDefault();
    if (closing) return;
    closing = true;
    if (await mayClose(window, studio)) await studio.close().finally(() => app.exit(0));
    else closing = false;
  });
}

app.setName('Spindrift');
app.setPath('userData', join(userFolder(), 'window'));
app.enableSandbox();
app.on('open-file', (event, path) => {
  event.preventDefault();
  open(path);
});
if (!app.requestSingleInstanceLock()) app.exit(0);
else {
  start().catch((error) => {
    dialog.showErrorBox('Spindrift cannot start', describeFailure(error));
    app.exit(1);
  });
}
