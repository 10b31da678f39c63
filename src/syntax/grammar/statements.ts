import type { Attribute, BlockExpr, Expr, Statement } from '../ast.js';
import { NONE } from '../token-factory.js';
import { innerAttributes, outerAttributes } from './attributes.js';
import type { Cursor, Mutable, Place } from './cursor.js';
import { endsStatement, expression, statementExpression, withAttributes } from './expressions.js';
import { itemAfterAttributes, startsItem } from './items.js';
import { pattern } from './patterns.js';
import { NO_BLOCK } from './placeholders.js';
import { skipBroken } from './skip-broken.js';
import { symbolSet } from './symbols.js';
import { type } from './types.js';

type BlockHead = Pick<BlockExpr, 'flavour' | 'move' | 'label'>;
type BlockContents = Pick<BlockExpr, 'attrs' | 'statements'>;

const PLAIN: BlockHead = { flavour: 'plain', move: false, label: undefined };
const EFFECTS = symbolSet('methodCall assign try await return break continue macro opaque');

export function isBlockStart(symbol: string): boolean {
  return symbol === '{' || symbol === 'block';
}

export function block(cursor: Cursor): BlockExpr {
  return cursor.is('block') ? cursor.within(block, NO_BLOCK) : blockFrom(cursor, cursor.place, PLAIN);
}

export function blockFrom(cursor: Cursor, start: Place, { flavour, move, label }: BlockHead): BlockExpr {
  if (!isBlockStart(cursor.at)) return cursor.failWith(NO_BLOCK);
  const { attrs, statements } = cursor.within<BlockContents>(cursor.is('{') ? blockContents : block, NO_BLOCK);
  return cursor.node(start, { kind: 'block', flavour, move, label, statements, attrs });
}

/** Never fails: what does not parse becomes a `broken` statement. */
export function blockContents(cursor: Cursor): { attrs: readonly Attribute[]; statements: Statement[] } {
  const { tokens } = cursor;
  const attrs = innerAttributes(cursor);
  if (cursor.failed) cursor.resume(tokens, 0);
  const statements: Statement[] = [];
  while (!cursor.is('end')) {
    if (cursor.eat(';')) continue;
    const start = cursor.place;
    const parsed = terminatedStatement(cursor);
    if (!cursor.failed) {
      if (parsed) statements.push(parsed);
    } else {
      const skipped = skipBroken(cursor, tokens, start);
      statements.push(cursor.node(start, { kind: 'broken', attrs: NONE, tokens: skipped }));
    }
  }
  return { attrs, statements };
}

function terminatedStatement(cursor: Cursor): Statement | undefined {
  const start = cursor.place;
  cursor.refuseConflictMarker();
  const parsed = statement(cursor);
  if (parsed === undefined || parsed.kind === 'item') return parsed;
  const isFragment = cursor.peek(-1) === 'stmt';
  if (cursor.eat(';')) {
    if (parsed.kind === 'expr' || parsed.kind === 'macro') (parsed as { semicolon: boolean }).semicolon = true;
    return cursor.node(start, parsed);
  }
  if (cursor.is('end')) {
    if (parsed.kind === 'expr') withAttributes(parsed.expr, parsed.attrs);
    // A macro's expansion may end in a `let` without its `;`, but written code may not.
    else if (parsed.kind === 'let' && cursor.survey && !isFragment) cursor.expectSeparator(';', 'statement', start);
  } else if (!isFragment && needsSemicolon(parsed))
    cursor.expectSeparator(';', parsed.kind === 'expr' && isMereValue(parsed.expr) ? 'value' : 'statement', start);
  return parsed;
}

function isMereValue(expr: Expr): boolean {
  if (expr.kind !== 'call') return !EFFECTS.has(expr.kind);
  return expr.callee.kind === 'path' && /^[A-Z]/.test(expr.callee.path.segments.at(-1)?.name.text ?? '');
}

function needsSemicolon(parsed: Statement): boolean {
  if (parsed.kind === 'macro') return !parsed.semicolon && parsed.call.args.text !== '{';
  return parsed.kind !== 'expr' || !endsStatement(parsed.expr);
}

/** Without its semicolon, as a `stmt` fragment is. Undefined for an empty or skimmed one. */
export function statement(cursor: Cursor): Statement | undefined {
  if (cursor.eat(';')) return undefined;
  const start = cursor.place;
  const attrs = outerAttributes(cursor);
  if (cursor.is('stmt')) return statementFragment(cursor, attrs);
  if (cursor.is('super') && cursor.peek() === 'let') cursor.advance();
  if (cursor.is('let')) return letStatement(cursor, start, attrs);
  if (startsItem(cursor)) {
    const item = itemAfterAttributes(cursor, start, attrs, 'free');
    if (item?.kind !== 'macroCall') return item && cursor.node(start, { kind: 'item', attrs: NONE, item });
    return cursor.node(start, { kind: 'macro', attrs: item.attrs, call: item.call, semicolon: true });
  }
  const isFragment = cursor.is('expr');
  const expr = statementExpression(cursor, 'statement');
  if (expr.kind === 'macro' && !isFragment) {
    return cursor.node(start, { kind: 'macro', attrs, call: expr.call, semicolon: false });
  }
  return cursor.node(start, { kind: 'expr', attrs, expr, semicolon: false });
}

function statementFragment(cursor: Cursor, attrs: readonly Attribute[]): Statement | undefined {
  const inner = cursor.within(statement, undefined);
  if (inner && attrs.length > 0) {
    const owner: Mutable<Pick<Statement, 'attrs'>> = inner.kind === 'item' ? inner.item : inner;
    owner.attrs = [...attrs, ...owner.attrs];
  }
  return inner;
}

function letStatement(cursor: Cursor, start: Place, attrs: readonly Attribute[]): Statement {
  cursor.advance();
  return cursor.node(start, {
    kind: 'let',
    attrs,
    pattern: pattern(cursor),
    type: cursor.eat(':') ? type(cursor) : undefined,
    value: cursor.eat('=') ? expression(cursor) : undefined,
    otherwise: cursor.eat('else') ? block(cursor) : undefined,
  });
}
