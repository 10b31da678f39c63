import type { Edition } from '../syntax/tokens.js';
import type { FileTree } from '../vfs/file-tree.js';
import type { BuildScript, CrateInfo, Dependency, LintLevel, TargetKind } from './crate-graph.js';
import type { Link } from './link.js';
import type { ManifestStore } from './manifest-store.js';
import type { Manifest } from './manifest.js';
import type { PackageId } from './source-id.js';
import { buildScriptOf, executablesOf, libraryOf, type TargetSpec } from './targets.js';

/** `published` is a registry's or a vendored copy, whose manifest's paths mean nothing. */
export type Origin = 'path' | 'git' | 'published';

export interface PackagePlace {
  readonly manifests: ManifestStore;
  readonly folder: string;
  readonly origin: Origin;
  /** Absent for a path, whose manifest tells. */
  readonly id?: PackageId;
}

/** What a package asks of the project that builds it. */
export interface PackageHost {
  linksOf(owner: Package): Link[];
  toolchainOf(owner: Package): string | undefined;
  lintsOf(owner: Package): readonly LintLevel[];
  certainFeaturesOf(owner: Package): ReadonlySet<string>;
  unusedFeaturesOf(owner: Package): ReadonlySet<string>;
}

/** A package as one project builds it. Everything beyond its manifest is worked out on first use. */
export class Package {
  private ownLinks: readonly Link[] | undefined;
  private ownLibrary: Target | null | undefined;
  private ownTargets: readonly Target[] | undefined;
  private ownFeatures: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(
    readonly id: string,
    readonly manifest: Manifest,
    readonly place: PackagePlace,
    readonly host: PackageHost,
  ) {}

  get links(): readonly Link[] {
    return (this.ownLinks ??= this.host.linksOf(this));
  }

  get library(): Target | undefined {
    if (this.ownLibrary === undefined) {
      const spec = libraryOf(this.manifest, this.place.manifests.tree);
      this.ownLibrary = (spec && this.targetFor(spec)) ?? null;
    }
    return this.ownLibrary ?? undefined;
  }

  /** The library first. */
  get targets(): readonly Target[] {
    return (this.ownTargets ??= [
      this.library,
      ...executablesOf(this.manifest, this.place.manifests.tree).map((spec) => this.targetFor(spec)),
    ].filter((target) => target !== undefined));
  }

  get features(): ReadonlyMap<string, readonly string[]> {
    const { features } = this.manifest;
    return (this.ownFeatures ??= new Map([...features.keys()].map((name) => [name, this.impliedBy(name)])));
  }

  /** The features of this package that `feature` turns on directly. */
  impliedBy(feature: string): string[] {
    const { features, dependencies } = this.manifest;
    return (features.get(feature) ?? []).flatMap((value) => {
      const [name = '', forwarded] = value.split('/');
      if (!features.has(name)) return [];
      if (forwarded === undefined) return [name];
      // `serde/std` also turns on the feature `serde`, if that dependency is optional and used on this platform.
      const isOptional = dependencies.some((each) => each.key === name && each.optional && !each.targetCfg);
      return isOptional && name !== feature ? [name] : [];
    });
  }

  private targetFor(spec: TargetSpec): Target | undefined {
    const rootFile = this.place.manifests.confine(spec.rootFile);
    return rootFile === undefined ? undefined : new Target(this, { ...spec, rootFile });
  }
}

export class Target implements CrateInfo {
  readonly name: string;
  readonly packageName: string;
  readonly packageId: string;
  readonly kind: TargetKind;
  readonly edition: Edition;
  readonly tree: FileTree;
  readonly rootFile: string;
  readonly manifestFolder: string;
  readonly inProject: boolean;
  readonly rustVersion: string | undefined;
  readonly requiredFeatures: readonly string[];
  readonly hasHarness: boolean;
  private ownDependencies: readonly Dependency[] | undefined;

  constructor(
    readonly owner: Package,
    spec: TargetSpec,
  ) {
    this.name = spec.name;
    this.packageName = owner.manifest.name;
    this.packageId = owner.id;
    this.kind = spec.kind;
    this.edition = spec.edition;
    this.tree = owner.place.manifests.tree;
    this.rootFile = spec.rootFile;
    this.manifestFolder = owner.place.folder;
    this.inProject = owner.place.origin === 'path';
    this.rustVersion = owner.manifest.rustVersion;
    this.requiredFeatures = spec.requiredFeatures;
    this.hasHarness = spec.hasHarness;
  }

  get features(): ReadonlyMap<string, readonly string[]> {
    return this.owner.features;
  }

  get certainFeatures(): ReadonlySet<string> {
    return this.owner.host.certainFeaturesOf(this.owner);
  }

  get unusedFeatures(): ReadonlySet<string> {
    return this.owner.host.unusedFeaturesOf(this.owner);
  }

  get lints(): readonly LintLevel[] {
    return this.owner.host.lintsOf(this.owner);
  }

  get toolchain(): string | undefined {
    return this.owner.host.toolchainOf(this.owner);
  }

  get dependencies(): readonly Dependency[] {
    return (this.ownDependencies ??= this.findDependencies());
  }

  get buildScript(): BuildScript | undefined {
    const { manifest, place } = this.owner;
    const script = buildScriptOf(manifest, this.tree);
    const rootFile = script && place.manifests.confine(script.rootFile);
    const dependencies = manifest.dependencies
      .filter(({ kind }) => kind === 'build')
      .map(({ packageName, source }) => ({ packageName, isFromCratesIo: source.kind === 'crates-io' }));
    return rootFile === undefined ? undefined : { rootFile, dependencies };
  }

  private findDependencies(): Dependency[] {
    const { links, library } = this.owner;
    if (this.kind === 'build') return links.filter(({ kind }) => kind === 'build').map((link) => named(link, false));
    const normal = links.filter(({ kind }) => kind === 'normal');
    const always = new Set(normal.filter((link) => link.isUnconditional).map(({ declared }) => declared.key));
    const development = links.filter(({ kind, declared }) => kind === 'dev' && !always.has(declared.key));
    const onlyInTests = this === library || this.kind === 'bin';
    return [
      ...(library && library !== this ? [ownLibrary(library)] : []),
      ...normal.map((link) => named(link, false)),
      ...development.map((link) => named(link, onlyInTests)),
    ];
  }
}

function named(link: Link, testOnly: boolean): Dependency {
  const { packageName, targetCfg, optional } = link.declared;
  return {
    get name(): string {
      return link.crateName;
    },
    listedName: link.declared.key.replaceAll('-', '_'),
    packageName,
    targetCfg,
    optional,
    testOnly,
    load: () => link.load()?.library,
  };
}

function ownLibrary(library: Target): Dependency {
  const { name, packageName } = library;
  return {
    name,
    listedName: name,
    packageName,
    targetCfg: undefined,
    optional: false,
    testOnly: false,
    load: () => library,
  };
}
