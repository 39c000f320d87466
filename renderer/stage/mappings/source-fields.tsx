import type { ReactElement } from 'react';
import { kindName } from '../../../core/control/midi/source-words';
import {
  CODINGS,
  FINE_OFFSET,
  FULL_14_BITS,
  MESSAGE_KINDS,
  type MessageKind,
  type Source,
} from '../../../core/piece/mappings/mapping';
import { Select } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import { useStudio } from '../../studio/connection';

const KINDS = MESSAGE_KINDS.map((kind) => [kind, kindName({ kind })] as const);
const CHANNELS = [[0, 'Any'] as const, ...Array.from({ length: 16 }, (_, index) => index + 1)];

interface SourceProps {
  from: Source;
  onChange(from: Source, gesture?: string): void;
}

/** A run that is every key is stored as none, and a run of one as that key. */
function withRun(from: Source, low: number, high: number): Source {
  const isAll = low === 0 && high === 127;
  return { ...from, number: isAll ? undefined : low, upTo: isAll || high <= low ? undefined : high };
}

function Numbers({ from, onChange }: SourceProps): ReactElement | null {
  const { kind, number, coding = '7-bit' } = from;
  const byte = { min: 0, max: 127, integer: true };
  if (kind === 'bend' || kind === 'pressure') return null;
  if (kind === 'nrpn') {
    return (
      <>
        <NumberField
          label="NRPN"
          {...byte}
          max={FULL_14_BITS}
          value={number ?? 0}
          onChange={(to, gesture) => onChange({ ...from, number: to }, gesture)}
        />
        <Select
          label="Coding"
          value={from.coding ?? '14-bit'}
          options={['7-bit', '14-bit'] as const}
          onChange={(to) => onChange({ ...from, coding: to })}
        />
      </>
    );
  }
  if (kind !== 'cc') {
    const [low, high] = [number ?? 0, from.upTo ?? number ?? 127];
    return (
      <>
        <NumberField
          label="Lowest number"
          {...byte}
          value={low}
          onChange={(to, gesture) => onChange(withRun(from, to, high), gesture)}
        />
        <NumberField
          label="Highest number"
          prefix="to"
          {...byte}
          value={high}
          onChange={(to, gesture) => onChange(withRun(from, Math.min(low, to), to), gesture)}
        />
      </>
    );
  }
  return (
    <>
      <NumberField
        label="Controller"
        {...byte}
        max={coding === '14-bit' ? FINE_OFFSET - 1 : 127}
        value={number ?? 0}
        onChange={(to, gesture) => onChange({ ...from, number: to }, gesture)}
      />
      <Select
        label="Coding"
        value={coding}
        options={CODINGS.filter((option) => option !== '14-bit' || (number ?? 0) < FINE_OFFSET)}
        onChange={(to) => onChange({ ...from, coding: to })}
      />
    </>
  );
}

export function SourceFields({ from, onChange }: SourceProps): ReactElement {
  const { controller, channel, bank } = from;
  const count = Math.max(
    useStudio(({ controllers }) => controllers.length),
    controller ?? 0,
  );
  const ports = Array.from({ length: count }, (_, at) => [at + 1, `No. ${at + 1}`] as const);
  const changeKind = (kind: MessageKind): void =>
    onChange({ kind, controller, channel, number: kind === 'cc' || kind === 'nrpn' ? 1 : undefined });
  return (
    <>
      <div>
        <Select label="Message" value={from.kind} options={KINDS} onChange={changeKind} />
        {bank !== undefined && (
          <NumberField
            label="Bank"
            prefix="bank"
            min={0}
            max={FULL_14_BITS}
            integer
            value={bank}
            onChange={(to, gesture) => onChange({ ...from, bank: to }, gesture)}
          />
        )}
      </div>
      <div>
        <Select
          label="Channel"
          value={channel ?? 0}
          options={CHANNELS}
          onChange={(to) => onChange({ ...from, channel: to || undefined })}
        />
        {(count > 1 || controller) && (
          <Select
            label="From controller"
            value={controller ?? 0}
            options={[[0, 'Any port'] as const, ...ports]}
            onChange={(to) => onChange({ ...from, controller: to || undefined })}
          />
        )}
      </div>
      <div className="row">
        <Numbers {...{ from, onChange }} />
      </div>
    </>
  );
}
