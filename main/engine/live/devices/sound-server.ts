/**
 * On Linux, PulseAudio and PipeWire offer 32 channels or more whatever lies behind them, and drop those that they have
 * no place for. A dome played on a laptop would lose half its loudspeakers without a word, so the server is asked.
 */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { AudioDevice } from '../../../../core/base/live-choices';

const ANSWER_MS = 2000;

async function pactl(...words: string[]): Promise<string> {
  const options = { env: { ...process.env, LC_ALL: 'C' }, timeout: ANSWER_MS };
  return (await promisify(execFile)('pactl', words, options)).stdout;
}

async function sinkChannels(): Promise<number | undefined> {
  try {
    const [info, sinks] = await Promise.all([pactl('info'), pactl('list', 'short', 'sinks')]);
    const name = process.env.PULSE_SINK ?? /^Default Sink: (.*)$/m.exec(info)?.[1];
    const row = sinks.split('\n').find((line) => line.split('\t')[1] === name);
    return Number(/ (\d+)ch /.exec(row ?? '')?.[1]) || undefined;
  } catch {
    return undefined;
  }
}

export async function withServerLimits(devices: AudioDevice[]): Promise<AudioDevice[]> {
  const servers = devices.filter(({ hostApi, name }) => hostApi === 'ALSA' && /^(pulse|pipewire)$/.test(name));
  const channels = servers.length > 0 ? await sinkChannels() : undefined;
  if (channels === undefined) return devices;
  const isServed = (device: AudioDevice): boolean =>
    servers.includes(device) ||
    (device.name === 'default' && servers.some(({ outputs }) => outputs === device.outputs));
  return devices.map((it) => (isServed(it) ? { ...it, usableOutputs: Math.min(it.outputs, channels) } : it));
}
