import { describe, expect, test } from 'vitest';
import { lockFile, manifest } from '../support/scratch.js';
import { follow, open, published } from './support.js';

const REGISTRY = {
  leaf: '[features]\ndefault = ["std"]\nstd = ["alloc"]\nalloc = []\nfast = []\nwide = []',
  middle: `[dependencies]\nleaf = { version = "1", default-features = false, optional = true }
[features]\nstrong = ["leaf/fast"]\nweak = ["leaf?/wide"]`,
  derive: '[lib]\nproc-macro = true\n[dependencies]\nleaf = { version = "1", features = ["fast"] }',
};
const bare = (...features: string[]) =>
  `version = "1", default-features = false, features = ${JSON.stringify(features)}`;

test.each([
  ['defaults, with what they imply', 'leaf = "1"', ['alloc', 'default', 'std']],
  ['none without defaults', `leaf = { ${bare()} }`, []],
  ["none from the project's own features", `leaf = { ${bare()} }\n[features]\ndefault = ["leaf/fast"]`, []],
  ['forwarded by a dependency', `leaf = { ${bare()} }\nmiddle = { ${bare('strong')} }`, ['fast']],
  ['not forwarded weakly to an inactive link', `leaf = { ${bare()} }\nmiddle = { ${bare('weak')} }`, []],
  [
    'forwarded weakly to an active link',
    `leaf = { ${bare()} }\nmiddle = { ${bare('weak', 'strong')} }`,
    ['fast', 'wide'],
  ],
  ['none through an optional link', `leaf = { ${bare()} }\nmiddle = { ${bare('strong')}, optional = true }`, []],
  ['none from one platform', `leaf = { ${bare()} }\n[target.'cfg(unix)'.dependencies]\nleaf = { ${bare('fast')} }`, []],
  ['none from tests', `leaf = { ${bare()} }\n[dev-dependencies]\nleaf = { ${bare('fast')} }`, []],
  ['none from a procedural macro', `leaf = { ${bare()} }\nderive = "1"`, []],
  ['those of the only link to an optional crate', `leaf = { ${bare('std')}, optional = true }`, ['alloc', 'std']],
  [
    'those that all links share',
    `leaf = { ${bare('fast', 'wide')}, optional = true }\nmiddle = { ${bare('strong')}, optional = true }`,
    ['fast'],
  ],
  [
    'those of all tests together',
    `[dev-dependencies]\nleaf = { ${bare('wide')} }\nmiddle = { ${bare('strong')} }`,
    ['fast', 'wide'],
  ],
])('certain features: %s', (_name, dependencies, expected) => {
  const crate = open(
    { 'Cargo.toml': manifest('app', `[dependencies]\n${dependencies}`), 'src/lib.rs': '' },
    published(REGISTRY),
  ).crateOf();
  for (const dependency of crate.dependencies) dependency.load();
  expect([...follow(crate, 'leaf')!.certainFeatures].sort()).toEqual(expected);
  expect(crate.certainFeatures.size).toBe(0);
});

test('a feature is certain only if every checked member, and a checked build script, turns it on', () => {
  const files = {
    'Cargo.toml': '[workspace]\nmembers = ["a", "b"]',
    'a/Cargo.toml': manifest(
      'a',
      `[dependencies]\nleaf = { ${bare('fast', 'wide')} }\n[build-dependencies]\nleaf = { ${bare('wide')} }`,
    ),
    'b/Cargo.toml': manifest('b', `[dependencies]\nleaf = { ${bare('fast')} }`),
    ...Object.fromEntries(['a/src/lib.rs', 'a/build.rs', 'b/src/lib.rs'].map((path) => [path, ''])),
  };
  const certain = (...paths: string[]) => {
    const [first] = paths.map(open(files, published(REGISTRY)).crateOf);
    return [...follow(first, 'leaf')!.certainFeatures].sort();
  };
  expect(certain('a/src/lib.rs')).toEqual(['fast', 'wide']);
  expect(certain('a/src/lib.rs', 'b/src/lib.rs')).toEqual(['fast']);
  expect(certain('a/src/lib.rs', 'a/build.rs')).toEqual(['wide']);
});

test('a feature implies those it names, and an optional dependency has one unless `dep:` hides it', () => {
  const rest = `[dependencies]\na = { version = "1", optional = true }\nb = { version = "1", optional = true }
[features]\nx = ["y", "a/std", "dep:b"]\ny = ["a?/std"]`;
  const { features } = open({ 'Cargo.toml': manifest('app', rest), 'src/lib.rs': '' }).crateOf();
  expect(Object.fromEntries(features)).toEqual({ x: ['y', 'a'], y: [], a: [] });
});

describe('unused features', () => {
  const source = published({
    ...REGISTRY,
    outer: `[dependencies]\nmiddle = { ${bare()} }\n[features]\nmore = ["middle/strong"]`,
  });
  const project = (dependencies: string, listed: string[] = [], from = source) => {
    const names = ['middle', 'outer'].filter((name) => dependencies.includes(`${name} =`));
    const lock = lockFile(
      { name: 'app', source: null, dependencies: names },
      { name: 'middle', dependencies: listed },
      { name: 'outer', dependencies: ['middle'] },
      { name: 'leaf' },
    );
    const files = { 'Cargo.toml': manifest('app', `[dependencies]\n${dependencies}`), 'src/lib.rs': '' };
    const { projects, crateOf } = open({ ...files, 'Cargo.lock': lock }, from);
    return { projects, unused: () => [...follow(crateOf(), 'middle')!.unusedFeatures].sort() };
  };
  const middle = `middle = { ${bare()} }`;

  test('one that needs what the lock file lacks is unused', () => {
    const { projects, unused } = project(`${middle}\nouter = "1"`);
    expect([unused(), projects.confirmLocks()]).toEqual([['leaf', 'strong'], true]);
    expect(project(middle, ['leaf']).unused()).toEqual([]);
  });

  test.each([
    ['by a feature', `${middle}\n[features]\nfast = ["middle/strong"]`],
    ['for one platform', `[target.'cfg(unix)'.dependencies]\nmiddle = { ${bare('strong')} }`],
    ['through another crate', `${middle}\nouter = { ${bare('more')} }`],
  ])('the lock file is refuted if a newer manifest asks for it %s', (_name, dependencies) => {
    const { projects, unused } = project(dependencies);
    expect([unused(), projects.confirmLocks(), unused()]).toEqual([['leaf', 'strong'], false, []]);
  });

  test('the lock file is not taken on trust while a crate that could ask for it is unread', () => {
    const lacking = published(REGISTRY);
    const { projects, unused } = project(`${middle}\nouter = "1"`, [], { ...lacking, list: () => undefined });
    unused();
    expect(projects.neededToConfirmLocks).toMatchObject([{ name: 'outer' }]);
    expect([projects.confirmLocks(), unused()]).toEqual([false, []]);
  });
});

test('no manifest is read for an optional dependency that nothing turns on', () => {
  const source = published({ ...REGISTRY, idle: '[dependencies]\nderive = { version = "1", optional = true }' });
  const asked: string[] = [];
  const files = {
    'Cargo.toml': manifest('app', '[dependencies]\nidle = "1"\nleaf = { version = "1", optional = true }'),
    'src/lib.rs': '',
  };
  const crate = open(files, {
    ...source,
    find: (request) => (asked.push(request.name), source.find(request)),
  }).crateOf();
  expect(follow(crate, 'leaf')!.certainFeatures).toContain('std');
  expect([...new Set(asked)].sort()).toEqual(['idle', 'leaf']);
});
