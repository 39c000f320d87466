import { FolderOpen, Save, Sheet } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import type { CorpusReading } from '../../core/protocol/subjects/corpus';
import { Button } from '../controls/button';
import { Panel } from '../controls/panel';
import { fileName } from '../files/file-names';
import { runAction } from '../frame/actions';
import { useStudio } from '../studio/connection';
import { CorpusMap } from './corpus-map';
import { useCorpusWork } from './corpus-work';
import { HarvestPanel } from './harvest-panel';
import { SoundPanel } from './sound-panel';
import { entrySound, useCorpus } from './use-corpus';

const MOST_LISTED = 500;

function SkippedPanel({ skipped }: Pick<CorpusReading, 'skipped'>): ReactElement {
  return (
    <Panel
      title="Skipped files"
      className="corpus-skipped"
      tools={<span className="dim">{counted(skipped.length)}</span>}
    >
      {skipped.length === 0 && <p className="empty">No file was skipped.</p>}
      <ul tabIndex={skipped.length > 0 ? 0 : undefined}>
        {skipped.slice(0, MOST_LISTED).map(({ file, reason }) => (
          <li key={file}>
            <p>{file}</p>
            <p className="dim">{reason}</p>
          </li>
        ))}
        {skipped.length > MOST_LISTED && (
          <li className="dim">A saved index lists the other {counted(skipped.length - MOST_LISTED)}.</li>
        )}
      </ul>
    </Panel>
  );
}

export function CorpusPage(): ReactElement {
  const { name, folder, index } = useStudio(({ corpus }) => corpus);
  const { axes, chosen } = useCorpusWork();
  const { reading } = useCorpus(name);
  useEffect(() => {
    const { chosen: before } = useCorpusWork.getState();
    if (!reading || !before) return;
    const entry = reading.entries.find(
      (other) => other.sound === before.entry.sound && other.offset === before.entry.offset,
    );
    useCorpusWork.setState({ chosen: entry && { entry, sound: entrySound(reading, entry) } });
  }, [reading]);
  const count = reading?.entries.length;
  const tools = (
    <>
      <Button look="quiet" icon={FolderOpen} label="Open an index" onClick={() => runAction('corpus.open')} />
      <Button look="quiet" icon={Save} label="Save the index" onClick={() => runAction('corpus.save')} />
      <Button look="quiet" icon={Sheet} label="Save as a table" onClick={() => runAction('corpus.table')} />
    </>
  );
  return (
    <div className="corpus-page">
      <CorpusMap
        corpus={name}
        axes={axes}
        onAxes={(next) => useCorpusWork.setState({ axes: next })}
        chosen={chosen?.entry}
        onChoose={(entry) =>
          reading && useCorpusWork.setState({ chosen: { entry, sound: entrySound(reading, entry) } })
        }
      />
      <div className="side-panels corpus-side">
        <Panel title="Corpus" tools={tools}>
          <div className="column">
            <div className="row">
              <h3 className="clipped grow" title={index ?? folder ?? undefined}>
                {fileName(index ?? folder ?? 'Palette')}
              </h3>
              {count !== undefined && <span className="dim">{`${counted(count)} sound${count === 1 ? '' : 's'}`}</span>}
            </div>
            {folder === null && <p className="dim">These come with Spindrift. Harvest a folder to map your own.</p>}
          </div>
        </Panel>
        <HarvestPanel />
        <SoundPanel />
        <SkippedPanel skipped={reading?.skipped ?? []} />
      </div>
    </div>
  );
}
