import type { AssocBinding, GenericArgs, MacroCall, Path, Segment, TypeNode } from '../ast.js';
import { NONE } from '../token-factory.js';
import type { Cursor, Place } from './cursor.js';
import { literalOperand } from './expressions.js';
import { bounds } from './generics.js';
import { surveyArguments } from './macro-arguments.js';
import { NO_PATH, NO_TYPE } from './placeholders.js';
import { SEGMENT_START } from './symbols.js';
import { constantType, type, typeWithoutPlus, UNIT } from './types.js';

/** Where generic arguments may stand: after `::` only, also directly after a name, or nowhere. */
type Style = 'expression' | 'type' | 'module';

export function expressionPath(cursor: Cursor): Path {
  return path(cursor, 'expression');
}

export function typePath(cursor: Cursor): Path {
  return path(cursor, 'type');
}

export function modulePath(cursor: Cursor): Path {
  return path(cursor, 'module');
}

function path(cursor: Cursor, style: Style): Path {
  const start = cursor.place;
  let global = false;
  let qualifier: Path['qualifier'];
  let segments: Segment[] = [];
  if (cursor.is('path') || cursor.is('ty')) {
    const head = cursor.within(type, NO_TYPE);
    if (!continuesPath(cursor))
      return head.kind === 'path' ? withTurbofish(cursor, start, head.path) : cursor.failWith(NO_PATH);
    cursor.advance();
    if (head.kind === 'path') {
      ({ global, qualifier } = head.path);
      segments = [...head.path.segments];
    } else qualifier = { type: head, trait: undefined };
  } else if (style !== 'module' && (cursor.is('<') || cursor.is('<<'))) {
    qualifier = cursor.nested(pathQualifier);
    cursor.expect('::');
  } else global = cursor.eat('::');

  for (;;) {
    if (cursor.is('path') || cursor.is('ty')) segments.push(...cursor.within(typePath, NO_PATH).segments);
    else if (SEGMENT_START.has(cursor.at)) segments.push({ name: cursor.leaf(), args: segmentArgs(cursor, style) });
    else return cursor.failWith(NO_PATH);
    // The copy drops the room that `push` leaves for sixteen more segments.
    if (!continuesPath(cursor)) return cursor.path(start, global, qualifier, segments.slice());
    cursor.advance();
  }
}

/** The `::` of `a::{b}` and `a::*` is left for the `use` tree. */
function continuesPath(cursor: Cursor): boolean {
  if (!cursor.is('::')) return false;
  const next = cursor.peek();
  return SEGMENT_START.has(next) || next === 'path' || next === 'ty';
}

/** `$path::<T>`. */
function withTurbofish(cursor: Cursor, start: Place, head: Path): Path {
  const args = segmentArgs(cursor, 'expression');
  const last = head.segments.at(-1);
  if (!args || !last) return head;
  const segments = [...head.segments.slice(0, -1), { name: last.name, args }];
  return cursor.path(start, head.global, head.qualifier, segments);
}

function pathQualifier(cursor: Cursor): Path['qualifier'] {
  cursor.eatSign('<');
  const qualifier = { type: type(cursor), trait: cursor.eat('as') ? typePath(cursor) : undefined };
  if (!cursor.eatSign('>')) cursor.fail();
  return qualifier;
}

function opensArguments(symbol: string): boolean {
  return symbol === '<' || symbol === '<<' || symbol === '<-';
}

function segmentArgs(cursor: Cursor, style: Style): GenericArgs | undefined {
  if (style === 'module') return undefined;
  if (cursor.is('::')) {
    const next = cursor.peek();
    if (!opensArguments(next) && !(style === 'type' && next === '(')) return undefined;
    cursor.advance();
  } else if (style === 'expression') return undefined;
  if (opensArguments(cursor.at)) return cursor.nested(angleArguments);
  return cursor.is('(') ? parenthesizedArguments(cursor) : undefined;
}

function parenthesizedArguments(cursor: Cursor): GenericArgs {
  const elements = cursor.within<readonly TypeNode[]>(() => (cursor.eat('..') ? NONE : cursor.separated(type)), NONE);
  const output = cursor.eat('->') ? cursor.nested(typeWithoutPlus) : UNIT;
  return {
    types: [{ kind: 'tuple', elements }],
    bindings: [{ name: 'Output', args: undefined, type: output, bounds: NONE }],
  };
}

export function angleArguments(cursor: Cursor): GenericArgs {
  const types: TypeNode[] = [];
  const bindings: AssocBinding[] = [];
  if (!cursor.eatSign('<')) cursor.fail();
  while (!cursor.failed && !cursor.eatSign('>')) {
    const start = cursor.place;
    if (cursor.is('lifetime') && cursor.peek() !== '+') cursor.advance();
    else {
      const argument = genericArgument(cursor);
      if (cursor.is('=') || cursor.is(':')) bindings.push(binding(cursor, argument));
      else types.push(argument);
    }
    if (!cursor.at.startsWith('>')) cursor.expectSeparator(',', 'element', start);
  }
  return { types, bindings };
}

export function genericArgument(cursor: Cursor): TypeNode {
  switch (cursor.at) {
    case 'lit':
    case 'true':
    case 'false':
    case '-':
    case '{':
    case 'block':
    case 'expr':
    case 'literal':
    case 'const':
      return constantType(literalOperand(cursor));
    default:
      return type(cursor);
  }
}

function binding(cursor: Cursor, left: TypeNode): AssocBinding {
  const segment = left.kind === 'path' ? left.path.segments[0] : cursor.failWith(undefined);
  const name = segment?.name.text ?? '';
  if (cursor.eat('=')) return { name, args: segment?.args, type: genericArgument(cursor), bounds: NONE };
  cursor.advance();
  return { name, args: segment?.args, type: undefined, bounds: bounds(cursor) };
}

export function isDelimited(symbol: string): boolean {
  return symbol === '(' || symbol === '[' || symbol === '{';
}

export function atMacroArguments(cursor: Cursor): boolean {
  return cursor.is('!') && isDelimited(cursor.peek());
}

/** The caller has checked `atMacroArguments`. */
export function macroCall(cursor: Cursor, start: Place, name: Path): MacroCall {
  cursor.advance();
  const args = cursor.group();
  if (cursor.survey) surveyArguments(cursor, cursor.survey, name, args);
  return cursor.node(start, { path: name, args });
}
