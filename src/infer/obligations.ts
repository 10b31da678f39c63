// The bounds that a body must satisfy. One that waits on a variable is taken up again when that is bound.
import type { Cfg } from '../cfg/cfg.js';
import { isError } from '../resolve/unread/doubt.js';
import type { Span } from '../syntax/tokens.js';
import { argAt, HAS_ERROR, isOpenVar, type Predicate, sameType, unknown, type Variable } from '../types/ty.js';
import type { Inference } from './inference.js';

export interface Obligation {
  readonly goal: Predicate;
  readonly depth: number;
  readonly span: Span;
  readonly cfg: Cfg;
  waitsOn: readonly Variable[];
}

export class Obligations {
  pending: Obligation[] = [];
  /** The table's progress when the pending ones were last looked at. */
  private seen = -1;
  /** The pending goals whose self type is an open variable. */
  private readonly bySubject = new Map<Variable, Pick<Obligation, 'goal' | 'cfg'>[]>();

  constructor(private readonly infer: Inference) {}

  /** Each is tried at once, so that what it decides is known before anything else can decide it. */
  addAll(goals: readonly Predicate[]): void {
    // Older goals go first, as in rustc: a new one must not decide a variable that they already determine.
    if (goals.length > 0) this.process();
    const { span, context, trace } = this.infer;
    for (const goal of goals) {
      // Nothing is inferred from `Sized`, and it is by far the commonest bound.
      if (!trace && goal.kind === 'trait' && goal.def.stdId === 'Sized') continue;
      this.advance({ goal, depth: 0, span, cfg: context.cfg, waitsOn: [] });
    }
  }

  process(): void {
    const { table } = this.infer;
    while (this.seen !== table.progress) {
      this.seen = table.progress;
      const waiting = this.pending;
      if (!waiting.some(isWoken)) return;
      this.pending = [];
      for (const obligation of waiting) {
        if (isWoken(obligation)) this.advance(obligation);
        else this.pending.push(obligation);
      }
    }
  }

  private advance(obligation: Obligation): void {
    const { solver, table, trace } = this.infer;
    const { goal, depth, span, cfg } = obligation;
    // Whether such a bound holds matters only beside a failed lookup, and then the body is inferred again.
    if (solver.isOptimistic && this.decidesNothing(goal)) return;
    const outer = solver.cfg;
    solver.cfg = cfg;
    const progress = solver.advance(goal, depth);
    solver.cfg = outer;
    if (progress.kind === 'proved') {
      if (progress.isPresumed) trace?.presumed.push({ span, goal });
      for (const nested of progress.nested) this.advance({ goal: nested, depth: depth + 1, span, cfg, waitsOn: [] });
    } else if (progress.kind === 'ambiguous') {
      const self = table.shallow(argAt(goal, 0));
      if (isOpenVar(self) && this.mergeWithTwin(obligation, self.head)) return;
      const waitsOn: Variable[] = [];
      for (const arg of isOpenVar(self) ? [self] : goal.args) table.collectVariables(arg, waitsOn);
      obligation.waitsOn = waitsOn;
      this.pending.push(obligation);
    } else if (progress.kind === 'unsure') {
      if (!isError(progress.doubt)) table.doubts++;
    } else this.fail(obligation);
  }

  private decidesNothing(goal: Predicate): boolean {
    if (goal.kind !== 'trait') return false;
    const { table } = this.infer;
    return goal.def.item.auto || goal.def.stdId === 'Sized' || !goal.args.some((arg) => table.hasVariables(arg));
  }

  /** Nested bounds repeat the same goal many times over, and parser combinators would drown in the copies. */
  private mergeWithTwin({ goal, cfg }: Obligation, subject: Variable): boolean {
    const { table } = this.infer;
    const key = (goal.kind === 'equals' ? goal.args.slice(0, -1) : goal.args).map((arg) => table.resolve(arg));
    const known = this.bySubject.get(subject) ?? [];
    const twin = known.find(
      (each) =>
        each.goal.def === goal.def &&
        each.cfg === cfg &&
        key.every((arg, index) => sameType(arg, table.resolve(argAt(each.goal, index)))),
    );
    if (twin) return goal.kind !== 'equals' || table.unify(argAt(twin.goal, -1), argAt(goal, -1));
    known.push({ goal, cfg });
    this.bySubject.set(subject, known);
    return false;
  }

  private fail({ goal, span, cfg }: Obligation): void {
    const { table } = this.infer;
    const args = goal.args.map((arg) => table.resolve(arg));
    if (!args.some((arg) => arg.flags & HAS_ERROR))
      this.infer.pushTypeError({ kind: 'unsatisfied-bound', goal: { ...goal, args } }, span, cfg);
    const cause = unknown('failed-bound');
    for (const arg of args) table.poison(arg, cause);
  }
}

function isWoken({ waitsOn }: Obligation): boolean {
  return waitsOn.some((variable) => variable.value !== undefined);
}
