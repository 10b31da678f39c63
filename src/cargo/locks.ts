import { type LockFile, type PathFinder, readLockFile } from './lock-file.js';
import type { Overrides, Patch } from './overrides.js';
import type { Resolve } from './resolve.js';
import { CRATES_IO, folderOfSource, oldestFirst, type PackageId, pathSource, urlOf } from './source-id.js';
import { idOf, matches, matchesIgnoringSource, type Query, type Workspace } from './workspace.js';

/** Why miscall cannot tell what Cargo would choose. */
export interface Undecided {
  readonly reason: string;
}

export function isUndecided(value: object): value is Undecided {
  return 'reason' in value;
}

/**
 * What binds Cargo before it chooses any version: the patches, and those entries of Cargo.lock that it keeps to. It lets
 * go of all entries from a source once a manifest asks that source for something new, and then only prefers them.
 */
export class Locks {
  private readonly patches = new Map<Patch, PackageId | Undecided>();
  /** Neither kept to nor preferred. */
  private readonly forgotten = new Set<string>();
  private readonly unlocked = new Set<string>();

  private constructor(
    private readonly workspace: Workspace,
    private readonly overrides: Overrides,
    private readonly file: LockFile,
  ) {}

  static ofLockFile(workspace: Workspace, overrides: Overrides): Locks {
    const locks = new Locks(
      workspace,
      overrides,
      readLockFile(workspace.lockTable ?? {}, pathsOf(workspace, overrides)),
    );
    for (const patch of overrides.patches) locks.patches.set(patch, locks.register(patch));
    locks.unlockChanged();
    return locks;
  }

  /** The same, once Cargo has brought its lock file up to date. */
  updatedTo(resolve: Resolve): Locks {
    const locks = new Locks(this.workspace, this.overrides, { resolve, unusedPatches: [], hasStrays: false });
    for (const [patch, id] of this.patches) locks.patches.set(patch, id);
    return locks;
  }

  get resolve(): Resolve {
    return this.file.resolve;
  }

  /** False if Cargo would let go of an entry, or put another package in its place. */
  get isIntact(): boolean {
    const { resolve, hasStrays } = this.file;
    if (hasStrays || this.unlocked.size > 0) return false;
    return resolve.packages.every((id) => {
      const built = this.built(this.patched({ ...id, requirement: undefined }, id));
      if (isUndecided(built) || built.key !== (resolve.replacementOf(id) ?? id).key) return false;
      // A package of crates.io has no other dependencies than those of crates.io and their patches.
      return id.source !== CRATES_IO || resolve.dependenciesOf(id).every((each) => this.standsFor(each, id));
    });
  }

  /** The package that `owner`'s entry lists for this dependency. */
  listedFor(owner: PackageId, query: Query): PackageId | undefined {
    if (this.unlocked.has(owner.key)) return undefined;
    const fits = (id: PackageId): boolean =>
      matchesIgnoringSource(query, id) && !this.unlocked.has(id.key) && this.standsFor(id, query);
    return this.resolve.dependenciesOf(owner).filter(fits).sort(oldestFirst)[0];
  }

  /** The package that Cargo takes without a search, if there is one. */
  lockedFor(owner: PackageId, query: Query): PackageId | Undecided | undefined {
    const locked =
      this.listedFor(owner, query) ??
      this.resolve.named(query.name).find((id) => matches(query, id) && !this.unlocked.has(id.key));
    return locked && this.patched(query, locked);
  }

  /** Undecided if the version of one is not known. */
  patchesFor(query: Query): PackageId[] | Undecided {
    const url = urlOf(query.source);
    const ids: PackageId[] = [];
    for (const [patch, id] of this.patches) {
      if (patch.name !== query.name || patch.url !== url) continue;
      if (isUndecided(id)) return id;
      if (matchesIgnoringSource(query, id)) ids.push(id);
    }
    return ids;
  }

  /** Cargo tries a patch, and an entry that it has let go of, before newer versions. */
  isPreferred(id: PackageId): boolean {
    if (this.resolve.has(id) && !this.forgotten.has(id.key)) return true;
    return this.overrides.patches.some(({ query }) => query && matches(query, id));
  }

  /** The package, or what `[replace]` puts in its place. */
  built(id: PackageId | Undecided): PackageId | Undecided {
    const replacement = isUndecided(id) ? undefined : this.overrides.replacementOf(id);
    if (isUndecided(id) || !replacement) return id;
    const locked = this.resolve.replacementOf(id);
    return this.overrideOf(replacement, locked ? [locked] : []);
  }

