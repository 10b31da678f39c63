/**
 * Imports and macro calls are resolved on demand and may depend on each other in a circle. A step that meets
 * unfinished work sees only part of the truth, so its answer must not be remembered.
 */
export class CycleGuard {
  /** How many steps are under way. */
  depth = 0;
  /** Whether the step that last returned saw nothing unfinished but itself. */
  wasComplete = true;
  private shallowestMet = Infinity;

  /** Notes that the current step depends on the unfinished step at that depth. */
  met(depth: number): void {
    this.shallowestMet = Math.min(this.shallowestMet, depth);
  }

  step<Result>(work: (depth: number) => Result): Result {
    const outer = this.shallowestMet;
    const depth = ++this.depth;
    this.shallowestMet = Infinity;
    try {
      return work(depth);
    } finally {
      this.depth--;
      this.wasComplete = this.shallowestMet >= depth;
      this.shallowestMet = this.wasComplete ? outer : Math.min(outer, this.shallowestMet);
    }
  }
}
