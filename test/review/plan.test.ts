import { createTwoFilesPatch } from 'diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commentBody } from '../../src/report/markdown-review.js';
import { hunksOf } from '../../src/review/hunks.js';
import { readMarker } from '../../src/review/marker.js';
import { planReview, type Thread } from '../../src/review/plan.js';
import { Sources } from '../../src/review/comments.js';
import type { DetailedFinding } from '../../src/diagnostics/finding.js';
import { suggestionIn } from '../github/support/fake-pull.js';

const FILE = 'src/lib.rs';
const text = (maxLength: number) =>
  fc.array(fc.constantFrom('a', ' ', '\t', '`', '```', 'é', '🦀', '('), { maxLength }).map((parts) => parts.join(''));

/** Each line is `lead SLOT SLOT tail`. A finding rewrites a slot, and may open a bracket some lines above. */
const situations = fc.record({
  newline: fc.constantFrom('\n', '\r\n'),
  endsInNewline: fc.boolean(),
  maxComments: fc.constantFrom(0, 2, 100),
  lines: fc.array(
    fc.record({
      lead: text(3),
      tail: text(3),
      isChanged: fc.integer({ min: 0, max: 7 }).map((value) => value === 0),
      slots: fc.tuple(
        ...[0, 1].map(() =>
          fc.option(
            fc.record({
              fix: fc.option(fc.oneof(text(2), fc.constant('x\ny'))),
              above: fc.constantFrom(0, 0, 0, 1, 5),
            }),
            { freq: 2 },
          ),
        ),
      ),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  ),
});
type Generated = typeof situations extends fc.Arbitrary<infer Value> ? Value : never;

function build({ lines, newline, endsInNewline, maxComments }: Generated) {
  const headLines = lines.map(({ lead, tail }, index) => `${lead}SS${tail}${index}`);
  const join = (each: string[]) => each.join(newline) + (endsInNewline ? newline : '');
  const patch = createTwoFilesPatch(
    'a',
    'b',
    join(headLines.filter((_, index) => !lines[index].isChanged)),
    join(headLines),
    '',
    '',
    { context: 3 },
  );
  const findings = lines.flatMap(({ lead, slots }, index) =>
    slots.flatMap((slot, offset): DetailedFinding[] => {
      if (!slot) return [];
      const [line, column] = [index + 1, [...lead].length + offset + 1];
      const range = { start: { line, column }, end: { line, column: column + 1 } };
      const top = { line: Math.max(line - slot.above, 1), column: 1 };
      const opening = top.line < line ? [{ file: FILE, range: { start: top, end: top }, text: '(' }] : [];
      const fix =
        slot.fix === null
          ? null
          : {
              applicability: 'machine-applicable' as const,
              edits: [...opening, { file: FILE, range, text: slot.fix }],
            };
      const words = {
        rule: 'stored-function',
        code: 'E0599',
        message: 'm',
        help: 'h',
        item: 'f',
        word: 'm',
        subject: ['r', 'm'],
        projectFixes: [],
      } as const;
      return [{ ...words, file: FILE, range, fix, declaration: null, inlineFix: null }];
    }),
  );
  const sources = new Sources(new Map([[FILE, join(headLines)]]));
  const hunks = new Map([[FILE, hunksOf(patch)]]);
  return {
    headLines,
    patch,
    situation: {
      findings,
      sources,
      hunks,
      maxComments,
      rulings: new Map(),
      threads: [],
      reviews: [],
    },
  };
}

/** Character by character, unlike the product. */
function applyFixes(lines: string[], findings: readonly DetailedFinding[]) {
  const cells = lines.map((line) => [...line].map((character) => ({ before: '', character })));
  for (const { range, text } of findings.flatMap((finding) => finding.fix!.edits)) {
    const cell = cells[range.start.line - 1][range.start.column - 1];
    if (range.end.column === range.start.column) cell.before += text;
    else cell.character = text;
  }
  return cells.map((line) => line.map((cell) => cell.before + cell.character).join('')).join('\n');
}

/** The hunk that each line of the head is shown in, by reading the patch line by line. */
function hunkOfLine(patch: string) {
  const hunks = new Map<number, number>();
  let [hunk, line] = [0, 0];
  for (const row of patch.split('\n')) {
    if (row.startsWith('@@')) [hunk, line] = [hunk + 1, parseInt(row.split('+')[1])];
    else if (hunk > 0 && /^[ +]/.test(row)) hunks.set(line++, hunk);
  }
  return hunks;
}

it('anchors every comment in one hunk, and applying the suggestions equals applying the fixes', () => {
  let suggestions = 0;
  const property = fc.property(situations, (generated) => {
    const { headLines, patch, situation } = build(generated);
    const plan = planReview(situation);
    const hunks = hunkOfLine(patch);
    const isWithinHunk = (first: number, last: number) => hunks.has(first) && hunks.get(first) === hunks.get(last);

    const applied = [...headLines];
    let lowest = Infinity;
    for (const comment of plan.comments.toReversed()) {
      const { first, last } = comment.lines;
      expect(isWithinHunk(first, last) && last < lowest).toBe(true);
      lowest = first;
      const body = commentBody(comment, 'https://github.invalid');
      expect(body).not.toContain('\r');
      const suggestion = suggestionIn(body);
      if (suggestion !== undefined) suggestions++;
      if (suggestion !== undefined) applied.splice(first - 1, last - first + 1, suggestion);
    }
    const commented = plan.comments.flatMap((comment) => comment.findings);
    const offered = commented.filter(
      ({ fix, range }) => fix && isWithinHunk(fix.edits[0].range.start.line, range.start.line),
    );
    expect(applied.join('\n')).toBe(applyFixes(headLines, offered));

    const reported = [...commented, ...plan.listed.flatMap((comment) => comment.findings)];
    expect(reported).toHaveLength(situation.findings.length);
    expect(new Set(reported).size).toBe(situation.findings.length);
    expect(plan.comments.length).toBeLessThanOrEqual(situation.maxComments);
    expect(plan.settled).toBe(offered.length === situation.findings.length);
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
  expect(suggestions).toBeGreaterThan(400);
});

it('plans no change to the comments that it has just posted', () => {
  const property = fc.property(situations, (generated) => {
    const { situation } = build(generated);
    const threads = planReview(situation)
      .comments.toReversed()
      .map((comment, index): Thread => {
        const body = commentBody(comment, 'https://github.invalid');
        return {
          id: `${index}`,
          commentId: `${index}`,
          body,
          marker: readMarker(body)!,
          path: FILE,
          lines: comment.lines,
          resolved: false,
          canResolve: true,
        };
      });
    expect(planReview({ ...situation, threads })).toMatchObject({ comments: [], updates: [], retired: [] });
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});
