import type { FileTree } from '../cargo/file-tree.js';
import type { CheckResult, Selection } from '../check/request.js';
import type { Settings } from '../settings/settings.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import type { CrateStore } from './crate-store.js';

export interface AnalyseOptions {
  /** Rooted at the repository, which `settings.ignore` and the paths in the result are relative to. */
  tree: FileTree;
  /** The files to report on. Those that are not Rust, are missing or are ignored by the settings are left out. */
  files: ReadonlyMap<string, Selection> | 'all';
  settings?: Settings;
  /** `new CrateStore({ offline, registryUrl, cacheDir, ... })`. */
  crates: CrateStore;
  /**
   * The folder on this machine that the tree stands for. Giving it trusts the tree to name paths outside itself, a
   * registry's host, and git and private crates in Cargo's home. Leave it out for a pull request.
   */
  trustedRoot?: string;
  /** Share it between a base and its head. */
  parses?: ParseCache;
  explain?: boolean;
  onFile?: (path: string, done: number, total: number) => void;
}

export interface UnreadCrate {
  name: string;
  /** The locked version, or else the requirement. */
  version: string;
  reason: string;
}

export interface Analysis extends CheckResult {
  /** The crates that the check asked for and did not get, by name. */
  unread: UnreadCrate[];
}

/** Checks files of a tree, fetching the dependencies that the answers turn out to need. */
export function analyse(options: AnalyseOptions): Promise<Analysis> {
  return Promise.reject(new Error(`not implemented yet: ${typeof options}`));
}
