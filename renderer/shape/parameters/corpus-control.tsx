import { originals } from '../../../core/events/derived-sound';
import { FileJson, FolderOpen, Library, Palette, ScatterChart } from 'lucide-react';
import { useContext, useId, useRef, useState, type ReactElement } from 'react';
import { PALETTE_CORPUS } from '../../../core/sounds/corpus/corpus';
import { Button } from '../../controls/button';
import { chooseFiles } from '../../files/choose-files';
import { fileName } from '../../files/file-names';
import { call, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { EditedClip } from './edited-clip';

function shortName(name: string): string {
  return name === PALETTE_CORPUS ? 'Palette' : fileName(originals(name)[0]).replace(PALETTE_CORPUS, '');
}

const askFolder = (): Promise<string[]> => chooseFiles({ mode: 'folder', title: 'Choose a folder of sounds' });
const askIndex = (): Promise<string[]> =>
  chooseFiles({ mode: 'open', title: 'Choose a corpus index', extensions: ['json'] });

export function CorpusControl({
  address,
  label,
  name,
}: {
  address: string;
  label: string;
  name: string;
}): ReactElement {
  const { id } = useContext(EditedClip);
  const popoverId = useId();
  const popover = useRef<HTMLDivElement>(null);
  const harvested = useStudio((state) => state.corpus.name);
  const percent = useStudio((state) => state.harvesting?.percent);
  const [reading, setReading] = useState(false);

  async function take(asking: Promise<string[]> | string[]): Promise<void> {
    const [value] = await asking;
    if (value === undefined) return;
    setReading(true);
    await call('clip.set', { id, address, value }).finally(() => setReading(false));
  }

  const choosing = (ask: () => Promise<string[]> | string[]) => (): void => {
    popover.current?.hidePopover();
    take(ask()).catch(reportFailure);
  };

  return (
    <>
      <Button icon={Library} label={label} title={`${name}\nClick to choose another.`} popoverTarget={popoverId}>
        <span className="clipped">{reading ? `Harvesting ${percent ?? 0}%` : shortName(name)}</span>
      </Button>
      <div id={popoverId} ref={popover} className="settings-popover" popover="auto">
        <p className="dim">
          A folder is analysed the first time, and again only where it changes. A single sound that is dropped on the
          page is cut at its onsets.
        </p>
        <div className="corpus-sources">
          <Button icon={FolderOpen} onClick={choosing(askFolder)}>
            A folder of sounds…
          </Button>
          <Button icon={FileJson} onClick={choosing(askIndex)}>
            An index…
          </Button>
          {harvested !== PALETTE_CORPUS && (
            <Button icon={ScatterChart} title={harvested} onClick={choosing(() => [harvested])}>
              That of the Corpus page
            </Button>
          )}
          <Button icon={Palette} onClick={choosing(() => [PALETTE_CORPUS])}>
            The palette
          </Button>
        </div>
      </div>
    </>
  );
}
