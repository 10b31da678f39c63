import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { PackageLocation, PackageRequest } from '../../src/cargo/dependency-source.js';
import { checkSources } from '../../src/index.js';
import { CrateStore } from '../../src/sources/crate-store.js';
import type { DependencyOptions } from '../../src/sources/dependency-options.js';
import { networkEnvironment, proxyServer } from '../support/proxy-server.js';
import { crateArchive, registryServer } from '../support/registry-server.js';
import { below, CRATES_IO, manifest, scratch, writeFiles } from '../support/scratch.js';

const listing = (name: string): PackageRequest => ({ name, locked: undefined, mirror: undefined });
const locked = (release: { name: string; version: string; checksum?: string }, source = CRATES_IO): PackageRequest => ({
  ...listing(release.name),
  locked: { checksum: undefined, ...release, source },
});
/** The crate's versions, with `!` after a yanked one, or why they are not known. */
const versions = async (store: CrateStore, name: string) => {
  if (!store.list(listing(name))) await store.fetch([listing(name)]);
  const releases = store.list(listing(name))?.releases;
  return releases?.map(({ version, yanked }) => version + (yanked ? '!' : '')) ?? store.whyUnread(listing(name));
};
const textAt = (location: PackageLocation | undefined) => {
  const content = location?.tree.read([location.folder, 'src/lib.rs'].filter(Boolean).join('/'));
  return content?.kind === 'text' ? content.text : undefined;
};
/** The crate's root file, or why there is none. */
const obtain = async (store: CrateStore, request: PackageRequest) => {
  if (!store.findPublic(request)) await store.fetch([request]);
  return textAt(store.findPublic(request)) ?? store.whyUnread(request);
};

const replaceIn = (file: string, from: string, to: string) =>
  writeFileSync(file, readFileSync(file, 'latin1').replace(from, to), 'latin1');

async function setUp() {
  const registry = await registryServer();
  const cacheDir = scratch();
  const store = (options: DependencyOptions = {}) =>
    new CrateStore({ registryUrl: registry.url, cacheDir, cargoHome: false, ...options });
  const packs = () =>
    readdirSync(cacheDir, { recursive: true, encoding: 'utf8' })
      .filter((path) => /_[0-9a-f]{64}$/.test(path))
      .map((path) => join(cacheDir, path));
  return { registry, cacheDir, store, packs };
}

