/** Opening the device for a layout, and playing on it until the end or a signal. */
import { constants } from 'node:os';
import { InputError } from '../../../../core/base/input-error';
import type { AudioDevice, Monitor } from '../../../../core/base/live-choices';
import { quoted } from '../../../../core/base/text/wording';
import { toGain, type Decibels, type Frames, type Hertz, type Seconds } from '../../../../core/base/units';
import { speakerGroups } from '../../../../core/space/speaker-groups';
import { describeAbsence, rememberedDevice, typedDevice } from '../../../engine/live/devices/choose-device';
import { listDevices } from '../../../engine/live/devices/list-devices';
import { monitoringFor } from '../../../engine/live/devices/monitoring';
import { regainDevice } from '../../../engine/live/devices/regain-device';
import { LiveEngine } from '../../../engine/live/live-engine';
import type { LivePerformance } from '../../../engine/live/live-performance';
import { isCue } from '../../../engine/performance/messages';
import { DEFAULT_AUDIO_SETTINGS, loadAudioSettings, saveAudioSettings } from '../../../io/settings/audio-settings';
import type { AudioSettings } from '../../../io/settings/audio-settings';
import { loadSpatialiser, type LoadedSpatialiser } from '../../../material/layouts/load-spatialiser';
import { chosenSpatialiser, type LayoutOptions } from '../options/layout-options';
import { printable, tell, warn } from '../terminal';
import { reportTake } from './perform';
import { PlayLog } from './play-log';

export interface DeviceOptions extends LayoutOptions {
  device?: string;
  hostApi?: string;
  buffer?: Frames;
  monitor?: Monitor;
  level: Decibels;
}

export interface Hall {
  devices: AudioDevice[];
  sampleRate: Hertz;
  blockFrames: Frames;
  /** The layout that was asked for, and why it cannot be played on if the device has too few channels. */
  venue: LoadedSpatialiser;
  shortfall?: string;
  open(): Promise<LiveEngine>;
}

export interface Programme {
  name: string;
  /** Where the clock begins. */
  from: Seconds;
  /** What to do if it came to its end without the device, which was lost at this time. */
  remedy?(time: Seconds): string;
  /** Gives the performance, if it is one. */
  begin(engine: LiveEngine): Promise<Pick<LivePerformance, 'end' | 'over'> | undefined>;
  /** In place of its one player's time. */
  clock?(): Seconds;
  /** Before the performance is ended. */
  end?(): Promise<void> | undefined;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type StopSignal = (typeof STOP_SIGNALS)[number];

function pickDevice(
  devices: AudioDevice[],
  { device: name, hostApi }: DeviceOptions,
  saved: AudioSettings,
): AudioDevice {
  if (name !== undefined || hostApi !== undefined || !saved.device) return typedDevice(devices, { name, hostApi });
  const device = rememberedDevice(devices, saved.device);
  if (device) return device;
  throw new InputError(
    `${describeAbsence(saved.device)} Plug it in, or choose from "spindrift devices" with --device.`,
  );
}

/** Settles at the piece's end, or with the signal that stopped it. A second signal ends the program at once. */
function untilStopped(engine: LiveEngine, onLost: (message: string) => Promise<void>): Promise<StopSignal | undefined> {
  return new Promise((resolve, reject) => {
    engine.on('ended', (player) => isCue(player) || resolve(undefined)).on('crashed', reject);
    engine.on('lost', (message) => void onLost(message).catch(reject));
    for (const signal of STOP_SIGNALS) {
      // Ours is added first: with no listener at all, a signal that is on its way would be lost.
      const abrupt = process.listeners(signal);
      process.once(signal, () => resolve(signal));
      for (const listener of abrupt) process.off(signal, listener);
    }
  });
}

/** Finds what is wrong with the device or the layout, and opens nothing yet. */
export async function chooseHall(options: DeviceOptions, sampleRateGiven: boolean): Promise<Hall> {
  const saved = loadAudioSettings(warn);
  const devices = await listDevices();
  const device = pickDevice(devices, options, saved);
  // A rate and a buffer that were chosen for one device are not forced on another.
  const isRemembered = !saved.device || device === rememberedDevice(devices, saved.device);
  const { sampleRate: usualRate, buffer } = isRemembered ? saved : DEFAULT_AUDIO_SETTINGS;
  const sampleRate = sampleRateGiven ? options.sampleRate : usualRate;
  const venue = chosenSpatialiser({ ...options, sampleRate, live: true });
  const { mirror, rotate, squeeze, lift, sofa } = options;
  const monitoring = monitoringFor(venue, device, {
    monitor: options.monitor ?? saved.monitor,
    always: options.monitor !== undefined,
    sampleRate,
    load: (monitor) => loadSpatialiser(monitor, { method: 'vbap', sampleRate, mirror, rotate, squeeze, lift, sofa }),
  });
  const { recipe, channels, name } = monitoring?.venue ?? venue;
  const format = { sampleRate, channels, blockFrames: options.buffer ?? buffer };
  async function open(): Promise<LiveEngine> {
    const engine = await LiveEngine.start({ device, format, recipe });
    if (options.device !== undefined) saveAudioSettings({ ...saved, sampleRate: usualRate, buffer, device }, warn);
    if (monitoring) warn(monitoring.notice);
    const where = `${quoted(device.name)} (${device.hostApi}) at ${sampleRate} Hz, ${format.blockFrames} frames`;
    tell(`Playing for ${name} on ${where}. Ctrl+C stops it.`);

    engine.setLevel(toGain(options.level));
    if (venue.layout && !monitoring) engine.setGroups(speakerGroups(venue.layout));
    return engine;
  }
  const shortfall =
    options.monitor === undefined && device.usableOutputs < venue.channels ? monitoring?.notice : undefined;
  return { devices, sampleRate, blockFrames: format.blockFrames, venue, shortfall, open };
}

export async function playInHall(hall: Hall, programme: Programme): Promise<void> {
  const engine = await hall.open();
  const log = new PlayLog(programme.from, programme.clock);
  engine.on('status', (status) => log.note(status)).on('fault', (message) => log.warnOnce(message));
  let isOver = false;
  let unheard: string | undefined;
  const stopped = untilStopped(engine, async (message) => {
    unheard = programme.remedy && `${message} ${programme.remedy(log.time)}`;
    warn(`${message} The sound will go on as soon as it is back.`);
    const device = await regainDevice(engine, () => !isOver);
    if (!device) return;
    unheard = undefined;
    tell(`${quoted(device.name)} is back.`);
  });
  // A failure while the performance is still opening is met at the `await` below.
  stopped.catch(() => {});
  let live: Awaited<ReturnType<Programme['begin']>>;
  let signal: StopSignal | undefined;
  try {
    live = await programme.begin(engine);
    signal = await Promise.race([stopped, ...(live ? [live.over.then(() => undefined)] : [])]);
  } finally {
    isOver = true;
    await programme.end?.();
    const [take] = await Promise.all([live?.end(), engine.close()]);
    if (take) reportTake(take);
  }
  if (unheard && !signal) throw new InputError(unheard);
  console.log(printable(`${programme.name}: ${log.summary()}`));
  if (signal) process.exitCode = 128 + constants.signals[signal];
}
