/**
 * The sounds that have been made from recipes. Each lies in a temporary file of its own, which has no name, so the
 * system reclaims it however the process ends.
 */
import { ftruncateSync } from 'node:fs';
import { endianness, tmpdir } from 'node:os';
import { InputError } from '../../../../core/base/input-error';
import type { SoundShape } from '../../../../core/base/signal/blocks';
import type { Pair } from '../../../../core/sounds/alloy/material';
import { recipeCost, recipeShape, type Recipe } from '../../../../core/sounds/alloy/recipe';
import { checkDiskRoom } from '../../../io/files/disk-room';
import { fileError } from '../../../io/files/file-error';
import { openNamelessFile } from '../../../io/files/nameless-file';
import { storedParts, type SoundFile } from '../../../io/sound-files/sound-file';
import { SpectralRenderer } from '../../alloy/spectral-renderer';

/** In the units of `recipeCost`, each of which is at most 4 bytes: 1 GiB for a sound, and 4 GiB for all. */
const MOST_COST = 2 ** 28;
const MOST_COST_IN_ALL = 2 ** 30;
const MOST_SOUNDS = 256;

/** Of the sounds that nothing uses, the newest few stay, since one may be playing, and more while they are small. */
const SPARE = { least: 3, most: 32, cost: 2 ** 26 };

interface Made {
  cost: number;
  descriptor: number;
  /** Settles once the samples are there. */
  file: Promise<SoundFile>;
}

/** By recipe and sources, the one that was last asked for last. */
const made = new Map<string, Made>();
const versions = new WeakMap<SoundFile, string>();
/** Emptied, and never closed: a thread that still knows the number must not read some other kind of file by it. */
const emptied: number[] = [];
const renderer = new SpectralRenderer();
let underWay = 0;
let onAsking: (() => void) | undefined;

/** Differs whenever the sound's samples may. */
export function versionOf(file: SoundFile): string {
  return versions.get(file) ?? JSON.stringify(file);
}

export function affordableCost(recipe: Recipe, sources: Pair<SoundShape>): number {
  const cost = recipeCost(recipe, sources);
  if (cost <= MOST_COST) return cost;
  const { frames, sampleRate, channels } = recipeShape(recipe, sources);
  throw new InputError(
    `this ${recipe.method === 'alloy' ? 'alloy' : 'convolution'} (${Math.round(frames / sampleRate)} s, ` +
      `${channels} channels) is too large to be made whenever it is needed. Use shorter sounds or fewer places, or ` +
      `write it to a WAV file with "spindrift ${recipe.method}" and use that.`,
  );
}

function checkRoom(cost: number): void {
  const held = [...made.values()].reduce((sum, other) => sum + other.cost, 0);
  if (made.size < MOST_SOUNDS && held + cost <= MOST_COST_IN_ALL) return;
  throw new InputError(
    `at most ${MOST_SOUNDS} alloys and convolutions, and 4 GB of them, can be in use at once. ` +
      'Save some as WAV files, and use those.',
  );
}

function newDescriptor(): number {
  try {
    return openNamelessFile();
  } catch (error) {
    throw fileError(tmpdir(), error);
  }
}

function release(key: string, { descriptor }: Made): void {
  made.delete(key);
  ftruncateSync(descriptor, 0);
  emptied.push(descriptor);
}

async function fill(descriptor: number, recipe: Recipe, sources: Pair<SoundFile>): Promise<SoundFile> {
  const shape = recipeShape(recipe, sources);
  const bytes = 4 * shape.frames * shape.channels;
  underWay++;
  try {
    checkDiskRoom(tmpdir(), tmpdir(), bytes);
    ftruncateSync(descriptor, bytes);
    await renderer.make({ recipe, sources, place: { descriptor, dataOffset: 0 } });
  } catch (error) {
    throw fileError(tmpdir(), error);
  } finally {
    underWay--;
  }
  const littleEndian = endianness() === 'LE';
  return { path: sources[0].path, scratch: descriptor, dataOffset: 0, encoding: 'f32', littleEndian, ...shape };
}

/** Made on other threads, and only once for as long as it is kept and its sources stay the same. */
export async function madeSound(recipe: Recipe, sources: Pair<SoundFile>): Promise<SoundFile> {
  const key = [JSON.stringify(recipe), ...sources.map(versionOf)].join('\n');
  let entry = made.get(key);
  if (!entry) {
    const cost = affordableCost(recipe, sources);
    checkRoom(cost);
    const descriptor = emptied.shift() ?? newDescriptor();
    const begun = (entry = { cost, descriptor, file: fill(descriptor, recipe, sources) });
    begun.file.catch(() => release(key, begun));
  }
  made.delete(key);
  made.set(key, entry);
  const file = await entry.file;
  versions.set(file, key);
  onAsking?.();
  return file;
}

/** `listen` is called whenever a sound has been made or asked for again. */
export function watchMadeSounds(listen: (() => void) | undefined): void {
  onAsking = listen;
}

/** Gives back the room of the older sounds that are not `inUse`. Returns their descriptors. */
export function releaseSpareSounds(inUse: readonly SoundFile[]): number[] {
  // Any of them may be a source of what is being made.
  if (underWay > 0) return [];
  const used = new Set(inUse.flatMap(storedParts).map(({ scratch }) => scratch));
  const spare = [...made].filter(([, { descriptor }]) => !used.has(descriptor)).reverse();
  let cost = 0;
  const surplus = spare.filter(([, entry], age) => {
    cost += entry.cost;
    return age >= SPARE.least && (age >= SPARE.most || cost > SPARE.cost);
  });
  for (const [key, entry] of surplus) release(key, entry);
  return surplus.map(([, { descriptor }]) => descriptor);
}
