import { isWithin, joinPath } from '../vfs/paths.js';
import { CargoConfig } from './cargo-config.js';
import { entriesOf, faultOfLockFile } from './lock-file.js';
import type { ManifestStore } from './manifest-store.js';
import type { DeclaredSource, DependencySpec, Manifest } from './manifest.js';
import {
  CRATES_IO,
  folderOfSource,
  lockedSource,
  type PackageId,
  packageId,
  pathSource,
  registrySource,
  type SourceId,
} from './source-id.js';
import { inCargoOrder } from './summary.js';
import { asString, type BrokenFile, readToml, type Table, tableAt, type TomlFile } from './toml.js';
import { releaseOf, toolchainOf } from './toolchain.js';
import { isRustAtLeast, matchesRequirement } from './versions.js';

/** What a declared dependency asks for. */
export interface Query {
  readonly name: string;
  readonly requirement: string | undefined;
  readonly source: SourceId;
}

const FIRST_CARGO_WITH_INCLUDE = '1.94';

export function matchesIgnoringSource({ name, requirement }: Query, id: PackageId): boolean {
  return id.name === name && matchesRequirement(id.version, requirement);
}

export function matches(query: Query, id: PackageId): boolean {
  return id.source === query.source && matchesIgnoringSource(query, id);
}

export function idOf({ name, version, folder }: Manifest): PackageId {
  return packageId(name, version, pathSource(folder));
}

/** What the files of one workspace, or of a package on its own, say. Each is read on first use. */
export class Workspace {
  private ownConfig: CargoConfig | undefined;
  private ownLock: TomlFile | undefined;
  private ownMemberFolders: readonly string[] | undefined;

  /** `cargoHome` is a folder of the tree's surroundings. */
  constructor(
    readonly root: string,
    readonly manifests: ManifestStore,
    private readonly cargoHome?: string,
  ) {}

  /** The root manifest. */
  get table(): Table {
    return this.manifests.fileAt(this.root)?.table ?? {};
  }

  get config(): CargoConfig {
    const { manifests, root, cargoHome } = this;
    if (this.ownConfig) return this.ownConfig;
    const folders = manifests.ancestorsOf(root).map((folder) => joinPath(folder, '.cargo'));
    const release = releaseOf(this.toolchain);
    return (this.ownConfig = new CargoConfig(manifests.tree, cargoHome ? [...folders, cargoHome] : folders, {
      confine: (path) => manifests.confine(path),
      followsIncludes: release === undefined || isRustAtLeast(release, FIRST_CARGO_WITH_INCLUDE),
    }));
  }

  get toolchain(): string | undefined {
    return toolchainOf(this.manifests.tree, this.manifests.ancestorsOf(this.root));
  }

  /** Cargo.lock, if there is a sound one. */
  get lockTable(): Table | undefined {
    return this.lock.kind === 'table' ? this.lock.table : undefined;
  }

  /** In Cargo's order. A folder may lack a manifest that can be read. */
  get memberFolders(): readonly string[] {
    return (this.ownMemberFolders ??= this.findMembers());
  }

  get members(): Manifest[] {
    return this.memberFolders.flatMap((folder) => this.manifestAt(folder) ?? []);
  }

  /** The files without which no version is certain: the root manifest, the lock file and the configuration. */
  get rootProblems(): BrokenFile[] {
    const { root, lock } = this;
    const problems = this.manifestProblemsAt(root);
    if (lock.kind === 'broken')
      problems.push({ kind: 'lock-file', file: joinPath(root, 'Cargo.lock'), reason: lock.reason });
    return [...problems, ...this.config.problems];
  }

  get problems(): BrokenFile[] {
    const broken = this.memberFolders.flatMap((folder) => this.manifestProblemsAt(folder));
    // With a broken root, every inherited dependency is unknown, which says nothing new.
    const members = this.manifestProblemsAt(this.root).length > 0 ? [] : this.members;
    return [...this.rootProblems, ...broken, ...members.flatMap(sourcelessIn)];
  }

