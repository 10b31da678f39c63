import { decodeFile } from './decode.js';
import type { FileContent, FileTree, FolderEntry } from './file-tree.js';
import { FolderIndex } from './folder-index.js';

/** Text, bytes as saved, or the reason why a file that exists was not loaded. */
export type MemoryFile = string | Uint8Array | FileContent;

export class MemoryTree implements FileTree {
  private readonly files: Map<string, MemoryFile>;
  private folders: FolderIndex | undefined;

  /** `realPaths` are those of the files that a symbolic link leads to. */
  constructor(
    files: Readonly<Record<string, MemoryFile>> | ReadonlyMap<string, MemoryFile>,
    private readonly realPaths?: ReadonlyMap<string, string>,
  ) {
    this.files = new Map<string, MemoryFile>(files instanceof Map ? files : Object.entries(files));
  }

  read(path: string): FileContent {
    const file = this.files.get(path);
    if (file === undefined) return { kind: 'missing' };
    if (typeof file !== 'string' && 'kind' in file) return file;
    const content = decodeFile(typeof file === 'string' ? new TextEncoder().encode(file) : file);
    this.files.set(path, content);
    return content;
  }

  realPath(path: string): string {
    return this.realPaths?.get(path) ?? path;
  }

  list(folder: string): readonly FolderEntry[] {
    return (this.folders ??= new FolderIndex(this.files.keys())).list(folder);
  }
}
