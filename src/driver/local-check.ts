import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { introduced } from '../impact/introduced.js';
import { buildReport, mergeReports } from '../report/build-report.js';
import type { Report } from '../report/report.js';
import type { Settings } from '../settings/settings.js';
import type { CrateStore } from '../sources/crate-store.js';
import { DiskTree, statOf, treePath } from '../sources/disk-tree.js';
import { UsageError } from '../sources/errors.js';
import { workingChange } from '../sources/git.js';
import { ParseCache } from '../syntax/parse-cache.js';
import { SourceFile } from '../syntax/source-file.js';
import { type FileTree, isFile, readText } from '../vfs/file-tree.js';
import { ancestorsOf, joinPath } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import { analyse, type AnalyseOptions, type Analysis } from './analyse.js';
import { Fixer } from './fixer.js';
import { type Place, placesOf } from './places.js';
import { readSettings } from './read-settings.js';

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
  onFile?: AnalyseOptions['onFile'];
}

export interface LocalResult {
  /** After `fix`, what remains. */
  report: Report;
  fixed: { findings: number; files: string[] };
  /** A file of the report, as it was checked. */
  sourceOf: (file: string) => SourceFile;
}

/** Of two fixes that collide, one waits, so `--fix` checks again until none is left to apply. */
const MAX_FIX_PASSES = 100;

/** Checks files on disk, as `miscall check` does. Throws a `UsageError` if it cannot. */
export async function checkLocal(options: LocalOptions): Promise<LocalResult> {
  if (!statOf(options.cwd)?.isDirectory()) throw new UsageError(`there is no folder \`${options.cwd}\``);
  const cwd = realpathSync.native(options.cwd);
  const reports: Report[] = [];
  const fixed: LocalResult['fixed'] = { findings: 0, files: [] };
  const sources = new Map<string, SourceFile>();
  for (const place of placesOf(cwd, options.paths)) {
    const { analysis, fixer } = await checkPlace(place, options);
    fixer.write(place.root);
    const start = options.relativeTo === 'repository' && place.isRepository ? place.root : cwd;
    const respell = (path: string): string => treePath(start, resolve(place.root, path));
    for (const path of new Set(
      analysis.findings.flatMap((each) => [each, ...(each.fix?.edits ?? [])].map(({ file }) => file)),
    )) {
      sources.set(respell(path), new SourceFile(path, readText(fixer.tree, path) ?? ''));
    }
    reports.push(buildReport(analysis, respell));
    fixed.findings += fixer.count;
    fixed.files.push(...fixer.files.map(respell));
  }
  return { report: mergeReports(reports), fixed, sourceOf: (file) => sources.get(file) ?? new SourceFile(file, '') };
}

async function checkPlace(place: Place, options: LocalOptions): Promise<{ analysis: Analysis; fixer: Fixer }> {
  const { root, paths } = place;
  const { base, crates, onFile } = options;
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
  const parses = new ParseCache();
  const shared = { crates, onFile, parses, settings, trustedRoot: root };
  const run = (head: FileTree): Promise<Analysis> => {
    if (!change) return analyse({ ...shared, tree: head, files: 'all', paths });
    // The base is a witness wherever a file lay, so it is not narrowed to the named paths.
    const named = (tree: FileTree): readonly string[] => (tree === head ? paths : ['', ...paths]);
    return introduced(
      { ...change, head },
      (tree, files) => analyse({ ...shared, tree, files, paths: named(tree) }),
      parses,
    );
  };
  const fixer = new Fixer(disk);
  let analysis = await run(disk);
  for (let pass = 0; options.fix && pass < MAX_FIX_PASSES && fixer.apply(analysis.findings); pass++) {
    analysis = await run(fixer.tree);
  }
  return { analysis, fixer };
}

function hasSomethingToCheck(tree: FileTree, path: string): boolean {
  if (isFile(tree, path) || ancestorsOf(path).some((folder) => isFile(tree, joinPath(folder, 'Cargo.toml'))))
    return true;
  return filesBelow(tree, path, 'Cargo.toml').length > 0;
}
