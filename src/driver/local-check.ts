// Runs the check on folders of this machine, for the command and the library.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildReport, mergeReports } from '../report/build-report.js';
import type { Report } from '../report/report.js';
import type { Settings } from '../settings/settings.js';
import type { CrateStore } from '../sources/crate-store.js';
import { DiskTree, statOf, treePath } from '../sources/disk-tree.js';
import { UsageError } from '../sources/errors.js';
import { workingChange } from '../sources/git.js';
import { SourceFile } from '../syntax/source-file.js';
import { type FileTree, isFile, readText } from '../vfs/file-tree.js';
import { ancestorsOf, joinPath } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import { type Place, placesOf } from './places.js';
import { readSettings } from './read-settings.js';
import { type Outcome, run, type RunOptions } from './run.js';

export interface LocalOptions {
  cwd: string;
  paths: readonly string[];
  base?: string;
  fix?: boolean;
  /** What the report's paths start from. Outside a repository, both mean `cwd`. */
  relativeTo?: 'cwd' | 'repository';
  /** Each key given replaces that of the settings file. */
  settings?: Partial<Settings>;
  crates: CrateStore;
  onFile?: RunOptions['onFile'];
}

export interface LocalResult {
  /** After `fix`, what remains. */
  report: Report;
  fixed: { findings: number; files: string[] };
  /** A file of the report, as it was checked. */
  sourceOf: (file: string) => SourceFile;
}

/** Checks files on disk, as `miscall check` does. Throws a `UsageError` if it cannot. */
export async function checkLocal(options: LocalOptions): Promise<LocalResult> {
  if (!statOf(options.cwd)?.isDirectory()) throw new UsageError(`there is no folder \`${options.cwd}\``);
  const cwd = realpathSync.native(options.cwd);
  const reports: Report[] = [];
  const fixed: LocalResult['fixed'] = { findings: 0, files: [] };
  const sources = new Map<string, SourceFile>();
  for (const place of placesOf(cwd, options.paths)) {
    const outcome = await checkPlace(place, options);
    const { fixer } = outcome;
    await fixer.write(place.root);
    const start = options.relativeTo === 'repository' && place.isRepository ? place.root : cwd;
    const respell = (path: string): string => treePath(start, resolve(place.root, path));
    for (const path of new Set(
      outcome.findings.flatMap((each) => [each, ...(each.fix?.edits ?? [])].map(({ file }) => file)),
    )) {
      sources.set(respell(path), new SourceFile(path, readText(fixer.tree, path) ?? ''));
    }
    reports.push(buildReport(outcome, respell));
    fixed.findings += fixer.count;
    fixed.files.push(...fixer.files.map(respell));
  }
  return { report: mergeReports(reports), fixed, sourceOf: (file) => sources.get(file) ?? new SourceFile(file, '') };
}

async function checkPlace(place: Place, options: LocalOptions): Promise<Outcome> {
  const { root, paths } = place;
  const { base, crates, fix, onFile } = options;
  const disk = new DiskTree(root, 'anywhere');
  if (base !== undefined && !place.isRepository)
    throw new UsageError(`--base needs a git repository, and ${root} is in none`);
  if (!paths.some((path) => hasSomethingToCheck(disk, path))) {
    throw new UsageError(
      `there is no Cargo project in ${resolve(root, paths[0] ?? '')}; name a .rs file to check it alone`,
    );
  }
  const [change, settings] = await Promise.all([
    base === undefined ? undefined : workingChange(root, disk, base),
    readSettings(disk, options.settings),
  ]);
  return run({
    head: disk,
    subject: change ? { change, unseen: change.unseen } : 'all',
    paths,
    fix,
    settings,
    crates,
    trustedRoot: root,
    onFile,
  });
}

function hasSomethingToCheck(tree: FileTree, path: string): boolean {
  if (isFile(tree, path) || ancestorsOf(path).some((folder) => isFile(tree, joinPath(folder, 'Cargo.toml'))))
    return true;
  // A folder that cannot be read may hold a project, and the run names it.
  let isAnyUnlisted = false;
  return filesBelow(tree, path, 'Cargo.toml', () => (isAnyUnlisted = true)).length > 0 || isAnyUnlisted;
}
