import type { AdtItem, FieldNode, VariantNode } from '../ast.js';
import { NONE } from '../token-factory.js';
import type { Edition, Group, Leaf } from '../tokens.js';
import { outerAttributes, visibility } from './attributes.js';
import { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { genericParams, withWhereClause } from './generics.js';
import type { ItemFields } from './items.js';
import { withLazyVariants } from './lazy-items.js';
import { type } from './types.js';

export function adt(cursor: Cursor, kind: AdtItem['kind']): ItemFields {
  cursor.advance();
  const name = cursor.name();
  const params = genericParams(cursor);
  let body = kind === 'struct' && cursor.is('(') ? cursor.group() : undefined;
  const generics = withWhereClause(cursor, params);
  if (!body && cursor.is('{')) body = cursor.group();
  else if (kind === 'struct') cursor.expect(';');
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
  const variants = kind === 'enum' ? cursor.list(variant) : [withFields(cursor, NONE, name)];
  return cursor.failed ? undefined : variants;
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
  return { attrs, name, shape, fields: shape === 'unit' ? NONE : cursor.list(() => field(cursor, shape)) };
}

function field(cursor: Cursor, shape: 'named' | 'tuple'): FieldNode {
  const attrs = outerAttributes(cursor);
  const start = cursor.place;
  const declared = visibility(cursor);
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
