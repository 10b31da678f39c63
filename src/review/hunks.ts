import type { LineRange } from '../diagnostics/finding.js';

/** For each file of a pull request's diff, the head's lines that can carry a comment. */
export type Hunks = ReadonlyMap<string, readonly LineRange[]>;

/** Added and context lines alike. */
export function hunksOf(patch: string): LineRange[] {
  // Not the `m` flag: it would also start a line at a lone CR inside the file's own text.
  return [...patch.matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)]
    .map(([, start, count = '1']) => ({ first: Number(start), last: Number(start) + Number(count) - 1 }))
    .filter(({ first, last }) => first <= last);
}

export function contains(outer: LineRange, inner: LineRange): boolean {
  return outer.first <= inner.first && inner.last <= outer.last;
}

export function overlaps(one: LineRange, other: LineRange): boolean {
  return one.first <= other.last && other.first <= one.last;
}

export function hull(ranges: readonly LineRange[]): LineRange {
  return ranges.reduce((all, each) => ({
    first: Math.min(all.first, each.first),
    last: Math.max(all.last, each.last),
  }));
}
