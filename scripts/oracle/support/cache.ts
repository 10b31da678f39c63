import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY: string = fileURLToPath(new URL('../../..', import.meta.url));

/** A path in the folder that holds downloaded crates, builds and results. */
export function cachePath(...parts: string[]): string {
  return resolve(process.env['MISCALL_CORPUS'] ?? join(REPOSITORY, '.cache'), ...parts);
}

/** Atomic, so that an interrupted run leaves no half-written cache entry. */
export function writeJson(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary: string = `${path}.${String(process.pid)}`;
  writeFileSync(temporary, `${JSON.stringify(value, null, 1)}\n`);
  renameSync(temporary, path);
}

export function readJson(path: string): unknown {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** The Rust files below `folder`: sorted, relative to it, with forward slashes. */
export function rustFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry): boolean => entry.isFile() && entry.name.endsWith('.rs'))
    .map((entry): string => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}