  /** Whether Cargo prefers the releases that the members' `rust-version` can build, as resolver 3 does. */
  get honoursRustVersion(): boolean {
    const setting = this.config.stringAt('resolver', 'incompatible-rust-versions');
    if (setting !== undefined) return setting === 'fallback';
    const manifest = this.manifestAt(this.root);
    const resolver = asString(tableAt(this.table, 'workspace').resolver ?? manifest?.package.resolver);
    return resolver === undefined ? (manifest?.edition ?? 0) >= 2024 : Number(resolver) >= 3;
  }

  manifestAt(folder: string | undefined): Manifest | undefined {
    const confined = folder === undefined ? undefined : this.manifests.confine(folder);
    const found = confined === undefined ? undefined : this.manifests.packageAt(confined);
    return found?.kind === 'package' ? found.manifest : undefined;
  }

  /** `owner` is the source of the package that declares it. Undefined if the declaration names no source. */
  queryOf({ packageName: name, requirement, source }: DependencySpec, owner: SourceId): Query | undefined {
    return source.kind === 'unknown' ? undefined : { name, requirement, source: this.sourceOf(source, name, owner) };
  }

  /** A registry that only the user's environment defines is known by what Cargo.lock says of the package. */
  registryNamed(registry: string, packageName: string): SourceId {
    if (registry === 'crates-io') return CRATES_IO;
    const index = this.config.stringAt('registries', registry, 'index');
    if (index !== undefined) return registrySource(index);
    const entries = entriesOf(this.lockTable ?? {}).filter(({ name }) => name === packageName);
    const sources = entries.flatMap(({ source }) => (typeof source === 'string' ? [lockedSource(source)] : []));
    const [only, other] = new Set(sources.filter((each) => each.startsWith('registry+') && each !== CRATES_IO));
    return only && !other ? only : registrySource(registry);
  }

  private sourceOf(source: Exclude<DeclaredSource, { kind: 'unknown' }>, name: string, owner: SourceId): SourceId {
    switch (source.kind) {
      case 'crates-io':
        return CRATES_IO;
      case 'remote':
        return source.id;
      case 'named-registry':
        return this.registryNamed(source.name, name);
      case 'path':
        // A path in a repository's package means another package of that repository.
        if (folderOfSource(owner) === undefined) return owner;
        return pathSource(this.manifests.confine(source.folder) ?? source.folder);
    }
  }

  private get lock(): TomlFile {
    if (this.ownLock) return this.ownLock;
    const file = readToml(this.manifests.tree, joinPath(this.root, 'Cargo.lock'));
    const reason = file.kind === 'table' ? faultOfLockFile(file.table) : undefined;
    return (this.ownLock = reason === undefined ? file : { kind: 'broken', reason, text: '' });
  }

  private manifestProblemsAt(folder: string): BrokenFile[] {
    const found = this.manifests.packageAt(folder);
    if (found.kind !== 'broken') return [];
    return [{ kind: 'manifest', file: joinPath(folder, 'Cargo.toml'), reason: found.reason }];
  }

  /** Those listed, the root's package, and the path dependencies of all these that belong to this workspace. */
  private findMembers(): string[] {
    const { manifests, root } = this;
    const members = new Set<string>();
    const listed = manifests.membersOf(root).filter((folder) => manifests.claims(root, folder));
    const waiting = [...listed, root].reverse();
    const belongs = (folder: string): boolean =>
      isWithin(folder, root) ? manifests.claims(root, folder) : manifests.rootOf(folder) === root;
    for (let folder = waiting.pop(); folder !== undefined; folder = waiting.pop()) {
      if (members.has(folder) || manifests.packageAt(folder).kind === 'virtual') continue;
      members.add(folder);
      const manifest = this.table.workspace === undefined ? undefined : this.manifestAt(folder);
      const paths = (manifest ? inCargoOrder(manifest).dependencies : []).flatMap(({ source }) =>
        source.kind === 'path' ? (manifests.confine(source.folder) ?? []) : [],
      );
      waiting.push(...paths.filter(belongs).reverse());
    }
    return [...members];
  }
}

function sourcelessIn({ folder, dependencies }: Manifest): BrokenFile[] {
  const file = joinPath(folder, 'Cargo.toml');
  return dependencies.flatMap(({ key, source }) =>
    source.kind === 'unknown'
      ? [{ kind: 'manifest', file, reason: `the dependency \`${key}\`: ${source.reason}` }]
      : [],
  );
}
