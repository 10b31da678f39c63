import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { unpackCrate } from '../../src/sources/crate-archive.js';
import { tarball } from '../support/registry-server.js';

const FILES = { 'a-1/Cargo.toml': 'manifest', 'a-1/src/lib.rs': 'x'.repeat(2000) };

test('keeps source, names the rest, and leaves out links and what lies outside the crate', () => {
  const strays = {
    'a-1/logo.png': 'png',
    'a-1/empty.rs': '',
    'a-1/../b-1/lib.rs': '',
    '/root.rs': '',
    'a-10/lib.rs': '',
  };
  const files = unpackCrate(tarball({ ...FILES, ...strays }, { 'a-1/link.rs': '../b-1/lib.rs' }), 'a-1');
  expect([...files].map(([path, bytes]) => [path, bytes?.length])).toEqual([
    ['a-1/Cargo.toml', 8],
    ['a-1/src/lib.rs', 2000],
    ['a-1/logo.png', undefined],
    ['a-1/empty.rs', 0],
  ]);
});

test.each([
  ['a web page', () => Buffer.from('<html>'), 'is damaged'],
  ['a tarball cut short', () => gzipSync(gunzipSync(tarball(FILES)).subarray(0, 2048)), 'is damaged'],
  ['two layers of compression', () => gzipSync(tarball(FILES)), 'is damaged'],
  ['another crate', () => tarball({ 'b-1/Cargo.toml': '' }), 'has no Cargo.toml'],
  ['too many bytes', () => Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(1024 * 1024)))), 'more than 256 MiB'],
  [
    'too many files',
    () => tarball(Object.fromEntries(Array.from({ length: 50_001 }, (_, n) => [`a-1/${n}`, '']))),
    'more than 50000 files',
  ],
])('refuses %s', (_name, archive, reason) => {
  expect(() => unpackCrate(archive(), 'a-1')).toThrow(reason);
});
