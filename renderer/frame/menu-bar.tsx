import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import type { Menus } from '../../core/protocol/shell';
import { Button } from '../controls/button';
import { useEscape } from '../controls/escape';
import { useStudio } from '../studio/connection';
import { desktop } from '../studio/desktop';
import { usePlace } from '../studio/place';
import { menusFor, runAction } from './actions';
import { Menu, stepThroughMenu } from './menu';

/** As text, so that it changes only when the menus do. */
function useMenus(): string {
  const page = usePlace((place) => place.page);
  return useStudio((state) => JSON.stringify(menusFor(state, page)));
}

export function NativeMenus(): null {
  const menus = useMenus();
  useEffect(() => desktop?.setMenus(JSON.parse(menus)), [menus]);
  return null;
}

/** A browser has no native menus to give. */
export function MenuBar(): ReactElement {
  const menus: Menus = JSON.parse(useMenus());
  const [open, setOpen] = useState<string>();
  const bar = useRef<HTMLElement>(null);
  const close = useCallback(() => setOpen(undefined), []);
  useEscape(open !== undefined, close);

  useEffect(() => {
    const closeOutside = ({ target }: Event): void =>
      void (bar.current?.contains(target as Node) || setOpen(undefined));
    const listening = new AbortController();
    for (const name of ['pointerdown', 'focusin'])
      window.addEventListener(name, closeOutside, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  function pick(id: string): void {
    setOpen(undefined);
    runAction(id);
  }

  return (
    <nav ref={bar} className="menu-bar" aria-label="Menus" onKeyDown={stepThroughMenu}>
      {menus.map(({ label, sections }) => (
        <div key={label} onPointerEnter={() => open && setOpen(label)}>
          <Button
            look="quiet"
            label={`${label} menu`}
            title=""
            aria-haspopup="menu"
            aria-expanded={open === label}
            onClick={() => setOpen(label)}
          >
            {label}
          </Button>
          {open === label && <Menu {...{ label, sections }} onPick={pick} />}
        </div>
      ))}
    </nav>
  );
}
