import type { Attribute, Item, ItemBase, Path, TypeNode } from '../ast.js';
import { mayHaveInnerAttributes } from '../lexing/tokenizer.js';
import { NONE } from '../token-factory.js';
import type { Edition, Group, Leaf, Token } from '../tokens.js';
import { adt } from './adts.js';
import { innerAttributes, outerAttributes, PRIVATE, visibility } from './attributes.js';
import { Cursor, type Mutable, type Place } from './cursor.js';
import { expression } from './expressions.js';
import { fn, startsFn } from './functions.js';
import { bounds, genericParams, NO_GENERICS, opensGenericParams, withWhereClause } from './generics.js';
import { withLazyItems } from './lazy-items.js';
import { atMacroArguments, isDelimited, macroCall, modulePath } from './paths.js';
import { skipBroken } from './skip-broken.js';
import { block, isBlockStart } from './statements.js';
import { symbolSet } from './symbols.js';
import { skipAbi, type } from './types.js';
import { delegation, skipImplRestriction, startsDelegation, unstableItem } from './unstable-items.js';
import { useLeaves } from './use-trees.js';

/** Functions in an `extern` block are unsafe by default. */
export type Container = 'free' | 'extern';

type WithoutBase<T> = T extends unknown ? Omit<T, keyof ItemBase> : never;
/** What an item's own rule supplies. */
export type ItemFields = WithoutBase<Item>;

const ITEM_KEYWORDS = symbolSet('pub fn struct enum trait impl mod type extern macro item vis');
const AFTER_CONST = symbolSet('ident _ mut impl trait unsafe');
const AFTER_DEFAULT = symbolSet('fn impl type const unsafe async extern');

/** Never fails: what does not parse becomes a `broken` item. */
export function itemList(cursor: Cursor, container: Container): { attrs: readonly Attribute[]; items: Item[] } {
  const { tokens } = cursor;
  const attrs = innerAttributes(cursor);
  if (cursor.failed) cursor.resume(tokens, 0);
  const items: Item[] = [];
  while (!cursor.is('end')) {
    if (cursor.eat(';')) continue;
    const start = cursor.place;
    cursor.survey?.openItem(cursor.token.start);
    const parsed = item(cursor, container);
    const read = parsed && !cursor.failed ? parsed : brokenItem(cursor, tokens, start);
    cursor.survey?.closeItem(read);
    items.push(read);
  }
  return { attrs, items };
}

function brokenItem(cursor: Cursor, tokens: readonly Token[], start: Place): Item {
  const skipped = skipBroken(cursor, tokens, start);
  return cursor.node(start, { kind: 'broken', isUnstable: false, attrs: NONE, visibility: PRIVATE, tokens: skipped });
}

/** Whether a statement is an item. A macro call is left to the rules for expressions. */
export function startsItem(cursor: Cursor): boolean {
  switch (cursor.at) {
    case 'ident':
      return startsUnion(cursor) || startsAutoTrait(cursor) || startsMacroRules(cursor) || startsDelegation(cursor);
    case 'const':
    case 'static':
      return AFTER_CONST.has(cursor.peek()) || startsFn(cursor);
    case 'use':
      return cursor.peek() !== '|' && cursor.peek() !== '||';
    case 'unsafe':
      return cursor.peek() !== '{' && cursor.peek() !== 'block';
    case 'async':
    case 'gen':
      return startsFn(cursor);
    default:
      return ITEM_KEYWORDS.has(cursor.at);
  }
}

function startsUnion(cursor: Cursor): boolean {
  return cursor.isWord('union') && cursor.peek() === 'ident';
}

function startsAutoTrait(cursor: Cursor): boolean {
  return cursor.isWord('auto') && cursor.peek() === 'trait';
}

function startsMacroRules(cursor: Cursor): boolean {
  return cursor.isWord('macro_rules') && cursor.peek() === '!' && cursor.tokens[cursor.index + 2]?.kind === 'ident';
}

/** Undefined after a failure, and for a skimmed fragment. */
export function item(cursor: Cursor, container: Container): Item | undefined {
  const start = cursor.place;
  return itemAfterAttributes(cursor, start, outerAttributes(cursor), container);
}

