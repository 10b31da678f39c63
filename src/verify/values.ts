// What rustc asks of a value once its type is known, and inference does not: a size, a decided type, a literal in range.
import type { Expr } from '../syntax/ast.js';
import { display } from '../types/display.js';
import { HAS_ERROR, HAS_UNKNOWN, HAS_VAR, isOpenVar, isUnsized, type Ty } from '../types/ty.js';
import { arrayLength } from './constructors.js';
import { bitsOf, integerValue, limitsOf } from './integers.js';
import type { Objection } from './objection.js';
import type { TypedBody } from './typed-body.js';

export function* valueObjections(body: TypedBody): Generator<Objection> {
  const { infer, trace } = body;
  for (const { local } of [...trace.matched.values()].flat()) {
    const ty = infer.table.resolve(local.ty);
    if (isUnsized(ty)) yield { kind: 'unsized-variable', spans: [local.name] };
    if (isUndecided(ty)) yield { kind: 'undecided-type', spans: [local.name] };
  }
  for (const expr of trace.types.keys()) {
    if (overflows(body, expr)) yield { kind: 'overflow', spans: [expr] };
    if (repeatsWhatCannotBeCopied(body, expr)) yield { kind: 'repeat-not-copy', spans: [expr] };
    // Sizes are not known here, so any change of the types counts.
    if (expr.kind === 'call' && body.calleeOf(expr)?.name === 'transmute')
      yield { kind: 'transmute', about: expr.args.map((arg) => display(body.typeOf(arg))), spans: [expr] };
  }
}

function isUndecided(ty: Ty): boolean {
  return (ty.flags & HAS_VAR) !== 0 && !(ty.flags & HAS_UNKNOWN) && (isOpenVar(ty) || ty.args.some(isUndecided));
}

function repeatsWhatCannotBeCopied(body: TypedBody, expr: Expr): boolean {
  if (expr.kind !== 'repeat' || (arrayLength(body.typeOf(expr)) ?? 2) < 2) return false;
  const element = body.typeOf(expr.element);
  return !(element.flags & HAS_ERROR) && !body.isCopy(element);
}

/** The lints `overflowing_literals` and `arithmetic_overflow` deny these by default. */
function overflows(body: TypedBody, expr: Expr): boolean {
  const value = expr.kind === 'literal' ? integerValue(expr, body.typeOf(expr)) : undefined;
  if (value === undefined) return false;
  const parent = body.trace.parents.get(expr);
  const isShift =
    (parent?.kind === 'binary' || parent?.kind === 'assign') &&
    /^(<<|>>)/.test(parent.operator) &&
    parent.right === expr;
  if (isShift) return value >= (bitsOf(body.typeOf(parent.left)) ?? value + 1n);
  const isNegated = parent?.kind === 'unary' && parent.operator === '-';
  return value - (isNegated ? 1n : 0n) > (limitsOf(body.typeOf(expr))?.max ?? value);
}
