import type { Bound, GenericParamNode, GenericsNode, TypeNode } from '../ast.js';
import { NONE } from '../token-factory.js';
import { outerAttributes } from './attributes.js';
import type { Cursor } from './cursor.js';
import { genericArgument, typePath } from './paths.js';
import { BOUND_START, TYPE_START } from './symbols.js';
import { type } from './types.js';

export const NO_GENERICS: GenericsNode = { params: NONE, hasLifetimes: false, where: NONE };

export function genericParams(cursor: Cursor): GenericsNode {
  return cursor.is('<') ? cursor.nested(paramList) : NO_GENERICS;
}

function paramList(cursor: Cursor): GenericsNode {
  const params: GenericParamNode[] = [];
  let hasLifetimes = false;
  cursor.advance();
  while (!cursor.failed && !cursor.eatSign('>')) {
    const attrs = outerAttributes(cursor);
    if (cursor.eat('lifetime')) {
      hasLifetimes = true;
      if (cursor.eat(':')) bounds(cursor);
    } else params.push({ attrs, ...param(cursor) });
    if (!cursor.eat(',') && !cursor.at.startsWith('>')) cursor.fail();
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
    outerAttributes(cursor);
    skipBinder(cursor);
    const bounded = cursor.eat('lifetime') ? undefined : type(cursor);
    cursor.expect(':');
    const required = bounds(cursor);
    if (bounded) where.push({ type: bounded, bounds: required });
    if (!cursor.eat(',')) break;
  }
  return { params: generics.params, hasLifetimes: generics.hasLifetimes, where };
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
  cursor.eat('async');
  const negative = cursor.eat('!');
  const relaxed = cursor.eat('?');
  skipBinder(cursor);
  const path = typePath(cursor);
  return negative ? undefined : { path, relaxed };
}
