import { Play, Save, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/button';
import { Switch } from '../controls/choices';
import { TextField } from '../controls/text-field';
import { useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { choose, saveMashup, toggleMashup } from './actions';
import { GenomePanel } from './genome-panel';
import { PoolPanel } from './pool-panel';
import { SettingsPanel } from './settings-panel';
import { SourcesPanel } from './sources-panel';
import { WherePanel } from './where-panel';

function MashupBar(): ReactElement {
  const { choice, status } = useStudio(({ mashup }) => mashup);
  const isStopped = status === 'stopped';
  return (
    <div className="mashup-bar row">
      <Button
        look={isStopped ? 'primary' : undefined}
        icon={isStopped ? Play : Square}
        onClick={() => toggleMashup().catch(reportFailure)}
      >
        {isStopped ? 'Start' : 'Stop'}
      </Button>
      <TextField
        label="Seed words"
        className="mashup-seeds grow"
        placeholder="Seed words, such as: rain, old harbour"
        value={choice.words}
        disabled={!isStopped}
        onChange={(words) => choose({ words })}
      />
      <Switch
        label="Go online"
        title="Sends the genome's words to the services under Sources, and downloads what they find"
        value={choice.online}
        onChange={(online) => choose({ online })}
      />
      <Switch
        label="Record a take"
        value={choice.recording}
        disabled={!isStopped}
        onChange={(recording) => choose({ recording })}
      />
      <Button icon={Save} disabled={status !== 'playing'} onClick={() => saveMashup().catch(reportFailure)}>
        Save as a piece
      </Button>
    </div>
  );
}

export function MashupPage(): ReactElement {
  return (
    <div className="mashup-page">
      <MashupBar />
      <div className="mashup-choices">
        <SourcesPanel />
        <SettingsPanel />
      </div>
      <GenomePanel />
      <WherePanel />
      <PoolPanel />
    </div>
  );
}
