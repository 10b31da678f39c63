import { endOfLine, skipTrivia } from './lexing/characters.js';
import { damagedText } from './lexing/damage.js';
import { pairDelimiters } from './lexing/delimiters.js';
import { recoverTokens, tokenizePaired } from './lexing/recovery.js';
import { Tokenizer } from './lexing/tokenizer.js';
import { SourceFile } from './source-file.js';
import { MAX_NESTING } from './token-factory.js';
import type { Group, Token } from './tokens.js';

export const TOO_DEEP = `nesting deeper than ${MAX_NESTING} levels`;

export interface Lexed {
  readonly tokens: readonly Token[];
  /** Why the text was not split into items. `tokens` still holds its words. */
  readonly refusal: string | undefined;
  /** The delimiters do not pair up or there is a merge conflict, so items were told apart by their indentation. */
  readonly isRecovered: boolean;
}

/** Never throws: text that forms no token tree becomes a group that parses as `broken`. */
export function lex(file: SourceFile): readonly Token[] {
  return lexOrRefuse(file).tokens;
}

/** For text that is in no file. */
export function tokensOf(text: string): readonly Token[] {
  return lex(new SourceFile('<generated>', text));
}

/** Everything that is spelt like a name, in comments and strings too. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
}

export function lexOrRefuse(file: SourceFile): Lexed {
  return lexSpan(file, startOfCode(file.text), file.text.length);
}

/** As rustc lexes a file with a merge conflict. Undefined unless its delimiters pair up. */
export function lexThroughConflicts(file: SourceFile): readonly Token[] | undefined {
  const [start, end] = [startOfCode(file.text), file.text.length];
  return tokenizePaired(file, pairDelimiters(file.text, start, end, 'range', 'operators'), start, end);
}

export function lexRange(file: SourceFile, start: number, end: number): readonly Token[] {
  return lexSpan(file, Math.max(start, 0), Math.min(end, file.text.length)).tokens;
}

/** The group that opens at the offset, if its delimiters pair up. No other text is read. */
export function lexGroupAt(file: SourceFile, offset: number): Group | undefined {
  const opener = file.text[offset];
  if (opener !== '(' && opener !== '[' && opener !== '{') return undefined;
  const pairing = pairDelimiters(file.text, offset, file.text.length, 'group');
  return pairing.kind === 'paired' ? new Tokenizer(file, pairing.table, 'drop').group(0) : undefined;
}

function lexSpan(file: SourceFile, start: number, end: number): Lexed {
  const pairing = pairDelimiters(file.text, start, end, 'range');
  if (pairing.kind === 'tooDeep') {
    return { tokens: [damagedText(file, start, end)], refusal: TOO_DEEP, isRecovered: false };
  }
  const paired = tokenizePaired(file, pairing, start, end);
  return { tokens: paired ?? recoverTokens(file, start, end), refusal: undefined, isRecovered: !paired };
}

const FRONTMATTER_OPENER = /(?:[ \t\r]*\n)*(-{3,})[^\n]*/y;

/** After the shebang, and after the unstable frontmatter, which ends at a line with as many dashes as began it. */
export function startOfCode(text: string): number {
  const start = endOfShebang(text);
  FRONTMATTER_OPENER.lastIndex = start;
  const dashes = FRONTMATTER_OPENER.exec(text)?.[1];
  const close = dashes === undefined ? -1 : text.indexOf(`\n${dashes}`, FRONTMATTER_OPENER.lastIndex);
  return close < 0 ? start : endOfLine(text, close + 1);
}

function endOfShebang(text: string): number {
  return text.startsWith('#!') && text[skipTrivia(text, 2, text.length)] !== '[' ? endOfLine(text, 0) : 0;
}
