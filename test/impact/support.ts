import { MemoryTree } from '../../src/vfs/memory-tree.js';
import type { Change } from '../../src/impact/change.js';

/** `null` deletes a file; `renames` maps a new path to its old one. */
export function changeOf(
  base: Record<string, string>,
  edits: Record<string, string | null>,
  renames: Record<string, string> = {},
): Change {
  const head = Object.entries({ ...base, ...edits }).filter((entry): entry is [string, string] => entry[1] !== null);
  const files = Object.entries(edits)
    .filter(([path]) => !Object.values(renames).includes(path))
    .map(([path, text]) => ({ before: path in base ? path : renames[path], after: text === null ? undefined : path }));
  return { base: new MemoryTree(base), head: new MemoryTree(new Map(head)), files };
}
