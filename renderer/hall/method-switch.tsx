import type { ReactElement } from 'react';
import { fitOf } from '../../core/space/fit';
import { useStudio } from '../studio/connection';
import { route } from './routing';
import { MethodField } from './routing-fields';

/** A fit is kept from piece to piece and from run to run, so it shows on every page. */
export function MethodToolbar(): ReactElement {
  const routing = useStudio((state) => state.routing);
  return (
    <div className="row">
      <MethodField routing={routing} change={route} label="Panning method" names="abbreviation" />
      {fitOf(routing) && (
        <span
          className="hall-fitted"
          title="The piece is mirrored, rotated, squeezed or lifted. See the Loudspeakers page."
        >
          Fit
        </span>
      )}
    </div>
  );
}
