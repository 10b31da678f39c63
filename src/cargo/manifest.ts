import type { Edition } from '../syntax/tokens.js';
import { joinPath } from '../vfs/paths.js';
import { gitSource, registrySource, type SourceId } from './source-id.js';
import { asString, asTable, stringsIn, tableAt, valueAt, type Table } from './toml.js';
import { isVersion } from './versions.js';

export type DependencyKind = 'normal' | 'dev' | 'build';

export type DeclaredSource =
  | { readonly kind: 'crates-io' }
  | { readonly kind: 'path'; readonly folder: string }
  /** A repository, or a registry by its index. */
  | { readonly kind: 'remote'; readonly id: SourceId }
  | { readonly kind: 'named-registry'; readonly name: string }
  | { readonly kind: 'unknown'; readonly reason: string };

export interface DependencySpec {
  /** The key in the manifest, by which features name it. */
  readonly key: string;
  readonly packageName: string;
  readonly renamed: boolean;
  readonly requirement: string | undefined;
  readonly source: DeclaredSource;
  readonly features: readonly string[];
  readonly defaultFeatures: boolean;
  readonly optional: boolean;
}

export interface DeclaredDependency extends DependencySpec {
  readonly kind: DependencyKind;
  readonly targetCfg: string | undefined;
}

/** A parsed Cargo.toml and the folder that its paths start from. */
export interface ManifestFile {
  readonly folder: string;
  readonly table: Table;
  readonly text: string;
}

/** A package's manifest with its inherited keys filled in. */
export interface Manifest extends ManifestFile {
  readonly package: Table;
  readonly name: string;
  readonly version: string;
  readonly edition: Edition;
  readonly rustVersion: string | undefined;
  readonly links: string | undefined;
  readonly dependencies: readonly DeclaredDependency[];
  /** As written, with the implicit features of optional dependencies. */
  readonly features: ReadonlyMap<string, readonly string[]>;
}

/** Valid TOML that Cargo would still refuse. */
export class ManifestError extends Error {}

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];
const SECTIONS: Record<DependencyKind, string> = {
  normal: 'dependencies',
  dev: 'dev-dependencies',
  build: 'build-dependencies',
};

/** Undefined for a workspace's virtual manifest. */
export function packageTableOf({ table }: ManifestFile): Table | undefined {
  return asTable(table.package ?? table.project);
}

/** `workspace` is called only if a key is inherited. */
export function readManifest(file: ManifestFile, workspace: () => ManifestFile | undefined): Manifest {
  const own = packageTableOf(file) ?? {};
  const inherited = (key: string): unknown => {
    if (asTable(own[key])?.workspace !== true) return own[key];
    return tableAt(tableAt(workspace()?.table ?? {}, 'workspace'), 'package')[key];
  };
  const name = asString(own.name);
  if (!name) throw errorAt(file, '\\[package', 'the package has no `name`');
  const edition = own.edition === undefined ? 2015 : editionOf(inherited('edition'));
  if (!edition) {
    const inherits = asTable(own.edition) !== undefined;
    const cause = inherits
      ? 'is inherited, but no workspace gives a valid one'
      : `must be one of "${EDITIONS.join('", "')}"`;
    throw errorAt(file, 'edition', `\`edition\` ${cause}`);
  }
  const version = asString(inherited('version'))?.trim() ?? '0.0.0';
  if (!isVersion(version)) throw errorAt(file, 'version', '`version` must have three numbers, as in "1.0.0"');
  const dependencies = declaredDependencies(file, workspace);
  return {
    ...file,
    package: own,
    name,
    version,
    edition,
    rustVersion: asString(inherited('rust-version')),
    links: asString(own.links),
    dependencies,
    features: declaredFeatures(tableAt(file.table, 'features'), dependencies),
  };
}

export function editionOf(value: unknown): Edition | undefined {
  return EDITIONS.find((edition) => String(edition) === value);
}

