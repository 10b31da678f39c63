// Generated tables are most of some crates' text. A regular expression tells that one is sound, at a fraction of the
// cost of parsing it.
import type { Token } from '../tokens.js';

const BLANK = String.raw`(?:\s|//(?:[^/!\n][^\n]*)?\n)*`;
const NAME = String.raw`[A-Z]\w*(?:::[A-Z]\w*)*`;
const ATOM = String.raw`(?:-?\d\w*(?:\.\d\w*)?|'(?:[^'\\\n]|\\.|\\u\{\w+\})'|"[^"\\\n]*"|${NAME}|&?\[\])`;
/** The delimiters are known to pair up, so they need not be counted. */
const ENTRY = String.raw`${BLANK}(?:(?:&?\[|(?:${NAME})?\()${BLANK})*${ATOM}(?:,?${BLANK}[)\]])*`;
/** The bound keeps the engine's stack small. */
const ENTRIES = new RegExp(String.raw`(?:${ENTRY},(?!${BLANK}[)\]])){1,256}`, 'y');
const LAST_ENTRY = new RegExp(`${ENTRY}$`, 'y');

/** In characters. A shorter array is parsed sooner than it is matched. */
const SHORTEST_TABLE = 200;

/** True only for an array of literals and constants, which may be grouped in tuples and arrays. */
export function isPlainTable({ file, start, end, mark }: Token): boolean {
  if (end - start < SHORTEST_TABLE || mark) return false;
  const text = file.text.slice(start, end);
  let at = 0;
  for (ENTRIES.lastIndex = 0; ENTRIES.test(text);) at = ENTRIES.lastIndex;
  LAST_ENTRY.lastIndex = at;
  return LAST_ENTRY.test(text);
}
