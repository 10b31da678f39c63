// Which packages a change to Cargo's files can have broken. It compares what those files mean on both sides, not their
// text: a package's own manifest with what it inherits, its workspace's overrides and configuration, and the lock file's
// graph. Whatever depends on an altered package is altered too.
import { isDeepStrictEqual } from 'node:util';
import type { Manifest } from '../cargo/manifest.js';
import { pathsNamedIn } from '../cargo/named-paths.js';
import type { Project } from '../cargo/project.js';
import { Projects } from '../cargo/projects.js';
import type { Resolve } from '../cargo/resolve.js';
import type { PackageId } from '../cargo/source-id.js';
import { type Table, tableAt } from '../cargo/toml.js';
import { append } from '../util/collections.js';
import { folderOf, isWithin, nameOf } from '../vfs/paths.js';
import type { Change } from './change.js';

/** Keys that no compiler sees, or that are compared once they are inherited or at the workspace's root. */
const IGNORED_KEYS = ['package', 'project', 'workspace', 'patch', 'replace', 'badges', 'lints', 'profile'];
const IGNORED_PACKAGE_KEYS = (
  'version authors description documentation readme homepage repository license license-file keywords categories ' +
  'exclude include publish metadata default-run'
).split(' ');

/** Cargo's configuration can include any TOML file. */
export function isBuildFile(path: string | undefined): path is string {
  return path !== undefined && /\.toml$|(?:^|\/)(?:Cargo\.lock|rust-toolchain|\.cargo\/config)$/.test(path);
}

/** The Rust files that may mean something else after the change, though nobody touched them. */
export function filesBuiltOtherwise(change: Change): string[] {
  const paths = change.files.flatMap(({ before, after }) => [before, after]).filter(isBuildFile);
  if (paths.length === 0) return [];
  const [base, head] = [new Projects(change.base), new Projects(change.head)];
  const altered = alteredPackages(base, head, paths);
  // The files of a package that is gone are now another's, or nobody's.
  const orphaned = paths.filter((path) => nameOf(path) === 'Cargo.toml' && change.head.read(path).kind === 'missing');
  if (altered.size + orphaned.length === 0) return [];
  const sources = head.filesBelow('', '.rs');
  const isAltered = (path: string): boolean => {
    const membership = head.membershipOf(path);
    const owners = membership.kind === 'targets' ? membership.crates.map(({ manifestFolder }) => manifestFolder) : [];
    const folders = membership.kind === 'broken' ? [...altered] : orphaned.map(folderOf);
    return owners.some((folder) => altered.has(folder)) || folders.some((folder) => isWithin(path, folder));
  };
  const files = new Set(sources.filter(isAltered));
  // A module may lie outside its package, with its own modules beside it.
  for (const file of files) {
    for (const named of pathsNamedIn(change.head, file).filter((path) => !files.has(path) && sources.includes(path)))
      for (const path of sources) if (isWithin(path, folderOf(named))) files.add(path);
  }
  return [...files];
}

function alteredPackages(base: Projects, head: Projects, paths: readonly string[]): Set<string> {
  const workspaces = new Map<Project, string[]>();
  for (const file of head.filesBelow('', 'Cargo.toml'))
    if (nameOf(file) === 'Cargo.toml') append(workspaces, head.projectOf(folderOf(file)), folderOf(file));
  const altered = new Set<string>();
  const dependents = new Map<string, string[]>();
  for (const [project, folders] of workspaces) {
    const { workspace, resolver } = project;
    for (const folder of alteredIn(base, project, folders, paths)) altered.add(folder);
    for (const folder of folders) {
      const sources = workspace.manifestAt(folder)?.dependencies.map(({ source }) => source) ?? [];
      for (const source of sources) if (source.kind === 'path') append(dependents, source.folder, folder);
      for (const override of resolver.overrides.folders) append(dependents, override, folder);
    }
  }
  for (const folder of altered) for (const dependent of dependents.get(folder) ?? []) altered.add(dependent);
  return altered;
}

