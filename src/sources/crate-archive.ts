import { gunzipSync } from 'node:zlib';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';
import { MAX_FILE_BYTES } from '../vfs/decode.js';
import { isWithin, joinPath } from '../vfs/paths.js';
import type { CrateFiles } from './crate-pack.js';
import { DownloadError, errorCode } from './errors.js';

/** The largest crates in use, the generated Windows and AWS bindings, unpack to about half of this. */
const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;
const MAX_ENTRIES = 50_000;
/** Rust, manifests, and what `include!` is commonly given. */
const KEPT = /\.(?:rs|toml|in|inc|rsv|rs\.\w+)$/;

/** Reads a `.crate` file in memory. Links, and anything outside the folder `NAME-VERSION`, are left out. */
export function unpackCrate(archive: Uint8Array, folder: string): CrateFiles {
  const tarball = gunzip(archive);
  // The parser would unpack a second layer of compression, beyond the limit above.
  if (tarball.toString('latin1', 257, 262) !== 'ustar' || tarball[0] === 0x1f)
    throw new DownloadError('its archive is damaged');
  const files = new Map<string, Uint8Array | undefined>();
  let entries = 0;
  let isDamaged = false;
  const parser = new Parser({ strict: true, brotli: false, zstd: false });
  parser.on('error', () => (isDamaged = true));
  parser.on('entry', (entry: ReadEntry) => {
    const path = joinPath('', entry.path);
    const isFile = ++entries <= MAX_ENTRIES && /^(?:Old)?File$/.test(entry.type) && isWithin(path, folder);
    if (isFile) files.set(path, undefined);
    if (!isFile || !KEPT.test(path) || entry.size > MAX_FILE_BYTES) return void entry.resume();
    const chunks: Buffer[] = [];
    entry.on('end', () => files.set(path, Buffer.concat(chunks)));
    entry.on('data', (chunk: Buffer) => chunks.push(chunk));
  });
  parser.end(tarball);
  if (entries > MAX_ENTRIES) throw new DownloadError(`its archive has more than ${MAX_ENTRIES} files`);
  if (isDamaged) throw new DownloadError('its archive is damaged');
  if (!files.get(`${folder}/Cargo.toml`)) throw new DownloadError('its archive has no Cargo.toml');
  return files;
}

function gunzip(archive: Uint8Array): Buffer {
  try {
    return gunzipSync(archive, { maxOutputLength: MAX_UNPACKED_BYTES });
  } catch (error) {
    if (errorCode(error) !== 'ERR_BUFFER_TOO_LARGE') throw new DownloadError('its archive is damaged');
    throw new DownloadError(`it unpacks to more than ${MAX_UNPACKED_BYTES / 1024 / 1024} MiB`);
  }
}
