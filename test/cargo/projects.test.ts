import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { Projects } from '../../src/cargo/projects.js';
import { filesBelow } from '../../src/vfs/walk.js';
import { lockFile, manifest, type Files } from '../support/scratch.js';
import { follow, open } from './support.js';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));
const roots = (files: Files, path: string) =>
  open(files)
    .projects.requestFor(path)
    .crates.map(({ kind, rootFile }) => `${kind} ${rootFile}`);

describe('targets', () => {
  const files = {
    'Cargo.toml': manifest('my-app'),
    ...empty(
      'src/lib.rs',
      'src/main.rs',
      'src/bin/tool/main.rs',
      'tests/api.rs',
      'examples/demo.rs',
      'benches/b.rs',
      'build.rs',
    ),
  };

  test('every kind is discovered, the library first', () => {
    expect(roots(files, 'src/util.rs')).toEqual([
      'lib src/lib.rs',
      'bin src/main.rs',
      'build build.rs',
      'bin src/bin/tool/main.rs',
      'test tests/api.rs',
      'example examples/demo.rs',
      'bench benches/b.rs',
    ]);
  });

  test('the target whose root is closest comes first, and a root has only its own', () => {
    expect(roots(files, 'src/bin/tool/args.rs')[0]).toBe('bin src/bin/tool/main.rs');
    expect(roots(files, 'tests/common/mod.rs')[0]).toBe('test tests/api.rs');
    expect(roots(files, 'src/main.rs')).toEqual(['bin src/main.rs']);
  });

  test('a declared target has its own name, path and edition', () => {
    const rest = '[lib]\nname = "core_part"\npath = "code\\\\root.rs"\nproc-macro = true\nedition = "2018"';
    const crate = open({ 'Cargo.toml': manifest('a', rest), 'code/root.rs': '' }).crateOf('code/root.rs');
    expect(crate).toMatchObject({ name: 'core_part', kind: 'proc-macro', edition: 2018, rootFile: 'code/root.rs' });
  });

  test.each([
    ['edition = "2021"\n[[test]]\nname = "a"', ['test tests/a.rs', 'test tests/b.rs']],
    ['[[test]]\nname = "a"', ['test tests/a.rs']],
    ['edition = "2021"\nautotests = false', []],
  ])('discovery under %j', (rest, expected) => {
    expect(
      roots({ 'Cargo.toml': `[package]\nname = "p"\n${rest}`, ...empty('tests/a.rs', 'tests/b.rs') }, 'tests/x/y.rs'),
    ).toEqual(expected);
  });

  test('a target has its required features and its harness, and a library needs no feature', () => {
    const rest = `[features]\nfast = []\n[lib]\nrequired-features = ["fast"]\nharness = false
[[test]]\nname = "api"\nrequired-features = ["fast", "log/std"]`;
    const { crateOf } = open({ ...files, 'Cargo.toml': manifest('my-app', rest) });
    expect(['src/lib.rs', 'tests/api.rs', 'build.rs'].map(crateOf)).toMatchObject([
      { requiredFeatures: [], hasHarness: false },
      { requiredFeatures: ['fast'], hasHarness: true },
      { requiredFeatures: [], hasHarness: false },
    ]);
  });

  test('lint levels come from the workspace by priority, and then from rustflags', () => {
    const { crateOf } = open({
      'Cargo.toml': manifest(
        'app',
        `[lints]\nworkspace = true\n[workspace.lints]\nrust.unused-mut = "allow"
clippy.all = { level = "deny", priority = -1 }`,
      ),
      '.cargo/config.toml': `build.rustflags = "-Dwarnings"\ntarget.'cfg(unix)'.rustflags = ["--forbid", "unsafe-code"]`,
      'src/lib.rs': '',
    });
    expect(crateOf().lints.map(({ name, level }) => `${level} ${name}`)).toEqual([
      'deny clippy::all',
      'allow unused_mut',
      'deny warnings',
      'deny unsafe_code',
    ]);
  });

  test('each kind of target can name what Cargo gives it', () => {
    const rest = `[dependencies]\nlog = "1"\nold = { package = "rand", version = "1", optional = true }
[dev-dependencies]\nlog = "1"\ntest-case = "1"\n[build-dependencies]\ncc = "1"\n[target.'cfg(unix)'.dependencies]\nlibc = "1"`;
    const { crateOf } = open({ ...files, 'Cargo.toml': manifest('my-app', rest) });
    const names = (path: string) =>
      crateOf(path).dependencies.map(({ name, testOnly }) => name + (testOnly ? '?' : ''));
    expect(names('src/lib.rs')).toEqual(['log', 'old', 'libc', 'test_case?']);
    expect(names('tests/api.rs')).toEqual(['my_app', 'log', 'old', 'libc', 'test_case']);
    expect(names('build.rs')).toEqual(['cc']);
    expect(crateOf().dependencies.slice(1, 3)).toMatchObject([
      { packageName: 'rand', optional: true },
      { targetCfg: 'unix' },
    ]);
    expect(follow(crateOf('src/main.rs'), 'my_app')).toBe(crateOf());
  });
});

