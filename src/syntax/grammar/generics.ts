import type { Bound, GenericParamNode, GenericsNode, Path, TypeNode } from '../ast.js';
import { makeLeaf, NONE } from '../token-factory.js';
import { outerAttributes } from './attributes.js';
import type { Cursor } from './cursor.js';
import { genericArgument, typePath } from './paths.js';
import { BOUND_START, symbolSet, TYPE_START } from './symbols.js';
import { type } from './types.js';

const AFTER_PARAM_NAME = symbolSet('> , : = >>');

export const NO_GENERICS: GenericsNode = { params: NONE, hasLifetimes: false, where: NONE };

export function genericParams(cursor: Cursor): GenericsNode {
  return cursor.is('<') ? cursor.nested(paramList) : NO_GENERICS;
}

/** `<A>` after `impl` or `for`, as against the start of `<A as B>::C`. */
export function opensGenericParams(cursor: Cursor, distance: number): boolean {
  if (cursor.peek(distance) !== '<') return false;
  const [first, second] = [cursor.peek(distance + 1), cursor.peek(distance + 2)];
  return first === 'ident' ? AFTER_PARAM_NAME.has(second) : ['>', '#', 'lifetime', 'const'].includes(first);
}

function paramList(cursor: Cursor): GenericsNode {
  const params: GenericParamNode[] = [];
  let hasLifetimes = false;
  cursor.advance();
  while (!cursor.failed && !cursor.eatSign('>')) {
    const start = cursor.place;
    const attrs = outerAttributes(cursor);
    if (cursor.eat('lifetime')) {
      hasLifetimes = true;
      if (cursor.eat(':')) bounds(cursor);
    } else params.push({ attrs, ...param(cursor) });
    if (!cursor.at.startsWith('>')) cursor.expectSeparator(',', 'element', start);
  }
  return { params, hasLifetimes, where: NONE };
}

function param(cursor: Cursor): Omit<GenericParamNode, 'attrs'> {
  const isConst = cursor.eat('const');
  const name = cursor.name().text;
  let own: readonly Bound[] = NONE;
  let constType: GenericParamNode['constType'];
  if (cursor.eat(':')) {
    if (isConst) constType = type(cursor);
    else own = bounds(cursor);
  }
  return { name, isConst, constType, bounds: own, default: cursor.eat('=') ? genericArgument(cursor) : undefined };
}

/** Adds the `where` clause, if one follows. */
export function withWhereClause(cursor: Cursor, generics: GenericsNode): GenericsNode {
  if (!cursor.eat('where')) return generics;
  const where: { type: TypeNode; bounds: readonly Bound[] }[] = [...generics.where];
  while (TYPE_START.has(cursor.at) || cursor.is('#')) {
    const start = cursor.place;
    outerAttributes(cursor);
    skipBinder(cursor);
    const bounded = cursor.eat('lifetime') ? undefined : type(cursor);
    cursor.expect(':');
    const required = bounds(cursor);
    if (bounded) where.push({ type: bounded, bounds: required });
    if (cursor.survey && startsPredicate(cursor)) cursor.expectSeparator(',', 'element', start);
    else if (!cursor.eat(',')) break;
  }
  return { params: generics.params, hasLifetimes: generics.hasLifetimes, where };
}

/** What starts a type and no item, so that it is a `,` that is missing before it and not a `;`. */
function startsPredicate(cursor: Cursor): boolean {
  return cursor.is('ident') ? cursor.peek() !== '!' : ['Self', 'lifetime', 'for', '<', '&'].includes(cursor.at);
}

/** `for<'a>`. */
export function skipBinder(cursor: Cursor): void {
  if (cursor.eat('for')) genericParams(cursor);
}

export function bounds(cursor: Cursor): Bound[] {
  const all: Bound[] = [];
  while (BOUND_START.has(cursor.at)) {
    const one = bound(cursor);
    if (one) all.push(one);
    if (!cursor.eatSign('+')) break;
  }
  return all;
}

/** Undefined for a bound that names no trait to be implemented. */
export function bound(cursor: Cursor): Bound | undefined {
  if (cursor.eat('lifetime')) return undefined;
  if (cursor.is('(')) return cursor.within(bound, undefined);
  if (cursor.eat('use')) {
    cursor.expect('<');
    while (!cursor.is('end') && !cursor.at.startsWith('>')) cursor.advance();
    if (!cursor.eatSign('>')) cursor.fail();
    return undefined;
  }
  skipBinder(cursor);
  cursor.eat('~');
  if (!cursor.eat('const')) cursor.eat('[');
  const isAsync = cursor.eat('async');
  const negative = cursor.eat('!');
  const relaxed = cursor.eat('?');
  skipBinder(cursor);
  const path = typePath(cursor);
  return negative ? undefined : { path: isAsync ? asyncTwin(path) : path, relaxed };
}

function asyncTwin(path: Path): Path {
  const last = path.segments.at(-1);
  if (!last) return path;
  const { text, file, start, end, mark } = last.name;
  const name = makeLeaf('ident', `Async${text}`, file, start, end, false, mark);
  return { ...path, written: false, segments: [...path.segments.slice(0, -1), { name, args: last.args }] };
}
