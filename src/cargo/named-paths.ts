import { type FileTree, readText } from '../vfs/file-tree.js';
import { folderOf, joinPath, nameOf } from '../vfs/paths.js';

const IN_SOURCE = /(?:(?:#\[|,)\s*path\s*=|\binclude\s*!\s*[([{])\s*r?#*"([^"\n]+)"#*\s*[\])}]/g;
const IN_MANIFEST = /\bpath\s*=\s*["']([^"'\n]+\.rs)["']/g;

/** What a file seems to take in by `#[path]`, by `include!` or by a manifest's `path`. It only suggests where to look. */
export function pathsNamedIn(tree: FileTree, file: string): string[] {
  const pattern = nameOf(file) === 'Cargo.toml' ? IN_MANIFEST : IN_SOURCE;
  return [...(readText(tree, file) ?? '').matchAll(pattern)].map(([, path = '']) => joinPath(folderOf(file), path));
}
