import type { Bound, Expr, TypeNode } from '../ast.js';
import { NONE } from '../token-factory.js';
import { outerAttributes } from './attributes.js';
import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { bound, bounds, genericParams, skipBinder } from './generics.js';
import { atMacroArguments, macroCall, typePath } from './paths.js';
import { NO_TYPE } from './placeholders.js';
import { SEGMENT_START } from './symbols.js';

export const UNIT: TypeNode = { kind: 'tuple', elements: NONE };
export const OPAQUE_TYPE: TypeNode = { kind: 'opaque' };
const NEVER: TypeNode = { kind: 'never' };
const INFER: TypeNode = { kind: 'infer' };

export function type(cursor: Cursor): TypeNode {
  const first = typeWithoutPlus(cursor);
  if (!cursor.is('+')) return first;
  if (first.kind === 'path') return { kind: 'dyn', bounds: moreBounds(cursor, [{ path: first.path, relaxed: false }]) };
  if (first.kind === 'dyn' || first.kind === 'impl')
    return { kind: first.kind, bounds: moreBounds(cursor, first.bounds) };
  return first;
}

function moreBounds(cursor: Cursor, first: readonly Bound[]): readonly Bound[] {
  cursor.advance();
  return [...first, ...bounds(cursor)];
}

/** A type that leaves a following `+` alone, as after `&` or `as`. */
export function typeWithoutPlus(cursor: Cursor): TypeNode {
  switch (cursor.at) {
    case 'ident':
      if (startsBuiltin(cursor)) return builtinType(cursor);
      return isDynOf2015(cursor) ? keywordAndBound(cursor, 'dyn') : pathOrMacro(cursor);
    case '&':
    case '&&':
      return reference(cursor);
    case '(':
      return cursor.within(tupleOrParenthesized, NO_TYPE);
    case '[':
      return cursor.within(sliceOrArray, UNIT);
    case '*': {
      cursor.advance();
      const mutable = cursor.eat('mut');
      if (!mutable) cursor.expect('const');
      return { kind: 'ptr', mutable, inner: cursor.nested(typeWithoutPlus) };
    }
    case '!':
      cursor.advance();
      return NEVER;
    case '_':
      cursor.advance();
      return INFER;
    case 'dyn':
      return keywordAndBound(cursor, 'dyn');
    case 'impl':
      return keywordAndBound(cursor, 'impl');
    case 'for':
      skipBinder(cursor);
      return cursor.is('fn') || cursor.is('unsafe') || cursor.is('extern')
        ? fnPointer(cursor)
        : oneBound(cursor, 'dyn');
    case 'unsafe':
      return cursor.peek() === '<' ? unsafeBinder(cursor) : fnPointer(cursor);
    case 'fn':
    case 'extern':
      return fnPointer(cursor);
    case 'lifetime':
      return cursor.peek() === '+' ? oneBound(cursor, 'dyn') : cursor.failWith(NO_TYPE);
    case '?':
      return oneBound(cursor, 'dyn');
    case 'ty':
      return cursor.peek() === '::' || cursor.peek() === '!' ? pathOrMacro(cursor) : cursor.within(type, NO_TYPE);
    default:
      return pathOrMacro(cursor);
  }
}

function reference(cursor: Cursor): TypeNode {
  cursor.eatSign('&');
  cursor.eat('lifetime');
  const isPinned = eatPin(cursor);
  const mutable = cursor.eat('mut');
  const inner = cursor.nested(typeWithoutPlus);
  const isView = cursor.is('.') && cursor.peek() === '{' && cursor.eat('.') && cursor.eat('{');
  return isPinned || isView ? OPAQUE_TYPE : { kind: 'ref', mutable, inner };
}

/** The unstable `pin mut` or `pin const`, after `&` or `ref`. */
export function startsPin(cursor: Cursor, distance: number): boolean {
  if (cursor.tokens[cursor.index + distance]?.text !== 'pin') return false;
  return cursor.peek(distance + 1) === 'mut' || cursor.peek(distance + 1) === 'const';
}

export function eatPin(cursor: Cursor): boolean {
  return startsPin(cursor, 0) && cursor.eat('ident') && (cursor.eat('mut') || cursor.eat('const'));
}

/** The unstable `builtin # name(..)`, which may be a type, a pattern or an expression. */
export function startsBuiltin(cursor: Cursor): boolean {
  return cursor.isWord('builtin') && cursor.peek() === '#' && cursor.peek(2) === 'ident' && cursor.peek(3) === '(';
}

/** Stops at the arguments. */
export function skipBuiltinName(cursor: Cursor): void {
  for (const symbol of ['ident', '#', 'ident']) cursor.expect(symbol);
}

function builtinType(cursor: Cursor): TypeNode {
  skipBuiltinName(cursor);
  cursor.advance();
  return OPAQUE_TYPE;
}

function unsafeBinder(cursor: Cursor): TypeNode {
  cursor.advance();
  genericParams(cursor);
  cursor.nested(type);
  return OPAQUE_TYPE;
}

function isDynOf2015(cursor: Cursor): boolean {
  if (!cursor.isWord('dyn')) return false;
  const next = cursor.peek();
  return SEGMENT_START.has(next) || ['lifetime', 'for', '(', '?', 'path', 'ty'].includes(next);
}

function keywordAndBound(cursor: Cursor, kind: 'dyn' | 'impl'): TypeNode {
  cursor.advance();
  return oneBound(cursor, kind);
}

function oneBound(cursor: Cursor, kind: 'dyn' | 'impl'): TypeNode {
  const first = bound(cursor);
  return { kind, bounds: first ? [first] : NONE };
}

function pathOrMacro(cursor: Cursor): TypeNode {
  const start = cursor.place;
  const path = typePath(cursor);
  return atMacroArguments(cursor) ? { kind: 'macro', call: macroCall(cursor, start, path) } : { kind: 'path', path };
}

function tupleOrParenthesized(cursor: Cursor): TypeNode {
  if (cursor.is('end')) return UNIT;
  const start = cursor.place;
  const first = type(cursor);
  return cursor.continuesList(start) ? { kind: 'tuple', elements: [first, ...cursor.separated(type)] } : first;
}

function sliceOrArray(cursor: Cursor): TypeNode {
  const element = type(cursor);
  if (!cursor.eat(';')) return { kind: 'slice', element };
  return { kind: 'array', element, length: constantType(expression(cursor)) };
}

export function constantType(value: Expr): TypeNode {
  if (value.kind === 'path') return { kind: 'path', path: value.path };
  return value.kind === 'underscore' ? INFER : { kind: 'const', value };
}

export function skipAbi(cursor: Cursor): void {
  if (cursor.is('lit') || cursor.is('literal') || cursor.is('expr')) cursor.advance();
}

function fnPointer(cursor: Cursor): TypeNode {
  const unsafe = cursor.eat('unsafe');
  if (cursor.eat('extern')) skipAbi(cursor);
  cursor.expect('fn');
  const written = cursor.is('(') ? cursor.list(fnPointerParam) : cursor.failWith(NONE);
  const params = written.filter((param) => param !== undefined);
  const output = cursor.eat('->') ? cursor.nested(typeWithoutPlus) : undefined;
  return { kind: 'fn', params, output, unsafe, variadic: params.length < written.length };
}

/** Undefined for `...`. */
function fnPointerParam(cursor: Cursor): TypeNode | undefined {
  cursor.refuseConflictMarker();
  outerAttributes(cursor);
  if (cursor.peek() === ':') {
    cursor.advance();
    cursor.advance();
  }
  return cursor.eat('...') ? undefined : type(cursor);
}
