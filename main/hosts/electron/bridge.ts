/** The main process's end of the preload script, and the one place where a message's sender is checked. */
import { ipcMain, Menu, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { CHANNELS, fileChoiceSchema, menusSchema, type ShellOrder } from '../../../core/protocol/shell';
import type { Connection, Studio } from '../../studio/studio';
import { chooseFiles } from './dialogs';
import { menuTemplate } from './menus';

/** Returns the way to give the window an order. Orders wait until the window listens for them. */
export function bridgeTo(window: BrowserWindow, studio: Studio): (order: ShellOrder) => void {
  const page = window.webContents;
  let connection: Connection | undefined;
  let waiting: ShellOrder[] | undefined = [];

  const isOurs = (event: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    event.sender === page && event.senderFrame === page.mainFrame;
  const post = (channel: string, message: unknown): void => void (page.isDestroyed() || page.send(channel, message));
  const order = (given: ShellOrder): void => void (waiting ? waiting.push(given) : post(CHANNELS.order, given));
  function listen(channel: string, listener: (message: unknown) => void): void {
    ipcMain.on(channel, (event, message) => isOurs(event) && listener(message));
  }

  listen(CHANNELS.connect, () => {
    // The page has been loaded again.
    connection?.close();
    waiting ??= [];
    connection = studio.connect((message) => post(CHANNELS.message, message));
  });
  listen(CHANNELS.request, (request) => void connection?.receive(request));
  listen(CHANNELS.menus, (menus) => {
    if (!v.is(menusSchema, menus)) return;
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, (action) => order({ action }))));
    const due = waiting ?? [];
    waiting = undefined;
    due.forEach(order);
  });
  ipcMain.handle(CHANNELS.chooseFiles, (event, choice) =>
    isOurs(event) ? chooseFiles(window, studio, v.parse(fileChoiceSchema, choice)) : [],
  );
  window.on('closed', () => connection?.close());
  return order;
}
