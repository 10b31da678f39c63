// Makes the tokens of one level of the tree, jumping over the groups in it.
import type { SourceFile } from '../source-file.js';
import { type GroupReader, LazyGroup, makeLeaf } from '../token-factory.js';
import { isPunct } from '../token-queries.js';
import type { Group, Leaf, LiteralKind, Token } from '../tokens.js';
import {
  endOfAsciiWord,
  endOfBlockComment,
  endOfCharacter,
  endOfLine,
  endOfString,
  endOfWord,
  isDigit,
  isSpace,
  rawHashes,
  skipTrivia,
  startsWord,
  UNTERMINATED,
} from './characters.js';
import { type DelimiterTable, ENTRY_SIZE } from './delimiters.js';
import { pushDocComment } from './doc-comments.js';

const GLUED = '<<= >>= ... ..= :: -> => == != <= >= && || += -= *= /= %= ^= &= |= << >> .. <-'.split(' ');
/** By first character, longest first. */
const OPERATORS: readonly (readonly string[])[] = Array.from({ length: 128 }, (_, code) =>
  GLUED.filter((operator) => operator.charCodeAt(0) === code),
);

const STRING_PREFIXES: ReadonlyMap<string, LiteralKind> = new Map([
  ['r', 'str'],
  ['b', 'byteStr'],
  ['br', 'byteStr'],
  ['c', 'cStr'],
  ['cr', 'cStr'],
]);

const SPACES = /[ \t\r\n]*/y;
const SPACES_AND_LINE_COMMENTS = /[ \t\r\n]*(?:\/\/[^\n]*[ \t\r\n]*){0,64}/y;
const NUMBER = /0[box]\w*|\d[\d_]*(\.(?![.\p{XID_Start}_])(?:\d[\d_]*)?)?((?<!\.)[eE][+-]?_*\d[\d_]*)?(f)?\w*/uy;

/** A rough mean, used to weigh a group without lexing it. */
const CHARACTERS_PER_TOKEN = 8;

export class Tokenizer implements GroupReader {
  private readonly macroTokenizer: Tokenizer;

  /** Doc comments become attributes in the arguments and definitions of macros, and are dropped elsewhere. */
  constructor(
    private readonly file: SourceFile,
    private readonly table: DelimiterTable,
    private readonly docComments: 'keep' | 'drop',
  ) {
    this.macroTokenizer = docComments === 'keep' ? this : new Tokenizer(file, table, 'keep');
  }

  read(group: LazyGroup): readonly Token[] {
    return this.tokenize(group.start + 1, group.end - 1, group.index + ENTRY_SIZE);
  }

  /** `firstEntry` is the table's first entry that can lie in the range. */
  tokenize(start: number, end: number, firstEntry: number): Token[] {
    const { file, table } = this;
    const { text } = file;
    const tokens: Token[] = [];
    let entry = firstEntry;
    let at = start;
    while (at < end) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 10) {
        at = code === 32 ? at + 1 : this.endOfBlankLines(at);
        continue;
      }
      let token: Token;
      if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95) token = word(file, at, end);
      else if (code === 40 || code === 91 || code === 123) {
        while (entry < table.length && (table[entry] ?? 0) < at) entry += ENTRY_SIZE;
        if (table[entry] === at) {
          token = (followsMacroName(tokens) ? this.macroTokenizer : this).group(entry);
          entry = table[entry + 2] ?? 0;
        } else token = operator(file, at, end);
      } else if (code === 47 && at + 1 < end && (text[at + 1] === '/' || text[at + 1] === '*')) {
        const after = text[at + 1] === '/' ? endOfLine(text, at) : endOfBlockComment(text, at, end);
        if (after === UNTERMINATED) break;
        if (this.docComments === 'keep') pushDocComment(tokens, file, at, after);
        at = after;
        continue;
      } else if (code >= 48 && code <= 57) token = number(file, at);
      else if (code === 34) token = literal('str', file, at, endOfString(text, at, end), end);
      else if (code === 39) token = characterOrLifetime(file, at, end);
      else if (isSpace(code)) {
        at++;
        continue;
      } else token = code >= 128 && startsWord(text, at) ? word(file, at, end) : operator(file, at, end);
      tokens.push(token);
      at = token.end;
    }
    return tokens;
  }

  private endOfBlankLines(from: number): number {
    const blank = this.docComments === 'keep' ? SPACES : SPACES_AND_LINE_COMMENTS;
    blank.lastIndex = from;
    blank.test(this.file.text);
    return blank.lastIndex;
  }

  group(entry: number): Group {
    const start = this.table[entry] ?? 0;
    const end = (this.table[entry + 1] ?? 0) + 1;
    const code = this.file.text.charCodeAt(start);
    const delimiter = code === 40 ? '(' : code === 91 ? '[' : '{';
    const weight = Math.ceil((end - start) / CHARACTERS_PER_TOKEN);
    return new LazyGroup(delimiter, this.file, start, end, undefined, this, entry, weight, undefined);
  }
}

