// Operators. Chains of them are read in loops, so only real nesting uses the stack.
import type { Attribute, Expr } from '../ast.js';
import { MAX_NESTING, NONE, sliceLeaf } from '../token-factory.js';
import { flattenFragments } from '../token-queries.js';
import type { Group, Leaf, Token } from '../tokens.js';
import { outerAttributes } from './attributes.js';
import { type Cursor, END, type Mutable, type Place } from './cursor.js';
import { arms, operand } from './operands.js';
import { angleArguments } from './paths.js';
import { pattern } from './patterns.js';
import { NO_EXPR } from './placeholders.js';
import { EXPRESSION_START } from './symbols.js';
import { eatPin, typeWithoutPlus } from './types.js';

/** In a `condition`, a `{` after a path opens the body and not a struct literal. */
export type Context = 'value' | 'condition';

const ASSIGNMENT = 1;
const RANGE = 2;
const COMPARISON = 5;
const CAST = 12;

/** From the loosest to the tightest. */
const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  [
    '= += -= *= /= %= ^= &= |= <<= >>=',
    '.. ..=',
    '||',
    '&&',
    '== != < > <= >= <-',
    '|',
    '^',
    '&',
    '<< >>',
    '+ -',
    '* / %',
    'as',
  ].flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level + 1] as const)),
);

interface Pending {
  readonly start: Place;
  readonly left: Expr;
  readonly operator: string;
  readonly precedence: number;
}

export function expression(cursor: Cursor): Expr {
  return expressionIn(cursor, 'value');
}

export function condition(cursor: Cursor): Expr {
  return expressionIn(cursor, 'condition');
}

export function expressionIn(cursor: Cursor, context: Context): Expr {
  const attrs = outerAttributes(cursor);
  return withAttributes(operation(cursor, context, ASSIGNMENT), attrs);
}

export function withAttributes(expr: Expr, attrs: readonly Attribute[]): Expr {
  if (attrs.length === 0 || expr === NO_EXPR) return expr;
  const attributed: Mutable<Expr> = expr;
  attributed.attrs = [...attrs, ...expr.attrs];
  if (attributed.kind === 'closure') attributed.coroutine ||= attrs.some(mayMakeCoroutine);
  return expr;
}

function mayMakeCoroutine({ name, args }: Attribute): boolean {
  return name === 'coroutine' || (name === 'cfg_attr' && args?.some(({ text }) => text === 'coroutine') === true);
}

/** At the start of a statement or an arm's body, where `match x {} - 1` is not a subtraction. */
export function statementExpression(cursor: Cursor, position: 'statement' | 'arm'): Expr {
  if (prefixOf(cursor.at) !== undefined) return expression(cursor);
  const start = cursor.place;
  const macroMayEnd = position === 'statement' && !cursor.is('expr');
  const first = operand(cursor, 'value');
  const isWhole = endsStatement(first) && (macroMayEnd || first.kind !== 'macro');
  if (isWhole && !cursor.is('.') && !cursor.is('?')) return first;
  const whole = postfix(cursor, start, first);
  return endsStatement(whole) && whole !== first ? whole : operators(cursor, 'value', ASSIGNMENT, start, whole);
}

/** Whether the expression is a whole statement without a semicolon. */
export function endsStatement(expr: Expr): boolean {
  switch (expr.kind) {
    case 'if':
    case 'match':
    case 'loop':
    case 'while':
    case 'for':
      return true;
    case 'block':
      return expr.flavour !== 'async' && expr.flavour !== 'gen';
    case 'macro':
      return expr.call.args.text === '{';
    case 'opaque':
      return isBlockLike(expr.tokens);
    default:
      return false;
  }
}

/** `for await` and `.match`. */
function isBlockLike(tokens: readonly Token[]): boolean {
  const keyword = tokens[tokens[0]?.kind === 'lifetime' ? 2 : 0];
  return keyword?.text === 'for' || (tokens.at(-2)?.text === 'match' && tokens.at(-3)?.text === '.');
}

export function startsValue(cursor: Cursor, context: Context): boolean {
  if (cursor.is('{')) return context === 'value';
  return EXPRESSION_START.has(cursor.at) || cursor.is('_') || cursor.is('ty');
}