export function itemAfterAttributes(
  cursor: Cursor,
  start: Place,
  attrs: readonly Attribute[],
  container: Container,
): Item | undefined {
  if (cursor.is('item')) return itemFragment(cursor, start, attrs, container);
  const declared = visibility(cursor);
  const fields = itemFields(cursor, start, container);
  if (fields === undefined || cursor.failed) return cursor.failWith(undefined);
  const parsed = cursor.node(start, fields) as Mutable<Item>;
  const inner = parsed.kind === 'mod' || parsed.kind === 'impl' ? bodyAttributes(parsed.body, cursor) : NONE;
  parsed.attrs = inner.length > 0 ? [...attrs, ...inner] : attrs;
  parsed.visibility = declared;
  parsed.tokens = cursor.tokensFrom(start);
  return parsed;
}

function bodyAttributes(body: Group | undefined, { mode, edition }: Cursor): readonly Attribute[] {
  if (!body || mode === 'skim' || !mayHaveInnerAttributes(body)) return NONE;
  return innerAttributes(new Cursor(body.tokens, edition));
}

function itemFragment(
  cursor: Cursor,
  start: Place,
  attrs: readonly Attribute[],
  container: Container,
): Item | undefined {
  const before = cursor.tokensFrom(start);
  const inner: Mutable<Item> | undefined = cursor.within(() => item(cursor, container), undefined);
  if (inner && attrs.length > 0) {
    inner.attrs = [...attrs, ...inner.attrs];
    inner.tokens = [...before, ...inner.tokens];
  }
  return inner;
}

function itemFields(cursor: Cursor, start: Place, container: Container): ItemFields | undefined {
  if ((cursor.isWord('default') || cursor.is('final')) && AFTER_DEFAULT.has(cursor.peek())) cursor.advance();
  if (startsFn(cursor)) return fn(cursor, start, container);
  skipImplRestriction(cursor);
  if (cursor.is('const') && (['impl', 'trait', 'unsafe'].includes(cursor.peek()) || cursor.peek(2) === 'trait'))
    cursor.advance();
  if (cursor.is('unsafe') || (cursor.isWord('safe') && cursor.peek() === 'static')) cursor.advance();
  switch (cursor.at) {
    case 'use': {
      cursor.advance();
      const leaves = useLeaves(cursor);
      cursor.expectSeparator(';', 'item', start);
      return { kind: 'use', leaves };
    }
    case 'impl':
      return impl(cursor);
    case 'struct':
      return adt(cursor, start, 'struct');
    case 'enum':
      return adt(cursor, start, 'enum');
    case 'const':
      return isBlockStart(cursor.peek()) ? constBlock(cursor) : constant(cursor, start, 'const');
    case 'static':
      return constant(cursor, start, 'static');
    case 'type':
      return cursor.peek() === 'const' ? typeConstant(cursor, start) : alias(cursor, start);
    case 'mod':
      return module(cursor, start);
    case 'trait':
      return trait(cursor, start);
    case 'extern':
      return cursor.peek() === 'crate' ? externCrate(cursor, start) : externBlock(cursor);
    case 'macro':
      return unstableMacro(cursor);
    default:
      if (startsUnion(cursor)) return adt(cursor, start, 'union');
      if (startsDelegation(cursor)) return delegation(cursor);
      if (startsAutoTrait(cursor)) return trait(cursor, start);
      return startsMacroRules(cursor) ? macroRules(cursor, start) : macroItem(cursor, start);
  }
}

function members(cursor: Cursor, container: Container): Group | undefined {
  if (!cursor.is('{')) return cursor.failWith(undefined);
  return cursor.deferred('members', () => cursor.within(() => itemList(cursor, container), undefined));
}

function itemReader(body: Group | undefined, edition: Edition, container: Container): () => readonly Item[] {
  return () => (body ? itemList(new Cursor(body.tokens, edition), container).items : NONE);
}

function module(cursor: Cursor, start: Place): ItemFields {
  cursor.advance();
  const name = cursor.name();
  const body = cursor.is('{') ? members(cursor, 'free') : undefined;
  if (!body) cursor.expectSeparator(';', 'item', start);
  return withLazyItems({ kind: 'mod', name, body }, itemReader(body, cursor.edition, 'free'));
}

function impl(cursor: Cursor): ItemFields | undefined {
  cursor.advance();
  const params = opensGenericParams(cursor, 0) ? genericParams(cursor) : NO_GENERICS;
  cursor.eat('const');
  const negative = cursor.peek() !== '{' && cursor.peek() !== 'where' && cursor.eat('!');
  let selfType: TypeNode = type(cursor);
  let implemented: Path | undefined;
  let isForAll = false;
  if (cursor.eat('for')) {
    if (selfType.kind !== 'path') return undefined;
    implemented = selfType.path;
    isForAll = cursor.eat('..');
    if (!isForAll) selfType = type(cursor);
  }
  const generics = withWhereClause(cursor, params);
  const body = members(cursor, 'free');
  if (!body) return undefined;
  if (isForAll) return unstableItem();
  return withLazyItems(
    { kind: 'impl', generics, trait: implemented, negative, selfType, body },
    itemReader(body, cursor.edition, 'free'),
  );
}

