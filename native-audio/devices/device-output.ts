import type { ChildProcess } from 'node:child_process';
import { InputError } from '../../core/base/input-error';
import type { DeviceName } from '../../core/base/live-choices';
import { quoted } from '../../core/base/text/wording';
import type { OutputFormat } from '../master/master';
import type { DeviceReport } from './device-messages';
import { ask } from './device-process';
import type { BlockSource, Output } from './output';

/** The watch counts its own ticks, not the time, so that a computer which wakes from sleep does not blame the device. */
const WATCH_MS = 250;
const IDLE_TICKS = 10;
const CLOSE_MS = 2000;
/** A device with no clock, such as ALSA's null, would outrun the scheduler. Real ones only take blocks in bursts. */
const FASTEST = 1.5;
const BURST_MS = 200;

export interface DeviceListener {
  underflow(): void;
  /** The device's process has been ended, and no more blocks are asked for. */
  lost(message: string): void;
}

export function describeRefusal({ name }: DeviceName, { channels, sampleRate }: OutputFormat, reason: string): string {
  const device = quoted(name);
  if (/unavailable|busy/i.test(reason)) {
    return `${device} is busy or has gone. Close the program that is using it, plug it in again, or choose another device.`;
  }
  if (/sample rate/i.test(reason)) return `${device} refuses ${sampleRate} Hz. Choose another sample rate.`;
  if (/channel/i.test(reason)) return `${device} refuses ${channels} channels. Choose another device or layout.`;
  return (
    `${device} would not open with ${channels} channels at ${sampleRate} Hz (${reason}). ` +
    'Close other programs that use it, or choose another sample rate, buffer or device.'
  );
}

/** `child` is a fresh device process. One block is under way at a time, so the device sets the pace. */
export async function openDeviceOutput(
  child: ChildProcess,
  { device, format }: { device: DeviceName; format: OutputFormat },
  source: BlockSource,
  listener: DeviceListener,
): Promise<Output> {
  const answer = await ask(child, { kind: 'open', device, format });
  if (answer.kind === 'failed') throw new InputError(describeRefusal(device, format, answer.reason));

  const ended = new Promise((resolve) => child.once('exit', resolve));
  let state: 'playing' | 'fading' | 'closing' | 'ended' = 'playing';
  const blockMs = (1000 * format.blockFrames) / format.sampleRate;
  let due = -Infinity;
  let idleTicks = 0;
  const watch = setInterval(
    () => ++idleTicks > IDLE_TICKS + (2 * blockMs) / WATCH_MS && child.kill('SIGKILL'),
    WATCH_MS,
  );

  function feed(): void {
    if (state === 'closing') child.send({ kind: 'close' });
    if (state === 'fading') state = 'closing';
    else if (state !== 'playing') return;
    child.stdin?.write(source.mix());
  }

  child.on('message', (report: DeviceReport) => {
    idleTicks = 0;
    if (report.kind === 'taken' && report.underflow) listener.underflow();
    const now = performance.now();
    due = Math.max(due + blockMs / FASTEST, now - BURST_MS - 2 * blockMs);
    if (due > now) setTimeout(feed, due - now);
    else feed();
  });
  child.once('exit', () => {
    clearInterval(watch);
    const unasked = state === 'playing';
    state = 'ended';
    if (unasked) listener.lost(`${quoted(device.name)} has stopped taking sound. Check its cable and power.`);
  });
  feed();

  return {
    async close() {
      if (state === 'playing') state = 'fading';
      const timer = setTimeout(() => child.kill('SIGKILL'), CLOSE_MS);
      await ended;
      clearTimeout(timer);
    },
  };
}
