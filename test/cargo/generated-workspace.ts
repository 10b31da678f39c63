// Random Cargo workspaces with their registries, the same for the same seed. Each is given twice: as it was when its
// lock file was written, and as it is after some edits and some new releases.
import { stringify } from 'smol-toml';
import { below, type Files } from '../support/scratch.js';

export interface Dependency {
  key: string;
  name: string;
  kind: 'normal' | 'dev' | 'build';
  place: { version?: string; path?: string; git?: string; tag?: string; branch?: string; rev?: string };
  features: string[];
  defaultFeatures: boolean;
  optional: boolean;
  target?: string;
}

export interface Crate {
  name: string;
  version: string;
  dependencies: Dependency[];
  features: Record<string, string[]>;
  rustVersion?: string;
  links?: string;
}

export interface Release extends Crate {
  /** Published after the lock file was written. */
  isNew: boolean;
  /** Yanked after the lock file was written. */
  isYanked: boolean;
}

export interface Scenario {
  source: 'vendored' | 'sparse';
  releases: Release[];
  /** Absent if there is no lock file. */
  locked?: Files;
  current: Files;
}

/** A repository with the crates `gamma` and `delta`, made by `repositoryAt`. */
export interface Repository {
  url: string;
  /** The commit of the tag `v1`. */
  firstCommit: string;
}

interface Workspace {
  members: Crate[];
  resolver: string;
  forks: { crate: Crate; use: 'patch' | 'config' | 'include' | 'replace' | 'paths' }[];
  gitOverride?: { use: 'patch' | 'replace'; tag: string };
  fallback?: string;
}

/** A crate depends only on those before it. */
const NAMES = ['alpha', 'beta', 'gamma', 'delta', 'epsilon', 'zeta'];
const VERSIONS = ['0.1.0', '0.1.4', '0.2.0', '1.0.0', '1.1.0', '1.1.3', '1.2.0', '1.3.0-rc.1', '2.0.0', '2.1.0'];
const RUST_VERSIONS = ['1.70', '1.75.1', '1.80', '1.85'];
const GIT_VERSIONS = { v1: '1.0.0', v2: '1.1.0' };

export function repositoryAt(tag: keyof typeof GIT_VERSIONS): Files {
  const on = (name: string, place: Dependency['place']): Dependency[] => [
    { key: name, name, kind: 'normal', place, features: [], defaultFeatures: true, optional: false },
  ];
  const base = { version: GIT_VERSIONS[tag], features: { default: [], x: [], y: [] } };
  const gamma = { ...base, name: 'gamma', dependencies: on('alpha', { version: tag === 'v1' ? '1' : '~1.0' }) };
  const delta = { ...base, name: 'delta', dependencies: on('gamma', { path: '../gamma' }) };
  return {
    'Cargo.toml': '[workspace]\nmembers = ["gamma", "delta"]',
    ...below('gamma', filesOf(gamma, `git ${tag}`)),
    ...below('delta', filesOf(delta, `git ${tag}`)),
  };
}

/** A library's text says which copy it is. */
export function filesOf(crate: Crate, origin: string): Files {
  const { name, version, features, rustVersion, links } = crate;
  const manifest: Record<string, Record<string, unknown>> = {
    package: { name, version, edition: '2021', 'rust-version': rustVersion, links },
    features,
  };
  for (const { key, name, kind, place, features, defaultFeatures, optional, target } of crate.dependencies) {
    const scope = (target ? ((manifest.target ??= {})[target] ??= {}) : manifest) as typeof manifest;
    const entry = { ...place, features, optional, 'default-features': defaultFeatures };
    (scope[kind === 'normal' ? 'dependencies' : `${kind}-dependencies`] ??= {})[key] =
      key === name ? entry : { ...entry, package: name };
  }
  return {
    'Cargo.toml': stringify(manifest),
    'src/lib.rs': `// ${name} ${version} from ${origin}`,
    ...(links && { 'build.rs': '' }),
  };
}

export function indexEntryOf({ dependencies, features, rustVersion, links }: Crate): object {
  const deps = dependencies.map(({ key, name, kind, place, features, defaultFeatures, optional, target }) => ({
    name: key,
    package: key === name ? undefined : name,
    req: place.version,
    default_features: defaultFeatures,
    ...{ kind, features, optional, target },
  }));
  return { deps, features: {}, features2: features, v: 2, links, rust_version: rustVersion };
}

export function scenarioOf(seed: number, repository: Repository, index: string): Scenario {
  return new Generator(seed, repository, index).scenario();
}

class Generator {
  private readonly releases: Release[] = [];
  private readonly source: Scenario['source'];
  /** How many dependencies there are, and how many of them have a ceiling. A tangled graph makes Cargo backtrack. */
  private readonly tangle: number;
  /** Off while the registry and the older workspace are made, so that those mostly ask for what exists by then. */
  private seesNew = false;

  constructor(
    private state: number,
    private readonly repository: Repository,
    private readonly index: string,
  ) {
    this.source = this.pick(['vendored', 'sparse']);
    this.tangle = this.pick([0.25, 0.25, 0.5]);
  }

