/** A raw MIDI device, such as /dev/snd/midiC1D0, or a named pipe. It needs no sequencer. */
import { closeSync, constants, openSync, readSync, statSync, writeSync } from 'node:fs';
import type { MidiPorts } from './ports';

/** A message takes about this long on a cable. A read that waited would hold up the program's exit. */
const READ_EVERY_MS = 1;

export function rawPort(path: string): MidiPorts {
  let broken = false;
  function names(): string[] {
    const wasBroken = broken;
    broken = false;
    try {
      const found = statSync(path);
      return !wasBroken && (found.isCharacterDevice() || found.isFIFO()) ? [path] : [];
    } catch {
      return [];
    }
  }
  return {
    names,
    outputs: names,
    openOutput() {
      const descriptor = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
      return {
        send: (bytes) => void writeSync(descriptor, Uint8Array.from(bytes)),
        close: () => closeSync(descriptor),
      };
    },
    open(_, onBytes) {
      const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      const bytes = new Uint8Array(1024);
      function read(): number {
        try {
          return readSync(descriptor, bytes);
        } catch (error) {
          broken ||= (error as NodeJS.ErrnoException).code !== 'EAGAIN';
          return 0;
        }
      }
      const reading = setInterval(() => onBytes(bytes.subarray(0, read())), READ_EVERY_MS);
      return () => {
        clearInterval(reading);
        closeSync(descriptor);
      };
    },
  };
}
