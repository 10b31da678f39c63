// Where comments, strings and words end. The delimiter pass and the tokenizer share these, so they cannot disagree.

export const UNTERMINATED = -1;

const QUOTE = 34;
const HASH = 35;
const APOSTROPHE = 39;
const STAR = 42;
const SLASH = 47;
const BACKSLASH = 92;
const NEWLINE = 10;

const ASCII_WORD = /\w*/y;
const COMMENT_DELIMITER = /\/\*|\*\//g;
const WORD_START = /\p{XID_Start}/uy;
const WORD_REST = /\p{XID_Continue}*/uy;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiWordStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

export function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || code === 0x200e || code === 0x200f || code === 0x2028 || code === 0x2029;
}

export function startsWord(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const code = text.charCodeAt(at);
  if (code < 128) return isAsciiWordStart(code);
  WORD_START.lastIndex = at;
  return WORD_START.test(text);
}

export function endOfAsciiWord(text: string, from: number): number {
  ASCII_WORD.lastIndex = from;
  ASCII_WORD.test(text);
  return ASCII_WORD.lastIndex;
}

export function endOfWord(text: string, from: number): number {
  const at = endOfAsciiWord(text, from);
  if (at >= text.length || text.charCodeAt(at) < 128) return at;
  WORD_REST.lastIndex = at;
  WORD_REST.test(text);
  return WORD_REST.lastIndex;
}

export function endOfLine(text: string, from: number): number {
  const at = text.indexOf('\n', from);
  return at < 0 ? text.length : at;
}

export function endOfBlockComment(text: string, start: number, limit: number): number {
  let depth = 1;
  COMMENT_DELIMITER.lastIndex = start + 2;
  while (COMMENT_DELIMITER.test(text) && COMMENT_DELIMITER.lastIndex <= limit) {
    const end = COMMENT_DELIMITER.lastIndex;
    depth += text.charCodeAt(end - 1) === STAR ? 1 : -1;
    if (depth === 0) return end;
  }
  return UNTERMINATED;
}

/** The number of `#` in the prefix of the raw string whose quote this is; -1 if the string is not raw. */
export function rawHashes(text: string, quote: number): number {
  let at = quote - 1;
  while (at >= 0 && text.charCodeAt(at) === HASH) at--;
  if (at < 0 || text[at] !== 'r') return -1;
  const before = at > 0 && (text[at - 1] === 'b' || text[at - 1] === 'c') ? at - 2 : at - 1;
  const code = before < 0 ? 0 : text.charCodeAt(before);
  return isAsciiWordStart(code) || isDigit(code) ? -1 : quote - 1 - at;
}

export function endOfString(text: string, quote: number, limit: number): number {
  const hashes = rawHashes(text, quote);
  for (let at = quote + 1; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH && hashes < 0) at++;
    else if (code === QUOTE) {
      let end = at + 1;
      while (end - at <= hashes && end < limit && text.charCodeAt(end) === HASH) end++;
      if (end - at > hashes) return end;
    }
  }
  return UNTERMINATED;
}

/** Room for `\u{10FFFF}` written with separators. */
const LONGEST_CHARACTER = 32;

/** `UNTERMINATED` when the apostrophe opens no character literal, as in a lifetime. */
export function endOfCharacter(text: string, start: number, limit: number): number {
  if (start + 2 >= limit) return UNTERMINATED;
  const first = text.charCodeAt(start + 1);
  if (first !== BACKSLASH) {
    const close = first >= 0xd800 && first <= 0xdbff ? start + 3 : start + 2;
    return close < limit && text.charCodeAt(close) === APOSTROPHE ? close + 1 : UNTERMINATED;
  }
  for (let at = start + 3; at < limit && at < start + LONGEST_CHARACTER; at++) {
    const code = text.charCodeAt(at);
    if (code === APOSTROPHE) return at + 1;
    if (code === NEWLINE) break;
  }
  return UNTERMINATED;
}

/** The first offset from `from` that is neither white space nor in a comment. */
export function skipTrivia(text: string, from: number, limit: number): number {
  let at = from;
  while (at < limit) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) at++;
    else if (code !== SLASH) return at;
    else if (text[at + 1] === '/') at = endOfLine(text, at);
    else if (text[at + 1] !== '*') return at;
    else {
      const end = endOfBlockComment(text, at, limit);
      if (end === UNTERMINATED) return at;
      at = end;
    }
  }
  return limit;
}
