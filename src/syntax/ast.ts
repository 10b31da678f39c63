// The typed tree. Lifetimes are parsed and dropped: no lookup depends on them.
import type { Group, Leaf, LiteralKind, Mark, Span, Token } from './tokens.js';

/**
 * The span runs from the node's first token to its last. `written` says that the author wrote both of them in place,
 * in one file and in that order, so that the span is source text that can be quoted and edited.
 */
export interface Node extends Span {
  readonly written: boolean;
}

/** `#[a::b]`, `#[a::b(args)]` or `#[a::b = value]`. `#[unsafe(x)]` is read as `#[x]`. */
export interface Attribute {
  readonly path: Path;
  /** The path's segments joined by `::`. */
  readonly name: string;
  readonly args: readonly Token[] | undefined;
  readonly value: readonly Token[] | undefined;
}

export type Visibility =
  | { readonly kind: 'private' | 'public' }
  /** `pub(crate)`, `pub(super)`, `pub(self)` and `pub(in path)`. */
  | { readonly kind: 'restricted'; readonly path: Path };

export interface Path extends Node {
  /** Starts with `::`. */
  readonly global: boolean;
  /** `<type as trait>::segments` or `<type>::segments`; `segments` holds only what follows the `>`. */
  readonly qualifier: { readonly type: TypeNode; readonly trait: Path | undefined } | undefined;
  readonly segments: readonly Segment[];
}

export interface Segment {
  readonly name: Leaf;
  readonly args: GenericArgs | undefined;
}

/** `Fn(A, B) -> C` is read as `Fn<(A, B), Output = C>`, with `Output = ()` when there is no arrow. */
export interface GenericArgs {
  /** Types and constants. A constant that is a plain path looks like a type. */
  readonly types: readonly TypeNode[];
  readonly bindings: readonly AssocBinding[];
}

/** `Item = T` or `Item: Bounds`. */
export interface AssocBinding {
  readonly name: string;
  readonly args: GenericArgs | undefined;
  readonly type: TypeNode | undefined;
  readonly bounds: readonly Bound[];
}

/** Lifetime bounds, `use<..>`, `for<..>`, `const`, `[const]` and `~const` are dropped. `async Fn` is read as `AsyncFn`. */
export interface Bound {
  readonly path: Path;
  /** `?Sized`. */
  readonly relaxed: boolean;
}

export interface GenericParamNode {
  readonly attrs: readonly Attribute[];
  readonly name: string;
  readonly isConst: boolean;
  readonly constType: TypeNode | undefined;
  readonly bounds: readonly Bound[];
  readonly default: TypeNode | undefined;
}

export interface GenericsNode {
  readonly params: readonly GenericParamNode[];
  readonly hasLifetimes: boolean;
  readonly where: readonly { readonly type: TypeNode; readonly bounds: readonly Bound[] }[];
}

export interface MacroCall extends Node {
  readonly path: Path;
  readonly args: Group;
}

export type TypeNode =
  | { readonly kind: 'path'; readonly path: Path }
  | { readonly kind: 'ref' | 'ptr'; readonly mutable: boolean; readonly inner: TypeNode }
  | { readonly kind: 'tuple'; readonly elements: readonly TypeNode[] }
  | { readonly kind: 'slice'; readonly element: TypeNode }
  /** `length` is a `path`, an `infer` or a `const`. */
  | { readonly kind: 'array'; readonly element: TypeNode; readonly length: TypeNode }
  | {
      readonly kind: 'fn';
      readonly params: readonly TypeNode[];
      readonly output: TypeNode | undefined;
      readonly unsafe: boolean;
      readonly variadic: boolean;
    }
  /** `dyn` also stands for a bare `A + B` and a bare `for<'a> A`. A lone bare trait is a `path`. */
  | { readonly kind: 'dyn' | 'impl'; readonly bounds: readonly Bound[] }
  | { readonly kind: 'never' | 'infer' }
  /** A constant argument or array length other than a path. */
  | { readonly kind: 'const'; readonly value: Expr }
  | { readonly kind: 'macro'; readonly call: MacroCall }
  /** Unstable syntax that has no model here, such as `&pin mut T` or `unsafe<'a> T`. */
  | { readonly kind: 'opaque' };

