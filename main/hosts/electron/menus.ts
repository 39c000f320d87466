import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Menus } from '../../../core/protocol/shell';

const SEPARATOR: Item = { type: 'separator' };
const ON_MAC = process.platform === 'darwin';

/** What the system does, after the window's own items in the menu of the same name. */
const SYSTEM_ITEMS: Partial<Record<string, Item[]>> = {
  File: [{ role: ON_MAC ? 'close' : 'quit' }],
  Edit: [
    { role: 'cut', label: 'Cut text' },
    { role: 'copy', label: 'Copy text' },
    { role: 'paste', label: 'Paste text' },
    { role: 'selectAll', label: 'Select all text' },
  ],
  View: [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'togglefullscreen' }],
};

/**
 * The window takes its keys itself, so the menus only show them. macOS cannot show a key without taking it, which for
 * a plain letter would stop typing, and for these would stop the text items from working.
 */
function accelerator(keys: string | undefined): string | undefined {
  return !ON_MAC || (keys?.startsWith('CmdOrCtrl+') && !/^CmdOrCtrl\+[ACVX]$/.test(keys)) ? keys : undefined;
}

export function menuTemplate(menus: Menus, pick: (id: string) => void): Item[] {
  const own = menus.map(({ label, sections }): Item => {
    const groups: Item[][] = sections.map((items) =>
      items.map(({ id, label: text, keys, enabled }) => ({
        // A lone ampersand would mark the next letter as the item's key.
        label: text.replaceAll('&', '&&'),
        accelerator: accelerator(keys),
        registerAccelerator: false,
        enabled,
        click: () => pick(id),
      })),
    );
    const system = SYSTEM_ITEMS[label];
    return {
      label,
      submenu: [...groups, ...(system ? [system] : [])].flatMap((group) => [SEPARATOR, ...group]).slice(1),
    };
  });
  return ON_MAC ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own;
}
