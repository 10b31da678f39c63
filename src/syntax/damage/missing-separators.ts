// Decides whether the gaps in an item are missing separators, where rustc reports each, and whether the layout shows
// that the separator was meant. Two words in a row are also how new syntax looks, and how a lost operator does.
import type { DamagedItem, Gap } from '../grammar/survey.js';
import { symbolSet } from '../grammar/symbols.js';
import { endOfBlockComment, endOfLine, skipTrivia, UNTERMINATED } from '../lexing/characters.js';
import { isDocComment } from '../lexing/doc-comments.js';
import type { SourceFile } from '../source-file.js';
import { startsLine } from '../token-queries.js';
import type { Token } from '../tokens.js';
import type { MissingSeparator } from './mistakes.js';

/** `nightly`: the crate may use syntax that no parser here knows. */
export type Channel = 'stable' | 'nightly';

/** A gap as rustc sees it, to which a doc comment is a token. */
interface Layout extends Gap {
  readonly file: SourceFile;
  readonly nextStart: number;
  readonly isBeforeDocComment: boolean;
  readonly endsLine: boolean;
}

const WHAT_IT_ENDS: Readonly<Record<Gap['site'], MissingSeparator['after']>> = {
  statement: 'statement',
  value: 'statement',
  item: 'item',
  'unit-struct': 'item',
  'macro-item': 'item',
  signature: 'signature',
  field: 'field',
  arm: 'arm',
  'first-in-array': 'element',
  element: 'element',
};

const STARTS_OR_CONTINUES = symbolSet('( [ * & && - | || < :: ..');

/** An item with more is hardly Rust. */
const MAX_GAPS = 50;

/** Empty unless they account for all that is wrong with the item. */
export function missingSeparators(item: DamagedItem, channel: Channel): MissingSeparator[] {
  if (item.faults.length > 0 || item.gaps.length > MAX_GAPS) return [];
  const gaps = item.gaps.map(layoutOf).sort((left, right) => left.nextStart - right.nextStart);
  const isPlain = (gap: Layout, index: number): boolean => {
    // It is the body that such a function lacks.
    if (gap.site === 'signature' && !(item.mayLackBody && gap.elementStart === item.start)) return false;
    if (mayHaveEndedEarlier(gap)) return false;
    if (gap.endsLine || !gap.next) return true;
    const sharesLine =
      index > 0 && item.file.lineAt(gaps[index - 1]?.previous.end ?? 0) === item.file.lineAt(gap.nextStart);
    return channel === 'stable' && !sharesLine && (gap.separator === ',' || gap.next.text === 'let');
  };
  if (!gaps.every(isPlain)) return [];
  return gaps.map((gap) => ({
    kind: 'missing-separator',
    separator: gap.separator,
    after: WHAT_IT_ENDS[gap.site],
    insertAt: gap.previous.end,
    intent: intentOf(gap),
    file: gap.file,
    ...placeOf(gap),
  }));
}

/** `a`, and `(b, c)` on the next line, parse as a call. With `*` and `&`, rustc guesses so whatever the indentation. */
function mayHaveEndedEarlier(gap: Layout): boolean {
  const { file, separator, elementStart } = gap;
  return restOfElement(gap).some((token) => {
    if (!STARTS_OR_CONTINUES.has(token.text) || !startsLine(token)) return false;
    if (separator === ';' && (token.text === '*' || token.text === '&')) return true;
    return file.indentationAt(token.start) <= file.indentationAt(elementStart);
  });
}

/** The tokens before the gap, after the first of the element. */
function restOfElement({ level, index, elementStart }: Gap): readonly Token[] {
  let first = index;
  while ((level[first - 1]?.start ?? elementStart) > elementStart) first--;
  return level.slice(first, index);
}

function layoutOf(gap: Gap): Layout {
  const { file, end } = gap.previous;
  const tokenStart = gap.next?.start ?? skipTrivia(file.text, end, file.text.length);
  const nextStart = firstDocComment(file.text, end, tokenStart) ?? tokenStart;
  const endsLine = file.lineAt(end) < file.lineAt(nextStart);
  return { ...gap, file, nextStart, isBeforeDocComment: nextStart < tokenStart, endsLine };
}

/** Only white space and comments lie in the range. */
function firstDocComment(text: string, from: number, to: number): number | undefined {
  for (let at = text.indexOf('/', from); at >= 0 && at < to;) {
    if (isDocComment(text, at)) return at;
    const end = text[at + 1] === '/' ? endOfLine(text, at) : endOfBlockComment(text, at, to);
    at = end === UNTERMINATED ? -1 : text.indexOf('/', end);
  }
  return undefined;
}

function placeOf(gap: Layout): { start: number; end: number } {
  const { previous, next, nextStart, file } = gap;
  if (gap.site === 'macro-item') return { start: previous.start, end: previous.end };
  if (nextStart === file.text.length || isReportedAtGap(gap)) return { start: previous.end, end: previous.end };
  return { start: nextStart, end: next?.start === nextStart && next.kind !== 'group' ? next.end : nextStart + 1 };
}

/** Where rustc guesses the mistake, it points at the gap. Elsewhere it points at the token that it did not expect. */
function isReportedAtGap(gap: Layout): boolean {
  const { site, next, level, index, endsLine, isBeforeDocComment } = gap;
  if (isBeforeDocComment) return false;
  switch (site) {
    case 'statement':
    case 'value':
    case 'item':
    case 'signature':
      // After a `where` clause a `,` could follow as well, so rustc does not guess.
      return endsLine && next?.text !== '_' && !restOfElement(gap).some(({ text }) => text === 'where');
    case 'field':
      return true;
    case 'arm':
      return endsLine && level.find(({ text }, at) => at >= index && ['=>', 'if', '#'].includes(text))?.text === '=>';
    default:
      return false;
  }
}

function intentOf(gap: Layout): MissingSeparator['intent'] {
  const { site, file, next, elementStart } = gap;
  if (site === 'value') return 'doubtful';
  if (!next) return 'evident';
  // A line that goes on from the one before is indented further.
  if (gap.endsLine) return file.indentationAt(next.start) === file.indentationAt(elementStart) ? 'evident' : 'doubtful';
  if (gap.separator === ';' || site === 'field' || site === 'arm') return 'evident';
  // `[0 8]` may be `[0; 8]`.
  return site === 'first-in-array' && !gap.level.some(({ text }) => text === ',') ? 'doubtful' : 'likely';
}
