import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { FIT_PARAMETERS, fitOf } from '../../core/space/fit';
import { Button } from '../controls/button';
import { parameterFields } from '../controls/parameter-field';
import type { FieldProps } from './routing-fields';

export function FitFields({ routing, change }: FieldProps): ReactElement {
  const field = parameterFields(FIT_PARAMETERS, routing, (changes) => change(changes));
  return (
    <div className="hall-fit">
      {field('rotate', { label: 'Rotate to the right', prefix: 'Rotate' })}
      <div className="row">
        {field('mirror')}
        <Button
          icon={RotateCcw}
          look="quiet"
          label="Reset the fit"
          disabled={!fitOf(routing)}
          onClick={() => change(Object.fromEntries(Object.keys(FIT_PARAMETERS).map((name) => [name, undefined])))}
        />
      </div>
      {field('squeeze', { label: 'Squeeze elevation', prefix: 'Squeeze' })}
      {field('lift', { label: 'Lift elevation', prefix: 'Lift' })}
    </div>
  );
}
