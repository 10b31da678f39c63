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

const OPENER = 1;
const CLOSER = 2;
const SLASH = 3;
const QUOTE = 4;
const APOSTROPHE = 5;
const LESS = 6;

const ROLES = new Uint8Array(128);
for (const [characters, role] of [
  ['([{', OPENER],
  [')]}', CLOSER],
  ['/', SLASH],
  ['"', QUOTE],
  ["'", APOSTROPHE],
  ['<', LESS],
] as const) {
  for (const character of characters) ROLES[character.charCodeAt(0)] = role;
}

const openGroups = new Int32Array(MAX_NESTING);
let scratch = new Int32Array(ENTRY_SIZE << 12);

/** With the extent `group`, stops where the group that opens at `start` closes. */
export function pairDelimiters(text: string, start: number, end: number, extent: 'range' | 'group'): Pairing {
  const roles = ROLES;
  let table = scratch;
  let size = 0;
  let depth = 0;
  let at = start;
  while (at < end) {
    const code = text.charCodeAt(at++);
    const role = code < 128 ? roles[code] : 0;
    if (role === 0) continue;
    if (role === OPENER) {
      if (depth === MAX_NESTING) return { kind: 'tooDeep' };
      if (size === table.length) table = growScratch();
      openGroups[depth++] = size;
      table[size] = at - 1;
      size += ENTRY_SIZE;
    } else if (role === CLOSER) {
      if (depth === 0) return { kind: 'unbalanced' };
      const entry = openGroups[--depth] ?? 0;
      // In ASCII each closer is one or two places after its opener.
      const distance = code - text.charCodeAt(table[entry] ?? 0);
      if (distance !== 1 && distance !== 2) return { kind: 'unbalanced' };
      table[entry + 1] = at - 1;
      table[entry + 2] = size;
      if (depth === 0 && extent === 'group') break;
    } else if (role === SLASH) {
      const next = at < end ? text.charCodeAt(at) : 0;
      if (next === 47) at = endOfLine(text, at);
      else if (next === 42) {
        const after = endOfBlockComment(text, at - 1, end);
        if (after === UNTERMINATED) return { kind: 'unterminated', at: at - 1 };
        at = after;
      }
    } else if (role === QUOTE) {
      const after = endOfString(text, at - 1, end);
      if (after === UNTERMINATED) return { kind: 'unterminated', at: at - 1 };
      at = after;
    } else if (role === APOSTROPHE) {
      const after = endOfCharacter(text, at - 1, end);
      if (after !== UNTERMINATED) at = after;
    } else if (at < end && text.charCodeAt(at) === 60 && isConflictStart(text, at - 1)) return { kind: 'unbalanced' };
  }
  return depth === 0 ? { kind: 'paired', table: table.slice(0, size) } : { kind: 'unbalanced' };
}

function isConflictStart(text: string, at: number): boolean {
  return (at === 0 || text[at - 1] === '\n') && text.startsWith(CONFLICT_START, at);
}

function growScratch(): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(scratch.length * 2);
  larger.set(scratch);
  return (scratch = larger);
}