function trait(cursor: Cursor, start: Place): ItemFields {
  const auto = cursor.eat('ident');
  cursor.advance();
  const name = cursor.name();
  const params = genericParams(cursor);
  const isAlias = cursor.eat('=');
  const supertraits = isAlias || cursor.eat(':') ? bounds(cursor) : NONE;
  const generics = withWhereClause(cursor, params);
  const body = isAlias ? undefined : members(cursor, 'free');
  if (isAlias) cursor.expectSeparator(';', 'item', start);
  return withLazyItems(
    { kind: 'trait', name, generics, supertraits, auto, alias: isAlias },
    itemReader(body, cursor.edition, 'free'),
  );
}

function alias(cursor: Cursor, start: Place): ItemFields {
  cursor.advance();
  const name = cursor.name();
  const params = genericParams(cursor);
  const required = cursor.eat(':') ? bounds(cursor) : NONE;
  const early = withWhereClause(cursor, params);
  const aliased = cursor.eat('=') ? type(cursor) : undefined;
  const generics = withWhereClause(cursor, early);
  cursor.expectSeparator(';', 'item', start);
  return { kind: 'type', name, generics, bounds: required, type: aliased };
}

function nameOrUnderscore(cursor: Cursor): Leaf {
  return cursor.is('_') ? cursor.leaf() : cursor.name();
}

function constant(cursor: Cursor, start: Place, kind: 'const' | 'static'): ItemFields {
  cursor.advance();
  const mutable = cursor.eat('mut');
  const name = nameOrUnderscore(cursor);
  const params = genericParams(cursor);
  cursor.expect(':');
  const declared = type(cursor);
  const value = cursor.eat('=') ? cursor.skim(expression) : undefined;
  const generics = withWhereClause(cursor, params);
  cursor.expectSeparator(';', 'item', start);
  return generics === NO_GENERICS ? { kind, name, mutable, type: declared, value } : unstableItem();
}

function typeConstant(cursor: Cursor, start: Place): ItemFields {
  cursor.advance();
  constant(cursor, start, 'const');
  return unstableItem();
}

function constBlock(cursor: Cursor): ItemFields {
  cursor.advance();
  cursor.deferred('body', block);
  return unstableItem();
}

function externCrate(cursor: Cursor, start: Place): ItemFields {
  cursor.advance();
  cursor.advance();
  const name = cursor.is('self') ? cursor.leaf() : cursor.name();
  const rename = cursor.eat('as') ? nameOrUnderscore(cursor) : undefined;
  cursor.expectSeparator(';', 'item', start);
  return { kind: 'externCrate', name, rename };
}

function externBlock(cursor: Cursor): ItemFields {
  cursor.advance();
  skipAbi(cursor);
  return withLazyItems({ kind: 'externBlock' }, itemReader(members(cursor, 'extern'), cursor.edition, 'extern'));
}

function macroRules(cursor: Cursor, start: Place): ItemFields | undefined {
  cursor.advance();
  cursor.advance();
  const name = cursor.leaf();
  if (!isDelimited(cursor.at)) return undefined;
  const body = cursor.group();
  endMacro(cursor, start, body);
  return { kind: 'macroRules', name, body };
}

function unstableMacro(cursor: Cursor): ItemFields {
  cursor.advance();
  const name = cursor.name();
  cursor.eat('(');
  cursor.expect('{');
  return { kind: 'macroRules', name, body: undefined };
}

function macroItem(cursor: Cursor, start: Place): ItemFields | undefined {
  const pathStart = cursor.place;
  const path = modulePath(cursor);
  if (!atMacroArguments(cursor)) return undefined;
  const call = macroCall(cursor, pathStart, path);
  endMacro(cursor, start, call.args);
  return { kind: 'macroCall', call };
}

/** A macro's expansion may end in a call without its `;`, but written code may not. */
function endMacro(cursor: Cursor, start: Place, args: Group): void {
  if (args.text !== '{' && (cursor.survey || !cursor.is('end'))) cursor.expectSeparator(';', 'macro-item', start);
}