describe('workspaces', () => {
  const files = {
    'rust/Cargo.toml': `[workspace]\nmembers = ["crates/*"]\nexclude = ["fuzz"]
[workspace.package]\nedition = "2024"\nrust-version = "1.85"\n[workspace.dependencies]\nbase = { path = "crates/base" }`,
    'rust/rust-toolchain.toml': '[toolchain]\nchannel = "1.90"',
    'rust/crates/app/Cargo.toml':
      '[package]\nname = "app"\nedition.workspace = true\nrust-version.workspace = true\n[dependencies]\nbase.workspace = true',
    'rust/crates/app/src/lib.rs': '#[path = "../../../shared/util.rs"] mod util;',
    'rust/crates/base/Cargo.toml': manifest('base', '[lib]\nname = "foundation"'),
    'rust/fuzz/Cargo.toml': '[package]\nname = "fuzz"\nedition.workspace = true',
    'rust/crates/base/rust-toolchain': 'nightly-2026-01-01\r\n',
    ...empty('rust/crates/base/src/lib.rs', 'rust/fuzz/src/lib.rs', 'rust/shared/util.rs', 'rust/notes/x.rs'),
  };

  test('keys and dependencies are inherited, in a subfolder too', () => {
    const { crateOf } = open(files);
    const app = crateOf('rust/crates/app/src/lib.rs');
    expect(app).toMatchObject({ edition: 2024, rustVersion: '1.85', toolchain: '1.90', inProject: true });
    expect(follow(app, 'foundation')).toBe(crateOf('rust/crates/base/src/lib.rs'));
    expect(follow(app, 'foundation')?.toolchain).toBe('nightly-2026-01-01');
  });

  test('an excluded package inherits nothing', () => {
    const { projects } = open(files);
    expect(projects.membershipOf('rust/fuzz/src/lib.rs').kind).toBe('broken');
    expect(projects.problems).toEqual([
      {
        kind: 'manifest',
        file: 'rust/fuzz/Cargo.toml',
        reason: expect.stringMatching(/^line 3: `edition` is inherited/),
      },
    ]);
  });

  test('a file outside every package belongs to the member that reaches for it, or to none', () => {
    expect(roots(files, 'rust/shared/util.rs')).toEqual(['lib rust/crates/app/src/lib.rs']);
    expect(open(files).projects.membershipOf('rust/notes/x.rs').kind).toBe('no-project');
    expect(roots(files, 'rust/notes/x.rs')).toEqual(['bin rust/notes/x.rs']);
  });

  test('one file costs its own manifest and the root, and no lock file', () => {
    const tree = new MemoryTree({ ...files, 'rust/Cargo.lock': lockFile() });
    const read: string[] = [];
    const projects = new Projects({
      list: (folder) => tree.list(folder),
      read: (path) => (read.push(path), tree.read(path)),
    });
    projects.requestFor('rust/crates/app/src/lib.rs');
    expect(read.filter((path) => tree.read(path).kind === 'text')).toEqual([
      'rust/crates/app/Cargo.toml',
      'rust/Cargo.toml',
    ]);
  });
});