export type Pattern = Node &
  (
    | { readonly kind: 'wild' | 'rest' }
    /** A lone name may turn out to be a constant or a unit variant. */
    | {
        readonly kind: 'binding';
        readonly name: Leaf;
        readonly byRef: boolean;
        readonly mutable: boolean;
        readonly inner: Pattern | undefined;
      }
    | { readonly kind: 'path'; readonly path: Path }
    | { readonly kind: 'tupleStruct'; readonly path: Path; readonly elements: readonly Pattern[] }
    | { readonly kind: 'struct'; readonly path: Path; readonly fields: readonly FieldPattern[] }
    | { readonly kind: 'tuple' | 'slice' | 'or'; readonly elements: readonly Pattern[] }
    | { readonly kind: 'ref'; readonly mutable: boolean; readonly inner: Pattern }
    /** An unstable form around a pattern, such as `box a`, `&pin mut a` or `a if b`. What `inner` meets is unknown. */
    | { readonly kind: 'opaque'; readonly inner: Pattern }
    /** A literal, a negated one, a `const` block or an `expr` fragment. */
    | { readonly kind: 'literal'; readonly value: Expr }
    | { readonly kind: 'range'; readonly low: Expr | undefined; readonly high: Expr | undefined }
    | { readonly kind: 'macro'; readonly call: MacroCall }
  );

/** The shorthand `ref mut x` has a binding as its pattern. */
export interface FieldPattern {
  readonly attrs: readonly Attribute[];
  readonly name: Leaf;
  readonly pattern: Pattern;
}

export interface ExprBase extends Node {
  /** Outer attributes on an element, an argument or a tail; those of a statement are on the statement. */
  readonly attrs: readonly Attribute[];
}

export interface MethodCallExpr extends ExprBase {
  readonly kind: 'methodCall';
  readonly receiver: Expr;
  readonly name: Leaf;
  readonly generics: GenericArgs | undefined;
  readonly args: readonly Expr[];
  readonly parens: Group;
}

export interface FieldExpr extends ExprBase {
  readonly kind: 'field';
  readonly receiver: Expr;
  /** An ident, or an int for a tuple position. `a.0.1` has two, each with its own span. */
  readonly name: Leaf;
}

export interface CallExpr extends ExprBase {
  readonly kind: 'call';
  readonly callee: Expr;
  readonly args: readonly Expr[];
  readonly parens: Group;
}

export interface ClosureExpr extends ExprBase {
  readonly kind: 'closure';
  readonly params: readonly { readonly pattern: Pattern; readonly type: TypeNode | undefined }[];
  readonly output: TypeNode | undefined;
  readonly body: Expr;
  readonly async: boolean;
  readonly move: boolean;
  /** Not an ordinary closure: it is `#[coroutine]`, `static`, `gen` or `async gen`, or its own body yields. */
  readonly coroutine: boolean;
}

export interface BlockExpr extends ExprBase {
  readonly kind: 'block';
  /** `gen` also stands for `async gen`. */
  readonly flavour: 'plain' | 'unsafe' | 'async' | 'const' | 'try' | 'gen';
  readonly move: boolean;
  readonly label: Leaf | undefined;
  /** The tail is a last `expr` or `macro` statement without a semicolon. */
  readonly statements: readonly Statement[];
}

export interface Arm {
  readonly attrs: readonly Attribute[];
  readonly pattern: Pattern;
  readonly guard: Expr | undefined;
  readonly body: Expr;
}

/** The shorthand `S { x }` has a path as its value. */
export interface FieldInit {
  readonly attrs: readonly Attribute[];
  readonly name: Leaf;
  readonly value: Expr;
}

