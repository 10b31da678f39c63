// Holds the resolver against Cargo on generated workspaces: whatever miscall reads is what Cargo builds, with no feature
// taken to be on or off that is not. `SEEDS=1-2000` tries other workspaces, and `SEEDS=7` prints one.
import { execFile, execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import type { Link } from '../../src/cargo/link.js';
import type { Package } from '../../src/cargo/package.js';
import { Projects } from '../../src/cargo/projects.js';
import { confirmLocks, fetchAhead } from '../../src/driver/prefetch.js';
import { CrateStore } from '../../src/sources/crate-store.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { registryServer } from '../support/registry-server.js';
import { below, commit, type Files, git, repository, scratch, writeFiles } from '../support/scratch.js';
import { filesOf, indexEntryOf, type Release, repositoryAt, type Scenario, scenarioOf } from './generated-workspace.js';
import { rootText } from './support.js';

interface Metadata {
  workspace_members: string[];
  packages: { id: string; name: string; targets: { src_path: string }[] }[];
  resolve: { nodes: { id: string; features: string[]; deps: Edge[] }[] };
}

interface Edge {
  name: string;
  pkg: string;
  dep_kinds: { kind: string | null; target: string | null }[];
}

type Registry = Awaited<ReturnType<typeof registryServer>>;

const [FIRST = 1, LAST = FIRST] = (process.env.SEEDS ?? '1-60').split('-').map(Number);
const TOOLS = join(execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim(), 'bin');

test('miscall reads what Cargo builds, and seldom declines', { timeout: 300_000 + 5000 * (LAST - FIRST) }, async () => {
  const registry = await registryServer();
  const forks = repository(repositoryAt('v1'));
  git(forks, 'tag', 'v1');
  commit(forks, repositoryAt('v2'));
  git(forks, 'tag', 'v2');
  const remote = { url: pathToFileURL(forks).href, firstCommit: git(forks, 'rev-parse', 'v1') };
  const tally = new Tally();
  const folder = scratch();
  for (let seed = FIRST; seed <= LAST; seed++) {
    rmSync(join(folder, 'trial'), { recursive: true, force: true });
    await new Trial(seed, join(folder, 'trial'), registry, tally).run(scenarioOf(seed, remote, registry.url));
  }
  const { wrong, declined, ...counts } = tally;
  if (process.env.SEEDS)
    console.log(
      counts,
      Object.entries(declined).map(([why, seeds]) => `${seeds.length}, as in ${seeds[0]}: ${why}`),
    );
  expect(wrong).toEqual([]);
  // What a repository holds, or a copy in `paths` adds, is not known until Cargo.lock pins it. Nothing else is a reason.
  expect(Object.keys(declined).filter((reason) => !reason.includes('Cargo.lock does not pin it'))).toEqual([]);
  if (FIRST === LAST) return;
  expect(counts.workspaces / (LAST - FIRST + 1)).toBeGreaterThan(0.6);
  expect(counts.read / counts.edges).toBeGreaterThan(0.85);
});

class Tally {
  workspaces = 0;
  edges = 0;
  read = 0;
  certainFeatures = 0;
  unusedFeatures = 0;
  /** The seeds, by reason. */
  readonly declined: Record<string, number[]> = {};
  readonly wrong: string[] = [];
}

class Trial {
  private readonly root: string;
  private readonly home: string;

  constructor(
    private readonly seed: number,
    private readonly folder: string,
    private readonly registry: Registry,
    private readonly tally: Tally,
  ) {
    [this.root, this.home] = [join(folder, 'project'), join(folder, 'home')];
  }

  async run({ source, releases, locked, current }: Scenario): Promise<void> {
    let lock: Files = {};
    if (locked) {
      const older = releases.filter(({ isNew }) => !isNew).map((release) => ({ ...release, isYanked: false }));
      this.lay({ ...locked, ...this.offer(older, source) });
      if ((await this.cargo('generate-lockfile')) !== undefined)
        lock = { 'Cargo.lock': readFileSync(join(this.root, 'Cargo.lock')) };
      rmSync(join(this.home, 'registry'), { recursive: true, force: true });
    }
    const files = { ...current, ...lock, ...this.offer(releases, source) };
    this.lay(files);
    if (FIRST === LAST) for (const [path, text] of Object.entries(files)) console.log(`--- ${path}\n${String(text)}`);
    const json = await this.cargo('metadata', '--format-version=1', '--all-features');
    if (json === undefined) return;
    this.tally.workspaces++;
    const leanest = ['--package=member0', '--no-default-features', '--edges=normal', '--prefix=none'];
    const tree = await this.cargo('tree', ...leanest, '--format={p}|{f}|');
    // miscall gets the checkouts that Cargo made, but not the lock file that it wrote.
    await this.compare(files, JSON.parse(json) as Metadata, tree ?? '');
  }

  private async compare(files: Files, metadata: Metadata, leanest: string): Promise<void> {
    const { tally } = this;
    const declinedBefore = tally.edges - tally.read;
    const options = { registryUrl: this.registry.url, cacheDir: join(this.folder, 'cache'), cargoHome: this.home };
    const store = new CrateStore(options);
    const source = { find: store.findAny.bind(store), list: store.list.bind(store) };
    const projects = new Projects(new MemoryTree(files), source);
    const packageOf = (id: string) => metadata.packages.find((each) => each.id === id)!;
    const nodeOf = (id: string) => metadata.resolve.nodes.find((each) => each.id === id)!;
    const follow = async (link: Link) => {
      if (!link.peek()) await fetchAhead([link], 're-exports', projects, store);
      // An optional dependency that the lock file lacks is looked for once the lock file is in doubt.
      if (!link.peek() && !(await confirmLocks(projects, store))) return follow(link);
      return link.peek();
    };
    const pairs = new Map<string, Package>();
    for (const id of metadata.workspace_members) {
      const folder = `members/${packageOf(id).name}`;
      const project = projects.projectOf(folder);
      pairs.set(id, project.open({ manifests: project.workspace.manifests, folder, origin: 'path' }) as Package);
    }
    projects.requestFor('members/member0/src/lib.rs');

    for (const [id, owner] of pairs) {
      for (const { link, pkg } of nodeOf(id).deps.flatMap((edge) => linksOf(owner, edge))) {
        tally.edges++;
        const target = await follow(link);
        const built = readFileSync(packageOf(pkg).targets[0].src_path, 'utf8');
        const reason = 'reason' in link.resolution ? link.resolution.reason : 'absent';
        if (!target) (tally.declined[reason] ??= []).push(this.seed);
        else if (rootText(target.library) !== built || (pairs.get(pkg) ?? target) !== target)
          this.wrong(`${owner.id} gets${rootText(target.library)?.slice(2)}, but Cargo builds${built.slice(2)}`);
        else {
          tally.read++;
          pairs.set(pkg, target);
        }
      }
    }

    const unusedIn = (each: Package) => [...each.library!.unusedFeatures];
    if ([...pairs.values()].flatMap(unusedIn).length > 0) await confirmLocks(projects, store);
    for (const [id, each] of pairs) {
      const { name, version } = each.manifest;
      const on = unusedIn(each).filter((feature) => nodeOf(id).features.includes(feature));
      if (on.length > 0) this.wrong(`${each.id} is built with ${on.join()}`);
      tally.unusedFeatures += unusedIn(each).length;
      // A build may hold a crate through one that is unread, but no code that is judged can reach it that way.
      const isComparable = each.place.origin === 'published' && tally.edges - tally.read === declinedBefore;
      const line = isComparable ? leanest.split('\n').find((row) => row.startsWith(`${name} v${version}|`)) : undefined;
      const certain = line === undefined ? [] : [...each.library!.certainFeatures];
      const off = certain.filter((feature) => !line?.split('|')[1].split(',').includes(feature));
      if (off.length > 0) this.wrong(`${each.id} can be built without ${off.join()}`);
      tally.certainFeatures += certain.length;
    }
  }

  /** Puts the releases in the registry, or returns them as a vendor folder. */
  private offer(releases: readonly Release[], source: Scenario['source']): Files {
    const { routes, publish } = this.registry;
    for (const path of routes.keys()) if (!path.endsWith('config.json')) routes.delete(path);
    const files: Files = {};
    for (const release of releases) {
      const { name, version, isYanked } = release;
      const own = filesOf(release, 'the registry');
      if (source === 'sparse') publish(name, version, own, isYanked, indexEntryOf(release));
      else Object.assign(files, below(`vendor/${name}-${version}`, { ...own, '.cargo-checksum.json': '{"files":{}}' }));
    }
    return files;
  }

  private lay(files: Files): void {
    rmSync(this.root, { recursive: true, force: true });
    writeFiles(this.root, files);
  }

  /** Undefined if Cargo refuses the workspace. */
  private cargo(...args: string[]): Promise<string | undefined> {
    const env = { PATH: process.env.PATH, CARGO_HOME: this.home, RUSTC: join(TOOLS, 'rustc') };
    return new Promise((resolve) =>
      execFile(join(TOOLS, 'cargo'), args, { cwd: this.root, env }, (failure, stdout, stderr) => {
        if (FIRST === LAST) console.log(`cargo ${args.join(' ')}\n${stderr}`);
        resolve(failure ? undefined : stdout);
      }),
    );
  }

  private wrong(message: string): void {
    this.tally.wrong.push(`seed ${this.seed}: ${message}`);
  }
}

function linksOf(owner: Package, { name, pkg, dep_kinds }: Edge): { link: Link; pkg: string }[] {
  return dep_kinds.map(({ kind, target }) => {
    const link = owner.links.find(
      ({ declared }) =>
        declared.key === name && declared.kind === (kind ?? 'normal') && !declared.targetCfg === !target,
    );
    return { link: link!, pkg };
  });
}
