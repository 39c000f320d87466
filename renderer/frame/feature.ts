import type { ComponentType } from 'react';
import type { StudioState } from '../../core/protocol/protocol';
import type { PageName } from '../studio/place';

export const MENUS = ['File', 'Edit', 'Play', 'Loudspeakers', 'View'] as const;

/** Something to do, from a menu or a key. */
export interface Action {
  id: string;
  label: string;
  /** As Electron spells them: `Space`, `R`, `Delete`, `CmdOrCtrl+Shift+S`. The first is the one shown. */
  keys?: string[];
  /** The menu, and the section of it. Without one, the action is only in the list of shortcuts. */
  menu?: [menu: (typeof MENUS)[number], section: number];
  /** It applies only on these pages, so pages can give one key different meanings. */
  pages?: PageName[];
  /** Its key works even in a text field or a dialog. */
  urgent?: boolean;
  /** Holding its key repeats it. */
  repeats?: boolean;
  enabled?: boolean;
  /** A rejection is shown to the user. */
  run(): unknown;
}

interface Page {
  name: PageName;
  View: ComponentType;
}

/** What one folder of views adds to the window. */
export interface Feature {
  page?: Page;
  actions?(state: StudioState): Action[];
  /** Offered the paths of files that were dropped on the window. It says whether it has taken them. */
  takeFiles?(paths: string[]): boolean | Promise<boolean>;
  /** Its part of the bar at the top, of the banners below that, of the sidebar, and of the bar at the bottom. */
  Toolbar?: ComponentType;
  Banners?: ComponentType;
  Sidebar?: ComponentType;
  Status?: ComponentType;
}

/** Set once, before the frame is first drawn. */
export let features: readonly Feature[] = [];
export let allPages: readonly Page[] = [];

export function installFeatures(all: readonly Feature[]): void {
  features = all;
  allPages = all.flatMap(({ page }) => page ?? []);
}
