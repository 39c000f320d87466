import type { ReactElement } from 'react';
import { COMPOSITION_NUMBERS, REPOSITORY_NUMBERS, type MashupNumber } from '../../core/mashup/settings';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { sendLatest, useStudio } from '../studio/connection';

function fields<Name extends string>(
  table: Record<Name, MashupNumber>,
  values: Record<NoInfer<Name>, number>,
  change: (changes: object) => void,
): ReactElement[] {
  return (Object.keys(table) as Name[]).map((name) => {
    const { label, help, unit, min, max, integer } = table[name];
    return (
      <div key={name} className="row" title={help}>
        <span className="grow clipped">{label}</span>
        <NumberField
          {...{ label, unit, min, max, integer, title: help, value: values[name] }}
          step={values[name] < 2 && !integer ? 0.05 : 1}
          onChange={(value) => change({ [name]: value })}
        />
      </div>
    );
  });
}

export function SettingsPanel(): ReactElement {
  const { composition, repository } = useStudio(({ mashup }) => mashup.choice);
  return (
    <>
      <Panel title="Composition" className="mashup-form">
        {fields(COMPOSITION_NUMBERS, composition, (changes) =>
          sendLatest('mashup composition', 'mashup.choose', { composition: { ...composition, ...changes } }),
        )}
      </Panel>
      <Panel title="Evolution" className="mashup-form">
        {fields(REPOSITORY_NUMBERS, repository, (changes) =>
          sendLatest('mashup repository', 'mashup.choose', { repository: { ...repository, ...changes } }),
        )}
      </Panel>
    </>
  );
}
