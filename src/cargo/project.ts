import { joinPath } from '../vfs/paths.js';
import type { LintLevel } from './crate-graph.js';
import type { DependencySource } from './dependency-source.js';
import { Features, unusedFeatures } from './features.js';
import { Link, type LinkHost, type Resolution } from './link.js';
import { lintsDeniedBy, lintsIn } from './lints.js';
import type { ManifestStore } from './manifest-store.js';
import { Package, type PackageHost, type PackagePlace } from './package.js';
import { Resolver } from './resolver.js';
import { type BrokenFile, tableAt } from './toml.js';
import { toolchainOf } from './toolchain.js';
import type { Workspace } from './workspace.js';

/** One workspace, or a package on its own: the packages that share a lock file, with all that they depend on. */
export class Project implements PackageHost, LinkHost {
  round = 0;
  readonly wanted = new Set<Link>();
  readonly features: Features;
  readonly resolver: Resolver;
  private readonly packages = new Map<ManifestStore, Map<string, Package>>();
  private readonly toolchains = new Map<string, string | undefined>();
  private readonly unusedFeatures = new Map<Package, ReadonlySet<string>>();
  private packageCount = 0;

  constructor(
    readonly workspace: Workspace,
    source: DependencySource,
    private readonly report: (problem: BrokenFile) => void,
  ) {
    this.resolver = new Resolver(workspace, source, report);
    this.features = new Features(({ manifest }) => {
      const { graph } = this.resolver;
      const names = graph?.leadingTo([manifest.name]);
      return ({ declared: { packageName } }) => names?.has(packageName) ?? true;
    });
  }

  refresh(): void {
    this.round++;
    this.resolver.refresh();
    this.features.forgetAnswers();
    this.unusedFeatures.clear();
  }

  open(place: PackagePlace): Package | string {
    const { manifests, folder, origin } = place;
    const packages = this.packages.get(manifests) ?? new Map<string, Package>();
    this.packages.set(manifests, packages);
    const known = packages.get(folder);
    if (known) return known;
    const found = manifests.packageAt(folder);
    const file = joinPath(folder, 'Cargo.toml');
    if (found.kind === 'broken' && origin === 'path') this.report({ kind: 'manifest', file, reason: found.reason });
    if (found.kind === 'broken') return `${file}: ${found.reason}`;
    if (found.kind !== 'package') return `there is no package in ${folder || '.'}`;
    const { name, version } = found.manifest;
    const opened = new Package(
      `${name} ${version} (${this.workspace.root}#${this.packageCount++})`,
      found.manifest,
      place,
      this,
    );
    packages.set(folder, opened);
    return opened;
  }

  opened(link: Link, target: Package): void {
    this.features.addLink(link, target);
  }

  resolve(link: Link): Resolution {
    return this.resolver.resolve(link);
  }

  linksOf(owner: Package): Link[] {
    const built = owner.manifest.dependencies.filter(({ kind }) => kind === 'normal' || owner.place.origin === 'path');
    return built.map((declared) => new Link(owner, declared, this));
  }

  toolchainOf({ place }: Package): string | undefined {
    return this.toolchainAt(place.origin === 'path' ? place.folder : this.workspace.root);
  }

  toolchainAt(folder: string): string | undefined {
    const { toolchains } = this;
    const { manifests } = this.workspace;
    if (!toolchains.has(folder)) toolchains.set(folder, toolchainOf(manifests.tree, manifests.ancestorsOf(folder)));
    return toolchains.get(folder);
  }

  lintsOf({ manifest, place: { manifests, folder, origin } }: Package): LintLevel[] {
    if (origin !== 'path') return [];
    const own = tableAt(manifest.table, 'lints');
    const root = own.workspace === true ? manifests.fileAt(manifests.rootOf(folder)) : undefined;
    const table = root ? tableAt(tableAt(root.table, 'workspace'), 'lints') : own;
    return [...lintsIn(table), ...lintsDeniedBy(this.workspace.config)];
  }

  certainFeaturesOf(owner: Package): ReadonlySet<string> {
    return this.features.certainIn(owner);
  }

  unusedFeaturesOf(owner: Package): ReadonlySet<string> {
    const known = this.unusedFeatures.get(owner);
    if (known) return known;
    const { id } = owner.place;
    const graph = id && this.resolver.graph;
    const resolved = id && graph?.has(id) && new Set(graph.dependenciesOf(id).map(({ name }) => name));
    const unused = resolved ? unusedFeatures(owner.manifest, resolved) : new Set<string>();
    if (unused.size > 0) this.resolver.relyOnLock();
    this.unusedFeatures.set(owner, unused);
    return unused;
  }
}
