import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCrateList } from '../../../scripts/oracle/support/crates.js';
import { HELD_OUT_CRATES, QUICK_CRATE_NAMES, TUNING_CRATES } from '../../../scripts/oracle/crates.js';
import { misspell } from '../../../scripts/oracle/plant/body-plants.js';
import { isBodyPlant, type Kind } from '../../../scripts/oracle/plant/model.js';
import { loadParser } from '../../../scripts/oracle/plant/rust-tree.js';
import { CAPS, eligible, selectBodyPlants } from '../../../scripts/oracle/plant/select.js';
import { survey } from '../../../scripts/oracle/plant/survey.js';
import { applyEdits, offsetAt, positionAt, shift, undo, wordAt } from '../../../scripts/oracle/support/text.js';

const parser = await loadParser();

function surveyOf(text: string) {
  return survey(parser, new Map([['src/lib.rs', text]]));
}

/** The text after each possible plant of the kind. */
function planted(kind: Kind, text: string): string[] {
  const plants = surveyOf(text).candidates.filter((plant) => plant.kind === kind);
  return plants.map((plant) => applyEdits(text, plant.edits));
}

describe('plants in bodies', () => {
  it.each<[Kind, string, string[]]>([
    ['field-call', 'a.b + t.0; a.m();', ['a.b() + t.0; a.m();']],
    ['field-call', 'a.b = 1; a.c += 1; a.d.e = 1;', ['a.b = 1; a.c += 1; a.d().e = 1;']],
    ['field-call', 'a.m::<u8>();', []],
    ['field-call', 'println!("é😀 x.y {}", vec![a.b; 2]);', ['println!("é😀 x.y {}", vec![a.b(); 2]);']],
    ['field-call', 'm! { let x = a.b; }', ['m! { let x = a.b(); }']],
    ['stored-function', '(a.f)(x); (a.g);', ['a.f(x); (a.g);']],
    ['dropped-parentheses', 'a.len(); a.push(1);', ['a.len; a.push(1);']],
    ['removed-try', 'g()?.h(); g()?;', ['g().h(); g()?;']],
    ['removed-await', 'g().await.x;', ['g().x;']],
    ['removed-unwrap', 'g().expect("why").h();', ['g().h();']],
    ['removed-unwrap', 'let x = g().unwrap(); x.h();', ['let x = g(); x.h();']],
    ['removed-unwrap', 'let x = g().unwrap(); x.h(); k(x);', []],
  ])('%s in %s', (kind, body, expected) => {
    expect(planted(kind, `fn f() { ${body} }`)).toEqual(expected.map((after) => `fn f() { ${after} }`));
  });

  it('knows where the member is in the planted text', () => {
    const text = 'fn f() { (a.call)(1); let v = g()?; v.size(); }';
    const members = surveyOf(text)
      .candidates.filter(isBodyPlant)
      .filter(({ kind }) => kind === 'stored-function' || kind === 'removed-try')
      .map(({ edits, member }) => wordAt(applyEdits(text, edits), shift(member, edits)));
    expect(members).toEqual(['call', 'size']);
  });

  it('finds the functions inside an item macro', () => {
    const { functions } = surveyOf('cfg_rt! { impl A { fn f(&self) { fn inner() {} } } } fn g() {}');
    expect(functions.map(({ inMacro }) => inMacro)).toEqual([true, false]);
  });

  it('misspells a name into another identifier, and never into a keyword', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[a-z][a-z_]{3,10}$/), fc.string(), (name, key) => {
        expect(misspell(name, key)).toMatch(/^[a-z]\w+$/);
        expect(misspell(name, key)).not.toBe(name);
        expect(misspell('typse', key)).not.toBe('type');
      }),
      { seed: 1 },
    );
  });
});

