// From a file to the Cargo targets that may hold it. The nearest manifest gives the package, and its workspace gives
// the lock file and the patches. A dependency is resolved to a version, and opened, only when the checker first names
// it. One that is not at hand is noted as wanted, for the driver to fetch.
import { type FileTree, isFile } from '../vfs/file-tree.js';
import { ancestorsOf, folderOf, isWithin, joinPath, nameOf } from '../vfs/paths.js';
import { filesBelow, VENDOR_MARK } from '../vfs/walk.js';
import type { CrateInfo } from './crate-graph.js';
import { type DependencySource, NO_DEPENDENCIES, type PackageRequest } from './dependency-source.js';
import { hiddenFoldersBelow } from './hidden-folders.js';
import type { Link } from './link.js';
import { ManifestStore } from './manifest-store.js';
import { pathsNamedIn } from './named-paths.js';
import type { Package, Target } from './package.js';
import { Project } from './project.js';
import { crateNameOf } from './targets.js';
import type { BrokenFile } from './toml.js';
import { toolchainOf } from './toolchain.js';
import { Workspace } from './workspace.js';

export type Membership =
  /** The targets that may hold the file, the likeliest first. */
  | { readonly kind: 'targets'; readonly crates: readonly CrateInfo[] }
  /** `broken`: the manifest is listed in `problems`. */
  | { readonly kind: 'no-project' | 'vendored' | 'broken' };

/**
 * The Cargo projects in a tree. It touches nothing but the tree and the dependency source, and reads a manifest or a
 * lock file only when an answer needs it.
 *
 * ```ts
 * const projects = new Projects(new MemoryTree({ 'Cargo.toml': manifest, 'src/lib.rs': code }));
 * check({ files: [projects.requestFor('src/lib.rs')], std, harmlessMacros: [], parses });
 * ```
 *
 * With no dependency source, path and vendored dependencies load and all others stay unread.
 */
export class Projects {
  private readonly manifests: ManifestStore;
  private readonly projects = new Map<string, Project>();
  private readonly loneCrates = new Map<string, CrateInfo>();
  private readonly reported = new Map<string, BrokenFile>();
  private readonly walkStarts = new Map<string, string[]>();
  private readonly checked = new Set<Package>();

  constructor(
    private readonly tree: FileTree,
    private readonly source: DependencySource = NO_DEPENDENCIES,
  ) {
    this.manifests = new ManifestStore(tree, source.surroundings);
  }

  /** The broken manifests, lock files and configuration files met so far. */
  get problems(): BrokenFile[] {
    return [...this.reported.values()];
  }

  /** Adds to `problems` whatever would stop Cargo in the checked workspaces, and in those with a file in `paths`. */
  audit(paths: readonly string[]): void {
    const named = paths.filter((path) => /^Cargo\.(?:toml|lock)$/.test(nameOf(path))).map(folderOf);
    const folders = named.filter(
      (folder) => this.manifests.tomlAt(folder).kind !== 'missing' && !isFile(this.tree, joinPath(folder, VENDOR_MARK)),
    );
    for (const folder of folders) if (this.manifests.packageAt(folder).kind === 'broken') this.packageAt(folder);
    const projects = [...this.checkedPackages.map(({ place }) => place.folder), ...folders].map((folder) =>
      this.projectOf(folder),
    );
    for (const { workspace } of new Set(projects)) for (const problem of workspace.problems) this.report(problem);
  }

  /** As a walk of the tree finds them, and those in the hidden folders that Cargo builds. */
  filesBelow(start: string, suffix: string, onUnlisted?: (folder: string, reason: string) => void): string[] {
    const starts = this.walkStarts.get(start) ?? [start, ...hiddenFoldersBelow(this.manifests, start)];
    this.walkStarts.set(start, starts);
    return [...new Set(starts.flatMap((folder) => filesBelow(this.tree, folder, suffix, onUnlisted)))].sort();
  }

  /** The dependencies that `load()` could not give since the last call. */
  takeWanted(): Link[] {
    const wanted = [...this.projects.values()].flatMap((project) => [...project.wanted]);
    for (const project of this.projects.values()) project.wanted.clear();
    return wanted;
  }

  /** The packages that hold the files asked about. */
  get checkedPackages(): Package[] {
    return [...this.checked];
  }

  /** Call it when the dependency source has gained crates. */
  refresh(): void {
    for (const project of this.projects.values()) project.refresh();
  }

  /** What `confirmLocks` would like to have at hand. */
  get neededToConfirmLocks(): PackageRequest[] {
    return [...this.projects.values()].flatMap(({ resolver }) => resolver.neededToConfirm);
  }

  /**
   * A check takes Cargo.lock's word for which optional dependencies are never built, since proof would cost the manifests
   * of many crates. This tells whether it was right to. If not, check again.
   */
  confirmLocks(): boolean {
    const refuted = [...this.projects.values()].filter(({ resolver }) => !resolver.confirm());
    for (const project of refuted) project.refresh();
    return refuted.length === 0;
  }

