import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pasteTokens } from '../../src/mbe/paste.js';
import { parseRules } from '../../src/mbe/rules.js';
import { expandRules } from '../../src/mbe/transcriber.js';
import { parseExpr, parseItems, parseStatements } from '../../src/syntax/parse.js';
import type { Edition, Group, Leaf, Token } from '../../src/syntax/tokens.js';
import { brokenParts, childrenOf, shapeOf, show, tokensOf } from '../syntax/support.js';
import { MATCHER_CASES } from './matcher-cases.js';

const argumentsOf = (text: string) => tokensOf(`m! { ${text} }`)[2] as Group;

function expand(
  rules: string | Group,
  args: string | readonly Token[],
  edition: Edition = 2021,
  budget = { tokens: 1e6 },
) {
  const parsed = parseRules(typeof rules === 'string' ? argumentsOf(rules) : rules);
  const tokens = typeof args === 'string' ? argumentsOf(args).tokens : args;
  return parsed && expandRules(parsed, tokens, { edition }, edition, budget);
}

const shown = (tokens: readonly Token[] | undefined) => tokens && show(tokens);

describe('matching', () => {
  it.for(MATCHER_CASES)('(%s) against (%s): %s', ([pattern, args, matches, edition]) => {
    expect(shown(expand(`(${pattern}) => { yes }; ($($t:tt)*) => { no }`, args, edition))).toBe(matches ? 'yes' : 'no');
  });

  it.each([
    ['a fragment that starts but does not parse', '($a:expr) => {}; ($($t:tt)*) => {}', 'a +'],
    ['an ambiguity', '($($a:ident)* end) => {}; ($($t:tt)*) => {}', 'a end'],
    ['a repetition of nothing', '($($(a)*)*) => {}', 'a'],
    ['exponentially many ways', `(${'$(a)* '.repeat(40)}b) => {}`, 'a '.repeat(80)],
    ['lists of different lengths', '($($a:ident)*; $($b:ident)*) => { $($a $b)* }', 'a; b c'],
    ['a list used as one token', '($($a:ident)*) => { { $a } }', 'a'],
    ['a malformed definition', '(a) {}', 'a'],
  ])('gives up on %s', (_, rules, args) => {
    expect(expand(rules, args)).toBeUndefined();
  });

  it('keeps a forwarded fragment opaque, unless it is an ident, a lifetime or a tt', () => {
    const inner = '(a) => { token }; ($l:literal) => { literal }; ($e:expr) => { $e }';
    const forward = (kind: string, text: string) => shown(expand(inner, expand(`($a:${kind}) => { $a }`, text)!));
    expect([forward('ident', 'a'), forward('tt', 'a')]).toEqual(['token', 'token']);
    expect([forward('expr', 'a'), forward('expr', '-1'), forward('path', 'a')]).toEqual([
      '‹expr a›',
      'literal',
      '‹expr ‹path a››',
    ]);
  });
});

