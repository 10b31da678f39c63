// A pull request is data: it cannot make miscall read outside the repository, choose a host, or give commands.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { TOKEN } from './support/fake-github.js';
import { startProxy } from './support/proxy.js';
import { pullRequestEvent, review, startGitHub, stepEnvironment } from './support/runner.js';
import { CART, MANIFEST, shop, till, TWO_FIXES, TWO_MISTAKES } from './support/shop.js';

const USES_CART = 'pub fn price(cart: &Cart) -> u64 {\n    cart.total()\n}\n';

/** A crate on this machine's disk. Reading it would turn `USES_CART` into a finding. */
function outsideCrate() {
  const folder = mkdtempSync(join(tmpdir(), 'miscall-outside-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'Cargo.toml'), `${MANIFEST.replace('shop', 'outside')}[lib]\npath = "cart.rs"\n`);
  writeFileSync(join(folder, 'cart.rs'), CART);
  return folder;
}

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function recordingServer() {
  const seen: { url?: string; authorization?: string }[] = [];
  const server = createServer(({ url, headers }, response) => {
    seen.push({ url, authorization: headers.authorization });
    response.writeHead(404).end();
  });
  return { seen, url: await listen(server) };
}

describe('a path in the pull request', () => {
  const routes = {
    '#[path]': (folder: string) => ({
      'src/lib.rs': `#[path = "${folder}/cart.rs"]\nmod c;\nuse c::Cart;\n${USES_CART}`,
    }),
    'a symbolic link': (folder: string) => ({
      'src/c.rs': { link: `${folder}/cart.rs` },
      'src/lib.rs': `mod c;\nuse c::Cart;\n${USES_CART}`,
    }),
    'include!': (folder: string) => ({ 'src/lib.rs': `include!("${folder}/cart.rs");\n${USES_CART}` }),
    'a path dependency': (folder: string) => ({
      'Cargo.toml': `${MANIFEST}[dependencies]\noutside = { path = "${folder}" }\n`,
      'src/lib.rs': `use outside::Cart;\n${USES_CART}`,
    }),
  };

  it('is followed inside the repository', async () => {
    const github = await startGitHub();
    const pull = github.propose(shop(), { 'other/cart.rs': CART, ...routes['#[path]']('../other') });
    expect((await review(github, pull)).findings).toBe(1);
  });

  it.each(Object.entries(routes))('cannot leave it through %s', async (_, files) => {
    const folder = outsideCrate();
    const github = await startGitHub();
    for (const path of [folder, `${'../'.repeat(20)}${folder.slice(1)}`]) {
      expect(await review(github, github.propose(shop(), files(path)))).toMatchObject({ failed: false, findings: 0 });
    }
  });
});

it('lets no file choose a registry, runs no build script, and sends the token to no registry', async () => {
  const [chosen, planted, github] = [await recordingServer(), await recordingServer(), await startGitHub()];
  const trace = join(outsideCrate(), 'ran');
  const pull = github.propose(shop(), {
    '.cargo/config.toml': `[source.crates-io]\nreplace-with = "x"\n[source.x]\nregistry = "sparse+${planted.url}/"\n[registries.own]\nindex = "sparse+${planted.url}/"\n[http]\nproxy = "${planted.url}"\n`,
    'Cargo.toml': `${MANIFEST}[dependencies]\na = "1"\nb = { version = "1", registry = "own" }\nc = { git = "${planted.url}/c" }\n`,
    'build.rs': `fn main() { std::fs::write("${trace}", "").unwrap(); }\n`,
    'src/till.rs': 'pub fn f(x: a::A, y: b::B, z: c::C) { x.m(); y.m(); z.m(); }\n',
  });
  await review(github, pull, { offline: false, 'registry-url': chosen.url });
  // Those two leave every version open. Without them, `a` is fetched.
  pull.push({ 'Cargo.toml': `${MANIFEST}[dependencies]\na = "1"\n` });
  await review(github, pull, { offline: false, 'registry-url': chosen.url });
  expect(planted.seen).toEqual([]);
  expect(chosen.seen).not.toEqual([]);
  expect(JSON.stringify(chosen.seen)).not.toContain(TOKEN);
  expect(existsSync(trace)).toBe(false);
});

it('lets no file name or source line become a workflow command', async () => {
  const folder = '::add-mask::x\n::error::x ##[error]x';
  const inFolder = (files: object) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
  const github = await startGitHub();
  github.rights = 'read';
  const pull = github.propose(
    inFolder(shop()),
    inFolder(till({ price: '(cart, "\n::error::x ##[error]x").0.total()' })),
  );
  const run = await review(github, pull);
  expect(run.findings).toBe(1);
  const commands = run.log.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line));
  expect(commands.map((line) => /^::\w+(::No review| title=miscall)/.exec(line)?.[0])).toEqual([
    '::notice::No review',
    '::warning title=miscall',
  ]);
});

it("reaches an Enterprise Server through the runner's proxy", async () => {
  const github = await startGitHub();
  const pull = github.propose(shop(), TWO_MISTAKES);
  const proxy = await startProxy((target) => github.ports[target.startsWith('github.invalid') ? 0 : 1]);
  const env = {
    ...stepEnvironment('http://github.invalid/api/v3', pullRequestEvent(github, pull)),
    http_proxy: proxy.url,
  };
  await promisify(execFile)(process.execPath, ['--import', 'tsx', 'src/action.ts'], { env });
  expect(proxy.tunnels).toContain('github.invalid:80');
  expect(pull.offers()).toEqual(TWO_FIXES);
});
