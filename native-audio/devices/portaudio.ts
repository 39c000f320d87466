/** naudiodon's addon, loaded without the package's entry point, which would bring in a handler that writes crash.log. */
import { createRequire } from 'node:module';
import type { AudioDevice, DeviceName } from '../../core/base/live-choices';
import type { Frames } from '../../core/base/units';
import type { OutputFormat } from '../master/master';
import type { InputFormat } from './device-messages';

export interface PortAudioStream {
  start(): void;
  /** Copies the block, and settles once the queue has room for it, with any complaint made since the last one. */
  write(block: Uint8Array): Promise<string | undefined>;
  read(bytes: number): Promise<{ buf: Buffer }>;
  quit(how: 'WAIT'): Promise<void>;
}

interface Addon {
  getDevices(): {
    id: number;
    name: string;
    hostAPIName: string;
    maxInputChannels: number;
    maxOutputChannels: number;
    defaultSampleRate: number;
  }[];
  getHostAPIs(): { defaultHostAPI: number; HostAPIs: { defaultInput: number; defaultOutput: number }[] };
  create(options: Partial<Record<'inOptions' | 'outOptions', Record<string, number | boolean>>>): PortAudioStream;
}

const FLOAT_32 = 1;
/** Blocks of input that may wait to be read. They wait only while the process is held up. */
const INPUT_QUEUE = 256;
const load = createRequire(__filename);

/** Undefined where the optional package was not built. */
export function addonPath(): string | undefined {
  try {
    // The system's loader cannot look inside a packaged app's archive.
    return load.resolve('naudiodon/build/Release/naudiodon.node').replace(/\.asar(?=[/\\])/, '.asar.unpacked');
  } catch {
    return undefined;
  }
}

function addon(): Addon {
  return load(addonPath() ?? 'naudiodon.node') as Addon;
}

/** Two interfaces of one make have one name, so the second becomes "NAME (2)". */
function namedDevices(): ReturnType<Addon['getDevices']> {
  const found = addon().getDevices();
  return found.map((device, index) => {
    const { name, hostAPIName, maxOutputChannels } = device;
    const twins = found
      .slice(0, index)
      .filter((other) => other.name === name && other.hostAPIName === hostAPIName)
      .filter((other) => other.maxOutputChannels > 0 === maxOutputChannels > 0);
    return twins.length > 0 ? { ...device, name: `${name} (${twins.length + 1})` } : device;
  });
}

export function findDevices(): AudioDevice[] {
  const { defaultHostAPI, HostAPIs } = addon().getHostAPIs();
  const usual = HostAPIs[defaultHostAPI];
  return namedDevices().map((device) => ({
    name: device.name,
    hostApi: device.hostAPIName,
    outputs: device.maxOutputChannels,
    usableOutputs: device.maxOutputChannels,
    inputs: device.maxInputChannels,
    sampleRate: device.defaultSampleRate,
    defaultOutput: device.id === usual?.defaultOutput,
    defaultInput: device.id === usual?.defaultInput,
  }));
}

export function openStream({ hostApi, name }: DeviceName, format: OutputFormat, queue: number): PortAudioStream {
  // The addon would take a stale number for the default device, so the number is looked up afresh.
  const device = namedDevices().find((it) => it.name === name && it.hostAPIName === hostApi && it.maxOutputChannels);
  if (!device) throw new Error('Device unavailable');
  return addon().create({
    outOptions: {
      deviceId: device.id,
      sampleRate: format.sampleRate,
      channelCount: format.channels,
      framesPerBuffer: format.blockFrames,
      sampleFormat: FLOAT_32,
      maxQueue: queue,
      // To the addon alone this means "report underflows to the writer". It is the package's stream that would close.
      closeOnError: true,
    },
  });
}

/** It has the channels from the first up to the one that is wanted, and at least two where there are two. */
export function openInputStream(
  { hostApi, name }: DeviceName,
  { sampleRate, channel }: InputFormat,
  blockFrames: Frames,
): { stream: PortAudioStream; channels: number } {
  const device = namedDevices().find((it) => it.name === name && it.hostAPIName === hostApi && it.maxInputChannels);
  if (!device) throw new Error('Device unavailable');
  // Asked for one channel, a sound server would give the mean of both.
  const channels = Math.max(channel, Math.min(2, device.maxInputChannels));
  const format = { sampleRate, channelCount: channels, framesPerBuffer: blockFrames, sampleFormat: FLOAT_32 };
  const inOptions = { deviceId: device.id, ...format, maxQueue: INPUT_QUEUE, closeOnError: false };
  return { stream: addon().create({ inOptions }), channels };
}
