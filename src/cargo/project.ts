import { joinPath } from '../vfs/paths.js';
import type { DependencySource } from './dependency-source.js';
import { Features } from './features.js';
import { Link, type LinkHost, type Resolution } from './link.js';
import type { ManifestStore } from './manifest-store.js';
import { Package, type PackageHost, type PackagePlace } from './package.js';
import { Resolver } from './resolver.js';
import type { BrokenFile } from './toml.js';
import { toolchainOf } from './toolchain.js';

/** One workspace, or a package on its own: the packages that share a lock file, with all that they depend on. */
export class Project implements PackageHost, LinkHost {
  round = 0;
  readonly wanted = new Set<Link>();
  readonly features: Features;
  private readonly resolver: Resolver;
  private readonly packages = new Map<ManifestStore, Map<string, Package>>();
  private readonly toolchains = new Map<string, string | undefined>();
  private packageCount = 0;

  constructor(
    private readonly root: string,
    private readonly manifests: ManifestStore,
    source: DependencySource,
    private readonly report: (problem: BrokenFile) => void,
  ) {
    this.resolver = new Resolver(root, manifests, source, report);
    this.features = new Features(({ manifest }) => {
      const { lock } = this.resolver;
      // What the lock file lacks has come in through other packages that it lacks.
      if (lock.named(manifest.name).length === 0)
        return ({ declared, owner }) => owner.place.origin === 'path' || lock.named(declared.packageName).length === 0;
      const names = lock.leadingTo(manifest.name);
      return ({ declared: { packageName } }) => names.has(packageName);
    });
  }

  refresh(): void {
    this.round++;
    this.features.forgetAnswers();
  }

  open(place: PackagePlace): Package | string {
    const { manifests, folder, origin } = place;
    const packages = this.packages.get(manifests) ?? new Map<string, Package>();
    this.packages.set(manifests, packages);
    const known = packages.get(folder);
    if (known) return known;
    const found = manifests.packageAt(folder);
    const file = joinPath(folder, 'Cargo.toml');
    if (found.kind === 'broken' && origin === 'path') this.report({ file, reason: found.reason });
    if (found.kind === 'broken') return `${file}: ${found.reason}`;
    if (found.kind !== 'package') return `there is no package in ${folder || '.'}`;
    const { name, version } = found.manifest;
    const opened = new Package(`${name} ${version} (${this.root}#${this.packageCount++})`, found.manifest, place, this);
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
    const folder = place.origin === 'path' ? place.folder : this.root;
    const { manifests, toolchains } = this;
    if (!toolchains.has(folder)) toolchains.set(folder, toolchainOf(manifests.tree, manifests.ancestorsOf(folder)));
    return toolchains.get(folder);
  }

  certainFeaturesOf(owner: Package): ReadonlySet<string> {
    return this.features.certainIn(owner);
  }

  unusedFeaturesOf(owner: Package): ReadonlySet<string> {
    return this.features.unusedIn(owner);
  }
}
