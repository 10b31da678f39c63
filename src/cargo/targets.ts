import type { Edition } from '../syntax/tokens.js';
import { type FileTree, isFile } from '../vfs/file-tree.js';
import { joinPath } from '../vfs/paths.js';
import type { TargetKind } from './crate-graph.js';
import { editionOf, type Manifest } from './manifest.js';
import { asString, asTable, stringsIn, type Table, tablesIn, valueAt } from './toml.js';

export interface TargetSpec {
  readonly name: string;
  readonly kind: TargetKind;
  readonly edition: Edition;
  readonly rootFile: string;
  readonly requiredFeatures: readonly string[];
  readonly hasHarness: boolean;
}

const DISCOVERED = [
  { kind: 'bin', folder: 'src/bin', switch: 'autobins' },
  { kind: 'test', folder: 'tests', switch: 'autotests' },
  { kind: 'example', folder: 'examples', switch: 'autoexamples' },
  { kind: 'bench', folder: 'benches', switch: 'autobenches' },
] as const;

export function crateNameOf(name: string): string {
  return name.replaceAll('-', '_');
}

export function libraryOf(manifest: Manifest, tree: FileTree): TargetSpec | undefined {
  const declared = asTable(manifest.table.lib);
  if (!declared && manifest.package.autolib === false) return undefined;
  const table = declared ?? {};
  const name = asString(table.name) ?? manifest.name;
  const defaults = declared && manifest.edition === 2015 ? ['src/lib.rs', `src/${name}.rs`] : ['src/lib.rs'];
  const path = asString(table.path) ?? defaults.find((each) => isFile(tree, joinPath(manifest.folder, each)));
  const isProcMacro =
    valueAt(table, 'proc-macro') === true || stringsIn(valueAt(table, 'crate-type')).includes('proc-macro');
  return path === undefined ? undefined : target(manifest, isProcMacro ? 'proc-macro' : 'lib', name, path, table);
}

/** Every target but the library, declared or discovered as Cargo would. */
export function executablesOf(manifest: Manifest, tree: FileTree): TargetSpec[] {
  const targets = DISCOVERED.flatMap((group) => targetsOfKind(manifest, tree, group));
  const script = buildScriptOf(manifest, tree);
  return script ? [...targets, script] : targets;
}

export function buildScriptOf(manifest: Manifest, tree: FileTree): TargetSpec | undefined {
  const { build } = manifest.package;
  const discovered = build !== false && isFile(tree, joinPath(manifest.folder, 'build.rs'));
  const script = asString(build) ?? (discovered ? 'build.rs' : undefined);
  return script === undefined ? undefined : target(manifest, 'build', 'build_script_build', script, {});
}

function targetsOfKind(manifest: Manifest, tree: FileTree, group: (typeof DISCOVERED)[number]): TargetSpec[] {
  const found = discover(tree, manifest.folder, group.folder);
  const hasMain = group.kind === 'bin' && isFile(tree, joinPath(manifest.folder, 'src/main.rs'));
  if (hasMain) found.unshift({ name: manifest.name, path: 'src/main.rs' });
  const tables = tablesIn(manifest.table[group.kind]);
  const declared = tables.flatMap((table) => {
    const name = asString(table.name) ?? manifest.name;
    const legacy = group.kind === 'bin' && manifest.edition === 2015 ? legacyBinaryPaths(manifest, tree, name) : [];
    const path =
      asString(table.path) ??
      found.find((each) => each.name === name)?.path ??
      legacy.find((each) => isFile(tree, joinPath(manifest.folder, each)));
    return path === undefined ? [] : [target(manifest, group.kind, name, path, table)];
  });
  // In edition 2015, declaring one target of a kind turns the discovery of that kind off.
  const discovers = manifest.package[group.switch] ?? (manifest.edition !== 2015 || tables.length === 0);
  if (discovers === false) return declared;
  const names = new Set(tables.map((table) => table.name));
  const roots = new Set(declared.map(({ rootFile }) => rootFile));
  const others = found.filter(({ name, path }) => !names.has(name) && !roots.has(joinPath(manifest.folder, path)));
  return [...declared, ...others.map(({ name, path }) => target(manifest, group.kind, name, path, {}))];
}

function legacyBinaryPaths(manifest: Manifest, tree: FileTree, name: string): string[] {
  return [...(libraryOf(manifest, tree) ? [] : [`src/${name}.rs`]), 'src/main.rs', 'src/bin/main.rs'];
}

function discover(tree: FileTree, packageFolder: string, folder: string): { name: string; path: string }[] {
  return tree.list(joinPath(packageFolder, folder)).flatMap(({ name, isFolder }) => {
    if (name.startsWith('.')) return [];
    if (!isFolder) return name.endsWith('.rs') ? [{ name: name.slice(0, -3), path: `${folder}/${name}` }] : [];
    const path = `${folder}/${name}/main.rs`;
    return isFile(tree, joinPath(packageFolder, path)) ? [{ name, path }] : [];
  });
}

function target(manifest: Manifest, kind: TargetKind, name: string, path: string, table: Table): TargetSpec {
  const edition = editionOf(table.edition) ?? manifest.edition;
  // A library is built whatever its `required-features` say.
  const required = kind === 'lib' || kind === 'proc-macro' ? [] : stringsIn(table['required-features']);
  return {
    name: crateNameOf(name),
    kind,
    edition,
    rootFile: joinPath(manifest.folder, path),
    requiredFeatures: required.filter((feature) => manifest.features.has(feature)),
    hasHarness: kind !== 'build' && table.harness !== false,
  };
}
