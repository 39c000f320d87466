/** Stand-ins for a performer's equipment: a MIDI file, a MIDI cable and a phone. */
import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { closeSync, constants, openSync, rmSync, writeSync } from 'node:fs';
import { toBuffer } from 'osc-min';

function chunk(name: string, bytes: number[]) {
  const head = Buffer.alloc(8, name);
  head.writeUInt32BE(bytes.length, 4);
  return Buffer.concat([head, Buffer.from(bytes)]);
}

const varying = (ticks: number, more = 0): number[] => [
  ...(ticks > 127 ? varying(ticks >> 7, 128) : []),
  (ticks & 127) | more,
];

/** Each event is the ticks since the last, and then its bytes. At the usual tempo, 1,000 ticks are a second. */
export function midiFile(tracks: number[][][], { format = 1, division = 500 } = {}) {
  const body = (events) => [...events.flatMap(([ticks, ...bytes]) => [...varying(ticks), ...bytes]), 0, 0xff, 0x2f, 0];
  return Buffer.concat([
    chunk('MThd', [0, format, 0, tracks.length, division >> 8, division & 255]),
    ...tracks.map((events) => chunk('MTrk', body(events))),
  ]);
}

/** A named pipe, which is read as a raw MIDI device is. */
export function plugIn(path: string) {
  execFileSync('mkfifo', [path]);
  const descriptor = openSync(path, constants.O_RDWR);
  return {
    send: (...bytes: number[]) => writeSync(descriptor, Buffer.from(bytes)),
    unplug() {
      closeSync(descriptor);
      rmSync(path);
    },
  };
}

export function oscPacket(packet) {
  const view = toBuffer(packet);
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}

/** To a port that the test has had opened on this machine. */
export async function sendPackets(port: number, ...packets) {
  const socket = createSocket('udp4');
  for (const packet of packets) {
    const bytes = Buffer.isBuffer(packet) ? packet : oscPacket(packet);
    await new Promise((sent) => socket.send(bytes, port, '127.0.0.1', sent));
  }
  socket.close();
}
