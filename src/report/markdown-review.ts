// The words of a review: its comments and its body.
import type { DetailedFinding } from '../diagnostics/finding.js';
import { RULES } from '../diagnostics/rule-list.generated.js';
import type { ReviewComment, Rewrite } from '../review/comments.js';
import { fingerprintOf, type Marker, NO_DIGEST, traceOf, writeMarker } from '../review/marker.js';
import { digestOfComment, type Plan, type Thread } from '../review/plan.js';
import { counted } from './counted.js';
import { bullets, clip, code, fenced, fitting, paragraphs, placeLink, prose } from './markdown-text.js';
import { withoutControls } from './terminal.js';

/** GitHub refuses a body of 65,536 characters. These leave room for the fixed words and the marker. */
const LIST_BUDGET = 40_000;
const MAX_MARKED = 600;
const SECTION_BUDGET = 8000;
const MAX_MESSAGE = 1000;
const MAX_DIFF_LINES = 40;
const MAX_LINE = 400;

export function commentBody(comment: ReviewComment, blobUrl: string, moved = false): string {
  const { findings, suggestion } = comment;
  const guesses = findings.some((finding) => finding.fix?.applicability === 'maybe-incorrect');
  return paragraphs(
    sentences(findings),
    moved && `This code is now at ${placeLink(blobUrl, comment.file, comment.lines.first)}.`,
    suggestion && fenced('suggestion', suggestion),
    ...fitting(comment.diffs, SECTION_BUDGET, (diff) =>
      paragraphs(`Change ${placeLink(blobUrl, diff.file, diff.lines.first)} like this:`, diffBlock(diff)),
    ),
    guesses && 'This fix compiles, but check that it is what you meant.',
    explanation(findings, blobUrl),
    writeMarker({ state: 'open', digest: digestOfComment(comment, moved), ...marked(findings) }),
  );
}

/** Keeps the opening sentence, so that replies still make sense. */
export function fixedCommentBody(thread: Thread): string {
  const quote = openingOf(thread).replace(/^/gm, '> ');
  return paragraphs('Fixed: miscall no longer finds this.', quote, writeMarker({ ...thread.marker, state: 'fixed' }));
}

/** Without the fix, which may no longer be right. A run that finds the mistake again puts it back. */
export function undecidedCommentBody(thread: Thread): string {
  const caveat = 'miscall could not check this on its last run, so it may or may not still apply.';
  return paragraphs(openingOf(thread), caveat, writeMarker({ ...thread.marker, digest: NO_DIGEST }));
}

function openingOf(thread: Thread): string {
  return thread.body.split(/\r?\n\r?\n/, 1).join('');
}

export function reviewBody(plan: Plan, total: number, blobUrl: string): string {
  const fresh = [...plan.comments, ...plan.listed].flatMap((comment) => comment.findings).length;
  const age = fresh < total ? `, ${fresh} of them new` : '';
  const offer = total === 1 ? 'Accepting the suggestion fixes it.' : 'Accepting the suggestions fixes them all.';
  const opening = `${counted(total, 'mistake')} will not compile${age}.`;
  const reason = plan.overCap ? 'over the limit on comments, or outside the diff' : 'where no comment can be placed';
  return listBody(
    paragraphs(plan.settled ? `${opening} ${offer}` : opening, plan.listed.length > 0 && `Found ${reason}:`),
    plan.listed,
    blobUrl,
  );
}

export function relistedBody(listed: readonly ReviewComment[], blobUrl: string): string {
  const count = listed.flatMap((comment) => comment.findings).length;
  const opening =
    count === 0
      ? 'miscall no longer finds the mistakes that it listed here, or has given them comments of their own.'
      : `${counted(count, 'mistake')} that miscall listed here will still not compile:`;
  return listBody(opening, listed, blobUrl);
}

