import { expect, test } from 'vitest';
import { formatHuman } from '../../src/report/human.js';
import type { Report } from '../../src/report/report.js';
import { PLAIN } from '../../src/report/terminal.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { edit, findingAt, reportOf } from '../support/findings.js';

const human = (report: Report, text = '') => formatHuman(report, (file) => new SourceFile(file, text), PLAIN);

test('a finding reads like rustc, with the corrected line', () => {
  expect(human(reportOf([findingAt(2, 9, [edit(2, 10, 12, '')])]), 'fn f() {\r\n    dog.x();\r\n}')).toBe(`\
error[E0599]: \`x\` is a field
 --> a.rs:2:9
  |
2 |     dog.x();
  |         ^ field-as-method
  |
help: drop the \`()\`
  |
2 -     dog.x();
2 +     dog.x;

Found 1 mistake in 1 file (4 member accesses, 0 unsure). Add --fix to correct 1 of them.
`);
});

test('an added import is shown alone', () => {
  expect(human(reportOf([findingAt(2, 3, [edit(1, 1, 1, 'use T;\n')])]), 'fn f() {\na.x()')).toContain(
    '  |\n1 + use T;\n\n',
  );
});

test('carets line up under tabs, wide letters and accents', () => {
  expect(human(reportOf([findingAt(1, 7)]), '\t犬犬e\u0301.x()')).toContain(
    `1 |     犬犬e\u0301.x()\n  | ${' '.repeat(10)}^ `,
  );
});

test('a very long line is cut around the mistake', () => {
  const lines = human(
    reportOf([findingAt(1, 5001, [edit(1, 5002, 5004, '')])]),
    `${'a'.repeat(4999)}.x()${'b'.repeat(5000)}`,
  ).split('\n');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(200);
  expect(lines[3][lines[4].indexOf('^')]).toBe('x');
});

test("a project's text cannot steer the terminal", () => {
  const report = reportOf([findingAt(1, 3, [], { file: 'a\u001b[2J.rs' })], {
    skipped: [{ file: 'b\n.rs', reason: '\u0007' }],
  });
  expect(human(report, 'a.x() // \u001b[31m \u202e').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('a run without findings says what it could not see', () => {
  const unread = ['a', 'b'].map((name) => ({ name, version: '1.0.0', reason: 'the registry answered 404' }));
  expect(
    human(
      reportOf([], { completeness: 'partial', unread, skipped: [{ file: 'old.rs', reason: 'the file is UTF-16' }] }),
    ),
  ).toBe(`\
warning: skipped old.rs: the file is UTF-16
warning: could not read a 1.0.0, b 1.0.0: the registry answered 404
Only partly checked: no mistakes in 1 file (4 member accesses, 0 unsure).
Looked only for 1 kind of mistake (E0599), so this is no proof that the code compiles.
`);
});
