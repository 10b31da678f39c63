export interface Step {
  readonly depth: number;
  isDone: boolean;
  /** Whether a later step ran into this one. */
  wasMet: boolean;
  /** The outermost unfinished step that it ran into, other than itself. */
  waitsOn: Step | undefined;
}

/** What a step that met unfinished work came to. It stands until that work turns up something new. */
export interface Provisional<Result> {
  readonly result: Result;
  readonly step: Step;
  readonly epoch: number;
}

/**
 * Imports and macro calls are resolved on demand and may depend on each other in a circle. A step that meets
 * unfinished work sees only part of the truth, so its answer must not be remembered for good.
 */
export class CycleGuard {
  private readonly stack: Step[] = [];
  private epoch = 0;

  get depth(): number {
    return this.stack.length;
  }

  run<Result>(work: (step: Step) => Result): { result: Result; step: Step } {
    const step: Step = { depth: this.stack.length, isDone: false, wasMet: false, waitsOn: undefined };
    this.stack.push(step);
    try {
      return { result: work(step), step };
    } finally {
      this.stack.pop();
      step.isDone = true;
      if (step.waitsOn) this.met(step.waitsOn);
    }
  }

  /** Notes that the current step depends on an unfinished one: by default, on all of them. */
  met(other: Step | undefined = this.stack[0]): void {
    const current = this.stack.at(-1);
    if (!current || !other || other === current) return;
    other.wasMet = true;
    if (!current.waitsOn || other.depth < current.waitsOn.depth) current.waitsOn = other;
  }

  /** The step has added names that those who met it did not see. */
  noteProgress(step: Step): void {
    if (step.wasMet) this.epoch++;
  }

  provisional<Result>(result: Result, step: Step): Provisional<Result> {
    return { result, step, epoch: this.epoch };
  }

  /** Without this, a module with many globs would try them in every order. */
  reuse<Result>(known: Provisional<Result> | undefined): Result | undefined {
    if (known?.epoch !== this.epoch) return undefined;
    let step: Step | undefined = known.step;
    while (step?.isDone) step = step.waitsOn;
    if (!step) return undefined;
    this.met(step);
    return known.result;
  }
}
