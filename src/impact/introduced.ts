// What a change introduced. affected.ts compares the outlines of the changed files, and selects the edited lines and
// the code that has the name of an altered declaration. That is checked at the head. If there are findings, the same
// places are checked at the base, and those that it has too are subtracted: by identity first, and then as code that
// moved.
import type { Selection } from '../check/request.js';
import type { DetailedFinding, LineRange } from '../diagnostics/finding.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { affectedBy } from './affected.js';
import { type Change, editedLines, isRust } from './change.js';
import { wordPattern } from './source-search.js';

interface HasFindings {
  findings: DetailedFinding[];
}

/** Called for the head, and then for the base if the head has findings. It may leave files out of the selection. */
export type Analyser<Result> = (tree: FileTree, files: ReadonlyMap<string, Selection>) => Promise<Result>;

/**
 * The head's analysis of all that the change can have broken, without the findings that the base has too: those are
 * old mistakes or blind spots, and not this change's.
 */
export async function introduced<Result extends HasFindings>(
  change: Change,
  analyse: Analyser<Result>,
  parses: ParseCache,
): Promise<Result & { oldFindings: number }> {
  const head = await analyse(change.head, affectedBy(change, parses));
  const witnesses = baseSelection(change, head.findings);
  if (witnesses.size === 0) return { ...head, oldFindings: 0 };
  const base = await analyse(change.base, witnesses);
  const findings = subtract(change, head.findings, base.findings);
  return { ...head, findings, oldFindings: head.findings.length - findings.length };
}

/** The same for one mistake wherever its line moves within its file, and whichever rule explains it. */
function identityOf(finding: DetailedFinding): string {
  return JSON.stringify([finding.item, finding.subject]);
}

/** The findings' own files, and the changed files that they may have been moved from. */
function baseSelection(change: Change, findings: readonly DetailedFinding[]): Map<string, Selection> {
  if (findings.length === 0) return new Map();
  const names = [...new Set(findings.map((finding) => finding.word))];
  const pattern = wordPattern(names);
  const touched = new Set(change.files.map((file) => file.after));
  const paths = [
    ...findings.map((finding) => finding.file).filter((path) => !touched.has(path)),
    ...change.files.map((file) => file.before).filter(isRust),
  ];
  const witnesses = [...new Set(paths)].filter((path) => pattern.test(readText(change.base, path) ?? ''));
  return new Map(witnesses.map((path) => [path, { lines: [], names }]));
}

function subtract(
  change: Change,
  head: readonly DetailedFinding[],
  base: readonly DetailedFinding[],
): DetailedFinding[] {
  const pathsAfter = new Map(change.files.map((file) => [file.before, file.after]));
  const pathAfter = (path: string): string | undefined => (pathsAfter.has(path) ? pathsAfter.get(path) : path);
  // Of two alike in one function, the one that was just written is the new one.
  const edited = editedIn(change);
  const fresh = new Set([...head.filter((finding) => !edited(finding)), ...head.filter(edited)]);
  const old = new Set(base);
  cancel(
    fresh,
    old,
    (finding) => `${finding.file} ${identityOf(finding)}`,
    (finding) => `${pathAfter(finding.file) ?? ''} ${identityOf(finding)}`,
  );

  // What is left may have moved with its function, to another name or file.
  const isGone = ({ file, item }: DetailedFinding): boolean =>
    !wordPattern([item.split('::').at(-1) ?? item]).test(readText(change.head, pathAfter(file)) ?? '');
  const subject = (finding: DetailedFinding): string => JSON.stringify(finding.subject);
  const candidates = new Set([...fresh].filter(edited));
  const unmoved = [...fresh].filter((finding) => !candidates.has(finding));
  cancel(candidates, new Set([...old].filter(isGone)), subject, subject);
  const remaining = new Set([...unmoved, ...candidates]);
  return head.filter((finding) => remaining.has(finding));
}

/** Removes pairs with equal keys from both sets, earlier ones first. */
function cancel(
  fresh: Set<DetailedFinding>,
  old: Set<DetailedFinding>,
  freshKey: (finding: DetailedFinding) => string,
  oldKey: (finding: DetailedFinding) => string,
): void {
  const waiting = new Map<string, DetailedFinding[]>();
  for (const finding of old) waiting.set(oldKey(finding), [...(waiting.get(oldKey(finding)) ?? []), finding]);
  for (const finding of fresh) {
    const twin = waiting.get(freshKey(finding))?.pop();
    if (!twin) continue;
    fresh.delete(finding);
    old.delete(twin);
  }
}

function editedIn({ base, head, files }: Change): (finding: DetailedFinding) => boolean {
  const pathsBefore = new Map(files.map((file) => [file.after, file.before]));
  const known = new Map<string, LineRange[]>();
  return ({ file, range: { start } }) => {
    if (!pathsBefore.has(file)) return false;
    const ranges =
      known.get(file) ?? editedLines(readText(base, pathsBefore.get(file)) ?? '', readText(head, file) ?? '');
    known.set(file, ranges);
    return ranges.some(({ first, last }) => first <= start.line && start.line <= last);
  };
}
