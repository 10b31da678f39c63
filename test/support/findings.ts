import type { Report } from '../../src/report/report.js';
import type { Edit, Finding } from '../../src/diagnostics/finding.js';

export function edit(line: number, column: number, endColumn: number, text: string, file = 'a.rs'): Edit {
  return { file, range: { start: { line, column }, end: { line, column: endColumn } }, text };
}

/** A finding on the one character at a position. */
export function findingAt(line: number, column: number, edits: Edit[] = [], rest: Partial<Finding> = {}): Finding {
  const { file, range } = edit(line, column, column + 1, '');
  const fix = edits.length > 0 ? { applicability: 'machine-applicable' as const, edits } : null;
  return {
    rule: 'field-as-method',
    code: 'E0599',
    file,
    range,
    message: '`x` is a field',
    help: 'drop the `()`',
    fix,
    ...rest,
  };
}

export function reportOf(findings: Finding[], rest: Partial<Report> = {}): Report {
  return {
    version: 1,
    completeness: 'complete',
    rules: ['field-as-method'],
    findings,
    skipped: [],
    unread: [],
    stats: { files: 1, sites: 4, unsure: 0 },
    ...rest,
  };
}
