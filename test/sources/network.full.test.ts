import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HttpClient } from '../../src/sources/http.js';
import { readNetworkConfig } from '../../src/sources/network-config.js';
import { networkEnvironment, proxyServer } from '../support/proxy-server.js';
import { listen, registryServer } from '../support/registry-server.js';
import { manifest, scratch } from '../support/scratch.js';

function get(url: string) {
  const client = new HttpClient(readNetworkConfig([], process.env), process.env);
  const budget = { signal: new AbortController().signal, endsAt: Infinity };
  return client.get(new URL(url), 1000, budget).then(String, (error: Error) => error.message);
}

describe('certificates', () => {
  function selfSigned() {
    const folder = scratch();
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -days 1';
    const names = '-subj /CN=localhost -addext subjectAltName=IP:127.0.0.1,DNS:localhost';
    execFileSync('openssl', `${request} ${names}`.split(' '), { cwd: folder, stdio: 'pipe' });
    const path = join(folder, 'cert');
    return { path, key: readFileSync(join(folder, 'key')), cert: readFileSync(path) };
  }
  const secure = (url: string) => url.replace('http://127.0.0.1', 'https://localhost');
  async function secureServer() {
    const { path, key, cert } = selfSigned();
    return { path, url: secure(await listen(createServer({ key, cert }, (_, response) => response.end('whole')))) };
  }

  test('a server is trusted only by its own authority', async () => {
    const { path, url } = await secureServer();
    networkEnvironment();
    expect(await get(url)).toMatch(/^a certificate is not trusted .*CARGO_HTTP_CAINFO$/);
    networkEnvironment({ CARGO_HTTP_CAINFO: selfSigned().path });
    expect(await get(url)).toMatch(/^a certificate is not trusted/);
    networkEnvironment({ CARGO_HTTP_CAINFO: path });
    expect(await get(url)).toBe('whole');
    networkEnvironment({ CARGO_HTTP_CAINFO: selfSigned().path, NODE_EXTRA_CA_CERTS: path });
    expect(await get(url)).toBe('whole');
  });

  test('so is one behind a proxy, and the proxy itself', async () => {
    const [{ path, url }, own] = [await secureServer(), selfSigned()];
    const proxy = await proxyServer(createServer({ key: own.key, cert: own.cert }));
    const settings = { HTTPS_PROXY: secure(proxy.url), CARGO_HTTP_CAINFO: path };
    networkEnvironment(settings);
    expect(await get(url)).toMatch(/^a certificate is not trusted/);
    networkEnvironment({ ...settings, CARGO_HTTP_PROXY_CAINFO: own.path });
    expect([await get(url), proxy.asked]).toEqual(['whole', [new URL(url).host]]);
  });
});

test.each<[string, Record<string, string>, boolean]>([
  ['localhost', { CARGO_HTTP_PROXY: 'PROXY' }, true],
  ['localhost', { CARGO_HTTP_PROXY: 'PROXY', NO_PROXY: 'other.test, .LOCALHOST' }, false],
  ['localhost', { CARGO_HTTP_PROXY: 'PROXY', NO_PROXY: 'host' }, true],
  ['localhost', { CARGO_HTTP_PROXY: 'PROXY', NO_PROXY: '*', no_proxy: 'other.test' }, true],
  ['localhost', { CARGO_HTTP_PROXY: '', http_proxy: 'PROXY' }, false],
  ['localhost', { HTTPS_PROXY: 'PROXY' }, false],
  ['127.0.0.1', { ALL_PROXY: 'PROXY', NO_PROXY: 'localhost' }, true],
  ['127.0.0.1', { http_proxy: 'PROXY', NO_PROXY: '127.0.0.0/8' }, false],
])('Cargo agrees on whether %s is reached through the proxy with %j', async (host, variables, isProxied) => {
  const [registry, proxy] = [await registryServer(), await proxyServer()];
  const index = registry.url.replace('127.0.0.1', host);
  networkEnvironment(
    Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, value.replace('PROXY', proxy.url)])),
  );
  const cwd = scratch({
    'Cargo.toml': manifest('app', '[dependencies]\ndice = { version = "1", registry = "near" }'),
    'src/lib.rs': '',
  });
  const env = { ...process.env, CARGO_HOME: scratch(), CARGO_REGISTRIES_NEAR_INDEX: `sparse+${index}` };
  const route = () => ({ proxy: proxy.asked.splice(0).length > 0, registry: registry.requests.splice(0).length > 0 });
  await new Promise((resolve) => execFile('cargo', ['generate-lockfile'], { cwd, env }, resolve));
  expect(route()).toEqual({ proxy: isProxied, registry: !isProxied });
  await get(`${index}config.json`);
  expect(route()).toEqual({ proxy: isProxied, registry: true });
});
