import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse, type AnalyseOptions } from '../../src/driver/analyse.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { CrateStore } from '../../src/sources/crate-store.js';
import { DiskTree } from '../../src/sources/disk-tree.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { DOG, miscall, MISTAKE, project } from '../support/command.js';
import { registryServer } from '../support/registry-server.js';
import { below, type Files, lockFile, manifest, scratch } from '../support/scratch.js';

const using = (dependencies: string, crate: string, files: Files = {}) =>
  project(`use ${crate}::Dog;\n${MISTAKE}`, {
    'Cargo.toml': manifest('app', `[dependencies]\n${dependencies}`),
    ...files,
  });

async function setUp() {
  const registry = await registryServer();
  const run = async (files: Files, options: Partial<AnalyseOptions> = {}) => {
    let rounds = 0;
    const crates = new CrateStore({ registryUrl: registry.url, cacheDir: scratch(), cargoHome: false });
    const analysis = await analyse({
      tree: new MemoryTree(files),
      files: 'all',
      crates,
      settings: DEFAULT_SETTINGS,
      parses: new ParseCache(),
      onFile: () => rounds++,
      ...options,
    });
    return { ...analysis, rounds, rules: analysis.findings.map(({ rule }) => rule) };
  };
  return { registry, run };
}

test('only the crates that an answer needs are fetched, a facade together with what it re-exports', async () => {
  const { registry, run } = await setUp();
  const facade = {
    'Cargo.toml': manifest('pets', '[dependencies]\npets-core = "1"'),
    'src/lib.rs': 'pub use pets_core::*;',
  };
  const lock = lockFile(
    { name: 'app', source: null, dependencies: ['pets', 'unused'] },
    { ...registry.publish('pets', '1.0.0', facade), dependencies: ['pets-core'] },
    registry.publish('pets-core', '1.0.0', { 'src/lib.rs': DOG }),
    registry.publish('unused', '1.0.0'),
  );
  const files = using('pets = "1"\nunused = "1"', 'pets', { 'Cargo.lock': lock });
  expect(await run(files)).toMatchObject({ rules: ['field-as-method'], unread: [], rounds: 2 });
  expect(registry.downloads()).toEqual(['pets-core/1.0.0', 'pets/1.0.0']);
});

test('a library that is named unlike its package is found', async () => {
  const { registry, run } = await setUp();
  registry.publish('rust-pets', '1.0.0', {
    'Cargo.toml': manifest('rust-pets', '[lib]\nname = "pets"'),
    'src/lib.rs': DOG,
  });
  expect((await run(using('rust-pets = "1"', 'pets'))).rules).toEqual(['field-as-method']);
});

test('a failed download means doubt, and the crate is named', async () => {
  const { run } = await setUp();
  expect(await run(using('pets = "1.2"', 'pets'))).toMatchObject({
    rules: [],
    stats: { unsure: 1 },
    unread: [{ name: 'pets', version: '1.2', reason: 'the registry answered 404' }],
    rounds: 1,
  });
});

test('a project can choose a host only if it is trusted', async () => {
  const [{ run }, mirror] = [await setUp(), await registryServer()];
  const home = await registryServer();
  mirror.publish('pets', '1.0.0', { 'src/lib.rs': DOG });
  const config = (url: string) => `[source.crates-io]\nreplace-with = "own"\n[source.own]\nregistry = "sparse+${url}"`;
  const files = using('pets = "1"', 'pets', { '.cargo/config.toml': config(mirror.url) });
  const crates = () => new CrateStore({ cacheDir: scratch(), cargoHome: scratch({ 'config.toml': config(home.url) }) });
  expect((await run(files, { crates: crates() })).rules).toEqual([]);
  expect([mirror.requests, home.requests]).toEqual([[], ['/index/pe/ts/pets']]);
  expect((await run(files, { crates: crates(), trustedRoot: scratch() })).rules).toEqual(['field-as-method']);
});

test('a path dependency outside the tree is read only if the tree is trusted', async () => {
  const { run } = await setUp();
  const pets = { 'Cargo.toml': manifest('pets'), 'src/lib.rs': DOG };
  const root = join(
    scratch({ ...below('app', using('pets.path = "../pets"', 'pets')), ...below('pets', pets) }),
    'app',
  );
  const tree = new DiskTree(root, 'anywhere');
  expect(await run({}, { tree })).toMatchObject({
    rules: [],
    unread: [{ reason: 'its path is outside the repository' }],
  });
  expect((await run({}, { tree, trustedRoot: root })).rules).toEqual(['field-as-method']);
});

test('a changed file in no project is listed, and not judged as a crate', async () => {
  const { run } = await setUp();
  expect(
    await run(
      { 'a.rs': DOG + MISTAKE },
      {
        files: new Map([
          ['a.rs', 'all'],
          ['gone.rs', 'all'],
        ]),
      },
    ),
  ).toMatchObject({
    rules: [],
    skipped: [{ file: 'a.rs', reason: 'the file is in no Cargo project' }],
  });
});

test('the command takes its registry and cache from the environment, and --offline uses the cache', async () => {
  const registry = await registryServer();
  registry.publish('pets', '1.0.0', { 'src/lib.rs': DOG });
  const root = scratch(using('pets = "1"', 'pets'));
  const env = { MISCALL_REGISTRY_URL: registry.url, MISCALL_CACHE_DIR: scratch() };
  const status = async (...flags: string[]) => (await miscall(root, ['check', ...flags], { env })).status;
  expect([await status('--offline'), await status(), await status('--offline')]).toEqual([0, 1, 1]);
  expect(registry.downloads()).toEqual(['pets/1.0.0']);
});
