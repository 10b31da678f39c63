// The expressions that operators apply to: literals, paths, blocks, closures and control flow.
import type { Arm, BlockExpr, ClosureExpr, Expr, FieldInit, Path } from '../ast.js';
import { NONE } from '../token-factory.js';
import type { Leaf, LiteralKind } from '../tokens.js';
import { innerAttributes, outerAttributes } from './attributes.js';
import type { Cursor, Place } from './cursor.js';
import {
  condition,
  type Context,
  endsStatement,
  expression,
  expressionIn,
  fieldName,
  startsValue,
  statementExpression,
} from './expressions.js';
import { skipBinder } from './generics.js';
import { atMacroArguments, expressionPath, macroCall } from './paths.js';
import { pattern, singlePattern } from './patterns.js';
import { NO_EXPR } from './placeholders.js';
import { block, blockFrom, isBlockStart } from './statements.js';
import { type } from './types.js';

export function operand(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  switch (cursor.at) {
    case 'ident':
      if (cursor.isWord('builtin') && cursor.peek() === '#' && cursor.peek(3) === '(') return builtin(cursor);
      return startingWithPath(cursor, context);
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
      return startsBinder(cursor) ? closure(cursor, context) : labelled(cursor, start, undefined);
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
    case 'move':
    case 'static':
      return closure(cursor, context);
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
    case 'become':
      cursor.advance();
      return cursor.expr(start, { kind: 'return', value: optionalValue(cursor, 'value') });
    case 'break':
    case 'continue':
      return jump(cursor, context);
    case '_':
      cursor.advance();
      return cursor.expr(start, { kind: 'underscore' });
    case 'do':
    case 'yield':
      cursor.hasYielded ||= cursor.is('yield');
      if (cursor.eat('do') && !cursor.isWord('yeet')) return cursor.failWith(NO_EXPR);
      cursor.advance();
      optionalValue(cursor, context);
      return cursor.expr(start, { kind: 'opaque', tokens: cursor.tokensFrom(start) });
    default:
      return startingWithPath(cursor, context);
  }
}

function literal(cursor: Cursor, kind: LiteralKind | 'bool'): Expr {
  const start = cursor.place;
  const { text, mark } = cursor.leaf();
  return cursor.expr(start, { kind: 'literal', type: kind, text, mark });
}

/** `builtin # name(..)`. */
function builtin(cursor: Cursor): Expr {
  const start = cursor.place;
  for (const symbol of ['ident', '#', 'ident', '(']) cursor.expect(symbol);
  return cursor.expr(start, { kind: 'opaque', tokens: cursor.tokensFrom(start) });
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
    if (!cursor.is('end')) cursor.expect(',');
  }
  return { fields, base: undefined };
}

function tupleOrParenthesized(
  cursor: Cursor,
): { kind: 'paren'; inner: Expr } | { kind: 'tuple'; elements: readonly Expr[] } {
  if (cursor.is('end')) return { kind: 'tuple', elements: NONE };
  const first = expression(cursor);
  if (!cursor.eat(',')) return { kind: 'paren', inner: first };
  return { kind: 'tuple', elements: [first].concat(cursor.separated(expression)) };
}

function arrayOrRepeat(
  cursor: Cursor,
): { kind: 'repeat'; element: Expr; length: Expr } | { kind: 'array'; elements: readonly Expr[] } {
  if (cursor.is('end')) return { kind: 'array', elements: NONE };
  const first = expression(cursor);
  if (cursor.eat(';')) return { kind: 'repeat', element: first, length: expression(cursor) };
  return { kind: 'array', elements: cursor.eat(',') ? [first].concat(cursor.separated(expression)) : [first] };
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

function arms(cursor: Cursor): readonly Arm[] {
  const all: Arm[] = [];
  innerAttributes(cursor);
  while (!cursor.is('end')) {
    const attrs = outerAttributes(cursor);
    const matched = pattern(cursor);
    const guard = cursor.eat('if') ? expression(cursor) : undefined;
    cursor.expect('=>');
    const body = statementExpression(cursor, 'arm');
    all.push({ attrs, pattern: matched, guard, body });
    if (!cursor.eat(',') && !cursor.is('end') && !endsStatement(body)) cursor.fail();
  }
  return all;
}

/** A loop or a block, after its label if it has one. */
function labelled(cursor: Cursor, start: Place, label: Leaf | undefined): Expr {
  if (cursor.eat('loop')) return cursor.expr(start, { kind: 'loop', label, body: block(cursor) });
  if (cursor.eat('while')) {
    return cursor.expr(start, { kind: 'while', label, condition: cursor.nested(condition), body: block(cursor) });
  }
  if (!cursor.eat('for')) return blockFrom(cursor, start, { flavour: 'plain', move: false, label });
  const element = cursor.nested(pattern);
  cursor.expect('in');
  const iterable = cursor.nested(condition);
  return cursor.expr(start, { kind: 'for', label, pattern: element, iterable, body: block(cursor) });
}

/** `for<'a> |x| ..`, as against `for <T>::C in ..`. */
function startsBinder(cursor: Cursor): boolean {
  return cursor.peek() === '<' && (cursor.peek(2) === 'lifetime' || cursor.peek(2) === '>');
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
    outerAttributes(cursor);
    params.push({ pattern: singlePattern(cursor), type: cursor.eat(':') ? type(cursor) : undefined });
    if (!cursor.eat(',') && !cursor.at.startsWith('|')) cursor.fail();
  }
  return params;
}
