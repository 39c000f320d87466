import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { alike } from '../../core/base/alike';
import type { Source } from '../../core/piece/mappings/mapping';
import { forgetPanics, notePanicHandled, type PanicLine } from '../engine/live/panic-line';
import { ThreadPool } from '../io/threads/thread-pool';
import { portsFor, type MidiListener } from './midi-input';
import type { OscListener, OscServer } from './osc-server';
import type { Ports } from './ports';
import type { PortNews, ports } from './ports-worker';

/** Ports on a thread of their own, which is started when the first is opened. */
export class ThreadedPorts implements Ports {
  private readonly thread = new ThreadPool<typeof ports>('ports-worker.js', { inHand: Infinity });
  private readonly midi = new Map<number, MidiListener>();
  private readonly osc = new Map<number, OscListener>();
  private news: MessagePort | undefined;
  private sources: Source[] = [];
  private opened = 0;

  /** `panic` follows each message that has silenced the mixer, whatever a listener made of it. */
  constructor(
    private readonly line: PanicLine,
    private readonly panic: () => void,
  ) {}

  /** The MIDI controls that are mapped to panic. */
  panicOn(sources: Source[]): void {
    if (alike(sources, this.sources)) return;
    this.sources = sources;
    if (this.news) this.thread.call('panicOn', sources).catch(() => {});
  }

  async listenToMidi(name: string, listener: MidiListener, controller: number): Promise<() => void> {
    // On macOS, the thread that first asks for the system's ports is the one that hears of a new device.
    await portsFor(name);
    const from = await this.link();
    this.midi.set(from, listener);
    await this.thread.call('openMidi', { from, name, controller });
    // Whether the port is there is known by the time that this settles.
    for (let waiting; this.news && (waiting = receiveMessageOnPort(this.news));) this.hear(waiting.message as PortNews);
    return () => {
      this.midi.delete(from);
      this.thread.call('close', from).catch(() => {});
    };
  }

  async serveOsc(port: number, address: string, listener: OscListener): Promise<OscServer> {
    const from = await this.link();
    const bound = await this.thread.call('openOsc', { from, port, address });
    this.osc.set(from, listener);
    const close = (): Promise<void> => {
      this.osc.delete(from);
      return this.thread.call('close', from);
    };
    const send: OscServer['send'] = (messages, to) =>
      void this.thread.call('sendOsc', { from, messages, to }).catch(() => {});
    return { address, port: bound, send, close };
  }

  /** After its ports have been closed. */
  async close(): Promise<void> {
    // Calls are taken in order, so this one ends after a MIDI port has been let go.
    if (this.news) await this.thread.call('panicOn', []).catch(() => {});
    await this.thread.close();
  }

  private async link(): Promise<number> {
    if (!this.news) {
      const { port1, port2 } = new MessageChannel();
      this.news = port1.on('message', (news: PortNews) => this.hear(news));
      port1.on('close', () => {
        this.news = undefined;
        forgetPanics(this.line);
      });
      await this.thread.call('link', { news: port2, line: this.line }, { transfer: [port2] });
      await this.thread.call('panicOn', this.sources);
    }
    return ++this.opened;
  }

  private hear(news: PortNews): void {
    try {
      if (news.kind === 'midi') this.midi.get(news.from)?.onMessage(news.message);
      else if (news.kind === 'link') this.midi.get(news.from)?.onLink(news.problem);
      else if (news.kind === 'osc') this.osc.get(news.from)?.onMessage(news.message, news.sender);
      else this.osc.get(news.from)?.onMalformed();
      if (news.panics) this.panic();
    } finally {
      if (news.panics) notePanicHandled(this.line);
    }
  }
}
