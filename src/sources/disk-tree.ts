import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Surroundings } from '../cargo/dependency-source.js';
import { decodeFile, MAX_FILE_BYTES, tooLarge } from '../vfs/decode.js';
import type { FileContent, FileTree, FolderEntry } from '../vfs/file-tree.js';
import { folderOf, isOutside } from '../vfs/paths.js';
import { errorCode } from './errors.js';

const OUTSIDE: FileContent = { kind: 'unreadable', reason: 'the file is outside the repository' };

/** A folder on disk. Each file is read once, so a run sees one version of it. */
export class DiskTree implements FileTree {
  private readonly root: string;
  private readonly files = new Map<string, FileContent>();
  private readonly folders = new Map<string, readonly FolderEntry[]>();
  private readonly refusals = new Map<string, string>();
  private readonly isInside = new Map<string, boolean>();

  /** A `confined` tree lets no path or symbolic link lead out of `root`. */
  constructor(
    root: string,
    private readonly reach: 'confined' | 'anywhere' = 'confined',
  ) {
    this.root = realPath(root) ?? resolve(root);
  }

  read(path: string): FileContent {
    let content = this.files.get(path);
    if (!content) this.files.set(path, (content = this.readFile(path)));
    return content;
  }

  list(folder: string): readonly FolderEntry[] {
    let entries = this.folders.get(folder);
    if (!entries) this.folders.set(folder, (entries = this.readFolder(folder)));
    return entries;
  }

  whyUnlisted(folder: string): string | undefined {
    this.list(folder);
    return this.refusals.get(folder);
  }

  realPath(path: string): string {
    const real = realPath(resolve(this.root, path));
    return real === undefined ? path : treePath(this.root, real);
  }

  private readFile(path: string): FileContent {
    if (!this.mayRead(folderOf(path)) || (isOutside(path) && !this.mayRead(path))) return OUTSIDE;
    const file = resolve(this.root, path);
    try {
      const entry = lstatSync(file, { throwIfNoEntry: false });
      if (entry?.isSymbolicLink() && !this.mayRead(path)) return OUTSIDE;
      const stats = entry?.isSymbolicLink() ? statSync(file, { throwIfNoEntry: false }) : entry;
      if (!stats || stats.isDirectory()) return { kind: 'missing' };
      // Reading a pipe or a device might never end.
      if (!stats.isFile()) return { kind: 'unreadable', reason: 'it is not a regular file' };
      return stats.size > MAX_FILE_BYTES ? tooLarge(stats.size) : decodeFile(readFileSync(file));
    } catch (error) {
      const code = errorCode(error);
      return code === 'ENOTDIR'
        ? { kind: 'missing' }
        : { kind: 'unreadable', reason: `the file cannot be read (${code})` };
    }
  }

  private readFolder(folder: string): FolderEntry[] {
    if (!this.mayRead(folder)) return [];
    const path = resolve(this.root, folder);
    try {
      const entries = readdirSync(path, { withFileTypes: true }).map((entry): FolderEntry => {
        const { name } = entry;
        if (!entry.isSymbolicLink()) return { name, isFolder: entry.isDirectory() };
        return {
          name,
          isFolder: statOf(join(path, name))?.isDirectory() === true && !leadsBack(path, name),
          isLink: true,
        };
      });
      return entries.sort((left, right) => (left.name < right.name ? -1 : 1));
    } catch (error) {
      const code = errorCode(error);
      if (code !== 'ENOENT' && code !== 'ENOTDIR') this.refusals.set(folder, `the folder cannot be read (${code})`);
      return [];
    }
  }

  private mayRead(path: string): boolean {
    if (this.reach === 'anywhere') return true;
    if (isOutside(path)) return false;
    let isInside = this.isInside.get(path);
    if (isInside === undefined) {
      const file = resolve(this.root, path);
      this.isInside.set(path, (isInside = !isOutside(treePath(this.root, realPath(file) ?? file))));
    }
    return isInside;
  }
}

/** What lies around a tree at `root` that may reach anywhere. */
export function surroundingsOf(root: string): Surroundings {
  const canonical = (path: string): string => treePath(root, resolve(root, path));
  return { canonical, ancestorsOf: (folder) => foldersUpFrom(resolve(root, folder)).map(canonical) };
}

/** A path on disk as a tree at `root` spells it. */
export function treePath(root: string, path: string): string {
  const inTree = relative(root, path);
  return (isAbsolute(inTree) ? path : inTree).split(sep).join('/');
}

/** The folder and all those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The names in a folder; none if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** A link to a folder that the path has already passed through would make the tree endless. */
function leadsBack(folder: string, link: string): boolean {
  const target = realPath(join(folder, link));
  return foldersUpFrom(folder).some((each) => realPath(each) === target);
}
