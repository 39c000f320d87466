import { listenToMidi, portsFor, type MidiListener } from './midi-input';
import { serveOsc } from './osc-server';

/** Where controllers' messages come from. */
export interface Ports {
  /** Resolves to the way to stop. */
  listenToMidi(name: string, listener: MidiListener): Promise<() => void>;
  serveOsc: typeof serveOsc;
}

/** Held by the thread that asks for them. */
export const OWN_PORTS: Ports = {
  listenToMidi: async (name, listener) => listenToMidi(await portsFor(name), name, listener),
  serveOsc,
};
