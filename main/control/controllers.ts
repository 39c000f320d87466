import type { PlayedPiece } from '../../core/control/default-mappings';
import type { MidiMessage } from '../../core/control/midi/messages';
import { MidiMapper } from '../../core/control/midi/midi-mapper';
import { oscActions, type OscMessage } from '../../core/control/osc/osc-actions';
import { InputError } from '../../core/input-error';
import type { StageAction } from '../../core/stage/actions';
import { quoted } from '../../core/text/wording';
import { Floodgate } from './floodgate';
import { listenToMidi, portsFor } from './midi-input';
import { LOOPBACK, serveOsc, type OscServer } from './osc-server';

/** So many different complaints about OSC are made, so that a flood of nonsense cannot fill a log. */
const MOST_COMPLAINTS = 8;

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
  private readonly complaints = new Set<string>();
  private stopMidi: (() => void) | undefined;
  private osc: OscServer | undefined;

  constructor(
    private piece: PlayedPiece,
    private readonly listener: ControlListener,
  ) {
    this.mapper = new MidiMapper(piece);
    this.gate = new Floodgate((action) => {
      try {
        listener.act(action);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.complain(error.message);
      }
    });
  }

  follow(piece: PlayedPiece): void {
    this.piece = piece;
    this.mapper.follow(piece);
  }

  /** By its lasting name. It need not be plugged in yet. */
  async openMidi(name: string): Promise<void> {
    const ports = await portsFor(name);
    this.closeMidi();
    this.stopMidi = listenToMidi(ports, name, {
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
    return (this.osc = await serveOsc(port, address, {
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
      const actions = oscActions(message, this.piece.clips);
      for (const action of actions) this.mapper.note(action);
      this.take(actions);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.complain(`OSC ${quoted(message.address)} was ignored: ${error.message}`);
    }
  }

  private take(actions: StageAction[]): void {
    for (const action of actions) this.gate.take(action);
    if (this.gate.dropped > 0) this.complain('Presses come too fast to be played, so some are ignored.');
  }

  private complain(message: string): void {
    if (this.complaints.size >= MOST_COMPLAINTS || this.complaints.has(message)) return;
    this.complaints.add(message);
    this.listener.warn(message);
  }
}
