import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, renameSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';

export interface FileWrite {
  path: string;
  bytes: Uint8Array | string;
  /** The file whose permissions and owner it takes over. */
  like?: Stats;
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
    for (const { draft, bytes, like } of drafts) {
      writeFileSync(draft, bytes, { flag: 'wx' });
      if (like && process.getuid?.() === 0) chownSync(draft, like.uid, like.gid);
      if (like) chmodSync(draft, like.mode);
    }
    for (const { draft, path } of drafts) renameSync(draft, path);
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}