export type Expr =
  | MethodCallExpr
  | FieldExpr
  | CallExpr
  | ClosureExpr
  | BlockExpr
  | (ExprBase &
      (
        | {
            readonly kind: 'literal';
            readonly type: LiteralKind | 'bool';
            readonly text: string;
            readonly mark: Mark | undefined;
          }
        | { readonly kind: 'path'; readonly path: Path }
        /** Written parentheses. An `expr` fragment yields its expression with no wrapper. */
        | { readonly kind: 'paren'; readonly inner: Expr }
        | { readonly kind: 'tuple' | 'array'; readonly elements: readonly Expr[] }
        | { readonly kind: 'repeat'; readonly element: Expr; readonly length: Expr }
        | {
            readonly kind: 'struct';
            readonly path: Path;
            readonly fields: readonly FieldInit[];
            readonly base: Expr | undefined;
          }
        | { readonly kind: 'index'; readonly receiver: Expr; readonly index: Expr }
        | { readonly kind: 'unary'; readonly operator: '-' | '!' | '*'; readonly operand: Expr }
        | { readonly kind: 'borrow'; readonly mutable: boolean; readonly raw: boolean; readonly operand: Expr }
        /** Also `&&` and `||`. */
        | { readonly kind: 'binary'; readonly operator: string; readonly left: Expr; readonly right: Expr }
        /** `operator` is `=`, `+=`, `<<=` and so on. */
        | { readonly kind: 'assign'; readonly operator: string; readonly left: Expr; readonly right: Expr }
        | {
            readonly kind: 'range';
            readonly inclusive: boolean;
            readonly low: Expr | undefined;
            readonly high: Expr | undefined;
          }
        | { readonly kind: 'cast'; readonly operand: Expr; readonly type: TypeNode }
        | { readonly kind: 'try' | 'await'; readonly operand: Expr }
        /** An `else if` ladder is one node with a branch for each condition. */
        | {
            readonly kind: 'if';
            readonly branches: readonly { readonly condition: Expr; readonly body: BlockExpr }[];
            readonly otherwise: BlockExpr | undefined;
          }
        | { readonly kind: 'let'; readonly pattern: Pattern; readonly value: Expr }
        | { readonly kind: 'match'; readonly value: Expr; readonly arms: readonly Arm[] }
        | { readonly kind: 'loop'; readonly label: Leaf | undefined; readonly body: BlockExpr }
        | {
            readonly kind: 'while';
            readonly label: Leaf | undefined;
            readonly condition: Expr;
            readonly body: BlockExpr;
          }
        | {
            readonly kind: 'for';
            readonly label: Leaf | undefined;
            readonly pattern: Pattern;
            readonly iterable: Expr;
            readonly body: BlockExpr;
          }
        | { readonly kind: 'break' | 'continue'; readonly label: Leaf | undefined; readonly value: Expr | undefined }
        | { readonly kind: 'return'; readonly value: Expr | undefined }
        /** `_` on the left of an assignment. */
        | { readonly kind: 'underscore' }
        | { readonly kind: 'macro'; readonly call: MacroCall }
        /** Valid syntax that has no model here, such as `yield` or `builtin # x(..)`. */
        | { readonly kind: 'opaque'; readonly tokens: readonly Token[] }
      ));

export type Statement = Node & { readonly attrs: readonly Attribute[] } & (
    | {
        readonly kind: 'let';
        readonly pattern: Pattern;
        readonly type: TypeNode | undefined;
        readonly value: Expr | undefined;
        readonly otherwise: BlockExpr | undefined;
      }
    | { readonly kind: 'expr'; readonly expr: Expr; readonly semicolon: boolean }
    /** A macro call that is the whole statement or tail. `a!().b()` is an `expr`. */
    | { readonly kind: 'macro'; readonly call: MacroCall; readonly semicolon: boolean }
    /** Its attributes are on the item. Never a `macroCall`, and `broken` only if it is unstable. */
    | { readonly kind: 'item'; readonly item: Item }
    /** A statement that does not parse. */
    | { readonly kind: 'broken'; readonly tokens: readonly Token[] }
  );

export interface ItemBase extends Node {
  /** Outer attributes, then the inner ones of a `mod`'s braces. Doc comments are dropped. */
  readonly attrs: readonly Attribute[];
  readonly visibility: Visibility;
  /** The item's tokens, attributes included. */
  readonly tokens: readonly Token[];
}

export interface FnItem extends ItemBase {
  readonly kind: 'fn';
  readonly name: Leaf;
  readonly generics: GenericsNode;
  /** `&mut self` has the type `&mut Self`; `mutable` is for `mut self`. */
  readonly self: { readonly name: Leaf; readonly mutable: boolean; readonly type: TypeNode } | undefined;
  /** Without `self`. A nameless parameter of edition 2015 has a `wild` pattern, and `rest: ...` an `opaque` type. */
  readonly params: readonly {
    readonly attrs: readonly Attribute[];
    readonly pattern: Pattern;
    readonly type: TypeNode;
  }[];
  readonly output: TypeNode | undefined;
  readonly variadic: boolean;
  readonly async: boolean;
  /** `gen fn`, or with `async`, `async gen fn`: `output` is what it yields, and not what it returns. */
  readonly gen: boolean;
  readonly const: boolean;
  /** Also true in an `extern` block, unless declared `safe`. */
  readonly unsafe: boolean;
  /** Unparsed: a `{` group or a `block` fragment. */
  readonly body: Group | undefined;
}

