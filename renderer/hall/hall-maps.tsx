import { useState, type ReactElement } from 'react';
import type { HallReport } from '../../core/protocol/subjects/hall';
import type { MethodCheck } from '../../core/space/check/check-hall';
import { coverageWords, methodName } from '../../core/space/check/figure-words';
import { MAP_NAMES } from '../../core/space/check/map-shapes';
import type { Direction } from '../../core/space/coordinates';
import { METHODS } from '../../core/space/methods';
import { Segments } from '../controls/choices';
import { Panel } from '../controls/panel';
import { HallMap } from './hall-map';

interface HallMapsProps {
  report: HallReport;
  /** Shown at first. Looking at another changes nothing that is heard. */
  inUse: MethodCheck['method'];
  marked: readonly number[];
}

const NAMES = { ...METHODS, decoder: { label: "Hall's" } };

export function HallMaps({ report, inUse, marked }: HallMapsProps): ReactElement {
  const [shown, setShown] = useState(inUse);
  const [probe, setProbe] = useState<Direction>();
  const method = report.methods.find((each) => each.method === shown) ?? report.methods[0];
  const options = report.methods.map((each) => [each.method, NAMES[each.method].label] as const);
  return (
    <Panel
      title="Maps"
      tools={
        <Segments
          label="Method on show"
          value={method.method}
          options={options}
          onChange={(chosen) => setShown(chosen)}
        />
      }
    >
      <div className="column hall-body">
        {MAP_NAMES.map((name) => (
          <HallMap key={name} {...{ name, report, method, marked, probe }} onProbe={setProbe} />
        ))}
        <p className="dim">
          {methodName(method)}, as heard at the centre. The figures are taken {coverageWords(report)}.
        </p>
      </div>
    </Panel>
  );
}