function operation(cursor: Cursor, context: Context, loosest: number): Expr {
  const start = cursor.place;
  return operators(cursor, context, loosest, start, unary(cursor, context));
}

function operators(cursor: Cursor, context: Context, loosest: number, firstStart: Place, first: Expr): Expr {
  if (!PRECEDENCE.has(cursor.at)) return first;
  const pending: Pending[] = [];
  let start = firstStart;
  let value = first;
  for (;;) {
    const found = PRECEDENCE.get(cursor.at) ?? 0;
    const precedence = found < loosest ? 0 : found;
    for (let top = pending.at(-1); top && top.precedence >= precedence; top = pending.at(-1)) {
      if (precedence === ASSIGNMENT && top.precedence === ASSIGNMENT) break;
      if (precedence === top.precedence && (precedence === COMPARISON || precedence === RANGE)) cursor.fail();
      pending.pop();
      value = combine(cursor, top, value);
      start = top.start;
    }
    if (precedence === 0) return value;

    const operator = cursor.is('<-') ? '<' : cursor.at;
    if (operator === '<') cursor.eatSign('<');
    else cursor.advance();
    if (precedence === CAST)
      value = cursor.expr(start, { kind: 'cast', operand: value, type: typeWithoutPlus(cursor) });
    else if (precedence === RANGE && !startsValue(cursor, context)) {
      value = cursor.expr(start, { kind: 'range', inclusive: false, low: value, high: undefined });
    } else {
      if (pending.push({ start, left: value, operator, precedence }) > MAX_NESTING) cursor.failTooDeep();
      start = cursor.place;
      value = unary(cursor, context);
    }
  }
}

function combine(cursor: Cursor, { start, left, operator, precedence }: Pending, right: Expr): Expr {
  if (precedence === RANGE) {
    return cursor.expr(start, { kind: 'range', inclusive: operator === '..=', low: left, high: right });
  }
  if (precedence === ASSIGNMENT) return cursor.expr(start, { kind: 'assign', operator, left, right });
  return cursor.expr(start, { kind: 'binary', operator, left, right });
}

type Prefix = (cursor: Cursor, context: Context) => Expr;

function prefixOf(symbol: string): Prefix | undefined {
  switch (symbol) {
    case '-':
    case '!':
    case '*':
      return signed;
    case '&':
    case '&&':
      return borrow;
    case '..':
    case '..=':
      return rangeWithoutStart;
    case 'let':
      return letCondition;
    case '#':
      return attributed;
    default:
      return undefined;
  }
}

function unary(cursor: Cursor, context: Context): Expr {
  const prefix = prefixOf(cursor.at);
  if (prefix) return cursor.nested(() => prefix(cursor, context));
  const start = cursor.place;
  return postfix(cursor, start, operand(cursor, context));
}

function signed(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  const operator = cursor.leaf().text as '-' | '!' | '*';
  return cursor.expr(start, { kind: 'unary', operator, operand: unary(cursor, context) });
}

function borrow(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  cursor.eatSign('&');
  if (eatPin(cursor)) {
    unary(cursor, context);
    return opaqueFrom(cursor, start);
  }
  const raw = cursor.isWord('raw') && (cursor.peek() === 'const' || cursor.peek() === 'mut');
  if (raw) cursor.advance();
  const mutable = cursor.eat('mut');
  if (raw && !mutable) cursor.advance();
  return cursor.expr(start, { kind: 'borrow', mutable, raw, operand: unary(cursor, context) });
}

/** Stands for all that was taken since `start`. */
export function opaqueFrom(cursor: Cursor, start: Place): Expr {
  return cursor.expr(start, { kind: 'opaque', tokens: cursor.tokensFrom(start) });
}

function rangeWithoutStart(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  const inclusive = cursor.leaf().text === '..=';
  const high = startsValue(cursor, context) ? operation(cursor, context, RANGE + 1) : undefined;
  return cursor.expr(start, { kind: 'range', inclusive, low: undefined, high });
}

function letCondition(cursor: Cursor, context: Context): Expr {
  const start = cursor.place;
  cursor.advance();
  const matched = pattern(cursor);
  cursor.expect('=');
  return cursor.expr(start, { kind: 'let', pattern: matched, value: operation(cursor, context, COMPARISON) });
}

