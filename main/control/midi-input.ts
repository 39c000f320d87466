import { isAbsolute, resolve } from 'node:path';
import { InputError } from '../../core/base/input-error';
import { oneOf, quoted } from '../../core/base/text/wording';
import { MidiParser, type MidiMessage } from '../../core/control/midi/messages';
import { Selections } from '../../core/control/midi/selections';
import { systemPorts, type MidiPorts } from '../../native-audio/midi/ports';
import { rawPort } from '../../native-audio/midi/raw-port';

/** Shorter than a USB device takes to come back, so that no absence is missed. */
const LOOK_EVERY_MS = 250;

let system: Promise<MidiPorts> | undefined;

/** The system's ports, or the one raw device that a path names. */
export async function portsFor(name = ''): Promise<MidiPorts> {
  return isAbsolute(name) ? rawPort(name) : (system ??= systemPorts());
}

/** A relative path becomes absolute, and a port's name stays as it is. */
export function portOrPath(typed: string): string {
  const isPath = /^\.{1,2}[\\/]/.test(typed) || rawPort(resolve(typed)).names().length > 0;
  return isPath && !isAbsolute(typed) ? resolve(typed) : typed;
}

/** Without the client number that ALSA gives anew at each plugging in, and the count that Windows puts in front. */
function modelName(name: string): string {
  return name.replace(/ \d+:\d+$/, '').replace(/^\d+- /, '');
}

/** Names that outlast a plugging in. The second of one model has " #2" after its own. */
export function lastingNames(names: readonly string[]): string[] {
  const models = names.map(modelName);
  return models.map((model, at) => {
    const earlier = models.slice(0, at).filter((other) => other === model).length;
    return earlier > 0 ? `${model} #${earlier + 1}` : model;
  });
}

/** The lasting name of the port that a name, or a part of one, stands for. */
export function typedPort(ports: MidiPorts, typed: string, present = ports.names()): string {
  const names = lastingNames(present);
  if (present.includes(typed)) return names[present.indexOf(typed)];
  const [, part, twin = ''] = /^([^]*?)( #\d+)?$/.exec(typed) ?? [];
  const sought = modelName(part).toLowerCase();
  const whole = names.filter((name) => name.toLowerCase() === sought + twin);
  const isMeant = (name: string): boolean =>
    name.toLowerCase().includes(sought) && (/ #\d+$/.exec(name)?.[0] ?? '') === twin;
  const found = whole.length > 0 ? whole : names.filter(isMeant);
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

/** The ports that this thread has open, so that two of one model are not mistaken when one is unplugged. */
const claimed = { inputs: new Set<string>(), outputs: new Set<string>() };

interface Link {
  direction: keyof typeof claimed;
  present(): string[];
  /** Returns the way to close it. */
  open(port: string): () => void;
  onLink: MidiListener['onLink'];
}

/** Holds a port open whenever it is there. Returns the way to stop. */
export function keepOpen(name: string, link: Link): () => void {
  const taken = claimed[link.direction];
  let open: { port: string; close(): void } | undefined;
  let told: string | undefined | null = null;

  function tell(problem: string | undefined): void {
    if (problem !== told) link.onLink((told = problem));
  }

  function close(): void {
    if (open) taken.delete(open.port);
    open?.close();
    open = undefined;
  }

  function look(): void {
    try {
      const names = link.present();
      if (open && names.includes(open.port)) return;
      const named: string | undefined = names[lastingNames(names).indexOf(name)];
      const isFree = (other: string): boolean => modelName(other) === modelName(named) && !taken.has(other);
      const port = named && (isAbsolute(named) ? named : [named, ...names].find(isFree));
      if (open || !port) tell(`${quoted(name)} is not plugged in. It is taken up again when it is.`);
      close();
      if (!port) return;
      open = { port, close: link.open(port) };
      taken.add(port);
      tell(undefined);
    } catch (error) {
      tell(`${quoted(name)} cannot be opened. Close any program that has it. ${(error as Error).message}`);
    }
  }

  look();
  const looking = setInterval(look, LOOK_EVERY_MS);
  return () => {
    clearInterval(looking);
    close();
  };
}

/** Returns the way to stop. */
export function listenToMidi(ports: MidiPorts, name: string, { onMessage, onLink }: MidiListener): () => void {
  function open(port: string): () => void {
    const [parser, selections] = [new MidiParser(), new Selections()];
    return ports.open(port, (bytes) => parser.read(bytes).forEach((message) => onMessage(selections.read(message))));
  }
  return keepOpen(name, { direction: 'inputs', present: () => ports.names(), open, onLink });
}
