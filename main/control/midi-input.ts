import { isAbsolute } from 'node:path';
import { InputError } from '../../core/base/input-error';
import { oneOf, quoted } from '../../core/base/text/wording';
import { MidiParser, type MidiMessage } from '../../core/control/midi/messages';
import { systemPorts, type MidiPorts } from '../../native-audio/midi/ports';
import { rawPort } from '../../native-audio/midi/raw-port';

/** Shorter than a USB device takes to come back, so that no absence is missed. */
const LOOK_EVERY_MS = 250;

let system: Promise<MidiPorts> | undefined;

/** The system's ports, or the one raw device that a path names. */
export async function portsFor(name = ''): Promise<MidiPorts> {
  return isAbsolute(name) ? rawPort(name) : (system ??= systemPorts());
}

/** Without the client number that ALSA gives anew at each plugging in, and the count that Windows puts in front. */
export function lastingName(name: string): string {
  return name.replace(/ \d+:\d+$/, '').replace(/^\d+- /, '');
}

/** The lasting name of the port that a name, or a part of one, stands for. */
export function typedPort(ports: MidiPorts, typed: string): string {
  const names = [...new Set(ports.names().map(lastingName))];
  const sought = lastingName(typed).toLowerCase();
  const whole = names.filter((name) => name.toLowerCase() === sought);
  const found = whole.length > 0 ? whole : names.filter((name) => name.toLowerCase().includes(sought));
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new InputError(`${quoted(typed)} fits several MIDI ports. Say ${oneOf(found.map(quoted))}.`);
  if (isAbsolute(typed))
    throw new InputError(`${typed} is not a MIDI device or a pipe. A MIDI file goes after --midi-file.`);
  const remedy = names.length > 0 ? `Use ${oneOf(names.map(quoted))}.` : (ports.problem ?? 'None is plugged in.');
  throw new InputError(`There is no MIDI port ${quoted(typed)}. ${remedy}`);
}

export interface MidiListener {
  onMessage(message: MidiMessage): void;
  /** At the start, and when the port comes or goes. A problem says why it is not open. */
  onLink(problem: string | undefined): void;
}

/** Listens to a port whenever it is there. Returns the way to stop. */
export function listenToMidi(ports: MidiPorts, name: string, { onMessage, onLink }: MidiListener): () => void {
  let open: { port: string; close(): void } | undefined;
  let told: string | undefined | null = null;

  function tell(problem: string | undefined): void {
    if (problem !== told) onLink((told = problem));
  }

  function look(): void {
    try {
      const names = ports.names();
      if (open && names.includes(open.port)) return;
      const port = names.find((candidate) => lastingName(candidate) === name);
      if (open || port === undefined) tell(`${quoted(name)} is not plugged in. It is taken up again when it is.`);
      open?.close();
      open = undefined;
      if (port === undefined) return;
      const parser = new MidiParser();
      open = { port, close: ports.open(port, (bytes) => parser.read(bytes).forEach((message) => onMessage(message))) };
      tell(undefined);
    } catch (error) {
      tell(`${quoted(name)} cannot be opened. Close any program that has it. ${(error as Error).message}`);
    }
  }

  look();
  const looking = setInterval(look, LOOK_EVERY_MS);
  return () => {
    clearInterval(looking);
    open?.close();
    open = undefined;
  };
}