  scenario(): Scenario {
    for (const name of NAMES) this.publish(name);
    const workspace: Workspace = { members: [], resolver: this.pick(['1', '2', '3', '3']), forks: [] };
    for (let count = this.pick([1, 2, 3]); count > 0; count--) this.addMember(workspace);
    if (this.chance(0.1)) workspace.fallback = this.pick(['allow', 'fallback']);
    if (this.chance(0.35)) this.addOverride(workspace);
    const locked = this.chance(0.7) ? this.write(workspace) : undefined;
    this.seesNew = true;
    for (let edits = this.pick([0, 1, 1, 2, 3]); edits > 0; edits--) this.edit(workspace);
    return { source: this.source, releases: this.releases, locked, current: this.write(workspace) };
  }

  private publish(name: string): void {
    const versions = VERSIONS.filter((version) => version === '1.0.0' || this.chance(0.5));
    for (const version of versions) {
      const isNew = version !== '1.0.0' && this.chance(0.3);
      const crate = this.crate(name, version, NAMES.slice(0, NAMES.indexOf(name)), this.tangle);
      const links = name === 'beta' && this.chance(0.3) ? 'native' : undefined;
      this.releases.push({ ...crate, links, isNew, isYanked: version !== '1.0.0' && this.chance(0.1) });
    }
  }

  private crate(name: string, version: string, others: string[], density: number): Crate {
    const dependencies = others.filter(() => this.chance(density)).map((other) => this.dependency(other));
    const rustVersion = this.chance(0.5) ? this.pick(RUST_VERSIONS) : undefined;
    return this.withFeatures({ name, version, dependencies, features: {}, rustVersion });
  }

  /** `y` is missing from some releases, which rules them out for whoever asks for it. */
  private withFeatures(crate: Crate): Crate {
    const keys = crate.dependencies.filter(({ kind }) => kind !== 'dev');
    const values = (): string[] =>
      keys
        .filter(() => this.chance(0.5))
        .map(({ key, optional }) => this.pick(optional ? [`dep:${key}`, `${key}/x`, `${key}?/x`] : [`${key}/x`]));
    crate.features = { default: this.chance(0.3) ? ['x'] : [], x: values() };
    if (this.chance(0.85)) crate.features.y = values();
    return crate;
  }

  private dependency(name: string, kind: Dependency['kind'] = 'normal'): Dependency {
    return {
      key: this.chance(0.15) ? `${name}_renamed` : name,
      name,
      kind,
      place: { version: this.requirement(name) },
      features: this.pick([[], [], [], ['x'], ['x'], ['y']]),
      defaultFeatures: this.chance(0.7),
      optional: kind !== 'dev' && this.chance(0.35),
      target: this.chance(0.1) ? 'cfg(windows)' : undefined,
    };
  }

  private requirement(name: string): string {
    const known = this.releases.filter((each) => each.name === name && (this.seesNew || !each.isNew));
    const { version } = this.pick(known);
    const [major, minor] = version.split('.');
    if (version.includes('-')) return version;
    const usual = [version, version, `${major}.${minor}`, major === '0' ? `0.${minor}` : major];
    const rare = [
      `=${version}`,
      `~${version}`,
      `>=${version}`,
      `<=${version}`,
      `>=0.1, <=${version}`,
      `${major}.*`,
      '*',
    ];
    return this.pick(this.chance(this.tangle) ? rare : usual);
  }

  private addMember({ members }: Workspace): void {
    const member = this.crate(`member${members.length}`, '0.1.0', [], 0);
    for (let count = this.pick([1, 2, 3]); count > 0; count--) this.addDependency(member);
    for (const { name } of members.filter(() => this.chance(0.5)))
      member.dependencies.push({ ...this.dependency('alpha'), key: name, name, place: { path: `../${name}` } });
    members.push(this.withFeatures(member));
  }

  private addDependency({ dependencies }: Crate): void {
    const added = this.dependency(this.pick(NAMES), this.pick(['normal', 'normal', 'normal', 'dev', 'build']));
    const { url: git, firstCommit: rev } = this.repository;
    if (['gamma', 'delta'].includes(added.name) && this.chance(0.2))
      added.place = { git, ...this.pick([{ tag: 'v1' }, { tag: 'v2' }, { branch: 'main' }, { rev }, {}]) };
    // Cargo lets a key stand for one source, and a package be known by one key.
    const twin = dependencies.find(({ name }) => name === added.name);
    if (!twin) dependencies.push(added);
    else if (twin.place.git ?? added.place.git) dependencies.push({ ...added, key: `other${dependencies.length}` });
    else if (twin.kind !== added.kind) dependencies.push({ ...added, key: twin.key });
  }

