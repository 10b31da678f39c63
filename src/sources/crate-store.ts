// The source of dependencies. Finding a crate is synchronous, and gives only what is at hand. Fetching one tries
// Cargo's home, then miscall's cache, then the registry, within one time budget. A crate that cannot be had is no
// error: the reason is kept for the report. The other files here give trees from disk, git and GitHub's archives.
import { existsSync, realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type ConfigFile, readConfigTable } from '../cargo/cargo-config.js';
import type { PackageLocation, PackageRequest } from '../cargo/dependency-source.js';
import { isCratesIo } from '../cargo/lock-file.js';
import { isCrateName, newestMatch } from '../cargo/versions.js';
import { MemoryTree } from '../vfs/memory-tree.js';
import { CargoHome, cratesIoFilter, registryFilter, type RegistryFilter } from './cargo-home.js';
import { CrateCache, isRelease, type Release, sha256 } from './crate-cache.js';
import { NOT_KEPT } from './crate-pack.js';
import type { DependencyOptions } from './dependency-options.js';
import { DiskTree, foldersUpFrom } from './disk-tree.js';
import { DownloadError, UsageError } from './errors.js';
import type { Budget, HttpClient } from './http.js';
import type { Registry } from './registry.js';

/** The checksum is unknown for a crate that only Cargo's home vouches for. */
interface Choice {
  readonly version: string;
  readonly checksum?: string | undefined;
}

const CRATES_IO_INDEX = 'https://index.crates.io/';
const DEFAULT_BUDGET_MS = 60_000;
const DEFAULT_CACHE_BYTES = 1024 * 1024 * 1024;
const PARALLEL_DOWNLOADS = 8;

/** The crates fetched so far. Share one between a base and its head: they share its time budget too. */
export class CrateStore {
  private readonly home: CargoHome | undefined;
  private readonly cache: CrateCache;
  private readonly chosenIndex: string | undefined;
  private readonly located = new Map<string, PackageLocation>();
  /** Null where the registry did not answer. */
  private readonly listings = new Map<string, readonly Release[] | null>();
  private readonly failures = new Map<string, string>();
  private readonly registries = new Map<string, Registry>();
  private http: Promise<HttpClient> | undefined;
  private remainingMs: number;

  /** Throws a `UsageError` if `registryUrl` is not an HTTP address. */
  constructor(readonly options: DependencyOptions = {}) {
    const home = options.cargoHome ?? (process.env.CARGO_HOME || join(userFolder(), '.cargo'));
    const { untrustedFolder } = options;
    this.home = home === false || (untrustedFolder && liesIn(home, untrustedFolder)) ? undefined : new CargoHome(home);
    this.cache = new CrateCache(options.cacheDir || defaultCacheFolder());
    this.remainingMs = options.budgetMs ?? DEFAULT_BUDGET_MS;
    this.chosenIndex = options.registryUrl ? indexUrl(options.registryUrl) : undefined;
    if (options.registryUrl && !this.chosenIndex)
      throw new UsageError('the registry URL must start with https:// or http://');
  }

  /** A crates.io crate that is at hand. */
  findPublic(request: PackageRequest): PackageLocation | undefined {
    const pick = isPublic(request) ? this.pick(request) : undefined;
    if (!pick) return undefined;
    const { name } = request;
    const key = `${name}-${pick.version}`;
    const location =
      this.located.get(key) ??
      this.home?.unpacked(name, pick.version, this.filterFor(request)) ??
      this.cached(name, pick);
    if (location) this.located.set(key, location);
    return location;
  }

  /** Also a git or private registry's crate in Cargo's home, which only a trusted tree may see. */
  findAny(request: PackageRequest): PackageLocation | undefined {
    const { name, locked } = request;
    if (!locked?.source || isCratesIo(locked.source)) return this.findPublic(request);
    if (locked.source.startsWith('git+')) return this.home?.checkout(locked);
    return isCrateName(name) ? this.home?.unpacked(name, locked.version, registryFilter(locked.source)) : undefined;
  }

  whyUnread(request: PackageRequest): string {
    if (!isCrateName(request.name)) return 'its name is not valid';
    if (!isPublic(request)) return "it is not from crates.io, and is read only from a vendor folder or Cargo's home";
    const failure = this.failures.get(keyOf(request)) ?? 'it was not fetched';
    if (!this.cache.hasDamaged(request.name)) return failure;
    return `its copy in the cache is damaged, and ${this.options.offline ? 'downloads are off' : failure}`;
  }

