// The expressions that operators apply to: literals, paths, blocks, closures and control flow.
import type { Arm, BlockExpr, ClosureExpr, Expr, FieldInit, Path } from '../ast.js';
import { NONE } from '../token-factory.js';
import type { Leaf, LiteralKind, Token } from '../tokens.js';
import { innerAttributes, outerAttributes } from './attributes.js';
import type { Cursor, Place } from './cursor.js';
import {
  condition,
  type Context,
  endsStatement,
  expression,
  expressionIn,
  fieldName,
  opaqueFrom,
  startsValue,
  statementExpression,
} from './expressions.js';
import { opensGenericParams, skipBinder } from './generics.js';
import { atMacroArguments, expressionPath, macroCall } from './paths.js';
import { pattern, singlePattern } from './patterns.js';
import { NO_EXPR } from './placeholders.js';
import { block, blockFrom, isBlockStart } from './statements.js';
import { isPlainTable } from './tables.js';
import { skipBuiltinName, startsBuiltin, type } from './types.js';

export function operand(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  switch (cursor.at) {
    case 'ident':
      return startsBuiltin(cursor) ? builtin(cursor) : startingWithPath(cursor, context);
    case 'self':
      return startingWithPath(cursor, context);
    case 'lit':
      return literal(cursor, cursor.token.kind as LiteralKind);
    case 'true':
    case 'false':
      return literal(cursor, 'bool');
    case '(':
      return cursor.expr(start, cursor.within(tupleOrParenthesized, { kind: 'tuple', elements: NONE }));
    case '[':
      if (cursor.survey && cursor.mode === 'parse' && isPlainTable(cursor.token) && cursor.eat('['))
        return opaqueFrom(cursor, start);
      return cursor.expr(start, cursor.within(arrayOrRepeat, { kind: 'array', elements: NONE }));
    case '{':
    case 'block':
      return block(cursor);
    case 'expr':
    case 'literal':
      return cursor.within(expression, NO_EXPR);
    case 'if':
      return ifLadder(cursor);
    case 'match':
      return match(cursor);
    case 'for':
      return opensGenericParams(cursor, 1) ? closure(cursor, context) : labelled(cursor, start, undefined);
    case 'loop':
    case 'while':
      return labelled(cursor, start, undefined);
    case 'lifetime': {
      const label = cursor.leaf();
      cursor.expect(':');
      return labelled(cursor, start, label);
    }
    case '|':
    case '||':
    case 'static':
    case 'use':
      return closure(cursor, context);
    case 'move':
      if (cursor.peek() !== '(') return closure(cursor, context);
      cursor.advance();
      cursor.within(expression, NO_EXPR);
      return opaqueFrom(cursor, start);
    case 'try':
      if (cursor.peek() !== '!') return keywordBlock(cursor);
      cursor.at = 'ident';
      return startingWithPath(cursor, context);
    case 'unsafe':
      return keywordBlock(cursor);
    case 'const':
    case 'async':
    case 'gen':
      return startsKeywordBlock(cursor) ? keywordBlock(cursor) : closure(cursor, context);
    case 'return':
      cursor.advance();
      return cursor.expr(start, { kind: 'return', value: optionalValue(cursor, 'value') });
    case 'break':
    case 'continue':
      return jump(cursor, context);
    case '_':
      cursor.advance();
      return cursor.expr(start, { kind: 'underscore' });
    case 'become':
    case 'do':
    case 'yield':
      cursor.hasYielded ||= cursor.is('yield');
      if (cursor.eat('do') && !cursor.isWord('yeet')) return cursor.failWith(NO_EXPR);
      cursor.advance();
      optionalValue(cursor, context);
      return opaqueFrom(cursor, start);
    default:
      return startingWithPath(cursor, context);
  }
}

function literal(cursor: Cursor, kind: LiteralKind | 'bool'): Expr {
  const start = cursor.place;
  const { text, mark } = cursor.leaf();
  return cursor.expr(start, { kind: 'literal', type: kind, text, mark });
}

function builtin(cursor: Cursor): Expr {
  const start = cursor.place;
  skipBuiltinName(cursor);
  cursor.advance();
  return opaqueFrom(cursor, start);
}

