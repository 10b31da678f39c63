import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RULE_NAMES } from '../../src/index.js';
import { DOG, found, miscall, MISTAKE, project } from '../support/command.js';
import { below, commit, git, repository, scratch, writeFiles } from '../support/scratch.js';

describe('reports', () => {
  test('JSON holds the published fields and no others', async () => {
    const { status, stdout } = await miscall(scratch(project()), ['check', '--format', 'json']);
    const at = (column: number, end: number) => ({ start: { line: 2, column }, end: { line: 2, column: end } });
    const fix = { applicability: 'machine-applicable', edits: [{ file: 'src/lib.rs', range: at(38, 40), text: '' }] };
    const words = { message: expect.stringContaining('`age`'), help: expect.any(String) };
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      completeness: 'complete',
      rules: RULE_NAMES,
      findings: [{ rule: 'field-as-method', code: 'E0599', file: 'src/lib.rs', range: at(35, 38), ...words, fix }],
      skipped: [],
      unread: [],
      stats: { files: 1, sites: 1, unsure: 0 },
    });
    expect(status).toBe(1);
  });

  test('a project that is checked in part exits with 0, and what cannot be read is listed', async () => {
    const files = project(DOG, {
      'tests/old.rs': Buffer.from('// café', 'latin1'),
      'b/Cargo.toml': '[package',
      'b/src/lib.rs': '',
    });
    const { status, stdout } = await miscall(scratch(files), ['check']);
    expect(stdout).toMatch(
      /^warning: skipped b\/Cargo.toml: line 1 .*\nwarning: skipped tests\/old.rs: .*not UTF-8.*\nOnly partly checked/,
    );
    expect(status).toBe(0);
  });

  test.each([
    [{ isTTY: true }, true],
    [{ isTTY: false }, false],
    [{ isTTY: true, env: { NO_COLOR: '1' } }, false],
    [{ isTTY: true, env: { TERM: 'dumb' } }, false],
  ])('colour with %j: %s', async (terminal, expected) => {
    expect((await miscall(scratch(project()), ['check'], terminal)).stdout.includes('\u001b[')).toBe(expected);
  });

  test("GitHub's formats name a file from the repository's root", async () => {
    const cwd = join(repository(below('rust', project())), 'rust');
    expect((await miscall(cwd, ['check', '--format=github'])).stdout).toMatch(
      /^::error file=rust\/src\/lib.rs,line=2,/,
    );
    expect((await miscall(cwd, ['check', '--format=sarif'])).stdout).toContain('"uri": "rust/src/lib.rs"');
  });

  test('the example project has the mistakes that the demo and CI expect', async () => {
    expect(await found(fileURLToPath(new URL('../../examples/kennel', import.meta.url)))).toEqual([
      'src/main.rs:6 field-as-method',
      'src/main.rs:10 stored-function',
      'src/main.rs:14 method-as-field',
    ]);
  });
});

describe('paths', () => {
  const files = {
    ...below('one', project(`mod a;\n${DOG}${MISTAKE}`, { 'src/a.rs': `use crate::Dog;\n${MISTAKE}` })),
    ...below('two words', project()),
    'loose.rs': DOG + MISTAKE,
  };

  test.each([
    ['', [], ['one/src/a.rs:2', 'one/src/lib.rs:3', 'two words/src/lib.rs:2']],
    ['', ['one\\src\\a.rs'], ['one/src/a.rs:2']],
    ['', ['two words/Cargo.toml', 'two words/'], ['two words/src/lib.rs:2']],
    ['', ['loose.rs'], ['loose.rs:2']],
    ['one/src', [], ['a.rs:2', 'lib.rs:3']],
    ['one', ['../two words'], ['../two words/src/lib.rs:2']],
  ])('in `%s`, %j', async (folder, paths, expected) => {
    expect(await found(join(scratch(files), folder), ...paths)).toEqual(
      expected.map((place) => `${place} field-as-method`),
    );
  });
});

