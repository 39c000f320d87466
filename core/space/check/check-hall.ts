import { suitableOrder } from '../ambisonics/allrad';
import { MAX_ORDER } from '../ambisonics/harmonics';
import type { Layout, Speaker } from '../layout';
import { loudspeakerRecipe, type LoudspeakerOptions } from '../loudspeaker-recipe';
import { triangulate } from '../mesh/triangulation';
import { PANNING_METHODS, type PanningMethod } from '../methods';
import { recipeOrder } from '../recipe';
import { planVbap } from '../vbap/vbap-plan';
import { advise, type Advice } from './advice';
import { distanceSlips } from './distances';
import { domeDirections, figuresOver, spreadOver, type Figures } from './figures';
import { finding, type Finding } from './findings';
import { doubles, holes } from './gaps';
import { coveredDirections, hallMaps, type HallMaps } from './hall-maps';
import { slips } from './slips';

export type CheckOptions = Pick<LoudspeakerOptions, 'order' | 'align' | 'crossover' | 'decoder' | 'unscaled'>;

export interface MethodCheck {
  /** `decoder` is the hall's own. */
  method: PanningMethod | 'decoder';
  order?: number;
  maps: HallMaps;
  /** Over the directions that lie among the loudspeakers. */
  covered: Figures;
  /** From the horizon to 75° up, if the layout covers nearly all of that. */
  dome?: Figures;
}

export interface HallCheck {
  /** For each of the grid's directions, whether it lies among the loudspeakers. */
  covered: boolean[];
  /** The part of the sphere that does. */
  coverage: number;
  methods: MethodCheck[];
  advice: Advice;
  warnings: Finding[];
}

/** A mean error, in degrees, that no decoder has on the layout that it was made for. */
const FOREIGN_DECODER = 25;
/** The maps are of gains, which are the same at any rate. */
const ANY_RATE = 48_000;

export function checkHall(layout: Layout, options: CheckOptions = {}): HallCheck {
  const { align, crossover, decoder } = options;
  const suitable = suitableOrder(planVbap(layout, triangulate(layout)));
  const covered = coveredDirections(layout);
  const dome = domeDirections();
  const shareOf = (region: boolean[]): number => spreadOver(covered.map(Number), region).mean;
  const isDome = shareOf(dome) > 0.8;
  const notices = new Map<string, Finding>();

  const note = (message: string, about?: Speaker[]): void =>
    void notices.set(message, finding('routing', message, about));

  function measure(method: MethodCheck['method'], order?: number): MethodCheck {
    const panning = method === 'decoder' ? { method: 'hoa' as const, decoder } : { method };
    const recipe = loudspeakerRecipe(layout, { ...panning, order, crossover, sampleRate: ANY_RATE }, note);
    const maps = hallMaps(layout, recipe, align);
    return {
      method,
      order: recipeOrder(recipe),
      maps,
      covered: figuresOver(maps, covered),
      dome: isDome ? figuresOver(maps, dome) : undefined,
    };
  }

  const methods = PANNING_METHODS.map((method) => measure(method, options.order ?? suitable));
  const [vbap, hoa] = (['vbap', 'hoa'] as const).map((method) => methods[PANNING_METHODS.indexOf(method)]);
  const own = decoder && measure('decoder', options.order);
  if (own) methods.push(own);
  if (own && own.covered.error.mean > Math.max(FOREIGN_DECODER, 2 * hoa.covered.error.mean)) {
    note(
      "the hall's decoder sends sounds far from where this map has them. One of the two is reversed, or for another hall.",
    );
  }
  const [suited, highest] = [suitable, MAX_ORDER].map(
    (order) => (hoa.order === order ? hoa : measure('hoa', order)).covered,
  );
  return {
    covered,
    coverage: shareOf(covered.map(() => true)),
    methods,
    advice: advise(layout, options, { order: suitable, vbap: vbap.covered, suited, highest }),
    warnings: [
      ...slips(layout),
      ...distanceSlips(layout, align && (options.unscaled ?? layout.unscaled)),
      ...doubles(layout),
      ...holes(layout),
      ...notices.values(),
    ],
  };
}
