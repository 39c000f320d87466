import { useEffect, type ReactElement, type ReactNode } from 'react';
import { Segments } from '../controls/choices';
import { Dialogs } from '../controls/dialog';
import { carriesFiles, droppedPaths } from '../files/dropped-files';
import { fileName } from '../files/file-names';
import { useLink, useStudio } from '../studio/connection';
import { desktop } from '../studio/desktop';
import { reportFailure } from '../studio/notices';
import { goTo, usePlace } from '../studio/place';
import { onKeyDown, runAction } from './actions';
import { ContextMenu } from './context-menu';
import { allPages, features } from './feature';
import { MenuBar, NativeMenus } from './menu-bar';
import { NoticeList } from './notice-list';
import { SafetyNet } from './safety-net';
import './frame.css';

async function takeFiles(paths: string[]): Promise<void> {
  for (const feature of features) if (await feature.takeFiles?.(paths)) return;
  throw new Error(`${fileName(paths[0])} is not a sound, a piece, an event list or a loudspeaker file.`);
}

/** A view that takes a drop itself prevents its default. */
function onDrop(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer || !carriesFiles(event.dataTransfer)) return;
  event.preventDefault();
  droppedPaths(event.dataTransfer).then(takeFiles).catch(reportFailure);
}

/** So that a variation, say, can be dragged to another page by way of its tab. */
function openPageUnder({ target }: { target: EventTarget }): void {
  const page = allPages.find(({ name }) => name === (target as Element).closest('button')?.textContent);
  if (page) goTo(page.name);
}

function parts(slot: 'Toolbar' | 'Banners' | 'Sidebar' | 'Status'): ReactNode {
  return features.map(
    ({ [slot]: Part }, index) =>
      Part && (
        <SafetyNet key={index}>
          <Part />
        </SafetyNet>
      ),
  );
}

function Studio(): ReactElement {
  const page = usePlace((place) => place.page);
  const pieceId = useStudio((state) => state.pieceId);
  const { View } = allPages.find(({ name }) => name === page) ?? allPages[0];
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', onKeyDown, { signal: listening.signal });
    window.addEventListener('drop', onDrop, { signal: listening.signal });
    window.addEventListener(
      'dragover',
      (event) => event.dataTransfer && carriesFiles(event.dataTransfer) && event.preventDefault(),
      { signal: listening.signal },
    );
    desktop?.onOrder((order) =>
      'action' in order ? runAction(order.action) : takeFiles([order.open]).catch(reportFailure),
    );
    return () => listening.abort();
  }, []);
  return (
    <div className="frame">
      <header className="toolbar">
        <img src="icon.svg" alt="Spindrift" width={26} height={26} />
        {desktop ? <NativeMenus /> : <MenuBar />}
        <div onDragEnter={openPageUnder}>
          <Segments label="Pages" value={page} options={allPages.map(({ name }) => name)} onChange={goTo} />
        </div>
        {parts('Toolbar')}
      </header>
      {parts('Banners')}
      <div className="middle">
        {parts('Sidebar')}
        <main>
          {/* A page's own state, such as a chosen zone or a number half typed, ends with the piece. */}
          <SafetyNet key={`${page} ${pieceId}`}>
            <View />
          </SafetyNet>
        </main>
      </div>
      <footer className="status">{parts('Status')}</footer>
      <SafetyNet>
        <Dialogs />
      </SafetyNet>
      <ContextMenu />
      <NoticeList />
    </div>
  );
}

export function Frame(): ReactElement {
  return useLink((link) => link === 'connecting') ? <p className="empty">Connecting to the studio…</p> : <Studio />;
}