  /** Fetches what it can, each request at most once, and tells whether anything arrived. */
  async fetch(requests: readonly PackageRequest[]): Promise<boolean> {
    const distinct = new Map(requests.filter(isPublic).map((request) => [keyOf(request), request]));
    const queue = [...distinct.values()].filter((request) => !this.failures.has(keyOf(request)));
    const { signal: outer, onDownload, maxCacheBytes = DEFAULT_CACHE_BYTES } = this.options;
    const total = queue.length;
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const timer = setTimeout(stop, Math.min(this.remainingMs, 2 ** 31 - 1));
    const startedAt = performance.now();
    const budget = { signal: controller.signal, endsAt: startedAt + this.remainingMs };
    let done = 0;
    let arrived = false;
    const work = async (): Promise<void> => {
      for (let request = queue.shift(); request; request = queue.shift()) {
        if (!this.options.offline) onDownload?.({ crate: request.name, done, total });
        if (await this.tryToFetch(request, budget)) arrived = true;
        done++;
      }
    };
    if (this.remainingMs <= 0 || outer?.aborted) stop();
    outer?.addEventListener('abort', stop);
    try {
      await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
    } finally {
      clearTimeout(timer);
      outer?.removeEventListener('abort', stop);
      this.remainingMs -= performance.now() - startedAt;
    }
    outer?.throwIfAborted();
    if (arrived) this.cache.prune(maxCacheBytes);
    return arrived;
  }

  private async tryToFetch(request: PackageRequest, budget: Budget): Promise<boolean> {
    try {
      await this.fetchOne(request, budget);
      return true;
    } catch (error) {
      if (!(error instanceof DownloadError) && !budget.signal.aborted) throw error;
      this.failures.set(
        keyOf(request),
        error instanceof DownloadError ? error.message : 'the time for downloads ran out',
      );
      // Without an answer from the registry, the newest copy on disk stands in.
      return this.findPublic(request) !== undefined;
    }
  }

  private async fetchOne(request: PackageRequest, budget: Budget): Promise<void> {
    const { name } = request;
    const pick = this.pick(request) ?? (await this.pickFromIndex(request, budget));
    if (this.findPublic(request)) return;
    const archive = (await this.archiveInHome(request, pick)) ?? (await this.download(request, pick, budget));
    const { unpackCrate } = await import('./crate-archive.js');
    const { version } = pick;
    const folder = `${name}-${version}`;
    const files = unpackCrate(archive, folder);
    this.cache.save(name, { version, checksum: sha256(archive) }, files);
    // This run reads from memory, so it works whether or not the cache can be written and whatever is pruned.
    const tree = new MemoryTree(new Map([...files].map(([path, bytes]) => [path, bytes ?? NOT_KEPT])));
    if (!this.located.has(folder)) this.located.set(folder, { tree, folder, version });
  }

  /** The locked version; without one the newest that matches, which only the registry can tell while it answers. */
  private pick(request: PackageRequest): Choice | undefined {
    const { name, requirement, locked } = request;
    if (locked) return locked;
    const listed = this.options.offline ? null : this.listing(request);
    if (listed !== null)
      return (
        listed &&
        newestMatch(
          listed.filter(({ yanked }) => !yanked),
          requirement,
        )
      );
    const inHome = this.home?.versionsOf(name, this.filterFor(request)) ?? [];
    return newestMatch<Choice>(
      [...this.cache.cachedReleases(name), ...inHome.map((version) => ({ version }))],
      requirement,
    );
  }

  private listing(request: PackageRequest): readonly Release[] | null | undefined {
    const { name } = request;
    const known = this.listings.has(name)
      ? this.listings.get(name)
      : this.cache.listedReleases(this.indexFor(request), name);
    if (known) this.listings.set(name, known);
    return known;
  }

  private async pickFromIndex(request: PackageRequest, budget: Budget): Promise<Choice> {
    await this.readIndex(request, budget);
    const pick = this.pick(request);
    if (!pick) throw new DownloadError('the registry has no version that matches');
    return pick;
  }

  private async readIndex(request: PackageRequest, budget: Budget): Promise<Release[]> {
    const { name } = request;
    try {
      const releases = await (await this.registryFor(request)).releases(name, budget);
      this.listings.set(name, releases);
      this.cache.saveListing(this.indexFor(request), name, releases);
      return releases;
    } catch (error) {
      if (!this.listings.has(name)) this.listings.set(name, null);
      throw error;
    }
  }

