/** Dropouts as a recording shows them, and the bare PortAudio loop that ours are laid beside. */
import { spawn, type ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Frames, Hertz } from '../core/base/units';
import { addonPath } from '../native-audio/devices/portaudio';
import { SINK_CHANNELS } from '../test/rigs/pulse-server';

const FRAME_BYTES = 4 * SINK_CHANNELS;
const SILENT_FRAME = Buffer.alloc(FRAME_BYTES);

/** A sound server plays zeros for what comes too late, so in sound that never rests each silence is a dropout. */
export class DropoutCounter {
  private tally = { dropouts: 0, silent: 0, recorded: 0 };
  private wasSilent = false;
  private rest: Buffer = Buffer.alloc(0);

  constructor(recording: Readable) {
    recording.on('data', (part: Buffer) => this.hear(Buffer.concat([this.rest, part])));
  }

  get sounds(): boolean {
    return this.tally.recorded > 0 && !this.wasSilent;
  }

  /** Since it was last read. */
  read(): { dropouts: number; silent: Frames; recorded: Frames } {
    const { tally } = this;
    this.tally = { dropouts: 0, silent: 0, recorded: 0 };
    return tally;
  }

  private hear(bytes: Buffer): void {
    const { tally } = this;
    let at = 0;
    for (; at + FRAME_BYTES <= bytes.length; at += FRAME_BYTES) {
      const isSilent = bytes.readInt32LE(at) === 0 && SILENT_FRAME.compare(bytes, at, at + FRAME_BYTES) === 0;
      if (isSilent) tally.silent++;
      if (isSilent && !this.wasSilent) tally.dropouts++;
      this.wasSilent = isSilent;
      tally.recorded++;
    }
    this.rest = bytes.subarray(at);
  }
}

/** It has the same two buffers in PortAudio's queue and asks for the same priority, and only writes one block again and again. */
const CONTROL = `
const [path, ...numbers] = process.argv.slice(1);
const [channelCount, sampleRate, framesPerBuffer] = numbers.map(Number);
const os = require('node:os');
try { os.setPriority(os.constants.priority.PRIORITY_ABOVE_NORMAL); } catch {}
const addon = require(path);
const deviceId = addon.getDevices().find(({ name }) => name === 'pulse').id;
const maxQueue = Math.max(2, Math.ceil(sampleRate / 100 / framesPerBuffer));
const stream = addon.create({
  outOptions: { deviceId, channelCount, sampleRate, framesPerBuffer, sampleFormat: 1, maxQueue, closeOnError: true },
});
const block = Buffer.from(new Float32Array(channelCount * framesPerBuffer).fill(0.1).buffer);
(async () => {
  for (let i = 0; i < maxQueue; i++) await stream.write(block);
  stream.start();
  for (;;) await stream.write(block);
})();
`;

/** Plays on a sink of the sound server that the environment names, until it is killed. */
export function startControl(sink: string, sampleRate: Hertz, buffer: Frames): ChildProcess {
  const format = [SINK_CHANNELS, sampleRate, buffer].map(String);
  return spawn(process.execPath, ['-e', CONTROL, addonPath() ?? '', ...format], {
    env: { ...process.env, PULSE_SINK: sink },
    stdio: 'ignore',
  });
}