describe('settings', () => {
  test.each(['ignore: [rust/src]', 'rules:\n  field-as-method: off'])(
    '%j applies from a subfolder',
    async (settings) => {
      const root = repository(below('rust', project()));
      expect(await found(join(root, 'rust'))).toHaveLength(1);
      writeFiles(root, { '.github/miscall.yml': settings });
      expect(await found(join(root, 'rust'))).toEqual([]);
    },
  );
});

describe('--base', () => {
  test('reports new mistakes, committed or not, and passes over old ones', async () => {
    const root = repository(project());
    git(root, 'switch', '-c', 'topic');
    const committed = `${DOG}${MISTAKE}${MISTAKE.replace('fn age', 'fn years')}`;
    commit(root, { 'src/lib.rs': committed });
    writeFiles(root, { 'src/lib.rs': `mod new;\n${committed}`, 'src/new.rs': `use crate::Dog;\n${MISTAKE}` });
    expect(await found(root, '--base', 'main')).toEqual([
      'src/lib.rs:4 field-as-method',
      'src/new.rs:2 field-as-method',
    ]);
    expect(await found(root, '--base', 'HEAD')).toEqual(['src/new.rs:2 field-as-method']);
    expect(await found(root, '--base', 'main', 'src/lib.rs')).toEqual(['src/lib.rs:4 field-as-method']);
  });

  test('finds, and fixes, the caller that a change breaks in an untouched file', async () => {
    const getter = 'impl Dog { pub fn age(&self) -> u8 { self.age } }\n';
    const root = repository(project(`mod user;\n${DOG}${getter}`, { 'src/user.rs': `use crate::Dog;\n${MISTAKE}` }));
    writeFiles(root, { 'src/lib.rs': `mod user;\n${DOG}` });
    expect(await found(root, '--base=HEAD')).toEqual(['src/user.rs:2 field-as-method']);
    expect(await found(root, '--base=HEAD', '--fix')).toEqual([]);
    expect(readFileSync(join(root, 'src/user.rs'), 'utf8')).toContain('{ dog.age }');
  });
});

describe('--fix', () => {
  test('leaves a mistake whose fix would only uncover the next', async () => {
    const source = (body: string) =>
      `${DOG}pub struct Home { pub dog: Dog }\npub fn age(home: &Home) -> u8 { ${body} }\n`;
    const root = scratch(
      project(source('home.dog.age() + home.dog().age()').replace('pub struct Dog', '#[derive(Clone, Copy)] $&')),
    );
    expect(await miscall(root, ['check', '--fix'])).toMatchObject({
      status: 1,
      stderr: 'Fixed 1 mistake in 1 file.\n',
    });
    expect(readFileSync(join(root, 'src/lib.rs'), 'utf8')).toContain('{ home.dog.age + home.dog().age() }');
  });

  test('keeps every other byte however the file is saved, and twice equals once', async () => {
    const gap = fc.constantFrom(' ', '\t', '\n', '\r\n', ' /* 犬🦀 */ ', ' // é\r\n');
    const start = fc.constantFrom('', '\uFEFF', '#!/usr/bin/env run\n', '\uFEFF#!/usr/bin/env run\r\n');
    const words = `${DOG}${MISTAKE}${MISTAKE.replace('fn age', 'fn âge')}`.trim().split(/\s/);
    const property = fc.asyncProperty(
      start,
      fc.array(gap, { minLength: words.length, maxLength: words.length }),
      async (first, gaps) => {
        const source = first + words.map((word, index) => word + gaps[index]).join('');
        const root = scratch(project(source));
        for (const stderr of ['Fixed 2 mistakes in 1 file.\n', '']) {
          expect(await miscall(root, ['check', '--fix'])).toMatchObject({ status: 0, stderr });
          expect(readFileSync(join(root, 'src/lib.rs'), 'utf8')).toBe(source.replaceAll('.age()', '.age'));
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 25 });
  });
});
