import type { Expr, FieldPattern, Path, Pattern } from '../ast.js';
import { outerAttributes } from './attributes.js';
import type { Cursor, Place } from './cursor.js';
import { expression, fieldName, literalOperand } from './expressions.js';
import { atMacroArguments, expressionPath, macroCall } from './paths.js';
import { NO_PATTERN } from './placeholders.js';
import { PATH_START, symbolSet } from './symbols.js';
import { eatPin, skipBuiltinName, startsBuiltin } from './types.js';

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

/** Inside delimiters, a pattern may have an unstable guard. */
function guardedPattern(cursor: Cursor): Pattern {
  const start = cursor.place;
  const inner = pattern(cursor);
  if (!cursor.eat('if')) return inner;
  expression(cursor);
  return cursor.node(start, { kind: 'opaque', inner });
}

/** A pattern that leaves a following `|` alone. */
export function singlePattern(cursor: Cursor): Pattern {
  const start = cursor.place;
  switch (cursor.at) {
    case 'ident':
    case 'self':
      if (startsBuiltin(cursor)) {
        skipBuiltinName(cursor);
        return cursor.node(start, { kind: 'opaque', inner: cursor.within(guardedPattern, NO_PATTERN) });
      }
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
      if (eatPin(cursor)) return cursor.node(start, { kind: 'opaque', inner: cursor.nested(singlePattern) });
      return cursor.node(start, { kind: 'ref', mutable: cursor.eat('mut'), inner: cursor.nested(singlePattern) });
    case '(': {
      const inner = cursor.within(tupleOrParenthesized, NO_PATTERN);
      return Array.isArray(inner) ? cursor.node(start, { kind: 'tuple', elements: inner }) : inner;
    }
    case '[':
      return cursor.node(start, { kind: 'slice', elements: cursor.list(guardedPattern) });
    case 'box':
      cursor.advance();
      return cursor.node(start, { kind: 'opaque', inner: cursor.nested(singlePattern) });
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
  const isPinned = byRef && eatPin(cursor);
  const mutable = byRef ? cursor.eat('mut') : leadingMut;
  const name = cursor.is('self') ? cursor.leaf() : cursor.name();
  const inner = cursor.eat('@') ? cursor.nested(singlePattern) : undefined;
  const bound = cursor.node(start, { kind: 'binding', name, byRef: byRef && !isPinned, mutable, inner });
  return isPinned ? cursor.node(start, { kind: 'opaque', inner: bound }) : bound;
}

function tupleOrParenthesized(cursor: Cursor): Pattern | Pattern[] {
  if (cursor.is('end')) return [];
  const start = cursor.place;
  const first = guardedPattern(cursor);
  if (cursor.continuesList(start)) return [first, ...cursor.separated(guardedPattern)];
  return first.kind === 'rest' ? [first] : first;
}

function startingWithPath(cursor: Cursor): Pattern {
  const start = cursor.place;
  const path = expressionPath(cursor);
  if (cursor.is('(')) return cursor.node(start, { kind: 'tupleStruct', path, elements: cursor.list(guardedPattern) });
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
    return { attrs, name, pattern: guardedPattern(cursor) };
  }
  const start = cursor.place;
  const boxed = cursor.eat('box');
  const inner = binding(cursor);
  const named = inner.kind === 'opaque' ? inner.inner : inner;
  if (named.kind !== 'binding') return undefined;
  return { attrs, name: named.name, pattern: boxed ? cursor.node(start, { kind: 'opaque', inner }) : inner };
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
