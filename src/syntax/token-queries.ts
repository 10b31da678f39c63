import type { Group, Token } from './tokens.js';

/** Whether the token is an invisible group, such as a substituted `$e:expr`. */
export function isFragment(token: Token): token is Group & { readonly text: Exclude<Group['text'], '(' | '[' | '{'> } {
  return token.kind === 'group' && token.text.length > 1;
}

export function isPunct(token: Token | undefined, text: string): boolean {
  return token?.kind === 'punct' && token.text === text;
}

/** One level of tokens, with invisible groups spliced in. */
export function flattenFragments(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(isFragment)) return tokens;
  const flat: Token[] = [];
  const pending = tokens.toReversed();
  for (let token = pending.pop(); token; token = pending.pop()) {
    if (!isFragment(token)) flat.push(token);
    else for (const inner of token.tokens.toReversed()) pending.push(inner);
  }
  return flat;
}

/** The tokens of every level, without the delimiters. */
export function leavesOf(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => (token.kind === 'group' ? leavesOf(token.tokens) : token));
}

/** A trailing comma adds no empty part. Commas between `<` and `>` split too. */
export function splitCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  let part: Token[] = [];
  for (const token of tokens) {
    if (isPunct(token, ',')) {
      parts.push(part);
      part = [];
    } else part.push(token);
  }
  if (part.length > 0) parts.push(part);
  return parts;
}

const ESCAPE = /\\(?:x([0-7][\da-fA-F])|u\{([\da-fA-F][\da-fA-F_]*)\}|\n[ \t\n\r]*|([^]))/g;
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** The value of a string literal, seen through invisible groups. */
export function stringValue(token: Token): string | undefined {
  const flat = flattenFragments([token]);
  const literal = flat[0];
  if (flat.length !== 1 || literal?.kind !== 'str') return undefined;
  const { text } = literal;
  const written = text.slice(text.indexOf('"') + 1, text.lastIndexOf('"'));
  const body = written.includes('\r') ? written.replaceAll('\r\n', '\n') : written;
  return text.startsWith('r') || !body.includes('\\') ? body : body.replace(ESCAPE, unescape);
}

function unescape(escape: string, byte?: string, unicode?: string, simple?: string): string {
  if (simple !== undefined) return SIMPLE_ESCAPES[simple] ?? simple;
  const digits = byte ?? unicode;
  if (digits === undefined) return '';
  const code = parseInt(digits.replaceAll('_', ''), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
}

/** Whether only indentation stands before the token on its line. */
export function startsLine({ file: { text }, start }: Token): boolean {
  let at = start - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return at < 0 || text[at] === '\n';
}
