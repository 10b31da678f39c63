import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Projects } from '../../src/cargo/projects.js';
import { check } from '../../src/check/check.js';
import type { World } from '../../src/resolve/world.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { std } from '../support/programs.js';
import { manifest } from '../support/scratch.js';

const worlds = vi.hoisted(() => ({ onNew: (_world: World): unknown => undefined }));

vi.mock(import('../../src/resolve/world.js'), async (original) => {
  const real = await original();
  class World extends real.World {
    constructor(...parts: ConstructorParameters<typeof real.World>) {
      super(...parts);
      worlds.onNew(this);
    }
  }
  return { ...real, World };
});

const ROOT = `
#[macro_export]
macro_rules! add { ($ty:ty, $name:ident, $out:ty) => { impl $ty { pub fn $name(&self) -> $out { todo!() } } } }
#[macro_export]
macro_rules! badge { () => { pub fn badge(&self) -> Tag { todo!() } } }
#[macro_export]
macro_rules! copied { ($ty:ty) => { impl Copied for $ty { type Out = $ty; } } }
pub trait Copied { type Out; fn copy(&self) -> Self::Out { todo!() } }
impl<T> Copied for &T { type Out = String; }
pub struct Dog { pub age: u8, pub name: String }
pub struct Lead(pub Dog);
pub struct Tag { pub id: u8 }
pub trait Named { fn label(&self) -> String { String::new() } fn badge(&self) -> String { String::new() } }
impl Named for Dog {}
#[cfg(unix)] pub type Handle = u8;
#[cfg(not(unix))] pub type Handle = u16;`;

/** Each module makes the check read, expand or remember something that another's answers rest on. */
const MODULES = [
  'pub fn f(dog: &Dog) -> u8 { dog.age() }',
  'pub fn f(dog: &Dog) -> usize { dog.name.len() }',
  'type Hound = Dog; impl Hound { pub fn label(&self) -> Tag { todo!() } }',
  'pub fn f(dog: &Dog) { dog.label().is_empty(); }',
  'add!(Dog, badge, Tag);',
  'pub fn f(dog: &Dog) { dog.badge().is_empty(); }',
  'use std::ops::Deref as Through; impl Through for Lead { type Target = Dog; fn deref(&self) -> &Dog { &self.0 } }',
  'pub fn f(lead: &Lead) -> u8 { lead.age() }',
  'pub fn f(tag: &Tag) { impl Tag { pub fn owner(&self) -> Dog { todo!() } } tag.id.count_ones(); }',
  'pub fn f(tag: &Tag) -> u8 { tag.owner().aeg }',
  "pub fn f(file: &mut std::fs::File) { file.flush(); } pub fn g(text: &mut String) { text.write_char('a'); }",
  'pub fn f(file: &mut std::fs::File) { file.write_all(b"a"); }',
  'pub fn f(any: &(dyn Named + Sync + Send)) { any.lable(); }',
  'pub fn f(any: &(dyn Named + Unpin + Send)) { any.lable(); }',
  'pub fn f(handle: Handle, dog: &Dog) { handle.count_oens(); #[cfg(windows)] dog.name(); }',
  'impl Lead { badge!(); }',
  'pub fn f(lead: &Lead) { lead.badge().is_empty(); }',
  'copied!(Tag);',
  'pub fn f(tag: &Tag) { tag.copy().is_empty(); }',
];
const ALL = MODULES.map((_, index) => index);

/** The files are checked in order of their names, so the names set the order. Gives the findings of each module. */
function checkIn(order: readonly number[], asked: readonly number[] = order, parses = new ParseCache()) {
  const nameOf = (module: number) => `m${10 + order.indexOf(module)}`;
  const pathOf = (module: number) => `src/${nameOf(module)}.rs`;
  const projects = new Projects(
    new MemoryTree({
      'Cargo.toml': manifest('kennel'),
      'src/lib.rs': `${ROOT}\n${order.map((module) => `pub mod ${nameOf(module)};`).join('')}`,
      ...Object.fromEntries(order.map((module) => [pathOf(module), `use crate::*;\n${MODULES[module]}\n`])),
    }),
  );
  const files = asked.map((module) => projects.requestFor(pathOf(module)));
  const { findings, skipped } = check({ files, std, harmlessMacros: [], parses });
  expect(skipped).toEqual([]);
  const unnamed = (key: string, value: unknown) =>
    key === 'file' ? order.find((module) => pathOf(module) === value) : value;
  return Object.fromEntries(
    asked.map((module) => [
      module,
      JSON.parse(
        JSON.stringify(
          findings.filter(({ file }) => file === pathOf(module)),
          unnamed,
        ),
      ),
    ]),
  );
}

const expected = checkIn(ALL);

test('the sample has the mistakes that it is meant to have', () => {
  expect(ALL.map((module) => expected[module].map(({ word }) => word).join())).toEqual(
    'age|||is_empty||is_empty||age||aeg|flush,write_char|write_all|lable|lable|count_oens,name||is_empty||is_empty'.split(
      '|',
    ),
  );
});

test('the order of files changes no finding, and nor does leaving some out', () => {
  const orders = fc.shuffledSubarray(ALL, { minLength: ALL.length });
  const property = fc.property(orders, fc.subarray(ALL, { minLength: 1 }), (order, some) => {
    expect(checkIn(order)).toEqual(expected);
    expect(checkIn(order, some)).toEqual(Object.fromEntries(some.map((module) => [module, expected[module]])));
  });
  fc.assert(property, { seed: 17, numRuns: 30 });
});

test.for(ALL)('module %i alone has the findings that it has among the others', (module) => {
  expect(checkIn(ALL, [module])).toEqual({ [module]: expected[module] });
});

test('a second check starts as the first did, also on the same parses', () => {
  const parses = new ParseCache();
  const observe = (order: readonly number[]) => {
    let world!: World;
    worlds.onNew = (made) => (world = made);
    const findings = checkIn(order, order, parses);
    const { formulas } = world;
    const nextFormula = formulas.compound('all', [formulas.atom('a'), formulas.atom('b')]).key;
    return { findings, nextId: world.freshId(), nextFormula };
  };
  const first = observe(ALL);
  observe(ALL.toReversed());
  expect(observe(ALL)).toEqual(first);
});

test('nothing of a check outlives it, though its parses do', async () => {
  setFlagsFromString('--expose-gc');
  const parses = new ParseCache();
  const references: WeakRef<object>[] = [];
  worlds.onNew = (world) => references.push(new WeakRef(world), new WeakRef(world.formulas));
  checkIn(ALL, ALL, parses);
  // Optimised code may hold what it last saw until another collection or two.
  const isCollected = () => (runInNewContext('gc')(), references.every((each) => !each.deref()));
  await vi.waitUntil(isCollected, { timeout: 30_000 });
  expect(references).toHaveLength(2);
  expect(checkIn(ALL, ALL, parses)).toEqual(expected);
});
