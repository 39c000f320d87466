/** The behaviour list of Koutsomichalis and Valle (2014, section 3): how each kind of thing moves and repeats. */
import type { Decibels, Metres, Seconds } from '../../../base/units';
import type { Motion, Range } from '../motions';

export interface Behaviour {
  name: string;
  /** It is for these words and their kinds. */
  words: readonly string[];
  motion: Motion;
  /** From the listener, along the ground. */
  distance: Range<Metres>;
  height: Range<Metres>;
  /** In metres a second. */
  speed: Range;
  /** How many atoms make a sequence. */
  run: Range;
  /** From the start of one atom of a sequence to the next. At 0, each is played whole. */
  pace: Range<Seconds>;
  /** Between sequences. */
  wait: Range<Seconds>;
  /** Otherwise each of its sounds is heard once. */
  repeat: boolean;
  /** Long recordings are cut into passages at their onsets. */
  cut: boolean;
  /** The most that a rate differs from 1. */
  vary: number;
  level: Decibels;
  size: Metres;
  /** For a word in the plural. */
  sources: number;
}

/** For a sound that no behaviour names, and for whatever a behaviour leaves out. */
export const PLAIN: Behaviour = {
  name: 'other',
  words: [],
  motion: 'still',
  distance: [6, 18],
  height: [0.5, 2],
  speed: [0.8, 1.5],
  run: [1, 1],
  pace: [0, 0],
  wait: [3, 10],
  repeat: true,
  cut: true,
  vary: 0.03,
  level: 0,
  size: 0,
  sources: 2,
};

const behaviour = (name: string, words: string, rest: Partial<Behaviour>): Behaviour => ({
  ...PLAIN,
  name,
  words: words.split(', '),
  ...rest,
});

const BED: Partial<Behaviour> = { motion: 'atmosphere', wait: [0, 0], cut: false, vary: 0, level: -11, sources: 1 };

export const SHIPPED_BEHAVIOURS: readonly Behaviour[] = [
  behaviour('weather', 'rain, wind, storm, hail, snow, weather', BED),
  behaviour(
    'ambience',
    'ambience, background, roomtone, forest, city, street, traffic, crowd, sea, ocean, wave, surf, drone, hum, hiss',
    BED,
  ),
  behaviour('thunder', 'thunder', {
    distance: [25, 40],
    height: [15, 25],
    wait: [10, 30],
    cut: false,
    level: 6,
    size: 30,
  }),
  behaviour('water and fire', 'stream, river, waterfall, fountain, water, fire', {
    ...BED,
    motion: 'still',
    height: [0, 0.5],
    level: -4,
    size: 4,
  }),
  behaviour('drops', 'drip, drop, raindrop, bubble, crackle', {
    motion: 'cloud',
    height: [0, 3],
    wait: [0.2, 0.8],
    vary: 0.15,
    level: -6,
    sources: 1,
  }),
  behaviour('birds', 'bird, birdsong, chirp', {
    motion: 'fly',
    distance: [6, 25],
    height: [4, 15],
    speed: [2, 7],
    run: [1, 4],
    wait: [2, 9],
    vary: 0.05,
    level: -3,
    sources: 3,
  }),
  behaviour('poultry', 'chicken, hen, rooster, poultry', {
    motion: 'wander',
    height: [0.3, 0.3],
    speed: [0.1, 0.4],
    run: [1, 3],
  }),
  behaviour('flying insects', 'insect, bee, fly', {
    motion: 'fly',
    distance: [3, 6],
    height: [1, 3],
    speed: [1, 3],
    wait: [1, 6],
    level: -10,
  }),
  behaviour('small animals', 'cricket, cicada, grasshopper, frog', {
    height: [0, 0.5],
    run: [3, 8],
    wait: [0.5, 4],
    level: -9,
    sources: 4,
  }),
  behaviour('animals', 'animal', {
    motion: 'wander',
    distance: [8, 22],
    height: [0.5, 0.5],
    speed: [0.3, 1.5],
    run: [1, 4],
    wait: [3, 11],
  }),
  behaviour('footsteps', 'footstep, step, walk', {
    motion: 'wander',
    distance: [3, 10],
    height: [0, 0],
    speed: [1, 1.5],
    run: [10, 24],
    pace: [0.5, 0.58],
    wait: [2, 7],
    level: -4,
    sources: 1,
  }),
  behaviour('vehicles', 'vehicle, car, bus, van, tram, train, bicycle, boat', {
    motion: 'pass',
    distance: [7, 18],
    height: [0.5, 0.5],
    speed: [7, 15],
    wait: [4, 14],
    cut: false,
    level: 2,
    size: 3,
  }),
  behaviour('aircraft', 'aircraft, plane, jet, helicopter', {
    motion: 'pass',
    distance: [5, 20],
    height: [25, 35],
    speed: [8, 14],
    wait: [20, 50],
    cut: false,
    level: 3,
    size: 10,
    sources: 1,
  }),
  behaviour('lifts', 'elevator, lift', {
    motion: 'vertical',
    distance: [5, 9],
    height: [0, 15],
    speed: [1, 2],
    cut: false,
    sources: 1,
  }),
  behaviour('speech', 'speech, voice, talk, conversation, announcement, dialogue, whisper', {
    distance: [4, 9],
    height: [1.6, 1.6],
    wait: [1, 6],
    repeat: false,
    cut: false,
    vary: 0,
  }),
  behaviour('bells', 'bell, chime', {
    distance: [12, 28],
    height: [4, 14],
    run: [1, 4],
    wait: [6, 18],
    cut: false,
    vary: 0,
  }),
  behaviour('music', 'music, song, choir, piano, guitar, musical instrument', {
    run: [1, 4],
    wait: [2, 8],
    cut: false,
    vary: 0,
  }),
  behaviour('machines', 'machine, engine, motor, fan, printer, clock', { ...BED, motion: 'still', level: -5, size: 1 }),
  behaviour('buildings', 'door, gate, window', { height: [1, 1.5], wait: [8, 22] }),
];

/** For a long sound that no behaviour names. */
export const PLAIN_BED: Behaviour = { ...PLAIN, ...BED, name: 'other, long' };
