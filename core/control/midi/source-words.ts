import type { Source } from '../../piece/mappings/mapping';
import type { MidiMessage } from './messages';

const KINDS = {
  note: 'Note',
  cc: 'CC',
  bend: 'Pitch bend',
  pressure: 'Aftertouch',
  'key-pressure': 'Key pressure',
  program: 'Program',
  nrpn: 'NRPN',
} as const;

export function kindName({ kind }: Pick<Source, 'kind'>): string {
  return KINDS[kind];
}

/** "CC 7" or "Note 36–51". */
export function shortSource(source: Source): string {
  const { kind, number, upTo } = source;
  if (number === undefined) return kind === 'note' ? 'Any note' : kindName(source);
  return `${kindName(source)} ${number}${upTo === undefined ? '' : `–${upTo}`}`;
}

export function describeSource(source: Source): string {
  const { controller, channel, bank, coding } = source;
  const where = [
    bank !== undefined && `bank ${bank}`,
    channel && `channel ${channel}`,
    controller && `controller ${controller}`,
  ];
  return [shortSource(source), ...where, coding].filter(Boolean).join(', ');
}

export function describeMessage({ kind, number, value, entry: _, ...where }: MidiMessage): string {
  const source = describeSource({
    kind,
    ...where,
    number: kind === 'bend' || kind === 'pressure' ? undefined : number,
  });
  return kind === 'program' ? source : `${source}: ${value}`;
}