/** One entry of a dependency or `[patch]` table, whose paths start from `folder`. */
export function dependencySpec(key: string, value: unknown, folder: string): DependencySpec {
  const table = asTable(value) ?? { version: value };
  return {
    key,
    packageName: asString(table.package) ?? key,
    renamed: table.package !== undefined,
    requirement: asString(table.version),
    source: sourceOf(table, folder),
    features: stringsIn(table.features),
    defaultFeatures: valueAt(table, 'default-features') !== false,
    optional: table.optional === true,
  };
}

function sourceOf(table: Table, folder: string): DeclaredSource {
  if (typeof table.git === 'string') return { kind: 'remote', id: gitSource(table.git, table) };
  if (table.base !== undefined) return { kind: 'unknown', reason: 'its path starts from a `base`, which is unstable' };
  if (typeof table.path === 'string') return { kind: 'path', folder: joinPath(folder, table.path) };
  const [name, index] = [table.registry, table['registry-index']].map(asString);
  if (index !== undefined) return { kind: 'remote', id: registrySource(index) };
  if (name !== undefined && name !== 'crates-io') return { kind: 'named-registry', name };
  if (typeof table.version === 'string') return { kind: 'crates-io' };
  return { kind: 'unknown', reason: 'the manifest gives it no version, path or repository' };
}

function declaredDependencies(file: ManifestFile, workspace: () => ManifestFile | undefined): DeclaredDependency[] {
  const scopes: [string | undefined, Table][] = [[undefined, file.table]];
  for (const [platform, table] of Object.entries(tableAt(file.table, 'target'))) {
    // A target triple becomes a condition of its own, about which nothing else is known.
    const cfg = /^\s*cfg\s*\((.*)\)\s*$/s.exec(platform)?.[1] ?? `target = ${JSON.stringify(platform)}`;
    scopes.push([cfg, asTable(table) ?? {}]);
  }
  const declared: DeclaredDependency[] = [];
  for (const [targetCfg, table] of scopes) {
    for (const kind of ['normal', 'dev', 'build'] as const) {
      for (const [key, value] of Object.entries(tableAt(table, SECTIONS[kind]))) {
        const own = dependencySpec(key, value, file.folder);
        const entry = asTable(value);
        declared.push({ ...(entry?.workspace === true ? inherit(own, entry, workspace()) : own), kind, targetCfg });
      }
    }
  }
  return declared;
}

function inherit(own: DependencySpec, entry: Table, workspace: ManifestFile | undefined): DependencySpec {
  const shared = tableAt(tableAt(workspace?.table ?? {}, 'workspace'), 'dependencies');
  if (!workspace || !Object.hasOwn(shared, own.key)) {
    return { ...own, source: { kind: 'unknown', reason: 'it is inherited, but no workspace declares it' } };
  }
  const base = dependencySpec(own.key, shared[own.key], workspace.folder);
  return {
    ...base,
    features: [...base.features, ...own.features],
    // A member can turn the default features on, but not off.
    defaultFeatures: base.defaultFeatures || valueAt(entry, 'default-features') === true,
    optional: own.optional,
  };
}

/** A `[features]` table, with the implicit features of optional dependencies. */
export function declaredFeatures(table: Table, dependencies: readonly DeclaredDependency[]): Map<string, string[]> {
  const features = new Map(Object.entries(table).map(([name, values]) => [name, stringsIn(values)]));
  const values = new Set([...features.values()].flat());
  for (const { key, optional } of dependencies) {
    if (optional && !features.has(key) && !values.has(`dep:${key}`)) features.set(key, [`dep:${key}`]);
  }
  return features;
}

function errorAt({ text }: ManifestFile, linePattern: string, message: string): ManifestError {
  const offset = Math.max(0, text.search(new RegExp(`^[ \\t]*${linePattern}\\b`, 'm')));
  return new ManifestError(`line ${text.slice(0, offset).split('\n').length}: ${message}`);
}
