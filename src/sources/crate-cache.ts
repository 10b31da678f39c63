import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isVersion } from '../cargo/versions.js';
import type { FileTree } from '../vfs/file-tree.js';
import { writeAtomically } from './atomic-write.js';
import { type CrateFiles, openPack, packCrate } from './crate-pack.js';
import { namesIn, statOf } from './disk-tree.js';

export interface Release {
  readonly version: string;
  /** SHA-256 of the `.crate` file. */
  readonly checksum: string;
  readonly yanked?: boolean;
}

/** Change it with the layout below or the format of a pack. */
const FORMAT = 'v1';
const HOUR_MS = 60 * 60 * 1000;

/**
 * Downloads, as `v1/crates/NAME/VERSION_CHECKSUM` and `v1/index/REGISTRY/NAME`. Files are replaced whole and named by
 * their content, so processes share a cache without locks. Every failure here only costs a download.
 */
export class CrateCache {
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = join(folder, FORMAT);
  }

  cachedReleases(name: string): Release[] {
    return namesIn(join(this.folder, 'crates', name))
      .map((file) => ({ version: file.slice(0, -65), checksum: file.slice(-64) }))
      .filter(isRelease);
  }

  open(name: string, release: Release): FileTree | undefined {
    const file = this.packPath(name, release);
    const tree = openPack(file);
    const usedAt = statOf(file)?.mtimeMs ?? Infinity;
    if (tree && usedAt < Date.now() - HOUR_MS) attempt(() => utimesSync(file, new Date(), new Date()));
    return tree;
  }

  save(name: string, release: Release, files: CrateFiles): void {
    write(this.packPath(name, release), packCrate(files));
  }

  /** What the registry listed within the last hour. */
  listedReleases(registry: string, name: string): Release[] | undefined {
    const file = this.indexPath(registry, name);
    if ((statOf(file)?.mtimeMs ?? 0) < Date.now() - HOUR_MS) return undefined;
    return attempt(() => (JSON.parse(readFileSync(file, 'utf8')) as Release[]).filter(isRelease));
  }

  saveListing(registry: string, name: string, releases: readonly Release[]): void {
    write(this.indexPath(registry, name), JSON.stringify(releases));
  }

  /** Drops the least recently used files until the rest fit. */
  prune(maxBytes: number): void {
    const below = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));
    const paths = ['crates', 'index'].flatMap((part) => below(join(this.folder, part))).flatMap(below);
    const files = paths.map((path) => ({ path, stats: statOf(path) }));
    let total = 0;
    for (const { path, stats } of files.sort(
      (left, right) => (right.stats?.mtimeMs ?? 0) - (left.stats?.mtimeMs ?? 0),
    )) {
      total += stats?.size ?? 0;
      if (total > maxBytes) attempt(() => rmSync(path));
    }
  }

  private packPath(name: string, { version, checksum }: Release): string {
    return join(this.folder, 'crates', name, `${version}_${checksum}`);
  }

  private indexPath(registry: string, name: string): string {
    return join(this.folder, 'index', sha256(registry).slice(0, 16), name);
  }
}

export function isRelease({ version, checksum }: Release): boolean {
  return isVersion(version) && /^[0-9a-f]{64}$/.test(checksum);
}

export function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

function write(path: string, bytes: Uint8Array | string): void {
  attempt(() => {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically([{ path, bytes }]);
  });
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