describe('transcription', () => {
  it.each([
    [
      '($($k:ident: $($v:literal)|*),*) => { $($($k = $v);* .)* }',
      'a: 1|2, b:',
      'a = ‹literal 1› ; a = ‹literal 2› . .',
    ],
    ['($a:ident $($b:ident)*) => { $({ $a $b })* }', 'x y z', '{x y} {x z}'],
    ['(Vec<$t:ty>) => { $t }', 'Vec<Vec<u8>>', '‹ty Vec < u8 >›'],
    ['($a:ident) => { $b $a }', 'x', '$ b x'],
  ])('expands %s', (rules, args, output) => {
    expect(shown(expand(rules, args))).toBe(output);
  });

  it('marks the body once and passes arguments through', () => {
    const args = argumentsOf('x').tokens;
    const [own, passed, block] = expand('($a:ident) => { x $a { $crate } }', args) as [Leaf, Leaf, Group];
    const dollarCrate = block.tokens[0] as Leaf;
    expect(passed).toBe(args[0]);
    expect(own.mark).toEqual({ origin: { edition: 2021 }, parent: undefined });
    expect(new Set([own.mark, block.mark, dollarCrate.mark]).size).toBe(1);
    expect(dollarCrate.text).toBe('$crate');
    expect(dollarCrate.home).toBe(own.mark?.origin);
  });

  it('lets a macro write a macro', () => {
    const [rules] = expand('($d:tt) => { { ($d($d x:tt)*) => { $crate $d($d x)* } } }', '$') as [Group];
    const [dollarCrate, passed] = expand(rules, 'a') as [Leaf, Leaf];
    expect(passed.text).toBe('a');
    expect(dollarCrate.mark?.parent).toBe(rules.mark);
    expect(dollarCrate.home).toBe(rules.mark?.origin);
  });

  it.each(['($a:expr) => { $a + $a }', '($a:tt) => { { $a $a } }', '($($a:tt)*) => { $($a)* $($a)* }'])(
    'exhausts the budget on %s, which doubles',
    (rules) => {
      const budget = { tokens: 10_000 };
      let tokens: readonly Token[] | undefined = argumentsOf('a').tokens;
      for (let step = 0; step < 16 && tokens; step++) tokens = expand(rules, tokens, 2021, budget);
      expect(tokens).toBeUndefined();
    },
  );
});

describe('parsing an expansion', () => {
  const expr = (rules: string, args: string) => parseExpr(expand(rules, args)!, 2021)!;

  it('keeps a fragment whole', () => {
    expect(shapeOf(expr('($a:expr) => { $a * 2 }', 'b + c'))).toBe('(* (+ b c) 2)');
    expect(shapeOf(expr('($a:expr) => { $a() }', 'b.c'))).toBe('(call (field:c b))');
  });

  it('counts as written only what the author wrote in one piece', () => {
    const sum = expr('($a:expr, $b:expr) => { $a + $b }', 'a.b, c');
    expect([sum, ...childrenOf(sum)].map(({ written }) => written)).toEqual([false, true, true]);
    expect(expr('($($t:tt)*) => { $($t)* }', 'a.b()').written).toBe(true);
    expect(expr('($a:ident $b:ident) => { $a.$b }', 'a b').written).toBe(false);
  });

  it('reads a keyword by the edition of the macro that wrote it', () => {
    expect(parseExpr(expand('() => { async.await }', '', 2015)!, 2021)?.kind).toBe('field');
  });

  it.each([
    ['ty', 'a::B<C>', 'impl $x for $x where D: $x { fn f() -> $x { $x::g(<$x>::H, $x { i }) as $x } }'],
    ['ty', '[u8]', 'fn f() { $x::len(a); }'],
    ['path', 'a::b', 'use $x as c; use $x::{d}; $x!(); #[$x(e)] pub(in $x) fn f($x(g): $x) { $x::<H>($x!()) }'],
    ['vis', '', '$x struct A($x u8); fn f() { $x fn g() {} }'],
    ['meta', 'cfg(a)', '#[$x] fn f() {}'],
    ['item', 'm!();', '#[a] $x fn f() { $x $x }'],
    ['block', '{ a }', 'fn f() $x fn g() { if a $x else $x unsafe $x loop $x }'],
    ['stmt', 'let a = 1', 'fn f() { $x; $x $x }'],
    ['pat', 'A | B', 'fn f(&$x: T) { let a @ $x = b; }'],
    ['literal', '0', 'fn f(a: A<$x>) { match a.$x { $x..=$x | -$x => [0; $x] } }'],
    ['literal', '"C"', 'extern $x fn f() {} extern $x {}'],
    ['expr', 'm! {}', 'fn f() { $x + 1 }'],
  ])('accepts the %s fragment "%s" wherever it may stand', (kind, text, body) => {
    const tokens = expand(`($x:${kind}, ) => { ${body} }`, `${text},`);
    const { items } = parseItems(tokens!, 2021);
    expect(items.length).toBeGreaterThan(0);
    expect(brokenParts(items)).toEqual([]);
  });

  it('puts attributes on the item or statement in a fragment', () => {
    const { items } = parseItems(expand('($i:item) => { #[a] $i }', '/// docs\n #[b] struct S;')!, 2021);
    expect(items).toMatchObject([{ kind: 'struct', attrs: [{ name: 'a' }, { name: 'b' }] }]);
    expect(parseStatements(expand('($s:stmt) => { #[a] $s; }', 'b()')!, 2021)).toMatchObject([
      { kind: 'expr', semicolon: true, attrs: [{ name: 'a' }] },
    ]);
  });
});

