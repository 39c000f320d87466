/** One run at a time. Gives the way to stop, which waits for a run that is under way. */
export function repeat(pauseMs: number, task: () => unknown, report: (error: unknown) => void): () => Promise<void> {
  let running: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    running ??= (async () => task())()
      .catch(report)
      .finally(() => (running = undefined));
  }, pauseMs).unref();
  return async () => {
    clearInterval(timer);
    await running;
  };
}
