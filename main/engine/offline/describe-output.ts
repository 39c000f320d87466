import { basename } from 'node:path';
import type { Fit } from '../../../core/space/fit';
import { METHODS } from '../../../core/space/methods';
import type { LoadedSpatialiser } from '../../material/layouts/load-spatialiser';

function describeChannels({ kind, name, order, recipe, applied: { sofa, decoder } }: LoadedSpatialiser): string {
  if (kind === 'ambix') return `AmbiX, order ${order}: ACN channel order, SN3D normalisation`;
  if (kind === 'binaural') {
    return `Binaural, for headphones, from ambisonic order ${order}${sofa ? ` through ${basename(sofa)}` : ''}`;
  }
  const ambisonics = `ambisonics of order ${order} (${decoder ? `the decoder in ${basename(decoder)}` : 'AllRAD'})`;
  return `Loudspeaker feeds for ${name}, by ${recipe.kind === 'direct' ? METHODS[recipe.method].inSentence : ambisonics}`;
}

function describeFit({ mirror, rotate, squeeze, lift }: Fit): (string | false)[] {
  return [
    mirror && 'mirrored',
    rotate !== 0 && `rotated ${Math.abs(rotate)} degrees to the ${rotate > 0 ? 'right' : 'left'}`,
    squeeze !== 1 && `elevations multiplied by ${squeeze}`,
    lift !== 0 && `${lift > 0 ? 'lifted' : 'lowered'} ${Math.abs(lift)} degrees`,
  ];
}

/**
 * What a render's channels are, for its metadata. SN3D and N3D files cannot be told apart by their samples, and a hall
 * must not align or cross over a second time.
 */
export function describeOutput(loaded: LoadedSpatialiser): string {
  const { recipe, applied } = loaded;
  const parts = [
    describeChannels(loaded),
    ...(recipe.fit ? describeFit(recipe.fit) : []),
    applied.align && 'aligned for distance',
    applied.crossover && `subwoofers crossed over at ${applied.crossover} Hz`,
  ];
  return parts.filter(Boolean).join('; ');
}
