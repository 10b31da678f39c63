import type { FileTree } from '../vfs/file-tree.js';
import type { LockedPackage } from './lock-file.js';

/** A registry or git package that the project's own tree does not hold. */
export interface PackageRequest {
  readonly name: string;
  readonly requirement: string | undefined;
  /** Undefined asks for the newest match on crates.io. */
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

/** What lies outside a trusted tree, whose `read` and `list` also take paths that start with `..`. */
export interface Surroundings {
  /** The one spelling of a path that is absolute or starts with `..`. */
  canonical(path: string): string;
  /** The folder and all those above it, nearest first. */
  ancestorsOf(folder: string): string[];
}

export interface DependencySource {
  /** Answers from what is at hand, and never waits. */
  find(request: PackageRequest): PackageLocation | undefined;
  /** Absent for an untrusted tree. */
  readonly surroundings?: Surroundings;
}

export const NO_DEPENDENCIES: DependencySource = { find: () => undefined };
