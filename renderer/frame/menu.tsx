import type { KeyboardEvent, ReactElement } from 'react';
import type { Menus } from '../../core/protocol/shell';
import { shownKeys } from './keys';

/** Up and Down go through the items of the menu inside the element that has this handler. */
export function stepThroughMenu(event: KeyboardEvent): void {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=menuitem]:enabled')];
  if (items.length === 0 || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
  event.preventDefault();
  const at = items.indexOf(document.activeElement as HTMLElement);
  items.at(event.key === 'ArrowDown' ? (at + 1) % items.length : Math.max(at, 0) - 1)?.focus();
}

export function Menu({ label, sections, onPick }: Menus[number] & { onPick(id: string): void }): ReactElement {
  return (
    <div className="menu" role="menu" aria-label={label}>
      {sections.map((items) => (
        <div key={items[0].id} role="group">
          {items.map((item) => (
            <button
              key={item.id}
              role="menuitem"
              aria-label={item.label}
              disabled={!item.enabled}
              onClick={() => onPick(item.id)}
            >
              <span className="clipped">{item.label}</span>
              {item.keys && <kbd>{shownKeys(item.keys)}</kbd>}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}
