// What `--base` sees beyond the files that git lists.
import { execSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { DOG, found, miscall, MISTAKE, project } from '../support/command.js';
import { below, commit, type Files, git, manifest, repository, scratch, writeFiles } from '../support/scratch.js';

const GETTER = 'impl Dog { pub fn age(&self) -> u8 { self.age } }\n';
const USER = `use crate::Dog;\n${MISTAKE}`;

function linked(files: Files, links: Record<string, string>) {
  const root = repository({ 'Cargo.toml': manifest('app'), ...files });
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  commit(root);
  return root;
}

describe('a symbolic link', () => {
  test('to `src` shows a new mistake once, hides an old one, and is fixed through', async () => {
    const root = linked({ 'code/lib.rs': DOG + MISTAKE }, { src: 'code' });
    writeFiles(root, { 'code/lib.rs': DOG + MISTAKE + MISTAKE.replace('fn age', 'fn years') });
    expect(await found(root, '--base=HEAD')).toEqual(['src/lib.rs:3 field-as-method']);
    expect(await found(root, '--base=HEAD', '--fix')).toEqual([]);
    expect(readFileSync(join(root, 'code/lib.rs'), 'utf8').match(/dog\.age\(\)/g)).toHaveLength(1);
  });

  test.each([
    ['a file', { 'src/dog.rs': '../pets/mod.rs' }],
    ['a folder', { 'src/dog': '../pets' }],
    ['another link', { 'src/dog': '../far', far: 'pets' }],
  ])('to %s passes on the removal of a method', async (_, links) => {
    const root = linked({ 'src/lib.rs': `mod dog;\nuse dog::Dog;\n${MISTAKE}`, 'pets/mod.rs': DOG + GETTER }, links);
    writeFiles(root, { 'pets/mod.rs': DOG });
    expect(await found(root, '--base=HEAD')).toEqual(['src/lib.rs:3 field-as-method']);
  });

  test('that is pointed elsewhere changes all behind it', async () => {
    const version = (text: string) => ({ 'lib.rs': `mod user;\n${text}`, 'user.rs': USER });
    const root = linked({ ...below('one', version(DOG + GETTER)), ...below('two', version(DOG)) }, { src: 'one' });
    rmSync(join(root, 'src'));
    symlinkSync('two', join(root, 'src'));
    expect(await found(root, '--base=HEAD')).toEqual(['src/user.rs:2 field-as-method']);
  });
});

describe('a submodule', () => {
  function withSubmodule(dependencies = 'dogs.path = "dogs"') {
    const library = repository({ 'Cargo.toml': manifest('dogs'), 'src/lib.rs': DOG + GETTER });
    const root = repository(
      project(`use dogs::Dog;\n${MISTAKE}`, { 'Cargo.toml': manifest('app', `[dependencies]\n${dependencies}`) }),
    );
    git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', library, 'dogs');
    commit(root);
    writeFiles(root, { 'dogs/src/lib.rs': DOG });
    return root;
  }

  test('is compared when it is edited, and when it is at another commit', async () => {
    const root = withSubmodule();
    expect(await found(root, '--base=HEAD')).toEqual(['src/lib.rs:2 field-as-method']);
    commit(join(root, 'dogs'));
    commit(root);
    expect(await found(root, '--base=HEAD~1')).toEqual(['src/lib.rs:2 field-as-method']);
    expect(await found(root, '--base=HEAD')).toEqual([]);
  });

  test.each([
    ['dogs.path = "dogs"', 2],
    ['', 0],
  ])('that is not checked out is named; with the dependencies %j the status is %i', async (dependencies, status) => {
    const root = withSubmodule(dependencies);
    commit(join(root, 'dogs'));
    commit(root);
    git(root, 'submodule', 'deinit', '--force', 'dogs');
    expect(await miscall(root, ['check', '--offline', '--base=HEAD~1'])).toMatchObject({
      status,
      stdout: expect.stringContaining('skipped dogs: the submodule is not checked out'),
    });
  });
});

describe('a clone without the base', () => {
  test.each([
    ['origin/main', '--depth=1'],
    ['origin/main', '--single-branch'],
    ['main', '--depth=1'],
    ['HEAD~1', '--depth=1'],
    ['v1.0', '--depth=1'],
    ['COMMIT', '--depth=1'],
    ['SHORT', '--depth=1'],
    ['origin/main', '--depth=1 --no-single-branch'],
  ])('is told a command that fetches %s after `%s`', async (name, flags) => {
    const origin = repository(project(DOG));
    git(origin, 'branch', 'topic');
    commit(origin);
    git(origin, 'tag', '-a', 'v1.0', '-m', 'release');
    const tip = git(origin, 'rev-parse', 'HEAD');
    git(origin, 'switch', 'topic');
    commit(origin, project());
    const root = scratch();
    git(root, 'clone', ...flags.split(' '), pathToFileURL(origin).href, '.');
    const base = name.replace('COMMIT', tip).replace('SHORT', tip.slice(0, 9));
    const { status, stderr } = await miscall(root, ['check', '--base', base]);
    expect(status).toBe(2);
    execSync(/run `(git fetch.*)`/.exec(stderr)![1], { cwd: root, stdio: 'pipe' });
    expect(await found(root, '--base', base)).toEqual(['src/lib.rs:2 field-as-method']);
  });
});

// Permissions stop nobody who runs as root.
test.skipIf(process.getuid?.() === 0)('a folder that git cannot read is named', async () => {
  const root = repository(project(DOG));
  chmodSync(join(root, 'src'), 0);
  const run = await miscall(root, ['check', '--base=HEAD']).finally(() => chmodSync(join(root, 'src'), 0o755));
  expect(run).toMatchObject({ status: 2, stdout: expect.stringContaining('skipped src: the folder cannot be read') });
});
