import type { FileTree } from '../vfs/file-tree.js';
import type { LockedPackage } from './lock-file.js';
import type { Summary } from './summary.js';

/** A registry or git package that the project's own tree does not hold. */
export interface PackageRequest {
  readonly name: string;
  /** Undefined asks for the list of the crate's releases on crates.io. */
  readonly locked: LockedPackage | undefined;
  /** The index that the project's own configuration puts in place of crates.io. Only a trusted tree has one. */
  readonly mirror: string | undefined;
}

export interface PackageLocation {
  /** The same object each time that it holds the same package. */
  readonly tree: FileTree;
  readonly folder: string;
  readonly version: string;
}

export interface ListedRelease {
  readonly version: string;
  readonly checksum?: string | undefined;
  readonly yanked?: boolean;
  /** Absent if the release's own manifest must tell. Few are read, so `summary` is parsed on demand. */
  readonly indexed?: { readonly rustVersion: string | undefined; summary(): Summary | undefined } | undefined;
}

export interface Listing {
  readonly releases: readonly ListedRelease[];
  /** Why a release may be missing, if this is not a registry's full list. */
  readonly lack?: string;
}

/** What lies outside a trusted tree, whose `read` and `list` also take paths that start with `..`. */
export interface Surroundings {
  /** The one spelling of a path that is absolute or starts with `..`. */
  canonical(path: string): string;
  /** The folder and all those above it, nearest first. */
  ancestorsOf(folder: string): string[];
}

/** Answers from what is at hand, and never waits. */
export interface DependencySource {
  find(request: PackageRequest): PackageLocation | undefined;
  list(request: PackageRequest): Listing | undefined;
  /** Absent for an untrusted tree. */
  readonly surroundings?: Surroundings;
  /** The absolute path of Cargo's home, whose configuration counts for a trusted tree. */
  readonly cargoHome?: string | undefined;
}

export const NO_DEPENDENCIES: DependencySource = { find: () => undefined, list: () => undefined };
