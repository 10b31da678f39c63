import { checkLocal } from './driver/local-check.js';
import { readSettings } from './driver/read-settings.js';
import { run } from './driver/run.js';
import { buildReport } from './report/build-report.js';
import type { Report } from './report/report.js';
import type { Settings } from './settings/settings.js';
import { CrateStore } from './sources/crate-store.js';
import type { DependencyOptions } from './sources/dependency-options.js';
import { UsageError } from './sources/errors.js';
import { MemoryTree } from './vfs/memory-tree.js';
import { joinPath } from './vfs/paths.js';

export type { Report, UnreadCrate } from './report/report.js';
export { RULE_NAMES, type RuleName } from './diagnostics/rule-list.generated.js';
export type { Completeness, Edit, Finding, Fix, LineRange, Range, Skipped, Stats } from './diagnostics/finding.js';
export type { Settings } from './settings/settings.js';
export type { DependencyOptions, DownloadProgress } from './sources/dependency-options.js';
export type { Position } from './syntax/source-file.js';
export { UsageError };

export interface SourceOptions extends DependencyOptions {
  /** The files and folders to report on; the rest of their project is still read. Default: everything. */
  paths?: readonly string[];
  /** Each key given replaces that of `.github/miscall.yml`. */
  settings?: Partial<Settings>;
}

export interface CheckOptions extends SourceOptions {
  /** The folder that `paths` and the report's paths start from. Default: the current folder. */
  cwd?: string;
  /** Report only what the working tree introduced since its merge base with this git revision. */
  base?: string;
}

export interface FixReport extends Report {
  /** How many findings were fixed, and the files that were rewritten. */
  fixed: { findings: number; files: string[] };
}

/**
 * Checks a project on disk, as `miscall check` does. Like Cargo, it trusts the project to name paths outside itself.
 * Rejects with a `UsageError` for a bad path, revision or setting.
 */
export async function check(options: CheckOptions = {}): Promise<Report> {
  return (await checkOnDisk(options, { fix: false })).report;
}

/** Applies the machine-applicable fixes, as `miscall check --fix` does, and reports what remains. */
export async function fix(options: CheckOptions = {}): Promise<FixReport> {
  const { report, fixed } = await checkOnDisk(options, { fix: true });
  return { ...report, fixed };
}

/**
 * Checks files held in memory, by their paths from the repository's root. They are not trusted: nothing in them can
 * make miscall read the disk or choose a host. Without a Cargo.toml, name each crate's root file in `paths`.
 */
export async function checkSources(
  files: Readonly<Record<string, string | Uint8Array>>,
  options: SourceOptions = {},
): Promise<Report> {
  const tree = new MemoryTree(new Map(Object.entries(files).map(([path, content]) => [joinPath('', path), content])));
  const paths = options.paths?.length ? options.paths.map((path) => joinPath('', path)) : undefined;
  const missing = paths?.find((path) => tree.read(path).kind === 'missing' && tree.list(path).length === 0);
  if (missing !== undefined) throw new UsageError(`there is no file or folder \`${missing}\``);
  const settings = await readSettings(tree, options.settings);
  const outcome = await run({ head: tree, subject: 'all', paths, settings, crates: new CrateStore(options) });
  return buildReport(outcome, (path) => path);
}

function checkOnDisk(options: CheckOptions, mode: { fix: boolean }): ReturnType<typeof checkLocal> {
  const { cwd = process.cwd(), paths = [], base, settings } = options;
  return checkLocal({
    cwd,
    paths,
    base,
    settings,
    crates: new CrateStore({ workingFolder: cwd, ...options }),
    ...mode,
  });
}
