/** Holds a studio's MIDI and OSC ports. It does little else, so that it can raise a panic at any moment. */
import type { MessagePort } from 'node:worker_threads';
import { alike } from '../../core/base/alike';
import type { MidiMessage } from '../../core/control/midi/messages';
import { hears, isPress, SourceReader } from '../../core/control/midi/source-reader';
import { isOscPanic, type OscMessage } from '../../core/control/osc/osc-actions';
import type { Source } from '../../core/piece/mappings/mapping';
import { panicRaiser, type PanicLine } from '../engine/live/panic-line';
import { serve } from '../io/threads/serve';
import type { OscPeer, OscServer } from './osc-server';
import { OWN_PORTS } from './ports';

/** `from` is the number that the port was opened under. */
export type PortNews = { from: number; panics?: boolean } & (
  | { kind: 'midi'; message: MidiMessage }
  | { kind: 'link'; problem: string | undefined }
  | { kind: 'osc'; message: OscMessage; sender: OscPeer }
  | { kind: 'malformed' }
);

let link: { news: MessagePort; raise(): void } | undefined;
let panicControls: { source: Source; reader: SourceReader }[] = [];
const servers = new Map<number, OscServer>();
const closers = new Map<number, () => void | Promise<void>>();

function pass(news: PortNews): void {
  if (news.panics) link?.raise();
  link?.news.postMessage(news);
}

function isMidiPanic(message: MidiMessage): boolean {
  const readings = panicControls.map(({ source, reader }) =>
    hears(source, message) ? reader.read(message) : undefined,
  );
  return readings.some((reading) => reading && isPress(reading));
}

export const ports = serve({
  link({ news, line }: { news: MessagePort; line: PanicLine }): void {
    link = { news, raise: panicRaiser(line) };
  },
  panicOn(sources: Source[]): void {
    panicControls = sources.map(
      (source) =>
        panicControls.find((old) => alike(old.source, source)) ?? { source, reader: new SourceReader(source) },
    );
  },
  async openMidi({ from, name, controller }: { from: number; name: string; controller: number }): Promise<void> {
    const stop = await OWN_PORTS.listenToMidi(
      name,
      {
        onMessage: (message) => pass({ from, kind: 'midi', message, panics: isMidiPanic(message) }),
        onLink: (problem) => pass({ from, kind: 'link', problem }),
      },
      controller,
    );
    closers.set(from, stop);
  },
  async openOsc({ from, port, address }: { from: number; port: number; address: string }): Promise<number> {
    const server = await OWN_PORTS.serveOsc(port, address, {
      onMessage: (message, sender) => pass({ from, kind: 'osc', message, sender, panics: isOscPanic(message) }),
      onMalformed: () => pass({ from, kind: 'malformed' }),
    });
    closers.set(from, server.close);
    servers.set(from, server);
    return server.port;
  },
  sendOsc({ from, messages, to }: { from: number; messages: OscMessage[]; to: OscPeer }): void {
    servers.get(from)?.send(messages, to);
  },
  async close(from: number): Promise<void> {
    servers.delete(from);
    await closers.get(from)?.();
    closers.delete(from);
  },
});
