import { emitKeypressEvents } from 'node:readline';
import type { StageAction } from '../../../../core/performance/actions';

export const SET_KEYS_HELP =
  'Space or Enter is GO, S stops, Esc is panic, Up and Down choose a cue, and Q ends the set.';

const ACTIONS = new Map<string | undefined, StageAction>([
  ['space', { kind: 'go' }],
  ['return', { kind: 'go' }],
  ['enter', { kind: 'go' }],
  ['s', { kind: 'stop' }],
  ['escape', { kind: 'panic' }],
  ['up', { kind: 'previous-cue' }],
  ['down', { kind: 'next-cue' }],
]);

/** A terminal cannot tell a key that is held down from one that is pressed again, but for its coming within this. */
const REPEAT_MS = 700;
/** How long a lone Escape waits for the rest of an arrow key. */
const ESCAPE_MS = 10;

/** Takes keys from standard input, which may be a pipe. Returns the way to stop. */
export function readSetKeys(act: (action: StageAction) => void, quit: () => void): () => void {
  const { stdin } = process;
  let lastGo = -Infinity;
  function take(_: unknown, { name, ctrl }: { name?: string; ctrl?: boolean }): void {
    if (ctrl && name === 'c') return void process.kill(process.pid, 'SIGINT');
    if (name === 'q') return quit();
    const action = ACTIONS.get(name);
    const isRepeat = stdin.isTTY && action?.kind === 'go' && performance.now() < lastGo + REPEAT_MS;
    if (action?.kind === 'go') lastGo = performance.now();
    if (action && !isRepeat) act(action);
  }
  emitKeypressEvents(stdin, { escapeCodeTimeout: ESCAPE_MS } as never);
  if (stdin.isTTY) stdin.setRawMode(true);
  // A terminal that has gone must not end the concert.
  stdin.on('keypress', take).on('error', () => {});
  return () => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.off('keypress', take).destroy();
  };
}
