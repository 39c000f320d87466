import type { ChildProcess } from 'node:child_process';
import { InputError } from '../../core/base/input-error';
import type { DeviceName } from '../../core/base/live-choices';
import { quoted } from '../../core/base/text/wording';
import type { OutputFormat } from '../master/master';
import type { DeviceReport, OutputChoice } from './device-messages';
import { ask } from './device-process';
import { encodeOrder } from './order-stream';
import type { Output, Taken } from './output';

/** The watch counts its own ticks, not the time, so that a computer which wakes from sleep does not blame the device. */
const WATCH_MS = 250;
const IDLE_TICKS = 10;
const CLOSE_MS = 2000;

export interface DeviceListener {
  taken(taken: Taken): void;
  /** The device's process has been ended, with whatever it had queued. */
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

/** `child` is a fresh device process. */
export async function openDeviceOutput(
  child: ChildProcess,
  choice: OutputChoice,
  listener: DeviceListener,
): Promise<Output> {
  const { device, format, buffer } = choice;
  const answer = await ask(child, { kind: 'open', ...choice });
  if (answer.kind === 'failed') throw new InputError(describeRefusal(device, format, answer.reason));

  const ended = new Promise((resolve) => child.once('exit', resolve));
  let open = true;
  const bufferMs = (1000 * Math.max(buffer, format.blockFrames)) / format.sampleRate;
  let idleTicks = 0;
  const watch = setInterval(
    () => ++idleTicks > IDLE_TICKS + (2 * bufferMs) / WATCH_MS && child.kill('SIGKILL'),
    WATCH_MS,
  );

  child.on('message', (report: DeviceReport) => {
    idleTicks = 0;
    if (open && report.kind === 'taken') listener.taken(report);
  });
  child.once('exit', () => {
    clearInterval(watch);
    const unasked = open;
    open = false;
    if (unasked) listener.lost(`${quoted(device.name)} has stopped taking sound. Check its cable and power.`);
  });

  return {
    send: (order) => void (open && child.stdin?.write(encodeOrder(order))),
    async close() {
      open = false;
      child.stdin?.end();
      const timer = setTimeout(() => child.kill('SIGKILL'), CLOSE_MS);
      await ended;
      clearTimeout(timer);
    },
  };
}
