/** All that a track, a room, the master or a clip has to set, as it stands: a table whose addresses are those of its lanes. */

import type { Parameter, ParameterGroup, ParameterTable } from '../../base/parameters/parameters';
import { findGenerator } from '../../generators/registry';
import type { MasterTrack, MixRoom, Track } from './mix';
import {
  BAND_PARAMETERS,
  BOX_PARAMETERS,
  CLIP_PARAMETERS,
  COMPRESSOR_PARAMETERS,
  MASTER_PARAMETERS,
  MIX_ROOM_PARAMETERS,
  PLACE_PARAMETERS,
  PLAY_PARAMETERS,
  TRACK_PARAMETERS,
} from './parameters';

/** As much of a clip as its table needs, which a window's view of one has too. */
export type ClipKind = { kind: 'generator'; generator: string } | { kind: 'sound' | 'events' | 'recording' };

export const SETTINGS_PREFIX = 'settings/';

const group = (label: string, members: ParameterTable): ParameterGroup => ({ kind: 'group', label, help: '', members });

/** Bands count from 1, as in `eq/1/frequency`. */
function eqTable(eq: readonly unknown[] = []): ParameterTable {
  const bands = eq.map((_, index) => [index + 1, group(`Band ${index + 1}`, BAND_PARAMETERS)]);
  return bands.length > 0 ? { eq: group('EQ', Object.fromEntries(bands)) } : {};
}

export function trackTable({ eq }: Track): ParameterTable {
  return { ...TRACK_PARAMETERS, ...eqTable(eq) };
}

export function roomTable({ reflections }: MixRoom): ParameterTable {
  return { ...MIX_ROOM_PARAMETERS, ...(reflections && { reflections: group('Reflections', BOX_PARAMETERS) }) };
}

export function masterTable({ eq, compressor }: MasterTrack): ParameterTable {
  return {
    ...MASTER_PARAMETERS,
    ...eqTable(eq),
    ...(compressor && { compressor: group('Compressor', COMPRESSOR_PARAMETERS) }),
  };
}

export function clipTable(clip: ClipKind): ParameterTable {
  if (clip.kind === 'sound') return { ...PLACE_PARAMETERS, ...CLIP_PARAMETERS, ...PLAY_PARAMETERS };
  if (clip.kind !== 'generator') return CLIP_PARAMETERS;
  const { label, parameters } = findGenerator(clip.generator);
  return { ...CLIP_PARAMETERS, settings: group(label, parameters) };
}

/** Reversing and looping say what a clip's content is, as a generator's sound does. */
export function takesLane(parameter: Parameter): boolean {
  const isOfContent = Object.values<Parameter>(PLAY_PARAMETERS).includes(parameter);
  return ['number', 'switch', 'choice'].includes(parameter.kind) && !isOfContent;
}
