// Items and qualifiers that only nightly Rust has. They are read so that they do not count as damage.
import type { Cursor } from './cursor.js';
import { genericParams, withWhereClause } from './generics.js';
import type { ItemFields } from './items.js';
import { expressionPath } from './paths.js';
import { block } from './statements.js';
import { SEGMENT_START } from './symbols.js';
import { type } from './types.js';

export function unstableItem(): ItemFields {
  return { kind: 'broken', isUnstable: true };
}

/** `reuse a::b { .. }` or `reuse impl A for B;`. */
export function startsDelegation(cursor: Cursor): boolean {
  if (!cursor.isWord('reuse')) return false;
  const next = cursor.peek();
  if (next === '<') return cursor.peek(3) === 'as' || cursor.peek(4) === '::';
  return SEGMENT_START.has(next) || ['impl', 'unsafe', 'const', 'path', 'ty'].includes(next);
}

export function delegation(cursor: Cursor): ItemFields {
  cursor.advance();
  cursor.eat('const');
  cursor.eat('unsafe');
  if (cursor.eat('impl')) {
    const params = genericParams(cursor);
    cursor.eat('const');
    type(cursor);
    cursor.expect('for');
    type(cursor);
    withWhereClause(cursor, params);
  } else {
    expressionPath(cursor);
    if (cursor.eat('::') && !cursor.eat('*')) cursor.expect('{');
    if (cursor.eat('as')) cursor.name();
  }
  if (cursor.is('{')) cursor.deferred('body', block);
  else cursor.expect(';');
  return unstableItem();
}

/** The `impl(crate)` before a trait. */
export function skipImplRestriction(cursor: Cursor): void {
  if (!cursor.is('impl') || cursor.peek() !== '(') return;
  if (!['trait', 'const', 'unsafe'].includes(cursor.peek(2)) && cursor.peek(3) !== 'trait') return;
  cursor.advance();
  cursor.advance();
}
