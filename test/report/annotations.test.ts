import { expect, test } from 'vitest';
import { formatAnnotations } from '../../src/report/annotations.js';
import { findingAt, reportOf } from '../support/findings.js';

test('each finding is one command, whatever its text holds', () => {
  const finding = findingAt(3, 7, [], { file: 'a,b:\n%.rs', message: '100%\n::add-mask::x' });
  expect(
    formatAnnotations(reportOf([finding], { skipped: [{ file: 'c.rs', reason: 'too large' }] })).split('\n'),
  ).toEqual([
    '::error file=a%2Cb%3A%0A%25.rs,line=3,endLine=3,col=7,endColumn=8,title=miscall%3A field-as-method (E0599)::100%25 ::add-mask::x%0Adrop the `()`',
    '::warning file=c.rs,title=miscall%3A skipped::too large',
    'Found 1 mistake in 1 file (4 member accesses, 0 unsure).',
    '',
  ]);
});
