import { expect, test } from 'vitest';
import type { Report } from '../../src/index.js';
import { DOG, MISTAKE, project } from '../support/command.js';
import { below, manifest } from '../support/scratch.js';
import { checkCrate, placesIn } from './support.js';

const IN_ROOT = 'src/lib.rs:2 field-as-method';
const ENCODINGS: [string, (text: string) => Buffer, RegExp][] = [
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), /UTF-16/],
  ['Latin-1', (text) => Buffer.from(text, 'latin1'), /not UTF-8 at line 2/],
];
const besideDamage = (report: Report) => placesIn(report).filter((place) => !place.endsWith('syntax-error'));
const conflict = (ours: string, theirs: string) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;

test.each(ENCODINGS)('a file in %s is skipped with the cause, and the rest is checked', async (_name, save, cause) => {
  const report = await checkCrate(DOG + MISTAKE, { 'tests/old.rs': save('fn f() {}\n// café\n') });
  expect(report.skipped).toEqual([{ file: 'tests/old.rs', reason: expect.stringMatching(cause) }]);
  expect(placesIn(report)).toEqual([IN_ROOT]);
});

test.each(ENCODINGS)('a module in %s casts doubt only on the types that it names', async (_name, save) => {
  const withModule = async (text: string) =>
    placesIn(await checkCrate(`${DOG}${MISTAKE}mod old;`, { 'src/old.rs': save(`${text}\n// café\n`) }));
  expect(await withModule('impl crate::Dog { pub fn age(&self) -> u8 { 1 } }')).toEqual([]);
  expect(await withModule('fn f() {}')).toEqual([IN_ROOT]);
});

test.each([
  ['an open string', '[package]\nname = "b\nversion = "1.0.0"\n', /^line 2 /],
  ['a key given twice', `${manifest('b')}name = "c"\n`, /^line 6 /],
  ['a merge conflict', manifest('b', conflict('publish = true', 'publish = false')), /^line 5 /],
  ['a no-break space', '[package]\nname =\u00A0"b"\n', /^line 2 .*U\+00A0/],
  ['an unknown edition', manifest('b').replace('2021', '2020'), /^line 4: `edition`/],
  ['no name', '\n[package]\nversion = "1.0.0"\n', /^line 2: .*`name`/],
  ['UTF-16', Buffer.from(manifest('b'), 'utf16le'), /UTF-16/],
])('a manifest with %s is named with the cause, and other packages are checked', async (_name, text, reason) => {
  const report = await checkCrate(DOG + MISTAKE, below('b', project(DOG + MISTAKE, { 'Cargo.toml': text })));
  expect(report.skipped).toEqual([{ file: 'b/Cargo.toml', reason: expect.stringMatching(reason) }]);
  expect(placesIn(report)).toEqual([IN_ROOT]);
});

test.each([
  ['a conflict in a body', `fn f() {\n${conflict('    g(1);', '    g(2);')}}\n`],
  ['a conflict between functions', conflict('fn f() {}', 'fn g() {}')],
  ['an open call', 'fn f() {\n    g(1,\n}\n'],
  ['an open string', 'fn f() {\n    g("a);\n}\n'],
  ['a dot with nothing after it', 'fn f(text: &str) {\n    text.\n}\n'],
  ['half a signature', 'fn f(text: \n'],
  ['half a struct', 'struct Cat {\n    lives:\n}\n'],
])('%s costs no finding before or after it', async (_name, damage) => {
  const report = await checkCrate(`${DOG}${MISTAKE}${damage}${MISTAKE.replace('fn age', 'fn after')}`);
  expect(besideDamage(report)).toEqual([IN_ROOT, `src/lib.rs:${damage.split('\n').length + 2} field-as-method`]);
});

test.each([
  ['a conflict over the method', `impl Dog {\n${conflict('    pub fn age(&self) -> u8 { 1 }', '')}}\n`],
  ['a conflict over its impl', conflict('impl Dog { pub fn age(&self) -> u8 { 1 } }', '')],
  ['a conflict over its module', conflict('mod getters;', '')],
  ['a half-written method', 'impl Dog {\n    pub fn age(&self -> u8 { 1 }\n}\n'],
])('%s that may supply the name gives silence', async (_name, damage) => {
  const getters = 'impl crate::Dog { pub fn age(&self) -> u8 { 1 } }';
  expect(besideDamage(await checkCrate(DOG + MISTAKE + damage, { 'src/getters.rs': getters }))).toEqual([]);
});