  private addOverride(workspace: Workspace): void {
    const uses = [...workspace.forks.map(({ use }) => use), workspace.gitOverride?.use];
    // Cargo refuses `[patch]` beside `[replace]`.
    const isReplacing = uses.includes('replace') || (!uses.includes('patch') && this.chance(0.25));
    if (this.chance(0.2)) {
      workspace.gitOverride = { use: isReplacing ? 'replace' : 'patch', tag: this.pick(['v1', 'v2']) };
      return;
    }
    const name = this.pick(NAMES.filter((each) => workspace.forks.every(({ crate }) => crate.name !== each)));
    const version = this.pick([...this.releases.filter((each) => each.name === name), { version: '1.9.0' }]).version;
    const crate = this.crate(name, version, NAMES.slice(0, NAMES.indexOf(name)), 0.3);
    const use = isReplacing ? 'replace' : this.pick(['patch', 'patch', 'config', 'include', 'paths'] as const);
    workspace.forks.push({ crate, use });
  }

  private edit(workspace: Workspace): void {
    const member = this.pick(workspace.members);
    const dependency = this.pick(member.dependencies);
    const { place } = dependency;
    const [fork] = workspace.forks;
    this.pick<() => unknown>([
      () => this.addDependency(member),
      () => this.addDependency(member),
      () => this.requireNewRelease(workspace),
      () => this.requireNewRelease(workspace),
      () => this.requireNewRelease(workspace),
      () => (place.version &&= this.requirement(dependency.name)),
      () => (place.version &&= this.requirement(dependency.name)),
      () => (place.tag &&= this.pick(['v1', 'v2'])),
      () => Object.assign(dependency, { features: ['x', 'y'], defaultFeatures: true }),
      () => Object.assign(dependency, { features: ['x'] }),
      () => this.withFeatures(member),
      () => member.dependencies.length > 1 && member.dependencies.pop() && this.withFeatures(member),
      () => (member.version = '0.1.1'),
      () => this.addMember(workspace),
      () => this.addOverride(workspace),
      () => workspace.forks.pop() ?? delete workspace.gitOverride,
      () => fork && (fork.crate.version = this.pick(VERSIONS)),
      () => fork && this.withFeatures(fork.crate),
    ])();
  }

  /** A new member needs a release that came after the lock file, of a crate that another member may have locked. */
  private requireNewRelease({ members }: Workspace): void {
    const used = new Set(members.flatMap(({ dependencies }) => dependencies.map(({ name }) => name)));
    const fresh = this.releases.filter(({ name, isNew, isYanked }) => isNew && !isYanked && used.has(name));
    if (fresh.length === 0) return;
    const { name, version } = this.pick(fresh);
    const dependencies = [{ ...this.dependency(name), place: { version } }];
    members.push(this.withFeatures({ name: `member${members.length}`, version: '0.1.0', dependencies, features: {} }));
  }

  private write({ members, resolver, forks, gitOverride, fallback }: Workspace): Files {
    const forksFor = (use: string) => forks.filter((fork) => fork.use === use).map(({ crate }) => crate);
    const patches = (use: string) =>
      Object.fromEntries(forksFor(use).map(({ name }) => [name, { path: `forks/${name}` }]));
    const patch: Record<string, object> = patches('patch');
    const replace: Record<string, object> = Object.fromEntries(
      forksFor('replace').map(({ name, version }) => [`${name}:${version}`, { path: `forks/${name}` }]),
    );
    if (gitOverride) {
      const entry = { git: this.repository.url, tag: gitOverride.tag };
      if (gitOverride.use === 'patch') patch.gamma = entry;
      else replace[`gamma@${GIT_VERSIONS[gitOverride.tag]}`] = entry;
    }
    const unlessEmpty = (table: object, wrapped: object) => (Object.keys(table).length > 0 ? wrapped : undefined);
    const standIn = this.source === 'vendored' ? { directory: 'vendor' } : { registry: `sparse+${this.index}` };
    const files: Files = {
      'Cargo.toml': stringify({
        workspace: { members: ['members/*'], exclude: ['forks', 'vendor'], resolver },
        patch: unlessEmpty(patch, { 'crates-io': patch }),
        replace: unlessEmpty(replace, replace),
      }),
      '.cargo/config.toml': stringify({
        include: ['more.toml'],
        paths: forksFor('paths').map(({ name }) => `forks/${name}`),
        source: { 'crates-io': { 'replace-with': 'stand-in' }, 'stand-in': standIn },
        patch: { 'crates-io': patches('config') },
        resolver: { 'incompatible-rust-versions': fallback },
      }),
      '.cargo/more.toml': stringify({ patch: { 'crates-io': patches('include') } }),
    };
    for (const member of members) Object.assign(files, below(`members/${member.name}`, filesOf(member, 'a path')));
    for (const { crate } of forks) Object.assign(files, below(`forks/${crate.name}`, filesOf(crate, 'a fork')));
    return files;
  }

  private pick<const T>(values: readonly T[]): T {
    return values[Math.floor(this.random() * values.length)];
  }

  private chance(probability: number): boolean {
    return this.random() < probability;
  }

  /** A counter, scrambled by MurmurHash3's last step. */
  private random(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}
