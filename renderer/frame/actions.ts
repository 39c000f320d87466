/** Gathers every feature's actions into menus and shortcuts. */
import type { StudioState } from '../../core/protocol/protocol';
import type { Menus } from '../../core/protocol/shell';
import { dialogIsOpen } from '../controls/dialog';
import { closeTopmost } from '../controls/escape';
import { useLink, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { goTo, usePlace, type PageName } from '../studio/place';
import { allPages, features, MENUS, type Action } from './feature';
import { focusNeeds, isTyping, pressedKeys } from './keys';
import { showShortcuts } from './shortcuts';

function allActions(state: StudioState): Action[] {
  return [
    ...features.flatMap((feature) => feature.actions?.(state) ?? []),
    ...allPages.map(({ name }, index): Action => ({
      id: `page.${name}`,
      label: name,
      keys: [String(index + 1)],
      menu: ['View', 0],
      run: () => goTo(name),
    })),
    {
      id: 'shortcuts',
      label: 'Keyboard shortcuts',
      keys: ['?'],
      menu: ['View', 9],
      run: () => showShortcuts(allActions(state)),
    },
  ];
}

function appliesOn(page: PageName, { pages }: Action): boolean {
  return pages?.includes(page) ?? true;
}

export function menuItem({ id, label, keys, enabled = true }: Action): Menus[number]['sections'][number][number] {
  return { id, label, keys: keys?.[0], enabled };
}

export function menusFor(state: StudioState, page: PageName): Menus {
  const actions = allActions(state).filter((action) => appliesOn(page, action));
  return MENUS.map((label) => {
    const inMenu = actions.filter(({ menu }) => menu?.[0] === label);
    const numbers = [...new Set(inMenu.map(({ menu }) => menu?.[1] ?? 0))].sort((a, b) => a - b);
    const sections = numbers.map((number) => inMenu.filter(({ menu }) => menu?.[1] === number).map(menuItem));
    return { label, sections };
  }).filter(({ sections }) => sections.length > 0);
}

function find(matches: (action: Action) => boolean): Action | undefined {
  if (useLink.getState() !== 'open') return undefined;
  const { page } = usePlace.getState();
  const found = allActions(useStudio.getState()).filter((action) => appliesOn(page, action) && matches(action));
  // A page's own meaning for a key comes before the general one.
  return found.find(({ pages }) => pages) ?? found[0];
}

export function actionNamed(id: string): Action | undefined {
  return allActions(useStudio.getState()).find((action) => action.id === id);
}

function perform(action: Action): void {
  if (action.enabled !== false) (async () => action.run())().catch(reportFailure);
}

export function runAction(id: string): void {
  const action = find((candidate) => candidate.id === id);
  if (action && (action.urgent || !dialogIsOpen())) perform(action);
}

/** Says whether Escape had something to leave or close. */
function backOut(event: KeyboardEvent): boolean {
  if (dialogIsOpen() || event.repeat) return true;
  if (!isTyping()) return event.defaultPrevented || closeTopmost();
  (document.activeElement as HTMLElement).blur();
  return true;
}

export function onKeyDown(event: KeyboardEvent): void {
  const keys = pressedKeys(event);
  if (keys === 'Escape' && backOut(event)) return;
  const action = find((candidate) => candidate.keys?.includes(keys) ?? false);
  if (!action || (!action.urgent && (event.defaultPrevented || dialogIsOpen() || focusNeeds(keys)))) return;
  event.preventDefault();
  // What has been typed into a field counts before the action does.
  if (!action.urgent && document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  if (!event.repeat || action.repeats) perform(action);
}
