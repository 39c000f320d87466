/** Receives OSC over UDP. It never sends anything. */
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import type { OscArgOutputOrArray, OscPacketOutput } from 'osc-min';
import { InputError } from '../../core/base/input-error';
import { quoted } from '../../core/base/text/wording';
import type { OscMessage, OscValue } from '../../core/control/osc/osc-actions';

/** Of one packet. A controller's whole state fits many times over. */
const MOST_MESSAGES = 1024;

export interface OscListener {
  onMessage(message: OscMessage): void;
  onMalformed(): void;
}

export interface OscServer {
  address: string;
  port: number;
  close(): Promise<void>;
}

function valuesOf(argument: OscArgOutputOrArray): OscValue[] {
  if (argument.type === 'array') return argument.value.flatMap(valuesOf);
  const { value } = argument;
  if (argument.type === 'bang') return [1];
  if (typeof value === 'bigint') return [Number(value)];
  return typeof value === 'object' ? [] : [value];
}

/** A bundle is acted on at once, whatever its time tag: a phone's clock is not ours. */
function messagesOf(packet: OscPacketOutput): OscMessage[] {
  if (packet.oscType === 'bundle') return packet.elements.flatMap(messagesOf);
  return [{ address: packet.address, values: packet.args.flatMap(valuesOf) }];
}

const REFUSALS: Partial<Record<string, string>> = {
  EADDRINUSE: 'another program has this port. Close it, or choose another port.',
  EACCES: 'the system keeps this port for itself. Choose one above 1023.',
  EADDRNOTAVAIL: 'this computer has no such address. Give one of its own, or 0.0.0.0 for all of them.',
};

/** Port 0 is any that is free. */
export async function serveOsc(port: number, address: string, listener: OscListener): Promise<OscServer> {
  const family = isIP(address);
  if (family === 0) {
    throw new InputError(
      `${quoted(address)} is not an IP address. Give one of this computer's, or 0.0.0.0 for all of them.`,
    );
  }
  const { fromBuffer } = await import('osc-min');
  const socket = createSocket(family === 6 ? 'udp6' : 'udp4');
  socket.on('message', (packet) => {
    let messages: OscMessage[];
    try {
      messages = messagesOf(fromBuffer(packet));
    } catch {
      return listener.onMalformed();
    }
    if (messages.length > MOST_MESSAGES) return listener.onMalformed();
    for (const message of messages) listener.onMessage(message);
  });
  try {
    await once(socket.bind(port, address), 'listening');
  } catch (error) {
    socket.close();
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`OSC cannot listen on ${address}, port ${port}: ${REFUSALS[code] ?? message}`);
  }
  socket.on('error', () => listener.onMalformed());
  return { address, port: socket.address().port, close: () => new Promise((resolve) => socket.close(resolve)) };
}
