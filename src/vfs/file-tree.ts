// All that the core knows of files. A tree may stand for a folder, a commit, an archive or a fix that is being tried,
// and a file that cannot be read is an answer like any other.
import { folderOf, nameOf } from './paths.js';

export type FileContent =
  /** Decoded UTF-8 without a byte-order mark; line endings are as saved. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'missing' }
  /** It exists, but is too large, not UTF-8, outside the trusted root or otherwise not to be read. */
  | {
      readonly kind: 'unreadable';
      readonly reason: string;
      /** The text by a guess at its encoding: good enough to tell which names it mentions. */
      readonly approximation?: string;
    };

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  /** A symbolic link: `isFolder` describes what it leads to. */
  readonly isLink?: boolean;
}

/** Read-only files. Paths are normalised, use `/`, and are relative to the tree's root, which is `''`. */
export interface FileTree {
  read(path: string): FileContent;
  /** Empty when there is no such folder. */
  list(folder: string): readonly FolderEntry[];
  /** Why a folder that exists lists as empty. */
  whyUnlisted?(folder: string): string | undefined;
  /** The same for all paths that symbolic links make of one file. */
  realPath?(path: string): string;
}

export function realPathIn(tree: FileTree, path: string): string {
  return tree.realPath?.(path) ?? path;
}

/** By its folder's listing, so that the file is not read. */
export function isFile(tree: FileTree, path: string): boolean {
  const wanted = nameOf(path);
  return tree.list(folderOf(path)).some(({ name, isFolder }) => name === wanted && !isFolder);
}

export function readText(tree: FileTree, path: string | undefined): string | undefined {
  const content = path === undefined ? undefined : tree.read(path);
  return content?.kind === 'text' ? content.text : undefined;
}
