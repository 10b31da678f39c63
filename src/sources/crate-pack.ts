import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decodeFile } from '../vfs/decode.js';
import type { FileContent, FileTree, FolderEntry } from '../vfs/file-tree.js';
import { FolderIndex } from '../vfs/folder-index.js';

/** A crate's files by path. One that cannot be Rust or a manifest is only named. */
export type CrateFiles = ReadonlyMap<string, Uint8Array | undefined>;

export const NOT_KEPT: FileContent = { kind: 'unreadable', reason: 'only the source files of a dependency are kept' };

type Range = [start: number, length: number];
type Table = [path: string, length: number | null][];

const LENGTH_BYTES = 4;

/**
 * A cached crate is one uncompressed file, so that it appears and disappears at once and any part can be read alone:
 * the table's length, the table as JSON, and the files one after another.
 */
export function packCrate(files: CrateFiles): Buffer {
  const table = Buffer.from(JSON.stringify([...files].map(([path, bytes]) => [path, bytes?.length ?? null])));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(table.length);
  return Buffer.concat([length, table, ...[...files.values()].filter((bytes) => bytes !== undefined)]);
}

/** The pack that the file starts with. Undefined if the file is gone, cut short or not a pack. */
export function openPack(file: string): FileTree | undefined {
  try {
    const { ranges, end } = readTable((start, length) => readRange(file, start, length));
    readRange(file, end - 1, 1);
    return new PackTree(file, ranges);
  } catch {
    return undefined;
  }
}

/**
 * The best that can be said of a pack that has no digest: its length is right, and its Rust and its manifests have no
 * stretch of zeros, which is what a power cut or a failing disk leaves.
 */
export function looksWhole(file: string): boolean {
  try {
    const pack = readFileSync(file);
    const part = (start: number, length: number): Buffer => pack.subarray(start, start + length);
    const { ranges, end } = readTable(part);
    const isZeroed = ([path, range]: [string, Range | undefined]): boolean =>
      range !== undefined && /\.(?:rs|toml)$/.test(path) && part(...range).includes('\0\0');
    return end === pack.length && ![...ranges].some(isZeroed);
  } catch {
    return false;
  }
}

function readTable(read: (...range: Range) => Buffer): { ranges: Map<string, Range | undefined>; end: number } {
  const tableLength = read(0, LENGTH_BYTES).readUInt32LE();
  const table = JSON.parse(read(LENGTH_BYTES, tableLength).toString()) as Table;
  const ranges = new Map<string, Range | undefined>();
  let end = LENGTH_BYTES + tableLength;
  for (const [path, length] of table) {
    ranges.set(path, length === null ? undefined : [end, length]);
    end += length ?? 0;
  }
  return { ranges, end };
}

class PackTree implements FileTree {
  private readonly contents = new Map<string, FileContent>();
  private folders: FolderIndex | undefined;

  constructor(
    private readonly file: string,
    private readonly ranges: ReadonlyMap<string, Range | undefined>,
  ) {}

  read(path: string): FileContent {
    let content = this.contents.get(path);
    if (!content) this.contents.set(path, (content = this.readFile(path)));
    return content;
  }

  list(folder: string): readonly FolderEntry[] {
    return (this.folders ??= new FolderIndex(this.ranges.keys())).list(folder);
  }

  private readFile(path: string): FileContent {
    const range = this.ranges.get(path);
    if (!range) return this.ranges.has(path) ? NOT_KEPT : { kind: 'missing' };
    try {
      return decodeFile(readRange(this.file, ...range));
    } catch {
      return { kind: 'unreadable', reason: 'the crate was dropped from the cache while it was being read' };
    }
  }
}

function readRange(file: string, start: number, length: number): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    if (start + length > fstatSync(descriptor).size) throw new RangeError('the pack is cut short');
    const bytes = Buffer.alloc(length);
    readSync(descriptor, bytes, 0, length, start);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}
