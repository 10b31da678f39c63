import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { checkFixes } from '../../../scripts/oracle/measure/fix-check.js';
import { score } from '../../../scripts/oracle/measure/score.js';
import type { Variant } from '../../../scripts/oracle/plant/model.js';
import { loadParser } from '../../../scripts/oracle/plant/rust-tree.js';
import { plantedSources, plantVariants } from '../../../scripts/oracle/plant/variants.js';
import { cargoCheck, cratePath } from '../../../scripts/oracle/plant/workbench.js';
import { textOf, type Sources } from '../../../scripts/oracle/support/text.js';
import type { Finding } from '../../../src/diagnostics/finding.js';
import { edit, finding } from './finding.js';

const LIB = `use std::io::Write;
pub struct Dog { pub age: u8, pub tag: String, pub act: fn(u8) -> u8, pub id: u8 }
impl Dog {
    pub fn id(&self) -> u8 { self.id }
    pub fn older(&self) -> u8 { self.age + 1 }
}
pub fn label(dog: &Dog) -> String { format!("😀 {}", dog.age) }
pub fn borrow(dog: &Dog) { let _kept = &dog.tag; }
pub fn play(dog: &Dog) -> u8 { (dog.act)(1) }
pub fn twice(dog: &Dog) -> u8 { dog.id() * 2 }
pub fn log(out: &mut Vec<u8>) { let _ = out.write(b"a"); }
pub fn log_more(out: &mut Vec<u8>) { let _ = out.write(b"b"); }
#[cfg(test)]
fn untested(dog: &Dog) -> u8 { dog.age + dog.id() }
`;
const crate = { name: 'dog', version: '0.1.0' };
const published: Sources = new Map([['src/lib.rs', LIB]]);
const compile = (sources: Sources) => cargoCheck(crate, sources);
const corpus = mkdtempSync(join(tmpdir(), 'miscall-oracle-'));
let variants: Variant[] = [];

beforeAll(async () => {
  vi.stubEnv('MISCALL_CORPUS', corpus);
  mkdirSync(cratePath(crate, 'source', 'src'), { recursive: true });
  writeFileSync(cratePath(crate, 'source', 'Cargo.toml'), '[package]\nname = "dog"\nedition = "2021"\n');
  writeFileSync(cratePath(crate, 'source', 'src', 'lib.rs'), LIB);
  execFileSync('cargo', ['generate-lockfile', '--offline', '--quiet'], { cwd: cratePath(crate, 'source') });
  variants = await plantVariants(await loadParser(), published, compile);
});

afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(corpus, { recursive: true });
});

function variantNamed(name: string): Variant {
  const variant = variants.find((each) => each.name === name);
  if (variant === undefined) throw new Error(`no variant ${name}`);
  return variant;
}

function scoreOf(name: string, findings: (text: string) => Finding[]) {
  const variant = variantNamed(name);
  const planted = plantedSources(published, variant);
  return { variant, published, planted, ...score(variant, planted, findings(textOf(planted, 'src/lib.rs'))) };
}

it('keeps the plants that rustc confirms, and no others', () => {
  // On line 10, `dog.id` without its parentheses reads the field and compiles.
  const fieldCalls = variantNamed('bodies-1').sites.filter(({ kind }) => kind !== 'misspelt-method');
  expect(fieldCalls.map(({ line, kind, plainSelf, inMacro }) => [line, kind, plainSelf, inMacro]).sort()).toEqual([
    [5, 'field-call', true, false],
    [7, 'field-call', false, true],
    [8, 'field-call', false, false],
    [9, 'stored-function', false, false],
  ]);
  expect(variantNamed('bodies-1').errors).toHaveLength(variantNamed('bodies-1').plants.length);
  expect(variantNamed('getters').sites.map(({ line, member }) => [line, member])).toEqual([[10, 'id']]);
  expect(variantNamed('imports').sites.map(({ member }) => member)).toEqual(['write', 'write']);
});

