// Reads a damaged file as rustc's lexer does, to find the error that rustc gives. The usual lexer only says that there
// is one. An open literal or comment is fatal at once. A closer of the wrong kind ends the innermost group, and is used
// again if an outer group is of its kind.
import { startOfCode } from '../lexer.js';
import { endOfBlockComment, endOfLine, endOfString, endOfWord, UNTERMINATED } from '../lexing/characters.js';
import type { SourceFile } from '../source-file.js';
import { MAX_NESTING } from '../token-factory.js';
import type { TokenError } from './mistakes.js';

export interface Scan {
  readonly error: TokenError | undefined;
  /** Where the lines start that look like conflict markers, outside literals and comments. */
  readonly markers: readonly number[];
}

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
/** The prefix of a raw string is one only where no quote follows it. */
const NEXT_SIGN =
  /[()[\]{}"']|(?<!\w)(?:r#(?![\p{XID_Start}_])|r##|br#)#*(?!["#])|\/[/*]|^(?:<{7}|={7}|\|{7}|>{7})(?= |\r?$)/gmu;
const LIFETIME_START = /[\p{XID_Start}_\d](?!')/uy;
const CHARACTER_REST = /[^\\]'|(?:[^'/\n\\]|\\[^]|\n(?=')){0,4096}'/uy;
const BYTE_PREFIX = /(?<=(?<!\w)b)/y;
/** What follows a string that ends where its author meant it to. */
const AFTER_STRING = /[\s),;.\]}]|$/y;

export function scanTokens(file: SourceFile): Scan {
  const { text } = file;
  const delimiters = new Delimiters(file);
  const markers: number[] = [];
  let runawayString: number | undefined;
  for (let at = startOfCode(text); ;) {
    NEXT_SIGN.lastIndex = at;
    const match = NEXT_SIGN.exec(text);
    if (!match) return { error: delimiters.errorAtEnd(), markers };
    if (delimiters.depth > MAX_NESTING) return { error: undefined, markers };
    const { 0: found, index: start } = match;
    const sign = found.endsWith('#') ? '"' : found;
    // What was taken as a literal's suffix is no prefix of the next.
    const length = sign === found ? endOfSign(text.slice(at), sign, start - at) : UNTERMINATED;
    if (length === UNTERMINATED) {
      const suspect = sign === '"' ? (runawayString ?? start) : start;
      return { error: { kind: 'unterminated', sign, suspect, file, start, end: start + sign.length }, markers };
    }
    at += length;
    if (sign === '"') {
      if (file.lineAt(start) < file.lineAt(at) && !matchesAt(AFTER_STRING, text, at)) runawayString ??= start;
      at = endOfWord(text, at);
    } else if (sign.length > 2) markers.push(start);
    else if ('([{'.includes(sign)) delimiters.open(start);
    else if (sign in OPENERS && !delimiters.close(start)) return { error: delimiters.errorAtCloser(start), markers };
  }
}

function endOfSign(text: string, sign: string, start: number): number {
  switch (sign) {
    case '//':
      return endOfLine(text, start);
    case '/*':
      return endOfBlockComment(text, start, text.length);
    case '"':
      return endOfString(text, start, text.length);
    case "'":
      return endOfCharacterOrLifetime(text, start);
    default:
      return start + sign.length;
  }
}

/** Unlike `endOfCharacter`, it takes a literal of several characters, which rustc rejects only later. */
function endOfCharacterOrLifetime(text: string, start: number): number {
  if (matchesAt(LIFETIME_START, text, start + 1) && !matchesAt(BYTE_PREFIX, text, start)) {
    const end = endOfWord(text, start + 1);
    return text[end] === "'" ? end + 1 : end;
  }
  return matchesAt(CHARACTER_REST, text, start + 1) ? CHARACTER_REST.lastIndex : UNTERMINATED;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

interface Pair {
  readonly opener: number;
  readonly closer: number;
}

class Delimiters {
  private readonly openers: number[] = [];
  private readonly mismatches: Pair[] = [];
  /** The first braces that close to the left of the line that opened them, and the first that close to its right. */
  private closedLate: Pair | undefined;
  private closedEarly: Pair | undefined;

  constructor(private readonly file: SourceFile) {}

  get depth(): number {
    return this.openers.length;
  }

  open(opener: number): void {
    this.openers.push(opener);
  }

  /** False if nothing is open. */
  close(closer: number): boolean {
    const { text } = this.file;
    const opener = this.openers.at(-1);
    if (opener === undefined) return false;
    const wanted = OPENERS[text.charAt(closer)];
    if (text[opener] !== wanted) this.mismatches.push({ opener, closer });
    else if (wanted === '{') this.compareIndentation({ opener, closer });
    const partner = this.openers.findLastIndex((each) => text[each] === wanted);
    this.openers.length = partner < 0 ? this.openers.length - 1 : partner;
    return true;
  }

  errorAtEnd(): TokenError | undefined {
    const { text } = this.file;
    const [mismatch] = this.mismatches;
    if (mismatch) return this.error('unclosed-delimiter', mismatch.closer, mismatch.opener);
    const opener = this.openers.at(-1);
    if (opener === undefined) return undefined;
    const start = text.length - (/\r?\n$/.exec(text.slice(-2))?.[0].length ?? 0);
    return { ...this.error('unclosed-delimiter', start, this.closedLate?.opener ?? opener), end: start };
  }

  /** rustc then takes each `)` and `]` of the wrong kind to lack its opener, and gives them no errors of their own. */
  errorAtCloser(closer: number): TokenError {
    const brace = this.mismatches.find((each) => this.file.text[each.closer] === '}');
    const suspect = (this.mismatches[0] ?? this.closedEarly)?.closer ?? closer;
    return this.error('unopened-delimiter', brace?.closer ?? closer, suspect);
  }

  private error(kind: TokenError['kind'], start: number, suspect: number): TokenError {
    const { file } = this;
    return { kind, sign: file.text.charAt(suspect), suspect, file, start, end: start + 1 };
  }

  private compareIndentation(pair: Pair): void {
    const { file } = this;
    const closerColumn = pair.closer - file.startOfLine(file.lineAt(pair.closer));
    if (closerColumn !== file.indentationAt(pair.closer)) return;
    const difference = closerColumn - file.indentationAt(pair.opener);
    if (difference < 0) this.closedLate ??= pair;
    if (difference > 0) this.closedEarly ??= pair;
  }
}
