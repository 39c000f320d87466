/** What runs in the device's own process. */
import { Socket } from 'node:net';
import type { DeviceName } from '../../core/base/live-choices';
import type { Seconds } from '../../core/base/units';
import type { OutputFormat } from '../master/master';
import { INPUT_PIPE, type DeviceReport, type DeviceRequest, type InputFormat } from './device-messages';
import { findDevices, openInputStream, openStream } from './portaudio';
import { raisePriority } from './priority';

/** The queue holds two blocks, or more if they are shorter than this together. */
const LEAST_QUEUED: Seconds = 0.01;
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

/** Plays the blocks that come on standard input. Returns the way to close the device. */
function play(device: DeviceName, format: OutputFormat): () => Promise<void> {
  const { sampleRate, channels, blockFrames } = format;
  const queue = Math.max(2, Math.ceil((LEAST_QUEUED * sampleRate) / blockFrames));
  raisePriority();
  const stream = openStream(device, format, queue);
  const silence = Buffer.alloc(4 * channels * blockFrames);
  const block = Buffer.alloc(silence.length);
  let filled = 0;
  // Writes pass through a pool of threads, so only one at a time keeps them in order.
  let writing: Promise<unknown> = Promise.resolve();

  for (let i = 0; i < queue; i++) writing = writing.then(() => stream.write(silence));
  writing
    .then(() => stream.start())
    .then(() => report({ kind: 'opened' }))
    .catch((error: Error) => report({ kind: 'failed', reason: error.message }));

  process.stdin.on('data', (part: Buffer) => {
    filled += part.copy(block, filled);
    if (filled < block.length) return;
    filled = 0;
    writing = stream.write(block).then((fault) => report({ kind: 'taken', underflow: !!fault?.includes('underflow') }));
  });

  return async () => {
    await writing;
    for (let frames = 0; frames < RUN_OUT * sampleRate; frames += blockFrames) await stream.write(silence);
    await stream.quit('WAIT');
  };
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

export function hostDevice(): void {
  let close = async (): Promise<void> => {};
  // Ctrl+C reaches every process of the terminal, and the mixer has still to fade out.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', die).on('uncaughtException', die);
  process.on('message', (request: DeviceRequest) => {
    try {
      if (request.kind === 'list') report({ kind: 'devices', devices: findDevices() });
      else if (request.kind === 'open') close = play(request.device, request.format);
      else if (request.kind === 'capture') capture(request.device, request.format);
      else void close().finally(die);
    } catch (error) {
      report({ kind: 'failed', reason: (error as Error).message });
    }
  });
}