describe('downloads', () => {
  test('a locked crate is downloaded once, without the index, and is then at hand offline', async () => {
    const { registry, store } = await setUp();
    const request = locked(registry.publish('dice', '1.2.0'));
    expect(await obtain(store(), request)).toBe('// dice 1.2.0');
    expect(textAt(store({ offline: true }).findPublic(request))).toBe('// dice 1.2.0');
    expect(registry.requests).toEqual(['/index/config.json', '/crates/dice/1.2.0/download']);
  });

  test.each(['a', 'ab', 'abc', 'Inflector'])('the releases of `%s` are listed, and the list is kept', async (name) => {
    const { registry, store } = await setUp();
    registry.publish(name, '1.2.0', {}, false, { features: { vers: [], yanked: [] }, rust_version: '1.70', deps: [] });
    registry.publish(name, '1.10.1', {}, true);
    registry.publish(name, '../1');
    expect(await versions(store(), name)).toEqual(['1.2.0', '1.10.1!']);
    const { indexed } = store().list(listing(name))!.releases[0];
    expect([indexed?.rustVersion, ...indexed!.summary()!.features.keys()]).toEqual(['1.70', 'vers', 'yanked']);
  });

  test('an old lock file without checksums takes them from the index', async () => {
    const { registry, store } = await setUp();
    registry.publish('dice', '1.0.0');
    expect(await obtain(store(), locked({ name: 'dice', version: '1.0.0' }))).toBe('// dice 1.0.0');
  });

  test('markers in the address are filled in, and a redirect is followed', async () => {
    const { registry, store } = await setUp();
    const release = registry.publish('dice', '1.0.0');
    registry.routes.set(
      '/index/config.json',
      JSON.stringify({ dl: `${registry.origin}/{prefix}/{crate}-{version}/{sha256-checksum}` }),
    );
    registry.routes.set(`/di/ce/dice-1.0.0/${release.checksum}`, (_, response) =>
      response.writeHead(302, { location: '/crates/dice/1.0.0/download' }).end(),
    );
    expect(await obtain(store(), locked(release))).toBe('// dice 1.0.0');
  });

  test('a wrong checksum keeps the crate out of the run and of the cache', async () => {
    const { registry, store, packs } = await setUp();
    const request = locked({ ...registry.publish('dice', '1.0.0'), checksum: '0'.repeat(64) });
    expect(await obtain(store(), request)).toBe('the download does not match its checksum');
    expect(packs()).toEqual([]);
  });

  test('a passing fault is tried again; a lasting one is named and not asked about twice', async () => {
    const { registry, store } = await setUp();
    const [flaky, gone] = [registry.publish('flaky', '1.0.0'), registry.publish('gone', '1.0.0')];
    const archive = registry.routes.get('/crates/flaky/1.0.0/download');
    let calls = 0;
    registry.routes.set('/crates/flaky/1.0.0/download', (_, response) =>
      calls++ === 0 ? response.writeHead(503).end() : response.end(archive),
    );
    registry.routes.delete('/crates/gone/1.0.0/download');
    const shared = store();
    expect(await obtain(shared, locked(flaky))).toBe('// flaky 1.0.0');
    expect([await obtain(shared, locked(gone)), await obtain(shared, locked(gone))]).toEqual(
      Array(2).fill('the registry answered 404'),
    );
    expect(registry.downloads()).toEqual(['flaky/1.0.0', 'flaky/1.0.0', 'gone/1.0.0']);
  });

  test('a registry that never answers spends the budget, and a signal ends the wait', async () => {
    const { registry, store } = await setUp();
    const request = locked(registry.publish('dice', '1.0.0'));
    registry.routes.set('/index/config.json', () => {});
    expect(await obtain(store({ budgetMs: 50 }), request)).toBe('the time for downloads ran out');
    const controller = new AbortController();
    registry.routes.set('/index/config.json', () => controller.abort(new Error('stopped')));
    await expect(store({ signal: controller.signal }).fetch([request])).rejects.toThrow('stopped');
  });

  test('an oversized download is cut off', async () => {
    const { registry, store } = await setUp();
    const request = locked(registry.publish('dice', '1.0.0'));
    registry.routes.set('/crates/dice/1.0.0/download', Buffer.alloc(65 * 1024 * 1024));
    expect(await obtain(store(), request)).toBe('the download is larger than 64 MiB');
  });

  test('offline, a bad name and another registry cause no request', async () => {
    const { registry, store } = await setUp();
    const release = registry.publish('dice', '1.0.0');
    expect(await obtain(store({ offline: true }), locked(release))).toBe('it is not on disk, and downloads are off');
    expect(store({ offline: true }).list(listing('dice'))?.lack).toBe('it is not on disk, and downloads are off');
    expect(await obtain(store(), locked({ name: '../dice', version: '1.0.0' }))).toBe('its name is not valid');
    expect(await versions(store(), '../dice')).toEqual([]);
    expect(await obtain(store(), locked(release, `sparse+${registry.url}`))).toMatch(/not from crates.io/);
    expect(registry.requests).toEqual([]);
  });

  test("a login in the registry's URL goes to that registry only", async () => {
    const [{ registry, store }, elsewhere] = [await setUp(), await registryServer()];
    const release = elsewhere.publish('dice', '1.0.0');
    const archive = elsewhere.routes.get('/crates/dice/1.0.0/download');
    const logins: unknown[] = [];
    registry.routes.set(
      '/index/config.json',
      ({ headers }, response) => (
        logins.push(headers.authorization),
        response.end(elsewhere.routes.get('/index/config.json'))
      ),
    );
    elsewhere.routes.set(
      '/crates/dice/1.0.0/download',
      ({ headers }, response) => (logins.push(headers.authorization), response.end(archive)),
    );
    expect(await obtain(store({ registryUrl: registry.url.replace('//', '//me:p%40ss@') }), locked(release))).toBe(
      '// dice 1.0.0',
    );
    expect(logins).toEqual([`Basic ${btoa('me:p@ss')}`, undefined]);
  });

  test('the proxy in the environment is used, with its login', async () => {
    const [{ registry, store }, proxy] = [await setUp(), await proxyServer()];
    networkEnvironment({ http_proxy: proxy.url.replace('//', '//me:p%40ss@') });
    expect(await obtain(store(), locked(registry.publish('dice', '1.0.0')))).toBe('// dice 1.0.0');
    expect([proxy.asked[0], proxy.logins[0]]).toEqual([new URL(registry.origin).host, `Basic ${btoa('me:p@ss')}`]);
  });

  test("the proxy of a folder above the working one goes before that of Cargo's home", async () => {
    const [{ registry, store }, near, far] = [await setUp(), await proxyServer(), await proxyServer()];
    networkEnvironment();
    const cargoHome = scratch({ 'config.toml': `http.proxy = "${far.url}"` });
    const workingFolder = join(scratch({ '.cargo/config.toml': `http.proxy = "${near.url}"`, 'app/a': '' }), 'app');
    await obtain(store({ cargoHome, workingFolder }), locked(registry.publish('dice', '1.0.0')));
    expect([near.asked.length > 0, far.asked.length > 0]).toEqual([true, false]);
    await obtain(store({ cargoHome }), locked(registry.publish('dice', '2.0.0')));
    expect(far.asked).not.toEqual([]);
  });

  test("an untrusted tree's configuration chooses neither the proxy nor the certificates", async () => {
    const [{ registry, cacheDir }, proxy] = [await setUp(), await proxyServer()];
    networkEnvironment();
    registry.publish('dice', '1.0.0', { 'src/lib.rs': 'pub struct Die { pub sides: u8 }' });
    const files = {
      '.cargo/config.toml': `[http]\nproxy = "${proxy.url}"\ncainfo = "gone.pem"`,
      'Cargo.toml': manifest('app', '[dependencies]\ndice = "1"'),
      'src/lib.rs': 'pub fn sides(die: dice::Die) -> u8 { die.sides() }',
    };
    const { findings } = await checkSources(files, { registryUrl: registry.url, cacheDir, cargoHome: false });
    expect([findings.length, proxy.asked]).toEqual([1, []]);
  });

  test('a bad network setting is the reason that a crate is unread', async () => {
    const { registry, store } = await setUp();
    networkEnvironment({ CARGO_HTTP_TIMEOUT: 'long' });
    expect(await obtain(store(), locked(registry.publish('dice', '1.0.0')))).toMatch(/CARGO_HTTP_TIMEOUT must be/);
  });

  test('a registry URL that is not HTTP is refused at once', () => {
    expect(() => new CrateStore({ registryUrl: 'file:///index' })).toThrow('the registry URL must start with');
  });
});

