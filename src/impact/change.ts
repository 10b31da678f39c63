import { diffArrays } from 'diff';
import type { LineRange } from '../diagnostics/finding.js';
import type { FileTree } from '../vfs/file-tree.js';

/** One path on each side. An added file has no `before`, a deleted one no `after`, and a renamed one two that differ. */
export interface ChangedFile {
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export interface Change {
  readonly base: FileTree;
  readonly head: FileTree;
  readonly files: readonly ChangedFile[];
}

export function pathsAtHead(files: readonly ChangedFile[]): string[] {
  return files.flatMap(({ after }) => after ?? []);
}

/** A diff's cost grows with the square of its size, and past this the file might as well be new. */
const MAX_EDITED_LINES = 2000;

/** The lines of `after` that were written, and those on both sides of a deletion. */
export function editedLines(before: string, after: string): LineRange[] {
  const lines = after.split(/\r?\n/);
  const parts = diffArrays(before.split(/\r?\n/), lines, { maxEditLength: MAX_EDITED_LINES });
  if (!parts) return [{ first: 1, last: lines.length }];
  const ranges: LineRange[] = [];
  let line = 1;
  parts.forEach((part, index) => {
    if (part.added) ranges.push({ first: line, last: line + part.count - 1 });
    if (!part.removed) line += part.count;
    else if (!parts[index + 1]?.added) ranges.push({ first: Math.max(line - 1, 1), last: line });
  });
  return ranges;
}

export function isRust(path: string | undefined): path is string {
  return path?.endsWith('.rs') ?? false;
}
