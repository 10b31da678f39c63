// The part of rustdoc's JSON that the generator reads. A Rust enum is a string or an object with one key.

/** The format that these types describe. */
export const RUSTDOC_FORMAT = 57;

/** Lowest first. */
export const CRATE_NAMES = ['core', 'alloc', 'std'] as const;
export type CrateName = (typeof CRATE_NAMES)[number];

/** Meaningful within one crate's JSON only. */
export type Id = number;

export interface Crate {
  root: Id;
  crate_version: string | null;
  format_version: number;
  includes_private: boolean;
  index: Record<Id, Item>;
  paths: Record<Id, { crate_id: number; path: string[]; kind: string }>;
}

export interface Item {
  id: Id;
  /** 0 for the documented crate. */
  crate_id: number;
  name: string | null;
  span: { filename: string } | null;
  visibility: string | object;
  attrs: (string | { other?: string; must_use?: object })[];
  deprecation: { since: string | null } | null;
  inner: {
    module?: { items: Id[] };
    use?: { source: string; name: string; id: Id | null; is_glob: boolean };
    struct?: { generics: Generics; kind: 'unit' | { tuple?: Id[]; plain?: { fields: Id[] } } };
    union?: { generics: Generics; fields: Id[] };
    enum?: { generics: Generics; variants: Id[] };
    variant?: { kind: 'plain' | { tuple?: Id[]; struct?: { fields: Id[] } } };
    struct_field?: Type;
    function?: Fn;
    trait?: { generics: Generics; bounds: Bound[]; items: Id[]; is_auto: boolean; is_unsafe: boolean };
    trait_alias?: { generics: Generics; params: Bound[] };
    impl?: Impl;
    type_alias?: { generics: Generics; type: Type };
    constant?: { type: Type };
    static?: { type: Type; is_mutable: boolean };
    assoc_const?: { type: Type };
    assoc_type?: { generics: Generics; bounds: Bound[]; type: Type | null };
  };
}

export interface Fn {
  generics: Generics;
  sig: Signature;
  header: { is_const: boolean; is_unsafe: boolean; is_async: boolean };
}

export interface Signature {
  inputs: [string, Type][];
  output: Type | null;
}

export interface Impl {
  generics: Generics;
  trait: Path | null;
  for: Type;
  items: Id[];
  is_negative: boolean;
  is_synthetic: boolean;
  /** Set on the copy of a blanket impl that rustdoc lists under each type. */
  blanket_impl: Type | null;
}

export interface Generics {
  params: GenericParam[];
  where_predicates: { bound_predicate?: { type: Type; bounds: Bound[] } }[];
}

export interface GenericParam {
  name: string;
  kind: {
    lifetime?: object;
    type?: { bounds: Bound[]; default: Type | null; is_synthetic: boolean };
    const?: { type: Type; default: string | null };
  };
}

export interface Bound {
  outlives?: string;
  trait_bound?: { trait: Path; modifier: 'none' | 'maybe' | 'maybe_const' };
}

export interface Path {
  /** As written. Empty for the trait that `T::Item` leaves unsaid. */
  path: string;
  id: Id;
  args: GenericArgs | null;
}

export interface GenericArgs {
  angle_bracketed?: { args: GenericArg[]; constraints: Constraint[] };
  parenthesized?: { inputs: Type[]; output: Type | null };
}

export type GenericArg = 'infer' | { lifetime?: string; type?: Type; const?: { expr: string } };

export interface Constraint {
  name: string;
  args: GenericArgs | null;
  binding: { equality?: { type?: Type }; constraint?: Bound[] };
}

export interface Projection {
  name: string;
  args: GenericArgs | null;
  self_type: Type;
  trait: Path | null;
}

/** The string `infer` has none of these keys either. */
export interface Type {
  resolved_path?: Path;
  generic?: string;
  primitive?: string;
  tuple?: Type[];
  slice?: Type;
  array?: { type: Type; len: string };
  borrowed_ref?: { is_mutable: boolean; type: Type };
  raw_pointer?: { is_mutable: boolean; type: Type };
  function_pointer?: { sig: Signature; header: { is_unsafe: boolean } };
  dyn_trait?: { traits: { trait: Path }[] };
  impl_trait?: Bound[];
  qualified_path?: Projection;
}