function pathExpression(path: Path): Expr {
  return { kind: 'path', path, file: path.file, start: path.start, end: path.end, written: path.written, attrs: NONE };
}

function startingWithPath(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  const path = expressionPath(cursor);
  if (atMacroArguments(cursor)) return cursor.expr(start, { kind: 'macro', call: macroCall(cursor, start, path) });
  if (context === 'condition' || !cursor.is('{')) return pathExpression(path);
  const { fields, base } = cursor.within(structFields, { fields: NONE, base: undefined });
  return cursor.expr(start, { kind: 'struct', path, fields, base });
}

function structFields(cursor: Cursor): { fields: readonly FieldInit[]; base: Expr | undefined } {
  const fields: FieldInit[] = [];
  while (!cursor.is('end')) {
    const fieldStart = cursor.place;
    const attrs = outerAttributes(cursor);
    if (cursor.eat('..')) return { fields, base: cursor.is('end') ? undefined : expression(cursor) };
    const start = cursor.place;
    const name = fieldName(cursor);
    const value = cursor.eat(':')
      ? expression(cursor)
      : pathExpression(
          cursor.node(start, { global: false, qualifier: undefined, segments: [{ name, args: undefined }] }),
        );
    fields.push({ attrs, name, value });
    if (!cursor.is('end')) cursor.expectSeparator(',', 'element', fieldStart);
  }
  return { fields, base: undefined };
}

function tupleOrParenthesized(
  cursor: Cursor,
): { kind: 'paren'; inner: Expr } | { kind: 'tuple'; elements: readonly Expr[] } {
  if (cursor.is('end')) return { kind: 'tuple', elements: NONE };
  const start = cursor.place;
  const first = expression(cursor);
  if (!cursor.continuesList(start)) return { kind: 'paren', inner: first };
  return { kind: 'tuple', elements: [first].concat(cursor.separated(expression)) };
}

function arrayOrRepeat(
  cursor: Cursor,
): { kind: 'repeat'; element: Expr; length: Expr } | { kind: 'array'; elements: readonly Expr[] } {
  if (cursor.is('end')) return { kind: 'array', elements: NONE };
  const start = cursor.place;
  const first = expression(cursor);
  if (cursor.eat(';')) return { kind: 'repeat', element: first, length: expression(cursor) };
  const isList = cursor.continuesList(start, 'first-in-array');
  return { kind: 'array', elements: isList ? [first].concat(cursor.separated(expression)) : [first] };
}

function startsKeywordBlock(cursor: Cursor): boolean {
  let distance = cursor.peek() === 'gen' ? 2 : 1;
  if (cursor.peek(distance) === 'move' || cursor.peek(distance) === 'use') distance++;
  return isBlockStart(cursor.peek(distance));
}

function keywordBlock(cursor: Cursor): BlockExpr {
  const start = cursor.place;
  if (cursor.is('async') && cursor.peek() === 'gen') cursor.advance();
  const flavour = cursor.at as BlockExpr['flavour'];
  cursor.advance();
  if (flavour === 'try' && cursor.isWord('bikeshed') && cursor.eat('ident')) cursor.nested(type);
  const { hasYielded } = cursor;
  const parsed = blockFrom(cursor, start, { flavour, move: captures(cursor), label: undefined });
  if (flavour === 'gen') cursor.hasYielded = hasYielded;
  return parsed;
}

/** `move`, or the unstable `use`, which also captures by value. */
function captures(cursor: Cursor): boolean {
  return cursor.eat('move') || cursor.eat('use');
}

function ifLadder(cursor: Cursor): Expr {
  const start = cursor.place;
  const branches: { condition: Expr; body: BlockExpr }[] = [];
  let otherwise: BlockExpr | undefined;
  while (cursor.eat('if')) {
    branches.push({ condition: cursor.nested(condition), body: block(cursor) });
    if (!cursor.eat('else')) break;
    if (!cursor.is('if')) {
      otherwise = block(cursor);
      break;
    }
  }
  return cursor.expr(start, { kind: 'if', branches, otherwise });
}

