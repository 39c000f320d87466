import { within } from '../../../core/base/input-error';
import { harmonicCount } from '../../../core/space/ambisonics/harmonics';
import { fitOf } from '../../../core/space/fit';
import type { LayoutReading } from '../../../core/space/formats/reading';
import { channelCount, type Layout } from '../../../core/space/layout';
import { loudspeakerRecipe, type LoudspeakerOptions } from '../../../core/space/loudspeaker-recipe';
import {
  ambixRecipe,
  binauralRecipe,
  readyToPlay,
  recipeOrder,
  type SpatialiserRecipe,
} from '../../../core/space/recipe';
import { loadEarFilters, MAX_BINAURAL_ORDER } from './ear-filters';
import { loadVenueDecoder } from './load-decoder';
import { loadVenueFile, virtualOutput } from './load-layout';
import { DEFAULT_SOFA_ORDER, loadSofaFilters } from './sofa/sofa-filters';

/** Each output takes the options that apply to it. `binaural` and `ambix` are ambisonic whatever the method. */
export interface SpatialiserOptions extends Omit<LoudspeakerOptions, 'decoder'> {
  /** The path of the hall's own IEM decoder. */
  decoder?: string;
  /** The path of the head responses for `binaural`. */
  sofa?: string;
  /** How the layout's file is read. */
  reading?: LayoutReading;
  /** It is to be played, and not only rendered. */
  live?: boolean;
}

export interface LoadedSpatialiser {
  recipe: SpatialiserRecipe;
  name: string;
  kind: 'loudspeakers' | 'binaural' | 'ambix';
  /** Of the output. */
  channels: number;
  /** The ambisonic order in use. A direct method has none. */
  order?: number;
  /** Only for loudspeakers. */
  layout?: Layout;
  /** Those of the options that took effect. */
  applied: Pick<SpatialiserOptions, 'align' | 'crossover' | 'decoder' | 'sofa'>;
  /** What had to be assumed or left out. */
  warnings: string[];
}

const DEFAULT_AMBIX_ORDER = 3;

function ambixSpatialiser(options: SpatialiserOptions): LoadedSpatialiser {
  const order = options.order ?? DEFAULT_AMBIX_ORDER;
  const recipe = { ...ambixRecipe(order), fit: fitOf(options) };
  return { recipe, name: 'ambix', kind: 'ambix', channels: harmonicCount(order), order, applied: {}, warnings: [] };
}

function binauralSpatialiser(options: SpatialiserOptions): LoadedSpatialiser {
  const { sofa } = options;
  const order = options.order ?? (sofa === undefined ? MAX_BINAURAL_ORDER : DEFAULT_SOFA_ORDER);
  const ears = sofa === undefined ? loadEarFilters(order) : loadSofaFilters(sofa, order);
  const recipe = { ...binauralRecipe(ears, options.sampleRate), fit: fitOf(options) };
  return { recipe, name: 'binaural', kind: 'binaural', channels: 2, order, applied: { sofa }, warnings: [] };
}

/** `target` is a built-in name, the path of a map, `binaural` or `ambix`. */
export function loadSpatialiser(target: string, options: SpatialiserOptions): LoadedSpatialiser {
  const kind = virtualOutput(target);
  if (kind === 'ambix') return ambixSpatialiser(options);
  if (kind === 'binaural') return binauralSpatialiser(options);
  const warnings: string[] = [];
  const { layout } = loadVenueFile(target, options.reading, (message) => warnings.push(message));
  const loaded = spatialiserFor(layout, options, target);
  return { ...loaded, warnings: [...warnings, ...loaded.warnings] };
}

/** For a layout that is already in memory, such as one that is being edited. Messages call it `name`. */
export function spatialiserFor(layout: Layout, options: SpatialiserOptions, name = layout.name): LoadedSpatialiser {
  const warnings: string[] = [];
  const decoder = options.decoder === undefined ? undefined : loadVenueDecoder(options.decoder);
  const recipe = within(name, () =>
    loudspeakerRecipe(layout, { ...options, decoder }, (message) => warnings.push(`${name}: ${message}`)),
  );
  const crossover = recipe.feeds?.some(({ filters }) => filters) ? options.crossover : undefined;
  return {
    recipe: options.live ? readyToPlay(recipe) : recipe,
    name: layout.name,
    kind: 'loudspeakers',
    channels: channelCount(layout),
    order: recipeOrder(recipe),
    layout,
    applied: { align: options.align, crossover, decoder: options.decoder },
    warnings,
  };
}