describe('the cache', () => {
  test('a file cut short is replaced', async () => {
    const { registry, store, packs } = await setUp();
    const request = locked(registry.publish('dice', '1.0.0'));
    await obtain(store(), request);
    truncateSync(packs()[0], statSync(packs()[0]).size - 1);
    expect(store().findPublic(request)).toBeUndefined();
    await obtain(store(), request);
    expect(textAt(store().findPublic(request))).toBe('// dice 1.0.0');
  });

  test('damage to any byte of a crate is noticed, and mended by a download', async () => {
    const { registry, store, packs } = await setUp();
    const request = locked(registry.publish('dice', '1.0.0'));
    await obtain(store(), request);
    const [pack] = packs();
    const whole = readFileSync(pack);
    const unnoticed = [...whole.keys()].filter((at) => {
      writeFileSync(
        pack,
        whole.map((byte, index) => (index === at ? byte ^ 1 : byte)),
      );
      return store().findPublic(request) !== undefined;
    });
    expect(unnoticed).toEqual([]);
    expect(await obtain(store({ offline: true }), request)).toBe(
      'its copy in the cache is damaged, and downloads are off',
    );
    expect(await obtain(store(), request)).toBe('// dice 1.0.0');
    expect(readFileSync(pack)).toEqual(whole);
  });

  test('a large crate is verified to its end', async () => {
    const { registry, store, packs } = await setUp();
    const request = locked(registry.publish('dice', '1.0.0', { 'big.rs': `${' '.repeat(1_000_000)}last` }));
    await obtain(store(), request);
    expect(store().findPublic(request)).toBeDefined();
    replaceIn(packs()[0], 'last', 'lost');
    expect(store().findPublic(request)).toBeUndefined();
  });

  test('a damaged list of versions is asked for again', async () => {
    const { registry, store, cacheDir } = await setUp();
    for (const version of ['1.1.0', '1.2.0']) registry.publish('dice', version);
    await versions(store(), 'dice');
    const lists = join(cacheDir, 'v2/index');
    replaceIn(join(lists, readdirSync(lists)[0], 'dice'), '1.2.0', '1.0.0');
    expect(await versions(store(), 'dice')).toEqual(['1.1.0', '1.2.0']);
    expect(registry.requests.filter((path) => path === '/index/di/ce/dice')).toHaveLength(2);
  });

  describe('in format v1', () => {
    async function withOldPack() {
      const parts = await setUp();
      const release = parts.registry.publish('dice', '1.0.0');
      const table = '[["dice-1.0.0/README.md",null],["dice-1.0.0/src/lib.rs",9]]';
      const path = `v1/crates/dice/1.0.0_${release.checksum}`;
      writeFiles(parts.cacheDir, { [path]: `${String.fromCharCode(table.length)}\0\0\0${table}// cached` });
      return { ...parts, request: locked(release), pack: join(parts.cacheDir, path) };
    }

    test('a crate still opens, offline too, and without a download', async () => {
      const { registry, store, request } = await withOldPack();
      expect(await obtain(store(), request)).toBe('// cached');
      expect(await versions(store({ offline: true }), 'dice')).toEqual([request.locked?.version]);
      expect(registry.requests).toEqual([]);
    });

    test.each([
      ['zeros', 'cached', 'ca\0\0\0\0'],
      ['a lost end', 'cached', 'cache'],
      ['a wrong length', ',9]', ',8]'],
    ])('a crate with %s is fetched again, once', async (_, whole, damaged) => {
      const { registry, store, request, pack } = await withOldPack();
      replaceIn(pack, whole, damaged);
      expect([await obtain(store(), request), await obtain(store(), request)]).toEqual(Array(2).fill('// dice 1.0.0'));
      expect(registry.downloads()).toEqual(['dice/1.0.0']);
    });

    test('its crates count towards the bound', async () => {
      const { registry, store, pack } = await withOldPack();
      await store({ maxCacheBytes: 1 }).fetch([locked(registry.publish('fresh', '1.0.0'))]);
      expect(existsSync(pack)).toBe(false);
    });
  });

  test('a folder that cannot be written costs nothing but the caching', async () => {
    const { registry, store } = await setUp();
    const cacheDir = join(scratch({ file: '' }), 'file');
    expect(await obtain(store({ cacheDir }), locked(registry.publish('dice', '1.0.0')))).toBe('// dice 1.0.0');
  });

  test('several runs fill it at once and leave one file', async () => {
    const { registry, store, cacheDir } = await setUp();
    const request = locked(registry.publish('dice', '1.0.0'));
    expect(await Promise.all([1, 2, 3].map(() => obtain(store(), request)))).toEqual(Array(3).fill('// dice 1.0.0'));
    expect(readdirSync(join(cacheDir, 'v2/crates/dice'))).toHaveLength(1);
  });

  test('beyond its bound, the crate that was used longest ago goes', async () => {
    const { registry, store, packs } = await setUp();
    const [used, unused, fresh] = ['used', 'unused', 'fresh'].map((name) =>
      locked(registry.publish(name, '1.0.0', { 'big.rs': ' '.repeat(10_000) })),
    );
    await store().fetch([used, unused]);
    for (const pack of packs()) utimesSync(pack, 1000, pack.includes('unused') ? 2000 : 1000);
    store().findPublic(used);
    await store({ maxCacheBytes: 25_000 }).fetch([fresh]);
    expect([used, unused, fresh].map((request) => store().findPublic(request) !== undefined)).toEqual([
      true,
      false,
      true,
    ]);
  });
});

