import compare from 'semver/functions/compare.js';
import { compareText } from '../util/collections.js';
import type { LockedPackage } from './lock-file.js';
import { asString, type Table } from './toml.js';

/** Where packages come from, in one spelling. Each branch, tag and revision of a repository is a source of its own. */
export type SourceId = `${'path' | 'registry' | 'git'}+${string}`;

export interface PackageId {
  /** Equal for the same package. */
  readonly key: string;
  readonly name: string;
  readonly version: string;
  readonly source: SourceId;
  /** Its commit or checksum. A path has neither. */
  readonly locked: LockedPackage | undefined;
}

export const CRATES_IO: SourceId = 'registry+https://github.com/rust-lang/crates.io-index';
const CRATES_IO_SPARSE = 'sparse+https://index.crates.io';
const REFERENCES = ['branch', 'tag', 'rev'];

export function packageId(name: string, version: string, source: SourceId, locked?: LockedPackage): PackageId {
  return { key: `${name} ${version} ${source}`, name, version, source, locked };
}

/** Cargo's order for packages of one name. */
export function oldestFirst(left: PackageId, right: PackageId): number {
  const isGit = ({ source }: PackageId): number => Number(source.startsWith('git+'));
  return compare(left.version, right.version) || isGit(left) - isGit(right) || compareText(left.source, right.source);
}

export function pathSource(folder: string): SourceId {
  return `path+${folder}`;
}

/** Undefined unless the source is a path. */
export function folderOfSource(source: SourceId): string | undefined {
  return source.startsWith('path+') ? source.slice('path+'.length) : undefined;
}

export function registrySource(index: string): SourceId {
  const url = canonicalUrl(index);
  return url === CRATES_IO_SPARSE ? CRATES_IO : `registry+${url}`;
}

/** `keys` may hold a `branch`, a `tag` or a `rev`. */
export function gitSource(url: string, keys: Table): SourceId {
  const kind = REFERENCES.find((each) => asString(keys[each]) !== undefined);
  return `git+${canonicalUrl(url)}${kind ? `?${kind}=${asString(keys[kind])}` : ''}`;
}

/** From Cargo.lock's spelling: `registry+URL`, `sparse+URL` or `git+URL?REFERENCE#COMMIT`. */
export function lockedSource(text: string): SourceId {
  if (!text.startsWith('git+')) return registrySource(text.replace(/^registry\+/, ''));
  const [, url = '', query] = /^git\+([^?#]*)(?:\?([^#]*))?/.exec(text) ?? [];
  return gitSource(url, Object.fromEntries(new URLSearchParams(query)));
}

/** What `[patch]` calls the source, which is the same for every branch and tag. */
export function urlOf(source: SourceId): string {
  return source.replace(/^\w+\+|\?.*$/g, '');
}

export function canonicalUrl(text: string): string {
  const url = (URL.canParse(text) ? new URL(text).href : text).replace(/\/$/, '');
  const isGitHub = /^[a-z]+:\/\/(?:[^/]*@)?github\.com\//.test(url);
  return (isGitHub ? url.toLowerCase().replace(/^[a-z]+/, 'https') : url).replace(/\.git$/, '');
}
