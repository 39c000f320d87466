import { complaintOf, InputError } from '../../core/base/input-error';
import { LOOPBACK } from '../../core/base/live-choices';
import { gistOf, quoted } from '../../core/base/text/wording';
import type { MidiMessage } from '../../core/control/midi/messages';
import { MidiMapper } from '../../core/control/midi/midi-mapper';
import { oscActions, type OscMessage } from '../../core/control/osc/osc-actions';
import type { StageAction } from '../../core/performance/actions';
import type { PlayedPiece } from '../../core/piece/mappings/default-mappings';
import { Floodgate } from './floodgate';
import type { OscServer } from './osc-server';
import { OWN_PORTS } from './ports';

/** So many different complaints are made in a minute, so that a flood of nonsense cannot fill a log. */
const MOST_COMPLAINTS = 8;
const COMPLAINT_MS = 60_000;

export interface ControlListener {
  act(action: StageAction): void;
  warn(message: string): void;
  onMidiLink(problem: string | undefined): void;
  /** Sees each message first, and says whether it has taken it. */
  onMidi?(message: MidiMessage): boolean;
  onOsc?(message: OscMessage): void;
}

/** A MIDI port and an OSC port, each off until it is asked for, that play a piece. */
export class Controllers {
  readonly mapper: MidiMapper;
  private readonly gate: Floodgate;
  private readonly complaints = new Map<string, number>();
  private stopMidi: (() => void) | undefined;
  private osc: OscServer | undefined;

  constructor(
    private piece: PlayedPiece,
    private readonly listener: ControlListener,
    private readonly ports = OWN_PORTS,
  ) {
    this.mapper = new MidiMapper(piece);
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
  }

  /** Actions from anything but the MIDI port, whose faders and encoders must know of them. */
  play(actions: StageAction[]): void {
    for (const action of actions) this.mapper.note(action);
    this.take(actions);
  }

  /** By its lasting name. It need not be plugged in yet. */
  async openMidi(name: string): Promise<void> {
    this.closeMidi();
    this.stopMidi = await this.ports.listenToMidi(name, {
      onMessage: (message) => this.listener.onMidi?.(message) || this.take(this.mapper.receive(message)),
      onLink: (problem) => {
        this.take(this.mapper.releaseAll());
        this.listener.onMidiLink(problem);
      },
    });
  }

  closeMidi(): void {
    this.stopMidi?.();
    this.stopMidi = undefined;
    this.take(this.mapper.releaseAll());
  }

  async openOsc(port: number, address = LOOPBACK): Promise<OscServer> {
    await this.closeOsc();
    this.complaints.clear();
    return (this.osc = await this.ports.serveOsc(port, address, {
      onMessage: (message) => this.receiveOsc(message),
      onMalformed: () => this.complain('A packet that is not OSC was ignored.'),
    }));
  }

  async closeOsc(): Promise<void> {
    const { osc } = this;
    this.osc = undefined;
    await osc?.close();
  }

  async close(): Promise<void> {
    this.closeMidi();
    await this.closeOsc();
    this.gate.close();
  }

  private receiveOsc(message: OscMessage): void {
    this.listener.onOsc?.(message);
    try {
      this.play(oscActions(message, this.piece.clips));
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
