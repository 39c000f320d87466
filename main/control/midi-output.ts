import { statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { InputError } from '../../core/base/input-error';
import type { MidiBytes } from '../../core/control/midi/feedback';
import type { MidiOutput } from '../../native-audio/midi/ports';
import { keepOpen, portsFor, type MidiListener } from './midi-input';

export interface MidiSender {
  /** False if not all of it went, as while the port is unplugged or full. */
  send(messages: MidiBytes): boolean;
  close(): void;
}

/** What is written to a pipe that is also read would come back as if it had been played. */
export function checkOutput(output: string, inputs: readonly string[]): void {
  if (isAbsolute(output) && inputs.includes(output) && statSync(output, { throwIfNoEntry: false })?.isFIFO()) {
    throw new InputError(`${output} is a pipe that is listened to. Send to another one.`);
  }
}

/** To an output by its lasting name, whenever it is there. */
export async function sendToMidi(name: string, onLink: MidiListener['onLink']): Promise<MidiSender> {
  const ports = await portsFor(name);
  let output: MidiOutput | undefined;
  function open(port: string): () => void {
    output = ports.openOutput(port);
    return () => {
      output?.close();
      output = undefined;
    };
  }
  return {
    send(messages) {
      try {
        for (const bytes of messages) output?.send(bytes);
        return output !== undefined;
      } catch {
        return false;
      }
    },
    close: keepOpen(name, { direction: 'outputs', present: () => ports.outputs(), open, onLink }),
  };
}
