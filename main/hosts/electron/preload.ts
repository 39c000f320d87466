/** All that the sandboxed window can reach. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type DesktopBridge } from '../../../core/protocol/shell';

const bridge: DesktopBridge<File> = {
  connect(receive) {
    ipcRenderer.on(CHANNELS.message, (_, message) => receive(message));
    ipcRenderer.send(CHANNELS.connect);
  },
  send: (request) => ipcRenderer.send(CHANNELS.request, request),
  chooseFiles: (choice) => ipcRenderer.invoke(CHANNELS.chooseFiles, choice),
  setMenus: (menus) => ipcRenderer.send(CHANNELS.menus, menus),
  onOrder: (obey) => void ipcRenderer.on(CHANNELS.order, (_, order) => obey(order)),
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('desktop', bridge);
