import { asString, stringsIn, tableAt, tablesIn, type Table } from './toml.js';

export interface LockedPackage {
  readonly name: string;
  readonly version: string;
  /** `registry+URL`, `sparse+URL` or `git+URL#COMMIT`; undefined for a path. */
  readonly source: string | undefined;
  readonly checksum: string | undefined;
  /** Each is `NAME`, `NAME VERSION` or `NAME VERSION (SOURCE)`: as much as tells it apart. */
  readonly dependencies: readonly string[];
}

const CRATES_IO = ['registry+https://github.com/rust-lang/crates.io-index', 'sparse+https://index.crates.io/'];

export function isCratesIo(source: string | undefined): boolean {
  return source !== undefined && CRATES_IO.includes(source);
}

/** Cargo.lock, in any of its formats. */
export class LockFile {
  private readonly byName = new Map<string, LockedPackage[]>();
  private dependents: Map<string, Set<string>> | undefined;

  constructor(table: Table) {
    const oldChecksums = tableAt(table, 'metadata');
    for (const entry of tablesIn(table.package)) {
      const [name, version, source] = [entry.name, entry.version, entry.source].map(asString);
      if (name === undefined || version === undefined) continue;
      const checksum = asString(entry.checksum ?? oldChecksums[`checksum ${name} ${version} (${source})`]);
      const locked = { name, version, source, checksum, dependencies: stringsIn(entry.dependencies) };
      this.byName.set(name, [...this.named(name), locked]);
    }
  }

  named(name: string): readonly LockedPackage[] {
    return this.byName.get(name) ?? [];
  }

  /** The packages called `name` that `parent` is locked to. */
  dependenciesOf(parent: LockedPackage, name: string): LockedPackage[] {
    return parent.dependencies.flatMap((reference) => {
      const [referenced, version, source] = reference.split(' ');
      if (referenced !== name) return [];
      const matching = this.named(name).filter((each) => version === undefined || each.version === version);
      if (matching.length < 2) return matching;
      // A reference gives a git source without its commit, and a path with no source at all.
      const withoutCommit = (text: string | undefined): string | undefined => text?.split('#')[0];
      return matching.filter((each) => withoutCommit(each.source) === withoutCommit(source?.slice(1, -1)));
    });
  }

  /** The names of all packages that lead to a package called `name`, with that name. */
  leadingTo(name: string): ReadonlySet<string> {
    const dependents = (this.dependents ??= this.findDependents());
    const names = new Set([name]);
    for (const each of names) for (const dependent of dependents.get(each) ?? []) names.add(dependent);
    return names;
  }

  private findDependents(): Map<string, Set<string>> {
    const dependents = new Map<string, Set<string>>();
    for (const parent of [...this.byName.values()].flat()) {
      for (const reference of parent.dependencies) {
        const name = reference.split(' ', 1).join();
        dependents.set(name, (dependents.get(name) ?? new Set<string>()).add(parent.name));
      }
    }
    return dependents;
  }
}
