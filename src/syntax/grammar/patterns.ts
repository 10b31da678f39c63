import type { Expr, FieldPattern, Path, Pattern } from '../ast.js';
import { outerAttributes } from './attributes.js';
import type { Cursor, Place } from './cursor.js';
import { fieldName, literalOperand } from './expressions.js';
import { atMacroArguments, expressionPath, macroCall } from './paths.js';
import { NO_PATTERN } from './placeholders.js';
import { PATH_START, symbolSet } from './symbols.js';

const LITERAL_START = symbolSet('lit true false - literal expr const');
/** What makes a name the start of a path and not a binding. */
const AFTER_PATH_NAME = symbolSet(':: ( { ! .. ..= ...');

export function pattern(cursor: Cursor): Pattern {
  const start = cursor.place;
  cursor.eat('|');
  const first = singlePattern(cursor);
  if (!cursor.is('|')) return first;
  const elements = [first];
  while (cursor.eat('|')) elements.push(singlePattern(cursor));
  return cursor.node(start, { kind: 'or', elements });
}

/** A pattern that leaves a following `|` alone. */
export function singlePattern(cursor: Cursor): Pattern {
  const start = cursor.place;
  switch (cursor.at) {
    case 'ident':
    case 'self':
      return AFTER_PATH_NAME.has(cursor.peek()) ? startingWithPath(cursor) : binding(cursor);
    case 'ref':
    case 'mut':
      return binding(cursor);
    case '_':
    case '!':
      cursor.advance();
      return cursor.node(start, { kind: 'wild' });
    case '&':
    case '&&':
      cursor.eatSign('&');
      return cursor.node(start, { kind: 'ref', mutable: cursor.eat('mut'), inner: cursor.nested(singlePattern) });
    case '(': {
      const inner = cursor.within(tupleOrParenthesized, NO_PATTERN);
      return Array.isArray(inner) ? cursor.node(start, { kind: 'tuple', elements: inner }) : inner;
    }
    case '[':
      return cursor.node(start, { kind: 'slice', elements: cursor.list(pattern) });
    case 'box':
      cursor.advance();
      return cursor.node(start, { kind: 'box', inner: cursor.nested(singlePattern) });
    case '..':
    case '..=':
    case '...':
      return range(cursor, start, undefined);
    case 'pat':
      return cursor.within(pattern, NO_PATTERN);
    default: {
      if (!LITERAL_START.has(cursor.at)) return startingWithPath(cursor);
      const value = literalOperand(cursor);
      return atRange(cursor) ? range(cursor, start, value) : cursor.node(start, { kind: 'literal', value });
    }
  }
}

function binding(cursor: Cursor): Pattern {
  const start = cursor.place;
  const leadingMut = cursor.eat('mut');
  const byRef = cursor.eat('ref');
  const mutable = byRef ? cursor.eat('mut') : leadingMut;
  const name = cursor.is('self') ? cursor.leaf() : cursor.name();
  const inner = cursor.eat('@') ? cursor.nested(singlePattern) : undefined;
  return cursor.node(start, { kind: 'binding', name, byRef, mutable, inner });
}

function tupleOrParenthesized(cursor: Cursor): Pattern | Pattern[] {
  if (cursor.is('end')) return [];
  const first = pattern(cursor);
  if (cursor.eat(',')) return [first, ...cursor.separated(pattern)];
  return first.kind === 'rest' ? [first] : first;
}

function startingWithPath(cursor: Cursor): Pattern {
  const start = cursor.place;
  const path = expressionPath(cursor);
  if (cursor.is('(')) return cursor.node(start, { kind: 'tupleStruct', path, elements: cursor.list(pattern) });
  if (cursor.is('{')) {
    const fields = cursor.list(fieldPattern).filter((field) => field !== undefined);
    return cursor.node(start, { kind: 'struct', path, fields });
  }
  if (atMacroArguments(cursor)) return cursor.node(start, { kind: 'macro', call: macroCall(cursor, start, path) });
  if (atRange(cursor)) return range(cursor, start, pathValue(cursor, start, path));
  return cursor.node(start, { kind: 'path', path });
}

/** Undefined for `..`. */
function fieldPattern(cursor: Cursor): FieldPattern | undefined {
  const attrs = outerAttributes(cursor);
  if (cursor.eat('..')) return undefined;
  if (cursor.peek() === ':') {
    const name = fieldName(cursor);
    cursor.advance();
    return { attrs, name, pattern: pattern(cursor) };
  }
  const start = cursor.place;
  const boxed = cursor.eat('box');
  const inner = binding(cursor);
  if (inner.kind !== 'binding') return undefined;
  return { attrs, name: inner.name, pattern: boxed ? cursor.node(start, { kind: 'box', inner }) : inner };
}

function atRange(cursor: Cursor): boolean {
  return cursor.is('..') || cursor.is('..=') || cursor.is('...');
}

function range(cursor: Cursor, start: Place, low: Expr | undefined): Pattern {
  cursor.advance();
  let high: Expr | undefined;
  if (LITERAL_START.has(cursor.at)) high = literalOperand(cursor);
  else if (PATH_START.has(cursor.at)) high = pathValue(cursor, cursor.place, expressionPath(cursor));
  return low || high ? cursor.node(start, { kind: 'range', low, high }) : cursor.node(start, { kind: 'rest' });
}

function pathValue(cursor: Cursor, start: Place, path: Path): Expr {
  return cursor.expr(start, { kind: 'path', path });
}
