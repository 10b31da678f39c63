import type { FolderEntry } from './file-tree.js';
import { folderOf, nameOf } from './paths.js';

/** The folders implied by a flat list of file paths, for trees that have no real ones. */
export class FolderIndex {
  private readonly folders = new Map<string, FolderEntry[]>([['', []]]);

  constructor(paths: Iterable<string>) {
    for (const path of paths) this.add(path, false);
  }

  list(folder: string): readonly FolderEntry[] {
    return this.folders.get(folder) ?? [];
  }

  private add(path: string, isFolder: boolean): void {
    for (let entry = { name: nameOf(path), isFolder }, folder = folderOf(path); ; folder = folderOf(folder)) {
      const siblings = this.folders.get(folder);
      if (siblings) return void siblings.push(entry);
      this.folders.set(folder, [entry]);
      entry = { name: nameOf(folder), isFolder: true };
    }
  }
}
