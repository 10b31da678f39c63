import { type Doubt, isError } from '../resolve/unread/doubt.js';
import {
  HAS_UNKNOWN,
  HAS_VAR,
  isFloat,
  isInteger,
  make,
  TOO_LARGE,
  type Ty,
  type Variable,
  type VarTy,
  withArgs,
} from './ty.js';

export interface Snapshot {
  readonly trail: number;
  readonly doubts: number;
  readonly lastDoubt: Doubt | undefined;
}

/** Inference variables, unification, and snapshots to try something and take it back. */
export class InferenceTable {
  /** How often a comparison rested on something unread. A mistake's consequences are not counted. */
  doubts = 0;
  /** The latest unknown type that was taken to equal another. */
  lastDoubt: Doubt | undefined;
  private readonly trail: Variable[] = [];

  fresh(flavour: Variable['flavour'] = 'any'): VarTy {
    return make('var', { flavour, value: undefined });
  }

  /** Grows whenever a variable is bound. */
  get progress(): number {
    return this.trail.length;
  }

  shallow(ty: Ty): Ty {
    let current = ty;
    while (current.kind === 'var' && current.head.value) current = current.head.value;
    return current;
  }

  resolve(ty: Ty): Ty {
    if (!(ty.flags & HAS_VAR)) return ty;
    const top = this.shallow(ty);
    if (top.kind === 'var' || !(top.flags & HAS_VAR)) return top;
    let args: Ty[] | undefined;
    for (let index = 0; index < top.args.length; index++) {
      const arg = this.resolve(top.args[index] as Ty);
      if (arg === TOO_LARGE) return arg;
      if (arg !== top.args[index]) (args ??= [...top.args])[index] = arg;
    }
    return args ? withArgs(top, args) : top;
  }

  snapshot(): Snapshot {
    return { trail: this.trail.length, doubts: this.doubts, lastDoubt: this.lastDoubt };
  }

  rollBack({ trail, doubts, lastDoubt }: Snapshot): void {
    while (this.trail.length > trail) (this.trail.pop() as Variable).value = undefined;
    this.doubts = doubts;
    this.lastDoubt = lastDoubt;
  }

  /** Runs `work` and takes back all that it bound. It starts with no `lastDoubt`. */
  probe<Result>(work: () => Result): Result {
    const snapshot = this.snapshot();
    this.lastDoubt = undefined;
    try {
      return work();
    } finally {
      this.rollBack(snapshot);
    }
  }

  /** Binds nothing unless it succeeds. */
  unify(left: Ty, right: Ty): boolean {
    if (left === right && !(left.flags & (HAS_UNKNOWN | HAS_VAR))) return true;
    const snapshot = this.snapshot();
    if (this.relate(left, right)) return true;
    this.rollBack(snapshot);
    return false;
  }

  unifyAll(left: readonly Ty[], right: readonly Ty[]): boolean {
    const snapshot = this.snapshot();
    if (this.relateAll(left, right)) return true;
    this.rollBack(snapshot);
    return false;
  }

  /** Unread code may have decided the variables in the type, so nothing that is read later may decide them. */
  poison(ty: Ty, cause: Ty): void {
    if (!(ty.flags & HAS_VAR)) return;
    const top = this.shallow(ty);
    if (top.kind === 'var') this.set(top.head, cause);
    else for (const arg of top.args) this.poison(arg, cause);
  }

  hasVariables(ty: Ty): boolean {
    if (!(ty.flags & HAS_VAR)) return false;
    const top = this.shallow(ty);
    return top.kind === 'var' || top.args.some((arg) => this.hasVariables(arg));
  }

  /** Appends the unbound variables in the type. */
  collectVariables(ty: Ty, into: Variable[]): void {
    if (!(ty.flags & HAS_VAR)) return;
    const top = this.shallow(ty);
    if (top.kind === 'var') into.push(top.head);
    else for (const arg of top.args) this.collectVariables(arg, into);
  }

  private relate(first: Ty, second: Ty): boolean {
    const left = this.shallow(first);
    const right = this.shallow(second);
    if (left === right && !(left.flags & HAS_UNKNOWN)) return true;
    if (left.kind === 'var' && (right.kind !== 'var' || right.head.flavour !== 'any'))
      return this.bind(left.head, right);
    if (right.kind === 'var') return this.bind(right.head, left);
    if (
      left.kind === 'unknown' &&
      right.kind === 'unknown' &&
      left.head.identity &&
      left.head.identity === right.head.identity
    )
      return true;
    if (left.kind === 'unknown' || right.kind === 'unknown') {
      const isLeft = left.kind === 'unknown' && (isError(left.head) || right.kind !== 'unknown');
      const [cause, other] = isLeft ? [left, right] : [right, left];
      this.lastDoubt = cause.head as Doubt;
      if (!isError(this.lastDoubt)) this.doubts++;
      this.poison(other, cause);
      return true;
    }
    return left.kind === right.kind && left.head === right.head && this.relateAll(left.args, right.args);
  }

  private relateAll(left: readonly Ty[], right: readonly Ty[]): boolean {
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++)
      if (!this.relate(left[index] as Ty, right[index] as Ty)) return false;
    return true;
  }

  private bind(variable: Variable, ty: Ty): boolean {
    if (ty.kind === 'unknown') {
      if (variable.flavour !== 'any') {
        this.lastDoubt = ty.head;
        if (!isError(ty.head)) this.doubts++;
      }
    } else if (
      variable.flavour === 'any' ? this.occurs(variable, ty) : !(variable.flavour === 'int' ? isInteger : isFloat)(ty)
    ) {
      return false;
    }
    this.set(variable, ty);
    return true;
  }

  private set(variable: Variable, ty: Ty): void {
    variable.value = ty;
    this.trail.push(variable);
  }

  private occurs(variable: Variable, ty: Ty): boolean {
    if (!(ty.flags & HAS_VAR)) return false;
    const top = this.shallow(ty);
    return top.head === variable || top.args.some((arg) => this.occurs(variable, arg));
  }
}
