/** Words that say how a sound is to be heard, and not what it is. */
import type { DescriptorName } from '../../../base/signal/descriptors';
import type { Decibels, Degrees, Metres } from '../../../base/units';
import type { Acoustics } from '../../../generators/soundscape/scene';
import type { Motion, Range } from '../motions';

export interface Qualities {
  distance?: Range<Metres>;
  height?: Range<Metres>;
  /** From the listener's front. */
  azimuth?: Range<Degrees>;
  level?: Decibels;
  /** A factor on the waits. */
  rarity?: number;
  /** A factor on the speed. */
  haste?: number;
  sources?: number;
  motion?: Motion;
  /** Among the sounds that are found, those with more (1) or less (-1) of a descriptor are preferred. */
  prefer?: readonly [DescriptorName, 1 | -1];
}

function byWord<Value>(table: Record<string, Value>): ReadonlyMap<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([words, value]) => words.split(' ').map((word) => [word, value] as const)),
  );
}

export const QUALIFIERS = byWord<Qualities>({
  'distant far faraway afar remote distance': { distance: [38, 48] },
  'near nearby close': { distance: [3, 5] },
  left: { azimuth: [-110, -70] },
  right: { azimuth: [70, 110] },
  'ahead front': { azimuth: [-25, 25] },
  behind: { azimuth: [155, 205] },
  'above overhead': { distance: [1, 4], height: [9, 15] },
  'loud heavy strong': { level: 5 },
  'quiet soft faint gentle light': { level: -8 },
  'occasional rare sparse': { rarity: 3 },
  'frequent constant busy': { rarity: 0.25 },
  'slow slowly': { haste: 0.5 },
  'fast quick': { haste: 2 },
  'one single lone': { sources: 1 },
  two: { sources: 2 },
  'three few': { sources: 3 },
  'four several': { sources: 4 },
  five: { sources: 5 },
  'many lots flock herd': { sources: 8 },
  'still stationary': { motion: 'still' },
  passing: { motion: 'pass' },
  'moving wandering': { motion: 'wander' },
  'flying circling': { motion: 'fly' },
  swarm: { motion: 'cloud' },
  bright: { prefer: ['centroid', 1] },
  'dark dull': { prefer: ['centroid', -1] },
  high: { prefer: ['pitch', 1] },
  'low deep': { prefer: ['pitch', -1] },
  long: { prefer: ['duration', 1] },
  short: { prefer: ['duration', -1] },
  noisy: { prefer: ['flatness', 1] },
  'tonal pitched': { prefer: ['clarity', 1] },
});

export interface Place extends Pick<Acoustics, 'reverb' | 'decay' | 'damping'> {
  name: string;
}

export const OPEN_AIR: Place = { name: 'Open air', reverb: 0.06, decay: 1.2, damping: 0.8 };

/** After "in" or "inside", these give the scene its acoustics. */
export const PLACES = byWord<Place>({
  'room kitchen house office': { name: 'Room', reverb: 0.25, decay: 0.6, damping: 0.6 },
  'hall station warehouse factory': { name: 'Hall', reverb: 0.35, decay: 2.2, damping: 0.5 },
  'church cathedral temple': { name: 'Church', reverb: 0.45, decay: 5, damping: 0.5 },
  'cave cavern tunnel': { name: 'Cave', reverb: 0.5, decay: 3.5, damping: 0.3 },
  'forest woods valley': { name: 'Forest', reverb: 0.15, decay: 1.6, damping: 0.8 },
});
