import { parse } from 'smol-toml';
import { nameOf } from '../vfs/paths.js';

const BUILD_FILES = new Set(['Cargo.toml', 'Cargo.lock', 'rust-toolchain', 'rust-toolchain.toml']);
const DESCRIPTIVE =
  /^\/(workspace\/)?(package\/(?!edition|rust-version|name|auto|build|workspace)|badges|lints|profile|metadata)/;
const DEPENDENCY = /\/(dev[-_]|build[-_])?dependencies\/|^\/workspace\/members/;

export function isBuildFile(path: string | undefined): path is string {
  return path !== undefined && BUILD_FILES.has(nameOf(path));
}

/** Whether code that nobody touched may mean something else after this edit. A new dependency alone does not do that. */
export function altersBuild(path: string, before: string | undefined, after: string | undefined): boolean {
  if (before === after) return false;
  if (before === undefined || after === undefined) return true;
  try {
    if (nameOf(path) === 'Cargo.lock') return missingFrom(lockedCrates(after), lockedCrates(before)).length > 0;
    if (nameOf(path) !== 'Cargo.toml') return true;
    const [old, now] = [settingsOf(parse(before), ''), settingsOf(parse(after), '')];
    const added = missingFrom(old, now).filter((setting) => !DEPENDENCY.test(setting));
    return [...missingFrom(now, old), ...added].some((setting) => !DESCRIPTIVE.test(setting));
  } catch {
    // The analysis reports what is wrong with the file.
    return true;
  }
}

function missingFrom(present: readonly string[], wanted: readonly string[]): string[] {
  const known = new Set(present);
  return wanted.filter((each) => !known.has(each));
}

function lockedCrates(text: string): string[] {
  const packages = (parse(text).package ?? []) as { name?: string; version?: string; source?: string }[];
  return packages.filter((each) => each.source).map((each) => [each.name, each.version, each.source].join(' '));
}

function settingsOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((each) => settingsOf(each, path));
  if (typeof value !== 'object' || value === null) return [`${path} = ${JSON.stringify(value)}`];
  return Object.entries(value).flatMap(([key, each]) => settingsOf(each, `${path}/${key}`));
}
