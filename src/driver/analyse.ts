// Checks one tree. The core goes on without a dependency that it lacks, and notes its name; that is then fetched, and
// the core is asked again with what was parsed.
import type { DependencySource } from '../cargo/dependency-source.js';
import type { Link } from '../cargo/link.js';
import { Projects } from '../cargo/projects.js';
import { check, filesOfCrates } from '../check/check.js';
import type { CheckResult, FileRequest } from '../check/request.js';
import type { Skipped } from '../diagnostics/finding.js';
import type { UnreadCrate } from '../report/report.js';
import type { Settings } from '../settings/settings.js';
import { bundledStd } from '../sources/bundled.js';
import type { CrateStore } from '../sources/crate-store.js';
import { surroundingsOf } from '../sources/disk-tree.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import { distinct } from '../util/collections.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { type FileChoice, FilePlan } from './file-plan.js';
import { confirmLocks, fetchAhead, likelyRenamed } from './prefetch.js';
import { withSyntaxErrors } from './syntax-errors.js';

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

export interface AnalyseOptions extends RunContext, FileChoice {
  /** The files that a change touched. Cargo's own among them are listed if broken, even with no code to check. */
  changed?: readonly string[];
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
  const request = { std: bundledStd(), harmlessMacros: settings.harmlessMacros, parses, mode };
  const plan = new FilePlan(options, projects, (some) => filesOfCrates(some, request));
  for (let round = 1; ;) {
    crates.options.signal?.throwIfAborted();
    const { files } = plan;
    let done = 0;
    const result = check({ ...request, files, onFile: onFile && ((path) => onFile(path, done++, files.length)) });
    if (plan.findOwners(result.reached)) continue;
    const asked = projects.takeWanted();
    const needsNoMore =
      result.stats.unsure + result.findings.length + result.objections.length + result.hidden.size === 0;
    const wanted = needsNoMore ? [] : [...asked, ...(result.stats.unsure > 0 ? renamedLibraries(projects, files) : [])];
    const lookahead = round === 1 ? 're-exports' : 'required';
    if (round++ < MAX_ROUNDS && (await fetchAhead(wanted, lookahead, projects, crates))) continue;
    if (result.findings.length + result.objections.length > 0 && !(await confirmLocks(projects, crates))) continue;
    projects.audit(options.changed ?? []);
    const broken = projects.problems.map(({ file, reason }) => ({ file, reason }));
    const { findings, skipped } = await withSyntaxErrors(result);
    return {
      ...result,
      findings: findings.filter(({ rule }) => settings.rules[rule] !== 'off'),
      skipped: distinct(
        [...broken, ...plan.leftOut(result), ...skipped, ...partlyParsed(tree, files, parses)],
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
  const list: DependencySource['list'] = (request) => crates.list(request);
  if (trustedRoot === undefined) return { list, find: (request) => crates.findPublic(request) };
  const { cargoHome } = crates;
  return { list, find: (request) => crates.findAny(request), surroundings: surroundingsOf(trustedRoot), cargoHome };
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
  const { packageName: name, requirement: version = '*' } = declared;
  if (resolution.kind === 'unreadable') return { name, version, reason: resolution.reason };
  const { id, requests: [request] = [] } = resolution.kind === 'absent' ? resolution : {};
  const reason = request ? crates.whyUnread(request) : 'it was not fetched';
  if (!request || request.name === name) return { name, version: id?.version ?? version, reason };
  return { name, version, reason: `its version depends on \`${request.name}\`: ${reason}` };
}
