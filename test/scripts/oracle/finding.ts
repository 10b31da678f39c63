import { positionAt } from '../../../scripts/oracle/support/text.js';
import type { Edit, Finding } from '../../../src/diagnostics/finding.js';

const FILE = 'src/lib.rs';

/** The range of the part of `marked` between « and », where the rest of it stands around that part in `text`. */
function rangeOf(text: string, marked: string) {
  const at = text.indexOf(marked.replace(/[«»]/g, ''));
  if (at < 0) throw new Error(`${marked} is not in:\n${text}`);
  return { start: positionAt(text, at + marked.indexOf('«')), end: positionAt(text, at + marked.indexOf('»') - 1) };
}

export function edit(text: string, marked: string, replacement: string): Edit {
  return { file: FILE, range: rangeOf(text, marked), text: replacement };
}

export function finding(text: string, marked: string, edits: Edit[] = [], rest: Partial<Finding> = {}): Finding {
  const fix = edits.length === 0 ? null : { applicability: 'machine-applicable' as const, edits };
  const range = rangeOf(text, marked);
  return { rule: 'field-as-method', code: 'E0599', file: FILE, range, message: marked, help: '', fix, ...rest };
}
