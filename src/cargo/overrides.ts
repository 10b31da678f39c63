import { append } from '../util/collections.js';
import { folderOf, nameOf } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import { dependencySpec } from './manifest.js';
import {
  canonicalUrl,
  CRATES_IO,
  folderOfSource,
  lockedSource,
  type PackageId,
  pathSource,
  urlOf,
} from './source-id.js';
import { asTable, tableAt } from './toml.js';
import type { Query, Workspace } from './workspace.js';

/** An entry of `[patch]`: one more version for the source at `url`. */
export interface Patch {
  readonly url: string;
  readonly name: string;
  /** Undefined if the entry names no source. */
  readonly query: Query | undefined;
}

/** An entry of `[replace]`: other source code for one version of the source at `url`. */
export interface Replacement extends Patch {
  readonly version: string;
}

/** The three ways in which a workspace's root swaps a dependency: `[patch]`, `[replace]` and `paths`. */
export class Overrides {
  readonly patches: readonly Patch[];
  readonly replacements: readonly Replacement[];
  private ownOverriding: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(private readonly workspace: Workspace) {
    this.patches = patchesOf(workspace);
    this.replacements = replacementsOf(workspace);
  }

  /** The folders that `[patch]` and `[replace]` name. */
  get folders(): string[] {
    return [...this.patches, ...this.replacements].flatMap(
      ({ query }) => (query && folderOfSource(query.source)) ?? [],
    );
  }

  replacementOf({ name, version, source }: PackageId): Replacement | undefined {
    const plain = (text: string): string => text.replace(/\+.*/, '');
    return this.replacements.find(
      (each) => each.name === name && plain(each.version) === plain(version) && each.url === urlOf(source),
    );
  }

  /** A folder in `paths` that cannot be searched, and so may override any crate. */
  get unsearchable(): string | undefined {
    const { config, manifests } = this.workspace;
    return config.overrideFolders.find((path) => {
      const folder = manifests.confine(path);
      return folder === undefined || manifests.tree.list(folder).length === 0;
    });
  }

  /** The folders of the packages that `paths` puts in place of every dependency of this name, whatever its version. */
  overriding(name: string): readonly string[] {
    return (this.ownOverriding ??= this.findOverriding()).get(name) ?? [];
  }

  /** Cargo takes every package below the folders, and their path dependencies. */
  private findOverriding(): Map<string, string[]> {
    const { config, manifests } = this.workspace;
    const starts = config.overrideFolders.flatMap((path) => manifests.confine(path) ?? []);
    const files = starts.flatMap((start) => filesBelow(manifests.tree, start, 'Cargo.toml'));
    const folders = new Set(files.filter((file) => nameOf(file) === 'Cargo.toml').map(folderOf));
    const byName = new Map<string, string[]>();
    for (const folder of folders) {
      const manifest = this.workspace.manifestAt(folder);
      if (manifest) append(byName, manifest.name, folder);
      for (const { source } of manifest?.dependencies ?? [])
        if (source.kind === 'path') folders.add(manifests.confine(source.folder) ?? folder);
    }
    return byName;
  }
}

/** An entry of the configuration hides one with the same key in the manifest. */
function patchesOf(workspace: Workspace): Patch[] {
  const patches = new Map<string, Patch>();
  for (const { folder, table } of [...workspace.config.files, { folder: workspace.root, table: workspace.table }]) {
    for (const [patched, entries] of Object.entries(tableAt(table, 'patch'))) {
      for (const [key, value] of Object.entries(asTable(entries) ?? {})) {
        const spec = dependencySpec(key, value, folder);
        const name = spec.packageName;
        const url = patched.includes(':') ? canonicalUrl(patched) : urlOf(workspace.registryNamed(patched, name));
        const query = workspace.queryOf(spec, pathSource(workspace.root));
        if (!patches.has(`${url} ${key}`)) patches.set(`${url} ${key}`, { url, name, query });
      }
    }
  }
  return [...patches.values()];
}

/** The keys are `NAME:VERSION`, `NAME@VERSION`, `URL#NAME@VERSION` or `URL/NAME#VERSION`. */
function replacementsOf(workspace: Workspace): Replacement[] {
  return Object.entries(tableAt(workspace.table, 'replace')).map(([id, value]) => {
    const [, address, written, version = ''] = /^(?:(.*)#)?(?:([^#]*)[:@])?([^:@#]*)$/.exec(id) ?? [];
    const name = written ?? nameOf(address ?? '');
    const source = address === undefined ? CRATES_IO : lockedSource(address);
    const query = workspace.queryOf(dependencySpec(name, value, workspace.root), pathSource(workspace.root));
    return { url: urlOf(source), name, version, query: query && { ...query, requirement: `=${version}` } };
  });
}
