// Operators, indexing, assignment and casts.
import { variantsOf } from '../resolve/variants.js';
import type { Expr } from '../syntax/ast.js';
import {
  argAt,
  BOOL,
  ERROR,
  HAS_VAR,
  implementsTrait,
  isFloat,
  isInteger,
  isOpenVar,
  isPrimitive,
  make,
  type Ty,
  UNIT,
  USIZE,
} from '../types/ty.js';
import { coerce, tryCoerce } from './coercion.js';
import { inferCondition } from './control-flow.js';
import { inferCoerced, inferExpr } from './expressions.js';
import type { Inference } from './inference.js';
import { autoderef, dereference } from './method/autoderef.js';

const TRAITS: Readonly<Record<string, string>> = {
  '+': 'Add',
  '-': 'Sub',
  '*': 'Mul',
  '/': 'Div',
  '%': 'Rem',
  '&': 'BitAnd',
  '|': 'BitOr',
  '^': 'BitXor',
  '<<': 'Shl',
  '>>': 'Shr',
  '==': 'PartialEq',
  '!=': 'PartialEq',
  '<': 'PartialOrd',
  '<=': 'PartialOrd',
  '>': 'PartialOrd',
  '>=': 'PartialOrd',
};

export function inferBinary(infer: Inference, { operator, left, right }: Expr & { kind: 'binary' }): Ty {
  const trait = TRAITS[operator];
  if (trait !== undefined) return inferOperator(infer, trait, left, right, 'value');
  inferCondition(infer, left);
  const { diverges } = infer;
  inferCondition(infer, right);
  infer.diverges = diverges;
  return BOOL;
}

export function inferAssignment(infer: Inference, { operator, left, right }: Expr & { kind: 'assign' }): Ty {
  const trait = TRAITS[operator.slice(0, -1)];
  if (operator !== '=' && trait !== undefined) inferOperator(infer, trait, left, right, 'assign');
  else if (!isDestructuring(left)) inferCoerced(infer, right, inferExpr(infer, left));
  else {
    const ty = inferExpr(infer, right);
    // The parts are places, but `..` among them is not modelled.
    const hasRest = 'elements' in left && left.elements.some((element) => element.kind === 'range');
    const cause = left.kind !== 'tuple' || hasRest ? infer.unsure('destructuring-assignment') : undefined;
    if (cause) infer.table.poison(ty, cause);
    if (left.kind === 'tuple' || left.kind === 'array') {
      const parts = left.elements.map((element) => inferExpr(infer, element));
      const whole = infer.tryResolveStructurally(ty);
      parts.forEach((part, index) =>
        coerce(
          infer,
          undefined,
          cause ?? (whole.kind === 'tuple' ? argAt(whole, index) : infer.resolveStructurally(whole)),
          part,
        ),
      );
    }
  }
  return UNIT;
}

function isDestructuring({ kind }: Expr): boolean {
  return kind === 'tuple' || kind === 'array' || kind === 'struct' || kind === 'call';
}

function inferOperator(infer: Inference, trait: string, left: Expr, right: Expr, use: 'value' | 'assign'): Ty {
  const { table, lang } = infer;
  const isComparison = trait.startsWith('Partial');
  const lhs = infer.tryResolveStructurally(valueOf(infer, inferExpr(infer, left)));
  const register = (rhs: Ty): Ty => {
    if (use === 'value' && !isComparison) return infer.projection(trait, 'Output', lhs, rhs);
    infer.obligations.addAll([implementsTrait(lang.trait(isComparison ? trait : `${trait}Assign`), lhs, rhs)]);
    return isComparison ? BOOL : UNIT;
  };
  let rhs: Ty;
  let result: Ty | undefined;
  if (isNumber(lhs)) {
    // Numbers have several impls of every operator but comparison, so none can steer the right side.
    rhs = valueOf(infer, inferExpr(infer, right, isComparison ? lhs : undefined));
  } else if (!isComparison && lhs.kind === 'adt' && lhs.head.stdId !== undefined && isPlainOperand(right)) {
    const actual = infer.tryResolveStructurally(inferExpr(infer, right));
    rhs = hasOwnImpl(infer, use === 'value' ? trait : `${trait}Assign`, lhs, actual) ? actual : table.fresh();
    result = register(rhs);
    coerce(infer, right, actual, rhs);
  } else {
    rhs = table.fresh();
    result = register(rhs);
    inferCoerced(infer, right, rhs);
  }
  if (isComparison) for (const operand of [left, right]) infer.adjust(operand, [], 'shared');
  const builtin = builtinResult(infer, trait, lhs, infer.tryResolveStructurally(rhs));
  if (!builtin) return result ?? register(rhs);
  if (use === 'assign' || isComparison) return isComparison ? BOOL : UNIT;
  if (result) table.unify(result, builtin);
  return builtin;
}

/** One whose type does not depend on what is expected of it. */
function isPlainOperand({ kind }: Expr): boolean {
  return kind === 'path' || kind === 'field' || kind === 'call' || kind === 'methodCall';
}

/** The operand's crate may implement the operator for a type of std, and is searched only once the operand is named. */
function hasOwnImpl(infer: Inference, trait: string, self: Ty, operand: Ty): boolean {
  const named = operand.kind === 'ref' ? infer.table.shallow(argAt(operand, 0)) : operand;
  if (named.kind !== 'adt' || named.head.stdId !== undefined) return false;
  return infer.solver.evaluate(implementsTrait(infer.lang.trait(trait), self, operand)).verdict !== 'no';
}

/** `!` can stand for anything. */
function valueOf(infer: Inference, ty: Ty): Ty {
  return isPrimitive(ty, '!') ? infer.table.fresh() : ty;
}

function isNumber(ty: Ty): boolean {
  return isInteger(ty) || isFloat(ty);
}

