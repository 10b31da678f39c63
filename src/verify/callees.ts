// Looks from one body into those of the project's functions that it calls.
import { inferBody } from '../infer/body.js';
import type { LocalVariable } from '../infer/facts.js';
import type { ConstDef, FnDef } from '../resolve/defs.js';
import { membersOf } from '../resolve/members.js';
import type { Expr } from '../syntax/ast.js';
import { genericsOf } from '../types/generics.js';
import { select } from '../types/selection.js';
import { implementsTrait, type Ty } from '../types/ty.js';
import { patternsIn } from './patterns.js';
import { TypedBody } from './typed-body.js';

/** The other bodies that the trials of one body may infer. */
const MAX_BODIES = 24;
/** They give what their receiver holds, or another handle to it. */
const TRANSPARENT = new Set(['as_ref', 'as_mut', 'as_deref', 'unwrap', 'expect', 'clone']);

/** A place as it is written: a variable or a static, and the fields that lead on from it. */
export interface FieldPath {
  readonly root: LocalVariable | FnDef | ConstDef;
  readonly names: readonly string[];
}

export class Callees {
  private readonly bodies = new Map<FnDef, TypedBody | undefined>();

  bodyOf(def: FnDef): TypedBody | undefined {
    if (!this.bodies.has(def) && def.scope.crate.inProject && this.bodies.size < MAX_BODIES) {
      const infer = inferBody(def, { traced: true });
      this.bodies.set(def, infer?.trace && new TypedBody(infer, infer.trace));
    }
    return this.bodies.get(def);
  }
}

/** For a trait's method, the one in the impl that the arguments select, if that has its own. */
export function implementationOf({ infer }: TypedBody, callee: FnDef, args: readonly Ty[]): FnDef {
  const trait = callee.owner;
  if (trait?.kind !== 'trait') return callee;
  const goal = implementsTrait(trait, ...args.slice(0, genericsOf(trait).params.length));
  const selection = infer.table.probe(() => select(infer.solver, goal, 0));
  const member = selection.kind === 'impl' ? membersOf(selection.impl).byName.get(callee.name)?.[0] : undefined;
  return member?.kind === 'fn' ? member : callee;
}

/** It sees through borrows, and through variables that only name another place. */
export function fieldPathOf(body: TypedBody, expr: Expr): FieldPath | undefined {
  if (expr.kind === 'field') {
    const owner = fieldPathOf(body, expr.receiver);
    return owner && { root: owner.root, names: [...owner.names, expr.name.text] };
  }
  if (expr.kind === 'paren') return fieldPathOf(body, expr.inner);
  if (expr.kind === 'borrow' || expr.kind === 'try' || (expr.kind === 'unary' && expr.operator === '*'))
    return fieldPathOf(body, expr.operand);
  if (expr.kind === 'methodCall' || expr.kind === 'call') {
    const [first] = inputsOf(expr);
    return first && TRANSPARENT.has(body.calleeOf(expr)?.name ?? '') ? fieldPathOf(body, first) : undefined;
  }
  const variable = body.trace.locals.get(expr);
  const source = variable && !variable.mutable ? body.initialiserOf(variable) : undefined;
  const root = variable ?? body.trace.items.get(expr);
  return (source && fieldPathOf(body, source)) ?? (root && { root, names: [] });
}

/** The receiver of a call or a field access, and then any arguments. */
export function inputsOf(expr: Expr): Expr[] {
  return [...('receiver' in expr ? [expr.receiver] : []), ...('args' in expr ? expr.args : [])];
}

/** Among the function's inputs, of which `self` is the first. */
export function positionOf({ item }: FnDef, parameter: LocalVariable): number {
  if (!parameter.pattern) return 0;
  const index = item.params.findIndex(({ pattern }) => patternsIn(pattern).some((part) => part === parameter.pattern));
  return index < 0 ? -1 : index + (item.self ? 1 : 0);
}
