import { useState, type ReactElement } from 'react';
import type { Mapping } from '../../../core/piece/mappings/mapping';
import { Button } from '../../controls/button';
import { Segments } from '../../controls/choices';
import { Panel } from '../../controls/panel';
import { send, sendLatest } from '../../studio/connection';
import { TargetList } from '../learning/target-list';
import type { OnStage } from '../played';
import { MappingRow } from './mapping-row';

const VIEWS = ['Mapped', 'All parameters'] as const;
const HEADINGS = ['Plays', 'Message', 'Channel', 'Number', 'Range and curve'];

function MappingTable({ played, piece, mappings }: OnStage): ReactElement {
  const map = (changed: Mapping[], gesture?: string): void =>
    sendLatest('mappings', 'control.map', { of: played, mappings: changed, gesture });
  if (mappings.length === 0) {
    return (
      <p className="empty">
        Nothing is mapped. Find a parameter under All parameters, or right-click one on the Shape page or in the Mixer.
      </p>
    );
  }
  return (
    <div className="stage-rows">
      <div className="stage-mapping dim" aria-hidden>
        {HEADINGS.map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      {mappings.map((mapping, index) => (
        <MappingRow
          key={index}
          {...{ mapping, piece }}
          change={(changes, gesture) => map(mappings.with(index, { ...mapping, ...changes }), gesture)}
          remove={() => map(mappings.toSpliced(index, 1))}
        />
      ))}
    </div>
  );
}

export function MappingsPanel(props: OnStage): ReactElement {
  const [view, setView] = useState<(typeof VIEWS)[number]>('Mapped');
  const tools = (
    <>
      {props.hasDefaults ? (
        <span className="dim">The defaults, until one is changed or learnt</span>
      ) : (
        <Button look="quiet" onClick={() => send('control.map', { of: props.played, mappings: null })}>
          Back to the defaults
        </Button>
      )}
      <Segments label="Mappings shown" value={view} options={VIEWS} onChange={(chosen) => setView(chosen)} />
    </>
  );
  return (
    <Panel title="Mappings" tools={tools}>
      {view === 'Mapped' && <MappingTable {...props} />}
      {view === 'All parameters' && <TargetList {...props} onAdded={() => setView('Mapped')} />}
    </Panel>
  );
}
