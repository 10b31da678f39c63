import { describe, expect, it } from 'vitest';
import { analyse } from '../../src/driver/analyse.js';
import { introduced } from '../../src/impact/introduced.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';
import { CrateStore } from '../../src/sources/crate-store.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { CART, functions, GETTER, MANIFEST, shop, till } from '../github/support/shop.js';
import { changeOf } from './support.js';

async function check(...parts: Parameters<typeof changeOf>) {
  const [crates, parses] = [new CrateStore({ offline: true, cargoHome: false }), new ParseCache()];
  let analyses = 0;
  const { findings } = await introduced(
    changeOf(...parts),
    (tree, files) => (analyses++, analyse({ tree, files, crates, parses, settings: DEFAULT_SETTINGS })),
    parses,
  );
  return { analyses, places: findings.map(({ file, range, word }) => `${file}:${range.start.line} ${word}`) };
}

it('leaves the base alone when the head is clean', async () => {
  expect(await check(shop(), till({ price: 'cart.total' }))).toEqual({ analyses: 1, places: [] });
});

describe('an old mistake stays unreported', () => {
  const old = { amount: 'cart.count()' };
  const base = shop({ ...till(old), 'src/desk.rs': functions({}) });

  it.each([
    ['its line is edited and moved', till({ first: '1', amount: '2 * cart.count()' })],
    ['its function is renamed', till({ quantity: '2 * cart.count()' })],
    ['its function moves to another file', { ...till({}), 'src/desk.rs': functions(old) }],
    ['its field becomes private, so that another rule speaks', { 'src/cart.rs': CART.replace('pub count', 'count') }],
  ])('when %s', async (_, edits) => expect(await check(base, edits)).toEqual({ analyses: 2, places: [] }));

  it.each([{ 'src/bar.rs': 'src/till.rs' }, {}])('when its file is renamed, known as %o', async (renames) => {
    const edits = {
      'src/lib.rs': 'pub mod cart;\npub mod bar;\npub mod desk;\n',
      'src/till.rs': null,
      'src/bar.rs': functions(old),
    };
    expect(await check(base, edits, renames)).toEqual({ analyses: 2, places: [] });
  });

  it('but does not excuse its copies', async () => {
    expect((await check(base, till({ amount: 'let _ = cart.count();\n    cart.count()' }))).places).toEqual([
      'src/till.rs:4 count',
    ]);
    expect((await check(base, till({ ...old, again: 'cart.count()' }))).places).toEqual(['src/till.rs:8 count']);
    expect((await check(base, till({ amount: 'cart.count', again: 'cart.count()' }))).places).toEqual([
      'src/till.rs:8 count',
    ]);
  });
});

describe('an untouched caller is found when the change', () => {
  const DEREF =
    'pub struct Bag(pub Cart);\nimpl std::ops::Deref for Bag { type Target = Cart; fn deref(&self) -> &Cart { &self.0 } }\npub fn bag() -> Bag { todo!() }\n';
  const TRAIT = 'pub trait Priced { fn price(&self) -> u64 { 0 } }\nimpl Priced for Cart {}\n';
  const MACRO =
    'macro_rules! getter { ($name:ident) => { impl Cart { pub fn $name(&self) -> u64 { 0 } } }; }\ngetter!(size);\n';

  it.each([
    ['removes a getter', CART + GETTER, GETTER, '', 'cart.total()', 'total'],
    ['renames a field', CART, 'pub total', 'pub sum', 'cart.total', 'total'],
    ['makes a method private', CART, 'pub fn weight', 'fn weight', 'cart.weight()', 'weight'],
    [
      'takes `self` from a method',
      CART,
      '(&self) -> u64 {\n        self.count * 2',
      '() -> u64 {\n        2',
      'cart.weight()',
      'weight',
    ],
    ["changes a field's type", CART, 'total: u64', 'total: Box<Cart>', 'cart.total.pow(2)', 'pow'],
    [
      'changes a return type',
      `${CART}pub fn find() -> Cart { todo!() }`,
      '-> Cart',
      '-> Option<Cart>',
      'crate::cart::find().weight()',
      'weight',
    ],
    [
      'changes an alias',
      `${CART}pub type Id = u64;\npub fn id() -> Id { todo!() }`,
      '= u64',
      '= Cart',
      'crate::cart::id().pow(2)',
      'pow',
    ],
    [
      'removes a derive',
      `#[derive(Clone)]\n${CART}`,
      '#[derive(Clone)]',
      '',
      'Cart { ..*cart }.clone().total',
      'clone',
    ],
    ['removes a `Deref`', CART + DEREF, /impl std.*/, '', 'crate::cart::bag().weight()', 'weight'],
    [
      "removes a trait's impl",
      CART + TRAIT,
      'impl Priced for Cart {}',
      '',
      'use crate::cart::Priced; cart.price()',
      'price',
    ],
    ['removes a macro call', CART + MACRO, 'getter!(size);', '', 'cart.size()', 'size'],
    ["changes a macro's body", CART + MACRO, 'pub fn $name', 'fn $name', 'cart.size()', 'size'],
  ])('%s', async (_, cart, from, to, call, member) => {
    const base = shop({ 'src/cart.rs': cart, ...till({ f: call }) });
    expect((await check(base, { 'src/cart.rs': cart.replace(from, to) })).places).toEqual([`src/till.rs:4 ${member}`]);
  });

  it('removes an import that it had through a glob', async () => {
    const base = shop({
      'src/prelude.rs': 'pub use std::fmt::Write;\n',
      'src/till.rs': 'use crate::prelude::*;\npub fn f(text: &mut String) { let _ = text.write_str("x"); }\n',
    });
    expect((await check(base, { 'src/prelude.rs': '' })).places).toEqual(['src/till.rs:2 write_str']);
  });

  it('breaks another package, which imports the function under another name', async () => {
    const cart = `${CART}pub fn find() -> Cart { todo!() }`;
    const base = shop({
      'src/cart.rs': cart,
      'app/Cargo.toml': `${MANIFEST.replace('shop', 'app')}[dependencies]\nshop = { path = ".." }\n`,
      'app/src/main.rs': 'use shop::cart::find as current;\nfn main() { current().weight(); }\n',
    });
    expect((await check(base, { 'src/cart.rs': cart.replace('-> Cart', '-> Option<Cart>') })).places).toEqual([
      'app/src/main.rs:2 weight',
    ]);
  });
});
