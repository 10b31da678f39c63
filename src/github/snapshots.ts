// A repository's commits as file trees in memory, in a handful of requests and without a checkout.
import { ArchiveLimitError, type Blob, readArchive } from '../sources/github-archive.js';
import { MAX_FILE_BYTES, tooLarge } from '../vfs/decode.js';
import type { FileContent, FileTree } from '../vfs/file-tree.js';
import { type MemoryFile, MemoryTree } from '../vfs/memory-tree.js';
import { joinPath } from '../vfs/paths.js';
import { type Api, describeError, isTransient, OutageError, RateLimitError } from './api.js';
import { followLinks, mayLeadToSource } from './links.js';

export interface Entry extends Blob {
  readonly kind: 'file' | 'link' | 'submodule';
  /** For a file that is here by way of a symbolic link. */
  readonly realPath?: string;
}

/** Every file of a commit, by path. */
export type Listing = ReadonlyMap<string, Entry>;

/** A repository that no retry will make readable. */
export class TooLargeError extends Error {}

const SOURCE =
  /\.(rs|in|inc)$|(^|\/)(Cargo\.(toml|lock)|rust-toolchain(\.toml)?|\.cargo\/config(\.toml)?|\.cargo-checksum\.json)$/;
const MAX_SOURCE_BYTES = 256 * 1024 * 1024;
const MAX_TREE_REQUESTS = 200;
/** `GITHUB_TOKEN` has 1,000 requests an hour. */
const MAX_BLOB_REQUESTS = 200;
const MAX_LINKS = 20;
/** So few differences from a commit already loaded are fetched one by one, rather than in a second archive. */
const FEW_BLOBS = 12;
const PARALLEL_REQUESTS = 6;

/** The commits of one run. They share the blobs that they have in common, and nothing outlives the run. */
export class Snapshots {
  readonly notes: string[] = [];
  private readonly blobs = new Map<string, Uint8Array>();
  private readonly linkTargets = new Map<string, string>();
  private treeRequests = 0;
  private blobRequests = 0;
  private bytes = 0;

  constructor(private readonly api: Api) {}

  async list(commit: string): Promise<Listing> {
    const listing = new Map<string, Entry>();
    await this.walk(commit, '', listing);
    const targets = new Map<string, string>();
    for (const [path, { kind, sha }] of listing) {
      if (kind !== 'link' || !mayLeadToSource(path)) continue;
      if (!this.linkTargets.has(sha) && this.linkTargets.size < MAX_LINKS)
        this.linkTargets.set(sha, (await this.fetchBlob(sha)).toString());
      const target = this.linkTargets.get(sha);
      if (target !== undefined) targets.set(path, target);
    }
    return followLinks(listing, targets);
  }

  /** `urgent` files are the last to be left out when a limit is reached. */
  async load(commit: string, listing: Listing, urgent: ReadonlySet<string>): Promise<FileTree> {
    const sources = [...listing].filter(
      ([path, entry]) => SOURCE.test(path) && entry.kind === 'file' && entry.size <= MAX_FILE_BYTES,
    );
    const rank = ([path]: [string, Entry]): number => (urgent.has(path) ? 0 : path.endsWith('.rs') ? 2 : 1);
    const wanted = new Map<string, Entry>();
    for (const [path, entry] of sources.toSorted((a, b) => rank(a) - rank(b))) {
      const { sha, size, realPath = path } = entry;
      if (this.blobs.has(sha) || wanted.has(realPath) || this.bytes + size > MAX_SOURCE_BYTES) continue;
      this.bytes += size;
      wanted.set(realPath, entry);
    }
    if (wanted.size > (this.blobs.size === 0 ? 1 : FEW_BLOBS)) await this.fetchArchive(commit, wanted);
    await this.fetchBlobs([...wanted.values()]);

    const absent = sources.filter(([, entry]) => !this.blobs.has(entry.sha)).length;
    if (absent > 0)
      this.notes.push(`${absent} source files of ${commit.slice(0, 7)} are over the download limits and went unread.`);
    const files = [...listing].filter(([, { kind }]) => kind !== 'submodule');
    return new MemoryTree(
      new Map(files.map(([path, entry]) => [path, this.contentOf(path, entry)])),
      new Map(files.flatMap(([path, { realPath }]) => (realPath === undefined ? [] : [[path, realPath]]))),
    );
  }