function attributed(cursor: Cursor, context: Context): Expr {
  const attrs = outerAttributes(cursor);
  return withAttributes(unary(cursor, context), attrs);
}

/** A literal, perhaps negated, or a block or fragment: what a pattern or a generic argument may hold. */
export function literalOperand(cursor: Cursor): Expr {
  const start = cursor.place;
  if (!cursor.eat('-')) return operand(cursor, 'condition');
  return cursor.expr(start, { kind: 'unary', operator: '-', operand: operand(cursor, 'condition') });
}

function postfix(cursor: Cursor, start: Place, first: Expr): Expr {
  let value = first;
  for (;;) {
    switch (cursor.at) {
      case '.':
        cursor.advance();
        value = member(cursor, start, value);
        break;
      case '(': {
        const parens = cursor.token as Group;
        const args = cursor.list(value.kind === 'path' ? argumentOfPath : expression);
        value = cursor.expr(start, { kind: 'call', callee: value, args, parens });
        break;
      }
      case '?':
        cursor.advance();
        value = cursor.expr(start, { kind: 'try', operand: value });
        break;
      case '[':
        value = cursor.expr(start, { kind: 'index', receiver: value, index: cursor.within(expression, NO_EXPR) });
        break;
      default:
        return value;
    }
  }
}

/** After an error, rustc reads `A(b, c` again as the fields of a struct, and so meets a conflict marker after names. */
function argumentOfPath(cursor: Cursor): Expr {
  if (cursor.is('<<') && cursor.tokensFrom(0).every(({ kind, text }) => kind === 'ident' || text === ','))
    cursor.refuseConflictMarker();
  return expression(cursor);
}

/** What follows a dot. */
function member(cursor: Cursor, start: Place, receiver: Expr): Expr {
  if (cursor.eat('await')) return cursor.expr(start, { kind: 'await', operand: receiver });
  if (cursor.token.kind === 'float') return twoPositions(cursor, start, receiver);
  cursor.hasYielded ||= cursor.is('yield');
  if (cursor.eat('use') || cursor.eat('yield')) return opaqueFrom(cursor, start);
  if (cursor.peek() === '{' && cursor.eat('match')) {
    cursor.within(arms, NONE);
    return opaqueFrom(cursor, start);
  }
  const name = fieldName(cursor);
  const generics = cursor.eat('::') ? cursor.nested(angleArguments) : undefined;
  if (name.kind === 'ident' && cursor.is('(')) {
    const parens = cursor.token as Group;
    return cursor.expr(start, { kind: 'methodCall', receiver, name, generics, args: cursor.list(expression), parens });
  }
  return generics ? cursor.failWith(NO_EXPR) : cursor.expr(start, { kind: 'field', receiver, name });
}

/** In `a.0.1` and `a.0. b` the lexer saw a float. */
function twoPositions(cursor: Cursor, start: Place, receiver: Expr): Expr {
  if (!/^\d+\.\d*$/.test(cursor.token.text)) return cursor.failWith(NO_EXPR);
  const float = cursor.leaf();
  const dot = float.text.indexOf('.');
  const name = sliceLeaf(float, 'int', 0, dot);
  const inner: Mutable<Expr> = cursor.expr(start, { kind: 'field', receiver, name });
  if (inner.end === float.end) inner.end = name.end;
  if (dot === float.text.length - 1) return cursor.nested(() => member(cursor, start, inner));
  return cursor.expr(start, {
    kind: 'field',
    receiver: inner,
    name: sliceLeaf(float, 'int', dot + 1, float.text.length),
  });
}

/** A name or a tuple position; a macro may supply the position as a fragment. */
export function fieldName(cursor: Cursor): Leaf {
  if (cursor.is('ident') || cursor.token.kind === 'int') return cursor.leaf();
  const inner = cursor.is('literal') || cursor.is('expr') ? flattenFragments([cursor.token]) : [];
  const position = inner[0];
  if (inner.length !== 1 || position?.kind !== 'int') return cursor.failWith(END);
  cursor.advance();
  return position;
}
