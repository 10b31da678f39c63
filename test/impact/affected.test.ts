import { describe, expect, it } from 'vitest';
import { affectedBy } from '../../src/impact/affected.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { changeOf } from './support.js';

const MANIFEST = '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n[dependencies]\nlog = "0.4"\n';
const LOCK =
  '[[package]]\nname = "log"\nversion = "0.4.1"\nsource = "registry+x"\n[[package]]\nname = "shop"\nversion = "0.1.0"\n';
const CART = `use std::fmt::Write;
#[derive(Clone, Debug)]
pub struct Cart {
    pub total: u64,
    secret: u64,
}
impl Cart {
    pub fn weight(&self) -> u64 {
        1
    }
    fn hidden(&self) {}
}
mod inner;
wrap! {
    pub fn wrapped() -> u64 { 2 }
}
`;
const BASE = {
  'shop/Cargo.toml': MANIFEST,
  'shop/Cargo.lock': LOCK,
  'shop/src/lib.rs': 'mod cart;\nmod store;\n',
  'shop/src/cart.rs': CART,
  'shop/src/cart/inner.rs': 'use super::*;\n',
  'shop/src/store.rs': 'pub struct Store { pub open: Vec<Cart> }\n',
  'shop/src/caller.rs': 'fn f() { a.weight(); a.total; a.hidden(); wrapped(); }\n',
  'shop/src/holder.rs': 'fn g() { s.open[0].clone(); Other::new(); }\n',
  'other/Cargo.toml': MANIFEST,
  'other/src/lib.rs': 'fn h() { a.weight(); a.hidden(); }\n',
};

/** Each selected file but the edited one, with the names to look at. */
function reach(path: string, from: string, to: string) {
  expect(BASE[path]).toContain(from);
  const selections = affectedBy(changeOf(BASE, { [path]: BASE[path].replace(from, to) }), new ParseCache());
  selections.delete(path);
  return Object.fromEntries([...selections].map(([file, each]) => [file, each === 'all' ? each : each.names.join()]));
}

describe('an edit reaches no other file if it is', () => {
  it.each([
    ['in a body', '        1\n', '        3\n'],
    ["in a body among a macro's arguments", '{ 2 }', '{ a.weight() }'],
    ['a comment or a lint', '    pub fn weight', '    /// Heavy.\n    #[inline]\n    pub fn weight'],
    ['formatting', '(&self) -> u64', '(\n&self,\n) -> u64'],
    [
      'a new type',
      'mod inner;',
      'mod inner;\n#[derive(Clone)]\npub struct Bag { pub total: u8 }\nimpl Bag { pub fn new() {} }',
    ],
    ['a new derive', 'Clone, Debug', 'Clone, Debug, Default'],
  ])('%s', (_, from, to) => expect(reach('shop/src/cart.rs', from, to)).toEqual({}));

  it.each([
    ['a version bump', 'shop/Cargo.toml', '0.1.0', '0.2.0'],
    ['a version bump in the lock file', 'shop/Cargo.lock', '0.1.0', '0.2.0'],
  ])('%s', (_, path, from, to) => expect(reach(path, from, to)).toEqual({}));
});

it('selects just the edited lines of a body', () => {
  const change = changeOf(BASE, { 'shop/src/cart.rs': CART.replace('        1\n', '        3\n') });
  expect([...affectedBy(change, new ParseCache())]).toEqual([
    ['shop/src/cart.rs', { lines: [{ first: 9, last: 9 }], names: [] }],
  ]);
});

it('follows a public member everywhere, and a private one within its package', () => {
  expect(reach('shop/src/cart.rs', 'pub fn weight', 'fn weight')).toEqual({
    'other/src/lib.rs': 'weight',
    'shop/src/caller.rs': 'weight',
  });
  expect(reach('shop/src/cart.rs', 'fn hidden', 'fn concealed')).toEqual({ 'shop/src/caller.rs': 'hidden' });
  expect(reach('shop/src/cart.rs', 'pub total', 'total')).toEqual({ 'shop/src/caller.rs': 'total' });
  expect(reach('shop/src/cart.rs', 'wrapped() -> u64', 'wrapped() -> u8')).toEqual({ 'shop/src/caller.rs': 'wrapped' });
});

it('follows a lost derive to code that holds the type without naming it', () => {
  expect(reach('shop/src/cart.rs', 'Clone, ', '')).toEqual({
    'shop/src/store.rs': 'all',
    'shop/src/holder.rs': 'open',
  });
});

it('follows a lost import through globs', () => {
  expect(reach('shop/src/cart.rs', 'use std::fmt::Write;', '')).toEqual({ 'shop/src/cart/inner.rs': 'all' });
});

it('takes in the files of a module that is newly declared', () => {
  expect(reach('shop/src/lib.rs', 'mod store;', 'mod store;\nmod caller;')).toEqual({ 'shop/src/caller.rs': 'all' });
});

it.each([
  ['the edition', 'shop/Cargo.toml', '2021', '2024'],
  ['a requirement', 'shop/Cargo.toml', '"0.4"', '"0.5"'],
  ['a locked version', 'shop/Cargo.lock', '0.4.1', '0.4.2'],
])('takes in the whole package when %s changes', (_, path, from, to) => {
  const files = Object.keys(BASE).filter((file) => /^shop.*rs$/.test(file));
  expect(reach(path, from, to)).toEqual(Object.fromEntries(files.map((file) => [file, 'all'])));
});
