/** The costly part of a spatialiser is worked out once, as plain data that can be posted to any thread. */
import type { Gain, Hertz } from '../base/units';
import { suitableOrder, type Decoder } from './ambisonics/allrad';
import { binauralLoudness, binauralStages, type EarFilters } from './ambisonics/binaural';
import { decodedMix } from './ambisonics/decoded-mix';
import { AmbisonicEncoder } from './ambisonics/encoder';
import { checkOrder } from './ambisonics/harmonics';
import { recordingDecoder, RecordingPanner } from './ambisonics/recording-panner';
import { evenField, harmonicField } from './diffuse-field';
import { withOutlets, type Outlet } from './feeds/outlets';
import { FittedPanner, type Fit } from './fit';
import type { Layout } from './layout';
import { triangulate } from './mesh/triangulation';
import { isAmbisonic, METHODS, type DirectMethod, type PanningMethod } from './methods';
import { ObjectPanner } from './object-panner';
import type { Spatialiser, SignalStage } from './spatialiser';
import { planVbap, type VbapPlan } from './vbap/vbap-plan';

type PanningRecipe =
  | { kind: 'direct'; method: DirectMethod; plan: VbapPlan; forRecordings?: Decoder }
  | { kind: 'objects'; objects: number; bed?: VbapPlan; bedGain: Gain }
  | { kind: 'decoded'; decoder: Decoder }
  | { kind: 'encoded'; loudness: Float64Array; stages: SignalStage[] };

export type SpatialiserRecipe = PanningRecipe & {
  /** Comes before the panning. */
  fit?: Fit;
  /** Stand beside it. */
  outlets?: Outlet[];
  /** Come after it: the crossover and the alignment. */
  feeds?: SignalStage[];
};

/** The order matters only to ambisonics, which without one picks what suits the layout. */
export function layoutRecipe(layout: Layout, method: PanningMethod, order?: number): SpatialiserRecipe {
  if (order !== undefined) checkOrder(order);
  const plan = planVbap(layout, triangulate(layout));
  if (!isAmbisonic(method)) return { kind: 'direct', method, plan };
  return { kind: 'decoded', decoder: METHODS[method].decoder(plan, order ?? suitableOrder(plan)) };
}

/** A render puts off what few pieces need, so as to start quickly. Against the clock there is no time for it later. */
export function readyToPlay(recipe: SpatialiserRecipe): SpatialiserRecipe {
  return recipe.kind === 'direct' ? { ...recipe, forRecordings: recordingDecoder(recipe.plan) } : recipe;
}

/** W, the pressure at the listener, is held at 1 whatever the spread. */
export function ambixRecipe(order: number): SpatialiserRecipe {
  checkOrder(order);
  return { kind: 'encoded', loudness: new Float64Array(order + 1).fill(1, 0, 1), stages: [] };
}

/** The two ears together get unit power on average, as the two loudspeakers of a stereo render do. */
export function binauralRecipe(ears: EarFilters, sampleRate: Hertz): SpatialiserRecipe {
  const loudness = binauralLoudness(ears);
  const gain = 1 / Math.sqrt(loudness.reduce((sum, part) => sum + part));
  return { kind: 'encoded', loudness, stages: binauralStages(ears, sampleRate, gain) };
}

/** For another renderer to place: so many objects, and after them a bed for whatever is none, the rooms too. */
export function objectsRecipe(objects: number, bed?: Layout, bedGain: Gain = 1): SpatialiserRecipe {
  return { kind: 'objects', objects, bed: bed && planVbap(bed, triangulate(bed)), bedGain };
}

/** The ambisonic order of the mix. A direct method has none. */
export function recipeOrder(recipe: SpatialiserRecipe): number | undefined {
  if (recipe.kind === 'direct' || recipe.kind === 'objects') return undefined;
  return recipe.kind === 'decoded' ? recipe.decoder.order : recipe.loudness.length - 1;
}

function createPanning(recipe: PanningRecipe): Spatialiser {
  switch (recipe.kind) {
    case 'direct':
      return { panner: new RecordingPanner(METHODS[recipe.method].panner(recipe.plan), recipe), stages: [] };
    case 'objects': {
      const bed = recipe.bed && createPanning({ kind: 'direct', method: 'vbap', plan: recipe.bed }).panner;
      return { panner: new ObjectPanner(recipe.objects, bed, recipe.bedGain), stages: [] };
    }
    case 'decoded':
      return decodedMix(recipe.decoder);
    case 'encoded':
      return { panner: new AmbisonicEncoder(recipe.loudness), stages: recipe.stages };
  }
}

export function createSpatialiser(recipe: SpatialiserRecipe): Spatialiser {
  const { fit, outlets = [], feeds = [] } = recipe;
  const panning = createPanning(recipe);
  const { panner, stages } = outlets.length > 0 ? withOutlets(panning, outlets) : panning;
  const diffuse = recipe.kind === 'encoded' ? harmonicField(panning.panner) : evenField(panner, stages[0]);
  return { panner: fit ? new FittedPanner(panner, fit) : panner, stages: [...stages, ...feeds], diffuse };
}
