import type { Position, SourceFile } from '../syntax/source-file.js';
import type { Edit } from './finding.js';

/** The text between two offsets, with the edits in it applied. */
export function applyEdits(source: SourceFile, edits: readonly Edit[], start = 0, end = source.text.length): string {
  let text = '';
  let offset = start;
  for (const edit of edits.toSorted(byPosition)) {
    text += source.text.slice(offset, source.offsetAt(edit.range.start)) + edit.text;
    offset = source.offsetAt(edit.range.end);
  }
  return text + source.text.slice(offset, end);
}

export function isSameEdit(one: Edit, other: Edit): boolean {
  return one.file === other.file && one.text === other.text && byPosition(one, other) === 0;
}

export function byPosition({ range: one }: Edit, { range: other }: Edit): number {
  return comparePositions(one.start, other.start) || comparePositions(one.end, other.end);
}

export function comparePositions(one: Position, other: Position): number {
  return one.line - other.line || one.column - other.column;
}