describe("Cargo's home", () => {
  const unpacked = (folder: string, name: string, version: string) =>
    below(`${folder}/${name}-${version}`, {
      'Cargo.toml': manifest(name, '', version),
      'src/lib.rs': `home ${version}`,
    });
  const PUBLIC = 'registry/src/index.crates.io-1949cf8c6b5b557f';

  test('an unpacked crate, or its archive if the checksum fits, needs no download', async () => {
    const { store } = await setUp();
    const { bytes, checksum } = crateArchive('packed', '1.0.0');
    const cargoHome = scratch({
      ...unpacked(PUBLIC, 'dice', '1.0.0'),
      [`${PUBLIC.replace('src', 'cache')}/packed-1.0.0.crate`]: bytes,
    });
    const offline = () => store({ cargoHome, offline: true });
    expect(await obtain(offline(), locked({ name: 'dice', version: '1.0.0' }))).toBe('home 1.0.0');
    expect(await obtain(offline(), locked({ name: 'packed', version: '1.0.0', checksum: '0'.repeat(64) }))).toMatch(
      /not on disk/,
    );
    expect(await obtain(offline(), locked({ name: 'packed', version: '1.0.0', checksum }))).toBe('// packed 1.0.0');
  });

  test('an unpacking that Cargo did not finish gives way to the archive', async () => {
    const { store } = await setUp();
    const { bytes, checksum } = crateArchive('dice', '1.0.0');
    const cargoHome = scratch({
      ...unpacked(PUBLIC, 'dice', '1.0.0'),
      [`${PUBLIC.replace('src', 'cache')}/dice-1.0.0.crate`]: bytes,
    });
    const read = () =>
      obtain(store({ cargoHome, offline: true }), locked({ name: 'dice', version: '1.0.0', checksum }));
    expect(await read()).toBe('// dice 1.0.0');
    writeFiles(cargoHome, { [`${PUBLIC}/dice-1.0.0/.cargo-ok`]: '{"v":1}' });
    expect(await read()).toBe('home 1.0.0');
  });

  test('its copies stand in for the list of releases only offline', async () => {
    const { registry, store } = await setUp();
    const cargoHome = scratch({
      ...unpacked(PUBLIC, 'dice', '1.0.0'),
      ...unpacked(PUBLIC, 'dice', '1.1.0'),
      ...unpacked(PUBLIC, 'dice-2', '1.5.0'),
    });
    expect(await versions(store({ cargoHome, offline: true }), 'dice')).toEqual(['1.0.0', '1.1.0']);
    registry.routes.set('/index/di/ce/dice', (_, response) => response.writeHead(403).end());
    expect(await versions(store({ cargoHome }), 'dice')).toBe('the registry answered 403');
    registry.routes.delete('/index/di/ce/dice');
    registry.publish('dice', '1.2.0');
    expect(await versions(store({ cargoHome }), 'dice')).toEqual(['1.2.0']);
  });

  test('its mirror is used', async () => {
    const { registry, store } = await setUp();
    const cargoHome = scratch({
      'config.toml': `[source.crates-io]\nreplace-with = "near"\n[registries.near]\nindex = "sparse+${registry.url}"`,
    });
    expect(await obtain(store({ cargoHome, registryUrl: undefined }), locked(registry.publish('dice', '1.0.0')))).toBe(
      '// dice 1.0.0',
    );
  });

  test('it is not read if a pull request could have written it', async () => {
    const [{ registry, store }, proxy] = [await setUp(), await proxyServer()];
    networkEnvironment();
    const files = { 'config.toml': `http.proxy = "${proxy.url}"`, ...unpacked(PUBLIC, 'dice', '1.0.0') };
    const [untrustedFolder, outside] = [scratch(below('.cargo', files)), scratch(files)];
    symlinkSync(join(untrustedFolder, '.cargo'), join(outside, 'link'));
    const request = locked(registry.publish('dice', '1.0.0'));
    const read = (cargoHome: string) => obtain(store({ cargoHome, untrustedFolder, cacheDir: scratch() }), request);
    expect(await read(join(untrustedFolder, '.cargo'))).toBe('// dice 1.0.0');
    expect(await read(join(outside, 'link'))).toBe('// dice 1.0.0');
    expect(await read(outside)).toBe('home 1.0.0');
    expect(proxy.asked).toEqual([]);
  });

  test('git and private crates are for trusted trees, and never pass for public ones', async () => {
    const cargoHome = scratch({
      ...unpacked('registry/src/crates.example.invalid-0123456789abcdef', 'dice', '1.0.0'),
      'git/checkouts/tools-0123456789abcdef/abcdef1/Cargo.toml': '[workspace]',
      ...unpacked('git/checkouts/tools-0123456789abcdef/abcdef1', 'dice', '2.0.0'),
    });
    const store = (await setUp()).store({ cargoHome, offline: true });
    const requests = [
      locked({ name: 'dice', version: '1.0.0' }, 'sparse+https://crates.example.invalid/index/'),
      locked(
        { name: 'dice', version: '2.0.0' },
        `git+https://example.invalid/tools?branch=main#abcdef1${'0'.repeat(33)}`,
      ),
      locked({ name: 'dice', version: '2.0.0' }, `git+https://example.invalid/tools#${'1'.repeat(40)}`),
      locked({ name: 'dice', version: '1.0.0' }),
    ];
    expect(requests.map((request) => textAt(store.findAny(request)))).toEqual([
      'home 1.0.0',
      'home 2.0.0',
      undefined,
      undefined,
    ]);
    expect(requests.flatMap((request) => store.findPublic(request) ?? [])).toEqual([]);
  });
});
