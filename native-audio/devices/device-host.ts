/** What runs in the device's own process. */
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DeviceName } from '../../core/base/live-choices';
import type { Seconds } from '../../core/base/units';
import { createProcessor, type Processor } from '../kernels/processor';
import { BlockQueue } from './block-queue';
import {
  INPUT_PIPE,
  type DeviceReport,
  type DeviceRequest,
  type InputFormat,
  type OutputChoice,
} from './device-messages';
import { orderReader } from './order-stream';
import { findDevices, openInputStream, openStream } from './portaudio';
import { raisePriority } from './priority';

/** PortAudio holds two buffers, or more if they are shorter than this together. */
const LEAST_HELD: Seconds = 0.01;
/** A device with no clock, such as ALSA's null, would outrun the scheduler. Real ones only take blocks in bursts. */
const FASTEST = 1.5;
const BURST_MS = 200;
/** Silence that pushes the last sound through the device's own buffers. */
const RUN_OUT: Seconds = 0.25;
const INPUT_BLOCK = 256;

/** An ordinary exit would wait for any write that a vanished device has left stuck in the thread pool. */
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function report(message: DeviceReport): void {
  process.send?.(message, undefined, undefined, (error) => error && die());
}

/** Plays what comes on standard input, until that ends. */
async function play({ device, format, buffer }: OutputChoice, processor: Processor): Promise<void> {
  const { sampleRate, channels, blockFrames } = format;
  const blockMs = (1000 * blockFrames) / sampleRate;
  const held = Math.max(2, Math.ceil(Math.max(2 * buffer, LEAST_HELD * sampleRate) / blockFrames));
  raisePriority();
  const stream = openStream(device, { ...format, blockFrames: buffer }, held);
  const silence = Buffer.alloc(4 * channels * blockFrames);
  const queue = new BlockQueue(processor, format);
  let wake = (): void => {};
  const read = orderReader(format, (order) => queue.obey(order));
  process.stdin.on('end', () => wake());
  process.stdin.on('data', (part: Buffer) => {
    read(part);
    wake();
  });

  // Writes pass through a pool of threads, so only one at a time keeps them in order.
  for (let i = 0; i < held; i++) await stream.write(silence);
  stream.start();
  report({ kind: 'opened' });
  for (let due = -Infinity; ;) {
    const block = queue.take();
    if (block) {
      const fault = await stream.write(block.bytes);
      const now = performance.now();
      due = Math.max(due + blockMs / FASTEST, now - BURST_MS - held * blockMs);
      if (due > now) await sleep(due - now);
      report({ kind: 'taken', ...block.taken, underflow: fault?.includes('underflow') });
    } else if (process.stdin.readableEnded) break;
    else await new Promise<void>((resolve) => (wake = resolve));
  }
  for (let frames = 0; frames < RUN_OUT * sampleRate; frames += blockFrames) await stream.write(silence);
  await stream.quit('WAIT');
}

/** Gives one channel of an input until the process is ended. */
function capture(device: DeviceName, format: InputFormat): void {
  raisePriority();
  const { stream, channels } = openInputStream(device, format, INPUT_BLOCK);
  const pipe = new Socket({ fd: INPUT_PIPE, readable: false }).on('error', die);
  stream.start();
  report({ kind: 'opened' });
  void (async () => {
    for (;;) {
      const { buf } = await stream.read(4 * channels * INPUT_BLOCK);
      const samples = new Float32Array(buf.length / (4 * channels));
      for (let i = 0; i < samples.length; i++) samples[i] = buf.readFloatLE(4 * (i * channels + format.channel - 1));
      pipe.write(new Uint8Array(samples.buffer));
    }
  })().catch(die);
}

export function hostDevice(loadKernels: () => WebAssembly.Module): void {
  // Ctrl+C reaches every process of the terminal, and the mixer has still to fade out.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', die).on('uncaughtException', die);
  async function serve(request: DeviceRequest): Promise<void> {
    if (request.kind === 'list') report({ kind: 'devices', devices: findDevices() });
    else if (request.kind === 'capture') capture(request.device, request.format);
    else await play(request, createProcessor(loadKernels())).then(die);
  }
  process.on('message', (request: DeviceRequest) => {
    serve(request).catch((error: Error) => report({ kind: 'failed', reason: error.message }));
  });
}
