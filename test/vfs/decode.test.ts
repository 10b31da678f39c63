import { expect, test } from 'vitest';
import { decodeFile, MAX_FILE_BYTES } from '../../src/vfs/decode.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';

test('drops a byte-order mark and keeps line endings', () => {
  expect(decodeFile(Buffer.from('\uFEFFa\r\nß\n'))).toEqual({ kind: 'text', text: 'a\r\nß\n' });
});

test.each([
  ['UTF-16 with a mark', Buffer.from('\uFEFFfn a() {}', 'utf16le'), /UTF-16/],
  ['UTF-16 without one', Buffer.from('fn a() {}', 'utf16le'), /UTF-16/],
  ['big-endian UTF-16', Buffer.from('fn a() {}', 'utf16le').swap16(), /UTF-16/],
  ['Latin-1', Buffer.from('fn a() {}\n// café\n', 'latin1'), /not UTF-8 at line 2/],
  ['a file over the limit', Buffer.alloc(MAX_FILE_BYTES + 1, ' '), /17 MiB, over the limit of 16 MiB/],
])('refuses %s with the cause', (_name, bytes, reason) => {
  expect(decodeFile(bytes)).toEqual({
    kind: 'unreadable',
    reason: expect.stringMatching(reason),
    approximation: bytes.length > MAX_FILE_BYTES ? undefined : expect.stringMatching(/^fn a\(\) \{\}/),
  });
});

test('a tree in memory lists the folders that its paths imply', () => {
  const tree = new MemoryTree({ 'a/b/c.rs': '', 'a/d.rs': '', 'a/b/e.rs': '' });
  expect(tree.list('')).toEqual([{ name: 'a', isFolder: true }]);
  expect(tree.list('a').map(({ name }) => name)).toEqual(['b', 'd.rs']);
  expect(tree.list('a/d.rs')).toEqual([]);
  expect(tree.read('constructor')).toEqual({ kind: 'missing' });
});