describe('paste', () => {
  it.each([
    ['fn [<get_ FooBar:snake>]()', 'fn get_foo_bar ()'],
    ['{ [<foo_bar:camel Id 2>] }', '{FooBarId2}'],
    ['[<FooBar:snake:upper _ "a-b" r#type>] [<A:lower B>]', 'FOO_BAR_a_btype aB'],
    ['[<A as B>::C] [<A>::b::<C>]', '[< A as B > :: C] [< A > :: b :: < C >]'],
    ['[<a env!("B")>]', undefined],
    ['[<a:unknown>]', undefined],
  ])('turns %s into %s', (text, output) => {
    expect(shown(pasteTokens(tokensOf(text)))).toBe(output);
  });

  it('sees through fragments, marks the name and keeps untouched groups', () => {
    const tokens = expand('($t:ty, $b:tt) => { [<$t:lower _new>] $b }', 'Dog, { a }')!;
    const [name, block] = pasteTokens(tokens)!;
    expect(name?.text).toBe('dog_new');
    expect(name?.mark).toBe(tokens[0]?.mark);
    expect(block).toBe(tokens[1]);
    expect(pasteTokens(tokensOf('[<a b>]'))?.[0]?.mark).toBeDefined();
  });
});

describe('any macro', () => {
  const kinds = 'tt ident expr ty pat path item stmt block meta vis literal lifetime'.split(' ');
  const words = fc.constantFrom(...'a b 1 , ; + < >> :: = # ! & | fn let pub struct'.split(' '));
  const trees = (leaf: fc.Arbitrary<string>, wrappers: string[]) =>
    fc.letrec<{ list: string; tree: string }>((tie) => ({
      list: fc.array(tie('tree'), { maxLength: 4 }).map((parts) => parts.join(' ')),
      tree: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.tuple(fc.constantFrom(...wrappers), tie('list')).map(([outer, inner]) => outer.split('%').join(inner)),
      ),
    })).list;
  const groups = ['(%)', '[%]', '{%}'];
  const repeats = [...groups, '$(%)*', '$(%),+', '$(%)?'];

  it('expands and parses, or gives up, without throwing', () => {
    const variable = fc.tuple(fc.constantFrom('x', 'y'), fc.constantFrom(...kinds)).map(([n, k]) => `$${n}:${k}`);
    const body = trees(fc.oneof(words, fc.constantFrom('$x', '$y', '$')), repeats);
    let expanded = 0;
    const property = fc.property(
      trees(fc.oneof(words, variable), repeats),
      body,
      trees(words, groups),
      (left, right, args) => {
        const tokens = expand(`(${left}) => { ${right} }; ($x:tt $($y:tt)*) => { ${right} }`, args);
        if (!tokens) return;
        expanded++;
        brokenParts([...parseItems(tokens, 2021).items, ...parseStatements(tokens, 2021)]);
        pasteTokens(tokens);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 2000 });
    expect(expanded).toBeGreaterThan(200);
  });

  it('gives back what it matched, through the shortcut for `$($t:tt)*` and without it', () => {
    const property = fc.property(trees(words, groups), (args) => {
      const written = show(argumentsOf(args).tokens);
      expect(shown(expand('($($t:tt)*) => { $($t)* }', args))).toBe(written);
      expect(shown(expand('($($($t:tt)+)?) => { $($($t)+)? }', args))).toBe(written);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
