// Cargo itself is the reference for targets and for vendoring.
import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { Projects } from '../../src/cargo/projects.js';
import { DiskTree } from '../../src/sources/disk-tree.js';
import { manifest, scratch, writeFiles } from '../support/scratch.js';
import { follow } from './support.js';

const cargo = (cwd: string, ...args: string[]) => execFileSync('cargo', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const SOURCES = [
  'src/lib.rs',
  'src/main.rs',
  'src/bin/one.rs',
  'src/bin/two/main.rs',
  'src/bin/.hidden.rs',
  'src/old.rs',
  'tests/t.rs',
  'tests/u/main.rs',
  'tests/common/mod.rs',
  'examples/e.rs',
  'benches/b.rs',
  'build.rs',
  'make.rs',
];

test.each([
  'edition = "2024"',
  'edition = "2021"\nautobins = false\nautoexamples = false\nbuild = false\nautolib = false',
  'edition = "2018"\nbuild = "make.rs"\n[[bin]]\nname = "renamed"\npath = "src/bin/one.rs"\n[[test]]\nname = "t"\npath = "src/old.rs"',
  '[[bin]]\nname = "old"\n[[test]]\nname = "u"',
  'autotests = true\n[lib]\nname = "other"\nproc_macro = true\n[[test]]\nname = "u"',
])('the targets are those of `cargo metadata`: %j', (rest) => {
  const root = scratch({
    'Cargo.toml': `[package]\nname = "my-app"\n${rest}`,
    ...Object.fromEntries(SOURCES.map((path) => [path, ''])),
  });
  const { targets } = JSON.parse(cargo(root, 'metadata', '--no-deps', '--format-version=1', '--offline')).packages[0];
  const expected = targets.map(
    ({ kind, src_path, edition }) => `${kind[0].replace('custom-', '')} ${relative(root, src_path)} ${edition}`,
  );
  const { crates } = new Projects(new DiskTree(root)).requestFor('src/module.rs');
  expect(crates.map(({ kind, rootFile, edition }) => `${kind} ${rootFile} ${edition}`).sort()).toEqual(expected.sort());
});

test('what `cargo vendor` writes is read, with the features that `cargo tree` shows', () => {
  const root = scratch({ 'Cargo.toml': manifest('app', '[dependencies]\nnum-integer = "=0.1.46"'), 'src/lib.rs': '' });
  writeFiles(root, { '.cargo/config.toml': cargo(root, 'vendor') });
  const traits = follow(
    new Projects(new DiskTree(root)).requestFor('src/lib.rs').crates[0],
    'num_integer',
    'num_traits',
  );
  expect(traits?.rootFile).toBe('vendor/num-traits/src/lib.rs');
  const shown = cargo(root, 'tree', '--offline', '--invert=num-traits', '--depth=0', '--format={f}');
  expect([...traits!.certainFeatures].sort().join(',')).toBe(shown.trim());
});
