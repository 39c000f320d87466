import { constants } from 'node:os';
import { tell } from './terminal';

function leaveByExit(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      tell('spindrift: stopped.');
      process.exit(128 + constants.signals[signal]);
    });
  }
}

/**
 * Leaving by way of exit() lets unfinished files be removed. But a handler waits for the running code, which may be
 * going through millions of events. So until there is something to do at the exit, a signal ends the program by itself.
 */
export function stopOnSignals(): void {
  function watch(event: string | symbol): void {
    if (event !== 'exit') return;
    process.off('newListener', watch);
    leaveByExit();
  }
  process.on('newListener', watch);
}
