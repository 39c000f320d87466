const PAUSE_MS = 500;
/** A save that holds up the thread for long is made seldom, so that saving takes at most this share of its time. */
const BUSY_SHARE = 1 / 20;
/** The same for a save in the background, which takes a core from the sound. */
const BACKGROUND_SHARE = 1 / 2;

/** Saves soon after it is asked to, and before the process ends in any orderly way. */
export class DeferredSave {
  private timer: NodeJS.Timeout | undefined;
  private pause = PAUSE_MS;
  private failing = false;
  private isClosed = false;
  private readonly running = new Set<Promise<void>>();

  /**
   * A save that fails is tried again, and `report` hears only the first of a run of failures.
   * A `save` that works in the background keeps its own calls in
   * order, and comes with one that does not, for an exit.
   */
  constructor(
    private readonly save: () => void | Promise<void>,
    private readonly report: (error: unknown) => void,
    private readonly saveAtExit = save,
  ) {
    process.prependListener('exit', this.onExit);
  }

  request(): void {
    if (!this.isClosed) this.timer ??= setTimeout(() => this.onTime(), this.pause).unref();
  }

  /** Makes the save that has been asked for, if any, now. */
  flush(): void {
    if (this.timer) this.run(this.save);
  }

  /** The same, and settles once nothing is being saved. It never rejects. */
  async flushed(): Promise<void> {
    this.flush();
    await Promise.all(this.running);
  }

  /** After `flushed`, if it saves in the background. */
  close(): void {
    this.isClosed = true;
    this.onExit();
    process.off('exit', this.onExit);
  }

  private onTime(): void {
    if (this.running.size > 0) this.timer?.refresh();
    else this.flush();
  }

  private readonly onExit = (): void => {
    if (this.timer || this.running.size > 0) this.run(this.saveAtExit);
  };

  private run(save: () => void | Promise<void>): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const began = performance.now();
    const end = (share: number, failure?: { error: unknown }): void => {
      if (failure && !this.failing) this.report(failure.error);
      this.failing = failure !== undefined;
      this.pause = Math.max(PAUSE_MS, (performance.now() - began) / share);
      if (failure) this.request();
    };
    try {
      const saving = save();
      if (!saving) return end(BUSY_SHARE);
      const ending: Promise<void> = saving
        .then(
          () => end(BACKGROUND_SHARE),
          (error: unknown) => end(BACKGROUND_SHARE, { error }),
        )
        .finally(() => this.running.delete(ending));
      this.running.add(ending);
    } catch (error) {
      end(BUSY_SHARE, { error });
    }
  }
}
