/** The menu of a right-click. It holds nothing but actions, so it does what the menus and the keys do, and teaches those. */
import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { create } from 'zustand';
import type { Menus } from '../../core/protocol/shell';
import { useEscape } from '../controls/escape';
import { scopedToPiece } from '../studio/piece-scope';
import { actionNamed, menuItem, runAction } from './actions';
import { Menu, stepThroughMenu } from './menu';

interface Opened {
  menu: Menus[number];
  x: number;
  y: number;
  /** What had the focus, and gets it back. */
  opener: Element | null;
}

const useOpened = scopedToPiece(create<Opened | null>(() => null));

function close(): void {
  const opener = useOpened.getState()?.opener;
  useOpened.setState(null, true);
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}

/** Each section lists the ids of actions, and may have `false` for one that does not apply. */
export function showContextMenu(event: MouseEvent, label: string, ids: (string | false)[][]): void {
  event.preventDefault();
  event.stopPropagation();
  const sections = ids
    .map((section) => section.flatMap((id) => (id && actionNamed(id)) || []).map(menuItem))
    .filter(({ length }) => length > 0);
  useOpened.setState(
    { menu: { label, sections }, x: event.clientX, y: event.clientY, opener: document.activeElement },
    true,
  );
}

/** Any key but those of the menu closes it, and then means what it always does. */
function onKeyDown(event: KeyboardEvent): void {
  stepThroughMenu(event);
  const isOwn =
    ['Escape', 'Shift', 'Control', 'Meta', 'Alt'].includes(event.key) ||
    (event.key === 'Enter' && event.target !== event.currentTarget);
  if (!event.defaultPrevented && !isOwn) close();
}

function pick(id: string): void {
  close();
  runAction(id);
}

export function ContextMenu(): ReactElement | null {
  const opened = useOpened();
  const box = useRef<HTMLDivElement>(null);
  useEscape(opened !== null, close);
  useLayoutEffect(() => {
    if (!opened || !box.current) return;
    const { offsetWidth, offsetHeight, style } = box.current;
    style.left = `${Math.max(0, Math.min(opened.x, innerWidth - offsetWidth - 4))}px`;
    style.top = `${Math.max(0, Math.min(opened.y, innerHeight - offsetHeight - 4))}px`;
    box.current.focus();
  }, [opened]);
  useEffect(() => {
    if (!opened) return;
    const listening = new AbortController();
    function closeOutside(event: Event): void {
      if (box.current?.contains(event.target as Node)) return;
      // The click that closes the menu must not also draw a point or move the playhead.
      if (event instanceof PointerEvent && event.button === 0) event.stopPropagation();
      close();
    }
    for (const name of ['pointerdown', 'wheel'])
      window.addEventListener(name, closeOutside, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [opened]);
  return (
    opened && (
      <div
        ref={box}
        className="context-menu"
        tabIndex={-1}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => event.preventDefault()}
      >
        <Menu {...opened.menu} onPick={pick} />
      </div>
    )
  );
}
