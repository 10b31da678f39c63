import { expect, test } from 'vitest';
import { proxyFor } from '../../src/sources/proxy.js';

const chosen = (url: string, env: Record<string, string>, configured?: string) =>
  proxyFor(new URL(url), configured, env)?.origin;

test("Cargo's proxy goes first, then the scheme's variable in either case, then ALL_PROXY", () => {
  const env = { https_proxy: 'lower:1', HTTPS_PROXY: 'upper:1', http_proxy: 'plain:1', ALL_PROXY: 'all:1' };
  expect(chosen('https://crates.test', env, 'cargo:1')).toBe('http://cargo:1');
  expect(chosen('https://crates.test', env)).toBe('http://lower:1');
  expect(chosen('http://crates.test', env)).toBe('http://plain:1');
  expect(chosen('https://crates.test', { ...env, https_proxy: '' })).toBe('http://upper:1');
  expect(chosen('https://crates.test', { ...env, https_proxy: '', HTTPS_PROXY: '' })).toBe('http://all:1');
  expect(chosen('https://crates.test', env, '')).toBeUndefined();
  expect(chosen('https://crates.test', {})).toBeUndefined();
});

test.each([
  ['near', 'http://near:1080'],
  ['http://me:80@near/', 'http://near:1080'],
  ['near:80', 'http://near'],
  ['https://near', 'https://near'],
])('the proxy `%s` is %s', (text, origin) => {
  expect(chosen('https://crates.test', {}, text)).toBe(origin);
});

test.each([
  ['*', 'crates.test', true],
  ['crates.test', 'crates.test', true],
  ['crates.test', 'index.crates.test', true],
  ['.crates.test', 'crates.test', true],
  ['*.crates.test', 'index.crates.test', true],
  ['other.test , CRATES.test.', 'crates.test.', true],
  ['crates.test', 'mycrates.test', false],
  ['index.crates.test', 'crates.test', false],
  [',.', 'crates.test', false],
  ['crates.test:443', 'crates.test', true],
  ['crates.test:443', 'crates.test:8443', false],
  ['127.0.0.1', '127.0.0.1:8080', true],
  ['0.0.1', '127.0.0.1', false],
  ['127.0.0.0/8', '127.9.9.9', true],
  ['127.0.0.0/24', '127.0.1.1', false],
  ['127.0.0.0/99', '127.0.0.0', false],
  ['::1', '[::1]', true],
  ['[::1]:443', '[::1]', true],
  ['::/64', '[::1]', true],
  ['::1', '127.0.0.1', false],
])('NO_PROXY=%s, for %s: %s', (NO_PROXY, host, isDirect) => {
  const expected = isDirect ? undefined : 'http://near:1';
  expect(chosen(`https://${host}`, { NO_PROXY, HTTPS_PROXY: 'near:1' })).toBe(expected);
  expect(chosen(`https://${host}`, { NO_PROXY }, 'near:1')).toBe(expected);
});

test('a proxy that cannot be used is refused, without its password', () => {
  expect(() => chosen('https://crates.test', {}, 'socks5://near')).toThrow(/^only HTTP and HTTPS proxies/);
  expect(() => chosen('https://crates.test', {}, 'me:secret@near:port')).toThrow(/^the proxy's address is not valid$/);
});
