import type { ReactElement } from 'react';
import type { Decibels } from '../../core/base/units';
import type { Signals } from '../../core/protocol/protocol';
import { useSignal } from '../studio/use-signal';

const FULL_SCALE: Decibels = 20;

const tenths = ({ reduction }: Signals['strips']): Decibels | undefined => Math.round(10 * reduction) / 10 || undefined;

/** What the master's compressor takes away. */
export function Reduction(): ReactElement {
  const reduction = useSignal('strips', tenths) ?? 0;
  return (
    <div
      className="mixer-reduction"
      role="meter"
      aria-label="Gain reduction"
      aria-valuenow={reduction}
      aria-valuemax={Math.max(FULL_SCALE, reduction)}
      title={`The compressor’s gain reduction, from 0 to ${FULL_SCALE} dB`}
    >
      <i style={{ scale: `${Math.min(1, reduction / FULL_SCALE)} 1` }} />
      <span>{reduction > 0 ? `−${reduction.toFixed(1)}` : 0} dB</span>
    </div>
  );
}
