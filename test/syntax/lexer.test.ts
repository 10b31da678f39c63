import { describe, expect, it } from 'vitest';
import { lexGroupAt, lexRange } from '../../src/syntax/lexer.js';
import { splitCommas, stringValue } from '../../src/syntax/parse.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { show, textOf, tokensOf } from './support.js';

const kinds = (text: string) => tokensOf(text).map((token) => `${token.kind} ${token.text}`);

describe('lex', () => {
  it.each([
    ['1 1u8 0xE 0b1_0 1_000', 'int'],
    ['1.5 1. 1e9 1.5E-3 1f32 2.0_f64', 'float'],
    [String.raw`"a\"}" r"\" r##"a"#b"## "two${'\n'}lines"`, 'str'],
    ['b"a" br#"a"#', 'byteStr'],
    ['c"a" cr"a"', 'cStr'],
    [String.raw`'a' '\'' '\\' '"' '(' '😀' '\u{1F600}'`, 'char'],
    [String.raw`b'a' b'\''`, 'byte'],
    ["'a 'static '_ 'é", 'lifetime'],
    ['a _ _1 fn größe 名前 r br', 'ident'],
    [':: -> => >>= <<= ..= ... .. && || <- != $ ~ #', 'punct'],
  ])('reads each of %s as %s', (text, kind) => {
    expect(kinds(text)).toEqual(text.split(' ').map((word) => `${kind} ${word}`));
  });

  it('leaves the dot of a range or a method call out of a number', () => {
    expect(show(tokensOf('1..2 1.max 1.e3 0xE+1'))).toBe('1 .. 2 1 . max 1 . e3 0xE + 1');
  });

  it('normalises names and keeps their spans', () => {
    const [raw, composed] = tokensOf('r#fn e\u0301');
    expect(raw).toMatchObject({ text: 'fn', raw: true, start: 0, end: 4 });
    expect(composed).toMatchObject({ text: 'é', raw: false, start: 5, end: 7 });
  });

  it('finds no delimiter in a comment, a string or a character', () => {
    const text = `{ /* } /* ) */ ] */ "}" '}' // }\r\n\tf::<'a>('b') }`;
    expect(show(tokensOf(text))).toBe(`{"}" '}' f :: < 'a > ('b')}`);
  });

  it('skips a shebang but not an inner attribute', () => {
    expect(show(tokensOf("#!/bin/it's (odd\nfn"))).toBe('fn');
    expect(show(tokensOf('#! /* c */ [a]'))).toBe('# ! [a]');
  });

  it('keeps doc comments only for macros', () => {
    expect(show(tokensOf('/// a\nm! { /// b\r\n { //! c\n } /** d */ //// e\n /**/ /***/ }'))).toBe(
      'm ! {# [doc = r" b"] {# ! [doc = r" c"]} # [doc = r" d "]}',
    );
  });
});

describe('lexing a part', () => {
  const file = new SourceFile('a.rs', ') fn a() { b("}") } "open');

  it('reads one group whatever surrounds it', () => {
    const group = lexGroupAt(file, file.text.indexOf('{'));
    expect(group && [textOf(group), show(group.tokens)]).toEqual(['{ b("}") }', 'b ("}")']);
    expect(lexGroupAt(file, 2)).toBeUndefined();
    expect(lexGroupAt(new SourceFile('a.rs', '{ ( }'), 0)).toBeUndefined();
  });

  it('reads a range', () => {
    expect(show(lexRange(file, 2, 8))).toBe('fn a ()');
  });
});

describe('token queries', () => {
  it.each([
    [String.raw`"a\n\x41\u{1_F600}\\\""`, 'a\nA😀\\"'],
    ['"a\\\r\n   b"', 'ab'],
    [String.raw`r#"a\n"b"#`, 'a\\n"b'],
    ['b"a"', undefined],
  ])('gives the value of %s', (text, value) => {
    expect(tokensOf(text).map(stringValue)).toEqual([value]);
  });

  it('splits at commas outside groups', () => {
    expect(splitCommas(tokensOf('a, b(c, d),')).map(show)).toEqual(['a', 'b (c , d)']);
  });
});
