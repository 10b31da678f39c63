import type { SourceFile } from './source-file.js';

export type Edition = 2015 | 2018 | 2021 | 2024;

/** Offsets are UTF-16 indices into `file.text`; `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** What the syntax layer knows of the macro that wrote a token. Name resolution supplies the rest. */
export interface MacroOrigin {
  readonly edition: Edition;
}

/**
 * Hygiene. A token copied from a macro's body carries the mark of that one expansion; a token that the author wrote
 * in place has none, however many macros it passed through as an argument.
 */
export interface Mark {
  readonly origin: MacroOrigin;
  /** The mark the token had in the macro's body, when another macro wrote that body. */
  readonly parent: Mark | undefined;
}

export type LiteralKind = 'int' | 'float' | 'str' | 'byteStr' | 'cStr' | 'char' | 'byte';

export interface Leaf extends Span {
  /** Keywords and `_` are idents. Operators are glued as rustc glues them: `::`, `=>`, `>>=`, `..=`. */
  readonly kind: 'ident' | 'lifetime' | 'punct' | LiteralKind;
  /** As written, except that an ident loses `r#` and is NFC-normalised. `$crate` is one ident once transcribed. */
  readonly text: string;
  readonly raw: boolean;
  readonly mark: Mark | undefined;
  /** For `$crate`: the macro whose crate is meant. */
  readonly home: MacroOrigin | undefined;
}

export type FragmentKind =
  | 'block'
  | 'expr'
  | 'expr_2021'
  | 'ident'
  | 'item'
  | 'lifetime'
  | 'literal'
  | 'meta'
  | 'pat'
  | 'pat_param'
  | 'path'
  | 'stmt'
  | 'tt'
  | 'ty'
  | 'vis';

export interface Group extends Span {
  readonly kind: 'group';
  /** The opening delimiter, or the kind of a matched macro fragment, whose delimiters are invisible. */
  readonly text: '(' | '[' | '{' | FragmentKind;
  readonly mark: Mark | undefined;
  /** Lexed on first use, so a function body that nobody asks for costs one scan for its closing brace. */
  readonly tokens: readonly Token[];
}

export type Token = Leaf | Group;
