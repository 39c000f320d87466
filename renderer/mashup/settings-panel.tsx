import type { ReactElement } from 'react';
import type { NumberParameter } from '../../core/base/parameters/parameters';
import { COMPOSITION_PARAMETERS, REPOSITORY_PARAMETERS } from '../../core/composers/mashup/settings';
import { Panel } from '../controls/panel';
import { parameterFields } from '../controls/parameter-field';
import { sendLatest, useStudio } from '../studio/connection';

function fields(
  table: Record<string, NumberParameter>,
  values: object,
  change: (changes: object) => void,
): ReactElement[] {
  const field = parameterFields(table, values as Record<string, number>, change);
  return Object.entries(table).map(([name, { label, help }]) => (
    <div key={name} className="row" title={help}>
      <span className="grow clipped">{label}</span>
      {field(name)}
    </div>
  ));
}

export function SettingsPanel(): ReactElement {
  const { composition, repository } = useStudio(({ mashup }) => mashup.choice);
  return (
    <>
      <Panel title="Composition" className="mashup-form">
        {fields(COMPOSITION_PARAMETERS, composition, (changes) =>
          sendLatest('mashup composition', 'mashup.choose', { composition: { ...composition, ...changes } }),
        )}
      </Panel>
      <Panel title="Evolution" className="mashup-form">
        {fields(REPOSITORY_PARAMETERS, repository, (changes) =>
          sendLatest('mashup repository', 'mashup.choose', { repository: { ...repository, ...changes } }),
        )}
      </Panel>
    </>
  );
}
