import type { FnItem, Path, TypeNode } from '../ast.js';
import { makeLeaf, NONE } from '../token-factory.js';
import type { Leaf } from '../tokens.js';
import { outerAttributes } from './attributes.js';
import type { Cursor, Place } from './cursor.js';
import { genericParams, withWhereClause } from './generics.js';
import type { Container, ItemFields } from './items.js';
import { singlePattern } from './patterns.js';
import { block, isBlockStart } from './statements.js';
import { symbolSet } from './symbols.js';
import { eatPin, OPAQUE_TYPE, startsPin, type } from './types.js';

type Params = Pick<FnItem, 'self' | 'params' | 'variadic'>;

const NO_PARAMS: Params = { self: undefined, params: NONE, variadic: false };
const QUALIFIERS = symbolSet('const async gen unsafe extern lit literal expr');
const MAX_QUALIFIERS = 6;

export function startsFn(cursor: Cursor): boolean {
  for (let distance = 0; distance <= MAX_QUALIFIERS; distance++) {
    const symbol = distance === 0 ? cursor.at : cursor.peek(distance);
    if (symbol === 'fn') return true;
    if (!QUALIFIERS.has(symbol) && cursor.tokens[cursor.index + distance]?.text !== 'safe') break;
  }
  return false;
}

/** The caller has checked `startsFn`. */
export function fn(cursor: Cursor, start: Place, container: Container): ItemFields {
  let isConst = false;
  let async = false;
  let gen = false;
  let unsafe = container === 'extern';
  for (; !cursor.eat('fn'); cursor.advance()) {
    if (cursor.is('const')) isConst = true;
    else if (cursor.is('async')) async = true;
    else if (cursor.is('gen')) gen = true;
    else if (cursor.is('unsafe')) unsafe = true;
    else if (cursor.isWord('safe')) unsafe = false;
  }
  const name = cursor.name();
  const declared = genericParams(cursor);
  const { self, params, variadic } = cursor.is('(') ? cursor.within(paramList, NO_PARAMS) : cursor.failWith(NO_PARAMS);
  const output = cursor.eat('->') ? type(cursor) : undefined;
  skipContract(cursor);
  const generics = withWhereClause(cursor, declared);
  const body = isBlockStart(cursor.at) ? cursor.deferred('body', block) : undefined;
  if (!body) cursor.expectSeparator(';', 'signature', start);
  return { kind: 'fn', name, generics, self, params, output, variadic, async, gen, const: isConst, unsafe, body };
}

/** What the attributes of `core::contracts` expand to. */
function skipContract(cursor: Cursor): void {
  while ((cursor.isWord('contract_requires') || cursor.isWord('contract_ensures')) && cursor.peek() === '{') {
    cursor.advance();
    cursor.advance();
  }
}

function paramList(cursor: Cursor): Params {
  const params: FnItem['params'][number][] = [];
  let self: FnItem['self'];
  let variadic = false;
  while (!cursor.is('end')) {
    cursor.refuseConflictMarker();
    const start = cursor.place;
    const attrs = outerAttributes(cursor);
    if (!self && params.length === 0 && startsSelf(cursor)) self = selfParam(cursor);
    else {
      const named = isNamed(cursor);
      const pattern = named ? singlePattern(cursor) : cursor.node(cursor.place, { kind: 'wild' });
      if (named) cursor.expect(':');
      else if (cursor.survey && cursor.edition > 2015 && !cursor.is('...')) cursor.fail();
      variadic = cursor.eat('...');
      if (named || !variadic) params.push({ attrs, pattern, type: variadic ? OPAQUE_TYPE : type(cursor) });
    }
    if (!cursor.is('end')) cursor.expectSeparator(',', 'element', start);
  }
  return { self, params, variadic };
}

/** A trait's method of edition 2015 may give a parameter's type alone. No type has a `:` before its first `<`. */
function isNamed(cursor: Cursor): boolean {
  for (let distance = 1; ; distance++) {
    const symbol = cursor.peek(distance);
    if (symbol === ':') return true;
    if (symbol === ',' || symbol === 'end') return false;
    if (symbol === '<') return cursor.peek(distance - 1) === '::' && cursor.edition > 2015;
  }
}

function startsSelf(cursor: Cursor): boolean {
  let distance = 0;
  if (cursor.is('&')) distance = cursor.peek() === 'lifetime' ? 2 : 1;
  if (distance > 0 && startsPin(cursor, distance)) distance += 2;
  else if (cursor.peek(distance) === 'mut') distance++;
  return cursor.peek(distance) === 'self' && cursor.peek(distance + 1) !== '::';
}

function selfParam(cursor: Cursor): FnItem['self'] {
  const byReference = cursor.eat('&');
  cursor.eat('lifetime');
  if (eatPin(cursor)) return { name: cursor.leaf(), mutable: false, type: OPAQUE_TYPE };
  const mutable = cursor.eat('mut');
  const name = cursor.leaf();
  if (byReference) return { name, mutable: false, type: { kind: 'ref', mutable, inner: selfType(name) } };
  return { name, mutable, type: cursor.eat(':') ? type(cursor) : selfType(name) };
}

function selfType({ file, start, end, mark }: Leaf): TypeNode {
  const segments = [{ name: makeLeaf('ident', 'Self', file, start, end, false, mark), args: undefined }];
  const path: Path = { global: false, qualifier: undefined, segments, file, start, end, written: false };
  return { kind: 'path', path };
}