  private async archiveInHome(request: PackageRequest, { version, checksum }: Choice): Promise<Buffer | undefined> {
    const path = this.home?.archive(request.name, version, this.filterFor(request));
    const archive = path === undefined ? undefined : await readFile(path).catch(() => undefined);
    return archive && (checksum === undefined || sha256(archive) === checksum) ? archive : undefined;
  }

  private async download(request: PackageRequest, pick: Choice, budget: Budget): Promise<Buffer> {
    const { version } = pick;
    const checksum =
      pick.checksum ?? (await this.readIndex(request, budget)).find((each) => each.version === version)?.checksum;
    if (checksum === undefined) throw new DownloadError('the registry does not have this version');
    if (!isRelease({ version, checksum })) throw new DownloadError('its checksum in Cargo.lock is not valid');
    const archive = await (await this.registryFor(request)).archive(request.name, { version, checksum }, budget);
    if (sha256(archive) !== checksum) throw new DownloadError('the download does not match its checksum');
    return archive;
  }

  private cached(name: string, { version, checksum }: Choice): PackageLocation | undefined {
    const releases = this.cache.cachedReleases(name).filter((each) => each.version === version);
    const release = releases.find((each) => checksum === undefined || each.checksum === checksum);
    const tree = release && this.cache.open(name, release);
    return tree && { tree, folder: `${name}-${version}`, version };
  }

  private async registryFor(request: PackageRequest): Promise<Registry> {
    if (this.options.offline) throw new DownloadError('it is not on disk, and downloads are off');
    const [{ Registry }, http] = await Promise.all([import('./registry.js'), (this.http ??= this.connect())]);
    const index = this.indexFor(request);
    const registry = this.registries.get(index) ?? new Registry(new URL(index), http);
    this.registries.set(index, registry);
    return registry;
  }

  private async connect(): Promise<HttpClient> {
    const [{ HttpClient }, { readNetworkConfig }] = await Promise.all([
      import('./http.js'),
      import('./network-config.js'),
    ]);
    return new HttpClient(readNetworkConfig(this.configFiles(), process.env), process.env);
  }

  /** Nearest first. */
  private configFiles(): ConfigFile[] {
    const { workingFolder } = this.options;
    const near = (workingFolder === undefined ? [] : foldersUpFrom(resolve(workingFolder))).map((folder) => ({
      folder,
      table: readConfigTable(new DiskTree(folder, 'anywhere'), '.cargo') ?? {},
    }));
    return [...near, ...(this.home?.configFiles ?? [])];
  }

  /** A mirror that is a git repository cannot be asked for one crate, so crates.io is asked instead. */
  private indexFor(request: PackageRequest): string {
    const mirror = request.mirror ?? this.home?.mirror;
    return this.chosenIndex ?? (mirror?.startsWith('sparse+') ? indexUrl(mirror) : undefined) ?? CRATES_IO_INDEX;
  }

  private filterFor(request: PackageRequest): RegistryFilter {
    return cratesIoFilter(request.mirror ?? this.home?.mirror);
  }
}

function isPublic({ name, locked }: PackageRequest): boolean {
  return isCrateName(name) && (!locked || isCratesIo(locked.source));
}

function keyOf({ name, locked, requirement }: PackageRequest): string {
  return locked ? `${name} =${locked.version} ${locked.checksum}` : `${name} ${requirement}`;
}

function indexUrl(text: string): string | undefined {
  const address = text
    .trim()
    .replace(/^sparse\+/, '')
    .replace(/\/?$/, '/');
  return /^https?:\/\//i.test(address) && URL.canParse(address) ? address : undefined;
}

/** By its spelling or through a link: a link in the folder is its owner's to aim. */
function liesIn(path: string, folder: string): boolean {
  const spellings = (each: string): string[] =>
    existsSync(each) ? [resolve(each), realpathSync(each)] : [resolve(each)];
  const above = spellings(path).flatMap((each) => foldersUpFrom(each));
  return above.flatMap(spellings).some((each) => spellings(folder).includes(each));
}

function defaultCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(userFolder(), usual), 'miscall');
}

/** A container may run as a user that has no home. */
function userFolder(): string {
  try {
    return homedir();
  } catch {
    return tmpdir();
  }
}
