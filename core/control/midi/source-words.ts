import type { Source } from '../../piece/mappings/mapping';
import type { MidiMessage } from './messages';

const KINDS = {
  note: 'Note',
  cc: 'CC',
  bend: 'Pitch bend',
  pressure: 'Aftertouch',
  'key-pressure': 'Key pressure',
  program: 'Program',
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
  const { channel, coding } = source;
  return [shortSource(source), channel && `channel ${channel}`, coding].filter(Boolean).join(', ');
}

export function describeMessage({ kind, channel, number, value }: MidiMessage): string {
  const source = describeSource({ kind, channel, number: kind === 'bend' || kind === 'pressure' ? undefined : number });
  return kind === 'program' ? source : `${source}: ${value}`;
}
