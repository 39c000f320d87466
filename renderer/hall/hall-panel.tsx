import { useMemo, useState, type ReactElement } from 'react';
import type { Finding } from '../../core/space/check/findings';
import { isAmbisonic } from '../../core/space/methods';
import { Panel } from '../controls/panel';
import { call, useLink, useStudio } from '../studio/connection';
import { useLatest } from '../studio/use-latest';
import { HallMaps } from './hall-maps';
import { HallAdvice, HallWarnings } from './hall-notes';
import { RoutingControls } from './routing-controls';

export function HallPanel(): ReactElement {
  const revision = useStudio((state) => state.hallRevision);
  const link = useLink();
  // A studio that has been started again counts its revisions afresh, so each connection has a key of its own.
  const connection = useMemo(() => (link === 'open' ? Symbol() : undefined), [link]);
  const key = connection && [connection, revision];
  const { value: report, problem, isCurrent } = useLatest(key, () => call('hall.check'));
  const { method, order } = useStudio((state) => state.routing);
  const [pointed, setPointed] = useState<Finding>();
  const own = report?.methods.find((each) => each.method === 'decoder');
  const inUse = own && isAmbisonic(method) ? own.method : method;
  const autoOrder = own ? (order ? undefined : own.order) : report?.advice.order;
  return (
    <div className="hall" aria-busy={!isCurrent}>
      <Panel title="Routing">
        <RoutingControls autoOrder={autoOrder} />
      </Panel>
      <Panel title="This hall" tools={!isCurrent && <span className="hall-busy dim">Measuring…</span>}>
        {report && (
          <div className="column hall-body">
            <HallWarnings warnings={report.warnings} onPoint={setPointed} />
            <HallAdvice advice={report.advice} />
          </div>
        )}
        {problem && <p className="empty">This hall cannot be measured: {problem}</p>}
      </Panel>
      {report && (
        <HallMaps
          key={inUse}
          report={report}
          inUse={inUse}
          marked={report.warnings.find((warning) => warning === pointed)?.channels ?? []}
        />
      )}
    </div>
  );
}
