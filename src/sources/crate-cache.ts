import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isVersion } from '../cargo/versions.js';
import type { FileTree } from '../vfs/file-tree.js';
import { writeAtomically } from './atomic-write.js';
import { type CrateFiles, looksWhole, openPack, packCrate } from './crate-pack.js';
import { namesIn, statOf } from './disk-tree.js';
import { hasIntactSeal, readSealed, sealed } from './seal.js';

export interface Release {
  readonly version: string;
  /** SHA-256 of the `.crate` file. */
  readonly checksum: string;
}

/** Change it with the layout below or the format of a pack. */
const FORMAT = 'v2';
/** The same layout, without seals. Its crates are still read, and nothing is written there. */
const UNSEALED_FORMAT = 'v1';
const FORMATS = [FORMAT, UNSEALED_FORMAT];
const HOUR_MS = 60 * 60 * 1000;

/**
 * Downloads, as `v2/crates/NAME/VERSION_CHECKSUM` and `v2/index/REGISTRY/NAME`. Files are replaced whole and named by
 * their content, so processes share a cache without locks. Each is sealed, and one that is damaged counts as absent.
 * Every failure here only costs a download.
 */
export class CrateCache {
  /** The paths of damaged packs, by crate, so that none is verified twice. */
  private readonly damaged = new Map<string, Set<string>>();

  constructor(private readonly folder: string) {}

  cachedReleases(name: string): Release[] {
    const files = new Set(FORMATS.flatMap((format) => namesIn(join(this.folder, format, 'crates', name))));
    return [...files].map((file) => ({ version: file.slice(0, -65), checksum: file.slice(-64) })).filter(isRelease);
  }

  open(name: string, release: Release): FileTree | undefined {
    for (const format of FORMATS) {
      const file = this.packPath(format, name, release);
      const stats = statOf(file);
      if (!stats || this.damaged.get(name)?.has(file)) continue;
      const isWhole = format === UNSEALED_FORMAT ? looksWhole(file) : hasIntactSeal(file);
      const tree = isWhole ? openPack(file) : undefined;
      if (!tree) {
        this.damaged.set(name, (this.damaged.get(name) ?? new Set<string>()).add(file));
        continue;
      }
      if (stats.mtimeMs < Date.now() - HOUR_MS) attempt(() => utimesSync(file, new Date(), new Date()));
      return tree;
    }
    return undefined;
  }

  /** Whether `open` has met a damaged copy of the crate. */
  hasDamaged(name: string): boolean {
    return this.damaged.has(name);
  }

  save(name: string, release: Release, files: CrateFiles): void {
    write(this.packPath(FORMAT, name, release), packCrate(files));
    this.damaged.delete(name);
  }

  /** What the registry listed within the last hour. */
  indexFile(registry: string, name: string): string | undefined {
    const file = this.indexPath(registry, name);
    if ((statOf(file)?.mtimeMs ?? 0) < Date.now() - HOUR_MS) return undefined;
    return readSealed(file)?.toString();
  }

  saveIndexFile(registry: string, name: string, text: string): void {
    write(this.indexPath(registry, name), Buffer.from(text));
  }

  /** Drops the least recently used files until the rest fit. */
  prune(maxBytes: number): void {
    const below = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));
    const parts = FORMATS.flatMap((format) => ['crates', 'index'].map((part) => join(this.folder, format, part)));
    const paths = parts.flatMap(below).flatMap(below);
    const files = paths.map((path) => ({ path, stats: statOf(path) }));
    let total = 0;
    for (const { path, stats } of files.sort(
      (left, right) => (right.stats?.mtimeMs ?? 0) - (left.stats?.mtimeMs ?? 0),
    )) {
      total += stats?.size ?? 0;
      if (total > maxBytes) attempt(() => rmSync(path));
    }
  }

  private packPath(format: string, name: string, { version, checksum }: Release): string {
    return join(this.folder, format, 'crates', name, `${version}_${checksum}`);
  }

  private indexPath(registry: string, name: string): string {
    return join(this.folder, FORMAT, 'index', sha256(registry).slice(0, 16), name);
  }
}

export function isRelease({ version, checksum }: Release): boolean {
  return isVersion(version) && /^[0-9a-f]{64}$/.test(checksum);
}

export function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

function write(path: string, content: Uint8Array): void {
  attempt(() => {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically([{ path, bytes: sealed(content, path) }]);
  });
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
