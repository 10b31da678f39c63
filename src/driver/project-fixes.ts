// Verifies the fixes that reach outside a body: an import, a signature, a manifest. The edit is made in a copy of the
// tree, and all that it can affect is audited with and without it.
import { addEdits } from '../diagnostics/edits.js';
import type { DetailedEdit, DetailedFinding, DetailedFix, Edit } from '../diagnostics/finding.js';
import { affectedBy, alteredNames } from '../impact/affected.js';
import { EditedTree } from '../verify/edited-tree.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { isOutside } from '../vfs/paths.js';
import { analyse, type Analysis, type RunContext } from './analyse.js';

/** Each trial checks some files twice. Findings beyond this are reported without a fix. */
const MAX_TRIALS = 40;

/** Gives each finding the first of its `projectFixes` that compiles, both alone and with the fixes of the others. */
export async function verifyProjectFixes(
  findings: readonly DetailedFinding[],
  tree: FileTree,
  options: RunContext,
): Promise<DetailedFinding[]> {
  if (findings.every(({ projectFixes }) => projectFixes.length === 0)) return [...findings];
  const taken: DetailedEdit[] = [];
  for (const { fix } of findings) if (fix) addEdits(taken, fix.edits);
  let trials = 0;
  const passes = async (finding: DetailedFinding, edits: readonly Edit[]): Promise<boolean> =>
    trials++ < MAX_TRIALS && (await compiles(finding, edits, tree, options));
  const firstPassing = async (finding: DetailedFinding): Promise<DetailedFix | null> => {
    for (const fix of finding.projectFixes) {
      const together = [...taken];
      if (!addEdits(together, fix.edits) || !(await passes(finding, fix.edits))) continue;
      if (together.length > fix.edits.length && !(await passes(finding, together))) continue;
      addEdits(taken, fix.edits);
      return fix;
    }
    return finding.fix;
  };
  // One missing separator keeps the code around another unread, so they are tried together first.
  const separators = findings.filter(({ rule, projectFixes }) => rule === 'syntax-error' && projectFixes.length > 0);
  const insertions = separators.flatMap(({ projectFixes }) => projectFixes[0]?.edits ?? []);
  const [first, second] = separators;
  const mendsAll = first && second && (await passes(first, insertions)) && addEdits(taken, insertions);
  const verified: DetailedFinding[] = [];
  for (const finding of findings) {
    const fix = mendsAll && separators.includes(finding) ? finding.projectFixes[0] : await firstPassing(finding);
    verified.push({ ...finding, fix: fix ?? null, projectFixes: [] });
  }
  return verified;
}

async function compiles(
  finding: DetailedFinding,
  edits: readonly Edit[],
  tree: FileTree,
  options: RunContext,
): Promise<boolean> {
  const isEditable = (path: string): boolean => !isOutside(path) && readText(tree, path) !== undefined;
  if (!edits.every(({ file }) => isEditable(file))) return false;
  const edited = new EditedTree(tree, edits);
  const change = { base: tree, head: edited.tree, files: edited.paths.map((path) => ({ before: path, after: path })) };
  const paths = [finding.file, ...affectedBy(change, options.parses).keys()];
  // A file that the settings ignore must go on compiling too.
  const settings = { ...options.settings, ignore: [] };
  const files = new Map(paths.map((path) => [path, 'all'] as const));
  const audit = (each: FileTree): Promise<Analysis> =>
    analyse({ ...options, settings, tree: each, files, paths, mode: 'audit' });
  const after = await audit(edited.tree);
  if (after.skipped.length > 0) return false;
  return edited.passes(finding, (await audit(tree)).objections, after.objections, alteredNames(change, options.parses));
}
