// When a file's delimiters do not pair up, its indentation says where each item ends, and each is lexed alone.
import type { SourceFile } from '../source-file.js';
import { makeGroup } from '../token-factory.js';
import type { Token } from '../tokens.js';
import { endOfBlockComment, endOfLine, endOfString, rawHashes, UNTERMINATED } from './characters.js';
import { damagedText } from './damage.js';
import { CONFLICT_START, type Pairing, pairDelimiters } from './delimiters.js';
import { Tokenizer } from './tokenizer.js';

const CONFLICT_END = '>>>>>>>';
const ITEM_START =
  /^(?:#!?\[|[\w:]+!|(?:pub|fn|struct|enum|union|trait|impl|mod|use|type|const|static|extern|unsafe|async|macro_rules)\b)/;
const CONTAINER_START = /^(?:pub(?:\([^)]*\))? +)?(?:unsafe +)?(?:(?:impl|trait|mod)\b|extern(?: "\w+")? *\{)/;

/** Containers nested deeper than this are given up whole. */
const MAX_CONTAINER_DEPTH = 8;
/** How many times over the text may be rescanned in search of the ends of strings and comments. */
const RESCAN_FACTOR = 16;

interface Line {
  readonly start: number;
  readonly indent: number;
  /** Trimmed, without a trailing comment. */
  readonly code: string;
}

interface Recovery {
  readonly file: SourceFile;
  rescanBudget: number;
}

export function recoverTokens(file: SourceFile, start: number, end: number): Token[] {
  return recoverItems({ file, rescanBudget: (end - start) * RESCAN_FACTOR }, start, end, 0);
}

function recoverItems(recovery: Recovery, start: number, end: number, depth: number): Token[] {
  const { file } = recovery;
  const ends = [...itemBoundaries(codeLines(file.text, start, end)), end];
  const tokens: Token[] = [];
  let from = start;
  for (let index = 0; index < ends.length; index++) {
    const item = readItem(recovery, from, ends, index);
    index = item.index;
    const to = ends[index] ?? end;
    const read =
      tokenizePaired(file, item.pairing, from, to) ??
      (depth < MAX_CONTAINER_DEPTH ? recoverContainer(recovery, from, to, depth) : undefined);
    for (const token of read ?? [damagedText(file, from, to)]) tokens.push(token);
    from = to;
  }
  return tokens;
}

export function tokenizePaired(file: SourceFile, pairing: Pairing, start: number, end: number): Token[] | undefined {
  return pairing.kind === 'paired' ? new Tokenizer(file, pairing.table, 'drop').tokenize(start, end, 0) : undefined;
}

/** Passes over the boundaries that prove to lie in a string or a comment. */
function readItem(
  recovery: Recovery,
  start: number,
  ends: readonly number[],
  first: number,
): { pairing: Pairing; index: number } {
  const { text } = recovery.file;
  const limit = ends.at(-1) ?? start;
  let index = first;
  let pairing = pairDelimiters(text, start, ends[index] ?? limit, 'range');
  let trusted = { pairing, index };
  let isGuess = false;
  while (pairing.kind === 'unterminated' && recovery.rescanBudget > 0) {
    const isComment = text[pairing.at] === '/';
    // A plain string that lost its quote seems to end at the next string, so it counts only if all then pairs up.
    isGuess ||= !isComment && rawHashes(text, pairing.at) < 0;
    const close = (isComment ? endOfBlockComment : endOfString)(text, pairing.at, limit);
    recovery.rescanBudget -= (close === UNTERMINATED ? limit : close) - start;
    if (close === UNTERMINATED) break;
    while ((ends[index] ?? limit) < close) index++;
    pairing = pairDelimiters(text, start, ends[index] ?? limit, 'range');
    if (!isGuess || pairing.kind === 'paired') trusted = { pairing, index };
  }
  return trusted;
}

/** An `impl`, `trait`, `mod` or `extern` block with a sound header keeps its sound members. */
function recoverContainer(recovery: Recovery, start: number, end: number, depth: number): Token[] | undefined {
  const { file } = recovery;
  const lines = codeLines(file.text, start, end);
  const indent = lines[0]?.indent ?? 0;
  const header = lines.find((line) => line.indent <= indent && !/^[#)\]]/.test(line.code));
  if (!header || indent === Infinity || !CONTAINER_START.test(header.code)) return undefined;
  const opening = lines.find((line) => line.start >= header.start && line.code.includes('{'));
  if (!opening?.code.endsWith('{') || opening.indent === Infinity) return undefined;
  // Where the header lost its brace, this one is a member's.
  if (lines.some((line) => line.start > header.start && line.start <= opening.start && ITEM_START.test(line.code)))
    return undefined;
  const open = opening.start + opening.indent + opening.code.length - 1;
  const tokens = tokenizePaired(file, pairDelimiters(file.text, start, open, 'range'), start, open);
  if (!tokens) return undefined;

  const last = lines.at(-1);
  const close = last?.code === '}' && last.indent <= indent ? last.start + last.indent : undefined;
  const members = recoverItems(recovery, open + 1, close ?? end, depth + 1);
  // Without the closing brace, members may be missing too.
  if (close === undefined) members.push(damagedText(file, end, end));
  tokens.push(makeGroup('{', { file, start: open, end: close === undefined ? end : close + 1 }, undefined, members));
  return tokens;
}

/** The lines that hold code. Those of a merge conflict are infinitely indented, so that none starts an item. */
function codeLines(text: string, start: number, end: number): Line[] {
  const lines: Line[] = [];
  let inConflict = false;
  for (let at = start; at < end;) {
    const lineEnd = Math.min(endOfLine(text, at), end);
    const line = text.slice(at, lineEnd);
    inConflict ||= line.startsWith(CONFLICT_START);
    const indented = line.trimStart();
    const comment = indented.search(/(?:^|\s)\/\//);
    const code = (comment < 0 ? indented : indented.slice(0, comment)).trimEnd();
    if (code !== '') lines.push({ start: at, indent: inConflict ? Infinity : line.length - indented.length, code });
    inConflict &&= !line.startsWith(CONFLICT_END);
    at = lineEnd + 1;
  }
  return lines;
}

function itemBoundaries(lines: readonly Line[]): number[] {
  const itemIndent = lines.find((line) => line.indent !== Infinity)?.indent ?? 0;
  const boundaries: number[] = [];
  let state: 'attributes' | 'item' | 'ended' = 'attributes';
  let sideEndsInAttribute = false;
  for (const { start, indent, code } of lines) {
    const isOuter = indent <= itemIndent;
    if (state === 'ended' || (state === 'item' && isOuter && ITEM_START.test(code))) {
      boundaries.push(start);
      state = 'attributes';
    }
    if (indent === Infinity) {
      // A side that ends in an attribute takes the next item with it.
      if (!/^[<=>|]{7}/.test(code)) sideEndsInAttribute = code.endsWith(']');
      else if (code.startsWith(CONFLICT_START)) state = 'item';
      else if (sideEndsInAttribute) state = 'attributes';
    } else if (!isOuter) continue;
    else if (/[};]$/.test(code) || (code.startsWith('#![') && code.endsWith(']'))) state = 'ended';
    else if (!/^[#)\]]/.test(code)) state = 'item';
  }
  return boundaries;
}