describe('manifests as people save them', () => {
  test('a byte-order mark and CRLF change nothing', () => {
    const text = `\uFEFF${manifest('a', '[lib]\nname = "b"').replaceAll('\n', '\r\n')}`;
    const { crateOf } = open({
      'Cargo.toml': manifest('app', '[dependencies]\na.path = "a"'),
      'a/Cargo.toml': text,
      ...empty('src/lib.rs', 'a/src/lib.rs'),
    });
    expect(follow(crateOf(), 'b')).toMatchObject({ name: 'b', edition: 2021 });
  });

  test.each([
    [manifest('a', '<<<<<<< HEAD'), /^line 5 is not valid TOML/],
    ['\n[package]\nversion = "1.0.0"', /^line 2: the package has no `name`/],
    ['[package]\nname = "a"\nedition = "2020"', /^line 3: `edition` must be one of/],
    ['', /neither \[package\] nor \[workspace\]/],
    [Buffer.from(manifest('a'), 'utf16le'), /UTF-16/],
  ])('a broken one is named with its cause: %#', (text, reason) => {
    const { projects } = open({
      'a/Cargo.toml': text,
      'b/Cargo.toml': manifest('b'),
      ...empty('a/src/lib.rs', 'b/src/lib.rs'),
    });
    expect(projects.membershipOf('a/src/lib.rs').kind).toBe('broken');
    expect(projects.membershipOf('b/src/lib.rs').kind).toBe('targets');
    expect(projects.problems).toEqual([
      { kind: 'manifest', file: 'a/Cargo.toml', reason: expect.stringMatching(reason) },
    ]);
  });

  test.each([
    ['manifest', 'b/Cargo.toml', '[package'],
    ['manifest', 'b/Cargo.toml', manifest('b', '', '1.0')],
    ['lock-file', 'Cargo.lock', 'version = 4\n======='],
    ['manifest', 'b/Cargo.toml', manifest('b', '[dependencies]\nlog.workspace = true')],
    ['lock-file', 'Cargo.lock', 'version = 9'],
    ['lock-file', 'Cargo.lock', lockFile({ name: 'log' }, { name: 'log' })],
    ['configuration', '.cargo/config.toml', '[source'],
    ['configuration', '.cargo/config.toml', 'include = ["gone.toml"]'],
    ['configuration', '.cargo/config.toml', 'include = ["config.toml"]'],
    ['configuration', '.cargo/config.toml', 'include = ["../../secret.toml"]'],
  ])('an audit finds a broken %s that no answer needed: %s %j', (kind, file, text) => {
    const { projects, crateOf } = open({
      'Cargo.toml': '[workspace]\nmembers = ["a", "b"]',
      'a/Cargo.toml': manifest('a'),
      'a/src/lib.rs': '',
      [file]: text,
    });
    crateOf('a/src/lib.rs');
    projects.audit([]);
    expect(projects.problems).toMatchObject([{ kind, file }]);
  });

  test('an audit finds a changed manifest that has no code to check', () => {
    const { projects } = open({ 'tool/Cargo.toml': '[package', 'old/Cargo.toml': '[package' });
    projects.audit(['tool/Cargo.toml', 'gone/Cargo.toml']);
    expect(projects.problems).toMatchObject([{ file: 'tool/Cargo.toml' }]);
  });

  test('no value of any type under any key makes it throw', () => {
    const keys = [
      'package.build',
      'package.workspace',
      'lib',
      'lib.path',
      'lib.name',
      'bin',
      'features',
      'features.x',
      'dependencies',
      'dependencies.x',
      'dependencies.x.path',
      'dependencies.constructor.workspace',
      'target',
      'target.a',
      'workspace',
      'workspace.members',
      'patch',
      'patch.crates-io.x',
      'replace',
      'replace.x',
      'replace."x:1".path',
      'package.version',
      'package.rust-version',
      'dependencies.x.git',
      'lints.rust',
    ];
    const values = [
      '1',
      'true',
      '""',
      '"../.."',
      '"["',
      '[]',
      '[1]',
      '["", "[", "x/"]',
      '[{}]',
      '{}',
      '1979-05-27',
      '99999999999999999',
    ];
    const line = fc.tuple(fc.constantFrom(...keys), fc.constantFrom(...values)).map((pair) => pair.join(' = '));
    const property = fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      const { projects } = open({ 'Cargo.toml': ['package.name = "a"', ...lines].join('\n'), 'src/lib.rs': '' });
      const crates = ['src/lib.rs', 'other/x.rs'].flatMap((path) => projects.requestFor(path).crates);
      for (const crate of crates) {
        expect(crate.features).toBeInstanceOf(Map);
        for (const dependency of crate.dependencies)
          expect([typeof dependency.name, dependency.load()?.certainFeatures.size ?? 0]).toEqual(['string', 0]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

test('the hidden folders that Cargo builds are walked, and no others', () => {
  const { projects } = open({
    'Cargo.toml': '[workspace]\nmembers = [".tools/*", "**/deep"]',
    '.tools/a/Cargo.toml': manifest('a', '[dependencies]\nb.path = "../../.b"'),
    '.b/Cargo.toml': manifest('b', '[lib]\npath = ".code/lib.rs"'),
    'x/.y/deep/Cargo.toml': manifest('deep'),
    '.cache/Cargo.toml': manifest('cache'),
    ...empty('.tools/a/src/lib.rs', '.b/.code/lib.rs', 'x/.y/deep/src/lib.rs', '.cache/src/lib.rs'),
  });
  expect(projects.filesBelow('', '.rs')).toEqual(['.b/.code/lib.rs', '.tools/a/src/lib.rs', 'x/.y/deep/src/lib.rs']);
  expect(projects.filesBelow('x', '.rs')).toEqual(['x/.y/deep/src/lib.rs']);
});

test('a walk leaves out build output, vendored crates and hidden folders', () => {
  const tree = new MemoryTree(
    empty(
      'Cargo.toml',
      'src/target/x.rs',
      'target/y.rs',
      'out/CACHEDIR.TAG',
      'out/z.rs',
      'vendor/a/.cargo-checksum.json',
      'vendor/a/lib.rs',
      '.git/h.rs',
      'node_modules/n.rs',
    ),
  );
  expect(filesBelow(tree, '', '.rs')).toEqual(['src/target/x.rs']);
});
