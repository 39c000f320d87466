/** Between places of the localisation field and pixels. */
import { clamp } from '../../../../core/base/units';
import type { Genotype, Output } from '../../../../core/generators/evolution/field';
import type { Size } from '../../../controls/canvas';

const MARGIN = 28;

export interface FieldMap {
  centre: [x: number, y: number];
  radius: number;
  /** The angle from the front that a localisation of 1 stands for, in radians. */
  sweep: number;
  pixel(genes: Genotype): [x: number, y: number];
  /** The gene that the field does not show comes from `rest`. */
  place(x: number, y: number, rest: Genotype): Genotype;
}

const brief = (gene: number): number => Math.round(gene * 1000) / 1000 + 0;

/** In stereo, the paper's semicircle with intensity outwards. Otherwise the dome from above. */
export function fieldMap(output: Output, { width, height }: Size): FieldMap {
  const isDome = output === 'dome';
  const radius = Math.max(1, Math.min(width / 2 - MARGIN, (height - 2 * MARGIN) / (isDome ? 2 : 1)));
  const [left, top] = [width / 2, isDome ? height / 2 : (height + radius) / 2];
  const sweep = isDome ? Math.PI : Math.PI / 2;
  return {
    centre: [left, top],
    radius,
    sweep,
    pixel(genes) {
      const [out, angle] = [radius * (isDome ? 1 - genes.height : genes.intensity), sweep * genes.localisation];
      return [left + out * Math.sin(angle), top - out * Math.cos(angle)];
    },
    place(x, y, rest) {
      const out = Math.min(1, Math.hypot(x - left, y - top) / radius);
      const localisation = brief(clamp(Math.atan2(x - left, top - y) / sweep, -1, 1));
      return isDome
        ? { ...rest, localisation, height: brief(1 - out) }
        : { ...rest, localisation, intensity: brief(out) };
    },
  };
}
