import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, renameSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { namesIn } from './disk-tree.js';
import { errorCode } from './errors.js';

export interface FileWrite {
  path: string;
  bytes: Uint8Array | string;
  /** The file whose permissions and owner it takes over. */
  like?: Stats;
}

const DRAFT = /^\.miscall-(\d+)-[\da-f-]{36}\.tmp$/;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * A reader sees each file wholly old or wholly new. All are written beside their targets before any is replaced, so a
 * full disk or a read-only folder changes nothing.
 */
export function writeAtomically(writes: readonly FileWrite[]): void {
  const drafts = writes.map((write) => ({
    ...write,
    draft: join(dirname(write.path), `.miscall-${process.pid}-${randomUUID()}.tmp`),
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

/**
 * For the user's own folders, where no draft may be left. A signal that would end the process waits until the files
 * are in place. Nothing can hold off SIGKILL, so what a killed process left beside these files is removed.
 */
export async function writeUninterrupted(writes: readonly FileWrite[]): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received ??= signal);
  // A program that listens for a signal has taken charge of it.
  const signals = ENDING_SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  for (const signal of signals) process.on(signal, hold);
  try {
    writeAtomically(writes);
    for (const folder of new Set(writes.map(({ path }) => dirname(path)))) removeAbandonedDrafts(folder);
  } finally {
    // Signals arrive when the event loop polls, which it may have just done in this turn.
    await nextTurn();
    await nextTurn();
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of namesIn(folder)) {
    const writer = Number(DRAFT.exec(name)?.[1]);
    if (writer > 0 && (writer === process.pid || !isRunning(writer))) rmSync(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
