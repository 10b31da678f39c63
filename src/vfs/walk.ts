import type { FileTree, FolderEntry } from './file-tree.js';
import { ancestorsOf, folderOf, joinPath, nameOf } from './paths.js';

/** `cargo vendor` leaves this file in every crate that it copies. */
export const VENDOR_MARK = '.cargo-checksum.json';

/** A link can lead anywhere, so only one that stands for these folders of a package, or lies in them, is followed. */
const SOURCE_FOLDERS = new Set(['src', 'tests', 'examples', 'benches']);

/**
 * The files below `start` whose name ends with `suffix`, sorted, without build output and vendored or hidden folders.
 * `onUnlisted` hears of each folder that cannot be read.
 */
export function filesBelow(
  tree: FileTree,
  start: string,
  suffix: string,
  onUnlisted?: (folder: string, reason: string) => void,
): string[] {
  const isSourceRoot = (folder: string): boolean =>
    SOURCE_FOLDERS.has(nameOf(folder)) && holds(tree.list(folderOf(folder)), 'Cargo.toml');
  const files: string[] = [];
  const folders = [start];
  for (let folder = folders.pop(); folder !== undefined; folder = folders.pop()) {
    const entries = tree.list(folder);
    const refusal = tree.whyUnlisted?.(folder);
    if (refusal !== undefined) onUnlisted?.(folder, refusal);
    if (folder !== start && (holds(entries, 'CACHEDIR.TAG') || holds(entries, VENDOR_MARK))) continue;
    for (const { name, isFolder, isLink } of entries) {
      if (!isFolder && name.endsWith(suffix)) files.push(joinPath(folder, name));
      if (!isFolder || name.startsWith('.') || name === 'node_modules') continue;
      const path = joinPath(folder, name);
      if (isLink ? ancestorsOf(path).some(isSourceRoot) : !(name === 'target' && holds(entries, 'Cargo.toml')))
        folders.push(path);
    }
  }
  return files.sort();
}

function holds(entries: readonly FolderEntry[], wanted: string): boolean {
  return entries.some(({ name }) => name === wanted);
}
