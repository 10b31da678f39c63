import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Item } from '../../src/syntax/ast.js';
import { parseExpr } from '../../src/syntax/parse.js';
import type { Token } from '../../src/syntax/tokens.js';
import { forEachIdent } from '../../src/syntax/walk.js';
import { SAMPLE } from './sample.js';
import { brokenParts, fileOf, textOf, tokensOf } from './support.js';

function outline(items: readonly Item[]): string {
  return items
    .map((item) => ('items' in item ? `{${outline(item.items)}}` : 'name' in item ? item.name.text : item.kind))
    .join(' ');
}

function identsOf(tokens: readonly Token[]): string[] {
  const idents: string[] = [];
  forEachIdent(tokens, ({ text }) => idents.push(text));
  return idents;
}

const conflict = (ours: string, theirs: string) => `\n<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;

const around = (damage: string) => `#![no_std]
struct A;
impl A {
    fn before() { "text" }

    #[cfg(any(
        a,
    ))]
    fn damaged() {
        ${damage}
    }
    fn after() {
        "text"
    }
}
const FIXTURE: &str = "
fn not_an_item() {}
";
fn last() {}
`;

describe('damaged text', () => {
  it.each([
    ['an open parenthesis', 'lost(a;'],
    ['an open brace', 'if lost {'],
    ['a stray closer', 'lost }'],
    ['a wrong closer', 'lost(a];'],
    ['an open string', '"lost'],
    ['an open raw string', 'r#"lost'],
    ['an open comment', '/* lost'],
    ['a merge conflict', conflict('        lost();', '        b();')],
  ])('loses one function to %s', (_, damage) => {
    for (const text of [around(damage), around(damage).replaceAll('\n', '\r\n').replaceAll('    ', '\t')]) {
      const { attrs, items } = fileOf(text);
      expect(outline(items)).toBe('A {before broken after} FIXTURE last');
      expect(attrs).toHaveLength(1);
      const broken = items.flatMap((item) => (item.kind === 'impl' ? item.items : []))[1];
      expect(identsOf(broken?.tokens ?? [])).toEqual(expect.arrayContaining(['cfg', 'damaged', 'lost']));
    }
  });

  it.each([
    [`fn a() {}${conflict('fn b() {}', 'fn c() {}')}fn d() {}`, 'a broken d'],
    [`fn a() {}${conflict('#[derive(A)]', '')}struct B;\nfn d() {}`, 'a broken d'],
    [`const A: &str = "${conflict('a', 'b')}";`, 'A'],
    ['impl A {\n    fn a() {}\n', '{a broken}'],
    ['fn a() {\n    r#"\nfn b() {}\n"#;\n    (\n}\nfn c() {}', 'broken broken c'],
    ['impl A\n    fn a() {\n    }\n}\nfn b() {}', 'broken b'],
    ['extern "C" {\n    fn a(;\n    fn b();\n}', '{broken b}'],
    ['use a::\nfn b() {}', 'broken b'],
    ['const A: u8 = 1\nfn b() {}\nuse c;', 'broken b use'],
    ['fn a(b c) -> D { e } fn f() {}', 'broken f'],
    ['#[cfg a]\nfn b() {}\nfn c() {}', 'broken c'],
  ])('recovers in %j', (text, expected) => {
    expect(outline(fileOf(text).items)).toBe(expected);
  });

  it('loses one statement of the innermost block', () => {
    const text = 'fn f() {\n  if a {\n    let b = c.\n    let d = 1;\n    e(f g);\n    h()\n  }\n}';
    expect(brokenParts(fileOf(text).items)).toEqual(['let b = c.', 'e(f g);']);
  });
});

describe('limits', () => {
  const body = (text: string) => fileOf(`fn f() { ${text} }`);
  const nest = (open: string, core: string, close: string, depth: number) =>
    open.repeat(depth) + core + close.repeat(depth);

  it.each([
    ['', '(', 'a', ')', ''],
    ['', 'a = a || a && a == a | a ^ a & a << a + a * f(', 'a', ')', ''],
    ['', 'if a { let b = ', 'a', '; }', ''],
    ['', 'match a { _ => ', 'a', '}', ''],
    ['', '&', 'a', '', ''],
    ['', '!', 'a', '', ''],
    ['', '|| ', 'a', '', ''],
    ['', 'return ', 'a', '', ''],
    ['', 'a = ', 'a', '', ''],
    ['', 'if ', 'a', ' {}', ''],
    ['a.', '0. ', 'b', '', ''],
    ['let a: ', 'Vec<', 'A', '>', ';'],
    ['let a: ', 'A<B: ', 'C', '>', ';'],
    ['let a: ', '<', 'A', '>::B', ';'],
    ['let a: ', 'fn() -> ', 'A', '', ';'],
    ['let a: ', '*const ', 'A', '', ';'],
    ['let ', 'a @ ', 'b', '', ';'],
    ['let ', 'A(', 'b', ')', ';'],
  ])('takes %s%s 490 deep and refuses it 100,000 deep', (before, open, core, close, after) => {
    const sound = body(before + nest(open, core, close, 490) + after);
    expect([sound.refusal, brokenParts(sound.items)]).toEqual([undefined, []]);
    const deep = body(before + nest(open, core, close, 100_000) + after);
    expect(deep.refusal !== undefined || brokenParts(deep.items).length > 0).toBe(true);
  });

  it('names the cause of a refusal', () => {
    expect(body(nest('[', '', ']', 500))).toMatchObject({ items: [], refusal: 'nesting deeper than 500 levels' });
  });

  it.each([
    ['calls', `a${'.b()'.repeat(20_000)}`, 'methodCall'],
    ['operators', `a${' + b * c'.repeat(20_000)}`, 'binary'],
    ['else if arms', `if a {}${' else if b {}'.repeat(20_000)}`, 'if'],
    ['elements', `[${'0x1F, '.repeat(200_000)}]`, 'array'],
  ])('does not take a long run of %s for nesting', (_, text, kind) => {
    expect(parseExpr(tokensOf(text), 2021)?.kind).toBe(kind);
  });
});

describe('any text', () => {
  const piece = fc.constantFrom(
    ...'( ) [ ] { } " \' r#" /* */ // \\ < >> # ! $ ; , . :: | & = fn impl let if 0. é 😀 \n \n<<<<<<<'.split(' '),
  );
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(30), fc.array(piece, { maxLength: 3 }));
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added.join('') + text.slice(at + cut), SAMPLE),
    );
  const truncated = fc.nat(SAMPLE.length).map((length) => SAMPLE.slice(0, length));
  const noise = fc.array(piece, { maxLength: 40 }).map((pieces) => pieces.join(''));

  it('parses into items that are in order and hold all of its names', () => {
    const property = fc.property(fc.oneof(edited, truncated, noise), (text) => {
      const { attrs, items } = fileOf(text, 2024);
      brokenParts(items, 2024);
      const offsets = items.flatMap(({ start, end }) => [start, end]);
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      expect(offsets.at(-1) ?? 0).toBeLessThanOrEqual(text.length);
      const afterAttributes = tokensOf(text).filter(
        ({ start }) => start >= (attrs.length > 0 ? (offsets[0] ?? Infinity) : 0),
      );
      expect(identsOf(items.flatMap(({ tokens }) => tokens))).toEqual(identsOf(afterAttributes));
    });
    fc.assert(property, { seed: 7, numRuns: 600 });
  });

  it('gives every name the span of its text', () => {
    const property = fc.property(fc.oneof(edited, noise), (text) => {
      const misplaced: string[] = [];
      forEachIdent(tokensOf(text), (leaf) => {
        if (textOf(leaf).replace(/^r#/, '') !== leaf.text) misplaced.push(leaf.text);
      });
      expect(misplaced).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 600 });
  });
});
