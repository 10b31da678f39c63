import type { FileTree } from '../vfs/file-tree.js';
import { joinPath } from '../vfs/paths.js';
import { type ConfigFile, mirrorOf, readConfigTable, vendorFoldersOf } from './cargo-config.js';
import type { DependencySource, PackageLocation } from './dependency-source.js';
import type { Link, Resolution } from './link.js';
import { isCratesIo, type LockedPackage, LockFile } from './lock-file.js';
import { ManifestStore } from './manifest-store.js';
import { type DeclaredSource, type DependencySpec, dependencySpec } from './manifest.js';
import type { Package } from './package.js';
import { asString, asTable, type BrokenFile, peekTable, readToml, tableAt } from './toml.js';
import { isVersion, matchesRequirement, newestMatch, seriesOf } from './versions.js';

interface Patch extends DependencySpec {
  /** `crates-io`, a registry's name or a URL. */
  readonly replaces: string;
}

/** What a project's root says about where its dependencies come from. */
interface Pins {
  readonly lock: LockFile;
  readonly patches: readonly Patch[];
  readonly vendorFolders: readonly string[];
  readonly mirror: string | undefined;
  /** The root manifest or the lock file is broken, so no version is certain. */
  readonly broken: BrokenFile | undefined;
}

/** Finds the source of a project's dependencies where Cargo would take it from. */
export class Resolver {
  private ownPins: Pins | undefined;
  private readonly stores = new Map<FileTree, ManifestStore>();
  /** The version that stands for each series of a crates.io crate, so that no build sees two. */
  private readonly chosen = new Map<string, { version: string; resolution: Resolution }[]>();

  constructor(
    private readonly root: string,
    private readonly manifests: ManifestStore,
    private readonly source: DependencySource,
    private readonly report: (problem: BrokenFile) => void,
  ) {
    this.stores.set(manifests.tree, manifests);
  }

  get lock(): LockFile {
    return this.pins.lock;
  }

  resolve({ owner, declared }: Link): Resolution {
    const { source } = declared;
    if (source.kind === 'unknown') return unreadable(source.reason);
    if (source.kind === 'path' && owner.place.origin !== 'published') return this.atPath(source.folder, owner);
    const { broken } = this.pins;
    if (broken) return unreadable(`${broken.file} cannot be read`);
    const patches = this.pins.patches.filter((patch) => isPatchFor(patch, declared));
    const patched = this.patchedByPath(patches, declared);
    if (patched) return patched;
    const locked = this.lockedFor(owner, declared, patches);
    if (locked && locked.source === undefined)
      return unreadable('Cargo.lock takes it from a path that no manifest gives');
    if (!locked && (source.kind === 'git' || source.kind === 'registry' || patches.some(isNotPath))) {
      return unreadable('it is not from crates.io, and Cargo.lock does not pin it');
    }
    return locked && !isCratesIo(locked.source)
      ? this.locate(declared, locked).resolution
      : this.unified(declared, locked);
  }

  private get pins(): Pins {
    return (this.ownPins ??= this.readPins());
  }

  private readPins(): Pins {
    const { manifests, root } = this;
    const configs = manifests.ancestorsOf(root).flatMap((folder): ConfigFile[] => {
      const table = readConfigTable(manifests.tree, joinPath(folder, '.cargo'));
      return table ? [{ folder, table }] : [];
    });
    const manifest = manifests.tomlAt(root);
    const lock = readToml(manifests.tree, joinPath(root, 'Cargo.lock'));
    let broken: BrokenFile | undefined;
    if (manifest.kind === 'broken') broken = { file: joinPath(root, 'Cargo.toml'), reason: manifest.reason };
    else if (lock.kind === 'broken') broken = { file: joinPath(root, 'Cargo.lock'), reason: lock.reason };
    if (broken) this.report(broken);
    return {
      lock: new LockFile(lock.kind === 'table' ? lock.table : {}),
      patches: [...configs, { folder: root, table: manifest.kind === 'table' ? manifest.table : {} }].flatMap(
        patchesIn,
      ),
      vendorFolders: vendorFoldersOf(configs).flatMap((folder) => manifests.confine(folder) ?? []),
      mirror: this.source.surroundings && mirrorOf(configs),
      broken,
    };
  }

  private atPath(path: string, owner?: Package): Resolution {
    const manifests = owner?.place.manifests ?? this.manifests;
    const folder = manifests.confine(path);
    if (folder === undefined) return unreadable('its path is outside the repository');
    return { kind: 'found', place: { manifests, folder, origin: owner?.place.origin ?? 'path', locked: undefined } };
  }

  private patchedByPath(patches: readonly Patch[], { requirement }: DependencySpec): Resolution | undefined {
    for (const { source } of patches) {
      if (source.kind !== 'path') continue;
      const resolution = this.atPath(source.folder);
      const found = resolution.kind === 'found' ? this.manifests.packageAt(resolution.place.folder) : undefined;
      // A patch that cannot be read may apply, so the registry's copy must not stand in for it.
      if (found?.kind !== 'package' || matchesRequirement(found.manifest.version, requirement)) return resolution;
    }
    return undefined;
  }

