import { constants } from 'node:os';
import { InputError, within } from '../../../core/input-error';
import type { AudioDevice, Monitor } from '../../../core/live-choices';
import { isEndless } from '../../../core/piece/clip-content';
import { audibleClips } from '../../../core/piece/piece-events';
import { quoted } from '../../../core/text/wording';
import { toGain, type Decibels, type Frames, type Hertz } from '../../../core/units';
import { loadSpatialiser } from '../../layouts/load-spatialiser';
import { describeAbsence, rememberedDevice, typedDevice } from '../../live/devices/choose-device';
import { listDevices } from '../../live/devices/list-devices';
import { monitoringFor } from '../../live/devices/monitoring';
import { LiveEngine } from '../../live/live-engine';
import { survey } from '../../render/survey';
import { DEFAULT_AUDIO_SETTINGS, loadAudioSettings, saveAudioSettings } from '../../settings/audio-settings';
import type { AudioSettings } from '../../settings/audio-settings';
import type { Show } from '../../stage/show';
import { prepareInput, type PreparedInput } from '../input-options';
import { chosenSpatialiser, type LayoutOptions } from '../layout-options';
import { printable, tell, warn } from '../terminal';
import { beginShow, hasPlayer, planShow, reportTake, type PerformOptions } from './perform';
import { openControllers } from './play-controllers';
import { PlayLog } from './play-log';

export interface PlayOptions extends PerformOptions, LayoutOptions {
  device?: string;
  buffer?: Frames;
  monitor?: Monitor;
  level: Decibels;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type StopSignal = (typeof STOP_SIGNALS)[number];

/** Finds the faults that a render would, before the hall hears anything. */
function rehearse({ path, piece, shelf, events }: PreparedInput, options: PlayOptions, sampleRate: Hertz): void {
  const endless = audibleClips(piece).some((clip) => clip.duration === undefined && isEndless(clip));
  if (endless && options.seconds === undefined) return;
  const end = within(path, () => survey(events(), shelf, sampleRate)).end / sampleRate;
  if (options.from < end) return;
  throw new InputError(
    `There is nothing to play from ${options.from} s, since the end is at ${+end.toFixed(3)} s. Start earlier.`,
  );
}

function pickDevice(devices: AudioDevice[], { device: name, hostApi }: PlayOptions, saved: AudioSettings): AudioDevice {
  if (name !== undefined || hostApi !== undefined || !saved.device) return typedDevice(devices, { name, hostApi });
  const device = rememberedDevice(devices, saved.device);
  if (device) return device;
  throw new InputError(
    `${describeAbsence(saved.device)} Plug it in, or choose from "spindrift devices" with --device.`,
  );
}

/** Settles at the piece's end, or with the signal that stopped it. A second signal ends the program at once. */
function untilStopped(engine: LiveEngine, log: PlayLog): Promise<StopSignal | undefined> {
  return new Promise((resolve, reject) => {
    engine.on('ended', () => resolve(undefined)).on('crashed', reject);
    engine.on('lost', (message) => {
      reject(new InputError(`${message} To carry on, play again with --from ${Math.floor(log.time)}.`));
    });
    for (const signal of STOP_SIGNALS) {
      // Ours is added first: with no listener at all, a signal that is on its way would be lost.
      const abrupt = process.listeners(signal);
      process.once(signal, () => resolve(signal));
      for (const listener of abrupt) process.off(signal, listener);
    }
  });
}

export async function playInput(input: string, options: PlayOptions, sampleRateGiven: boolean): Promise<void> {
  const saved = loadAudioSettings(warn);
  const live = hasPlayer(options);
  const performed = live || options.take !== undefined;
  const prepared = await prepareInput(input, options, live || (performed && options.midiFile === undefined));
  const devices = await listDevices();
  const device = pickDevice(devices, options, saved);
  // A rate and a buffer that were chosen for one device are not forced on another.
  const isRemembered = !saved.device || device === rememberedDevice(devices, saved.device);
  const { sampleRate: usualRate, buffer } = isRemembered ? saved : DEFAULT_AUDIO_SETTINGS;
  const sampleRate = sampleRateGiven ? options.sampleRate : usualRate;
  const venue = chosenSpatialiser({ ...options, sampleRate, live: true });
  const plan = performed ? planShow(prepared, options, devices, sampleRate) : undefined;
  if (!plan?.staysOpen && !plan?.input) rehearse(prepared, options, sampleRate);

  const { mirror, rotate, squeeze, lift, sofa } = options;
  const monitoring = monitoringFor(venue, device, {
    monitor: options.monitor ?? saved.monitor,
    always: options.monitor !== undefined,
    sampleRate,
    load: (monitor) => loadSpatialiser(monitor, { method: 'vbap', sampleRate, mirror, rotate, squeeze, lift, sofa }),
  });
  const { recipe, channels, name } = monitoring?.venue ?? venue;
  const format = { sampleRate, channels, blockFrames: options.buffer ?? buffer };
  const controllers = live ? await openControllers(prepared, options) : undefined;
  const engine = await LiveEngine.start({ device, format, recipe });
  if (options.device !== undefined) saveAudioSettings({ ...saved, sampleRate: usualRate, buffer, device }, warn);
  if (monitoring) warn(monitoring.notice);
  const where = `${quoted(device.name)} (${device.hostApi}) at ${sampleRate} Hz, ${format.blockFrames} frames`;
  tell(`Playing for ${name} on ${where}. Ctrl+C stops it.`);

  const log = new PlayLog(plan ? 0 : options.from);
  engine.on('status', (status) => log.note(status)).on('fault', (message) => log.warnOnce(message));
  engine.setLevel(toGain(options.level));
  const stopped = untilStopped(engine, log);
  // A failure while the show is still opening is met at the `await` below.
  stopped.catch(() => {});
  let show: Show | undefined;
  let signal: StopSignal | undefined;
  try {
    if (plan) show = await beginShow(engine, plan);
    else engine.play('piece', { ...prepared, seconds: options.seconds }, { from: options.from });
    if (show) controllers?.attach(show);
    signal = await stopped;
  } finally {
    await controllers?.close();
    const [take] = await Promise.all([show?.end(), engine.close()]);
    if (take) reportTake(take);
  }
  console.log(printable(`${prepared.path}: ${log.summary()}`));
  if (signal) process.exitCode = 128 + constants.signals[signal];
}
