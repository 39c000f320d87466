/** Writes a piece of one evolution, from a sound, targets and a score. The messages name the flags of `evolve`. */
import { InputError, within } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import { defaultSettings, withSetting } from '../../../core/base/parameters/parameters';
import type { Seconds } from '../../../core/base/units';
import { originals } from '../../../core/events/derived-sound';
import { soundName } from '../../../core/events/sound-name';
import { sliceCount } from '../../../core/generators/evolution/cycle';
import { EVOLUTION } from '../../../core/generators/evolution/evolution';
import type { Genotype } from '../../../core/generators/evolution/field';
import { EVOLUTION_PARAMETERS, type EvolutionSettings } from '../../../core/generators/evolution/parameters';
import type { ScoreFile } from '../../../core/generators/evolution/read-score';
import { scoreEnd } from '../../../core/generators/evolution/score';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { tooLong } from '../../../core/piece/piece-limits';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { refuseOverwriting } from '../../io/files/same-file';
import { savePiece } from '../../material/pieces/save';
import { resolveSound, soundPath } from '../../material/sound-paths';
import { openSounds } from '../../material/sounds/open-sounds';
import { openScoreFile } from './score-file';

export interface EvolveOptions {
  output: string;
  score?: string;
  target?: Genotype[];
  every?: Seconds;
  dome?: boolean;
  seed: number;
  seconds?: Seconds;
  warn(message: string): void;
}

type Changes = Partial<EvolutionSettings>;
/** The settings that flags gave, by address. */
type Given = ReadonlyMap<string, number>;

function aiming({ target = [], every }: EvolveOptions): Changes {
  if (every !== undefined && target.length < 2) {
    throw new InputError('--every takes targets in turn. Give two or more, as in --target 1,-1 --target 1,1.');
  }
  if (target.length === 0) return {};
  if (target.length === 1) return { target: target[0] };
  if (every === undefined) return { gesture: target.map((place) => ({ time: 0, ...place })), targets: target.length };
  return { gesture: [...target, target[0]].map((place, at) => ({ time: at * every, ...place })), targets: 1 };
}

/** `duration` is the sound's. Unless a flag has said otherwise, the population is made big enough for every window. */
function fitted(
  settings: EvolutionSettings,
  file: ScoreFile,
  given: Given,
  warn: EvolveOptions['warn'],
  duration?: Seconds,
): Changes {
  const ends = file.score.map((line) => (line.kind === 'window' ? line.to : 0));
  const needed = Math.max(...ends);
  const size = duration === undefined ? settings.sines.count : sliceCount(duration, settings.slice);
  if (needed <= size) return {};
  const refusal = (remedy: string): InputError => {
    const at = ends.findIndex((to) => to > size);
    const fault = `the window reaches ${ends[at]}, and the population has ${size}`;
    return new InputError(`line ${file.lineNumbers[at]}: ${fault}. Move the window, or ${remedy}.`);
  };
  if (duration === undefined) {
    if (given.has('sines/count')) throw refusal(`give --sines ${needed}`);
    return { sines: { ...settings.sines, count: needed } };
  }
  const { min } = EVOLUTION_PARAMETERS.slice;
  const slice = Math.floor((1000 * duration) / needed) / 1000;
  if (slice < min) throw refusal(`use a sound of at least ${+(needed * min).toFixed(2)} s`);
  if (given.has('slice')) throw refusal(`give --slice ${slice}`);
  warn(`the slices are ${slice} s long, so that the sound gives the ${needed} that the score's window needs.`);
  return { slice };
}

/** `--seconds` takes the place of a later end. */
function ending({ score, stretch, seconds: usual }: EvolutionSettings, seconds?: Seconds): Changes {
  const end = scoreEnd(score);
  if (end === undefined) {
    const last = (score.at(-1)?.time ?? 0) * stretch;
    return { seconds: seconds ?? (last < usual ? usual : last + usual) };
  }
  if (seconds === undefined || seconds >= end * stretch) return { seconds: end * stretch };
  return { score: score.slice(0, -1), seconds };
}

/** Gives a line that says what was written. */
export async function writeEvolution(name: string | undefined, options: EvolveOptions, given: Given): Promise<string> {
  const { output: path, score: scorePath, seed, warn } = options;
  if (!/\.spindrift$/i.test(path)) {
    throw new InputError(`${path}: the output is a piece. End its name in .spindrift, then "spindrift render" it.`);
  }
  if (name !== undefined && [...given.keys()].some((address) => address.startsWith('sines/'))) {
    throw new InputError('--sines, --low and --high are for a population of sines. Leave them out, or the sound.');
  }
  const sound = name === undefined ? undefined : resolveSound(name, '.');
  const inputs = [...(sound === undefined ? [] : originals(sound).map(soundPath)), ...(scorePath ? [scorePath] : [])];
  refuseOverwriting([path], inputs);
  const file = scorePath === undefined ? undefined : openScoreFile(scorePath);
  const duration = sound === undefined ? undefined : (await openSounds([sound], warn)).duration(sound);

  let settings: EvolutionSettings = {
    ...defaultSettings(EVOLUTION_PARAMETERS),
    ...(sound === undefined ? { population: 'sines' } : { sound }),
    ...aiming(options),
    output: options.dome ? 'dome' : 'stereo',
    score: file?.score ?? [],
  };
  for (const [address, value] of given) settings = withSetting(settings, address, value);
  const { low, high } = settings.sines;
  if (low > high) throw new InputError(`--low (${low} Hz) is above --high (${high} Hz). Change one of them.`);
  if (options.dome && given.has('stereo/shadow')) warn('--shadow is for stereo, and does nothing with --dome.');
  if (!options.dome && options.target?.some(({ height }) => height > 0)) {
    warn("a target's height is not heard in stereo. Add --dome.");
  }
  if (file) settings = { ...settings, ...within(`${scorePath}`, () => fitted(settings, file, given, warn, duration)) };
  settings = { ...settings, ...ending(settings, options.seconds) };
  if (settings.seconds > LIMITS.seconds) throw tooLong('the score');
  const { seconds } = settings;
  settings = { ...settings, seconds: Math.max(seconds, EVOLUTION_PARAMETERS.seconds.min) };
  EVOLUTION.check(settings);

  const title = `Evolution of ${sound === undefined ? 'sines' : soundName(sound)}`;
  const clip = { ...PLACEMENT_DEFAULTS, id: '', name: title, generator: EVOLUTION.name, settings, seed };
  savePiece(path, pieceOfClip({ ...clip, kind: 'generator' }));
  const size = duration === undefined ? settings.sines.count : sliceCount(duration, settings.slice);
  const where = options.dome ? 'any layout' : '--layout stereo';
  if (seconds < 1 && scoreEnd(settings.score) !== undefined) {
    warn(`a score's times are milliseconds, so this one is over at once. --stretch 100 makes it 100 times as long.`);
  }
  return `${path}: a population of ${size}, evolving for ${+seconds.toFixed(3)} s, for ${where}`;
}
