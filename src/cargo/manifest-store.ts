import picomatch from 'picomatch';
import type { FileTree } from '../vfs/file-tree.js';
import { ancestorsOf, isOutside, isWithin, joinPath } from '../vfs/paths.js';
import type { Surroundings } from './dependency-source.js';
import { type Manifest, ManifestError, type ManifestFile, packageTableOf, readManifest } from './manifest.js';
import { asString, asTable, readToml, stringsIn, tableAt, type TomlFile } from './toml.js';

export type PackageLookup =
  | { readonly kind: 'package'; readonly manifest: Manifest }
  | { readonly kind: 'virtual' | 'missing' }
  | { readonly kind: 'broken'; readonly reason: string };

const GLOB = /[*?[]/;

/** The manifests of one tree, each parsed at most once and only when asked for. */
export class ManifestStore {
  private readonly files = new Map<string, TomlFile>();
  private readonly packages = new Map<string, PackageLookup>();

  constructor(
    readonly tree: FileTree,
    private readonly surroundings?: Surroundings,
  ) {}

  tomlAt(folder: string): TomlFile {
    let file = this.files.get(folder);
    if (!file) this.files.set(folder, (file = readToml(this.tree, joinPath(folder, 'Cargo.toml'))));
    return file;
  }

  fileAt(folder: string): ManifestFile | undefined {
    const file = this.tomlAt(folder);
    return file.kind === 'table' ? { folder, table: file.table, text: file.text } : undefined;
  }

  packageAt(folder: string): PackageLookup {
    let lookup = this.packages.get(folder);
    if (!lookup) this.packages.set(folder, (lookup = this.readPackage(folder)));
    return lookup;
  }

  /** The one spelling of a path that a manifest gave; undefined if it leaves a tree that may not be left. */
  confine(path: string): string | undefined {
    return isOutside(path) ? this.surroundings?.canonical(path) : path;
  }

  ancestorsOf(folder: string): string[] {
    return this.surroundings?.ancestorsOf(folder) ?? ancestorsOf(folder);
  }

  /** The folder of the workspace that a package belongs to, or its own. */
  rootOf(folder: string): string {
    const own = this.fileAt(folder);
    if (!own || own.table.workspace !== undefined) return folder;
    const named = asString(packageTableOf(own)?.workspace);
    if (named !== undefined) return this.confine(joinPath(folder, named)) ?? folder;
    return this.ancestorsOf(folder).find((above) => above !== folder && this.claims(above, folder)) ?? folder;
  }

  /** The folders that `workspace.members` names. */
  membersOf(root: string): string[] {
    const patterns = stringsIn(tableAt(this.fileAt(root)?.table ?? {}, 'workspace').members);
    return patterns.flatMap((pattern) => {
      const parts = pattern.split('/');
      const folders = parts.reduce(
        (found, part) => [...new Set(found.flatMap((each) => this.expand(each, part)))],
        [root],
      );
      return GLOB.test(pattern) ? folders.filter((folder) => this.tomlAt(folder).kind !== 'missing') : folders;
    });
  }

  private expand(folder: string, part: string): string[] {
    if (part === '**') return [folder, ...this.subfoldersOf(folder).flatMap((each) => this.expand(each, part))];
    if (!GLOB.test(part)) return [this.confine(joinPath(folder, part))].filter((each) => each !== undefined);
    const matches = picomatch(part, { noextglob: true, nobrace: true, dot: true, posix: true });
    const entries = this.tree.list(folder).filter(({ name, isFolder }) => isFolder && matches(name));
    return entries.map(({ name }) => joinPath(folder, name));
  }

  private subfoldersOf(folder: string): string[] {
    const entries = this.tree
      .list(folder)
      .filter(({ name, isFolder, isLink }) => isFolder && !isLink && name !== '.git');
    return entries.map(({ name }) => joinPath(folder, name));
  }

  /** Whether `root` is that of a workspace which does not exclude the folder. */
  claims(root: string, folder: string): boolean {
    const file = this.tomlAt(root);
    if (file.kind !== 'table') return file.kind === 'broken' && /^\s*\[\s*workspace\b/m.test(file.text);
    const workspace = asTable(file.table.workspace);
    const names = (paths: unknown): boolean =>
      stringsIn(paths).some((path) => isWithin(folder, this.confine(joinPath(root, path)) ?? '..'));
    return workspace !== undefined && (!names(workspace.exclude) || names(workspace.members));
  }

  private readPackage(folder: string): PackageLookup {
    const toml = this.tomlAt(folder);
    if (toml.kind !== 'table') return toml;
    const file = { folder, table: toml.table, text: toml.text };
    if (!packageTableOf(file)) {
      if (file.table.workspace !== undefined) return { kind: 'virtual' };
      return { kind: 'broken', reason: 'line 1: the manifest has neither [package] nor [workspace]' };
    }
    try {
      let root: string | undefined;
      return { kind: 'package', manifest: readManifest(file, () => this.fileAt((root ??= this.rootOf(folder)))) };
    } catch (error) {
      if (error instanceof ManifestError) return { kind: 'broken', reason: error.message };
      throw error;
    }
  }
}
