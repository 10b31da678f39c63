import { expect, test } from 'vitest';
import { NO_DEPENDENCIES } from '../../src/cargo/dependency-source.js';
import { below, lockFile, manifest, type Files } from '../support/scratch.js';
import { follow, open, published, rootText } from './support.js';

const app = (dependencies: string, files: Files = {}) => ({
  'Cargo.toml': manifest('app', `[dependencies]\n${dependencies}`),
  'src/lib.rs': '',
  ...files,
});
const local = (folder: string, name: string, version = '1.0.0') =>
  below(folder, { 'Cargo.toml': manifest(name, '', version), 'src/lib.rs': folder });
const REGISTRY = {
  'rand 0.7.0': '',
  'rand 0.8.1': '',
  'rand 0.8.5': '',
  'dice 1.0.0': '[dependencies]\nrand = ">=0.7"',
  'exact 1.0.0': '[dependencies]\nrand = "=0.8.1"',
  'md-5 1.0.0': '[lib]\nname = "md5"',
};
const load = (files: Files, ...names: string[]) => follow(open(files, published(REGISTRY)).crateOf(), ...names);
const reasonFor = (files: Files, name: string) => {
  const { projects, crateOf } = open(files, published(REGISTRY));
  expect(follow(crateOf(), name)).toBeUndefined();
  return projects
    .takeWanted()
    .map(({ resolution }) => ('reason' in resolution ? resolution.reason : resolution.kind))[0];
};

test('the lock file picks the version, for each dependent and each rename', () => {
  const lock = lockFile(
    { name: 'app', source: null, dependencies: ['dice', 'rand 0.7.0', 'rand 0.8.1'] },
    { name: 'dice', dependencies: ['rand 0.7.0'] },
    { name: 'rand', version: '0.7.0' },
    { name: 'rand', version: '0.8.1' },
  );
  const files = app('dice = "1"\nrand = "0.8"\nold = { package = "rand", version = "0.7" }', { 'Cargo.lock': lock });
  const crate = open(files, published(REGISTRY)).crateOf();
  expect(rootText(follow(crate, 'rand'))).toBe('rand 0.8.1');
  expect(rootText(follow(crate, 'old'))).toBe('rand 0.7.0');
  expect(follow(crate, 'dice', 'rand')).toBe(follow(crate, 'old'));
  expect(follow(crate, 'rand')?.packageId).not.toBe(follow(crate, 'old')?.packageId);
  expect(follow(crate, 'rand')?.inProject).toBe(false);
});

test('a lock entry that the manifest has outgrown is not used', () => {
  const lock = lockFile({ name: 'app', source: null, dependencies: ['rand'] }, { name: 'rand', version: '0.7.0' });
  expect(rootText(load(app('rand = "0.8"', { 'Cargo.lock': lock }), 'rand'))).toBe('rand 0.8.5');
});

test('without a lock file, a build never holds two versions of one series', () => {
  const pinned = open(app('rand = "=0.8.1"\ndice = "1"'), published(REGISTRY)).crateOf();
  expect(rootText(follow(pinned, 'rand'))).toBe('rand 0.8.1');
  expect(follow(pinned, 'dice', 'rand')).toBe(follow(pinned, 'rand'));
  const clashing = open(app('rand = "0.8"\nexact = "1"'), published(REGISTRY)).crateOf();
  expect(rootText(follow(clashing, 'rand'))).toBe('rand 0.8.1');
  expect(follow(clashing, 'exact', 'rand')).toBe(follow(clashing, 'rand'));
});

test('a dependency is known by the name of its library', () => {
  expect(rootText(load(app('md-5 = "1"'), 'md5'))).toBe('md-5 1.0.0');
  expect(rootText(load(app('hash = { package = "md-5", version = "1" }'), 'hash'))).toBe('md-5 1.0.0');
});

test('a patch replaces a crate wherever its version fits', () => {
  const patch = '\n[patch.crates-io]\nrand = { path = "fork" }';
  expect(rootText(load(app(`dice = "1"${patch}`, local('fork', 'rand', '0.8.9')), 'dice', 'rand'))).toBe('fork');
  expect(rootText(load(app(`rand = "0.7"${patch}`, local('fork', 'rand', '0.8.9')), 'rand'))).toBe('rand 0.7.0');
  const config = { '.cargo/config.toml': patch, ...local('fork', 'rand', '0.8.9') };
  expect(rootText(load(app('rand = "0.8"', config), 'rand'))).toBe('fork');
  expect(
    rootText(
      load(app('rand = "0.8"\n[replace]\n"rand:0.8.5" = { path = "fork" }', local('fork', 'rand', '0.8.5')), 'rand'),
    ),
  ).toBe('fork');
});

