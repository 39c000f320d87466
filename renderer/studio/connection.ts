/** The window's end of the protocol. */
import { create } from 'zustand';
import { applyPatches } from '../../core/protocol/patches';
import type {
  CommandName,
  Given,
  Notice,
  Request,
  Result,
  Signals,
  StudioMessage,
  StudioState,
} from '../../core/protocol/protocol';
import { desktop } from './desktop';
import { notify, reportFailure } from './notices';

const RECONNECT_MS = 1000;

/** The studio's state. Views are mounted only once it has arrived. */
export const useStudio = create<StudioState>(() => ({}) as StudioState);
export const useLink = create<'connecting' | 'open' | 'lost'>(() => 'connecting');

const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
const listeners = new Set<{ name: keyof Signals; listen(value: never): void }>();
let transmit: (request: Request) => void;
let requests = 0;

function receive(message: StudioMessage): void {
  if (message.kind === 'state') {
    useStudio.setState(message.state, true);
    useLink.setState('open', true);
  } else if (message.kind === 'patches') {
    useStudio.setState((state) => applyPatches(state, message.patches), true);
  } else if (message.kind === 'signal') {
    for (const { name, listen } of listeners) if (name === message.name) listen(message.value as never);
  } else if (message.id !== null) {
    if (message.kind === 'reply') waiting.get(message.id)?.resolve(message.result as never);
    else waiting.get(message.id)?.reject(new Error(message.message));
    waiting.delete(message.id);
  }
}

function openSocket(): void {
  const socket = new WebSocket(new URL('studio', location.href).href.replace(/^http/, 'ws'));
  transmit = (request) => socket.send(JSON.stringify(request));
  socket.onmessage = ({ data }) => receive(JSON.parse(data));
  socket.onclose = () => {
    if (useLink.getState() === 'open') useLink.setState('lost', true);
    for (const { reject } of waiting.values()) reject(new Error('The connection to the studio was lost.'));
    waiting.clear();
    setTimeout(openSocket, RECONNECT_MS);
  };
}

export function connectToStudio(): void {
  onSignal('notice', ({ level, text }: Notice) => notify(level, text));
  if (!desktop) return openSocket();
  transmit = desktop.send;
  desktop.connect(receive);
}

type Parameters<Name extends CommandName> = object extends Given<Name> ? [Given<Name>?] : [Given<Name>];

/** Resolves once the state shows what the command did. A refusal rejects, with a message for the user. */
export function call<Name extends CommandName>(
  command: Name,
  ...[parameters]: Parameters<Name>
): Promise<Result<Name>> {
  return new Promise((resolve, reject) => {
    if (useLink.getState() !== 'open') throw new Error('The studio is not connected.');
    waiting.set(++requests, { resolve, reject });
    transmit({ id: requests, command, parameters });
  });
}

/** Sends a command, and shows its refusal if there is one. */
export function send<Name extends CommandName>(command: Name, ...parameters: Parameters<Name>): void {
  call(command, ...parameters).catch(reportFailure);
}

/** For each key, the call to make once the one under way has been answered. */
const queued = new Map<string, (() => Promise<unknown>) | undefined>();
const draining = new Map<string, Promise<void>>();

/** For drags: of the calls with one key that come faster than the studio answers, only the last is sent. */
export function sendLatest<Name extends CommandName>(
  key: string,
  command: Name,
  ...parameters: Parameters<Name>
): void {
  const busy = queued.has(key);
  queued.set(key, () => call(command, ...parameters));
  if (!busy) draining.set(key, drain(key));
}

/** Resolves once the studio has answered the last call that `sendLatest` was given for this key. */
export async function latestAnswered(key: string): Promise<void> {
  await draining.get(key);
}

async function drain(key: string): Promise<void> {
  for (let next; (next = queued.get(key));) {
    queued.set(key, undefined);
    await next().catch(reportFailure);
  }
  queued.delete(key);
  draining.delete(key);
}

/** Returns the way to stop listening. */
export function onSignal<Name extends keyof Signals>(name: Name, listen: (value: Signals[Name]) => void): () => void {
  const listener = { name, listen };
  listeners.add(listener);
  return () => listeners.delete(listener);
}
