import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { CargoConfig } from '../cargo/cargo-config.js';
import type { PackageLocation } from '../cargo/dependency-source.js';
import type { LockedPackage } from '../cargo/lock-file.js';
import { asString, peekTable } from '../cargo/toml.js';
import { isVersion } from '../cargo/versions.js';
import { folderOf, isWithin, nameOf } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import { DiskTree, namesIn } from './disk-tree.js';

/** Tells which of the folders that Cargo names `HOST-HASH` belong to a registry. */
export type RegistryFilter = (folderName: string) => boolean;

/** What Cargo has already downloaded. It is only ever read. */
export class CargoHome {
  readonly folder: string;
  private readonly home: DiskTree;
  private readonly trees = new Map<string, DiskTree>();
  private readonly versions = new Map<string, ReadonlyMap<string, readonly string[]>>();
  private ownConfig: CargoConfig | undefined;

  constructor(folder: string) {
    this.folder = resolve(folder);
    this.home = new DiskTree(folder, 'anywhere');
  }

  get config(): CargoConfig {
    return (this.ownConfig ??= configIn([this.folder]));
  }

  unpacked(name: string, version: string, isRegistry: RegistryFilter): PackageLocation | undefined {
    const folder = `${name}-${version}`;
    const registry = this.registries('src', isRegistry).find((each) => this.holds(`${each}/${folder}/Cargo.toml`));
    // Cargo writes this mark last. Without it the unpacking was cut short, and the archive is the better source.
    const isPartial = !this.holds(`${registry}/${folder}/.cargo-ok`) && this.archive(name, version, isRegistry);
    return registry === undefined || isPartial ? undefined : { tree: this.treeAt(registry), folder, version };
  }

  /** The path of a `.crate` file. */
  archive(name: string, version: string, isRegistry: RegistryFilter): string | undefined {
    const paths = this.registries('cache', isRegistry).map((registry) => `${registry}/${name}-${version}.crate`);
    const path = paths.find((each) => this.holds(each));
    return path && join(this.folder, path);
  }

  versionsOf(name: string, isRegistry: RegistryFilter): string[] {
    return [...this.registries('src', isRegistry), ...this.registries('cache', isRegistry)].flatMap(
      (registry) => this.versionsIn(registry).get(name) ?? [],
    );
  }

  /** Cargo keeps each commit of a git dependency in `git/checkouts/REPOSITORY-HASH/SHORT_COMMIT`. */
  checkout({ name, version, source }: LockedPackage): PackageLocation | undefined {
    const commit = /#([0-9a-f]{40,64})$/.exec(source ?? '')?.[1];
    for (const repository of commit ? this.home.list('git/checkouts') : []) {
      const folder = `git/checkouts/${repository.name}`;
      const short = namesIn(join(this.folder, folder)).find((each) => each.length >= 7 && commit?.startsWith(each));
      if (short === undefined) continue;
      const tree = this.treeAt(`${folder}/${short}`);
      const manifests = filesBelow(tree, '', 'Cargo.toml').filter((path) => {
        const content = nameOf(path) === 'Cargo.toml' ? tree.read(path) : undefined;
        const declared = content?.kind === 'text' ? peekTable(content.text, 'package') : {};
        return declared.name === name && (asString(declared.version) ?? version) === version;
      });
      // Of two packages alike, Cargo takes the one that it meets first, which is certain only if it holds the other.
      const folders = manifests.map(folderOf);
      const first = folders.find((outer) => folders.every((each) => isWithin(each, outer)));
      if (first !== undefined) return { tree, folder: first, version };
    }
    return undefined;
  }

  private registries(part: 'src' | 'cache', isRegistry: RegistryFilter): string[] {
    const entries = this.home.list(`registry/${part}`).filter(({ name }) => isRegistry(name));
    return entries.map(({ name }) => `registry/${part}/${name}`);
  }

  private versionsIn(registry: string): ReadonlyMap<string, readonly string[]> {
    const known = this.versions.get(registry);
    if (known) return known;
    const versions = new Map<string, string[]>();
    for (const entry of namesIn(join(this.folder, registry))) {
      const [, name = '', version = ''] = /^([\w-]+)-(\d+\..*?)(?:\.crate)?$/.exec(entry) ?? [];
      if (isVersion(version)) versions.set(name, [...(versions.get(name) ?? []), version]);
    }
    this.versions.set(registry, versions);
    return versions;
  }

  private holds(path: string): boolean {
    return existsSync(join(this.folder, path));
  }

  private treeAt(folder: string): DiskTree {
    const tree = this.trees.get(folder) ?? new DiskTree(join(this.folder, folder));
    this.trees.set(folder, tree);
    return tree;
  }
}

/** The configuration in these absolute folders, nearest first. The paths in the answer are absolute too. */
export function configIn(folders: readonly string[]): CargoConfig {
  return new CargoConfig(
    new DiskTree(sep, 'anywhere'),
    folders.map((folder) => folder.split(sep).join('/')),
  );
}

/** crates.io's git index is told from other registries on GitHub by its hash, before and since Cargo 1.85. */
const CRATES_IO_FOLDER = /^(?:index\.crates\.io-|github\.com-(?:1ecc6299db9ec823|25cdd57fae9f0462)$)/;

export function cratesIoFilter(mirror: string | undefined): RegistryFilter {
  const isMirror = mirror === undefined ? undefined : registryFilter(mirror);
  return (folder) => CRATES_IO_FOLDER.test(folder) || isMirror?.(folder) === true;
}

export function registryFilter(index: string): RegistryFilter {
  const url = index.replace(/^(?:sparse|registry)\+/, '');
  const host = URL.canParse(url) ? new URL(url).hostname : undefined;
  return (folder) => folder.slice(0, folder.lastIndexOf('-')) === host;
}
