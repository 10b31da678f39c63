import { expect, test } from 'vitest';
import { filesBuiltOtherwise } from '../../src/impact/build-files.js';
import { lockFile, manifest } from '../support/scratch.js';
import { changeOf } from './support.js';

const member = (name: string, dependencies: string[], version = '1.0.0') => ({
  name,
  version,
  source: null,
  dependencies,
});
const lock = (log = '1.0.0', rand: string[] = ['log']) =>
  lockFile(
    member('app', ['core']),
    member('core', ['log']),
    member('side', ['rand']),
    member('idle', []),
    { name: 'log', version: log },
    { name: 'rand', dependencies: rand },
  );
const BASE: Record<string, string> = {
  'Cargo.toml': `[workspace]\nmembers = ["app", "core", "side", ".idle"]\nexclude = ["apart", "fork"]
[workspace.dependencies]\nlog = "1"\n[patch.crates-io]\nother.path = "fork"`,
  'Cargo.lock': lock(),
  '.cargo/config.toml': 'include = ["../ci/more.toml"]\n[alias]\nb = "build"',
  'ci/more.toml': '',
  'pyproject.toml': '',
  'app/Cargo.toml': manifest('app', '[dependencies]\ncore = { path = "../core", version = "1" }'),
  'core/Cargo.toml': manifest('core', '[dependencies]\nlog.workspace = true\n[features]\nfast = []'),
  'side/Cargo.toml': manifest('side', '[dependencies]\nrand = { version = "1" }\n[lib]\npath = "src/lib.rs"'),
  '.idle/Cargo.toml': manifest('idle'),
  'apart/Cargo.toml': manifest('apart', '[dependencies]\ncore.path = "../core"'),
  'fork/Cargo.toml': manifest('other'),
  ...Object.fromEntries(['app', 'core', '.idle', 'apart', 'fork'].map((folder) => [`${folder}/src/lib.rs`, ''])),
  'side/src/lib.rs': 'mod inner;',
  'side/src/inner.rs': '#[path = "../../shared/util.rs"]\nmod util;',
  'shared/util.rs': '',
};
const ALL = '.idle apart app core shared side';

const reach = (edits: Record<string, string | null>, base = BASE) =>
  [...new Set(filesBuiltOtherwise(changeOf(base, edits)).map((path) => path.split('/')[0]))].sort().join(' ');

test.each([
  ['a description', 'core/Cargo.toml', 'edition', 'description = "x"\nedition', ''],
  ["a path dependency's requirement", 'app/Cargo.toml', 'version = "1" ', 'version = "1.0" ', ''],
  ['a shared dependency that nobody inherits', 'Cargo.toml', 'log =', 'rand = "1"\nlog =', ''],
  ['an alias', '.cargo/config.toml', '"build"', '"bench"', ''],
  ["another tool's file", 'pyproject.toml', '', 'x = 1', ''],
  ['a key added to a dependency', 'side/Cargo.toml', '"1" }', '"1", default-features = false }', 'shared side'],
  ['a key added to a target', 'side/Cargo.toml', '[lib]', '[lib]\nharness = false', 'shared side'],
  ['a feature that turns nothing on', 'core/Cargo.toml', 'fast = []', '', 'apart app core'],
  ['an inherited dependency', 'Cargo.toml', 'log = "1"', 'log = { version = "1", features = ["x"] }', 'apart app core'],
  ['a requirement that the lock file does not meet', 'side/Cargo.toml', '"1" }', '"1.2" }', ALL],
  ['an included file', 'ci/more.toml', '', 'paths = ["fork"]', '.idle apart app core fork shared side'],
  ['the resolver', 'Cargo.toml', 'members', 'resolver = "3"\nmembers', ALL],
  ['the version of a patch', 'fork/Cargo.toml', '1.0.0', '2.0.0', ALL],
  ['damage to the lock file', 'Cargo.lock', 'version = 4', '=======', ALL],
])('%s', (_, path, from, to, expected) => {
  expect(BASE[path]).toContain(from);
  expect(reach({ [path]: BASE[path].replace(from, to) })).toBe(expected);
});

test('a change to the lock file reaches the members that lead to it', () => {
  expect(reach({ 'Cargo.lock': lock('1.1.0') })).toBe('apart app core shared side');
  expect(reach({ 'Cargo.lock': lock('1.0.0', []) })).toBe('shared side');
  expect(reach({ 'Cargo.lock': null })).toBe(ALL);
});

test("without a lock file, one member's new dependency can move another's", () => {
  const { 'Cargo.lock': _, ...unlocked } = BASE;
  expect(reach({ '.idle/Cargo.toml': manifest('idle', '[dependencies]\nlog = "=1.0.0"') }, unlocked)).toBe(ALL);
});

test('a toolchain file reaches the packages below it', () => {
  expect(reach({ 'app/rust-toolchain.toml': '[toolchain]\nchannel = "1.80"' })).toBe('app');
});
