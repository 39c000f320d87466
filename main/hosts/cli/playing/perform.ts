/** `play` as a performance: with a take, a live input or a controller. */
import { InputError } from '../../../../core/base/input-error';
import type { AudioDevice } from '../../../../core/base/live-choices';
import { counted, quoted } from '../../../../core/base/text/wording';
import type { Hertz, Seconds } from '../../../../core/base/units';
import { listens } from '../../../../core/piece/listeners';
import { typedDevice } from '../../../engine/live/devices/choose-device';
import type { LiveEngine } from '../../../engine/live/live-engine';
import { LivePerformance, type PerformancePlan } from '../../../engine/live/live-performance';
import type { InputChoice } from '../../../engine/performance/recorder/live-input';
import type { TakeSummary } from '../../../engine/performance/recorder/take-writer';
import { freeTakePath } from '../../../engine/performance/take-names';
import type { InputOptions, PreparedInput } from '../options/input-options';
import { printable, tell, warn } from '../terminal';
import { hasController, type ControlOptions } from './play-controllers';

export interface PerformOptions extends InputOptions, ControlOptions {
  from: Seconds;
  hostApi?: string;
  take?: string;
  inputDevice?: string;
  inputChannel?: number;
}

/** Without a player, a MIDI file is rehearsed beforehand, and so sounds exactly as it renders. */
export function hasPlayer(options: PerformOptions): boolean {
  const { inputChannel, inputDevice } = options;
  if (inputChannel !== undefined && inputDevice === undefined)
    throw new InputError('--input-channel needs --input-device.');
  return hasController(options) || inputDevice !== undefined;
}

export function chosenInput(
  devices: AudioDevice[],
  options: PerformOptions,
  sampleRate: Hertz,
): InputChoice | undefined {
  const { inputDevice: name, hostApi, inputChannel: channel = 1 } = options;
  if (name === undefined) return undefined;
  const device = typedDevice(devices, { name, hostApi }, 'input');
  if (channel <= device.inputs) return { device, format: { sampleRate, channel } };
  throw new InputError(
    `--input-channel: ${quoted(device.name)} has no input ${channel}. Choose up to ${device.inputs}.`,
  );
}

/** Finds what is wrong with the options before the hall hears anything. */
export function planPerformance(
  { path, piece, shelf }: PreparedInput,
  options: PerformOptions,
  devices: AudioDevice[],
  sampleRate: Hertz,
): PerformancePlan {
  const input = chosenInput(devices, options, sampleRate);
  if (input && !piece.clips.some(listens)) {
    warn(`no clip of ${path} listens, so the input is ${options.take === undefined ? 'not used' : 'only recorded'}.`);
  }
  const take = options.take === undefined ? undefined : freeTakePath(options.take);
  const { from, seconds } = options;
  return {
    piece,
    shelf,
    from,
    seconds,
    take,
    input,
    staysOpen: hasController(options) || (input !== undefined && options.midiFile !== undefined),
  };
}

export async function beginPerformance(engine: LiveEngine, plan: PerformancePlan): Promise<LivePerformance> {
  const live = (await LivePerformance.begin(engine, plan)).on('fault', warn);
  if (plan.input) tell(`Listening to input ${plan.input.format.channel} of ${quoted(plan.input.device.name)}.`);
  if (plan.take !== undefined) tell(`Recording the take ${plan.take}.`);
  return live;
}

export function reportTake({ path, events, seconds }: TakeSummary): void {
  console.log(
    printable(`${path}: a take of ${seconds.toFixed(1)} s, with ${counted(events)} event${events === 1 ? '' : 's'}`),
  );
}
