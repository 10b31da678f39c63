// The one definition of a run that is not clean although it found nothing. The exit status, the Action's step, the
// App's conclusion and SARIF's invocation all follow it.
import type { Completeness } from '../diagnostics/finding.js';
import { isBuildFile } from '../impact/build-files.js';
import type { FileTree } from '../vfs/file-tree.js';
import type { Analysis } from './analyse.js';

/** `changed` are the head's paths in the change, if there is one. */
export function completenessOf(
  { findings, skipped, unread, reached, stats }: Analysis,
  head: FileTree,
  changed: ReadonlySet<string> | undefined,
): Completeness {
  const gaps = new Set(skipped.flatMap(({ file, isExempt }) => (isExempt ? [] : file)));
  if (gaps.size === 0) return unread.length > 0 ? 'partial' : 'complete';
  const changedGaps = [...gaps].filter((file) => changed?.has(file));
  const isRead = (file: string): boolean => reached.has(file) && head.read(file).kind === 'text';
  // Code that the change may affect is no substitute for the change itself.
  if (changedGaps.length > 0 && ![...(changed ?? [])].some(isRead)) return 'failed';
  // Cargo builds nothing after such a change, however much else was checked.
  if (changedGaps.some(isBuildFile)) return 'failed';
  const isAnyChecked =
    findings.length > 0 || stats.sites > stats.unsure || [...reached].some((file) => !gaps.has(file));
  return isAnyChecked ? 'partial' : 'failed';
}
