/** The system's MIDI inputs, by way of RtMidi. */
import { existsSync } from 'node:fs';

export type OnBytes = (bytes: Iterable<number>) => void;

export interface MidiPorts {
  /** Those that are there now. */
  names(): string[];
  /** Returns the way to close it. It throws if the port cannot be opened. */
  open(name: string, onBytes: OnBytes): () => void;
  /** Why there can be none. */
  problem?: string;
}

function none(problem: string): MidiPorts {
  const open = (): never => {
    throw new Error(problem);
  };
  return { names: () => [], open, problem };
}

export async function systemPorts(): Promise<MidiPorts> {
  // Asked without one, ALSA prints a complaint of its own.
  if (process.platform === 'linux' && !existsSync('/dev/snd/seq')) {
    return none('This system has no ALSA sequencer. Load it with "modprobe snd-seq".');
  }
  try {
    const { Input } = await import('@julusian/midi');
    const survey = new Input();
    return {
      names: () => Array.from({ length: survey.getPortCount() }, (_, port) => survey.getPortName(port)),
      open(name, onBytes) {
        const input = new Input().on('messageBuffer', (_, bytes) => onBytes(bytes));
        try {
          input.openPortByName(name);
          if (!input.isPortOpen()) throw new Error('It has gone.');
        } catch (error) {
          input.destroy();
          throw error;
        }
        return () => input.destroy();
      },
    };
  } catch (error) {
    return none(`MIDI cannot be used here: ${(error as Error).message.split('\n')[0]}`);
  }
}
