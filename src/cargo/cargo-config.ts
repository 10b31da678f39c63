import type { FileTree } from '../vfs/file-tree.js';
import { joinPath } from '../vfs/paths.js';
import { asString, readToml, tableAt, type Table } from './toml.js';

/** One of Cargo's configuration files, with the folder that its paths start from. */
export interface ConfigFile {
  readonly folder: string;
  readonly table: Table;
}

/** Cargo prefers the name without an extension when both exist. */
export function readConfigTable(tree: FileTree, configFolder: string): Table | undefined {
  for (const name of ['config', 'config.toml']) {
    const file = readToml(tree, joinPath(configFolder, name));
    if (file.kind === 'table') return file.table;
  }
  return undefined;
}

/** The folders that `cargo vendor` filled and some source is replaced with. `files` is nearest first. */
export function vendorFoldersOf(files: readonly ConfigFile[]): string[] {
  const sources = new Set(files.flatMap(({ table }) => Object.keys(tableAt(table, 'source'))));
  const folders = [...sources].flatMap((source) => {
    const replacement = replacementOf(files, source);
    const directory = replacement === source ? undefined : lookUp(files, 'source', replacement, 'directory');
    return directory ? [joinPath(directory.folder, directory.value)] : [];
  });
  return [...new Set(folders)];
}

/** The index that replaces crates.io, as written: `sparse+URL`, or the URL of a git repository. */
export function mirrorOf(files: readonly ConfigFile[]): string | undefined {
  const name = replacementOf(files, 'crates-io');
  if (name === 'crates-io') return undefined;
  return (lookUp(files, 'source', name, 'registry') ?? lookUp(files, 'registries', name, 'index'))?.value;
}

function replacementOf(files: readonly ConfigFile[], source: string): string {
  const chain = new Set([source]);
  let last = source;
  for (last of chain) chain.add(lookUp(files, 'source', last, 'replace-with')?.value ?? last);
  return last;
}

function lookUp(
  files: readonly ConfigFile[],
  section: string,
  name: string,
  key: string,
): { value: string; folder: string } | undefined {
  for (const { table, folder } of files) {
    const value = asString(tableAt(tableAt(table, section), name)[key]);
    if (value !== undefined) return { value, folder };
  }
  return undefined;
}
