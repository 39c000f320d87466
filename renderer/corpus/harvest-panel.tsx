import { FolderSearch, RefreshCw, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import { MAX_LENGTH_RANGE, type HarvestSettings } from '../../core/sounds/corpus/harvest';
import { Button } from '../controls/button';
import { Segments } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { fileName } from '../files/file-names';
import { runAction } from '../frame/actions';
import { send, useStudio } from '../studio/connection';
import { useCorpusWork } from './corpus-work';

const LONG_FILES = [
  ['skip', 'Skip'],
  ['cut', 'Cut at onsets'],
] as const;

function Progress(): ReactElement | null {
  const harvesting = useStudio((state) => state.harvesting);
  if (!harvesting) return null;
  const { folder, done, total, percent } = harvesting;
  return (
    <div className="row">
      <div className="grow">
        <p className="clipped dim" title={folder}>
          {total > 0 ? `${counted(done)} of ${counted(total)} files` : `Looking through ${fileName(folder)}…`}
        </p>
        <progress aria-label="Harvested" max={100} value={percent} />
      </div>
      <Button onClick={() => send('corpus.cancel')}>Cancel</Button>
    </div>
  );
}

export function HarvestPanel(): ReactElement {
  const settings = useCorpusWork((work) => work.settings);
  const isBusy = useStudio(({ harvesting }) => harvesting !== null);
  const hasFolder = useStudio(({ corpus }) => corpus.folder !== null);
  const change = (changes: Partial<HarvestSettings>): void =>
    useCorpusWork.setState({ settings: { ...settings, ...changes } });
  return (
    <Panel title="Harvest">
      <div className="column">
        <div className="form">
          <span>Length limit</span>
          <NumberField
            label="Length limit"
            unit="s"
            {...MAX_LENGTH_RANGE}
            value={settings.maxLength}
            disabled={isBusy}
            onChange={(maxLength) => change({ maxLength })}
          />
          <span>Longer files</span>
          <Segments
            label="Longer files"
            value={settings.cut ? 'cut' : 'skip'}
            options={LONG_FILES}
            disabled={isBusy}
            onChange={(way) => change({ cut: way === 'cut' })}
            style={{ justifySelf: 'start' }}
          />
        </div>
        {isBusy ? (
          <Progress />
        ) : (
          <div className="row">
            <Button
              className="grow"
              look="primary"
              icon={FolderSearch}
              title="Harvest a folder (H)"
              onClick={() => runAction('corpus.harvest')}
            >
              Harvest a folder…
            </Button>
            <Button
              icon={RefreshCw}
              title="Analyse what has changed in this corpus's folder, with these settings. A saved index is written again. (U)"
              disabled={!hasFolder}
              onClick={() => runAction('corpus.update')}
            >
              Update
            </Button>
          </div>
        )}
      </div>
    </Panel>
  );
}

export function HarvestStatus(): ReactElement | null {
  const percent = useStudio(({ harvesting }) => harvesting?.percent);
  if (percent === undefined) return null;
  return (
    <span className="row">
      <span className="dim">Harvesting {percent}%</span>
      <Button look="quiet" icon={X} label="Stop harvesting" onClick={() => send('corpus.cancel')} />
    </span>
  );
}
