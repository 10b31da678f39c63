import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SETTINGS_PATH } from '../settings/settings.js';
import { foldersUpFrom, statOf, treePath } from '../sources/disk-tree.js';
import { UsageError } from '../sources/errors.js';

/** A repository, or what stands for one, with the paths in it that the user named. */
export interface Place {
  readonly root: string;
  readonly isRepository: boolean;
  readonly paths: string[];
}

/** `cwd` is free of symbolic links. Throws a `UsageError` for a path that cannot be checked. */
export function placesOf(cwd: string, typedPaths: readonly string[]): Place[] {
  const places = new Map<string, Place>();
  for (const typed of typedPaths.length > 0 ? typedPaths : ['.']) {
    const { folder, path } = locate(cwd, typed);
    const above = foldersUpFrom(folder);
    const holding = (name: string): string[] => above.filter((each) => existsSync(join(each, name)));
    const [repository] = holding('.git');
    const root =
      repository ?? holding(SETTINGS_PATH)[0] ?? holding('Cargo.toml').at(-1) ?? (above.includes(cwd) ? cwd : folder);
    const place = places.get(root) ?? { root, isRepository: repository !== undefined, paths: [] };
    place.paths.push(treePath(root, path));
    places.set(root, place);
  }
  return [...places.values()];
}

function locate(cwd: string, typed: string): { folder: string; path: string } {
  // A path copied from Windows works everywhere.
  const path = [typed, typed.replaceAll('\\', '/')].map((each) => resolve(cwd, each)).find(statOf);
  if (path === undefined) throw new UsageError(`there is no file or folder \`${typed}\``);
  const isFolder = statOf(path)?.isDirectory() === true;
  const folder = realpathSync.native(isFolder ? path : dirname(path));
  if (isFolder || basename(path) === 'Cargo.toml') return { folder, path: folder };
  if (!path.endsWith('.rs')) throw new UsageError(`\`${typed}\` is not a Rust file (.rs), a Cargo.toml or a folder`);
  return { folder, path: join(folder, basename(path)) };
}
