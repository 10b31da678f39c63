import type { Attribute, Item, ItemBase, Path, TypeNode } from '../ast.js';
import { mayHaveInnerAttributes } from '../lexing/tokenizer.js';
import { NONE } from '../token-factory.js';
import type { Edition, Group, Leaf } from '../tokens.js';
import { adt } from './adts.js';
import { innerAttributes, outerAttributes, PRIVATE, visibility } from './attributes.js';
import { Cursor, type Mutable, type Place } from './cursor.js';
import { expression } from './expressions.js';
import { fn, startsFn } from './functions.js';
import { bounds, genericParams, NO_GENERICS, withWhereClause } from './generics.js';
import { withLazyItems } from './lazy-items.js';
import { atMacroArguments, isDelimited, macroCall, modulePath } from './paths.js';
import { skipBroken } from './skip-broken.js';
import { symbolSet } from './symbols.js';
import { skipAbi, type } from './types.js';
import { useLeaves } from './use-trees.js';

/** Functions in an `extern` block are unsafe by default. */
export type Container = 'free' | 'extern';

type WithoutBase<T> = T extends unknown ? Omit<T, keyof ItemBase> : never;
/** What an item's own rule supplies. */
export type ItemFields = WithoutBase<Item>;

const ITEM_KEYWORDS = symbolSet('pub fn struct enum trait impl mod type use extern macro item vis');
const AFTER_DEFAULT = symbolSet('fn impl type const unsafe async extern');
const AFTER_IMPL_PARAM = symbolSet('> , : = >>');

/** Never fails: what does not parse becomes a `broken` item. */
export function itemList(cursor: Cursor, container: Container): { attrs: readonly Attribute[]; items: Item[] } {
  const { tokens } = cursor;
  const attrs = innerAttributes(cursor);
  if (cursor.failed) cursor.resume(tokens, 0);
  const items: Item[] = [];
  while (!cursor.is('end')) {
    if (cursor.eat(';')) continue;
    const start = cursor.place;
    const parsed = item(cursor, container);
    if (parsed && !cursor.failed) items.push(parsed);
    else {
      const skipped = skipBroken(cursor, tokens, start);
      items.push(cursor.node(start, { kind: 'broken', attrs: NONE, visibility: PRIVATE, tokens: skipped }));
    }
  }
  return { attrs, items };
}