  private standsFor(id: PackageId, { source }: Pick<Query, 'source'>): boolean {
    if (id.source === source) return true;
    const isPatch = ([{ url }, patch]: [Patch, PackageId | Undecided]): boolean =>
      url === urlOf(source) && !isUndecided(patch) && patch.key === id.key;
    return [...this.patches].some(isPatch);
  }

  /** Against a locked version, only a patch of that very version is used. */
  private patched(query: Query, locked: PackageId): PackageId | Undecided {
    const patches = this.patchesFor(query);
    return isUndecided(patches) ? patches : (patches.find(({ version }) => version === locked.version) ?? locked);
  }

  private overrideOf({ name, query }: Patch, locked: readonly PackageId[]): PackageId | Undecided {
    if (!query) return { reason: `the override of \`${name}\` has no version, path or repository` };
    const folder = folderOfSource(query.source);
    if (folder === undefined) {
      const reason = `the override of \`${name}\` is not from crates.io, and Cargo.lock does not pin it`;
      return locked.find((id) => matches(query, id)) ?? { reason };
    }
    const manifest = this.workspace.manifestAt(folder);
    if (manifest) return idOf(manifest);
    const isOutside = this.workspace.manifests.confine(folder) === undefined;
    return { reason: `the override of \`${name}\` ${isOutside ? 'is outside the repository' : 'cannot be read'}` };
  }

  /** A patch whose version has moved frees the crate that it patches. */
  private register(patch: Patch): PackageId | Undecided {
    const { query, url, name } = patch;
    const known = [...this.resolve.named(name), ...this.file.unusedPatches];
    const id = this.overrideOf(patch, known);
    const before = query && known.find((each) => matches(query, each));
    if (!before || isUndecided(id) || before.key === id.key) return id;
    const patched = this.resolve.named(name).filter((each) => urlOf(each.source) === url);
    for (const { key } of [before, ...patched.filter((each) => matchesIgnoringSource(query, each))])
      this.forgotten.add(key);
    return id;
  }

  private unlockChanged(): void {
    const { resolve, workspace } = this;
    const changed = this.changedSources();
    const freed = new Set(resolve.packages.filter(({ key, source }) => this.forgotten.has(key) || changed.has(source)));
    for (const id of freed) for (const dependency of resolve.dependenciesOf(id)) freed.add(dependency);
    for (const { key } of freed) this.unlocked.add(key);
    for (const id of resolve.packages) {
      const manifest = workspace.manifestAt(folderOfSource(id.source));
      if (manifest && idOf(manifest).key !== id.key) this.unlocked.add(id.key);
    }
  }

  /** The sources that a path package asks for something that the lock file has from nowhere. */
  private changedSources(): Set<string> {
    const { resolve, workspace } = this;
    const members = new Set(workspace.members);
    const manifests = new Set(members);
    const changed = new Set<string>();
    for (const manifest of manifests) {
      for (const declared of manifest.dependencies) {
        const query = workspace.queryOf(declared, pathSource(manifest.folder));
        if (!query || (!members.has(manifest) && (declared.optional || declared.kind === 'dev'))) continue;
        if (declared.source.kind === 'path') manifests.add(workspace.manifestAt(declared.source.folder) ?? manifest);
        else if (!resolve.named(query.name).some((id) => matchesIgnoringSource(query, id))) changed.add(query.source);
      }
    }
    return changed;
  }
}

/** The path packages that the members and the overrides lead to. One that cannot be read goes by the name it is given. */
function pathsOf(workspace: Workspace, overrides: Overrides): PathFinder {
  const names = new Map(workspace.members.map(({ folder, name }) => [pathSource(folder), name]));
  const add = (query: Query | undefined): void => {
    if (query?.source.startsWith('path+') && !names.has(query.source)) names.set(query.source, query.name);
  };
  for (const { query } of [...overrides.patches, ...overrides.replacements]) add(query);
  for (const source of names.keys()) {
    const dependencies = workspace.manifestAt(folderOfSource(source))?.dependencies ?? [];
    for (const each of dependencies) if (each.source.kind === 'path') add(workspace.queryOf(each, source));
  }
  return (name, version) => {
    const sources = [...names.keys()].filter((source) => names.get(source) === name);
    if (sources.length < 2) return sources[0];
    return sources.findLast((source) => workspace.manifestAt(folderOfSource(source))?.version === version);
  };
}
