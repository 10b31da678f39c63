import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, fix } from '../../src/index.js';
import { DOG, MISTAKE, project } from '../support/command.js';
import { below, commit, manifest, repository, scratch, writeFiles } from '../support/scratch.js';
import { SHELTER } from './shelter.js';
import { checkCrate, placesIn } from './support.js';

type Saver = (text: string) => string;

const eachLine = (text: string, ending: (line: number) => string) =>
  text.replace(/\n/g, (_, offset: number) => ending(text.slice(0, offset).split('\n').length));

/** None moves a line, and all suit Rust, TOML and YAML alike. */
const SAVERS: [string, Saver][] = [
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['mixed line ends', (text) => eachLine(text, (line) => (line % 2 ? '\r\n' : '\n'))],
  ['no final newline', (text) => text.trimEnd()],
  ['blanks at the ends of lines', (text) => text.replaceAll('\n', ' \t\n')],
  ['a byte-order mark, CRLF and no final newline', (text) => `\uFEFF${text.trimEnd().replaceAll('\n', '\r\n')}`],
];
const RUST_SAVERS: [string, Saver][] = [
  ...SAVERS,
  ['tabs', (text) => text.replaceAll('    ', '\t')],
  ['a shebang', (text) => `#!/usr/bin/env rust-script${text}`],
  ['comments in any script', (text) => text.replaceAll('{\n', '{ // 犬 🦀 כלב e\u0301\n')],
];

describe.each(RUST_SAVERS)('a source file with %s', (_name, save) => {
  const clean = `\n${SHELTER}`;

  test('gives the same findings', async () => {
    const summary = async (text: string) =>
      (await checkCrate(text)).findings.map(({ rule, range, message, help }) => [
        rule,
        range.start.line,
        message,
        help,
      ]);
    expect(await summary(save(clean))).toEqual(await summary(clean));
  });

  test('keeps every other byte through --fix', async () => {
    const fixed = async (text: string) => {
      const cwd = scratch(project(text));
      expect((await fix({ cwd, offline: true })).fixed.files).toEqual(['src/lib.rs']);
      return readFileSync(join(cwd, 'src/lib.rs'), 'utf8');
    };
    // With the import in place, no fix adds a line.
    const source = `${clean}use std::io::Write;\n`;
    expect(await fixed(save(source))).toBe(save(await fixed(source)));
  });

  test('introduces no old mistake', async () => {
    const cwd = repository(project(clean));
    writeFiles(cwd, { 'src/lib.rs': save(clean) });
    expect((await check({ cwd, base: 'HEAD', offline: true })).findings).toEqual([]);
  });
});

test('an import that --fix adds ends as the other lines do', async () => {
  const cwd = scratch(project(SHELTER.replaceAll('\n', '\r\n')));
  const { findings } = await check({ cwd, offline: true });
  const [edit] = findings.find(({ rule }) => rule === 'trait-not-in-scope')?.fix?.edits ?? [];
  expect(edit.text).toMatch(/^[^\n]*(\r\n[^\n]*)+$/);
});

test.each(SAVERS)('a manifest and settings with %s mean the same', async (_name, save) => {
  const report = await checkCrate('', {
    'Cargo.toml': save(manifest('app', "[dependencies]\ndogs = { path = 'dogs' }\n[lib]\npath = 'café.rs'")),
    'dogs/Cargo.toml': save(manifest('dogs', '[lib]\nname = "pets"')),
    'dogs/src/lib.rs': DOG,
    'café.rs': `use pets::Dog;\n${MISTAKE}fn f(text: &str) { text.len; }`,
    'tests/old.rs': DOG + MISTAKE,
    '.github/miscall.yml': save('rules:\n  method-as-field: off\nignore:\n  - tests\n'),
  });
  expect([placesIn(report), report.completeness]).toEqual([['café.rs:2 field-as-method'], 'complete']);
});

test('settings may end their lines with a carriage return alone', async () => {
  const settings = 'label: a\rrules:\r  field-as-method: off\r';
  expect((await checkCrate(DOG + MISTAKE, { '.github/miscall.yml': settings })).findings).toEqual([]);
});

test('folders may hold spaces and accents, and paths may be spelled as on Windows', async () => {
  const crate = project('#[path = "my parts\\\\é.rs"] mod part;', {
    'Cargo.toml': manifest('app', "[dependencies]\ndogs = { path = '..\\mes chiens' }"),
    'src/my parts/é.rs': '',
  });
  const cwd = repository({
    ...below('mon café', crate),
    ...below('mes chiens', project(DOG, { 'Cargo.toml': manifest('dogs') })),
  });
  commit(cwd, { 'mon café/src/my parts/é.rs': `use dogs::Dog;\n${MISTAKE}` });
  const report = await check({ cwd, paths: ['mon café\\src'], base: 'HEAD~', offline: true });
  expect(placesIn(report)).toEqual(['mon café/src/my parts/é.rs:2 field-as-method']);
});
