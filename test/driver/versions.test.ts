// The choice of versions and features, through the rounds of fetching.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse, type AnalyseOptions } from '../../src/driver/analyse.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { CrateStore } from '../../src/sources/crate-store.js';
import { DiskTree } from '../../src/sources/disk-tree.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { registryServer } from '../support/registry-server.js';
import { below, type Files, lockFile, manifest, scratch } from '../support/scratch.js';

const FIELD = 'pub struct Dog { pub age: u8 }';
const METHOD = 'impl Dog { pub fn age(&self) -> u8 { self.age } }';
const app = (dependencies: string, files: Files = {}) => ({
  'Cargo.toml': manifest('app', `[dependencies]\n${dependencies}`),
  'src/lib.rs': 'pub fn age(dog: pets::Dog) -> u8 { dog.age() }',
  ...files,
});

async function setUp() {
  const registry = await registryServer();
  const run = async (files: Files, options: Partial<AnalyseOptions> = {}, cargoHome: string | false = false) => {
    const crates = new CrateStore({ registryUrl: registry.url, cacheDir: scratch(), cargoHome });
    const context = { crates, settings: DEFAULT_SETTINGS, parses: new ParseCache() };
    const { findings, unread, skipped } = await analyse({
      tree: new MemoryTree(files),
      files: 'all',
      ...context,
      ...options,
    });
    return { rules: findings.map(({ rule }) => rule), unread, skipped };
  };
  return { registry, run };
}

test('a crate that is never downloaded can hold another back, and without its entry nothing is guessed', async () => {
  const { registry, run } = await setUp();
  registry.publish('pets', '1.0.0', { 'src/lib.rs': FIELD }, false, { deps: [] });
  registry.publish('pets', '1.1.0', { 'src/lib.rs': FIELD + METHOD }, false, { deps: [] });
  registry.publish('leash', '1.0.0', {}, false, { deps: [{ name: 'pets', req: '~1.0' }] });
  const files = app('pets = "1"\nleash = "1"');
  expect((await run(files)).rules).toEqual(['field-as-method']);
  expect(registry.downloads()).toEqual(['pets/1.0.0']);

  registry.routes.set('/index/le/as/leash', (_, response) => response.writeHead(403).end());
  const reason = 'its version depends on `leash`: the registry answered 403';
  expect(await run(files)).toMatchObject({ rules: [], unread: [{ name: 'pets', version: '1', reason }] });
});

test('a finding waits until the index shows that no newer manifest turns the feature on', async () => {
  const { registry, run } = await setUp();
  const pets = {
    'Cargo.toml': manifest('pets', '[dependencies]\nclock = { version = "1", optional = true }'),
    'src/lib.rs': `${FIELD} #[cfg(feature = "clock")] ${METHOD}`,
  };
  const kennel = { deps: [{ name: 'pets', req: '1' }], features: { timed: ['pets/clock'] } };
  const lock = lockFile(
    { name: 'app', source: null, dependencies: ['kennel', 'pets'] },
    { ...registry.publish('kennel', '1.0.0', {}, false, kennel), dependencies: ['pets'] },
    registry.publish('pets', '1.0.0', pets),
  );
  const rulesWith = async (features: string) =>
    (await run(app(`pets = "1"\nkennel = { version = "1", features = [${features}] }`, { 'Cargo.lock': lock }))).rules;
  expect([await rulesWith(''), await rulesWith('"timed"')]).toEqual([['field-as-method'], []]);
  expect(registry.downloads()).not.toContain('kennel/1.0.0');
});

test("an included file outside the tree, and a patch in Cargo's home, count only for a trusted tree", async () => {
  const { registry, run } = await setUp();
  registry.publish('pets', '1.0.0', { 'src/lib.rs': FIELD + METHOD });
  const folder = scratch({
    ...below('including', app('pets = "1"', { '.cargo/config.toml': 'include = ["../../home/config.toml"]' })),
    ...below('plain', app('pets = "1"')),
    ...below('fork', { 'Cargo.toml': manifest('pets'), 'src/lib.rs': FIELD }),
    'home/config.toml': '[patch.crates-io]\npets.path = "fork"',
  });
  const both = async (name: string, home: string | false) => {
    const root = join(folder, name);
    const tree = new DiskTree(root, 'anywhere');
    return [await run({}, { tree, trustedRoot: root }, home), await run({}, { tree }, home)];
  };
  expect(await both('including', false)).toMatchObject([
    { rules: ['field-as-method'] },
    { rules: [], skipped: [{ file: '.cargo/config.toml', reason: expect.stringMatching(/outside the repository/) }] },
  ]);
  expect(await both('plain', join(folder, 'home'))).toMatchObject([
    { rules: ['field-as-method'] },
    { rules: [], unread: [] },
  ]);
});