/** Two numbers under an operator have one type, which decides literals long before an impl could be chosen. */
function builtinResult(infer: Inference, trait: string, left: Ty, right: Ty): Ty | undefined {
  const peel = (ty: Ty): Ty => (ty.kind === 'ref' && !ty.head ? infer.table.shallow(argAt(ty, 0)) : ty);
  if (trait.startsWith('Partial') && (left.kind === 'ref') !== (right.kind === 'ref')) return undefined;
  const [lhs, rhs] = [peel(left), peel(right)];
  const areIntegers = isInteger(lhs) && isInteger(rhs);
  if (trait === 'Shl' || trait === 'Shr') return areIntegers ? lhs : undefined;
  if (!areIntegers && !(isFloat(lhs) && isFloat(rhs) && !trait.startsWith('Bit'))) return undefined;
  infer.demand(lhs, rhs);
  return lhs;
}

export function inferUnary(
  infer: Inference,
  { operator, operand }: Expr & { kind: 'unary' },
  expected: Ty | undefined,
): Ty {
  const ty = infer.resolveStructurally(inferExpr(infer, operand, operator === '*' ? undefined : expected));
  if (ty.kind === 'unknown') return infer.unsure(ty.head);
  if (operator === '*') {
    const target = ty.kind === 'ptr' ? argAt(ty, 0) : dereference(infer, ty);
    if (target && 'kind' in target) return target;
    if (!target) infer.pushTypeError({ kind: 'cannot-deref', found: infer.table.resolve(ty) });
    return target ? infer.unsure(target) : ERROR;
  }
  if (ty.kind === 'var' || isPrimitive(ty, '!') || (operator === '!' && isPrimitive(ty, 'bool'))) return ty;
  return infer.projection(operator === '!' ? 'Not' : 'Neg', 'Output', ty);
}

export function inferIndex(infer: Inference, expr: Expr & { kind: 'index' }): Ty {
  const { table, lang } = infer;
  const base = inferExpr(infer, expr.receiver);
  const index = infer.tryResolveStructurally(inferExpr(infer, expr.index));
  if (infer.isInError(index)) return ERROR;
  const chain = autoderef(infer, infer.resolveStructurally(base));
  let { doubt } = chain;
  for (const [position, step] of chain.steps.entries()) {
    infer.adjust(expr.receiver, chain.steps.slice(0, position), undefined);
    if ((step.kind === 'array' || step.kind === 'slice') && isInteger(index)) {
      infer.demand(USIZE, index);
      return argAt(step, 0);
    }
    if (step.kind === 'ref') continue;
    const key = hasOwnImpl(infer, 'Index', step, index) ? index : table.fresh();
    const answer = infer.solver.evaluate(implementsTrait(lang.trait('Index'), step, key));
    if (answer.verdict === 'no') continue;
    if (answer.verdict === 'unsure') {
      doubt = answer.doubt;
      break;
    }
    const output = infer.projection('Index', 'Output', step, key);
    coerce(infer, expr.index, index, key);
    return infer.tryResolveStructurally(output);
  }
  if (!doubt) infer.pushTypeError({ kind: 'cannot-index', found: table.resolve(base) });
  const cause = doubt ? infer.unsure(doubt) : ERROR;
  table.poison(index, cause);
  table.poison(base, cause);
  return cause;
}

export function inferCast(infer: Inference, { operand, type }: Expr & { kind: 'cast' }): Ty {
  const target = infer.lower(type);
  const to = infer.tryResolveStructurally(target);
  const isHinted = to.kind !== 'primitive' || operand.kind === 'literal' || operand.kind === 'unary';
  const hint = isPrimitive(to, 'char')
    ? make('primitive', 'u8')
    : to.kind === 'ptr' && operand.kind === 'literal'
      ? USIZE
      : to;
  const from = infer.tryResolveStructurally(
    inferExpr(infer, operand, isHinted && operand.kind !== 'call' && operand.kind !== 'methodCall' ? hint : undefined),
  );
  if (infer.isInError(from)) return ERROR;
  // rustc settles such a cast at the end of the body, so it must decide nothing now.
  const isOpen =
    infer.table.resolve(to).flags & HAS_VAR && (to.kind === 'adt' || (from.kind === 'ptr' && to.kind === 'ptr'));
  if (from.kind === 'var' || isOpen) return target;
  if (isOpenVar(to)) return infer.unsure('inferred-cast');
  if (!tryCoerce(infer, operand, from, target) && !isValidCast(infer, from, to)) {
    infer.pushTypeError({ kind: 'invalid-cast', from: infer.table.resolve(from), to: infer.table.resolve(to) });
  }
  return target;
}

function isValidCast(infer: Inference, from: Ty, to: Ty): boolean {
  const isFunction = from.kind === 'fnDef' || from.kind === 'fnPtr';
  if (to.kind === 'ptr') {
    const pointee = from.kind === 'ref' ? infer.table.shallow(argAt(from, 0)) : undefined;
    if (pointee?.kind === 'array') return infer.table.unify(argAt(pointee, 0), argAt(to, 0));
    return from.kind === 'ptr' || isFunction || isInteger(from);
  }
  if (isPrimitive(to, 'char')) return isPrimitive(from, 'u8');
  if (isFloat(to)) return isNumber(from);
  const isPlainEnum =
    from.kind === 'adt' &&
    from.head.item.kind === 'enum' &&
    variantsOf(from.head)?.every(({ fields }) => fields.length === 0);
  return (
    isInteger(to) &&
    (isNumber(from) ||
      isPrimitive(from, 'bool') ||
      isPrimitive(from, 'char') ||
      from.kind === 'ptr' ||
      isFunction ||
      isPlainEnum === true)
  );
}