  /** A lock file can be older than the manifest, so an entry counts only if it still fits the declaration. */
  private lockedFor(owner: Package, declared: DependencySpec, patches: readonly Patch[]): LockedPackage | undefined {
    const { lock } = this.pins;
    const { name, version } = owner.manifest;
    const isLocal = owner.place.origin === 'path';
    const parent =
      owner.place.locked ??
      lock.named(name).find((each) => (isLocal ? !each.source : each.source !== undefined && each.version === version));
    const sources = [...patches.filter(isNotPath).map((patch) => patch.source), declared.source];
    const fits = (each: LockedPackage, source: DeclaredSource): boolean =>
      isVersion(each.version) && matchesRequirement(each.version, declared.requirement) && isFrom(each, source);
    const listed = parent ? lock.dependenciesOf(parent, declared.packageName) : [];
    for (const candidates of [listed, lock.named(declared.packageName)]) {
      for (const source of sources) {
        const fitting = candidates.filter((each) => fits(each, source));
        if (fitting.length > 0) return newestMatch(fitting, declared.requirement) ?? fitting[0];
      }
    }
    return listed.find((each) => !each.source && matchesRequirement(each.version, declared.requirement));
  }

  private unified(declared: DependencySpec, locked: LockedPackage | undefined): Resolution {
    const { packageName, requirement } = declared;
    const chosen = this.chosen.get(packageName) ?? [];
    const usable = chosen.filter(({ version }) => !locked || seriesOf(version) === seriesOf(locked.version));
    const earlier = usable.find(({ version }) => matchesRequirement(version, requirement));
    if (earlier) return earlier.resolution;
    const { version, resolution } = this.locate(declared, locked);
    if (version === undefined) return resolution;
    const rival = chosen.find((each) => seriesOf(each.version) === seriesOf(version));
    if (rival) return unreadable(`another crate settled on ${rival.version}; an up-to-date Cargo.lock would decide`);
    this.chosen.set(packageName, [...chosen, { version, resolution }]);
    return resolution;
  }

  private locate(
    declared: DependencySpec,
    locked: LockedPackage | undefined,
  ): { version?: string; resolution: Resolution } {
    const { packageName: name, requirement } = declared;
    const request = { name, requirement, locked, mirror: this.pins.mirror };
    const vendored = this.vendored(name, locked ? `=${locked.version}` : requirement);
    const location = vendored ?? this.source.find(request);
    if (!location) return { resolution: { kind: 'absent', request } };
    const { tree, folder, version } = location;
    const manifests = this.stores.get(tree) ?? new ManifestStore(tree);
    this.stores.set(tree, manifests);
    const origin = !vendored && locked?.source?.startsWith('git+') ? 'git' : 'published';
    return { version, resolution: { kind: 'found', place: { manifests, folder, origin, locked } } };
  }

  /** `cargo vendor` adds the version to a folder's name only where it must, so the manifest decides. */
  private vendored(name: string, requirement: string | undefined): PackageLocation | undefined {
    const { tree } = this.manifests;
    const copies = this.pins.vendorFolders.flatMap((vendor) =>
      tree.list(vendor).flatMap((entry) => {
        if (entry.name !== name && !(entry.name.startsWith(`${name}-`) && isVersion(entry.name.slice(name.length + 1))))
          return [];
        const folder = joinPath(vendor, entry.name);
        const content = tree.read(joinPath(folder, 'Cargo.toml'));
        const version = content.kind === 'text' ? asString(peekTable(content.text, 'package').version) : undefined;
        return version === undefined ? [] : [{ tree, folder, version }];
      }),
    );
    return newestMatch(copies, requirement);
  }
}

function patchesIn({ folder, table }: ConfigFile): Patch[] {
  const patches = Object.entries(tableAt(table, 'patch')).flatMap(([replaces, entries]) =>
    Object.entries(asTable(entries) ?? {}).map(([key, value]) => ({ ...dependencySpec(key, value, folder), replaces })),
  );
  // The older `[replace]` has keys such as `log:0.4.0` and `URL#log@0.4.0`.
  const replacements = Object.entries(tableAt(table, 'replace')).map(([id, value]) => {
    const name = /([\w-]+)[:@][^:@#]*$/.exec(id)?.[1] ?? id;
    return { ...dependencySpec(name, value, folder), replaces: 'crates-io' };
  });
  return [...patches, ...replacements];
}

function isPatchFor({ packageName, replaces }: Patch, { source, ...declared }: DependencySpec): boolean {
  if (packageName !== declared.packageName) return false;
  if (source.kind === 'git') return repositoryOf(replaces) === repositoryOf(source.url);
  const isDefault = replaces === 'crates-io' || isCratesIo(`registry+${replaces}`);
  return source.kind === 'registry' ? !isDefault : isDefault;
}

function isNotPath({ source }: Patch): boolean {
  return source.kind !== 'path';
}

function isFrom({ source: locked }: LockedPackage, source: DeclaredSource): boolean {
  if (locked === undefined) return false;
  if (source.kind === 'git') return locked.startsWith('git+') && repositoryOf(locked) === repositoryOf(source.url);
  if (source.kind === 'registry') return !locked.startsWith('git+') && !isCratesIo(locked);
  // A vendored git package keeps the paths to its siblings, which may come from anywhere.
  return source.kind === 'path' || isCratesIo(locked);
}

function repositoryOf(url: string): string {
  return url
    .replace(/^git\+|[?#].*$/g, '')
    .replace(/(?:\.git)?\/?$/, '')
    .toLowerCase();
}

function unreadable(reason: string): Resolution {
  return { kind: 'unreadable', reason };
}