/** False only when the group surely has no `#![..]`. Does not lex it. */
export function mayHaveInnerAttributes(group: Group): boolean {
  if (!(group instanceof LazyGroup && group.reader instanceof Tokenizer)) return true;
  const { text } = group.file;
  const first = skipTrivia(text, group.start + 1, group.end);
  return text[first] === '#' && text[first + 1] !== '[';
}

/** After `name!` or `macro_rules! name`. */
function followsMacroName(tokens: readonly Token[]): boolean {
  const count = tokens.length;
  if (count < 2) return false;
  if (isPunct(tokens[count - 1], '!')) return tokens[count - 2]?.kind === 'ident';
  return count > 2 && isPunct(tokens[count - 2], '!') && tokens[count - 3]?.text === 'macro_rules';
}

/** An identifier, or a literal with a prefix. */
function word(file: SourceFile, start: number, limit: number): Leaf {
  const { text } = file;
  const end = endOfAsciiWord(text, start);
  const next = end < limit ? text.charCodeAt(end) : 0;
  if (next >= 128) return identifier(file, start, start);
  const name = text.slice(start, end);
  const prefixed = next === 34 || next === 35 || next === 39 ? afterPrefix(name, file, start, limit) : undefined;
  return prefixed ?? makeLeaf('ident', name, file, start, end);
}

function identifier(file: SourceFile, start: number, nameStart: number): Leaf {
  const end = endOfWord(file.text, nameStart);
  return makeLeaf('ident', file.text.slice(nameStart, end).normalize('NFC'), file, start, end, nameStart > start);
}

function afterPrefix(prefix: string, file: SourceFile, start: number, limit: number): Leaf | undefined {
  const kind = STRING_PREFIXES.get(prefix);
  if (kind === undefined) return undefined;
  const { text } = file;
  const after = start + prefix.length;
  if (text[after] === "'") {
    const end = prefix === 'b' ? endOfCharacter(text, after, limit) : UNTERMINATED;
    return end === UNTERMINATED ? undefined : literal('byte', file, start, end, limit);
  }
  if (prefix === 'r' && text[after] === '#' && startsWord(text, after + 1)) return identifier(file, start, after + 1);
  let quote = after;
  while (text[quote] === '#') quote++;
  if (quote >= limit || text[quote] !== '"' || (quote > after && rawHashes(text, quote) < 0)) return undefined;
  return literal(kind, file, start, endOfString(text, quote, limit), limit);
}

function literal(kind: LiteralKind, file: SourceFile, start: number, close: number, limit: number): Leaf {
  const { text } = file;
  const end =
    close === UNTERMINATED ? limit : close < limit && startsWord(text, close) ? endOfWord(text, close) : close;
  return makeLeaf(kind, text.slice(start, end), file, start, end);
}

function characterOrLifetime(file: SourceFile, start: number, limit: number): Leaf {
  const { text } = file;
  const close = endOfCharacter(text, start, limit);
  if (close !== UNTERMINATED) return literal('char', file, start, close, limit);
  if (!startsWord(text, start + 1)) return operator(file, start, limit);
  const raw = text.startsWith('r#', start + 1) && startsWord(text, start + 3);
  const nameStart = start + (raw ? 3 : 1);
  const end = endOfWord(text, nameStart);
  return makeLeaf('lifetime', raw ? `'${text.slice(nameStart, end)}` : text.slice(start, end), file, start, end, raw);
}

function number(file: SourceFile, start: number): Leaf {
  const { text } = file;
  let end = start + 1;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  if (text[end] !== '.' && !startsWord(text, end)) return makeLeaf('int', text.slice(start, end), file, start, end);
  NUMBER.lastIndex = start;
  const [written = text.slice(start, end), fraction, exponent, floatSuffix] = NUMBER.exec(text) ?? [];
  return makeLeaf(
    (fraction ?? exponent ?? floatSuffix) ? 'float' : 'int',
    written,
    file,
    start,
    start + written.length,
  );
}

/** Also any character that Rust does not allow, which no rule of the grammar then accepts. */
function operator(file: SourceFile, start: number, limit: number): Leaf {
  const { text } = file;
  const code = text.charCodeAt(start);
  const next = start + 1 < limit ? text.charCodeAt(start + 1) : 0;
  if (code < 128 && next > 32) {
    for (const glued of OPERATORS[code] ?? []) {
      const end = start + glued.length;
      if (glued.charCodeAt(1) === next && end <= limit && text.startsWith(glued, start)) {
        return makeLeaf('punct', glued, file, start, end);
      }
    }
  }
  // The parser takes an opener's text to mean a group.
  const isOpener = code === 40 || code === 91 || code === 123;
  return makeLeaf('punct', isOpener ? '\uFFFD' : text.charAt(start), file, start, start + 1);
}
