import { DESCRIPTORS, type DescriptorName } from '../../core/base/signal/descriptors';
import { toDecibels } from '../../core/base/units';
import type { CorpusEntry } from '../../core/sounds/corpus/corpus';
import { fileName } from '../files/file-names';

function figures(value: number): string {
  return String(Number(value.toPrecision(3)));
}

export function describeValue(name: DescriptorName, value: number): string {
  const { unit } = DESCRIPTORS[name];
  if (unit === 'gain') return `${figures(Number(toDecibels(value).toFixed(1))).replace('-', '−')} dB`;
  if (unit === 'Hz') return value < 1000 ? `${figures(value)} Hz` : `${figures(value / 1000)} kHz`;
  if (unit === 's') return value < 1 ? `${figures(value * 1000)} ms` : `${figures(value)} s`;
  return value > 0 && value < 0.001 ? value.toExponential(1).replace('.0', '') : figures(value);
}

export function entryName({ sound, offset }: CorpusEntry): string {
  const name = fileName(sound).replace(/^palette:/, '');
  return offset > 0 ? `${name} at ${offset.toFixed(2)} s` : name;
}