  /** A `FileRequest` for a whole file, which is a crate of its own if it is in no project. */
  requestFor(path: string): { path: string; selection: 'all'; crates: readonly CrateInfo[] } {
    const membership = this.membershipOf(path);
    if (membership.kind === 'targets') return { path, selection: 'all', crates: membership.crates };
    return { path, selection: 'all', crates: membership.kind === 'no-project' ? [this.loneCrate(path)] : [] };
  }

  membershipOf(path: string): Membership {
    const folder = ancestorsOf(folderOf(path)).find((each) => this.manifests.tomlAt(each).kind !== 'missing');
    if (folder === undefined) return { kind: 'no-project' };
    if (isFile(this.tree, joinPath(folder, VENDOR_MARK))) return { kind: 'vendored' };
    const isVirtual = this.manifests.packageAt(folder).kind === 'virtual';
    const owner = isVirtual ? undefined : this.packageAt(folder);
    if (!isVirtual && !owner) return { kind: 'broken' };
    const own = byLikelihood(owner?.targets ?? [], path);
    const isAtHome = own[0] && isWithin(path, folderOf(own[0].rootFile));
    const crates = isAtHome ? own : [...this.borrowersOf(path, folder), ...own];
    if (!owner && crates.length === 0) return { kind: 'no-project' };
    for (const target of crates.filter((each) => each.kind !== 'build' || each === crates[0])) {
      this.checked.add(target.owner);
      this.projectOf(target.manifestFolder).features.addRoot(
        target.owner,
        target.kind === 'build' ? 'script' : 'targets',
      );
    }
    return { kind: 'targets', crates };
  }

  /** The file as `rustc --edition 2021 FILE` sees it. */
  loneCrate(path: string): CrateInfo {
    const known = this.loneCrates.get(path);
    if (known) return known;
    const name = crateNameOf(nameOf(path).replace(/\.rs$/, ''));
    const crate: CrateInfo = {
      name,
      packageName: name,
      packageId: path,
      kind: 'bin',
      edition: 2021,
      tree: this.tree,
      rootFile: path,
      manifestFolder: folderOf(path),
      inProject: true,
      features: new Map(),
      certainFeatures: new Set(),
      unusedFeatures: new Set(),
      requiredFeatures: [],
      hasHarness: true,
      lints: [],
      rustVersion: undefined,
      toolchain: toolchainOf(this.tree, this.manifests.ancestorsOf(folderOf(path))),
      dependencies: [],
      buildScript: undefined,
    };
    this.loneCrates.set(path, crate);
    return crate;
  }

  /** The targets of other members that reach out of their folder for the file, by a manifest's `path` or `#[path]`. */
  private borrowersOf(path: string, folder: string): Target[] {
    const members = this.manifests.membersOf(this.manifests.rootOf(folder)).filter((member) => member !== folder);
    const usable = members.filter((member) => this.manifests.packageAt(member).kind === 'package');
    const borrowers = usable
      .flatMap((member) => this.packageAt(member)?.targets ?? [])
      .filter((target) => {
        const roots = [target.rootFile, ...pathsNamedIn(this.tree, target.rootFile)];
        return roots.some((root) => !isWithin(root, target.manifestFolder) && isWithin(path, folderOf(root)));
      });
    return byLikelihood(borrowers, path);
  }

  private packageAt(folder: string): Package | undefined {
    const project = this.projectOf(folder);
    const opened = project.open({ manifests: this.manifests, folder, origin: 'path' });
    if (typeof opened !== 'string') return opened;
    // A key may have failed to be inherited because the workspace's own manifest is broken.
    const root = this.manifests.rootOf(folder);
    const workspace = this.manifests.tomlAt(root);
    if (workspace.kind === 'broken')
      this.report({ kind: 'manifest', file: joinPath(root, 'Cargo.toml'), reason: workspace.reason });
    return undefined;
  }

  projectOf(packageFolder: string): Project {
    const root = this.manifests.rootOf(packageFolder);
    const cargoHome = this.source.cargoHome && this.source.surroundings?.canonical(this.source.cargoHome);
    const project =
      this.projects.get(root) ??
      new Project(new Workspace(root, this.manifests, cargoHome), this.source, (each) => this.report(each));
    this.projects.set(root, project);
    return project;
  }

  private report(problem: BrokenFile): void {
    this.reported.set(problem.file, problem);
  }
}

/** A target's root belongs to it alone. Any other file is likeliest in the target whose root lies closest above it. */
function byLikelihood(targets: readonly Target[], path: string): Target[] {
  const roots = targets.filter(({ rootFile }) => rootFile === path);
  if (roots.length > 0) return roots;
  const closeness = ({ rootFile }: Target): number =>
    isWithin(path, folderOf(rootFile)) ? folderOf(rootFile).length : -1;
  return targets.toSorted((left, right) => closeness(right) - closeness(left));
}
