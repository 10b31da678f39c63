import type { FileTree, FolderEntry } from './file-tree.js';
import { joinPath } from './paths.js';

/** `cargo vendor` leaves this file in every crate that it copies. */
export const VENDOR_MARK = '.cargo-checksum.json';

/** The files below `start` whose name ends with `suffix`, sorted, without build output and vendored or hidden folders. */
export function filesBelow(tree: FileTree, start: string, suffix: string): string[] {
  const files: string[] = [];
  const folders = [start];
  for (let folder = folders.pop(); folder !== undefined; folder = folders.pop()) {
    const entries = tree.list(folder);
    if (folder !== start && (holds(entries, 'CACHEDIR.TAG') || holds(entries, VENDOR_MARK))) continue;
    for (const { name, isFolder, isLink } of entries) {
      if (!isFolder && name.endsWith(suffix)) files.push(joinPath(folder, name));
      if (!isFolder || name.startsWith('.') || name === 'node_modules') continue;
      // A link can lead anywhere, so only one that stands for part of a package is followed.
      const inPackage = holds(entries, 'Cargo.toml');
      if (isLink ? inPackage && name === 'src' : !(inPackage && name === 'target'))
        folders.push(joinPath(folder, name));
    }
  }
  return files.sort();
}

function holds(entries: readonly FolderEntry[], wanted: string): boolean {
  return entries.some(({ name }) => name === wanted);
}
