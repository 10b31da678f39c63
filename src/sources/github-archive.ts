import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser } from 'tar';

export interface Blob {
  readonly sha: string;
  readonly size: number;
}

export interface ArchiveLimits {
  readonly unpackedBytes: number;
  readonly entries: number;
}

export const ARCHIVE_LIMITS: ArchiveLimits = { unpackedBytes: 2 * 1024 ** 3, entries: 500_000 };

export class ArchiveLimitError extends Error {}

/**
 * Streams a commit's tarball into `found`, by blob id, and never to disk. `git archive` drops and rewrites files as
 * `.gitattributes` tells it, so only bytes that hash to the wanted blob are taken. What was found stays if it throws.
 */
export async function readArchive(
  body: AsyncIterable<Uint8Array>,
  wanted: ReadonlyMap<string, Blob>,
  found: Map<string, Uint8Array>,
  limits: ArchiveLimits = ARCHIVE_LIMITS,
): Promise<void> {
  let [bytes, entries, left] = [0, 0, wanted.size];
  let failure: Error | undefined;
  const parser = new Parser({
    strict: true,
    brotli: false,
    zstd: false,
    onReadEntry(entry): void {
      entries++;
      const blob = wanted.get(entry.path.slice(entry.path.indexOf('/') + 1));
      if (!blob || entry.size > 2 * blob.size) return void entry.resume();
      const chunks: Buffer[] = [];
      entry.on('data', (chunk: Buffer) => chunks.push(chunk));
      entry.on('end', () => {
        const content = original(Buffer.concat(chunks), blob.sha);
        if (content) found.set(blob.sha, content);
        left--;
      });
    },
  });
  parser.on('error', (error: Error) => (failure ??= error));
  try {
    await pipeline(Readable.from(body), createGunzip(), async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) {
        bytes += chunk.length;
        parser.write(chunk);
        if (bytes > limits.unpackedBytes)
          failure ??= new ArchiveLimitError(`it is larger than ${limits.unpackedBytes} bytes`);
        if (entries > limits.entries) failure ??= new ArchiveLimitError(`it has more than ${limits.entries} entries`);
        if (failure || left <= 0) return;
      }
    });
  } catch (error) {
    // Leaving the stream early aborts it.
    if (!failure && left > 0) throw error;
  }
  if (failure) throw failure;
}

/** Undoes `eol=crlf`, which would otherwise cost a request for each file. */
function original(bytes: Buffer, sha: string): Buffer | undefined {
  if (blobId(bytes, sha) === sha) return bytes;
  const unix = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return blobId(unix, sha) === sha ? unix : undefined;
}

function blobId(bytes: Buffer, like: string): string {
  return createHash(like.length === 64 ? 'sha256' : 'sha1')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex');
}
