import { parse, TomlError } from 'smol-toml';
import { oddSpaceIn } from '../vfs/decode.js';
import type { FileTree } from '../vfs/file-tree.js';

export type Table = Readonly<Record<string, unknown>>;

export type TomlFile =
  | { readonly kind: 'table'; readonly table: Table; readonly text: string }
  | { readonly kind: 'missing' }
  | { readonly kind: 'broken'; readonly reason: string; readonly text: string };

/** A file that Cargo would refuse, or that may not be read. */
export interface BrokenFile {
  kind: 'manifest' | 'lock-file' | 'configuration';
  file: string;
  reason: string;
}

export function readToml(tree: FileTree, path: string): TomlFile {
  const content = tree.read(path);
  if (content.kind === 'missing') return content;
  return content.kind === 'text' ? parseToml(content.text) : { kind: 'broken', reason: content.reason, text: '' };
}

export function parseToml(text: string): TomlFile {
  try {
    return { kind: 'table', table: parse(text, { integersAsBigInt: 'asNeeded' }), text };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause =
      oddSpaceIn(text.split('\n')[error.line - 1] ?? '')?.cause ??
      error.message.split('\n', 1).join().replace('Invalid TOML document: ', '');
    return { kind: 'broken', reason: `line ${error.line} is not valid TOML: ${cause}`, text };
  }
}

/** One top-level table, without paying for the rest: a published manifest can run to thousands of lines. */
export function peekTable(text: string, name: 'lib' | 'package'): Table {
  if (!new RegExp(`^[ \\t\\["']*${name}\\b`, 'm').test(text)) return {};
  const section = new RegExp(`^\\[${name}\\]\\r?\\n(?:[^[\\n].*\\r?\\n?|\\n)*`, 'm').exec(text);
  let file = parseToml(section?.[0] ?? text);
  if (file.kind !== 'table' && section) file = parseToml(text);
  return file.kind === 'table' ? tableAt(file.table, name) : {};
}

export function asTable(value: unknown): Table | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Table) : undefined;
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Cargo also accepts the older spelling of a key, with underscores. */
export function valueAt(table: Table, key: string): unknown {
  const spelling = [key, key.replaceAll('-', '_')].find((each) => Object.hasOwn(table, each));
  return spelling === undefined ? undefined : table[spelling];
}

export function tableAt(table: Table, key: string): Table {
  return asTable(valueAt(table, key)) ?? {};
}

export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];
}

export function tablesIn(value: unknown): Table[] {
  return Array.isArray(value) ? value.map(asTable).filter((each) => each !== undefined) : [];
}
