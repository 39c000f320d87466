import { useState, type ReactElement } from 'react';
import type { Finding } from '../../core/space/check/findings';
import { isAmbisonic } from '../../core/space/methods';
import { Panel } from '../controls/panel';
import { useStudio } from '../studio/connection';
import { HallMaps } from './hall-maps';
import { HallAdvice, HallWarnings } from './hall-notes';
import { RoutingControls } from './routing-controls';
import { useHallReport } from './use-hall-report';

export function HallPanel(): ReactElement {
  const { report, problem, stale } = useHallReport();
  const { method, order } = useStudio((state) => state.routing);
  const [pointed, setPointed] = useState<Finding>();
  const own = report?.methods.find((each) => each.method === 'decoder');
  const inUse = own && isAmbisonic(method) ? own.method : method;
  const autoOrder = own ? (order ? undefined : own.order) : report?.advice.order;
  return (
    <div className="hall" aria-busy={stale}>
      <Panel title="Routing">
        <RoutingControls autoOrder={autoOrder} />
      </Panel>
      <Panel title="This hall" tools={stale && <span className="hall-busy dim">Measuring…</span>}>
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
