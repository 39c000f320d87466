/** Receives and sends OSC over UDP. */
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { OSC_PORTS } from '../../core/base/live-choices';
import type { OscArgOutputOrArray, OscPacketOutput } from 'osc-min';
import { InputError } from '../../core/base/input-error';
import { quoted } from '../../core/base/text/wording';
import type { OscMessage, OscValue } from '../../core/control/osc/osc-actions';

/** Of one packet. A controller's whole state fits many times over. */
const MOST_MESSAGES = 1024;

export interface OscPeer {
  address: string;
  port: number;
}

export interface OscListener {
  onMessage(message: OscMessage, sender: OscPeer): void;
  onMalformed(): void;
}

export interface OscServer extends OscPeer {
  /** From the port that is listened on. What cannot be delivered is lost, as UDP has it. */
  send(messages: OscMessage[], to: OscPeer): void;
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

const isLoopback = (address: string): boolean => address.startsWith('127.') || address === '::1';

function isOwn(address: string): boolean {
  return (
    isLoopback(address) || Object.values(networkInterfaces()).some((all) => all?.some((one) => one.address === address))
  );
}

/** From `IP:PORT`. It throws if a server at `own` could not send there. */
export function typedPeer(typed: string, own: OscPeer): OscPeer {
  const [, address = '', digits] = /^\[?(.*?)\]?:(\d+)$/.exec(typed) ?? [];
  const port = Number(digits);
  if (!isIP(address) || /^[0.:]+$/.test(address) || !(port >= 1 && port <= OSC_PORTS.max)) {
    throw new InputError(`${quoted(typed)} is not an IP address and a port. Write it as in 192.168.1.20:9000.`);
  }
  if (isIP(address) !== isIP(own.address) || (isLoopback(own.address) && !isOwn(address))) {
    throw new InputError(
      `OSC listens on ${own.address}, from where ${address} cannot be reached. Listen on an address of that network.`,
    );
  }
  if (port === own.port && isOwn(address))
    throw new InputError(`${typed} is where OSC is listened for. Send to another port.`);
  return { address, port };
}

/** Port 0 is any that is free. */
export async function serveOsc(port: number, address: string, listener: OscListener): Promise<OscServer> {
  const family = isIP(address);
  if (family === 0) {
    throw new InputError(
      `${quoted(address)} is not an IP address. Give one of this computer's, or 0.0.0.0 for all of them.`,
    );
  }
  const { fromBuffer, toBuffer } = await import('osc-min');
  const socket = createSocket(family === 6 ? 'udp6' : 'udp4');
  socket.on('message', (packet, { address: from, port: fromPort }) => {
    let messages: OscMessage[];
    try {
      messages = messagesOf(fromBuffer(packet));
    } catch {
      return listener.onMalformed();
    }
    if (messages.length > MOST_MESSAGES) return listener.onMalformed();
    for (const message of messages) listener.onMessage(message, { address: from, port: fromPort });
  });
  try {
    await once(socket.bind(port, address), 'listening');
  } catch (error) {
    socket.close();
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`OSC cannot listen on ${address}, port ${port}: ${REFUSALS[code] ?? message}`);
  }
  socket.on('error', () => listener.onMalformed());
  function send(messages: OscMessage[], to: OscPeer): void {
    // A sender may give 0 as its port, which takes no answer.
    if (to.port === 0) return;
    for (const message of messages)
      socket.send(toBuffer({ address: message.address, args: [...message.values] }), to.port, to.address, () => {});
  }
  return { address, port: socket.address().port, send, close: () => new Promise((resolve) => socket.close(resolve)) };
}
