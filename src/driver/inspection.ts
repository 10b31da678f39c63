// Runs the check on a commit that nobody trusts, and keeps of the outcome what a review needs.
import { emptyResult } from '../check/request.js';
import type { DetailedFinding } from '../diagnostics/finding.js';
import { isRust, pathsAtHead } from '../impact/change.js';
import { counted } from '../report/counted.js';
import type { Claim } from '../review/claims.js';
import type { Inspection } from '../review/inspection.js';
import { ignoredBy } from '../settings/ignore.js';
import type { Settings } from '../settings/settings.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { recheck } from './recheck.js';
import { run, type RunOptions } from './run.js';

export type Checked = Omit<Inspection, 'head' | 'base' | 'label' | 'problems'>;

export function nothingToCheck(): Checked {
  const { findings, skipped, stats } = emptyResult();
  const empty = { texts: new Map(), rulings: new Map(), rules: [], unread: [], notes: [] };
  return { ...empty, findings, skipped, stats, completeness: 'complete' };
}

/** `paths` are all files of the head. `claims` are the mistakes that earlier reviews name. */
export async function inspectTree(
  options: Pick<RunOptions, 'head' | 'subject' | 'settings' | 'crates'>,
  paths: readonly string[],
  claims: readonly Claim[],
): Promise<Checked> {
  const { head, subject, settings } = options;
  const { findings, completeness, rules, skipped, stats, unread, oldFindings } = await run(options);
  const changed = subject !== 'all' && 'change' in subject ? pathsAtHead(subject.change.files) : paths;
  const rulings = await recheck({ ...options, claims, reported: findings, paths, changed });
  const notes = omissions(settings, changed, oldFindings);
  return { findings, texts: textsOf(findings, head), rulings, completeness, rules, skipped, stats, unread, notes };
}

/** So that a clean report does not hide what was filtered out of it. */
function omissions({ ignore, rules }: Settings, paths: readonly string[], old: number): string[] {
  const ignored = paths.filter(isRust).filter(ignoredBy(ignore)).length;
  const off = Object.entries(rules).flatMap(([name, state]) => (state === 'off' ? `\`${name}\`` : []));
  const parts = [
    old > 0 && `${counted(old, 'finding')} that the base has too`,
    ignored > 0 && `${counted(ignored, 'file')} that the settings ignore`,
    off.length > 0 && `what the settings turn off (${off.join(', ')})`,
  ].filter(Boolean);
  return parts.length > 0 ? [`Left out: ${parts.join('; ')}.`] : [];
}

function textsOf(findings: readonly DetailedFinding[], tree: FileTree): Map<string, string> {
  const paths = findings.flatMap(({ file, fix }) => [file, ...(fix?.edits.map((edit) => edit.file) ?? [])]);
  return new Map([...new Set(paths)].map((path) => [path, readText(tree, path) ?? '']));
}
