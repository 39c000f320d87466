import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { InputError } from '../../core/base/input-error';
import type { DeviceName } from '../../core/base/live-choices';
import { quoted } from '../../core/base/text/wording';
import { INPUT_PIPE, type InputFormat } from './device-messages';
import { ask } from './device-process';

/** The watch counts its own ticks, as the output's does. */
const WATCH_MS = 250;
const IDLE_TICKS = 12;

export interface InputListener {
  samples(block: Float32Array): void;
  /** The device's process has been ended. */
  lost(): void;
}

/** `child` is a fresh device process. The result closes the device. */
export async function openDeviceInput(
  child: ChildProcess,
  { device, format }: { device: DeviceName; format: InputFormat },
  listener: InputListener,
): Promise<() => void> {
  const answer = await ask(child, { kind: 'capture', device, format });
  if (answer.kind === 'failed') {
    throw new InputError(
      `${quoted(device.name)} would not open its input ${format.channel} at ${format.sampleRate} Hz (${answer.reason}). ` +
        'Close other programs that use it, or choose another input.',
    );
  }
  let open = true;
  let idleTicks = 0;
  let rest: Buffer = Buffer.alloc(0);
  const watch = setInterval(() => ++idleTicks > IDLE_TICKS && child.kill('SIGKILL'), WATCH_MS);
  (child.stdio[INPUT_PIPE] as Readable)
    .on('error', () => {})
    .on('data', (part: Buffer) => {
      idleTicks = 0;
      const bytes = Buffer.concat([rest, part]);
      const block = new Float32Array(bytes.length >> 2);
      rest = bytes.subarray(bytes.copy(new Uint8Array(block.buffer)));
      if (open) listener.samples(block);
    });
  child.once('exit', () => {
    clearInterval(watch);
    if (open) listener.lost();
  });
  return () => {
    open = false;
    child.kill('SIGKILL');
  };
}
