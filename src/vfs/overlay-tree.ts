import { type FileContent, type FileTree, type FolderEntry, realPathIn } from './file-tree.js';
import { FolderIndex } from './folder-index.js';
import { joinPath } from './paths.js';

/** A tree that differs from another in a few files. A replacement is made when it is first read; null removes a file. */
export class OverlayTree implements FileTree {
  private readonly contents = new Map<string, FileContent>();
  private readonly folders = new Map<string, readonly FolderEntry[]>();
  private readonly replaced: FolderIndex;

  constructor(
    private readonly below: FileTree,
    private readonly replacements: ReadonlyMap<string, (() => FileContent) | null>,
  ) {
    this.replaced = new FolderIndex([...replacements.keys()].filter((path) => replacements.get(path)));
  }

  read(path: string): FileContent {
    const replacement = this.replacements.get(path);
    if (replacement === undefined) return this.below.read(path);
    const content = this.contents.get(path) ?? replacement?.() ?? { kind: 'missing' };
    this.contents.set(path, content);
    return content;
  }

  list(folder: string): readonly FolderEntry[] {
    const known = this.folders.get(folder);
    if (known) return known;
    const kept = this.below.list(folder).filter(({ name }) => this.replacements.get(joinPath(folder, name)) !== null);
    const entries = [...new Map([...kept, ...this.replaced.list(folder)].map((entry) => [entry.name, entry])).values()];
    this.folders.set(folder, entries);
    return entries;
  }

  whyUnlisted(folder: string): string | undefined {
    return this.below.whyUnlisted?.(folder);
  }

  realPath(path: string): string {
    return realPathIn(this.below, path);
  }
}
