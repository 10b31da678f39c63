// What a macro's `$name:kind` accepts. As in rustc, one token decides whether a fragment is tried at all.
import { leadingAttribute, visibility } from './grammar/attributes.js';
import { Cursor, type Rule } from './grammar/cursor.js';
import { expression, literalOperand } from './grammar/expressions.js';
import { item } from './grammar/items.js';
import { typePath } from './grammar/paths.js';
import { pattern, singlePattern } from './grammar/patterns.js';
import { block, statement } from './grammar/statements.js';
import { EXPRESSION_START, symbolOf, symbolSet, TYPE_START } from './grammar/symbols.js';
import { type } from './grammar/types.js';
import { flattenFragments, isFragment, isPunct } from './token-queries.js';
import type { Edition, FragmentKind, Token } from './tokens.js';

/** The kinds that may span several tokens. `expr` and `pat` have their meaning of the newest edition. */
export type ParsedKind = Exclude<FragmentKind, 'ident' | 'lifetime' | 'tt'>;

const RULES: Readonly<Record<ParsedKind, Rule<unknown>>> = {
  block,
  expr: expression,
  expr_2021: expression,
  item: (cursor) => item(cursor, 'free'),
  literal: literalOperand,
  meta: leadingAttribute,
  pat: pattern,
  pat_param: singlePattern,
  path: typePath,
  stmt: statement,
  ty: type,
  vis: visibility,
};

const BLOCK_START = symbolSet('{ block stmt expr literal');
const PATH_OR_META_START = symbolSet(':: stmt pat expr ty literal meta path');
const PATTERN_START = symbolSet('( [ & && lit - .. ... ..= :: < << expr literal meta pat path ty');

export function mayBeginFragment(kind: FragmentKind, token: Token, edition: Edition): boolean {
  if (kind === 'tt' || kind === 'item' || kind === 'stmt') return true;
  const symbol = symbolOf(token, edition);
  switch (kind) {
    case 'ident':
      return token.kind === 'ident' && symbol !== '_';
    case 'lifetime':
      return token.kind === 'lifetime';
    case 'expr':
      return symbol === '_' || (EXPRESSION_START.has(symbol) && symbol !== 'let');
    case 'expr_2021':
      return EXPRESSION_START.has(symbol) && symbol !== 'let' && symbol !== 'const';
    case 'ty':
      return TYPE_START.has(symbol);
    case 'literal':
      return symbol === 'expr'
        ? holdsLiteral(token, edition)
        : symbol === '-' || symbol === 'literal' || isLiteral(symbol);
    case 'vis':
      return symbol === ',' || token.kind === 'ident' || isFragment(token) || TYPE_START.has(symbol);
    case 'block':
      return BLOCK_START.has(symbol);
    case 'path':
    case 'meta':
      return token.kind === 'ident' || PATH_OR_META_START.has(symbol);
    case 'pat':
    case 'pat_param':
      return token.kind === 'ident' || PATTERN_START.has(symbol) || (symbol === '|' && kind === 'pat');
  }
}

function isLiteral(symbol: string): boolean {
  return symbol === 'lit' || symbol === 'true' || symbol === 'false';
}

function holdsLiteral(fragment: Token, edition: Edition): boolean {
  let tokens: readonly Token[] = [fragment];
  for (let only = tokens[0]; only && tokens.length === 1 && isFragment(only); only = tokens[0]) tokens = only.tokens;
  const unsigned = isPunct(tokens[0], '-') ? tokens.slice(1) : tokens;
  if (unsigned.length !== 1) return false;
  const flat = flattenFragments(unsigned);
  return flat.length === 1 && isLiteral(symbolOf(flat[0], edition));
}

export interface FragmentEnd {
  /** The first token that the fragment does not take whole. */
  readonly index: number;
  /** How many characters of that token it takes: one, when a type ends in the middle of `>>`. */
  readonly taken: number;
}

/** Looks inside no group, so a mistake in there is found only when the expansion is parsed. */
export function findFragmentEnd(
  kind: ParsedKind,
  tokens: readonly Token[],
  start: number,
  edition: Edition,
): FragmentEnd | undefined {
  const cursor = new Cursor(tokens, edition, 'skim');
  cursor.resume(tokens, start);
  RULES[kind](cursor);
  return cursor.failed ? undefined : cursor;
}