function match(cursor: Cursor): Expr {
  const start = cursor.place;
  cursor.advance();
  const value = cursor.nested(condition);
  if (!cursor.is('{')) return cursor.failWith(NO_EXPR);
  return cursor.expr(start, { kind: 'match', value, arms: cursor.within(arms, NONE) });
}

export function arms(cursor: Cursor): readonly Arm[] {
  const all: Arm[] = [];
  innerAttributes(cursor);
  while (!cursor.is('end')) {
    const start = cursor.place;
    const attrs = outerAttributes(cursor);
    const matched = pattern(cursor);
    const mayLackBody = (cursor.is('if') || cursor.is(',') || cursor.is('end')) && holdsNever(cursor.tokensFrom(start));
    const guard = cursor.eat('if') ? expression(cursor) : undefined;
    let body: Expr;
    if (mayLackBody && !cursor.is('=>')) body = opaqueFrom(cursor, cursor.place);
    else {
      cursor.expect('=>');
      body = statementExpression(cursor, 'arm');
    }
    all.push({ attrs, pattern: matched, guard, body });
    // Unlike a statement, an arm does not end with a macro's braces.
    const needsComma = !endsStatement(body) || (body.kind === 'macro' && cursor.survey !== undefined);
    if (!cursor.eat(',') && !cursor.is('end') && needsComma) cursor.expectSeparator(',', 'arm', start);
  }
  return all;
}

/** An arm with the unstable pattern `!` needs no body. */
function holdsNever(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) =>
    token.kind === 'group' ? holdsNever(token.tokens) : token.text === '!' && tokens[index - 1]?.kind !== 'ident',
  );
}

/** A loop or a block, after its label if it has one. */
function labelled(cursor: Cursor, start: Place, label: Leaf | undefined): Expr {
  if (cursor.eat('loop')) return cursor.expr(start, { kind: 'loop', label, body: block(cursor) });
  if (cursor.eat('while')) {
    return cursor.expr(start, { kind: 'while', label, condition: cursor.nested(condition), body: block(cursor) });
  }
  if (!cursor.eat('for')) return blockFrom(cursor, start, { flavour: 'plain', move: false, label });
  const awaits = cursor.eat('await');
  const element = cursor.nested(pattern);
  cursor.expect('in');
  const iterable = cursor.nested(condition);
  const body = block(cursor);
  return awaits
    ? opaqueFrom(cursor, start)
    : cursor.expr(start, { kind: 'for', label, pattern: element, iterable, body });
}

function jump(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  const kind = cursor.leaf().text === 'break' ? 'break' : 'continue';
  const label = cursor.is('lifetime') && cursor.peek() !== ':' ? cursor.leaf() : undefined;
  return cursor.expr(start, { kind, label, value: kind === 'break' ? optionalValue(cursor, context) : undefined });
}

function optionalValue(cursor: Cursor, context: Context): Expr | undefined {
  return startsValue(cursor, context) ? cursor.nested(() => expressionIn(cursor, context)) : undefined;
}

function closure(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  skipBinder(cursor);
  cursor.eat('const');
  const isStatic = cursor.eat('static');
  const async = cursor.eat('async');
  const gen = cursor.eat('gen');
  const move = captures(cursor);
  const { hasYielded } = cursor;
  cursor.hasYielded = false;
  const params = cursor.eat('||') ? NONE : cursor.nested(closureParams);
  const output = cursor.eat('->') ? type(cursor) : undefined;
  const body = output ? block(cursor) : cursor.nested(() => expressionIn(cursor, context));
  const coroutine = isStatic || gen || cursor.hasYielded;
  cursor.hasYielded = hasYielded;
  return cursor.expr(start, { kind: 'closure', params, output, body, async, move, coroutine });
}

function closureParams(cursor: Cursor): ClosureExpr['params'] {
  const params: ClosureExpr['params'][number][] = [];
  cursor.expect('|');
  while (!cursor.failed && !cursor.eatSign('|')) {
    const start = cursor.place;
    outerAttributes(cursor);
    params.push({ pattern: singlePattern(cursor), type: cursor.eat(':') ? type(cursor) : undefined });
    if (!cursor.at.startsWith('|')) cursor.expectSeparator(',', 'element', start);
  }
  return params;
}
