// The type of an expression: the dispatch, and the kinds too small for a file of their own.
import { isPossible } from '../cfg/cfg.js';
import { cfgOf } from '../resolve/attributes.js';
import { featureDoubt } from '../resolve/unread/language-features.js';
import type { Attribute, Expr } from '../syntax/ast.js';
import type { Span } from '../syntax/tokens.js';
import { evaluateConstant } from '../types/lower/constants.js';
import {
  argAt,
  BOOL,
  CHAR,
  ERROR,
  isFloat,
  isInteger,
  make,
  primitive,
  reference,
  STR_REF,
  tuple,
  type Ty,
  U8,
  unknown,
  USIZE,
} from '../types/ty.js';
import { inferBlock } from './blocks.js';
import { inferCall, inferMethodCall } from './calls.js';
import { inferClosure } from './closures.js';
import { CoerceMany } from './coerce-many.js';
import { coerce, tryCoerce } from './coercion.js';
import {
  inferAwait,
  inferBreak,
  inferFor,
  inferIf,
  inferLet,
  inferLoop,
  inferMatch,
  inferReturn,
  inferTry,
} from './control-flow.js';
import type { Inference } from './inference.js';
import { exposeLocals } from './locals.js';
import { inferMacro, inferSubstituted } from './macro-calls.js';
import { inferAssignment, inferBinary, inferCast, inferIndex, inferUnary } from './operators.js';
import { inferField, inferStructLiteral } from './structs.js';
import { inferValuePath } from './value-paths.js';

/** A chain with more links than this is inferred from its start, without recursion. */
const LONG_CHAIN = 40;

/** `expected` is a hint. It is for the caller to check the result against it. */
export function inferExpr(infer: Inference, expr: Expr, expected?: Ty): Ty {
  const ready = infer.ready.size > 0 ? infer.ready.get(expr) : undefined;
  if (ready) {
    infer.ready.delete(expr);
    infer.trace?.parents.set(expr, infer.current);
    return ready;
  }
  if (firstOperand(expr)) inferChainAhead(infer, expr);
  const parent = infer.current;
  if (infer.trace && parent) placeDoubts(infer, parent);
  infer.current = expr;
  const ty = dispatch(infer, expr, expected);
  infer.current = parent;
  if (ty.kind === 'primitive' && ty.head === '!') infer.diverges = true;
  if (infer.trace) {
    placeDoubts(infer, expr);
    infer.trace.types.set(expr, ty);
    infer.trace.parents.set(expr, parent);
  }
  return ty;
}

export function inferCoerced(infer: Inference, expr: Expr, target: Ty): void {
  coerce(infer, expr, inferExpr(infer, expr, target), target);
}

/** Charges the doubts met since the last call to this place. */
export function placeDoubts(infer: Inference, span: Span): void {
  const count = infer.table.doubts - infer.doubtsPlaced;
  infer.doubtsPlaced = infer.table.doubts;
  if (count > 0) infer.trace?.doubts.set(span, (infer.trace.doubts.get(span) ?? 0) + count);
}

/** Runs `work` under the node's `cfg` attributes, unless no configuration compiles it. */
export function whenCompiled(infer: Inference, attrs: readonly Attribute[], work: () => void): void {
  if (attrs.length === 0) return work();
  const cfg = cfgOf(attrs, infer.context.scope.crate, infer.context.cfg);
  if (isPossible(cfg)) infer.under(cfg, work);
}

/** The part that is inferred first and with no expectation. */
function firstOperand(expr: Expr): Expr | undefined {
  switch (expr.kind) {
    case 'methodCall':
    case 'field':
    case 'index':
      return expr.receiver;
    case 'try':
    case 'await':
      return expr.operand;
    case 'binary':
      return expr.left;
    default:
      return undefined;
  }
}

function inferChainAhead(infer: Inference, expr: Expr): void {
  let length = 0;
  for (let link = firstOperand(expr); link && length < LONG_CHAIN && !infer.ready.has(link); link = firstOperand(link))
    length++;
  if (length < LONG_CHAIN) return;
  const links: Expr[] = [];
  for (let link = firstOperand(expr); link; link = firstOperand(link)) links.push(link);
  for (const link of links.reverse()) infer.ready.set(link, inferExpr(infer, link));
}

function dispatch(infer: Inference, expr: Expr, expected: Ty | undefined): Ty {
  switch (expr.kind) {
    case 'literal':
      return literalType(infer, expr, expected);
    case 'path':
      return inferValuePath(infer, expr.path, expr);
    case 'methodCall':
      return inferMethodCall(infer, expr, expected);
    case 'field':
      return inferField(infer, expr);
    case 'call':
      return inferCall(infer, expr, expected);
    case 'closure':
      return inferClosure(infer, expr, expected);
    case 'block':
      return inferBlock(infer, expr, expected);
    case 'paren':
      return inferSubstituted(infer, expr.inner, expected);
    case 'tuple':
      return inferTuple(infer, expr.elements, expected);
    case 'array':
      return inferArray(infer, expr.elements, elementHint(infer, expected));
    case 'repeat': {
      const element = inferElements(infer, [expr.element], elementHint(infer, expected));
      inferCoerced(infer, expr.length, USIZE);
      return make('array', 0, [element, evaluateConstant(expr.length, infer.lowering)]);
    }
    case 'struct':
      return inferStructLiteral(infer, expr, expected);
    case 'index':
      return inferIndex(infer, expr);
    case 'unary':
      return inferUnary(infer, expr, expected);
    case 'borrow': {
      const hint = expected && infer.tryResolveStructurally(expected);
      const pointee =
        hint?.kind === 'ref' || hint?.kind === 'ptr' ? argAt(hint, 0) : hint?.kind === 'unknown' ? hint : undefined;
      return make(expr.raw ? 'ptr' : 'ref', expr.mutable, [inferExpr(infer, expr.operand, pointee)]);
    }
    case 'binary':
      return inferBinary(infer, expr);
    case 'assign':
      return inferAssignment(infer, expr);
    case 'range':
      return inferRange(infer, expr, expected);
    case 'cast':
      return inferCast(infer, expr);
    case 'try':
      return inferTry(infer, expr.operand);
    case 'await':
      return inferAwait(infer, expr.operand);
    case 'if':
      return inferIf(infer, expr, expected);
    case 'let':
      return inferLet(infer, expr);
    case 'match':
      return inferMatch(infer, expr, expected);
    case 'loop':
    case 'while':
      return inferLoop(infer, expr, expected);
    case 'for':
      return inferFor(infer, expr);
    case 'break':
    case 'continue':
      return inferBreak(infer, expr);
    case 'return':
      return inferReturn(infer, expr.value);
    case 'underscore':
      return infer.table.fresh();
    case 'macro':
      return inferMacro(infer, expr.call, expected);
    case 'opaque': {
      const cause = infer.unsure('unfollowed-expression');
      exposeLocals(infer, expr.tokens, cause);
      return cause;
    }
  }
}

