import { append } from '../util/collections.js';
import { Resolve } from './resolve.js';
import { CRATES_IO, folderOfSource, lockedSource, type PackageId, packageId, type SourceId } from './source-id.js';
import { asString, asTable, stringsIn, type Table, tableAt, tablesIn } from './toml.js';
import { isVersion } from './versions.js';

/** One registry or git package, exactly. */
export interface LockedPackage {
  readonly name: string;
  readonly version: string;
  /** `registry+URL`, `sparse+URL` or `git+URL#COMMIT`. */
  readonly source: string;
  readonly checksum: string | undefined;
}

export interface LockFile {
  readonly resolve: Resolve;
  readonly unusedPatches: readonly PackageId[];
  /** It lists a path package that no manifest leads to any more. */
  readonly hasStrays: boolean;
}

/** Cargo.lock gives no path, so a path package is known by its name and version. */
export type PathFinder = (name: string, version: string) => SourceId | undefined;

const NEWEST_FORMAT = 4;

export function isCratesIo(source: string | undefined): boolean {
  return source !== undefined && lockedSource(source) === CRATES_IO;
}

/** Why Cargo would refuse a lock file that is valid TOML. */
export function faultOfLockFile(table: Table): string | undefined {
  const { version = NEWEST_FORMAT } = table;
  if (version !== 3 && version !== NEWEST_FORMAT) return 'its `version` names no format that miscall knows';
  const seen = new Set<string>();
  for (const entry of entriesOf(table)) {
    const [name, version, source] = [entry.name, entry.version, entry.source].map(asString);
    if (name === undefined) return 'a package has no `name`';
    if (version === undefined || !isVersion(version)) return `\`${name}\` has no valid \`version\``;
    if (seen.has(`${name} ${version} ${source}`)) return `\`${name}\` ${version} is listed twice`;
    seen.add(`${name} ${version} ${source}`);
  }
  return undefined;
}

/** Cargo.lock, in any of its formats. */
export function readLockFile(table: Table, findPath: PathFinder): LockFile {
  const idOf = (entry: Table): PackageId | undefined => {
    const [name = '', version = '', source] = [entry.name, entry.version, entry.source].map(asString);
    if (!isVersion(version)) return undefined;
    const checksum = asString(entry.checksum ?? tableAt(table, 'metadata')[`checksum ${name} ${version} (${source})`]);
    if (source) return packageId(name, version, lockedSource(source), { name, version, source, checksum });
    const path = findPath(name, version);
    return path && packageId(name, version, path);
  };
  const entries = entriesOf(table).map((entry) => ({ entry, id: idOf(entry) }));
  const byName = new Map<string, PackageId[]>();
  for (const { id } of entries) if (id) append(byName, id.name, id);

  const resolve = new Resolve();
  for (const { entry, id } of entries) {
    if (!id) continue;
    const dependencies = stringsIn(entry.dependencies).flatMap((reference) => lookUp(reference, byName) ?? []);
    resolve.add(id, dependencies, lookUp(asString(entry.replace) ?? '', byName));
  }
  const unusedPatches = tablesIn(tableAt(table, 'patch').unused).flatMap((entry) => idOf(entry) ?? []);
  return { resolve, unusedPatches, hasStrays: entries.some(({ id }) => !id) };
}

/** The oldest format has the root package apart. */
export function entriesOf(table: Table): Table[] {
  return [asTable(table.root), ...tablesIn(table.package)].filter((entry) => entry !== undefined);
}

/** A reference is `NAME`, `NAME VERSION` or `NAME VERSION (SOURCE)`. Cargo drops one that is ambiguous. */
function lookUp(reference: string, byName: ReadonlyMap<string, readonly PackageId[]>): PackageId | undefined {
  const [name = '', version, source] = reference.split(' ');
  const matching = (byName.get(name) ?? []).filter((each) => version === undefined || each.version === version);
  if (source !== undefined) return matching.find((each) => each.source === lockedSource(source.slice(1, -1)));
  if (matching.length < 2) return matching[0];
  if (matching.some((each) => each.version !== matching[0]?.version)) return undefined;
  return matching.find((each) => folderOfSource(each.source) !== undefined);
}
