import { FolderPlus, PanelLeftClose, PanelLeftOpen, RefreshCw } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../controls/button';
import { Segments } from '../controls/choices';
import { reportFailure } from '../studio/notices';
import { usePlace } from '../studio/place';
import { addFolder, lookAgain, toggleBrowser, useBrowsing } from './browsing';
import { PresetBrowser } from './preset-browser';
import { SoundBrowser } from './sound-browser';
import './library.css';

export function focusSearch(): void {
  flushSync(() => useBrowsing.setState({ shown: true }));
  document.querySelector<HTMLInputElement>('.library input')?.select();
}

function leaveForList(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
  event.preventDefault();
  document.querySelector<HTMLElement>('.library-list')?.focus();
}

export function Sidebar(): ReactElement | null {
  const { shown, tab, search } = useBrowsing();
  // One click in it would be heard in the hall.
  if (usePlace(({ page }) => page === 'Stage')) return null;
  if (!shown) {
    return (
      <aside className="library-rail" aria-label="Browser">
        <Button look="quiet" icon={PanelLeftOpen} label="Show the browser" onClick={toggleBrowser} />
      </aside>
    );
  }
  return (
    <aside className="library panel" aria-label="Browser">
      <header>
        <Segments
          label="Browse"
          value={tab}
          options={['Sounds', 'Presets']}
          onChange={(picked) => useBrowsing.setState({ tab: picked, search: '' })}
        />
        <Button look="quiet" icon={PanelLeftClose} label="Hide the browser" onClick={toggleBrowser} />
      </header>
      <input
        className="field"
        type="search"
        aria-label={`Search the ${tab.toLowerCase()}`}
        placeholder="Search"
        spellCheck={false}
        value={search}
        onChange={({ target }) => useBrowsing.setState({ search: target.value })}
        onKeyDown={leaveForList}
      />
      {tab === 'Sounds' ? <SoundBrowser search={search} /> : <PresetBrowser search={search} />}
      <footer>
        <p>Click to hear. Double-click to {tab === 'Sounds' ? 'use as the source' : 'shape'}, or drag to a track.</p>
        {tab === 'Sounds' && (
          <div className="row">
            <Button className="grow" icon={FolderPlus} onClick={() => addFolder().catch(reportFailure)}>
              Add a folder…
            </Button>
            <Button icon={RefreshCw} label="Look again for changes" onClick={() => lookAgain().catch(reportFailure)} />
          </div>
        )}
      </footer>
    </aside>
  );
}