export interface FieldNode {
  readonly attrs: readonly Attribute[];
  readonly visibility: Visibility;
  /** Missing for a tuple position. */
  readonly name: Leaf | undefined;
  readonly type: TypeNode;
  readonly span: Span;
}

export interface VariantNode {
  readonly attrs: readonly Attribute[];
  readonly name: Leaf;
  readonly shape: 'named' | 'tuple' | 'unit';
  readonly fields: readonly FieldNode[];
}

export interface AdtItem extends ItemBase {
  readonly kind: 'struct' | 'enum' | 'union';
  readonly name: Leaf;
  readonly generics: GenericsNode;
  /** One, named like the item, for a struct or union. Parsed on first use; undefined if that fails. */
  readonly variants: readonly VariantNode[] | undefined;
}

export interface TraitItem extends ItemBase {
  readonly kind: 'trait';
  readonly name: Leaf;
  readonly generics: GenericsNode;
  readonly supertraits: readonly Bound[];
  readonly auto: boolean;
  /** `trait A = B + C;`, whose bounds are the `supertraits`. */
  readonly alias: boolean;
  /** Parsed on first use. Empty for a trait alias. */
  readonly items: readonly Item[];
}

export interface ImplItem extends ItemBase {
  readonly kind: 'impl';
  readonly generics: GenericsNode;
  readonly trait: Path | undefined;
  readonly negative: boolean;
  readonly selfType: TypeNode;
  readonly body: Group;
  /** Parsed on first use. */
  readonly items: readonly Item[];
}

export interface AliasItem extends ItemBase {
  readonly kind: 'type';
  readonly name: Leaf;
  readonly generics: GenericsNode;
  readonly bounds: readonly Bound[];
  readonly type: TypeNode | undefined;
}

export interface ConstItem extends ItemBase {
  readonly kind: 'const' | 'static';
  readonly name: Leaf;
  readonly mutable: boolean;
  readonly type: TypeNode;
  /** Unparsed: the tokens between `=` and `;`. */
  readonly value: readonly Token[] | undefined;
}

/** One leaf of a `use` tree. `a::{self as b}` has the segments `a`, and `typeOnly` set. */
export interface UseLeaf {
  readonly global: boolean;
  readonly segments: readonly Leaf[];
  readonly glob: boolean;
  readonly typeOnly: boolean;
  /** May be `_`. */
  readonly rename: Leaf | undefined;
}

export interface ModItem extends ItemBase {
  readonly kind: 'mod';
  readonly name: Leaf;
  readonly body: Group | undefined;
  /** Parsed on first use. Empty without a body. */
  readonly items: readonly Item[];
}

export interface MacroRulesItem extends ItemBase {
  readonly kind: 'macroRules';
  readonly name: Leaf;
  /** Undefined for a `macro` item of the unstable kind. */
  readonly body: Group | undefined;
}

export type Item =
  | FnItem
  | AdtItem
  | TraitItem
  | ImplItem
  | AliasItem
  | ConstItem
  | ModItem
  | MacroRulesItem
  | (ItemBase &
      (
        | { readonly kind: 'use'; readonly leaves: readonly UseLeaf[] }
        | { readonly kind: 'externCrate'; readonly name: Leaf; readonly rename: Leaf | undefined }
        | { readonly kind: 'externBlock'; readonly items: readonly Item[] }
        | { readonly kind: 'macroCall'; readonly call: MacroCall }
        /**
         * Text that does not parse as an item, or an unstable item that has no model here, such as `reuse a::b;`. Its
         * `tokens` hold at least every ident in it.
         */
        | { readonly kind: 'broken'; readonly isUnstable: boolean }
      ));

export interface ParsedFile {
  /** The `#![..]` attributes. */
  readonly attrs: readonly Attribute[];
  readonly items: readonly Item[];
  /** Why none of the file was parsed: nesting beyond the limit. */
  readonly refusal: string | undefined;
}
