import { isDamaged } from '../lexing/damage.js';
import { startsLine } from '../token-queries.js';
import type { Token } from '../tokens.js';
import type { Cursor, Place } from './cursor.js';
import { symbolSet } from './symbols.js';

const FRESH_START = symbolSet('# let pub fn struct enum trait impl mod use type const static extern');
const SELF_CONTAINED = symbolSet('item stmt damage');
const CONTINUATION = symbolSet('else . ? ; = , as {');

/** After a failure, moves to where the next item or statement seems to start, and returns the tokens passed. */
export function skipBroken(cursor: Cursor, tokens: readonly Token[], start: Place): readonly Token[] {
  const first = start >> 2;
  const failedAt = Math.max(cursor.failedAt, first);
  cursor.resume(tokens, first);
  while (cursor.index < failedAt && !cursor.is('end')) cursor.advance();
  while (!cursor.is('end')) {
    const passed = cursor.at;
    if (cursor.index > first && startsAfresh(cursor)) break;
    cursor.advance();
    if (passed === ';' || SELF_CONTAINED.has(passed) || (passed === '{' && !CONTINUATION.has(cursor.at))) break;
  }
  return cursor
    .tokensFrom(start)
    .flatMap((token) => (token.kind === 'group' && isDamaged(token) ? token.tokens : token));
}

function startsAfresh(cursor: Cursor): boolean {
  // An attribute that does not parse may be a `cfg`, so it takes its item with it.
  if (cursor.peek(-1) === '[' && cursor.peek(-2) === '#') return false;
  return cursor.is('damage') || (FRESH_START.has(cursor.at) && startsLine(cursor.token));
}
