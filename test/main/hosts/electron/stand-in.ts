/** As much of Electron's module as the app uses, for both processes, with the two ends of its IPC joined. */
import { EventEmitter } from 'node:events';

export function createStandIn({ firstInstance = true } = {}) {
  const handlers = new Map();
  const ipcMain = Object.assign(new EventEmitter(), { handle: (channel, handler) => handlers.set(channel, handler) });
  const toRenderer = new EventEmitter();
  const windows = [];
  const world = {};

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: {},
      session: { setPermissionRequestHandler: jest.fn(), setPermissionCheckHandler: jest.fn() },
      setWindowOpenHandler: jest.fn(),
      isDestroyed: () => false,
      reload: jest.fn(),
      send: (channel, message) => toRenderer.emit(channel, {}, structuredClone(message)),
    });
    loadFile = jest.fn();
    isMinimized = () => false;
    focus = jest.fn();
    constructor(readonly options) {
      super();
      windows.push(this);
    }
  }

  const fromPage = () => ({ sender: windows[0].webContents, senderFrame: windows[0].webContents.mainFrame });
  const electron = {
    app: Object.assign(new EventEmitter(), {
      isPackaged: true,
      whenReady: async () => {},
      requestSingleInstanceLock: () => firstInstance,
      ...Object.fromEntries(['setName', 'setPath', 'enableSandbox', 'exit'].map((name) => [name, jest.fn()])),
    }),
    BrowserWindow,
    ipcMain,
    dialog: Object.fromEntries(
      ['showErrorBox', 'showMessageBox', 'showSaveDialog', 'showOpenDialog'].map((name) => [name, jest.fn()]),
    ),
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: jest.fn() },
    nativeTheme: {},
    powerSaveBlocker: { start: jest.fn() },
    contextBridge: { exposeInMainWorld: (name, api) => (world[name] = api) },
    webUtils: {},
    ipcRenderer: {
      on: (channel, listener) => toRenderer.on(channel, listener),
      send: (channel, message) => ipcMain.emit(channel, fromPage(), message),
      invoke: async (channel, message) => handlers.get(channel)(fromPage(), message),
    },
  };
  return { electron, windows, world };
}
