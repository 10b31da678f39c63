import { describe, expect, it } from 'vitest';
import { damageOf } from '../../scripts/oracle/parsers/judges.js';
import { parseExpr, parsePattern, parseType } from '../../src/syntax/parse.js';
import { brokenParts, fileOf, tokensOf } from './support.js';
import { UNSTABLE } from './unstable-sample.js';

const expr = (text: string) => parseExpr(tokensOf(text), 2024);

it.each(UNSTABLE)('there is no damage in %s', (text) => {
  expect(damageOf({ name: 'a.rs', text, edition: 2024 })).toMatchObject({ items: [], fatal: undefined });
  expect(brokenParts(fileOf(text, 2024).items, 2024)).toEqual([]);
});

describe('unstable syntax is told from its stable twin', () => {
  it.each([
    ['#[coroutine] || 1', true],
    ['#[cfg_attr(nightly, coroutine)] || 1', true],
    ['static move || 1', true],
    ['gen || 1', true],
    ['async gen move |a| 1', true],
    ['|| { if a { yield 1; } }', true],
    ['|| a.yield', true],
    ['#[inline] || 1', false],
    ['|| || yield', false],
    ['|| gen { yield 1 }', false],
  ])('%s is a coroutine: %s', (text, coroutine) => {
    expect(expr(text)).toMatchObject({ kind: 'closure', coroutine });
  });

  it.each(['gen {}', 'gen move {}', 'async gen {}', 'async gen move {}'])('%s is a `gen` block', (text) => {
    expect(expr(text)).toMatchObject({ kind: 'block', flavour: 'gen' });
  });

  it('marks `gen` functions and trait aliases', () => {
    const text = 'gen fn a() {} async gen fn b() {} async fn c() {} trait D = E + F; trait G: E {}';
    expect(fileOf(text, 2024).items).toMatchObject([
      { gen: true, async: false },
      { gen: true, async: true },
      { gen: false, async: true },
      { alias: true, supertraits: [{}, {}] },
      { alias: false, supertraits: [{}] },
    ]);
  });

  it.each(['become f()', '&pin mut a', 'for await a in b {}', 'move(a)', 'a.match {}', 'a.use', 'do yeet'])(
    'the expression %s is opaque',
    (text) => expect(expr(text)?.kind).toBe('opaque'),
  );

  it.each(['&pin mut A', "&'a pin const A", "unsafe<'a> &'a A", '&A.{ b }'])('the type %s is opaque', (text) => {
    expect(parseType(tokensOf(text), 2024)).toEqual({ kind: 'opaque' });
  });

  it.each(['box a', '&pin mut a', 'ref pin mut a', '(a if b)', 'builtin # deref(a)'])(
    'the pattern %s is opaque, and still binds',
    (text) => {
      const inner = { kind: 'binding', name: { text: 'a' } };
      expect(parsePattern(tokensOf(text), 2024)).toMatchObject({ kind: 'opaque', inner });
    },
  );

  it.each(['const A<T>: T = 1;', 'type const A: u8 = 1;', 'reuse a::b;', 'impl A for .. {}'])(
    'the item %s has no model',
    (text) => expect(fileOf(text).items).toMatchObject([{ kind: 'broken', isUnstable: true }]),
  );

  it('reads `async Fn` as `AsyncFn`', () => {
    const bounds = [{ path: { segments: [{ name: { text: 'AsyncFnMut' } }] } }];
    expect(parseType(tokensOf('impl async FnMut()'), 2024)).toMatchObject({ bounds });
  });

  it('keeps the name of a variadic parameter', () => {
    const params = [{}, { pattern: { name: { text: 'rest' } }, type: { kind: 'opaque' } }];
    expect(fileOf('unsafe extern "C" fn f(a: u8, rest: ...) {}').items).toMatchObject([{ variadic: true, params }]);
  });
});
