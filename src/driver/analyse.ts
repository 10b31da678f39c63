// Checks one tree. The core goes on without a dependency that it lacks, and notes its name; that is then fetched, and
// the core is asked again with what was parsed.
import type { DependencySource } from '../cargo/dependency-source.js';
import type { Link } from '../cargo/link.js';
import { Projects } from '../cargo/projects.js';
import { check } from '../check/check.js';
import type { CheckRequest, CheckResult, FileRequest, Selection } from '../check/request.js';
import type { Skipped } from '../diagnostics/finding.js';
import type { UnreadCrate } from '../report/report.js';
import { ignoredBy } from '../settings/ignore.js';
import type { Settings } from '../settings/settings.js';
import { bundledStd } from '../sources/bundled.js';
import type { CrateStore } from '../sources/crate-store.js';
import { surroundingsOf } from '../sources/disk-tree.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import { distinct } from '../util/collections.js';
import { type FileTree, isFile, readText } from '../vfs/file-tree.js';
import { isWithin } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import { fetchAhead, likelyRenamed } from './prefetch.js';

/** What stays the same for every tree of a run. */
export interface RunContext {
  settings: Settings;
  crates: CrateStore;
  /**
   * The folder on this machine that the tree stands for. Giving it trusts the tree to name paths outside itself, a
   * registry's host, and git and private crates in Cargo's home. Leave it out for a pull request.
   */
  trustedRoot?: string;
  parses: ParseCache;
  onFile?: (path: string, done: number, total: number) => void;
}

export interface AnalyseOptions extends RunContext {
  tree: FileTree;
  /** The files to report on. Those that are not Rust, are missing or are ignored by the settings are left out. */
  files: ReadonlyMap<string, Selection> | 'all';
  /** Narrows `files` to these files and folders. A file named here that is in no project is a crate of its own. */
  paths?: readonly string[];
  mode?: CheckRequest['mode'];
}

export interface Analysis extends CheckResult {
  /** The crates that the check asked for and did not get, by name. */
  unread: UnreadCrate[];
}

/** Each round checks everything again, and reaches at least one level of dependencies further. */
const MAX_ROUNDS = 8;

/** Checks files of a tree, fetching the dependencies that the answers turn out to need. */
export async function analyse(options: AnalyseOptions): Promise<Analysis> {
  const { tree, crates, settings, parses, mode, onFile } = options;
  const projects = new Projects(tree, dependencySource(options));
  const { files, skipped } = planFiles(options, projects);
  const request = { files, std: bundledStd(), harmlessMacros: settings.harmlessMacros, parses, mode };
  for (let round = 1; ; round++) {
    crates.options.signal?.throwIfAborted();
    let done = 0;
    const result = check({ ...request, onFile: onFile && ((path) => onFile(path, done++, files.length)) });
    const asked = projects.takeWanted();
    const needsNoMore = result.stats.unsure + result.findings.length + result.objections.length === 0;
    const wanted = needsNoMore ? [] : [...asked, ...(result.stats.unsure > 0 ? renamedLibraries(projects, files) : [])];
    if (round < MAX_ROUNDS && (await fetchAhead(wanted, round === 1 ? 're-exports' : 'required', projects, crates)))
      continue;
    return {
      ...result,
      findings: result.findings.filter(({ rule }) => settings.rules[rule] !== 'off'),
      skipped: distinct(
        [...projects.problems, ...skipped, ...result.skipped, ...partlyParsed(tree, files, parses)],
        ({ file, reason }) => `${file} ${reason}`,
      ),
      unread: distinct(
        wanted.map((link) => describeUnread(link, crates)),
        ({ name, version }) => `${name} ${version}`,
      ),
    };
  }
}

function dependencySource({ crates, trustedRoot }: AnalyseOptions): DependencySource {
  if (trustedRoot === undefined) return { find: (request) => crates.findPublic(request) };
  return { find: (request) => crates.findAny(request), surroundings: surroundingsOf(trustedRoot) };
}

function planFiles(options: AnalyseOptions, projects: Projects): { files: FileRequest[]; skipped: Skipped[] } {
  const { tree, paths = [], settings } = options;
  const isIgnored = ignoredBy(settings.ignore);
  const named = new Set(paths);
  const files: FileRequest[] = [];
  const skipped: Skipped[] = [];
  for (const [path, selection] of selectedFiles(options)) {
    if (!path.endsWith('.rs') || isIgnored(path)) continue;
    const membership = projects.membershipOf(path);
    if (membership.kind === 'vendored' || membership.kind === 'broken') continue;
    const isStray = membership.kind === 'no-project' && !named.has(path);
    if (isStray && options.files === 'all') continue;
    const content = tree.read(path);
    if (content.kind === 'unreadable') skipped.push({ file: path, reason: content.reason });
    if (content.kind !== 'text') continue;
    if (isStray) skipped.push({ file: path, reason: 'the file is in no Cargo project' });
    else
      files.push({
        path,
        selection,
        crates: membership.kind === 'targets' ? membership.crates : [projects.loneCrate(path)],
      });
  }
  return { files, skipped };
}

function selectedFiles({ tree, files, paths = [''] }: AnalyseOptions): Iterable<[string, Selection]> {
  if (files !== 'all') return [...files].filter(([file]) => paths.some((path) => isWithin(file, path)));
  const found = paths.flatMap((path) => (isFile(tree, path) ? [path] : filesBelow(tree, path, '.rs')));
  return new Map(found.map((path) => [path, 'all']));
}

function partlyParsed(tree: FileTree, files: readonly FileRequest[], parses: ParseCache): Skipped[] {
  return files.flatMap(({ path }) => {
    const reason = parses.limitMetIn(path, readText(tree, path) ?? '');
    return reason === undefined ? [] : [{ file: path, reason }];
  });
}

function renamedLibraries(projects: Projects, files: readonly FileRequest[]): Link[] {
  return projects.checkedPackages.flatMap((owner) => {
    const own = files.filter(({ crates }) => crates[0]?.packageId === owner.id);
    const texts = own.map(({ path }) => readText(owner.place.manifests.tree, path) ?? '');
    return likelyRenamed(owner, texts);
  });
}

function describeUnread({ declared, resolution }: Link, crates: CrateStore): UnreadCrate {
  const request = resolution.kind === 'absent' ? resolution.request : undefined;
  const reason = resolution.kind === 'unreadable' ? resolution.reason : request && crates.whyUnread(request);
  const version = request?.locked?.version ?? declared.requirement ?? '*';
  return { name: declared.packageName, version, reason: reason ?? 'it was not fetched' };
}
