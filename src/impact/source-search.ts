import { Projects } from '../cargo/projects.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { folderOf, joinPath } from '../vfs/paths.js';

/** Finds Rust files by their text. Lists and reads only the folders that it is asked about. */
export class SourceSearch {
  private readonly listings = new Map<string, string[]>();
  private readonly texts = new Map<string, string>();
  private readonly projects: Projects;

  constructor(private readonly tree: FileTree) {
    this.projects = new Projects(tree);
  }

  filesBelow(folder: string): string[] {
    const files = this.listings.get(folder) ?? this.projects.filesBelow(folder, '.rs');
    this.listings.set(folder, files);
    return files;
  }

  matching(folder: string, pattern: RegExp): string[] {
    return this.filesBelow(folder).filter((path) => pattern.test(this.text(path)));
  }

  text(path: string): string {
    let text = this.texts.get(path);
    if (text === undefined) this.texts.set(path, (text = readText(this.tree, path) ?? ''));
    return text;
  }

  /** The folder of the nearest manifest, or the root. */
  packageOf(path: string): string {
    let folder = folderOf(path);
    while (folder !== '' && this.tree.read(joinPath(folder, 'Cargo.toml')).kind === 'missing')
      folder = folderOf(folder);
    return folder;
  }
}

export function anyOf(words: Iterable<string>): string {
  return `(?:${[...words].map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})`;
}

/** A letter beyond ASCII counts as a boundary, which can only find too much. */
export function wordPattern(words: Iterable<string>, flags = ''): RegExp {
  return new RegExp(`(?<!\\w)${anyOf(words)}(?!\\w)`, flags);
}
