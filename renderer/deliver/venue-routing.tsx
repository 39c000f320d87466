import type { ReactElement } from 'react';
import type { VenueFacts } from '../../core/protocol/subjects/deliver';
import { isAmbisonic } from '../../core/space/methods';
import { FitFields } from '../hall/fit-fields';
import { FeedFields, MethodField, OrderField, type FieldProps } from '../hall/routing-fields';
import { RoutingFile } from '../hall/routing-file';

/** Rows of a form: those of the routing's choices that apply to this kind of output. */
export function VenueRouting({
  facts: { kind, hasSubwoofer },
  ...fields
}: FieldProps & { facts: VenueFacts }): ReactElement {
  const inHall = kind === 'loudspeakers';
  const isDirect = inHall && !isAmbisonic(fields.routing.method);
  return (
    <>
      <span>Panning</span>
      <div className="row">
        {inHall && <MethodField {...fields} />}
        <OrderField {...fields} disabled={isDirect} />
      </div>
      {inHall && !isDirect && (
        <>
          <span>Decoder</span>
          <RoutingFile {...fields} field="decoder" />
        </>
      )}
      {kind === 'binaural' && (
        <>
          <span>Head</span>
          <RoutingFile {...fields} field="sofa" />
        </>
      )}
      {inHall && (
        <>
          <span>Feeds</span>
          <FeedFields {...fields} noSubwoofer={!hasSubwoofer} />
        </>
      )}
      <span>Fit</span>
      <FitFields {...fields} />
    </>
  );
}
