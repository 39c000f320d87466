import type { ReactElement } from 'react';
import { isAmbisonic } from '../../core/space/methods';
import { useStudio } from '../studio/connection';
import { FitFields } from './fit-fields';
import { route } from './routing';
import { FeedFields, MethodField, OrderField } from './routing-fields';
import { RoutingFile } from './routing-file';

/** `autoOrder` is what is used while no order is chosen, if that is known. */
export function RoutingControls({ autoOrder }: { autoOrder?: number }): ReactElement {
  const routing = useStudio((state) => state.routing);
  const fields = { routing, change: route };
  return (
    <div className="form hall-routing">
      <span>Method</span>
      <div className="row">
        <MethodField {...fields} />
        <OrderField {...fields} auto={autoOrder} disabled={!isAmbisonic(routing.method)} />
      </div>
      <span>Feeds</span>
      <FeedFields {...fields} />
      <span>Fit</span>
      <FitFields {...fields} />
      <span title="For ambisonics">Decoder</span>
      <RoutingFile {...fields} field="decoder" />
      <span title="For headphones">Binaural</span>
      <RoutingFile {...fields} field="sofa" />
    </div>
  );
}
