// Runs real rustdoc and the whole generator on the three tiny crates in library/.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { writeJson } from '../../../scripts/std-index/document.js';
import { generateIndex } from '../../../scripts/std-index/generate.js';
import { readLibrary } from '../../../scripts/std-index/library.js';
import { StdIndex } from '../../../src/resolve/std/std-index.js';

const library = fileURLToPath(new URL('library', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'tiny-std-'));
const json = join(scratch, 'json');
let index: StdIndex;

beforeAll(() => {
  const core = join(scratch, 'libtiny.rmeta');
  const flags = ['--crate-name=core', '--crate-type=lib', '--edition=2024', '--emit=metadata', '--cap-lints=allow'];
  execFileSync('rustc', [join(library, 'core/src/lib.rs'), ...flags, '-o', core], {
    env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
  });
  const withCore = [`--extern=tiny_core=${core}`];
  writeJson({ library, version: '1.90.0', args: { alloc: withCore, std: withCore } }, json);
  index = new StdIndex(Buffer.from(generateIndex(readLibrary(json))));
});

afterAll(() => rmSync(scratch, { recursive: true }));

it('records the version', () => {
  expect(index.rustVersion).toBe('1.90.0');
});

it('qualifies ids only where names clash', () => {
  expect(index.item('io_Error')).toEqual({
    id: 'io_Error',
    name: 'Error',
    kind: 'struct',
    publicPath: 'std::io::Error',
    crate: 'std',
    source: 'pub struct Error { code: _ }',
  });
  expect(index.item('error_Error')).toMatchObject({ publicPath: 'std::error::Error', crate: 'core' });
});

it('resolves globs of modules and enums across crates', () => {
  expect(Object.fromEntries(index.children('prelude'))).toEqual({
    Borrowed: ['Outcome::Borrowed'],
    Owned: ['Outcome::Owned'],
    Index: ['Index'],
    IndexPair: ['IndexPair'],
    first: ['first'],
  });
  expect(index.item('Index')?.publicPath).toBe('std::ops::Index');
});

it('prints fields and variants', () => {
  expect(index.item('List')?.source).toBe('pub struct List<T>(pub T, _);');
  expect(index.item('Outcome')?.source).toBe("pub enum Outcome<'a, T> { Borrowed(&T, &str), Owned { value: [T; 2] } }");
});

it('recovers the trait arguments of a short projection through supertraits', () => {
  expect(index.item('IndexPair')?.source).toBe(
    'pub trait IndexPair<Key>: Index<(Key, Key)> ' +
      '{ #[unstable] fn pair(&mut self, key: Key) -> &<Self as Index<(Key, Key)>>::Output; }',
  );
  expect(index.item('first')?.source).toBe(
    'pub fn first<T>(items: &T) -> &<T as Index<(u8, u8)>>::Output where T: IndexPair<u8>;',
  );
});

it('finds what plain rustdoc leaves out', () => {
  expect(index.inherentImpls('[]', 'to_list')).toEqual([
    'impl<T> [T] { #[from = "alloc"] pub fn to_list(&self) -> List<T>; }',
  ]);
  expect(index.inherentImpls('dyn error_Error', 'len')).toEqual([
    'impl dyn error_Error { #[since = "1.80.0"] #[deprecated] #[alias("size")] #[const_unstable] ' +
      'pub const unsafe fn len(&self, _with: &impl error_Error) -> usize; }',
  ]);
  expect(index.item('FileExt')?.source).toBe('#[platform] pub trait FileExt { fn attrib(&self) -> [u8; 2]; }');
  expect(index.traitsWithMember('attrib')).toEqual(['FileExt']);
});

it("keeps `must_use` and the bound `'static`, and no other lifetime", () => {
  expect(index.inherentImpls('[]', 'keep')).toEqual([
    `impl<T> [T] { #[must_use] #[from = "alloc"] pub fn keep<U: 'static, V>(&self, _kept: U, _lent: V) -> u8; }`,
  ]);
});

it("files an impl under another crate's trait", () => {
  expect(index.traitImpls('Index', 'List')).toEqual(['impl<T> Index<u8> for List<T> { type Output = T; }']);
});

it('keeps only the private items that matter', () => {
  expect(index.inherentImpls('List', 'grow')).toEqual(['impl<T> List<T> { fn grow(&mut self); }']);
  expect(index.traitImpls('Sealed', undefined)).toEqual(['impl Sealed for u8 {}']);
  expect(index.item('Helper')).toBeUndefined();
  expect(index.item('ImplCarrier')).toBeUndefined();
});

it.each([
  [/"format_version":\d+/, '"format_version":1', 'core.json has rustdoc format 1'],
  [/"crate_version":"[^"]*"/, '"crate_version":null', 'core.json lacks private items or the Rust version'],
  [/level: Stable/g, 'level: Frozen', 'cannot read the stability of'],
  [/\}\s*$/, '', 'core.json is not JSON'],
])('refuses JSON in which %s became %j', (pattern, replacement, message) => {
  const damaged = join(scratch, 'damaged');
  cpSync(json, damaged, { recursive: true });
  writeFileSync(
    join(damaged, 'core.json'),
    readFileSync(join(json, 'core.json'), 'utf8').replace(pattern, replacement),
  );
  expect(() => generateIndex(readLibrary(damaged))).toThrow(message);
});
