import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { HallReport } from '../../core/protocol/subjects/hall';
import { methodName } from '../../core/space/check/figure-words';
import type { Finding } from '../../core/space/check/findings';
import { isAmbisonic } from '../../core/space/methods';
import { Button } from '../controls/button';
import { useStudio } from '../studio/connection';
import { route } from './routing';

/** `onPoint` hears which warning is under the pointer or has the focus. */
export function HallWarnings({
  warnings,
  onPoint,
}: {
  warnings: Finding[];
  onPoint(warning?: Finding): void;
}): ReactElement {
  return (
    <ul className="hall-warnings" aria-label="Warnings">
      {warnings.map((warning, index) => (
        <li
          key={index}
          tabIndex={warning.channels.length > 0 ? 0 : undefined}
          onPointerEnter={() => onPoint(warning)}
          onPointerLeave={() => onPoint()}
          onFocus={() => onPoint(warning)}
          onBlur={() => onPoint()}
        >
          <TriangleAlert size={13} aria-hidden />
          {warning.message}
        </li>
      ))}
      {warnings.length === 0 && (
        <li className="all-well">
          <Check size={13} aria-hidden />
          No holes, doubles or likely slips.
        </li>
      )}
    </ul>
  );
}

export function HallAdvice({ advice }: Pick<HallReport, 'advice'>): ReactElement {
  const { method, order = advice.order } = useStudio((state) => state.routing);
  const isFollowed = method === advice.method && (!isAmbisonic(method) || order === advice.order);
  return (
    <div className="column hall-advice">
      {advice.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {!isFollowed && (
        <Button onClick={() => route({ method: advice.method, order: undefined })}>
          Switch to {methodName(advice)}
        </Button>
      )}
    </div>
  );
}
