import { describe, expect, it } from 'vitest';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import {
  parseAttribute,
  parseExpr,
  parseExprList,
  parsePath,
  parsePattern,
  parseStatements,
  parseType,
} from '../../src/syntax/parse.js';
import { SAMPLE } from './sample.js';
import { brokenParts, childrenOf, fileOf, shapeOf, show, textOf, tokensOf } from './support.js';

const expr = (text: string) => parseExpr(tokensOf(text), 2021);
const named = (text: string) => ({ name: { text } });
const pathType = (text: string) => ({ kind: 'path', path: { segments: [named(text)] } });

describe('expressions', () => {
  it.each([
    ['a + b * c - d', '(- (+ a (* b c)) d)'],
    ['a = b += c', '(= a (+= b c))'],
    ['a || b && c == d | e ^ f & g << h', '(|| a (&& b (== c (| d (^ e (& f (<< g h)))))))'],
    ['-a.b as T * c', '(* (cast (- (field:b a))) c)'],
    ['a = b + c..d || e', '(= a (range (+ b c) (|| d e)))'],
    ['&&a?.b()[c].await', '(borrow (borrow (await (index (methodCall:b (try a)) c))))'],
    ['a<-b', '(< a (- b))'],
    ['(a.b)(c)', '(call (paren (field:b a)) c)'],
    ['a.0(b)', '(call (field:0 a) b)'],
    ['a.0.1.2', '(field:2 (field:1 (field:0 a)))'],
    ['a.0. b()', '(methodCall:b (field:0 a))'],
    ['a.b::<Vec<u8>>(c)', '(methodCall:b a c)'],
    ['|a||b| a + b', '(closure (closure (+ a b)))'],
    ['a + return b + c', '(+ a (return (+ b c)))'],
    ['if let A = b && c { d } else if e {} else {}', '(if (&& (let b) c) (block d) e (block) (block))'],
    ['for a in b.. { c }', '(for (range b) (block c))'],
    ['match a { b if c => {} (d, e) => m! {} + f }', '(match a c (block) (+ (macro) f))'],
    ['S { a, 0: b, ..c }', '(struct a b c)'],
    ['[(a,), (), [b; 2]];', '(array (tuple a) (tuple) (repeat b 2))'],
    ['try!(a).b', '(field:b (macro))'],
    ["for<'a> |a| a", '(closure a)'],
  ])('reads %s', (text, shape) => {
    expect(shapeOf(expr(text))).toBe(shape);
  });

  it.each(['', 'a +', 'a b', 'a == b == c', 'a..b..c', 'a.', 'a.b::<T>', 'f(a b)', 'if a', 'a.fn'])(
    'rejects "%s"',
    (text) => {
      expect(expr(text)).toBeUndefined();
    },
  );

  it('gives each half of a glued token its own span', () => {
    const inner = (text: string) => childrenOf(expr(text)!).map(textOf);
    expect(inner('&&a')).toEqual(['&a']);
    expect(inner('a.0.1')).toEqual(['a.0']);
    expect(parseType(tokensOf('A<B<C>>'), 2021)).toMatchObject({
      path: { end: 7, segments: [{ args: { types: [{ path: { start: 2, end: 6 } }] } }] },
    });
  });

  it('knows the keywords of each edition', () => {
    expect(parseExpr(tokensOf('async.await'), 2015)?.kind).toBe('field');
    expect(parseExpr(tokensOf('gen.await'), 2021)?.kind).toBe('await');
    expect(parseExpr(tokensOf('gen.await'), 2024)).toBeUndefined();
    expect(parseType(tokensOf('dyn A'), 2015)?.kind).toBe('dyn');
    expect(parseType(tokensOf('dyn::A'), 2015)?.kind).toBe('path');
  });

  it('reads a list, with attributes on its elements', () => {
    expect(parseExprList(tokensOf('f::<A, B>(), #[cfg(a)] b + c,'), 2021)).toMatchObject([
      { kind: 'call', attrs: [] },
      { kind: 'binary', attrs: [{ name: 'cfg' }] },
    ]);
  });
});

describe('statements', () => {
  it.each([
    ['match a {} - 1', 'expr expr'],
    ['match a {}.b() - 1', 'expr'],
    ['{} (a)', 'expr expr'],
    ['m! {} *a', 'macro expr'],
    ['m!(); m!().a(); m![]', 'macro expr macro'],
    ['union.a(); union U {} unsafe {} unsafe fn f() {}', 'expr item expr item'],
    ['const { 1 }; const A: u8 = 1; let a else {};;', 'expr item let'],
  ])('splits %s', (text, kinds) => {
    expect(parseStatements(tokensOf(text), 2021).map(({ kind }) => kind)).toEqual(kinds.split(' '));
  });
});

