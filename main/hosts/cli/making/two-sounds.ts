/** What `spindrift alloy` and `spindrift convolve` do. */
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { tableSchema } from '../../../../core/base/parameters/schema';
import { checkedForm } from '../../../../core/base/stored-document';
import { toDecibels, toGain } from '../../../../core/base/units';
import { originals } from '../../../../core/events/derived-sound';
import { mapPair, type Pair } from '../../../../core/sounds/alloy/material';
import type { Recipe } from '../../../../core/sounds/alloy/recipe';
import { alloySettingsSchema, type AlloySettings } from '../../../../core/sounds/alloy/settings';
import { PLACING_PARAMETERS, type Placing } from '../../../../core/sounds/alloy/spatial';
import { refuseOverwriting } from '../../../io/files/same-file';
import type { OutputBits } from '../../../io/sound-files/wav-header';
import { SpectralRenderer } from '../../../material/alloy/spectral-renderer';
import { overFullScale, writeWav } from '../../../material/alloy/write-wav';
import { alloyPiece } from '../../../material/pieces/alloy-piece';
import { savePiece } from '../../../material/pieces/save';
import { resolveSound, soundPath } from '../../../material/sound-paths';
import { openSounds } from '../../../material/sounds/open-sounds';
import { clearProgress, printable, progressReporter, warn } from '../terminal';

interface OutputOptions {
  output: string;
  bits: OutputBits;
  normalize?: boolean;
  threads?: number;
}

export interface ConvolveOptions extends OutputOptions {
  raw?: boolean;
}

export interface AlloyOptions
  extends OutputOptions, Partial<Omit<AlloySettings, 'places'> & Omit<Placing, 'arrangement'>> {
  loop?: boolean;
  spatial?: Placing['arrangement'];
}

const isPiece = (path: string): boolean => /\.spindrift$/i.test(path);

async function write(recipe: Recipe, names: Pair<string>, options: OutputOptions, placing?: Placing): Promise<void> {
  const { output: path, bits, normalize, threads = availableParallelism() } = options;
  if (!isPiece(path) && !/^(\.wave?)?$/i.test(extname(path))) {
    throw new InputError(`${path}: give the output a name that ends in .wav, or in .spindrift for a piece.`);
  }
  if (isPiece(path) && (normalize || (recipe.method === 'convolve' && recipe.raw))) {
    const flag = normalize ? '--normalize' : '--raw';
    throw new InputError(`${path}: ${flag} is for a WAV file. Leave it out, or end the name in .wav.`);
  }
  const sounds = mapPair(names, (name) => resolveSound(name, '.'));
  refuseOverwriting([path], sounds.flatMap(originals).map(soundPath));
  const shelf = await openSounds(new Set(sounds), warn);
  const sources = mapPair(sounds, (sound) => shelf.file(sound));
  if (isPiece(path)) {
    savePiece(path, alloyPiece(recipe, sounds, sources, placing));
    console.log(printable(`${path}: a piece, to play or render on any layout`));
    return;
  }
  const report = progressReporter(recipe.method === 'alloy' ? 'Blending' : 'Convolving');
  const made = await writeWav(new SpectralRenderer(threads), {
    recipe,
    sources,
    path,
    bits,
    report,
    peak: normalize ? toGain(-1) : undefined,
  });
  clearProgress();
  const { channels, frames, sampleRate, peak } = made;
  const level = peak === 0 ? 'silent' : `peak ${toDecibels(peak).toFixed(1)} dBFS`;
  const length = `${(frames / sampleRate).toFixed(2)} s`;
  const width = `${channels} channel${channels === 1 ? '' : 's'}`;
  console.log(printable(`${path}: ${length}, ${width}, ${sampleRate} Hz, ${level}`));
  if (peak <= 1) return;
  if (bits === '32f') warn(`${overFullScale(path, peak)} Or add --normalize.`);
  else warn(`${path} is clipped. Add --normalize, or write it with --bits 32f, which cannot clip.`);
}

export function writeAlloy(names: Pair<string>, options: AlloyOptions): Promise<void> {
  const { output, bits, normalize, threads, loop, spatial, places, turn, spread, ...rest } = options;
  const settings = checkedForm(alloySettingsSchema, { ...rest, shorter: loop ? 'loop' : 'pad' });
  if (!spatial && (places ?? turn ?? spread) !== undefined) {
    throw new InputError('--places, --turn and --spread are for a spatial alloy. Add --spatial.');
  }
  if (spatial && !isPiece(output)) {
    throw new InputError(
      `${output}: a spatial alloy is a piece. End its name in .spindrift, then "spindrift render" it for any layout.`,
    );
  }
  const placing =
    spatial && checkedForm(tableSchema(PLACING_PARAMETERS), { arrangement: spatial, places, turn, spread });
  return write({ method: 'alloy', settings }, names, { output, bits, normalize, threads }, placing);
}

export function writeConvolution(names: Pair<string>, options: ConvolveOptions): Promise<void> {
  return write({ method: 'convolve', raw: options.raw }, names, options);
}
