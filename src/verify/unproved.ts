// The bounds that inference left open, or took to hold without proof.
import type { LocalVariable } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { Expr } from '../syntax/ast.js';
import { display } from '../types/display.js';
import { genericsOf } from '../types/generics.js';
import { select } from '../types/selection.js';
import { argAt, HAS_ERROR, HAS_VAR, implementsTrait, type Predicate, type Ty } from '../types/ty.js';
import { autoTraitOf, hasAutoTrait } from './auto-traits.js';
import type { Objection } from './objection.js';
import type { TypedBody } from './typed-body.js';

/** The goals that one proof may look at. */
const MAX_STEPS = 200;

export function* unprovedObjections(body: TypedBody): Generator<Objection> {
  const { infer, trace } = body;
  for (const { span, goal } of [...trace.presumed, ...infer.obligations.pending]) {
    const self = infer.table.resolve(argAt(goal, 0));
    const name = goal.kind === 'unread' ? '_' : goal.def.name;
    const auto = autoTraitOf(infer, goal);
    const copying = ['Copy', 'Clone'].map((each) => infer.lang.trait(each)).find((each) => each === goal.def);
    const isMarker = (auto !== undefined && auto !== 'Unpin') || copying !== undefined;
    for (const closure of isMarker ? closuresIn(self) : []) {
      const isMoved = 'move' in closure && closure.move;
      for (const local of localsHeldBy(body, closure)) {
        const ty = infer.table.resolve(local.ty);
        const holds = auto
          ? hasAutoTrait(infer, ty, auto) && (isMoved || hasAutoTrait(infer, ty, 'Sync'))
          : copying && body.surelyHolds(implementsTrait(copying, ty));
        // With the type in the objection, only a variable whose type the fix decides is news.
        if (!holds) yield { kind: 'unproved-capture', about: [display(ty), name], spans: [span, local.name] };
      }
    }
    if (isMarker && (self.kind === 'closure' || self.kind === 'future')) continue;
    if (goal.args.some((arg) => infer.table.resolve(arg).flags & HAS_ERROR)) continue;
    if (!isProved(infer, goal, { steps: MAX_STEPS })) yield { kind: 'unproved-bound', about: [name], spans: [span] };
  }
}

/** Follows the impls down to the auto traits, which are all that most presumed proofs lack. */
function isProved(infer: Inference, goal: Predicate, budget: { steps: number }): boolean {
  const { solver, table } = infer;
  const auto = autoTraitOf(infer, goal);
  if (auto) return hasAutoTrait(infer, argAt(goal, 0), auto);
  if (goal.kind === 'unread' || budget.steps-- <= 0) return false;
  const args = goal.args.map((arg) => table.resolve(arg));
  if (args.some(({ flags }) => flags & HAS_VAR)) return false;
  const { verdict } = solver.evaluate(goal);
  if (verdict !== 'maybe') return verdict === 'yes';
  const trait = goal.kind === 'trait' ? goal.def : goal.def.owner;
  if (trait?.kind !== 'trait') return false;
  return table.probe(() => {
    const selection = select(solver, implementsTrait(trait, ...args.slice(0, genericsOf(trait).params.length)), 0);
    if (!('nested' in selection) || (selection.kind === 'builtin' && selection.isPresumed)) return false;
    solver.prove(selection.nested);
    return selection.nested.every((nested) => isProved(infer, nested, budget));
  });
}

/** Closures and async blocks. */
function closuresIn(ty: Ty): Expr[] {
  return ty.kind === 'closure' || ty.kind === 'future' ? [ty.head] : ty.args.flatMap(closuresIn);
}

/** Those that it captures, and if it awaits, also its own. */
function localsHeldBy(body: TypedBody, closure: Expr): Set<LocalVariable> {
  const inside = [closure];
  for (const expr of inside) inside.push(...body.childrenOf(expr));
  const awaits = closure.kind === 'block' && inside.some(({ kind }) => kind === 'await');
  const isOuter = (local: LocalVariable): boolean => !local.closure || !body.ancestry(local.closure).includes(closure);
  return new Set(inside.flatMap((expr) => body.trace.locals.get(expr) ?? []).filter((each) => awaits || isOuter(each)));
}
