import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { StdIndex } from '../../../src/resolve/std/std-index.js';
import { index } from './committed-index.js';

const open = (text: string) => new StdIndex(Buffer.from(text));
const id = (path: string) => index.idOfPath(path)!;
const item = (path: string) => index.item(id(path))!;

describe('opening', () => {
  it('reads the Rust version', () => {
    expect(open('!format\t1\n~rust\t1.2.3\n').rustVersion).toBe('1.2.3');
  });

  it.each([
    ['another format', '!format\t2\n~rust\t1.2.3\n', 'has format "2", but miscall reads 1'],
    ['changed line endings', '!format\t1\r\n~rust\t1.2.3\r\n', 'has format "1\\r"'],
    ['an empty file', '', 'names no format'],
    ['another file', '{}', 'names no format'],
    ['missing lines', '!format\t1\nitem/A\tmod\n', 'cut short'],
    ['half a last line', '!format\t1\n~rust\t1.9', 'cut short'],
  ])('refuses %s', (_, text, message) => {
    expect(() => open(text)).toThrow(message);
  });
});

it('finds by bisection what a scan finds', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '_', 'é'), minLength: 1, maxLength: 3 });
  const property = fc.property(fc.array(fc.tuple(word, word, word)), word, word, (rows, head, member) => {
    const lines = rows.map(([a, b, value]) => `inherent/${a}/${b}\t${value}\n`).sort();
    const small = open(`!format\t1\n${lines.join('')}~rust\t1.0.0\n`);
    for (const [a, b] of [[head, member] as const, ...rows]) {
      const ofHead = rows.filter((row) => row[0] === a);
      const values = ofHead.filter((row) => row[1] === b).map((row) => row[2]);
      expect(small.inherentImpls(a, b)).toEqual(values.sort());
      expect(small.inherentMemberNames(a)).toEqual([...new Set(ofHead.map((row) => row[1]))].sort());
    }
  });
  fc.assert(property, { seed: 1 });
});

describe('names', () => {
  it('gives one id to an item on every path', () => {
    expect(id('core::option::Option')).toBe('Option');
    expect(id('std::prelude::rust_2021::Option')).toBe('Option');
    expect(item('std::io::Error')).toMatchObject({ name: 'Error', kind: 'struct', publicPath: 'std::io::Error' });
  });

  it('knows nothing of missing or omitted names', () => {
    for (const path of ['std::vec::Nope', 'std::arch', 'std::sys', 'Vec', 'std::nope::Vec']) {
      expect(index.idOfPath(path)).toBeUndefined();
    }
    expect(index.item('Ve')).toBeUndefined();
    expect(index.children('Vec').size).toBe(0);
  });

  it('keeps namespaces and editions apart', () => {
    const prelude = (edition: number) => index.children(id(`std::prelude::rust_${edition}`));
    const kinds = (name: string) =>
      prelude(2021)
        .get(name)
        ?.map((each) => index.item(each)?.kind);
    expect(kinds('Clone')).toEqual(['trait', 'derive']);
    expect(kinds('vec')).toEqual(['macro']);
    expect(prelude(2015).get('Some')).toEqual(['Option::Some']);
    expect([2018, 2021].map((edition) => prelude(edition).has('TryInto'))).toEqual([false, true]);
    expect(item('std::vec').kind).toBe('mod');
    expect(item('std::primitive::u8')).toMatchObject({ kind: 'primitive', name: 'u8', source: '' });
  });

  it.each([
    ['std::io::prelude::Write', 'std::io::Write', 'std'],
    ['core::fmt::Write', 'std::fmt::Write', 'core'],
    ['std::prelude::v1::ToString', 'std::string::ToString', 'alloc'],
    ['std::prelude::v1::AsyncFn', 'std::ops::AsyncFn', 'core'],
    ['std::collections::hash_map::HashMap', 'std::collections::HashMap', 'std'],
    ['std::os::unix::prelude::OsStrExt', 'std::os::unix::ffi::OsStrExt', 'std'],
    ['std::ops::Try', undefined, 'core'],
  ])('imports %s as %s', (path, publicPath, crate) => {
    expect(item(path)).toMatchObject({ publicPath, crate });
  });
});

describe('members', () => {
  it.each([
    ['[]', 'to_vec'],
    ['str', 'to_uppercase'],
    ['f64', 'sqrt'],
    ['*', 'is_null'],
    ['[;]', 'map'],
    ['CStr', 'to_string_lossy'],
    ['dyn Any', 'downcast_ref'],
    [`dyn ${id('std::error::Error')}`, 'downcast'],
  ])('has %s::%s', (head, member) => {
    expect(index.inherentImpls(head, member)[0]).toMatch(new RegExp(`pub (const )?fn ${member}\\b`));
    expect(index.inherentMemberNames(head)).toContain(member);
  });

  it('keeps private fields, aliases and stability', () => {
    expect(item('std::vec::Vec').source).toContain('len: _');
    expect(index.inherentImpls('Vec', 'len')[0]).toContain('#[alias("length", "size")]');
    expect(index.inherentImpls('Option', 'is_some_and')[0]).toContain('#[since = "1.70.0"]');
    expect(index.inherentImpls('str', 'trim_left')[0]).toContain('#[deprecated]');
  });

  it('has the traits and methods of other platforms', () => {
    expect(index.traitsWithMember('encode_wide')).toEqual([id('std::os::windows::ffi::OsStrExt')]);
    expect(index.traitsWithMember('st_qspare')).toEqual([id('std::os::darwin::fs::MetadataExt')]);
    expect(item('std::os::windows::ffi::OsStrExt').source).toContain('#[platform]');
    expect(item('std::os::raw::c_int').source).not.toContain('#[platform]');
  });
});

describe('trait impls', () => {
  it('has one for each arity of tuple', () => {
    expect(index.traitImpls(id('std::fmt::Debug'), '()')).toHaveLength(13);
  });

  it('has blanket impls once, and no reserved or negative one', () => {
    const from = id('std::convert::From');
    expect(index.traitImpls(from, '_')).toContain(`impl<T> ${from}<T> for T {}`);
    expect(index.traitImpls(from, '_').join()).not.toContain('<!>');
    expect(index.traitImpls('Into', 'String')).toEqual([]);
    expect(index.traitImpls('Send', 'Rc')).toEqual([]);
  });

  it('lists those of every head', () => {
    const all = index.traitImpls('Deref', undefined);
    expect(all).toContain('impl Deref for String { type Target = str; }');
    expect(all).toEqual(expect.arrayContaining(index.traitImpls('Deref', '&')));
    expect(all.filter((text) => text.includes('DerefMut for'))).toEqual([]);
  });
});