describe('types, patterns, paths and attributes', () => {
  it.each([
    ['&&mut [A; N]', { kind: 'ref', mutable: false, inner: { mutable: true, inner: { length: pathType('N') } } }],
    ['(A)', pathType('A')],
    ["A + 'a + ?B", { kind: 'dyn', bounds: [{ relaxed: false }, { relaxed: true }] }],
    ['<A as B>::C', { path: { qualifier: { type: pathType('A'), trait: {} }, segments: [named('C')] } }],
    ['unsafe fn(a: A, ...)', { kind: 'fn', params: [pathType('A')], unsafe: true, variadic: true }],
    [
      'Fn(A) -> B',
      {
        path: {
          segments: [
            { args: { types: [{ elements: [pathType('A')] }], bindings: [{ name: 'Output', type: pathType('B') }] } },
          ],
        },
      },
    ],
  ])('reads the type %s', (text, type) => {
    expect(parseType(tokensOf(text), 2021)).toMatchObject(type);
  });

  it.each([
    ['ref mut a @ 1..', { kind: 'binding', byRef: true, mutable: true, inner: { kind: 'range', high: undefined } }],
    ['&mut a', { kind: 'ref', mutable: true, inner: { mutable: false } }],
    ['| (a) | (..)', { kind: 'or', elements: [{ kind: 'binding' }, { kind: 'tuple' }] }],
    ['S { ref a, 0: -1, .. }', { fields: [{ pattern: { byRef: true } }, { pattern: { kind: 'literal' } }] }],
    ['A..=b::C', { kind: 'range', low: { kind: 'path' }, high: { kind: 'path' } }],
  ])('reads the pattern %s', (text, pattern) => {
    expect(parsePattern(tokensOf(text), 2021)).toMatchObject(pattern);
  });

  it('reads paths and attributes', () => {
    expect(parsePath(tokensOf('::a::B'), 2021)).toMatchObject({ global: true, segments: [named('a'), named('B')] });
    expect(parseAttribute(tokensOf('unsafe(a::b = "c")'), 2021)).toMatchObject({
      name: 'a::b',
      value: [{ text: '"c"' }],
    });
    expect(parseAttribute(tokensOf('a(b) c'), 2021)).toBeUndefined();
  });
});

describe('items', () => {
  it.each([
    ['LF', SAMPLE],
    ['CRLF and tabs', SAMPLE.replaceAll('\n', '\r\n').replaceAll('    ', '\t')],
  ])('parses all of the sample with %s', (_, text) => {
    const { attrs, items } = fileOf(text, 2024);
    expect(attrs.map(({ name }) => name)).toEqual(['allow']);
    expect(items).toHaveLength(17);
    expect(brokenParts(items, 2024)).toEqual([]);
  });

  it('reads receivers and the nameless parameters of 2015', () => {
    expect(fileOf('trait T { fn a(&mut self, Vec<u8>, b: B); fn c(mut self); }', 2015).items).toMatchObject([
      {
        items: [
          {
            self: { mutable: false, type: { kind: 'ref', mutable: true, inner: pathType('Self') } },
            params: [{ pattern: { kind: 'wild' } }, { pattern: { kind: 'binding' } }],
          },
          { self: { mutable: true, type: pathType('Self') } },
        ],
      },
    ]);
  });

  it('flattens a use tree', () => {
    const [item] = fileOf('use ::a::{self as b, c::{*, d}};').items;
    expect(item).toMatchObject({
      leaves: [
        { global: true, segments: [{ text: 'a' }], typeOnly: true, rename: { text: 'b' } },
        { segments: [{ text: 'a' }, { text: 'c' }], glob: true },
        { segments: [{ text: 'a' }, { text: 'c' }, { text: 'd' }], glob: false },
      ],
    });
  });

  it('tells a restriction from a tuple type, and generics from a qualified type', () => {
    expect(fileOf('struct S(pub (crate) A, pub (A, B)); impl <A as B>::C {} impl<T> !D for T {}').items).toMatchObject([
      { variants: [{ fields: [{ visibility: { kind: 'restricted' } }, { visibility: { kind: 'public' } }] }] },
      { generics: { params: [] }, trait: undefined },
      { generics: { params: [{ name: 'T' }] }, negative: true },
    ]);
  });

  it('makes foreign functions unsafe unless declared safe', () => {
    expect(fileOf('unsafe extern { fn a(); safe fn b(); }').items).toMatchObject([
      { items: [{ unsafe: true }, { unsafe: false }] },
    ]);
  });

  it('adds inner attributes, drops docs and keeps the tokens', () => {
    const [item] = fileOf('#[doc = "a"] #[doc(hidden)] mod m { /* b */ #![cfg(c)] }').items;
    expect(item?.attrs.map(({ name }) => name)).toEqual(['doc', 'cfg']);
    expect(show(item?.tokens ?? [])).toBe('# [doc = "a"] # [doc (hidden)] mod m {# ! [cfg (c)]}');
  });
});

it('caches each version of a file', () => {
  const cache = new ParseCache();
  const versions = () => [
    cache.file('a', 'mod a;', 2021),
    cache.file('a', 'mod b;', 2021),
    cache.file('a', 'mod a;', 2015),
  ];
  expect(new Set([...versions(), ...versions()]).size).toBe(3);
});
