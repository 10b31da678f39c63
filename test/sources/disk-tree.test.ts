import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Projects } from '../../src/cargo/projects.js';
import { DiskTree, surroundingsOf } from '../../src/sources/disk-tree.js';
import { follow } from '../cargo/support.js';
import { manifest, scratch } from '../support/scratch.js';

test('a confined tree reads nothing beyond its root, by path or by link', () => {
  const root = scratch({ 'inside/a.rs': 'a', 'outside/b.rs': 'b' });
  symlinkSync(join(root, 'outside'), join(root, 'inside/out'));
  symlinkSync('a.rs', join(root, 'inside/same.rs'));
  const [confined, open] = [new DiskTree(join(root, 'inside')), new DiskTree(join(root, 'inside'), 'anywhere')];
  for (const path of ['../outside/b.rs', 'out/b.rs', join(root, 'outside/b.rs')]) {
    expect([confined.read(path).kind, open.read(path).kind]).toEqual(['unreadable', 'text']);
  }
  expect(confined.list('out')).toEqual([]);
  expect(confined.read('same.rs')).toEqual({ kind: 'text', text: 'a' });
});

test('links that lead in a circle end', () => {
  const root = scratch({ 'a/x.rs': '', 'b/y.rs': '' });
  symlinkSync('../b', join(root, 'a/next'));
  symlinkSync('../a', join(root, 'b/next'));
  const tree = new DiskTree(root);
  expect([tree.list('a')[0], tree.list('a/next')[0]].map(({ isFolder }) => isFolder)).toEqual([true, false]);
});

test('a huge file is refused by its size, and a folder is no file', () => {
  const root = scratch({ 'src/big.rs': '' });
  truncateSync(join(root, 'src/big.rs'), 200 * 1024 * 1024);
  const tree = new DiskTree(root);
  expect(tree.read('src/big.rs')).toEqual({ kind: 'unreadable', reason: expect.stringContaining('200 MiB') });
  expect([tree.read('src').kind, tree.read('src/big.rs/mod.rs').kind]).toEqual(['missing', 'missing']);
});

test('a trusted tree finds its workspace and path dependencies outside, and each package once', () => {
  const root = join(
    scratch({
      'Cargo.toml': '[workspace]\n[workspace.dependencies]\nother.path = "other"',
      'app/Cargo.toml': manifest('app', '[dev-dependencies]\nother.workspace = true'),
      'other/Cargo.toml': manifest('other', '[dependencies]\napp.path = "../app"'),
      'app/src/lib.rs': '',
      'other/src/lib.rs': '',
    }),
    'app',
  );
  const projects = new Projects(new DiskTree(root, 'anywhere'), {
    find: () => undefined,
    surroundings: surroundingsOf(root),
  });
  const [app] = projects.requestFor('src/lib.rs').crates;
  expect(follow(app, 'other')?.rootFile).toBe('../other/src/lib.rs');
  expect(follow(app, 'other', 'app')).toBe(app);
});