const SUFFIX = { int: /[iu](?:8|16|32|64|128|size)$|(?<!^0x.*)f(?:32|64)$/, float: /f(?:16|32|64|128)$/ };
const BYTE_STRING_LENGTH = unknown('byte-string-length');

function literalType(infer: Inference, { type, text }: Expr & { kind: 'literal' }, expected: Ty | undefined): Ty {
  switch (type) {
    case 'int':
    case 'float': {
      const suffix = text.length > 2 ? SUFFIX[type].exec(text)?.[0] : undefined;
      if (suffix) return primitive(suffix);
      const hint = expected && infer.table.shallow(expected);
      return hint?.kind === 'primitive' && (type === 'int' ? isInteger : isFloat)(hint)
        ? hint
        : infer.table.fresh(type);
    }
    case 'bool':
      return BOOL;
    case 'char':
      return CHAR;
    case 'byte':
      return U8;
    case 'str':
      return STR_REF;
    case 'cStr':
      return reference(infer.lang.type('CStr'));
    case 'byteStr': {
      const content = text.startsWith('b"')
        ? text
            .slice(2, -1)
            .replace(/\\\r?\n\s*/g, '')
            .replace(/\\x..|\\.|\r\n/g, '.')
        : undefined;
      return reference(
        make('array', 0, [U8, content === undefined ? BYTE_STRING_LENGTH : make('const', `${content.length}`)]),
      );
    }
  }
}

function inferTuple(infer: Inference, elements: readonly Expr[], expected: Ty | undefined): Ty {
  const hint = expected && infer.tryResolveStructurally(expected);
  const types: Ty[] = [];
  let isExact = true;
  for (const element of elements) {
    const outer = infer.context.cfg;
    whenCompiled(infer, element.attrs, () => {
      isExact &&= infer.context.cfg === outer;
      const wanted = hint?.kind === 'tuple' ? hint.args[types.length] : hint?.kind === 'unknown' ? hint : undefined;
      const ty = inferExpr(infer, element, wanted);
      const isCoerced =
        wanted !== undefined && hint?.kind === 'tuple' && !infer.isInError(ty) && tryCoerce(infer, element, ty, wanted);
      types.push(isCoerced ? wanted : ty.kind === 'primitive' && ty.head === '!' ? infer.table.fresh() : ty);
    });
  }
  if (types.some((ty) => infer.isInError(ty))) return ERROR;
  return isExact ? tuple(types) : infer.unsure('conditional-tuple');
}

function elementHint(infer: Inference, expected: Ty | undefined): Ty | undefined {
  const hint = expected && infer.tryResolveStructurally(expected);
  return hint?.kind === 'array' || hint?.kind === 'slice'
    ? argAt(hint, 0)
    : hint?.kind === 'unknown'
      ? hint
      : undefined;
}

function inferArray(infer: Inference, elements: readonly Expr[], hint: Ty | undefined): Ty {
  const isExact = elements.every(({ attrs }) => attrs.length === 0);
  const length = isExact ? make('const', `${elements.length}`) : unknown('conditional-array');
  return make('array', 0, [inferElements(infer, elements, hint), length]);
}

/** The type that the elements of an array or a `vec!` share. */
export function inferElements(infer: Inference, elements: readonly Expr[], hint: Ty | undefined): Ty {
  const merge = new CoerceMany(infer, hint);
  for (const element of elements)
    whenCompiled(infer, element.attrs, () => merge.add(element, inferExpr(infer, element, merge.soFar ?? hint)));
  return merge.target;
}

function inferRange(
  infer: Inference,
  { low, high, inclusive }: Expr & { kind: 'range' },
  expected: Ty | undefined,
): Ty {
  if (!low && !high) return infer.lang.type('RangeFull');
  const doubt = featureDoubt(infer.context, 'range');
  if (doubt) {
    const cause = infer.unsure(doubt);
    for (const end of [low, high]) if (end) inferCoerced(infer, end, cause);
    return cause;
  }
  const name = low
    ? high
      ? inclusive
        ? 'RangeInclusive'
        : 'Range'
      : 'RangeFrom'
    : inclusive
      ? 'RangeToInclusive'
      : 'RangeTo';
  const hint = expected && infer.table.shallow(expected);
  const bound = hint && infer.lang.is(hint, name) ? argAt(hint, 0) : infer.table.fresh();
  for (const end of [low, high]) if (end) inferCoerced(infer, end, bound);
  return infer.lang.type(name, bound);
}
