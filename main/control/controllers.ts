import { complaintOf, InputError } from '../../core/base/input-error';
import { LOOPBACK } from '../../core/base/live-choices';
import { gistOf, quoted } from '../../core/base/text/wording';
import type { MidiMessage } from '../../core/control/midi/messages';
import { MidiMapper } from '../../core/control/midi/midi-mapper';
import { surfaceOf, type SurfaceName } from '../../core/control/midi/surfaces';
import { oscActions, type OscMessage } from '../../core/control/osc/osc-actions';
import type { StageAction } from '../../core/performance/actions';
import type { ValueTarget } from '../../core/piece/mappings/mapping';
import type { PlayedPiece } from '../../core/piece/mappings/targets';
import type { PlayedValue } from '../../core/piece/mappings/travel';
import { SETTINGS_PREFIX } from '../../core/piece/mix/tables';
import type { LivePerformance } from '../engine/live/live-performance';
import { Floodgate } from './floodgate';
import type { MidiListener } from './midi-input';
import { sendToMidi, type MidiSender } from './midi-output';
import { OscFeedback } from './osc-feedback';
import { typedPeer, type OscPeer, type OscServer } from './osc-server';
import { OWN_PORTS } from './ports';

/** So many different complaints are made in a minute, so that a flood of nonsense cannot fill a log. */
const MOST_COMPLAINTS = 8;
const COMPLAINT_MS = 60_000;
/** Values go back out this often, which is as often as a performance tells its own. */
const FEEDBACK_MS = 33;

export interface MidiChoice {
  /** From 1. */
  controller?: number;
  /** Without it, the port's name tells. */
  surface?: SurfaceName | null;
  /** Where its values go back to. */
  output?: string | null;
}

interface OpenController {
  stop(): void;
  sender?: MidiSender;
}

export interface ControlListener {
  act(action: StageAction): void;
  warn(message: string): void;
  onMidiLink(problem: string | undefined, controller: number): void;
  /** The performance that is being played. */
  live?(): LivePerformance | undefined;
  /** Sees each message first, and says whether it has taken it. */
  onMidi?(message: MidiMessage): boolean;
  onOsc?(message: OscMessage): void;
}

/** MIDI ports and an OSC port, each off until it is asked for, that play a piece and are shown its values. */
export class Controllers {
  readonly mapper: MidiMapper;
  private readonly gate: Floodgate;
  private readonly complaints = new Map<string, number>();
  private readonly midi = new Map<number, OpenController>();
  private osc: { server: OscServer; feedback: OscFeedback } | undefined;
  private feeding: NodeJS.Timeout | undefined;

  constructor(
    private piece: PlayedPiece,
    private readonly listener: ControlListener,
    private readonly ports = OWN_PORTS,
  ) {
    this.mapper = new MidiMapper(piece, (target) => this.sounding(target));
    this.gate = new Floodgate((action) => {
      try {
        listener.act(action);
        this.mapper.settle(action, true);
      } catch (error) {
        this.mapper.settle(action, false);
        // Even a fault of ours must not end a concert.
        this.complain(complaintOf(error));
      }
    });
  }

  follow(piece: PlayedPiece): void {
    this.piece = piece;
    this.mapper.follow(piece);
    this.osc?.feedback.follow(piece);
  }

  /** Actions from anything but the MIDI ports, whose faders and encoders must know of them. */
  play(actions: StageAction[]): void {
    for (const action of actions) this.mapper.note(action);
    this.take(actions);
  }

  /** By its lasting name. It need not be plugged in yet. */
  async openMidi(name: string, { controller = 1, surface, output }: MidiChoice = {}): Promise<void> {
    this.closeMidi(controller);
    const mapped = this.mapper.connect(controller, surfaceOf(name, surface));
    const listener: MidiListener = {
      onMessage: (message) => this.listener.onMidi?.(message) || this.take(this.mapper.receive(message)),
      onLink: (problem) => {
        mapped.reset();
        this.take(this.mapper.releaseAll(controller));
        this.listener.onMidiLink(problem, controller);
      },
    };
    const open: OpenController = { stop: await this.ports.listenToMidi(name, listener, controller) };
    this.midi.set(controller, open);
    if (!output) return;
    open.sender = await sendToMidi(output, (problem) =>
      problem ? this.complain(`No values go back: ${problem}`) : mapped.reset(),
    );
    this.feedBack();
  }

  closeMidi(controller = 1): void {
    const open = this.midi.get(controller);
    this.midi.delete(controller);
    open?.stop();
    open?.sender?.close();
    this.take(this.mapper.releaseAll(controller));
  }

  /** Each destination is `IP:PORT`. */
  async openOsc(port: number, address = LOOPBACK, destinations: readonly string[] = []): Promise<OscServer> {
    await this.closeOsc();
    this.complaints.clear();
    const peers = destinations.map((typed) => typedPeer(typed, { address, port }));
    const server = await this.ports.serveOsc(port, address, {
      onMessage: (message, sender) => this.receiveOsc(message, sender),
      onMalformed: () => this.complain('A packet that is not OSC was ignored.'),
    });
    this.osc = { server, feedback: new OscFeedback(server, this.piece, this.mapper.presentValue) };
    for (const peer of peers) this.osc.feedback.sendTo(peer);
    this.feedBack();
    return server;
  }

  async closeOsc(): Promise<void> {
    const { osc } = this;
    this.osc = undefined;
    await osc?.server.close();
  }

  async close(): Promise<void> {
    clearInterval(this.feeding);
    this.feeding = undefined;
    for (const controller of this.midi.keys()) this.closeMidi(controller);
    await this.closeOsc();
    this.gate.close();
  }

  private sounding(target: ValueTarget): PlayedValue | undefined {
    const live = this.listener.live?.();
    if (!live || target.kind === 'level' || target.kind === 'group') return undefined;
    try {
      if (target.kind === 'mix') return live.value(target.owner, target.address) as PlayedValue;
      return live.value({ kind: 'clip', clip: target.clip }, SETTINGS_PREFIX + target.address) as PlayedValue;
    } catch {
      // It has been added to the piece since the performance began.
      return undefined;
    }
  }

  private feedBack(): void {
    this.feeding ??= setInterval(() => {
      try {
        for (const [number, { sender }] of this.midi) {
          const mapped = this.mapper.controller(number);
          if (sender && !sender.send(mapped.feedback(this.mapper.presentValue))) mapped.reset();
        }
        this.osc?.feedback.send();
      } catch (error) {
        this.complain(complaintOf(error));
      }
    }, FEEDBACK_MS).unref();
  }

  private receiveOsc(message: OscMessage, sender: OscPeer): void {
    this.listener.onOsc?.(message);
    try {
      if (!this.osc?.feedback.hear(message, sender)) this.play(oscActions(message, this.piece));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.complain(`OSC ${quoted(message.address)} was ignored: ${error.message}`);
    }
  }

  private take(actions: StageAction[]): void {
    for (const action of actions) {
      if (!this.gate.take(action)) this.complain('Presses come too fast to be played, so some are ignored.');
    }
  }

  private complain(message: string): void {
    const now = performance.now();
    for (const [gist, time] of this.complaints) if (now > time + COMPLAINT_MS) this.complaints.delete(gist);
    const gist = gistOf(message);
    if (this.complaints.size >= MOST_COMPLAINTS || this.complaints.has(gist)) return;
    this.complaints.set(gist, now);
    this.listener.warn(message);
  }
}
