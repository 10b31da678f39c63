// Edits by line and column, as findings give them: which can be taken together, and applying them.
import type { Position, SourceFile } from '../syntax/source-file.js';
import type { Span } from '../syntax/tokens.js';
import type { DetailedEdit, Edit, Range } from './finding.js';
import { applyTextEdits, type TextEdit } from './text-edits.js';

/** Whether two edits cannot both be made: they overlap, or they insert in one place and their order would matter. */
export function collide(one: DetailedEdit, other: DetailedEdit): boolean {
  if (one.file !== other.file) return false;
  const [left, right] = [one.range, other.range];
  if (comparePositions(left.start, left.end) === 0 && byPosition(one, other) === 0)
    return one.text !== other.text && !(one.isShared && other.isShared);
  return comparePositions(left.start, right.end) < 0 && comparePositions(right.start, left.end) < 0;
}

/** Adds all of a fix's edits, or none if one collides. A shared edit, or a whole fix, that is there already counts once. */
export function addEdits(taken: DetailedEdit[], edits: readonly DetailedEdit[]): boolean {
  const isTaken = (edit: Edit): boolean => taken.some((other) => isSameEdit(edit, other));
  const fresh = edits.every(isTaken) ? [] : edits.filter((edit) => !(edit.isShared && isTaken(edit)));
  if (fresh.some((edit) => taken.some((other) => collide(edit, other)))) return false;
  taken.push(...fresh);
  return true;
}

/** The text between two offsets, with the edits in it applied. */
export function applyEdits(source: SourceFile, edits: readonly Edit[], start = 0, end = source.text.length): string {
  return applyTextEdits(source.text, toTextEdits(source, edits), start, end);
}

export function toTextEdits(source: SourceFile, edits: readonly Edit[]): TextEdit[] {
  return edits.map(({ range, text }) => ({
    start: source.offsetAt(range.start),
    end: source.offsetAt(range.end),
    text,
  }));
}

export function editIn(file: SourceFile, { start, end, text }: TextEdit): Edit {
  return { file: file.path, range: rangeOf({ file, start, end }), text };
}

export function rangeOf({ file, start, end }: Span): Range {
  return { start: file.positionAt(start), end: file.positionAt(end) };
}

export function byPosition({ range: one }: Edit, { range: other }: Edit): number {
  return comparePositions(one.start, other.start) || comparePositions(one.end, other.end);
}

function isSameEdit(one: Edit, other: Edit): boolean {
  return one.file === other.file && one.text === other.text && byPosition(one, other) === 0;
}

function comparePositions(one: Position, other: Position): number {
  return one.line - other.line || one.column - other.column;
}