test.each([
  ['rand = { git = "https://example.invalid/rand" }', /not from crates.io/],
  ['rand = { version = "0.8", registry = "company" }', /not from crates.io/],
  ['rand = "0.8"\n[patch.crates-io]\nrand = { git = "https://example.invalid/rand" }', /not from crates.io/],
  ['rand = "0.8"\n[patch.crates-io]\nrand = { path = "../fork" }', /outside the repository/],
  ['rand = { path = "/etc", version = "0.8" }', /outside the repository/],
  ['rand = { path = "gone", version = "0.8" }', /no package in gone/],
  ['rand = "0.8"\n[replace]\n"rand@0.8.5" = { git = "https://example.invalid/rand" }', /does not pin it/],
  ['rand = "0.8"\nother = { git = "https://example.invalid/other" }', /version is open, and `other` is not from/],
  ['rand = "0.8"\nother = { path = "gone" }', /version is open, and the manifest of `other` cannot be read/],
  ['rand = "=0.8.5"\nexact = "1"', /no version of `rand` meets all requirements/],
  ['rand.workspace = true', /no workspace declares it/],
])("crates.io's copy never stands in for %j", (dependencies, reason) => {
  expect(reasonFor(app(dependencies), 'rand')).toMatch(reason);
});

test('a range over two series takes the newer, though the older is in the build', () => {
  expect(rootText(load(app('rand = "0.7"\ndice = "1"'), 'dice', 'rand'))).toBe('rand 0.8.5');
});

test('a new dependency frees the locked versions, which move only if they must', () => {
  const registry = published({ ...REGISTRY, fussy: '[dependencies]\nrand = "0.8.2"' });
  const lock = lockFile({ name: 'app', source: null, dependencies: ['rand'] }, { name: 'rand', version: '0.8.1' });
  const randBeside = (other: string) =>
    rootText(follow(open(app(`rand = "0.8"\n${other} = "1"`, { 'Cargo.lock': lock }), registry).crateOf(), 'rand'));
  expect(['dice', 'fussy'].map(randBeside)).toEqual(['rand 0.8.1', 'rand 0.8.5']);
});

test('against a locked version, only a patch of that version is used', () => {
  const lock = lockFile({ name: 'app', source: null, dependencies: ['rand'] }, { name: 'rand', version: '0.8.1' });
  const patched = (version: string) =>
    app('rand = "0.8"\n[patch.crates-io]\nrand.path = "fork"', {
      'Cargo.lock': lock,
      ...local('fork', 'rand', version),
    });
  const texts = ['0.8.0', '0.8.1', '0.8.9'].map((version) => rootText(load(patched(version), 'rand')));
  expect(texts).toEqual(['rand 0.8.1', 'fork', 'rand 0.8.1']);
});

test.each([
  ['resolver = "3"\nrust-version = "1.80"', {}, 'tool 1.0.0'],
  ['resolver = "3"\nrust-version = "1.90"', {}, 'tool 1.1.0'],
  ['resolver = "2"\nrust-version = "1.80"', {}, 'tool 1.1.0'],
  ['rust-version = "1.80"', { '.cargo/config.toml': 'resolver.incompatible-rust-versions = "fallback"' }, 'tool 1.0.0'],
  ['resolver = "3"', { 'rust-toolchain': 'stable' }, 'tool 1.1.0'],
  ['resolver = "3"', { 'rust-toolchain': '1.85' }, 'tool 1.0.0'],
  ['resolver = "3"', { 'rust-toolchain': 'nightly-2025-03-01' }, undefined],
])('the Rust version under %j with %j', (keys, files, expected) => {
  const registry = published({ 'tool 1.0.0': '', 'tool 1.1.0': 'rust-version = "1.90"' });
  const root = manifest('app', `${keys}\n[dependencies]\ntool = "1"`);
  expect(rootText(follow(open({ ...app('', files), 'Cargo.toml': root }, registry).crateOf(), 'tool'))).toBe(expected);
});

