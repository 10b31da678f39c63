import type { Attribute, Path, Visibility } from '../ast.js';
import { isFromDocComment } from '../lexing/doc-comments.js';
import { NONE } from '../token-factory.js';
import { flattenFragments } from '../token-queries.js';
import type { Group, Token } from '../tokens.js';
import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { isDelimited, modulePath } from './paths.js';
import { NO_PATH } from './placeholders.js';

const NO_ATTRIBUTE: Attribute = { path: NO_PATH, name: '', args: undefined, value: undefined };
export const PRIVATE: Visibility = { kind: 'private' };
const PUBLIC: Visibility = { kind: 'public' };

export function outerAttributes(cursor: Cursor): readonly Attribute[] {
  if (!cursor.is('#')) return NONE;
  const attrs: Attribute[] = [];
  while (cursor.eat('#')) pushBracketed(cursor, attrs);
  return attrs;
}

export function innerAttributes(cursor: Cursor): readonly Attribute[] {
  if (!cursor.is('#')) return NONE;
  const attrs: Attribute[] = [];
  while (cursor.is('#') && cursor.peek() === '!' && cursor.peek(2) === '[') {
    cursor.advance();
    cursor.advance();
    pushBracketed(cursor, attrs);
  }
  return attrs;
}

function pushBracketed(cursor: Cursor, attrs: Attribute[]): void {
  if (!cursor.is('[')) cursor.fail();
  else if (isFromDocComment(cursor.token)) cursor.advance();
  else {
    const attribute = cursor.within(wholeAttribute, NO_ATTRIBUTE);
    if (attribute.name !== 'doc' || attribute.value === undefined) attrs.push(attribute);
  }
}

/** All that stands between the brackets. The value may be any tokens, since a macro such as `paste` may mend it. */
export function wholeAttribute(cursor: Cursor): Attribute {
  return meta(cursor, () => {
    const { place } = cursor;
    while (!cursor.is('end')) cursor.advance();
    return cursor.tokensFrom(place);
  });
}

/** A `meta` fragment, which other tokens may follow. */
export function leadingAttribute(cursor: Cursor): Attribute {
  return meta(cursor, () => cursor.skim(expression));
}

function meta(cursor: Cursor, readValue: () => readonly Token[]): Attribute {
  if (cursor.is('meta') && !isDelimited(cursor.peek()) && cursor.peek() !== '=') {
    return cursor.within(wholeAttribute, NO_ATTRIBUTE);
  }
  if (cursor.is('unsafe') && cursor.peek() === '(') {
    cursor.advance();
    return cursor.within(wholeAttribute, NO_ATTRIBUTE);
  }
  const path = cursor.is('meta') ? cursor.within(modulePath, NO_PATH) : modulePath(cursor);
  const group = isDelimited(cursor.at) ? cursor.group() : undefined;
  return new LazyAttribute(path, group, !group && cursor.eat('=') ? readValue() : undefined);
}

/** Few attributes' arguments are ever asked for. */
class LazyAttribute implements Attribute {
  readonly name: string;

  constructor(
    readonly path: Path,
    private readonly group: Group | undefined,
    readonly value: readonly Token[] | undefined,
  ) {
    const [only, second] = path.segments;
    this.name = only && !second ? only.name.text : path.segments.map((segment) => segment.name.text).join('::');
  }

  get args(): readonly Token[] | undefined {
    return this.group?.tokens;
  }
}

export function visibility(cursor: Cursor): Visibility {
  if (cursor.is('vis')) return cursor.within(visibility, PRIVATE);
  if (!cursor.eat('pub')) return PRIVATE;
  return cursor.is('(') && isRestriction(cursor.token as Group) ? cursor.within(restriction, PUBLIC) : PUBLIC;
}

/** In `struct A(pub (B, C));` the parentheses are the field's type. */
function isRestriction(group: Group): boolean {
  const tokens = flattenFragments(group.tokens);
  const word = tokens[0]?.text;
  return word === 'in' || (tokens.length === 1 && (word === 'crate' || word === 'super' || word === 'self'));
}

function restriction(cursor: Cursor): Visibility {
  cursor.eat('in');
  return { kind: 'restricted', path: modulePath(cursor) };
}
