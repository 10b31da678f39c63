// What was not checked is named, and is never a clean result.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { RULE_NAMES } from '../../src/index.js';
import { DOG, found, miscall, MISTAKE, project } from '../support/command.js';
import { below, type Files, manifest, repository, scratch, writeFiles } from '../support/scratch.js';

// Permissions stop nobody who runs as root, so a folder is refused by its name.
vi.mock(import('node:fs'), async (original) => {
  const real = await original();
  const readdirSync = (path, options) => {
    if (String(path).endsWith('locked')) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return real.readdirSync(path, options);
  };
  return { ...real, readdirSync } as typeof real;
});

const USER = `use crate::Dog;\n${MISTAKE}`;
const LATIN = Buffer.from('// café', 'latin1');

async function outcome(root: string, ...args: string[]) {
  const { status, stdout } = await miscall(root, ['check', '--offline', '--format=json', ...args]);
  const { completeness, skipped } = JSON.parse(stdout);
  return [status, completeness, ...skipped.map(({ file, reason }) => `${file}: ${reason}`)].join('; ');
}

describe('the whole of a folder', () => {
  test.each<[string, Files, string[], RegExp]>([
    ['a broken manifest', { 'Cargo.toml': '[package' }, [], /^2; failed; Cargo.toml: /],
    [
      'an unreadable root',
      { 'src/lib.rs': Buffer.from('mod a; // café', 'latin1'), 'src/a.rs': '' },
      [],
      /^2; failed; src\/a.rs: its `mod`.*src\/lib.rs: .*UTF-8/,
    ],
    ['an unreadable folder', { 'locked/a.rs': '' }, [], /^0; partial; locked: the folder cannot be read \(EACCES\)$/],
    [
      'an unreadable folder that is ignored',
      { 'locked/a.rs': '', '.github/miscall.yml': 'ignore: [locked]' },
      [],
      /^0; complete$/,
    ],
    ['only an unreadable folder', { 'locked/a.rs': '' }, ['locked'], /^2; failed; locked: the folder cannot be read/],
    [
      'an unreadable module that is needed, but ignored',
      {
        'src/lib.rs': 'mod a;\nfn f(b: a::B) { b.c(); }',
        'src/a.rs': LATIN,
        '.github/miscall.yml': 'ignore: [src/a.rs]',
      },
      [],
      /^0; complete; src\/a.rs: .*UTF-8/,
    ],
    [
      'only damage, and its rule off',
      { 'src/lib.rs': 'fn f() { (1; }', '.github/miscall.yml': 'rules: { syntax-error: off }' },
      [],
      /^2; failed; src\/lib.rs: /,
    ],
    [
      'a `#[path]` inside an unread macro',
      { 'src/lib.rs': 'far::wrap! { #[path = "a.rs"] mod b; }', 'src/a.rs': '' },
      [],
      /^0; partial; src\/a.rs: its `mod`/,
    ],
    ['a folder without Rust', { 'docs/a.md': '' }, ['docs'], /^2; failed; docs: .*no Rust file$/],
    ['a file in no target', { 'src/a.rs': USER }, [], /^0; complete; src\/a.rs: no target/],
    ['a named file in no target', { 'src/a.rs': USER }, ['src/a.rs'], /^2; failed; src\/a.rs: no target/],
    ['the same beside another', { 'src/a.rs': USER }, ['src/a.rs', 'src/lib.rs'], /^0; partial; src\/a.rs: no target/],
    [
      'a named file that is ignored',
      { '.github/miscall.yml': 'ignore: [src]' },
      ['src/lib.rs'],
      /^0; complete; src\/lib.rs: .*ignore/,
    ],
    [
      'a module inside an unread macro',
      { 'src/lib.rs': 'far::wrap! { mod a; }', 'src/a.rs': '', 'src/b.rs': '' },
      [],
      /^0; partial; src\/a.rs: its `mod`.*; src\/b.rs: no target/,
    ],
    [
      'many fixtures',
      below('tests/ui', { 'a.rs': '', 'b.rs': '', 'c.rs': '', 'd.rs': '' }),
      [],
      /^0; complete; tests\/ui: [^;]*4 files here\)$/,
    ],
    [
      'misnamed settings',
      { '.github/miscall.yaml': '', '.miscall.yml': '' },
      [],
      /^0; complete; .github\/miscall.yaml: .*miscall.yml`; .miscall.yml: /,
    ],
  ])('with %s', async (_, files, args, expected) => {
    expect(await outcome(scratch(project(DOG, files)), ...args)).toMatch(expected);
  });

  test('with a link that leads nowhere', async () => {
    const root = scratch(project(`mod a;\n${DOG}`));
    symlinkSync('gone.rs', join(root, 'src/a.rs'));
    expect(await outcome(root)).toMatch(/^0; partial; src\/a.rs: /);
  });
});

describe('a change', () => {
  const base = { ...below('a', project(DOG, { 'tests/ui/old.rs': DOG })), ...below('b', project(DOG)) };

  test.each<[string, Files, RegExp]>([
    ['no Rust', { 'README.md': '' }, /^0; complete$/],
    ['only a fixture', { 'a/tests/ui/new.rs': LATIN }, /^0; complete; a\/tests\/ui\/new.rs: [^;]*; save it as UTF-8$/],
    ['only an unreadable module', { 'a/src/lib.rs': LATIN }, /^2; failed; a\/src\/lib.rs: /],
    ['that and a sound one', { 'a/src/lib.rs': LATIN, 'b/src/lib.rs': 'fn f() {}' }, /^0; partial; a\/src\/lib.rs: /],
    [
      'a broken manifest and a sound module',
      { 'a/Cargo.toml': '[package', 'b/src/lib.rs': 'fn f() {}' },
      /^2; failed; a\/Cargo.toml: /,
    ],
  ])('to %s', async (_, files, expected) => {
    const root = repository(base);
    writeFiles(root, files);
    expect(await outcome(root, '--base=HEAD')).toMatch(expected);
  });
});

describe('a module outside its package', () => {
  const lender = { 'common/mod.rs': 'mod user;\n', 'common/user.rs': USER };
  const declaration = '#[path = "../../common/mod.rs"]\nmod common;\n';

  test.each<[string, Files]>([
    ['by `#[path]`', below('app', project(declaration + DOG))],
    ['from a nested module', below('app', project(`mod a;\n${DOG}`, { 'src/a.rs': declaration }))],
    ['by `include!`', below('app', project(`include!("../../common/mod.rs");\n${DOG}`))],
    ['in the folder of another package', { ...below('app', project(declaration + DOG)), ...project('') }],
    [
      'by the manifest',
      { 'app/Cargo.toml': manifest('app', '[lib]\npath = "../common/mod.rs"'), 'common/mod.rs': `mod user;\n${DOG}` },
    ],
  ])('is checked, %s', async (_, files) => {
    const root = repository({ ...lender, ...files, 'common/user.rs': '' });
    writeFiles(root, { 'common/user.rs': USER });
    for (const args of [[], ['app'], ['common/user.rs'], ['--base=HEAD']])
      expect(await found(root, ...args), args.join()).toEqual(['common/user.rs:2 field-as-method']);
    expect(await outcome(root)).toBe('1; complete');
  });

  test('is checked in a hidden folder, but not for a file that only declares it', async () => {
    const root = scratch(project(`#[path = ".made/user.rs"]\nmod user;\n${DOG}`, { 'src/.made/user.rs': USER }));
    expect(await found(root)).toEqual(['src/.made/user.rs:2 field-as-method']);
    expect(await found(root, 'src/lib.rs')).toEqual([]);
  });

  test('is checked once behind a link, whichever of its paths is named', async () => {
    const root = repository(project(`mod common;\n${DOG}`, lender));
    symlinkSync('../common', join(root, 'src/common'));
    for (const args of [[], ['common/user.rs']]) {
      expect(await found(root, ...args)).toEqual(['src/common/user.rs:2 field-as-method']);
      expect(await outcome(root, ...args)).toBe('1; complete');
    }
  });
});

