// Branches, loops, and the ways out of them.
import type { Expr } from '../syntax/ast.js';
import { argAt, BOOL, implementsTrait, isPrimitive, NEVER_TYPE, type Ty, UNIT } from '../types/ty.js';
import { CoerceMany } from './coerce-many.js';
import { inferCoerced, inferExpr, whenCompiled } from './expressions.js';
import type { Breakable, Inference } from './inference.js';
import { checkPattern, matching } from './patterns.js';

export function inferIf(
  infer: Inference,
  { branches, otherwise }: Expr & { kind: 'if' },
  expected: Ty | undefined,
): Ty {
  const { locals } = infer;
  const value = new CoerceMany(infer, otherwise ? expected : UNIT);
  let divergesBefore: boolean | undefined;
  let allDiverge = otherwise !== undefined;
  for (const { condition, body } of [...branches, ...(otherwise ? [{ condition: undefined, body: otherwise }] : [])]) {
    if (condition) inferCondition(infer, condition);
    divergesBefore ??= infer.diverges;
    infer.diverges = false;
    value.add(body, inferExpr(infer, body, value.expected));
    allDiverge &&= infer.diverges;
    infer.locals = locals;
  }
  if (!otherwise) value.add(undefined, UNIT);
  infer.diverges = divergesBefore === true || allDiverge;
  return value.result;
}

export function inferCondition(infer: Inference, condition: Expr): void {
  inferCoerced(infer, condition, BOOL);
}

/** Its bindings stay in scope; the `if` or `while` around it ends them. */
export function inferLet(infer: Inference, { pattern, value }: Expr & { kind: 'let' }): Ty {
  const ty = scrutineeType(infer, value);
  matching(infer, value, () => checkPattern(infer, pattern, ty));
  return BOOL;
}

function scrutineeType(infer: Inference, value: Expr): Ty {
  const ty = inferExpr(infer, value);
  return isPrimitive(ty, '!') ? infer.table.fresh() : ty;
}

export function inferMatch(infer: Inference, expr: Expr & { kind: 'match' }, expected: Ty | undefined): Ty {
  const ty = scrutineeType(infer, expr.value);
  const { locals, diverges } = infer;
  // As in rustc, every pattern is checked before any arm.
  const scopes = expr.arms.map(({ attrs, pattern }) => {
    infer.locals = locals;
    whenCompiled(infer, attrs, () => matching(infer, expr.value, () => checkPattern(infer, pattern, ty)));
    return infer.locals;
  });
  const value = new CoerceMany(infer, expected);
  let allDiverge = true;
  for (const [index, { attrs, guard, body }] of expr.arms.entries()) {
    infer.locals = scopes[index];
    whenCompiled(infer, attrs, () => {
      if (guard) inferCondition(infer, guard);
      infer.diverges = false;
      value.add(body, inferExpr(infer, body, expected));
      allDiverge &&= infer.diverges;
    });
  }
  infer.locals = locals;
  infer.diverges = diverges || allDiverge;
  return value.result;
}

export function inferLoop(infer: Inference, expr: Expr & { kind: 'loop' | 'while' }, expected: Ty | undefined): Ty {
  const value = expr.kind === 'loop' ? new CoerceMany(infer, expected) : undefined;
  inLoop(infer, { label: expr.label, isLoop: true, value, isLeft: false }, () => {
    if (expr.kind === 'while') inferCondition(infer, expr.condition);
    inferCoerced(infer, expr.body, UNIT);
  });
  return value ? value.result : UNIT;
}

export function inferFor(infer: Inference, { label, pattern, iterable, body }: Expr & { kind: 'for' }): Ty {
  const item = infer.projection('IntoIterator', 'Item', inferExpr(infer, iterable));
  inLoop(infer, { label, isLoop: true, value: undefined, isLeft: false }, () => {
    checkPattern(infer, pattern, infer.tryResolveStructurally(item));
    inferCoerced(infer, body, UNIT);
  });
  return UNIT;
}

function inLoop(infer: Inference, breakable: Breakable, work: () => void): void {
  const { locals, diverges } = infer;
  infer.frame.breakables.push(breakable);
  work();
  infer.frame.breakables.pop();
  infer.locals = locals;
  infer.diverges = diverges;
}

export function inferBreak(infer: Inference, { kind, label, value }: Expr & { kind: 'break' | 'continue' }): Ty {
  if (kind === 'continue') return NEVER_TYPE;
  const { breakables } = infer.frame;
  const named = breakables.filter((each) => (label ? each.label?.text === label.text : each.isLoop));
  const target = named.findLast((each) => !label || each.label?.mark === label.mark) ?? named.at(-1);
  const ty = value ? inferExpr(infer, value, target?.value?.expected) : UNIT;
  if (target) target.isLeft = true;
  target?.value?.add(value, ty);
  return NEVER_TYPE;
}

export function inferReturn(infer: Inference, value: Expr | undefined): Ty {
  const { returns } = infer.frame;
  const ty = value ? inferExpr(infer, value, returns?.expected) : UNIT;
  returns?.add(value, ty);
  return NEVER_TYPE;
}

export function inferTry(infer: Inference, operand: Expr): Ty {
  const { lang } = infer;
  const ty = infer.tryResolveStructurally(inferExpr(infer, operand));
  const returned = infer.frame.returns && infer.tryResolveStructurally(infer.frame.returns.target);
  if (!returned) infer.pushTypeError({ kind: 'try-outside-function' });
  if (returned && lang.is(ty, 'Option') && lang.is(returned, 'Option')) return argAt(ty, 0);
  if (returned && lang.is(ty, 'Result') && lang.is(returned, 'Result')) {
    infer.obligations.addAll([implementsTrait(lang.trait('From'), argAt(returned, 1), argAt(ty, 1))]);
    return argAt(ty, 0);
  }
  const residual = infer.projection('Try', 'Residual', ty);
  if (returned) infer.obligations.addAll([implementsTrait(lang.trait('FromResidual'), returned, residual)]);
  return infer.projection('Try', 'Output', ty);
}

export function inferAwait(infer: Inference, operand: Expr): Ty {
  if (!infer.frame.isAsync) infer.pushTypeError({ kind: 'await-outside-async' });
  return infer.projection('IntoFuture', 'Output', inferExpr(infer, operand));
}
