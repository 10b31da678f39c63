import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskTree } from '../../src/sources/disk-tree.js';
import { workingChange } from '../../src/sources/git.js';
import { readText } from '../../src/vfs/file-tree.js';
import { commit, git, repository, scratch, writeFiles } from '../support/scratch.js';

const changeIn = (root: string, revision: string) => workingChange(root, new DiskTree(root), revision);

test('the change runs from the merge base to the working tree, untracked files included', async () => {
  const root = repository({
    'src/édité.rs': 'old',
    'src/moved.rs': 'a long enough text',
    'gone/x.rs': 'x',
    'same.rs': 's',
    'dropped.rs': 'd',
    '.gitignore': 'out.rs',
  });
  git(root, 'switch', '-c', 'topic');
  git(root, 'mv', 'src/moved.rs', 'src/there.rs');
  commit(root);
  git(root, 'switch', 'main');
  commit(root, { 'same.rs': 'later on main' });
  git(root, 'switch', 'topic');
  git(root, 'rm', '--cached', 'dropped.rs');
  rmSync(join(root, 'gone'), { recursive: true });
  writeFiles(root, { 'src/édité.rs': 'new', 'src/new file.rs': 'n', 'out.rs': '' });

  const { base, files } = await changeIn(root, 'main');
  expect(files.map(({ before, after }) => `${before} > ${after}`).sort()).toEqual([
    'dropped.rs > dropped.rs',
    'gone/x.rs > undefined',
    'src/moved.rs > src/there.rs',
    'src/édité.rs > src/édité.rs',
    'undefined > src/new file.rs',
  ]);
  const paths = ['src/édité.rs', 'gone/x.rs', 'same.rs', 'dropped.rs', 'src/there.rs', 'src/new file.rs'];
  expect(paths.map((path) => readText(base, path))).toEqual(['old', 'x', 's', 'd', undefined, undefined]);
  expect(
    base
      .list('src')
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['moved.rs', 'édité.rs']);
  expect(base.list('')).toContainEqual({ name: 'gone', isFolder: true });
});

test('before the first commit, everything is new to HEAD', async () => {
  const root = scratch({ 'staged.rs': 's', 'untracked.rs': 'u' });
  git(root, 'init');
  git(root, 'add', 'staged.rs');
  expect((await changeIn(root, 'HEAD')).files).toEqual([{ after: 'staged.rs' }, { after: 'untracked.rs' }]);
});

test('each way of having no merge base gets its own message', async () => {
  const root = repository({ 'a.rs': '' });
  await expect(changeIn(root, 'nope')).rejects.toThrow('git knows no revision `nope`');
  await expect(changeIn(root, '--all')).rejects.toThrow('git knows no revision `--all`');
  git(root, 'switch', '--orphan', 'apart');
  await expect(changeIn(root, 'main')).rejects.toThrow('this branch has none');
  commit(root, { 'b.rs': '' });
  await expect(changeIn(root, 'main')).rejects.toThrow('shares no history with HEAD');
  await expect(changeIn(scratch({ '.git': 'gitdir: nowhere' }), 'main')).rejects.toThrow('not a git repository');
});
