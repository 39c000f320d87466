import { Camera, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import type { Seconds } from '../../core/base/units';
import type { Snapshot } from '../../core/piece/snapshots';
import { Button } from '../controls/button';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { TextField } from '../controls/text-field';
import { send, sendLatest, useStudio } from '../studio/connection';
import { act } from './controls/act';

const FIRST_MORPH: Seconds = 5;

function keep(all: readonly Snapshot[]): void {
  let number = all.length + 1;
  while (all.some(({ name }) => name === `Snapshot ${number}`)) number++;
  act({ kind: 'snapshot', name: `Snapshot ${number}`, morph: all.at(-1)?.morph ?? FIRST_MORPH });
}

/** A performance keeps and recalls them. They are named and removed when there is time. */
export function SnapshotsPanel(): ReactElement {
  const snapshots = useStudio(({ piece }) => piece.snapshots) ?? [];
  const performing = useStudio(({ stage }) => stage.performing === 'piece');
  const tools = (
    <Button
      icon={Camera}
      label="Keep a snapshot"
      title={performing ? 'Keep the present values as a snapshot' : 'Start the performance first'}
      disabled={!performing}
      onClick={() => keep(snapshots)}
    >
      Keep
    </Button>
  );
  return (
    <Panel title="Snapshots" className="stage-list stage-snapshots" tools={tools}>
      {snapshots.map(({ name: snapshot, morph = 0 }) => (
        <div className="row" key={snapshot}>
          {performing ? (
            <Button label={`Recall ${snapshot}`} onClick={() => act({ kind: 'recall', name: snapshot })}>
              <span className="clipped">{snapshot}</span>
            </Button>
          ) : (
            <TextField
              label={`Name of ${snapshot}`}
              value={snapshot}
              onChange={(name) => send('snapshot.change', { snapshot, name })}
            />
          )}
          <NumberField
            label={`Morph time of ${snapshot}`}
            unit="s"
            min={0}
            max={LIMITS.seconds}
            step={0.5}
            value={morph}
            onChange={(to, gesture) =>
              sendLatest(`morph ${snapshot}`, 'snapshot.change', { snapshot, morph: to, gesture })
            }
          />
          {!performing && (
            <Button
              look="quiet"
              icon={Trash2}
              label={`Remove ${snapshot}`}
              onClick={() => send('snapshot.remove', { snapshot })}
            />
          )}
        </div>
      ))}
    </Panel>
  );
}
