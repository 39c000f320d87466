import type { Scene, SceneList } from './score';

function weighted(weights: Record<string, number>): Scene['actions'] {
  return Object.entries(weights).map(([action, weight]) => ({ action, weight }));
}

/** An arch of our own. The third scene and the high scrape have the values of Garrett's figures 24 and 25. */
export const DEFAULT_SCORE: SceneList = {
  scenes: [
    {
      name: 'Echoes',
      record: true,
      chance: 0.1,
      density: 2,
      duck: 0.05,
      actions: weighted({ 'single blip': 2, ripple: 1 }),
    },
    { name: 'Ripples', record: true, chance: 0.15, density: 3, duck: 0.1, actions: weighted({ ripple: 3, drone: 1 }) },
    {
      name: 'Scrapes',
      record: true,
      chance: 0.3,
      density: 4,
      duck: 0.2,
      actions: weighted({ 'high scrape': 0.15, 'low scrape': 0.15, 'single blip': 0.2, rest: 0.5 }),
    },
    { name: 'Drones', record: true, chance: 0.2, density: 6, duck: 0.2, actions: weighted({ drone: 3, ripple: 1 }) },
    {
      name: 'Full',
      record: false,
      chance: 0.5,
      density: 10,
      duck: 0.5,
      actions: weighted({ swarm: 3, ripple: 2, drone: 2, 'high scrape': 1 }),
    },
    {
      name: 'Subsiding',
      record: false,
      chance: 0.05,
      density: 2,
      duck: 0,
      actions: weighted({ drone: 1, 'single blip': 2 }),
    },
  ],
  actions: [
    { name: 'single blip', events: [1, 1], biases: { duration: 'low', rate: 'highWide' } },
    { name: 'ripple', events: [4, 10], biases: { clarity: 'highWide', delta: 'mid', rate: 'midWide' } },
    {
      name: 'high scrape',
      events: [1, 5],
      biases: { duration: 'low', clarity: 'lowWide', distance: 'high', delta: 'mid' },
    },
    { name: 'low scrape', events: [1, 4], biases: { clarity: 'low', rate: 'low', delta: 'highWide' } },
    { name: 'drone', events: [2, 5], biases: { duration: 'high', rate: 'low', delta: 'high', elevation: 'lowWide' } },
    {
      name: 'swarm',
      events: [12, 20],
      biases: { duration: 'lowWide', rate: 'high', delta: 'low', elevation: 'highWide' },
    },
    { name: 'rest', events: [0, 0], biases: {} },
  ],
};
