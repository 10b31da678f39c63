// The source of dependencies. Finding a crate is synchronous, and gives only what is at hand. Fetching one tries
// Cargo's home, then miscall's cache, then the registry, within one time budget. A crate that cannot be had is no
// error: the reason is kept for the report. The other files here give trees from disk, git and GitHub's archives.
import { existsSync, realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { ConfigFile } from '../cargo/cargo-config.js';
import type { Listing, PackageLocation, PackageRequest } from '../cargo/dependency-source.js';
import { isCratesIo, type LockedPackage } from '../cargo/lock-file.js';
import { isCrateName } from '../cargo/versions.js';
import { distinct } from '../util/collections.js';
import { MemoryTree } from '../vfs/memory-tree.js';
import { CargoHome, configIn, cratesIoFilter, registryFilter, type RegistryFilter } from './cargo-home.js';
import { CrateCache, isRelease, sha256 } from './crate-cache.js';
import { NOT_KEPT } from './crate-pack.js';
import type { DependencyOptions } from './dependency-options.js';
import { foldersUpFrom } from './disk-tree.js';
import { DownloadError, UsageError } from './errors.js';
import type { Budget, HttpClient } from './http.js';
import { releasesIn } from './index-file.js';
import type { Registry } from './registry.js';

const CRATES_IO_INDEX = 'https://index.crates.io/';
const DEFAULT_BUDGET_MS = 60_000;
const DEFAULT_CACHE_BYTES = 1024 * 1024 * 1024;
const PARALLEL_DOWNLOADS = 8;
const NOT_ON_DISK = 'it is not on disk, and downloads are off';
const INVALID_NAME = 'its name is not valid';
/** The answers by which a registry says that it has no such crate. */
const NO_SUCH_CRATE = [404, 410, 451];

/** The crates fetched so far. Share one between a base and its head: they share its time budget too. */
export class CrateStore {
  private readonly home: CargoHome | undefined;
  private readonly cache: CrateCache;
  private readonly chosenIndex: string | undefined;
  private readonly located = new Map<string, PackageLocation>();
  /** By index and name. */
  private readonly listings = new Map<string, Listing>();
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

  /** The absolute path of Cargo's home, if it is used. */
  get cargoHome(): string | undefined {
    return this.home?.folder;
  }

  /** The releases of a crates.io crate, if they are known. Offline they are those on disk, as they are for Cargo. */
  list(request: PackageRequest): Listing | undefined {
    const { name } = request;
    if (!isCrateName(name)) return { releases: [], lack: INVALID_NAME };
    const key = this.listingKey(request);
    const listing = this.listings.get(key) ?? (this.options.offline ? this.onDisk(request) : this.listed(request));
    if (listing) this.listings.set(key, listing);
    return listing;
  }

  /** A crates.io crate that is at hand. */
  findPublic(request: PackageRequest): PackageLocation | undefined {
    const { name, locked } = request;
    if (!locked || !isPublic(request)) return undefined;
    const key = `${name}-${locked.version}`;
    const location =
      this.located.get(key) ??
      this.home?.unpacked(name, locked.version, this.filterFor(request)) ??
      this.cached(locked);
    if (location) this.located.set(key, location);
    return location;
  }

  /** Also a git or private registry's crate in Cargo's home, which only a trusted tree may see. */
  findAny(request: PackageRequest): PackageLocation | undefined {
    const { name, locked } = request;
    if (!locked || isCratesIo(locked.source)) return this.findPublic(request);
    if (locked.source.startsWith('git+')) return this.home?.checkout(locked);
    return isCrateName(name) ? this.home?.unpacked(name, locked.version, registryFilter(locked.source)) : undefined;
  }

  whyUnread(request: PackageRequest): string {
    if (!isCrateName(request.name)) return INVALID_NAME;
    if (!isPublic(request)) return "it is not from crates.io, and is read only from a vendor folder or Cargo's home";
    const failure = this.failures.get(keyOf(request)) ?? 'it was not fetched';
    if (!this.cache.hasDamaged(request.name)) return failure;
    return `its copy in the cache is damaged, and ${this.options.offline ? 'downloads are off' : failure}`;
  }

  /** Fetches what it can, each request at most once, and tells whether anything arrived. */
  async fetch(requests: readonly PackageRequest[]): Promise<boolean> {
    const byKey = new Map(requests.filter(isPublic).map((request) => [keyOf(request), request]));
    const queue = [...byKey.values()].filter((request) => !this.failures.has(keyOf(request)));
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
    // The lists of releases come in many small waves, and a download follows them.
    if (arrived && requests.some(({ locked }) => locked)) this.cache.prune(maxCacheBytes);
    return arrived;
  }

  private async tryToFetch(request: PackageRequest, budget: Budget): Promise<boolean> {
    try {
      if (request.locked) await this.fetchOne(request, request.locked, budget);
      else await this.readIndex(request, budget);
      return true;
    } catch (error) {
      if (!(error instanceof DownloadError) && !budget.signal.aborted) throw error;
      this.failures.set(
        keyOf(request),
        error instanceof DownloadError ? error.message : 'the time for downloads ran out',
      );
      return false;
    }
  }

  private async fetchOne(request: PackageRequest, locked: LockedPackage, budget: Budget): Promise<void> {
    const { name, version } = locked;
    if (this.findPublic(request)) return;
    const archive = (await this.archiveInHome(request, locked)) ?? (await this.download(request, locked, budget));
    const { unpackCrate } = await import('./crate-archive.js');
    const folder = `${name}-${version}`;
    const files = unpackCrate(archive, folder);
    this.cache.save(name, { version, checksum: sha256(archive) }, files);
    // This run reads from memory, so it works whether or not the cache can be written and whatever is pruned.
    const tree = new MemoryTree(new Map([...files].map(([path, bytes]) => [path, bytes ?? NOT_KEPT])));
    if (!this.located.has(folder)) this.located.set(folder, { tree, folder, version });
  }

  private onDisk(request: PackageRequest): Listing {
    const inHome = this.home?.versionsOf(request.name, this.filterFor(request)) ?? [];
    const releases = [...inHome.map((version) => ({ version })), ...this.cache.cachedReleases(request.name)];
    return { releases: distinct(releases, ({ version }) => version), lack: NOT_ON_DISK };
  }

  private listed(request: PackageRequest): Listing | undefined {
    const indexFile = this.cache.indexFile(this.indexFor(request), request.name);
    return indexFile === undefined ? undefined : { releases: releasesIn(indexFile) };
  }

  private async readIndex(request: PackageRequest, budget: Budget): Promise<Listing> {
    let listing: Listing;
    try {
      const indexFile = await (await this.registryFor(request)).indexFile(request.name, budget);
      this.cache.saveIndexFile(this.indexFor(request), request.name, indexFile);
      listing = { releases: releasesIn(indexFile) };
    } catch (error) {
      const { StatusError } = await import('./http.js');
      if (!(error instanceof StatusError && NO_SUCH_CRATE.includes(error.status))) throw error;
      listing = { releases: [], lack: error.message };
    }
    this.listings.set(this.listingKey(request), listing);
    return listing;
  }

  private listingKey(request: PackageRequest): string {
    return `${this.indexFor(request)} ${request.name}`;
  }

  private async archiveInHome(
    request: PackageRequest,
    { version, checksum }: LockedPackage,
  ): Promise<Buffer | undefined> {
    const path = this.home?.archive(request.name, version, this.filterFor(request));
    const archive = path === undefined ? undefined : await readFile(path).catch(() => undefined);
    return archive && (checksum === undefined || sha256(archive) === checksum) ? archive : undefined;
  }

  private async download(request: PackageRequest, locked: LockedPackage, budget: Budget): Promise<Buffer> {
    const { version } = locked;
    const listing = locked.checksum === undefined ? await this.readIndex(request, budget) : undefined;
    const checksum = locked.checksum ?? listing?.releases.find((each) => each.version === version)?.checksum;
    if (checksum === undefined) throw new DownloadError(listing?.lack ?? 'the registry does not have this version');
    if (!isRelease({ version, checksum })) throw new DownloadError('its checksum in Cargo.lock is not valid');
    const archive = await (await this.registryFor(request)).archive(request.name, { version, checksum }, budget);
    if (sha256(archive) !== checksum) throw new DownloadError('the download does not match its checksum');
    return archive;
  }

  private cached({ name, version, checksum }: LockedPackage): PackageLocation | undefined {
    const releases = this.cache.cachedReleases(name).filter((each) => each.version === version);
    const release = releases.find((each) => checksum === undefined || each.checksum === checksum);
    const tree = release && this.cache.open(name, release);
    return tree && { tree, folder: `${name}-${version}`, version };
  }

  private async registryFor(request: PackageRequest): Promise<Registry> {
    if (this.options.offline) throw new DownloadError(NOT_ON_DISK);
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
    const folders = workingFolder === undefined ? [] : foldersUpFrom(resolve(workingFolder));
    return [...configIn(folders.map((folder) => join(folder, '.cargo'))).files, ...(this.home?.config.files ?? [])];
  }

  /** A mirror that is a git repository cannot be asked for one crate, so crates.io is asked instead. */
  private indexFor(request: PackageRequest): string {
    const mirror = request.mirror ?? this.home?.config.mirror;
    return this.chosenIndex ?? (mirror?.startsWith('sparse+') ? indexUrl(mirror) : undefined) ?? CRATES_IO_INDEX;
  }

  private filterFor(request: PackageRequest): RegistryFilter {
    return cratesIoFilter(request.mirror ?? this.home?.config.mirror);
  }
}

function isPublic({ name, locked }: PackageRequest): boolean {
  return isCrateName(name) && (!locked || isCratesIo(locked.source));
}

function keyOf({ name, locked }: PackageRequest): string {
  return locked ? `${name} =${locked.version} ${locked.checksum}` : name;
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