it('tells found from missed, and counts a finding at any other place as a false alarm', () => {
  const { sites, falseAlarms } = scoreOf('bodies-1', (text) => [
    finding(text, '{}", dog.«age»()'),
    finding(text, '&«dog».tag()'),
    finding(text, 'dog.«age» + dog.id()'),
  ]);
  expect(sites.filter((each) => each.finding !== undefined).map(({ site }) => site.line)).toEqual([7]);
  expect(falseAlarms.map(({ range }) => range.start.line)).toEqual([8, 14]);
});

it("notes a finding whose code is not rustc's", () => {
  const { miscoded } = scoreOf('bodies-1', (text) => [
    finding(text, 'dog.«act»(1)', [], { code: 'E0609' }),
    finding(text, 'dog.«tag»()'),
  ]);
  expect(miscoded.map(({ range }) => range.start.line)).toEqual([9]);
});

it("leaves unjudged only a deleted getter's callers that rustc did not compile", () => {
  const { unjudged, falseAlarms } = scoreOf('getters', (text) => [
    finding(text, '+ dog.«id»()'),
    finding(text, 'dog.«age» + dog.id()'),
  ]);
  expect(unjudged.map(({ message }) => message)).toEqual(['+ dog.«id»()']);
  expect(falseAlarms.map(({ message }) => message)).toEqual(['dog.«age» + dog.id()']);
});

it('passes right fixes, and blames the one that only the borrow checker rejects', async () => {
  const scored = scoreOf('bodies-1', (text) => [
    finding(text, 'self.«age»()', [edit(text, 'self.age«()»', '')]),
    finding(text, 'dog.«act»(1)', [edit(text, '«»dog.act(1)', '('), edit(text, 'dog.act«»(1)', ')')]),
    finding(text, 'dog.«tag»()', [edit(text, '«&dog.tag()»', 'dog.tag')]),
    finding(text, '{}", dog.«age»()'),
  ]);
  const { tried, bad } = await checkFixes(scored, compile);
  expect(tried).toBe(3);
  expect(bad.map((each) => [each.finding?.range.start.line, each.problem.slice(0, 5)])).toEqual([[8, 'E0507']]);
});

it('blames a fix that changes nothing', async () => {
  const scored = scoreOf('getters', (text) => [finding(text, 'dog.«id»() * 2', [edit(text, 'dog.«id»() * 2', 'id')])]);
  expect((await checkFixes(scored, compile)).bad).toHaveLength(1);
});

it.each([
  ['use std::io::Write;', 0],
  ['use std::fmt::Write;', 2],
])('applies an import that two fixes share once: %s', async (line, bad) => {
  const scored = scoreOf('imports', (text) =>
    ['out.«write»(b"a")', 'out.«write»(b"b")'].map((call) =>
      finding(text, call, [edit(text, '«»pub struct', line)], { rule: 'trait-not-in-scope' }),
    ),
  );
  expect((await checkFixes(scored, compile)).bad).toHaveLength(bad);
});

it.each([
  ['clone', 0],
  ['is_some', 1],
])('judges a fix past a namesake of a deleted getter while the getter is gone: %s', async (name, bad) => {
  const lib = `pub struct Dog { name: Option<String> }
impl Dog { pub fn name(&self) -> Option<&String> { self.name.as_ref() } }
pub mod a { pub fn f(dog: &crate::Dog) -> bool { dog.name().is_some() } }
pub mod b {
    pub trait Named { fn name(&self) -> Option<String> { None } }
    impl Named for crate::Dog {}
    pub fn g(dog: &crate::Dog) -> Option<String> { dog.name().cloned() }
}
`;
  const original: Sources = new Map([['src/lib.rs', lib]]);
  const variant = (await plantVariants(await loadParser(), original, compile)).find((each) => each.name === 'getters');
  if (variant === undefined) throw new Error('the getter was not deleted');
  const planted = plantedSources(original, variant);
  const text = textOf(planted, 'src/lib.rs');
  const { confirmed } = score(variant, planted, [finding(text, '«cloned»', [edit(text, '«cloned»', name)])]);
  const checked = await checkFixes({ variant, published: original, planted, confirmed }, compile);
  expect([checked.tried, checked.bad.length]).toEqual([1, bad]);
});
