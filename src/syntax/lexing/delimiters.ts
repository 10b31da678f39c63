// The one pass over a whole file: it pairs delimiters and makes no tokens.
import { MAX_NESTING } from '../token-factory.js';
import { endOfBlockComment, endOfCharacter, endOfLine, endOfString, UNTERMINATED } from './characters.js';

export const CONFLICT_START = '<<<<<<<';

/**
 * Three numbers for each group, in the order they open: the offset of the opener, the offset of the closer, and the
 * index of the first group that opens after it closes.
 */
export type DelimiterTable = Int32Array;
export const ENTRY_SIZE = 3;

export type Pairing =
  | { readonly kind: 'paired'; readonly table: DelimiterTable }
  | { readonly kind: 'unbalanced' | 'tooDeep' }
  /** A string or comment that opens at `at` runs past the end. */
  | { readonly kind: 'unterminated'; readonly at: number };

const UNBALANCED: Pairing = { kind: 'unbalanced' };
const TOO_DEEP: Pairing = { kind: 'tooDeep' };

/**
 * Passes plain code and line comments. A process this short spends most of its time before the engine has optimised
 * anything, and a regular expression is machine code from the start. The bound keeps its stack small.
 */
const PLAIN_TEXT = /[^()[\]{}"'/<]*(?:(?:\/\/[^\n]*|<(?!<))[^()[\]{}"'/<]*){0,64}/y;

const openGroups = new Int32Array(MAX_NESTING);
// eslint-disable-next-line no-restricted-syntax -- a buffer: no call reads what an earlier one wrote.
let scratch = new Int32Array(ENTRY_SIZE << 12);

/** With the extent `group`, stops where the group that opens at `start` closes. */
export function pairDelimiters(
  whole: string,
  start: number,
  end: number,
  extent: 'range' | 'group',
  conflictMarkers: 'damage' | 'operators' = 'damage',
): Pairing {
  const text = whole.slice(0, end);
  const stopDepth = extent === 'group' ? 0 : -1;
  let size = 0;
  let depth = 0;
  for (let at = endOfPlainText(text, start); at < end; at = endOfPlainText(text, at)) {
    const code = text.charCodeAt(at);
    if (code === 40 || code === 91 || code === 123) {
      if (depth === MAX_NESTING) return TOO_DEEP;
      if (size === scratch.length) growScratch();
      openGroups[depth++] = size;
      scratch[size] = at++;
      size += ENTRY_SIZE;
    } else if (code === 41 || code === 93 || code === 125) {
      if (depth === 0) return UNBALANCED;
      const entry = openGroups[--depth] ?? 0;
      if (text.charCodeAt(scratch[entry] ?? 0) !== (code === 41 ? 40 : code - 2)) return UNBALANCED;
      scratch[entry + 1] = at++;
      scratch[entry + 2] = size;
      if (depth === stopDepth) break;
    } else {
      const after = code === 60 && conflictMarkers === 'operators' ? at + 1 : endOfOther(text, at);
      if (after === UNTERMINATED) return code === 60 ? UNBALANCED : { kind: 'unterminated', at };
      at = after;
    }
  }
  return depth === 0 ? { kind: 'paired', table: scratch.slice(0, size) } : UNBALANCED;
}

function endOfPlainText(text: string, from: number): number {
  PLAIN_TEXT.lastIndex = from;
  PLAIN_TEXT.test(text);
  return PLAIN_TEXT.lastIndex;
}

/** A literal, a comment or an operator. A merge conflict counts as unterminated. */
function endOfOther(text: string, at: number): number {
  switch (text[at]) {
    case '"':
      return endOfString(text, at, text.length);
    case "'":
      return Math.max(endOfCharacter(text, at, text.length), at + 1);
    case '/':
      if (text[at + 1] === '*') return endOfBlockComment(text, at, text.length);
      return text[at + 1] === '/' ? endOfLine(text, at) : at + 1;
    default:
      return (at === 0 || text[at - 1] === '\n') && text.startsWith(CONFLICT_START, at) ? UNTERMINATED : at + 1;
  }
}

function growScratch(): void {
  const larger = new Int32Array(scratch.length * 2);
  larger.set(scratch);
  scratch = larger;
}
