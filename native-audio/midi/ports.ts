/** The system's MIDI ports, by way of RtMidi. */
import { existsSync } from 'node:fs';
import type { Input } from '@julusian/midi';

export type OnBytes = (bytes: Iterable<number>) => void;

export interface MidiOutput {
  /** One whole message. It throws if the port has not taken it. */
  send(bytes: number[]): void;
  close(): void;
}

export interface MidiPorts {
  /** The inputs that are there now, each with a name of its own. */
  names(): string[];
  /** Returns the way to close it. It throws if the port cannot be opened. */
  open(name: string, onBytes: OnBytes): () => void;
  outputs(): string[];
  openOutput(name: string): MidiOutput;
  /** Why there can be none. */
  problem?: string;
}

function none(problem: string): MidiPorts {
  const open = (): never => {
    throw new Error(problem);
  };
  return { names: () => [], open, outputs: () => [], openOutput: open, problem };
}

type Port = Pick<Input, 'getPortCount' | 'getPortName' | 'openPort' | 'isPortOpen' | 'destroy'>;

/** macOS gives two of one model the same name, so the later ones get numbers in the manner of ALSA's. */
function namesOf(survey: Port): string[] {
  const names = Array.from({ length: survey.getPortCount() }, (_, port) => survey.getPortName(port));
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length;
    return earlier > 0 ? `${name} 0:${earlier}` : name;
  });
}

function opened<Kind extends Port>(port: Kind, name: string): Kind {
  try {
    const index = namesOf(port).indexOf(name);
    if (index >= 0) port.openPort(index);
    if (port.isPortOpen()) return port;
    throw new Error('It has gone.');
  } catch (error) {
    port.destroy();
    throw error;
  }
}

export async function systemPorts(): Promise<MidiPorts> {
  // Asked without one, ALSA prints a complaint of its own.
  if (process.platform === 'linux' && !existsSync('/dev/snd/seq')) {
    return none('This system has no ALSA sequencer. Load it with "modprobe snd-seq".');
  }
  try {
    const midi = await import('@julusian/midi');
    const inputs = new midi.Input();
    let outputs: Port | undefined;
    return {
      names: () => namesOf(inputs),
      open(name, onBytes) {
        const input = opened(
          new midi.Input().on('messageBuffer', (_, bytes) => onBytes(bytes)),
          name,
        );
        return () => input.destroy();
      },
      outputs: () => namesOf((outputs ??= new midi.Output())),
      openOutput(name) {
        const output = opened(new midi.Output(), name);
        return { send: (bytes) => output.send(bytes), close: () => output.destroy() };
      },
    };
  } catch (error) {
    return none(`MIDI cannot be used here: ${(error as Error).message.split('\n')[0]}`);
  }
}
