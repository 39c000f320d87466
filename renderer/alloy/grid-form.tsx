import { Dices } from 'lucide-react';
import type { ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import { ALLOY_PARAMETERS, type AlloySettings } from '../../core/sounds/alloy/settings';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { Panel } from '../controls/panel';
import { parameterFields } from '../controls/parameter-field';
import { reportFailure } from '../studio/notices';
import { reseed, setSettings } from './using';

const FILL = { style: { flex: 1 } };

/** `stepsNow` is how many steps the grid has at present. */
export function GridForm({
  settings,
  stepsNow = ALLOY_PARAMETERS.steps.default,
}: {
  settings: AlloySettings;
  stepsNow?: number;
}): ReactElement {
  const field = parameterFields(ALLOY_PARAMETERS, settings, setSettings);
  const paced = settings.steps === null;
  return (
    <Panel title="Bands and steps">
      <div className="form alloy-controls">
        <span>Cells</span>
        <div className="row">
          {field('cells', FILL)}
          {field('bands', { segments: true })}
        </div>
        <span>Steps</span>
        <div className="row">
          {paced ? field('pace', FILL) : field('steps', FILL)}
          <Select
            label="Steps are counted"
            value={paced ? 'a second' : 'in all'}
            options={['a second', 'in all']}
            onChange={(way) =>
              setSettings({ steps: way === 'in all' ? clamp(stepsNow, 1, ALLOY_PARAMETERS.steps.max) : null })
            }
          />
        </div>
        <span>Cutoff</span>
        <div className="row">
          {field('cutoff', FILL)}
          {field('window')}
        </div>
        <span>Shorter</span>
        {field('shorter')}
        <span>Seed</span>
        <div className="row">
          {field('seed', FILL)}
          <Button icon={Dices} label="New seed (N)" onClick={() => reseed().catch(reportFailure)} />
        </div>
      </div>
    </Panel>
  );
}
