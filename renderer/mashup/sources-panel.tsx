import { FolderPlus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LicenceFilter } from '../../core/composers/mashup/licences';
import { SOURCE_IDS, SOURCES } from '../../core/composers/mashup/sources';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { TextField } from '../controls/text-field';
import { useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { addLibrary, choose } from './actions';

const FILTERS: [LicenceFilter, string][] = [
  ['public-domain', 'Public domain only'],
  ['commercial', 'For commercial use'],
  ['remix', 'Any that allows a remix'],
  ['any', 'Any, even unknown'],
];

function Libraries(): ReactElement {
  const { choice, status } = useStudio(({ mashup }) => mashup);
  const { libraries } = choice;
  const disabled = status !== 'stopped';
  return (
    <>
      {libraries.map((folder) => (
        <div key={folder} className="row">
          <span className="grow clipped" title={folder}>
            {folder.split(/[/\\]/).at(-1) || folder}
          </span>
          <Button
            icon={X}
            look="quiet"
            label={`Leave out ${folder}`}
            disabled={disabled}
            onClick={() => choose({ libraries: libraries.filter((other) => other !== folder) })}
          />
        </div>
      ))}
      <Button icon={FolderPlus} disabled={disabled} onClick={() => addLibrary().catch(reportFailure)}>
        Add a library
      </Button>
    </>
  );
}

function Keys(): ReactElement {
  const { hasFreesoundKey, contact, ytDlp, classifier } = useStudio(({ mashup }) => mashup.choice);
  return (
    <details>
      <summary>Keys and programs</summary>
      <div className="column">
        <div className="row">
          <TextField
            label="Freesound key"
            className="grow"
            type="password"
            autoComplete="off"
            placeholder={hasFreesoundKey ? 'The Freesound key is set' : 'Freesound key'}
            value=""
            onChange={(freesoundKey) => choose({ freesoundKey })}
          />
          {hasFreesoundKey && (
            <Button icon={X} look="quiet" label="Forget the key" onClick={() => choose({ freesoundKey: '' })} />
          )}
        </div>
        <TextField
          label="Contact"
          placeholder="Your e-mail, for Wikimedia"
          value={contact}
          onChange={(text) => choose({ contact: text })}
        />
        <TextField
          label="yt-dlp"
          placeholder="Path of yt-dlp, for YouTube"
          value={ytDlp}
          onChange={(text) => choose({ ytDlp: text })}
        />
        <TextField
          label="Image classifier"
          placeholder="Path of an ONNX classifier"
          value={classifier}
          onChange={(text) => choose({ classifier: text })}
        />
      </div>
    </details>
  );
}

export function SourcesPanel(): ReactElement {
  const { repository, online } = useStudio(({ mashup }) => mashup.choice);
  const services = useStudio(({ mashup }) => mashup.view?.services);
  const { shares } = repository;
  return (
    <Panel title="Sources" className="mashup-form">
      <Libraries />
      <Select
        label="Licences"
        value={repository.licences}
        options={FILTERS}
        onChange={(licences) => choose({ repository: { ...repository, licences } })}
      />
      <Keys />
      {SOURCE_IDS.map((id) => {
        const { label } = SOURCES[id];
        const { state = online || !SOURCES[id].online ? 'idle' : 'off', note } =
          services?.find((service) => service.id === id) ?? {};
        return (
          <div key={id} className={`mashup-service ${state}`} title={note ? `${label}: ${note}` : label}>
            <div className="row">
              <span className="mashup-lamp" role="img" aria-label={state} />
              <span className="grow clipped">{label}</span>
              <NumberField
                label={`Share of ${label}`}
                title="Its share of the pool. 0 turns it off."
                {...{ value: shares[id], min: 0, max: 100 }}
                onChange={(share) => choose({ repository: { ...repository, shares: { ...shares, [id]: share } } })}
              />
            </div>
            {state === 'resting' && <p className="dim">{note}</p>}
          </div>
        );
      })}
    </Panel>
  );
}