/** Whether a statement is an item. A macro call is left to the rules for expressions. */
export function startsItem(cursor: Cursor): boolean {
  switch (cursor.at) {
    case 'ident':
      return startsUnion(cursor) || startsAutoTrait(cursor) || startsMacroRules(cursor);
    case 'const':
    case 'static':
      return ['ident', '_', 'mut'].includes(cursor.peek()) || startsFn(cursor);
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
  const fields = itemFields(cursor, container);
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

function itemFields(cursor: Cursor, container: Container): ItemFields | undefined {
  if ((cursor.isWord('default') || cursor.is('final')) && AFTER_DEFAULT.has(cursor.peek())) cursor.advance();
  if (startsFn(cursor)) return fn(cursor, container);
  if (cursor.is('const') && ['impl', 'trait', 'unsafe'].includes(cursor.peek())) cursor.advance();
  if (cursor.is('unsafe') || (cursor.isWord('safe') && cursor.peek() === 'static')) cursor.advance();
  switch (cursor.at) {
    case 'use': {
      cursor.advance();
      const leaves = useLeaves(cursor);
      cursor.expect(';');
      return { kind: 'use', leaves };
    }
    case 'impl':
      return impl(cursor);
    case 'struct':
      return adt(cursor, 'struct');
    case 'enum':
      return adt(cursor, 'enum');
    case 'const':
      return constant(cursor, 'const');
    case 'static':
      return constant(cursor, 'static');
    case 'type':
      return alias(cursor);
    case 'mod':
      return module(cursor);
    case 'trait':
      return trait(cursor);
    case 'extern':
      return cursor.peek() === 'crate' ? externCrate(cursor) : externBlock(cursor);
    case 'macro':
      return unstableMacro(cursor);
    default:
      if (startsUnion(cursor)) return adt(cursor, 'union');
      if (startsAutoTrait(cursor)) return trait(cursor);
      return startsMacroRules(cursor) ? macroRules(cursor) : macroItem(cursor);
  }
}

function braces(cursor: Cursor): Group | undefined {
  return cursor.is('{') ? cursor.group() : cursor.failWith(undefined);
}

function itemReader(body: Group | undefined, edition: Edition, container: Container): () => readonly Item[] {
  return () => (body ? itemList(new Cursor(body.tokens, edition), container).items : NONE);
}

function module(cursor: Cursor): ItemFields {
  cursor.advance();
  const name = cursor.name();
  const body = cursor.eat(';') ? undefined : braces(cursor);
  return withLazyItems({ kind: 'mod', name, body }, itemReader(body, cursor.edition, 'free'));
}

function impl(cursor: Cursor): ItemFields | undefined {
  cursor.advance();
  const params = startsQualifiedType(cursor) ? NO_GENERICS : genericParams(cursor);
  cursor.eat('const');
  const negative = cursor.peek() !== '{' && cursor.peek() !== 'where' && cursor.eat('!');
  let selfType: TypeNode = type(cursor);
  let implemented: Path | undefined;
  if (cursor.eat('for')) {
    if (selfType.kind !== 'path') return undefined;
    implemented = selfType.path;
    selfType = type(cursor);
  }
  const generics = withWhereClause(cursor, params);
  const body = braces(cursor);
  if (!body) return undefined;
  return withLazyItems(
    { kind: 'impl', generics, trait: implemented, negative, selfType, body },
    itemReader(body, cursor.edition, 'free'),
  );
}

/** `impl <A as B>::C {}`, as against `impl<A> ..`. */
function startsQualifiedType(cursor: Cursor): boolean {
  if (!cursor.is('<') || ['>', '#', 'lifetime', 'const'].includes(cursor.peek())) return false;
  return cursor.peek() !== 'ident' || !AFTER_IMPL_PARAM.has(cursor.peek(2));
}

function trait(cursor: Cursor): ItemFields {
  const auto = cursor.eat('ident');
  cursor.advance();
  const name = cursor.name();
  const params = genericParams(cursor);
  const isAlias = cursor.eat('=');
  const supertraits = isAlias || cursor.eat(':') ? bounds(cursor) : NONE;
  const generics = withWhereClause(cursor, params);
  const body = isAlias && cursor.eat(';') ? undefined : braces(cursor);
  return withLazyItems(
    { kind: 'trait', name, generics, supertraits, auto, alias: isAlias },
    itemReader(body, cursor.edition, 'free'),
  );
}

function alias(cursor: Cursor): ItemFields {
  cursor.advance();
  const name = cursor.name();
  const params = genericParams(cursor);
  const required = cursor.eat(':') ? bounds(cursor) : NONE;
  const early = withWhereClause(cursor, params);
  const aliased = cursor.eat('=') ? type(cursor) : undefined;
  const generics = withWhereClause(cursor, early);
  cursor.expect(';');
  return { kind: 'type', name, generics, bounds: required, type: aliased };
}

function nameOrUnderscore(cursor: Cursor): Leaf {
  return cursor.is('_') ? cursor.leaf() : cursor.name();
}

function constant(cursor: Cursor, kind: 'const' | 'static'): ItemFields {
  cursor.advance();
  const mutable = cursor.eat('mut');
  const name = nameOrUnderscore(cursor);
  cursor.expect(':');
  const declared = type(cursor);
  const value = cursor.eat('=') ? cursor.skim(expression) : undefined;
  cursor.expect(';');
  return { kind, name, mutable, type: declared, value };
}

function externCrate(cursor: Cursor): ItemFields {
  cursor.advance();
  cursor.advance();
  const name = cursor.is('self') ? cursor.leaf() : cursor.name();
  const rename = cursor.eat('as') ? nameOrUnderscore(cursor) : undefined;
  cursor.expect(';');
  return { kind: 'externCrate', name, rename };
}

function externBlock(cursor: Cursor): ItemFields {
  cursor.advance();
  skipAbi(cursor);
  return withLazyItems({ kind: 'externBlock' }, itemReader(braces(cursor), cursor.edition, 'extern'));
}

function macroRules(cursor: Cursor): ItemFields | undefined {
  cursor.advance();
  cursor.advance();
  const name = cursor.leaf();
  if (!isDelimited(cursor.at)) return undefined;
  const body = cursor.group();
  endMacro(cursor, body);
  return { kind: 'macroRules', name, body };
}

function unstableMacro(cursor: Cursor): ItemFields {
  cursor.advance();
  const name = cursor.name();
  cursor.eat('(');
  braces(cursor);
  return { kind: 'macroRules', name, body: undefined };
}

function macroItem(cursor: Cursor): ItemFields | undefined {
  const start = cursor.place;
  const path = modulePath(cursor);
  if (!atMacroArguments(cursor)) return undefined;
  const call = macroCall(cursor, start, path);
  endMacro(cursor, call.args);
  return { kind: 'macroCall', call };
}

function endMacro(cursor: Cursor, args: Group): void {
  if (args.text !== '{' && !cursor.is('end')) cursor.expect(';');
}
