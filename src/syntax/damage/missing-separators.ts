// Decides whether the gaps in an item are missing separators, where rustc reports each, and whether the layout shows
// that the separator was meant. Two words in a row are also how new syntax looks, and how a lost operator does.
import type { DamagedItem, Gap } from '../grammar/survey.js';
import { endOfBlockComment, endOfLine, skipTrivia, UNTERMINATED } from '../lexing/characters.js';
import { isDocComment } from '../lexing/doc-comments.js';
import type { SourceFile } from '../source-file.js';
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
  item: 'item',
  'unit-struct': 'item',
  'macro-item': 'item',
  signature: 'signature',
  field: 'field',
  arm: 'arm',
  'first-in-array': 'element',
  element: 'element',
};

/** Empty unless they account for all that is wrong with the item. */
export function missingSeparators(item: DamagedItem, channel: Channel): MissingSeparator[] {
  const gaps = item.gaps.map(layoutOf).sort((left, right) => left.nextStart - right.nextStart);
  const isPlain = (gap: Layout, index: number): boolean => {
    // It is the body that such a function lacks.
    if (gap.site === 'signature' && !(item.mayLackBody && gap.elementStart === item.start)) return false;
    if (gap.endsLine || !gap.next) return true;
    const sharesLine =
      index > 0 && item.file.lineAt(gaps[index - 1]?.previous.end ?? 0) === item.file.lineAt(gap.nextStart);
    return channel === 'stable' && !sharesLine && (gap.separator === ',' || gap.next.text === 'let');
  };
  if (item.faults.length > 0 || !gaps.every(isPlain)) return [];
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
    case 'item':
    case 'signature':
      return endsLine && next?.text !== '_' && !endsInWhereClause(gap);
    case 'field':
      return true;
    case 'arm':
      return endsLine && level.find(({ text }, at) => at >= index && ['=>', 'if', '#'].includes(text))?.text === '=>';
    default:
      return false;
  }
}

/** A `,` could follow as well, so rustc does not guess. */
function endsInWhereClause({ level, index, elementStart }: Gap): boolean {
  return level.slice(0, index).some(({ text, start }) => text === 'where' && start > elementStart);
}

function intentOf(gap: Layout): MissingSeparator['intent'] {
  const { site, file, next, elementStart } = gap;
  if (!next) return 'evident';
  // A line that goes on from the one before is indented further.
  if (gap.endsLine) return file.indentationAt(next.start) === file.indentationAt(elementStart) ? 'evident' : 'doubtful';
  if (gap.separator === ';' || site === 'field' || site === 'arm') return 'evident';
  // `[0 8]` may be `[0; 8]`.
  return site === 'first-in-array' && !gap.level.some(({ text }) => text === ',') ? 'doubtful' : 'likely';
}
