import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Table } from '../../src/cargo/toml.js';
import { readNetworkConfig } from '../../src/sources/network-config.js';
import { scratch } from '../support/scratch.js';

const PEM = '-----BEGIN CERTIFICATE-----';

function read(tables: Table[], env: Record<string, string> = {}, folder = '/') {
  const files = tables.map((table) => ({ folder, table }));
  return readNetworkConfig(files, { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_SYSTEM: '', ...env });
}

test("the defaults are Cargo's", () => {
  expect(read([])).toEqual({ timeoutSeconds: 30, lowSpeedLimit: 10, retries: 3 });
});

test('each key comes from its variable, or else from the nearest file that has it', () => {
  const near = { http: { timeout: 5, 'low-speed-limit': 6 } };
  const far = { http: { timeout: 50, proxy: 'far' }, net: { retry: 0 } };
  expect(read([near, far], { CARGO_HTTP_LOW_SPEED_LIMIT: '7', HTTP_TIMEOUT: '9' })).toEqual({
    proxy: 'far',
    timeoutSeconds: 5,
    lowSpeedLimit: 7,
    retries: 0,
  });
  expect(read([], { HTTP_TIMEOUT: '9' }).timeoutSeconds).toBe(9);
});

test("git's proxy stands in for Cargo's", () => {
  const env = { GIT_CONFIG_GLOBAL: join(scratch({ config: '[http]\nproxy = from-git\n' }), 'config') };
  expect(read([], env).proxy).toBe('from-git');
  expect(read([{ http: { proxy: '' } }], env).proxy).toBe('');
});

test("certificates are read from beside the file's `.cargo`, and serve the proxy unless it has its own", () => {
  const folder = scratch({ 'a.pem': `${PEM}a`, 'b.pem': `${PEM}b` });
  const both = (http: Table, env = {}) => {
    const { certificates, proxyCertificates } = read([{ http }], env, folder);
    return [certificates?.at(-1), proxyCertificates?.at(-1)];
  };
  expect(both({ cainfo: 'a.pem' }, { SSL_CERT_FILE: join(folder, 'b.pem') })).toEqual(['a', 'a']);
  expect(both({ cainfo: 'a.pem', 'proxy-cainfo': 'b.pem' })).toEqual(['a', 'b']);
  expect(both({}, { SSL_CERT_FILE: join(folder, 'b.pem') })).toEqual(['b', 'b']);
  expect(both({}, { SSL_CERT_FILE: join(folder, 'gone.pem') })).toEqual([undefined, undefined]);
});

test('a bad setting is named', () => {
  const folder = scratch({ 'empty.pem': '' });
  expect(() => read([], { CARGO_NET_RETRY: 'often' })).toThrow('CARGO_NET_RETRY must be a whole number');
  expect(() => read([{ http: { timeout: -1 } }])).toThrow('http.timeout must be a whole number');
  expect(() => read([{ http: { proxy: true } }])).toThrow('http.proxy must be a string');
  expect(() => read([{ http: { cainfo: 'gone.pem' } }], {}, folder)).toThrow('http.cainfo names cannot be read');
  expect(() => read([{ http: { cainfo: 'empty.pem' } }], {}, folder)).toThrow('holds no PEM certificate');
});