describe('the formats', () => {
  const output = async (files: Files, format: string) =>
    (await miscall(scratch(project(DOG, files)), ['check', `--format=${format}`])).stdout;

  test.each(['human', 'github'])('%s says what a clean result looked for, by the rules that are on', async (format) => {
    expect(await output({}, format)).toMatch(
      new RegExp(
        `^No mistakes found.*\nLooked only for ${RULE_NAMES.length} kinds .*E0616.*no proof that the code compiles.\n$`,
      ),
    );
    const rules = RULE_NAMES.filter((rule) => rule !== 'private-method').map((rule) => `${rule}: off`);
    expect(await output({ '.github/miscall.yml': `rules: { ${rules.join(', ')} }` }, format)).toContain(
      '1 kind of mistake (E0624)',
    );
    for (const files of [{ 'tests/a.rs': LATIN }, { 'Cargo.toml': '[' }])
      expect(await output(files, format)).not.toMatch(/no mistakes found/i);
  });

  test.each([
    [{}, true],
    [{ 'tests/a.rs': LATIN }, true],
    [{ 'Cargo.toml': '[' }, false],
  ])('SARIF says whether the execution succeeded (%#)', async (files, expected) => {
    expect(JSON.parse(await output(files, 'sarif')).runs[0].invocations[0].executionSuccessful).toBe(expected);
  });
});

describe('a file name with control characters', () => {
  const name = 'a\u001b[2J\u009b\u007f\u202e\r\n::error::b';
  const expectInert = (text: string) => expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e|^::error::/mu);
  const files = { ...below(name, project()), [`${name}/tests/a.rs`]: LATIN };

  test.each(['human', 'json', 'sarif', 'github'])('is inert in the format %s', async (format) => {
    const { status, stdout } = await miscall(scratch(files), ['check', `--format=${format}`]);
    expect(status).toBe(1);
    expectInert(stdout);
    if (format === 'json') expect(JSON.parse(stdout).findings[0].file).toBe(`${name}/src/lib.rs`);
  });

  test.each(['human', 'json'])('is inert in `why` as %s', async (format) => {
    const root = scratch(below('\u001b\u009b', project()));
    const { stdout } = await miscall(root, ['why', '\u001b\u009b/src/lib.rs:2', `--format=${format}`]);
    expect(stdout).toContain('absent');
    expectInert(stdout);
  });

  test('is one inert line in an error', async () => {
    const { stderr } = await miscall(scratch(), ['check', name]);
    expect(stderr).toMatch(/^error: .*\n$/);
    expectInert(stderr);
  });
});