describe('deletions', () => {
  it('deletes a getter with its attributes and documentation', () => {
    const rest = 'fn len(&self) -> usize { self.v.len() } fn age(&self) -> u8 { self.age() } }';
    const text = `impl A {\n/// Doc\n#[inline]\nfn name(&self) -> &str { &self.name }\n${rest}`;
    expect(planted('deleted-getter', text)).toEqual([`impl A {\n\n${rest}`]);
  });

  it("leaves a trait's getter", () => {
    expect(planted('deleted-getter', 'impl T for A { fn x(&self) -> u8 { self.x } }')).toEqual([]);
  });

  it.each([
    ['use std::io::{Write, Error}; fn f(_: Error) {}', ['use std::io::{Error}; fn f(_: Error) {}']],
    ['#[cfg(unix)] use a::Ext; fn f() {}', [' fn f() {}']],
    ['use a::Write as _; struct Write;', [' struct Write;']],
    ['pub use a::Ext; use a::module; use a::B as C;', []],
    ['use a::Ext; fn f() { m!(Ext::g()); }', []],
  ])('removes only an import that is there for its methods: %s', (text, expected) => {
    expect(planted('removed-import', text)).toEqual(expected);
  });
});

describe('selection', () => {
  const text = Array.from({ length: 400 }, (_, n) => `fn f${n}() { a.field.method(); }`).join('\n');
  const { candidates, functions } = surveyOf(text);

  it('takes one plant a function, up to the cap of each kind', () => {
    const plants = selectBodyPlants(eligible(candidates, functions), []);
    expect(new Set(plants.map((plant) => plant.function.start)).size).toBe(plants.length);
    expect(plants.filter(({ kind }) => kind === 'field-call')).toHaveLength(CAPS['field-call']);
    expect(selectBodyPlants(eligible(candidates, functions), plants)).toEqual([]);
  });

  it('does not depend on the order of the candidates', () => {
    expect(eligible(candidates.toReversed(), functions)).toEqual(eligible(candidates, functions));
  });

  it('plants neither in uncompiled functions nor under a cfg', () => {
    const found = surveyOf('fn f() { #[cfg(x)] { a.b; } match a { #[cfg(x)] _ => a.c, _ => a.d } } fn g() { a.e; }');
    const plants = eligible(found.candidates, found.functions.slice(0, 1));
    expect(plants.map(({ edits }) => edits[0]?.text)).toEqual(['d()']);
  });

  it('keeps a third of the crates out of tuning and of the sweep', () => {
    const swept = parseCrateList(readFileSync('scripts/oracle/sweep/crates.txt', 'utf8'));
    const seen = new Set([...TUNING_CRATES, ...swept].map(({ name }) => name));
    expect(HELD_OUT_CRATES.filter(({ name }) => seen.has(name))).toEqual([]);
    expect(HELD_OUT_CRATES.length).toBeGreaterThanOrEqual(TUNING_CRATES.length / 2);
    expect(TUNING_CRATES.map(({ name }) => name)).toEqual(expect.arrayContaining([...QUICK_CRATE_NAMES]));
  });
});

describe('text', () => {
  it('counts columns in code points, after a byte-order mark', () => {
    const text = '\uFEFFa😀b\r\n😀c';
    expect(text[offsetAt(text, { line: 1, column: 3 })]).toBe('b');
    expect(positionAt(text, text.indexOf('c'))).toEqual({ line: 2, column: 2 });
  });

  it('takes back any of several edits', () => {
    const original = 'abcdefghijklmnop';
    const edit = fc.record({ length: fc.integer({ min: 1, max: 4 }), text: fc.string(), undone: fc.boolean() });
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 3 }), (drawn) => {
        const edits = drawn.map((one, at) => ({ ...one, start: 5 * at, end: 5 * at + one.length }));
        const undoing = edits.filter(({ undone }) => undone).map((one) => undo(one, edits, original));
        const kept = edits.filter(({ undone }) => !undone);
        expect(applyEdits(applyEdits(original, edits), undoing)).toBe(applyEdits(original, kept));
      }),
      { seed: 1 },
    );
  });
});