/** Those of a workspace's `folders` that its own files alter. */
function alteredIn(base: Projects, now: Project, folders: readonly string[], paths: readonly string[]): string[] {
  const old = base.projectOf(now.workspace.root);
  const { config } = now.workspace;
  const copies = [...config.vendorFolders, ...config.overrideFolders];
  const altersCopy = paths.some((path) => copies.some((folder) => isWithin(path, folder)));
  if (altersCopy || !isDeepStrictEqual(meaningOfRoot(old), meaningOfRoot(now))) return [...folders];

  const differs = (meaning: (project: Project, folder: string) => unknown, folder: string): boolean =>
    !isDeepStrictEqual(meaning(base.projectOf(folder), folder), meaning(now, folder));
  const edited = folders.filter((folder) => differs(meaningOfPackage, folder));
  const relocked = relockedNames(old.resolver.lockedGraph, now.resolver.lockedGraph);
  const isResolvedAlike =
    relocked.length === 0 &&
    isDeepStrictEqual(old.workspace.memberFolders, now.workspace.memberFolders) &&
    !edited.some((folder) => differs(requirementsOf, folder));
  if (isResolvedAlike) return edited;
  // Unless the lock file settles all versions, one member's requirement can move another's dependency.
  if (!old.resolver.isLockCurrent || !now.resolver.isLockCurrent) return [...folders];
  const names = new Set([old, now].flatMap(({ resolver }) => [...resolver.lockedGraph.leadingTo(relocked)]));
  return [...edited, ...folders.filter((folder) => names.has(now.workspace.manifestAt(folder)?.name ?? ''))];
}

function meaningOfRoot({ workspace, resolver }: Project): unknown {
  const { overrides } = resolver;
  return {
    root: workspace.root,
    problems: workspace.rootProblems,
    config: workspace.config.files.map(({ folder, table }) => [folder, without(table, ['alias'])]),
    resolver: tableAt(workspace.table, 'workspace').resolver,
    rustVersions:
      workspace.honoursRustVersion && !resolver.isLockCurrent && workspace.members.map((each) => each.rustVersion),
    overrides: [overrides.patches, overrides.replacements],
    // A patch applies only where its version fits.
    versions: overrides.folders.map((folder) => workspace.manifestAt(folder)?.version),
  };
}

function meaningOfPackage(project: Project, folder: string): unknown {
  const { workspace } = project;
  const found = workspace.manifests.packageAt(folder);
  if (found.kind !== 'package') return found;
  const { table, edition, rustVersion } = found.manifest;
  return {
    root: workspace.root,
    toolchain: project.toolchainAt(folder),
    inherited: [edition, rustVersion, requirementsOf(project, folder)],
    package: without(found.manifest.package, IGNORED_PACKAGE_KEYS),
    rest: without(table, [...IGNORED_KEYS, ...Object.keys(table).filter((key) => /dependencies$|^target$/.test(key))]),
  };
}

/** A path dependency's version requirement chooses nothing, and moves with every release. */
function requirementsOf({ workspace }: Project, folder: string): unknown {
  const manifest: Partial<Manifest> = workspace.manifestAt(folder) ?? {};
  const dependencies = manifest.dependencies?.map((each) =>
    each.source.kind === 'path' ? { ...each, requirement: undefined } : each,
  );
  return [new Set(dependencies), manifest.features];
}

/** The packages that only one side has, or whose dependencies differ. The project's own go by name alone. */
function relockedNames(old: Resolve, now: Resolve): string[] {
  const spell = ({ name, version, locked }: PackageId): string =>
    locked ? `${name} ${version} ${locked.source}` : name;
  const entries = (graph: Resolve): Map<string, string> =>
    new Map(
      graph.packages.map((id) => {
        const others = [graph.replacementOf(id) ?? id, ...graph.dependenciesOf(id)];
        return [[spell(id), ...others.map(spell).sort()].join(), id.name];
      }),
    );
  const [before, after] = [entries(old), entries(now)];
  return [...before, ...after].filter(([entry]) => !before.has(entry) || !after.has(entry)).map(([, name]) => name);
}

function without(table: Table, keys: readonly string[]): Table {
  return Object.fromEntries(Object.entries(table).filter(([key]) => !keys.includes(key)));
}
