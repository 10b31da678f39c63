// A sealed file ends with the SHA-256 of its name and its content. That shows damage of any kind, and a file that has
// taken another's place. It is no defence against somebody who can write to the folder.
import { createHash, type Hash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { basename } from 'node:path';

const SEAL_BYTES = 32;
const CHUNK_BYTES = 256 * 1024;

/** The bytes to write to `file`. */
export function sealed(content: Uint8Array, file: string): Buffer {
  return Buffer.concat([content, hashFor(file).update(content).digest()]);
}

/** The content, unless the file is gone or damaged. */
export function readSealed(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const content = bytes.subarray(0, -SEAL_BYTES);
    return hashFor(file).update(content).digest().equals(bytes.subarray(-SEAL_BYTES)) ? content : undefined;
  } catch {
    return undefined;
  }
}

/** For a file too large to hold in memory for nothing. */
export function hasIntactSeal(file: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const [hash, chunk] = [hashFor(file), Buffer.allocUnsafe(CHUNK_BYTES)];
    for (let left = fstatSync(descriptor).size - SEAL_BYTES; left > 0;) {
      const length = readSync(descriptor, chunk, 0, Math.min(left, CHUNK_BYTES), null);
      if (length === 0) return false;
      hash.update(chunk.subarray(0, length));
      left -= length;
    }
    return hash.digest().equals(chunk.subarray(0, readSync(descriptor, chunk, 0, SEAL_BYTES, null)));
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function hashFor(file: string): Hash {
  return createHash('sha256').update(`${basename(file)}\0`);
}
