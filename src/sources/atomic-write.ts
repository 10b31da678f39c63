import { randomUUID } from 'node:crypto';
import { chmodSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface FileWrite {
  path: string;
  bytes: Uint8Array | string;
  mode?: number;
}

/**
 * A reader sees each file wholly old or wholly new. All are written beside their targets before any is replaced, so a
 * full disk or a read-only folder changes nothing.
 */
export function writeAtomically(writes: readonly FileWrite[]): void {
  const drafts = writes.map((write) => ({
    ...write,
    draft: join(dirname(write.path), `.miscall-${randomUUID()}.tmp`),
  }));
  try {
    for (const { draft, bytes, mode } of drafts) {
      writeFileSync(draft, bytes, { flag: 'wx' });
      if (mode !== undefined) chmodSync(draft, mode);
    }
    for (const { draft, path } of drafts) renameSync(draft, path);
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}
