import type { MixRoom } from './mix';

/** From the smallest to the largest. The listener sits off the centre, so that opposite walls do not answer together. */
// prettier-ignore
export const ROOM_PRESETS = {
  studio: { name: 'Studio', decay: 0.35, damping: 0.55, size: 4, reflections: { width: 5, depth: 7, height: 3, x: 0.4, y: -0.8, z: -0.3, order: 2 } },
  chamber: { name: 'Chamber', decay: 0.9, damping: 0.5, size: 8, reflections: { width: 9, depth: 13, height: 5, x: 0.7, y: -1.5, z: -1.2, order: 2 } },
  theatre: { name: 'Theatre', decay: 1.2, damping: 0.65, size: 14, reflections: { width: 16, depth: 22, height: 10, x: 1, y: -2.5, z: -3.5, order: 1 } },
  plate: { name: 'Plate', decay: 1.8, damping: 0.15, size: 5 },
  hall: { name: 'Concert hall', decay: 2.1, damping: 0.5, size: 22, reflections: { width: 22, depth: 42, height: 16, x: 1.5, y: -4, z: -6.5, order: 1 } },
  church: { name: 'Church', decay: 3.8, damping: 0.55, size: 26, reflections: { width: 15, depth: 38, height: 18, x: 1, y: -5, z: -7.5, order: 1 } },
  cathedral: { name: 'Cathedral', decay: 7.5, damping: 0.65, size: 45 },
} as const satisfies Record<string, MixRoom>;

export type RoomPresetName = keyof typeof ROOM_PRESETS;

export const ROOM_PRESET_NAMES = Object.keys(ROOM_PRESETS) as RoomPresetName[];
