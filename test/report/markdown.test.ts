import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { commentBody, fixedCommentBody } from '../../src/report/markdown-review.js';
import { summary } from '../../src/report/markdown-summary.js';
import { readMarker } from '../../src/review/marker.js';
import type { Thread } from '../../src/review/plan.js';
import { Sources, suggesting } from '../../src/review/comments.js';
import type { DetailedFinding } from '../../src/diagnostics/finding.js';

const BLOB_URL = 'https://github.invalid/acme/shop/blob/abc';
const markdown = new MarkdownIt({ html: true, linkify: true });
const PIECES = [
  ...[
    '`',
    '``',
    '```',
    '~~~',
    '\n',
    '\r',
    '\\',
    '|',
    ' ',
    '    ',
    '*',
    '_',
    '[',
    ']',
    '(',
    ')',
    '!',
    '#',
    '-',
    '>',
    'a',
    '1.',
  ],
  ...[
    ' @someone ',
    ' #12 ',
    '<img src=x>',
    '</details>',
    '[x](https://evil.invalid)',
    ' https://evil.invalid ',
    '&#64;someone',
  ],
  '<!-- miscall:v1 fixed 0 - -->',
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));

function findingIn(file: string, message: string, line = 1, column = 1): DetailedFinding {
  const range = { start: { line, column }, end: { line, column: column + 1 } };
  const fix = { applicability: 'machine-applicable' as const, edits: [{ file, range, text: 'y' }] };
  const identity = {
    item: 'f',
    word: 'm',
    subject: ['r', 'm'],
    projectFixes: [],
    declaration: { file, line },
    inlineFix: null,
  };
  return { rule: 'field-as-method', code: 'E0599', file, range, message, help: message, fix, ...identity };
}

function summaryOf(findings: DetailedFinding[], text: string, words: string, maxBytes = 60_000) {
  const seen = {
    skipped: [{ file: words, reason: words }],
    unread: [{ name: words, version: '1', reason: words }],
    problems: [words],
    notes: [words],
  };
  const texts = new Map([[findings[0].file, text]]);
  const inspection = {
    head: 'abc',
    base: 'def',
    findings,
    texts,
    stats: { files: 1, sites: 8, unsure: 1 },
    label: undefined,
    ...seen,
  };
  return summary(inspection, { blobUrl: BLOB_URL, notes: [], command: 'miscall', maxBytes });
}

function expectOnlyOwnMarkup(body: string) {
  const tokens = markdown.parse(body, {}).flatMap((token) => [token, ...(token.children ?? [])]);
  for (const token of tokens) {
    expect(token.type, body).not.toMatch(/^(image|table|html_inline|code_block|hr|s_open|ordered_list)/);
    if (token.type === 'html_block')
      expect(token.content).toMatch(
        /^(<details><summary>[\w ]+<\/summary>|<\/details>|<!-- miscall:v1 \w+ \w{10} [\w.,]+ [\w.,]+ -->)\n?$/,
      );
    if (token.type === 'link_open')
      expect(token.attrGet('href'), body).toMatch(/^https:\/\/(github\.invalid|doc\.rust-lang\.org)\//);
    if (token.type === 'text') expect(token.content, body).not.toMatch(/@someone|#12/);
    if (token.type === 'fence') expect(token.info).toMatch(/^(suggestion|diff|sh|rust)$/);
  }
  return tokens;
}

it('keeps source, messages and file names as text', () => {
  const property = fc.property(hostile, hostile, hostile, (name, words, source) => {
    const [file, text] = [`${name}x.rs`, `x${source}`];
    const findings = [findingIn(file, `\`${words}\` and ${words}`), findingIn(file, `${words} a`)].slice(
      0,
      1 + (name.length % 2),
    );
    const lines = { first: 1, last: text.split('\n').length };
    const body = commentBody(suggesting(findings, file, lines, new Sources(new Map([[file, text]]))), BLOB_URL);
    // Were a fence left open, it would swallow the marker.
    expect(expectOnlyOwnMarkup(body).at(-1)?.type).toBe('html_block');
    expect(readMarker(body)?.state).toBe('open');
    expectOnlyOwnMarkup(fixedCommentBody({ body, marker: readMarker(body) } as Thread));
    expectOnlyOwnMarkup(summaryOf(findings, text, words));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

it('shows the changing part of a line too long to suggest', () => {
  const text = `${'a'.repeat(100_000)}x${'b'.repeat(100_000)}`;
  const comment = suggesting(
    [findingIn('a.rs', 'm', 1, 100_001)],
    'a.rs',
    { first: 1, last: 1 },
    new Sources(new Map([['a.rs', text]])),
  );
  const body = commentBody(comment, BLOB_URL);
  expect(body).toMatch(/```diff\n-…a+xb+…\n\+…a+yb+…\n```/);
  expect(body.length).toBeLessThan(4000);
});

it('cuts a summary by bytes, and still says what went unread', () => {
  const findings = Array.from({ length: 500 }, (_, index) => findingIn('a.rs', '🦀'.repeat(50), index + 1));
  const text = summaryOf(findings, 'x\n'.repeat(500), 'serde', 20_000);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(20_000);
  expect(text).toMatch(/1 \(12\.5%\) left unsure[^]*\d+ more did not fit[^]*`serde 1`/);
});
