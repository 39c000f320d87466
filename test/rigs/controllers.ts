/** Stand-ins for a performer's equipment: a MIDI file, a MIDI cable and a phone. */
import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { closeSync, constants, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { once } from 'node:events';
import { fromBuffer, toBuffer } from 'osc-min';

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
  const descriptor = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  const received: number[] = [];
  return {
    send: (...bytes: number[]) => writeSync(descriptor, Buffer.from(bytes)),
    /** All that has been written to it. */
    received() {
      const bytes = Buffer.alloc(65_536);
      try {
        received.push(...bytes.subarray(0, readSync(descriptor, bytes)));
      } catch (error) {
        if (error.code !== 'EAGAIN') throw error;
      }
      return Buffer.from(received);
    },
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

/** It keeps the last value that it was sent at each address. */
export async function openTablet() {
  const socket = createSocket('udp4').unref();
  const shown = {};
  socket.on('message', (packet) => {
    const { address, args } = fromBuffer(packet);
    shown[address] = args[0].value;
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return {
    shown,
    address: `127.0.0.1:${socket.address().port}`,
    send: (port: number, address: string, ...args) => socket.send(oscPacket({ address, args }), port, '127.0.0.1'),
    close: () => socket.close(),
  };
}
