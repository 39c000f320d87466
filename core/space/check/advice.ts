import { MAX_ORDER } from '../ambisonics/harmonics';
import { listed } from '../channel-words';
import { canCrossOver, type FeedOptions } from '../feeds/feed-stages';
import { isSubwoofer } from '../feeds/levels';
import { isPannedTo, type Layout } from '../layout';
import { isAmbisonic, type PanningMethod } from '../methods';
import { unequalDistances } from './distances';
import type { Figures, Spread } from './figures';
import { isFlat, ringGaps } from './gaps';

export interface Advice {
  method: PanningMethod;
  /** For ambisonics, whichever method is advised. */
  order: number;
  /** The reasons, and what else to do in this hall. */
  notes: string[];
}

/** Over the covered directions: for VBAP, and for ambisonics at the `order` that suits the spacing and at the highest. */
interface MethodFigures {
  order: number;
  vbap: Figures;
  suited: Figures;
  highest: Figures;
}

/** Ambisonics is advised where it aims this well on average, and is this much steadier in width or truer than VBAP. */
const FAIR_ERROR = 5;
const STEADIER = 0.75;
const TRUER = 1 / 3;
/** Ambisonics this many times as wide as VBAP wastes the hall's loudspeakers. */
const BLURRED = 2.5;

const degrees = (value: number): string => `${Math.round(value)}°`;
const usual = ({ mean, deviation }: Spread): string => `${degrees(mean)} ± ${degrees(deviation)}`;

function methodAdvice(layout: Layout, { order, vbap, suited: hoa }: MethodFigures): [PanningMethod, string] {
  const speakers = layout.speakers.filter(isPannedTo);
  if (ringGaps(speakers).some(({ size }) => size >= 180)) {
    return ['vbap', 'Use VBAP. These loudspeakers do not surround the listener, which ambisonics needs.'];
  }
  const images = ({ width, error }: Figures): string => `${usual(width)} wide and ${degrees(error.mean)} out`;
  const compared = `Images are ${images(vbap)} with VBAP, and ${images(hoa)} at order ${order}.`;
  if (hoa.width.mean > BLURRED * vbap.width.mean) {
    return ['vbap', `Use VBAP. The loudspeakers stand closer than ambisonics can resolve. ${compared}`];
  }
  const gains = hoa.width.deviation < STEADIER * vbap.width.deviation || hoa.error.mean < TRUER * vbap.error.mean;
  if (speakers.length >= 8 && gains && hoa.error.mean < FAIR_ERROR) {
    const reason = `Use ambisonics of order ${order} for even motion, or VBAP for the sharpest still sounds.`;
    return ['hoa', `${reason} ${compared}`];
  }
  return ['vbap', `Use VBAP. The loudspeakers are too few or too uneven for ambisonics to gain much. ${compared}`];
}

function heightAdvice(layout: Layout): string | undefined {
  const speakers = layout.speakers.filter(isPannedTo);
  if (isFlat(speakers))
    return 'The layout is flat, so high sounds spread round it. Squeeze elevation to 0 to keep them sharp.';
  const lowest = Math.min(...speakers.map(({ elevation }) => elevation));
  if (lowest > 7)
    return `The lowest loudspeaker is ${degrees(lowest)} up. Lift the piece by that to keep its low sounds apart.`;
  return undefined;
}

/** The highest order comes nearer to VBAP: sharper, and less even. */
function orderAdvice({ suited, highest }: MethodFigures): string | undefined {
  if (highest.width.mean > 0.9 * suited.width.mean || highest.error.mean > suited.error.mean + 1) return undefined;
  return `Order ${MAX_ORDER} is sharper but less even, at ${usual(highest.width)}, and aims about as well.`;
}

function crossoverAdvice(layout: Layout): string {
  const subs = listed(layout.speakers.filter(isSubwoofer));
  return `Only a crossover feeds ${subs}; 80 Hz is usual. First remove any direct out that is not a subwoofer.`;
}

export function advise(layout: Layout, options: Partial<FeedOptions>, figures: MethodFigures): Advice {
  const [method, reason] = methodAdvice(layout, figures);
  const unequal = options.align ? undefined : unequalDistances(layout);
  const notes = [
    reason,
    isAmbisonic(method) && orderAdvice(figures),
    unequal && `${unequal} Align them, unless the hall's own system does.`,
    options.crossover === undefined && canCrossOver(layout) && crossoverAdvice(layout),
    heightAdvice(layout),
  ];
  return { method, order: figures.order, notes: notes.filter((note) => typeof note === 'string') };
}