  private contentOf(path: string, entry: Entry): MemoryFile {
    const unreadable = (reason: string): FileContent => ({ kind: 'unreadable', reason });
    if (entry.kind === 'link') return unreadable('the file is a symbolic link that could not be followed');
    if (!SOURCE.test(path)) return unreadable('the file is not named like Rust source, so it was not downloaded');
    if (entry.size > MAX_FILE_BYTES) return tooLarge(entry.size);
    return this.blobs.get(entry.sha) ?? unreadable('the repository is over the download limits');
  }

  private async walk(sha: string, folder: string, listing: Map<string, Entry>): Promise<void> {
    const all = await this.fetchTree(sha, { recursive: '1' });
    const { tree, truncated } = all.truncated ? await this.fetchTree(sha, {}) : all;
    if (truncated) throw new TooLargeError(`the folder \`${folder}\` has more entries than GitHub lists`);
    for (const entry of tree) {
      const path = folder === '' ? entry.path : `${folder}/${entry.path}`;
      // Git allows names that no checkout could hold, such as `..`.
      if (joinPath('', path) !== path || path.startsWith('../')) continue;
      if (entry.type === 'blob')
        listing.set(path, { sha: entry.sha, size: entry.size ?? 0, kind: entry.mode === '120000' ? 'link' : 'file' });
      else if (entry.type === 'commit') listing.set(path, { sha: entry.sha, size: 0, kind: 'submodule' });
      else if (entry.type === 'tree' && all.truncated) await this.walk(entry.sha, path, listing);
    }
  }

  private async fetchTree(sha: string, depth: { recursive?: string }): Promise<TreeAnswer> {
    if (++this.treeRequests > MAX_TREE_REQUESTS) {
      throw new TooLargeError(`listing the repository takes more than ${MAX_TREE_REQUESTS} requests`);
    }
    const parameters = { ...this.api.repository, tree_sha: sha, ...depth };
    return (await this.api.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters)).data;
  }

  private async fetchArchive(ref: string, wanted: Listing): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      let body: AsyncIterable<Uint8Array> | undefined;
      try {
        // Following the redirect to another origin drops the token.
        const parameters = { ...this.api.repository, ref, request: { parseSuccessResponseBody: false } };
        const answer = await this.api.request('GET /repos/{owner}/{repo}/tarball/{ref}', parameters);
        body = answer.data as AsyncIterable<Uint8Array>;
        await readArchive(body, wanted, this.blobs);
        return;
      } catch (error) {
        if (error instanceof RateLimitError) throw error;
        // A download that broke off is worth one more try; a request has had its tries.
        const brokeOff = body !== undefined && !(error instanceof ArchiveLimitError);
        if (brokeOff && attempt === 1) continue;
        const note = `archive of ${ref.slice(0, 7)} could not be read in full: ${describeError(error)}`;
        // Single blobs cannot make up for it, and a later try may get it all.
        if (
          (brokeOff || isTransient(error)) &&
          this.missing(wanted.values()).length > MAX_BLOB_REQUESTS - this.blobRequests
        )
          throw new OutageError(`GitHub's ${note}`);
        this.notes.push(`The ${note}.`);
        return;
      }
    }
  }

  private async fetchBlobs(entries: readonly Entry[]): Promise<void> {
    const queue = this.missing(entries).slice(0, MAX_BLOB_REQUESTS - this.blobRequests);
    this.blobRequests += queue.length;
    while (queue.length > 0) {
      const batch = queue
        .splice(0, PARALLEL_REQUESTS)
        .map(async (sha) => this.blobs.set(sha, await this.fetchBlob(sha)));
      await Promise.all(batch);
    }
  }

  private async fetchBlob(sha: string): Promise<Buffer> {
    const parameters = { ...this.api.repository, file_sha: sha };
    const { data } = await this.api.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', parameters);
    return Buffer.from(data.content, 'base64');
  }

  private missing(entries: Iterable<Entry>): string[] {
    return [...new Set([...entries].map(({ sha }) => sha))].filter((sha) => !this.blobs.has(sha));
  }
}

interface TreeAnswer {
  truncated: boolean;
  tree: { path: string; mode: string; type: string; sha: string; size?: number }[];
}