/** A place, what is wrong there, and its corrected lines. */
export function listEntry(comment: ReviewComment, blobUrl: string): string {
  const isElsewhere = (diff: Rewrite): boolean =>
    diff.file !== comment.file || diff.lines.first !== comment.lines.first;
  const separator = comment.findings.length === 1 ? ': ' : '\n\n';
  return paragraphs(
    `${placeLink(blobUrl, comment.file, comment.lines.first)}${separator}${sentences(comment.findings)}`,
    ...fitting(comment.diffs, SECTION_BUDGET, (diff) =>
      paragraphs(isElsewhere(diff) && `At ${placeLink(blobUrl, diff.file, diff.lines.first)}:`, diffBlock(diff)),
    ),
  );
}

function listBody(opening: string, listed: readonly ReviewComment[], blobUrl: string): string {
  const entries = fitting(listed, LIST_BUDGET, (comment) => listEntry(comment, blobUrl));
  const shown = listed.slice(0, entries.length).flatMap((comment) => comment.findings);
  const rest = listed.slice(entries.length).flatMap((comment) => comment.findings).length;
  const isPartial = rest > 0 || shown.length > MAX_MARKED;
  return paragraphs(
    opening,
    ...entries,
    rest > 0 && `${rest} more did not fit here; ${code('miscall check')} lists them all.`,
    writeMarker({ state: isPartial ? 'partial' : 'open', digest: NO_DIGEST, ...marked(shown) }),
  );
}

function marked(findings: readonly DetailedFinding[]): Pick<Marker, 'mistakes' | 'traces'> {
  const first = findings.slice(0, MAX_MARKED);
  return { mistakes: first.map(fingerprintOf), traces: first.map(traceOf) };
}

function sentences(findings: readonly DetailedFinding[]): string {
  const texts = [
    ...new Set(findings.map(({ message, help }) => [message, help].filter(Boolean).map(sentence).join(' '))),
  ];
  return texts.length === 1 ? texts.join('') : bullets(texts, SECTION_BUDGET);
}

function sentence(text: string): string {
  const whole = clip(text, MAX_MESSAGE).replace(/^[a-z]/, (letter) => letter.toUpperCase());
  return prose(/[.?!…]$/.test(whole) ? whole : `${whole}.`);
}

function diffBlock({ before, after }: Rewrite): string {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  const [old, now] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  // Of a very long line, show the part that changes.
  let column = 0;
  while (column < (old[0]?.length ?? 0) && old[0]?.[column] === now[0]?.[column]) column++;
  const show = (sign: string, lines: readonly string[]): string[] =>
    lines.slice(0, MAX_DIFF_LINES).map((line, index) => {
      const skip = index === 0 && column > MAX_LINE / 2 && line.length > MAX_LINE ? column - MAX_LINE / 4 : 0;
      return `${sign}${skip > 0 ? '…' : ''}${clip(line.slice(skip), MAX_LINE)
        .replaceAll('\r', ' ')
        .replace(/[^\t]+/g, withoutControls)}`;
    });
  const [above, below] = [before.slice(0, start), before.slice(before.length - end)];
  return fenced('diff', [...show(' ', above), ...show('-', old), ...show('+', now), ...show(' ', below)]);
}

function explanation(findings: readonly DetailedFinding[], blobUrl: string): string {
  const reasons = new Set(findings.map((finding) => RULES[finding.rule].why));
  const links = new Set(
    findings.flatMap(({ declaration, rule, code: errorCode }) => [
      ...(declaration ? [`The declaration is at ${placeLink(blobUrl, declaration.file, declaration.line)}.`] : []),
      `${errorCode && `rustc reports this as [${errorCode}](https://doc.rust-lang.org/error_codes/${errorCode}.html); `}miscall's rule is ${code(rule)}.`,
    ]),
  );
  const title = '<details><summary>Why Rust works this way</summary>';
  return paragraphs(title, ...reasons, bullets([...links], SECTION_BUDGET), '</details>');
}