test('a later include goes before an earlier one, with paths from the folder above its own', () => {
  const patch = '[patch.crates-io]\nrand.path = "fork"';
  const files = app('rand = "0.8"', {
    '.cargo/config.toml':
      'include = ["a.toml", { path = "../shared/cargo/b.toml" }, { path = "c.toml", optional = true }]',
    '.cargo/a.toml': patch,
    'shared/cargo/b.toml': patch,
    ...local('fork', 'rand', '0.8.9'),
    ...local('shared/fork', 'rand', '0.8.9'),
  });
  expect(rootText(load(files, 'rand'))).toBe('shared/fork');
  expect(rootText(load({ ...files, 'rust-toolchain': '1.93' }, 'rand'))).toBe('rand 0.8.5');
});

test('`paths` overrides by name alone, and never with what lies outside the repository', () => {
  const overridden = (path: string) =>
    app('rand = "0.8"', { '.cargo/config.toml': `paths = ["${path}"]`, ...local('forks/deep/r', 'rand', '9.0.0') });
  expect(rootText(load(overridden('forks'), 'rand'))).toBe('forks/deep/r');
  expect(reasonFor(overridden('../forks'), 'rand')).toMatch(/names \.\.\/forks, which cannot be read/);
});

test('a git dependency is the entry of its own branch or tag, from its own vendor folder', () => {
  const url = 'https://github.com/Owner/dice';
  const standIn = (name: string, reference: string) =>
    `[source.${name}-git]\ngit = "${url}"\n${reference}\nreplace-with = "${name}"\n[source.${name}]\ndirectory = "${name}"\n`;
  const sources = ['?tag=v%2F1', '?branch=next'].map((reference) => `git+${url.toLowerCase()}.git${reference}`);
  const files = (tag: string) =>
    app(`dice = { git = "${url}", tag = "${tag}" }\nnext = { package = "dice", git = "${url}/", branch = "next" }`, {
      '.cargo/config.toml': standIn('tagged', 'tag = "v/1"') + standIn('branched', 'branch = "next"'),
      'Cargo.lock': lockFile(
        { name: 'app', source: null, dependencies: sources.map((source) => `dice 1.0.0 (${source})`) },
        ...sources.map((source) => ({ name: 'dice', source: `${source}#${'1'.repeat(40)}` })),
      ),
      ...local('tagged/dice', 'dice'),
      ...local('branched/any-name', 'dice'),
    });
  expect(['dice', 'next'].map((name) => rootText(load(files('v/1'), name)))).toEqual([
    'tagged/dice',
    'branched/any-name',
  ]);
  expect(reasonFor(files('v2'), 'dice')).toMatch(/does not pin it/);
});

test('a broken lock file is named, and leaves only path dependencies readable', () => {
  const files = app('rand = "0.8"\nown.path = "own"', {
    'Cargo.lock': 'version = 4\n<<<<<<< HEAD\n',
    ...local('own', 'own'),
  });
  const { projects, crateOf } = open(files, published(REGISTRY));
  expect([follow(crateOf(), 'rand'), rootText(follow(crateOf(), 'own'))]).toEqual([undefined, 'own']);
  expect(projects.problems).toEqual([
    { kind: 'lock-file', file: 'Cargo.lock', reason: expect.stringMatching(/^line 2 /) },
  ]);
});

test('a vendor folder comes before the registry, and its files are not reported on', () => {
  const files = app('rand = "0.8"\nold = { package = "rand", version = "0.7" }', {
    '.cargo/config.toml': '[source.crates-io]\nreplace-with = "copies"\n[source.copies]\ndirectory = "third party"',
    'third party/rand/.cargo-checksum.json': '{}',
    ...local('third party/rand', 'rand', '0.8.2'),
    ...local('third party/rand-0.7.3', 'rand', '0.7.3'),
  });
  expect(load(files, 'rand')).toMatchObject({ rootFile: 'third party/rand/src/lib.rs', inProject: false });
  expect(rootText(load(files, 'old'))).toBe('third party/rand-0.7.3');
  expect(open(files).projects.membershipOf('third party/rand/src/lib.rs').kind).toBe('vendored');
});

test('only load() marks a crate as wanted, and a later round finds it', () => {
  let source = NO_DEPENDENCIES;
  const { projects, crateOf } = open(app('rand = "0.8"\ndice = "1"'), {
    find: (request) => source.find(request),
    list: (request) => source.list(request),
  });
  expect(follow(crateOf(), 'dice')).toBeUndefined();
  expect(projects.takeWanted().map(({ declared }) => declared.key)).toEqual(['dice']);
  source = published(REGISTRY);
  projects.refresh();
  expect(rootText(follow(crateOf(), 'dice'))).toBe('dice 1.0.0');
  expect(projects.takeWanted()).toEqual([]);
});
