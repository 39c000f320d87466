interface Step<State> {
  label: string;
  state: State;
  weight: number;
}

/** States share what they have in common, so a step costs only what it changed. */
const MOST_STEPS = 500;

/** A state with undo and redo. The oldest steps go when there are too many, or they weigh too much. The last stays. */
export class History<State> {
  private past: Step<State>[] = [];
  private future: Step<State>[] = [];
  private gesture: string | undefined;
  /** Whether steps have gone since the last reset. */
  hasForgotten = false;

  /** `weigh` gives the cost of keeping one state beside the next. */
  constructor(
    public current: State,
    private readonly weigh: (before: State, after: State) => number = () => 0,
    private readonly mostWeight = Infinity,
  ) {}

  get labels(): { undo: string | null; redo: string | null } {
    return { undo: this.past.at(-1)?.label ?? null, redo: this.future.at(-1)?.label ?? null };
  }

  record(label: string, state: State, gesture?: string): void {
    const { past } = this;
    const begun = gesture !== undefined && gesture === this.gesture ? past.pop() : undefined;
    const step = begun ?? { label, state: this.current };
    past.push({ ...step, weight: this.weigh(step.state, state) });
    let weight = past.reduce((sum, each) => sum + each.weight, 0);
    while (past.length > MOST_STEPS || (past.length > 1 && weight > this.mostWeight)) {
      weight -= past.shift()?.weight ?? 0;
      this.hasForgotten = true;
    }
    this.gesture = gesture;
    this.future = [];
    this.current = state;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  reset(state: State): void {
    [this.past, this.future, this.gesture, this.current] = [[], [], undefined, state];
    this.hasForgotten = false;
  }

  private travel(from: Step<State>[], to: Step<State>[]): void {
    const step = from.pop();
    if (!step) return;
    to.push({ ...step, state: this.current });
    this.current = step.state;
    this.gesture = undefined;
  }
}
