import { describe, expect, it } from 'vitest';
import { parseExpr } from '../../src/syntax/parse.js';
import { fileOf, tokensOf } from './support.js';

const expr = (text: string) => parseExpr(tokensOf(text), 2024);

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
});
