import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import type { SoundFile } from '../../../../main/io/sound-files/sound-file';

export const folder = mkdtempSync(join(tmpdir(), 'spindrift-test-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let saved = 0;

/** The name says nothing of the format. */
export function save(...parts: Uint8Array[]) {
  const path = join(folder, `sound-${saved++}.dat`);
  writeFileSync(path, Buffer.concat(parts));
  return path;
}

/**
 * The fixtures hold `glide` in two channels: 6000 frames at 16 kHz and 16 bits, encoded by ffmpeg with `-bitexact`
 * (the Ogg files with `-page_duration 100000`, the FLAC files with `-frame_size 1024`).
 */
export const GLIDE = { frames: 6000, sampleRate: 16000 };

export function glide(frame: number, channel: number) {
  return Math.round(12000 * Math.sin(channel * (0.05 * frame + 1e-5 * frame * frame))) / 32768;
}

export function fixture(extension: string) {
  return readFileSync(join(__dirname, 'fixtures', `glide.${extension}`));
}

export function channelOf(file: SoundFile, channel?: number) {
  const samples = new Float32Array(file.frames);
  readFrames(file, 0, samples, channel);
  return samples;
}

export function uint32(value: number) {
  return Buffer.from(Uint32Array.of(value).buffer);
}

export function chunk(id: string, body: Buffer, { size = body.length, pad = true } = {}) {
  return Buffer.concat([Buffer.from(id), uint32(size), body, Buffer.alloc(pad ? body.length % 2 : 0)]);
}

export function formatChunk({ tag = 1, channels = 1, rate = 8000, bits = 16, block = 0, extensible = false } = {}) {
  const body = Buffer.alloc(extensible ? 40 : 16);
  body.writeUInt16LE(extensible ? 0xfffe : tag, 0);
  body.writeUInt16LE(channels, 2);
  body.writeUInt32LE(rate, 4);
  body.writeUInt16LE((block || (channels * bits) / 8) & 0xffff, 12);
  body.writeUInt16LE(bits, 14);
  if (extensible) body.writeUInt16LE(tag, 24);
  return chunk('fmt ', body);
}

export function wav(...chunks: Buffer[]) {
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]), { pad: false });
}

export function bytesOf(samples: Int16Array | Int32Array | Float32Array | Float64Array) {
  return Buffer.from(samples.buffer);
}

export function id3Tag(size: number) {
  return Buffer.concat([Buffer.from('ID3\x03\0\0\0\0'), Buffer.of(size >> 7, size & 127), Buffer.alloc(size, 0xff)]);
}

export function run(program: string, ...args: string[]) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, maxBuffer: 1 << 26 });
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stdout}${stderr}`);
  return stdout;
}
