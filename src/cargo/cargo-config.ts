import type { FileTree } from '../vfs/file-tree.js';
import { folderOf, joinPath } from '../vfs/paths.js';
import { CRATES_IO, gitSource, registrySource, type SourceId } from './source-id.js';
import { asString, asTable, type BrokenFile, readToml, stringsIn, type Table, tableAt } from './toml.js';

/** One of Cargo's configuration files, with the folder that its paths start from. */
export interface ConfigFile {
  readonly folder: string;
  readonly table: Table;
}

/** What takes the place of a source: the folder that `cargo vendor` filled, another index, or a folder of archives. */
export type SourceReplacement =
  | { readonly kind: 'directory'; readonly folder: string }
  | { readonly kind: 'registry'; readonly index: string }
  | { readonly kind: 'other' };

export interface ConfigOptions {
  /** The one spelling of a path, or undefined if it may not be read. */
  readonly confine: (path: string) => string | undefined;
  /** Cargo before 1.94 ignores `include`. */
  readonly followsIncludes: boolean;
}

/** Cargo's configuration: the `config.toml` in each of some folders, and the files that those include. */
export class CargoConfig {
  /** The one that takes precedence first. */
  readonly files: ConfigFile[] = [];
  readonly problems: BrokenFile[] = [];
  private readonly seen = new Set<string>();
  private readonly replacements = new Map<SourceId, SourceReplacement | undefined>();

  /** `configFolders` is nearest first. */
  constructor(
    private readonly tree: FileTree,
    configFolders: readonly string[],
    private readonly options: ConfigOptions = { confine: (path) => path, followsIncludes: true },
  ) {
    // Cargo prefers the name without an extension when both exist.
    for (const folder of configFolders) ['config', 'config.toml'].some((name) => this.add(joinPath(folder, name), []));
  }

  /** The index that replaces crates.io, as written: `sparse+URL`, or the URL of a git repository. */
  get mirror(): string | undefined {
    const replacement = this.replacementOf(CRATES_IO);
    return replacement?.kind === 'registry' ? replacement.index : undefined;
  }

  /** The folders in `paths`. */
  get overrideFolders(): string[] {
    return this.files.flatMap(({ folder, table }) => stringsIn(table.paths).map((path) => joinPath(folder, path)));
  }

  get vendorFolders(): string[] {
    return this.sourceNames.flatMap((name) => this.pathAt('source', name, 'directory') ?? []);
  }

  stringAt(...keys: string[]): string | undefined {
    return asString(this.valueAt(...keys));
  }

  valueAt(...keys: string[]): unknown {
    return this.files.map(({ table }) => lookUp(table, keys)).find((value) => value !== undefined);
  }

  /** A path in the configuration starts from the folder above that of its file. */
  pathAt(...keys: string[]): string | undefined {
    const file = this.files.find(({ table }) => lookUp(table, keys) !== undefined);
    const path = this.stringAt(...keys);
    return file && path !== undefined ? joinPath(file.folder, path) : undefined;
  }

  replacementOf(source: SourceId): SourceReplacement | undefined {
    if (!this.replacements.has(source)) this.replacements.set(source, this.findReplacement(source));
    return this.replacements.get(source);
  }

  private get sourceNames(): string[] {
    return [...new Set(this.files.flatMap(({ table }) => Object.keys(tableAt(table, 'source'))))];
  }

  private findReplacement(source: SourceId): SourceReplacement | undefined {
    const first = source === CRATES_IO ? 'crates-io' : this.sourceNames.find((name) => this.sourceOf(name) === source);
    if (first === undefined) return undefined;
    const chain = new Set([first]);
    let last = first;
    for (last of chain) chain.add(this.stringAt('source', last, 'replace-with') ?? last);
    if (last === first) return undefined;
    const folder = this.pathAt('source', last, 'directory');
    if (folder !== undefined) return { kind: 'directory', folder };
    const index = this.stringAt('source', last, 'registry') ?? this.stringAt('registries', last, 'index');
    return index === undefined ? { kind: 'other' } : { kind: 'registry', index };
  }

  private sourceOf(name: string): SourceId | undefined {
    const [git, registry, branch, tag, rev] = ['git', 'registry', 'branch', 'tag', 'rev'].map((key) =>
      this.stringAt('source', name, key),
    );
    if (git !== undefined) return gitSource(git, { branch, tag, rev });
    return registry === undefined ? undefined : registrySource(registry);
  }

  /** Tells whether the file exists. `includers` are the files that led to it. */
  private add(path: string, includers: readonly string[]): boolean {
    if (includers.includes(path)) this.refuse(path, 'it includes itself');
    if (this.seen.has(path)) return true;
    const file = readToml(this.tree, path);
    if (file.kind === 'missing') return false;
    this.seen.add(path);
    if (file.kind === 'broken') this.refuse(path, file.reason);
    else {
      this.files.push({ folder: joinPath(folderOf(path), '..'), table: file.table });
      if (this.options.followsIncludes) this.addIncluded(path, file.table.include ?? [], [...includers, path]);
    }
    return true;
  }

  private addIncluded(includer: string, include: unknown, includers: readonly string[]): void {
    if (!Array.isArray(include)) return this.refuse(includer, '`include` must be a list');
    for (const entry of (include as unknown[]).toReversed()) {
      const { path: written, optional } = asTable(entry) ?? { path: entry };
      if (typeof written !== 'string' || !written.endsWith('.toml'))
        return this.refuse(includer, '`include` must name `.toml` files');
      const path = this.options.confine(joinPath(folderOf(includer), written));
      if ((path !== undefined && this.add(path, includers)) || optional === true) continue;
      this.refuse(includer, `it includes ${written}, which is ${path ? 'missing' : 'outside the repository'}`);
    }
  }

  private refuse(file: string, reason: string): void {
    this.problems.push({ kind: 'configuration', file, reason });
  }
}

function lookUp(table: Table, keys: readonly string[]): unknown {
  return keys.reduce<unknown>((value, key) => {
    const inner = asTable(value);
    return inner && Object.hasOwn(inner, key) ? inner[key] : undefined;
  }, table);
}
