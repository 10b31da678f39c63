import type { AdtItem, FieldNode, VariantNode } from '../ast.js';
import { NONE } from '../token-factory.js';
import type { Edition, Group, Leaf } from '../tokens.js';
import { outerAttributes, visibility } from './attributes.js';
import { Cursor, type Place } from './cursor.js';
import { expression } from './expressions.js';
import { genericParams, withWhereClause } from './generics.js';
import type { ItemFields } from './items.js';
import { withLazyVariants } from './lazy-items.js';
import { type } from './types.js';

export function adt(cursor: Cursor, start: Place, kind: AdtItem['kind']): ItemFields {
  cursor.advance();
  const name = cursor.name();
  const params = genericParams(cursor);
  const contents = (): Group => cursor.deferred('body', () => variants(cursor, kind, name));
  let body = kind === 'struct' && cursor.is('(') ? contents() : undefined;
  const generics = withWhereClause(cursor, params);
  if (!body && cursor.is('{')) body = contents();
  else if (kind === 'struct') cursor.expectSeparator(';', body ? 'item' : 'unit-struct', start);
  else cursor.fail();
  const { edition } = cursor;
  return withLazyVariants({ kind, name, generics }, () => readVariants(kind, name, body, edition));
}

function readVariants(
  kind: AdtItem['kind'],
  name: Leaf,
  body: Group | undefined,
  edition: Edition,
): AdtItem['variants'] {
  const cursor = new Cursor(body ? [body] : NONE, edition);
  const all = variants(cursor, kind, name);
  return cursor.failed ? undefined : all;
}

function variants(cursor: Cursor, kind: AdtItem['kind'], name: Leaf): readonly VariantNode[] {
  return kind === 'enum' ? cursor.list(variant) : [withFields(cursor, NONE, name)];
}

function variant(cursor: Cursor): VariantNode {
  const attrs = outerAttributes(cursor);
  visibility(cursor);
  const parsed = withFields(cursor, attrs, cursor.name());
  if (cursor.eat('=')) cursor.skim(expression);
  return parsed;
}

function withFields(cursor: Cursor, attrs: VariantNode['attrs'], name: Leaf): VariantNode {
  const shape = cursor.is('{') ? 'named' : cursor.is('(') ? 'tuple' : 'unit';
  if (shape === 'unit') return { attrs, name, shape, fields: NONE };
  const fields = cursor.list(() => field(cursor, shape), shape === 'named' ? 'field' : 'element');
  return { attrs, name, shape, fields };
}

function field(cursor: Cursor, shape: 'named' | 'tuple'): FieldNode {
  const attrs = outerAttributes(cursor);
  cursor.refuseConflictMarker();
  const start = cursor.place;
  const declared = visibility(cursor);
  if (cursor.peek() === '(' && cursor.eat('mut')) cursor.advance();
  let name: Leaf | undefined;
  if (shape === 'named') {
    cursor.eat('unsafe');
    name = cursor.name();
    cursor.expect(':');
  }
  const parsed = { attrs, visibility: declared, name, type: type(cursor), span: cursor.node(start, {}) };
  if (cursor.eat('=')) cursor.skim(expression);
  return parsed;
}
