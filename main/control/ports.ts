import { listenToMidi, portsFor, type MidiListener } from './midi-input';
import { serveOsc } from './osc-server';

/** Where controllers' messages come from. */
export interface Ports {
  /** Resolves to the way to stop. Its messages bear the controller's number. */
  listenToMidi(name: string, listener: MidiListener, controller: number): Promise<() => void>;
  serveOsc: typeof serveOsc;
}

/** Held by the thread that asks for them. */
export const OWN_PORTS: Ports = {
  listenToMidi: async (name, { onMessage, onLink }, controller) =>
    listenToMidi(await portsFor(name), name, { onMessage: (message) => onMessage({ ...message, controller }), onLink }),
  serveOsc,
};
