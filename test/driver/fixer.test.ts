import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Edit } from '../../src/diagnostics/finding.js';
import { DiskTree } from '../../src/sources/disk-tree.js';
import { Fixer } from '../../src/driver/fixer.js';
import { edit, findingAt } from '../support/findings.js';
import { scratch, writeFiles } from '../support/scratch.js';

function fixerWith(root: string, ...fixes: Edit[][]) {
  const fixer = new Fixer(new DiskTree(root));
  fixer.apply(fixes.map((edits) => findingAt(1, 1, edits)));
  return fixer;
}

async function fixed(text: string, ...fixes: Edit[][]) {
  const root = scratch({ 'a.rs': text });
  await fixerWith(root, ...fixes).write(root);
  return readFileSync(join(root, 'a.rs'), 'utf8');
}

test('every other byte is kept, and columns count code points', async () => {
  expect(await fixed('\uFEFFa.x()\r\n\t"🦀".y()\nend', [edit(1, 4, 6, '')], [edit(2, 7, 9, '')])).toBe(
    '\uFEFFa.x\r\n\t"🦀".y\nend',
  );
});

test('a shared import is added once, beside another, with the line endings of its place', async () => {
  const [one, other] = ['use A;\n', 'use B;\n'].map((text) => ({ ...edit(1, 1, 1, text), isShared: true }));
  expect(await fixed('f\r\n', [one], [other], [one])).toBe('use A;\r\nuse B;\r\nf\r\n');
});

test('a fix that collides with an earlier one is left out whole', async () => {
  expect(await fixed('abcdef', [edit(1, 2, 4, 'X')], [edit(1, 6, 7, 'Z'), edit(1, 3, 5, 'Y')])).toBe('aXdef');
});

test('a guess is not applied', () => {
  const fixer = new Fixer(new DiskTree(scratch({ 'a.rs': 'a' })));
  expect(
    fixer.apply([findingAt(1, 1, [], { fix: { applicability: 'maybe-incorrect', edits: [edit(1, 1, 2, 'b')] } })]),
  ).toBe(false);
});

test('a link stays a link, and permissions stay', async () => {
  const root = scratch({ 'real.rs': 'a' });
  chmodSync(join(root, 'real.rs'), 0o751);
  symlinkSync('real.rs', join(root, 'a.rs'));
  await fixerWith(root, [edit(1, 1, 2, 'b')]).write(root);
  expect(lstatSync(join(root, 'a.rs')).isSymbolicLink()).toBe(true);
  expect([readFileSync(join(root, 'real.rs'), 'utf8'), statSync(join(root, 'real.rs')).mode & 0o777]).toEqual([
    'b',
    0o751,
  ]);
});

test('if one file was edited meanwhile, none is written', async () => {
  const root = scratch({ 'a.rs': 'a', 'b.rs': 'b' });
  const fixer = fixerWith(root, [edit(1, 1, 2, 'A')], [edit(1, 1, 2, 'B', 'b.rs')]);
  writeFiles(root, { 'b.rs': 'mine' });
  await expect(fixer.write(root)).rejects.toThrow('b.rs was edited while it was being checked');
  expect(readdirSync(root).map((name) => readFileSync(join(root, name), 'utf8'))).toEqual(['a', 'mine']);
});
