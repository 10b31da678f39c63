// Types. All share one shape, a head and its arguments, so that most operations need no case for each kind.
import type { Cfg } from '../cfg/cfg.js';
import type { AdtDef, AliasDef, FnDef, ItemDef, TraitDef, VariantDef } from '../resolve/defs.js';
import { type Doubt, doubtOf, isError, type PlainCause } from '../resolve/unread/doubt.js';
import type { Expr, GenericParamNode, TypeNode } from '../syntax/ast.js';

interface Shape<Kind extends string, Head> {
  readonly kind: Kind;
  readonly head: Head;
  readonly args: readonly Ty[];
  /** Which of the `HAS_` kinds occur in it. */
  readonly flags: number;
  /** How many types it is made of. */
  readonly size: number;
}

export interface Param {
  readonly name: string;
  /** Its place among the parameters of its item, which follow those of the item's impl or trait. */
  readonly index: number;
  readonly owner: ItemDef;
  /** `impl Trait` in an argument's type is a parameter too. Missing for a trait's `Self`. */
  readonly node: GenericParamNode | TypeNode | undefined;
}

export interface Variable {
  readonly flavour: 'any' | 'int' | 'float';
  value: Ty | undefined;
}

/** The head of a type that could not be worked out. */
export interface Unknown extends Doubt {
  /** The types that it is under different configurations. A place with a narrower `cfg` may be able to choose. */
  readonly alternatives?: readonly { readonly cfg: Cfg; readonly ty: Ty }[];
  /** Two unknown types with the same identity are equal, whichever type they are. */
  readonly identity?: string;
}

/** The arguments of a `dyn` type are its principal trait's, without `Self`, then one for each of `bindings`. */
export interface DynShape {
  readonly principal: TraitDef | undefined;
  readonly bindings: readonly AliasDef[];
  readonly autoTraits: readonly TraitDef[];
}

/** `impl Trait` in return position. Its arguments are those of its function. */
export interface Opaque {
  readonly bounds: () => readonly Predicate[];
}

export type AdtTy = Shape<'adt', AdtDef>;
export type VarTy = Shape<'var', Variable>;
export type UnknownTy = Shape<'unknown', Unknown>;
export type ProjectionTy = Shape<'projection', AliasDef>;

export type Ty =
  /** Also `str` and `!`. */
  | Shape<'primitive', string>
  | AdtTy
  /** The head says whether it is mutable. */
  | Shape<'ref', boolean>
  | Shape<'ptr', boolean>
  | Shape<'tuple', number>
  | Shape<'slice', 0>
  /** The arguments are the element and the length. */
  | Shape<'array', 0>
  /** The head says whether it is unsafe. The arguments, as a closure's, are the tuple of inputs and the output. */
  | Shape<'fnPtr', boolean>
  | Shape<'closure', Expr>
  | Shape<'fnDef', FnDef | VariantDef>
  /** An async block, with its output. */
  | Shape<'future', Expr>
  | Shape<'dyn', DynShape>
  | Shape<'opaque', Opaque>
  /** `<A as Trait<B>>::Name<C>` has the arguments A, B and C. */
  | ProjectionTy
  | Shape<'param', Param>
  | Shape<'const', string>
  | VarTy
  | UnknownTy;

/** For a bound whose path names different traits under different `cfg`s. */
export interface Condition {
  /** When this reading of the bound applies. */
  readonly cfg: Cfg;
  readonly alternatives: readonly { readonly cfg: Cfg }[];
  readonly doubt: Doubt;
}

export interface TraitPredicate {
  readonly kind: 'trait';
  readonly def: TraitDef;
  /** `Self` first. */
  readonly args: readonly Ty[];
}

export type Predicate = { readonly when?: Condition } & (
  | TraitPredicate
  /** The projection of `def` with all but the last of `args` equals the last. */
  | { readonly kind: 'equals'; readonly def: AliasDef; readonly args: readonly Ty[] }
  /** `args[0]` is bound by a trait that cannot be read; the rest are the types that the bound names. */
  | { readonly kind: 'unread'; readonly def: Doubt; readonly args: readonly Ty[] }
);

export const HAS_VAR = 1;
export const HAS_PARAM = 2;
export const HAS_PROJECTION = 4;
export const HAS_UNKNOWN = 8;
export const HAS_ERROR = 16;
export const HAS_ALTERNATIVES = 32;

const NO_ARGS: readonly Ty[] = [];
/** A type that doubles at each step soon outgrows any memory. Beyond this size it is `TOO_LARGE`. */
const MAX_SIZE = 10_000;
export const TOO_LARGE: UnknownTy = {
  kind: 'unknown',
  head: doubtOf('type-too-large'),
  args: NO_ARGS,
  flags: HAS_UNKNOWN,
  size: MAX_SIZE,
};

export function make<Kind extends Ty['kind']>(
  kind: Kind,
  head: Extract<Ty, { kind: Kind }>['head'],
  args: readonly Ty[] = NO_ARGS,
): Extract<Ty, { kind: Kind }> {
  let flags = kind === 'var' ? HAS_VAR : kind === 'param' ? HAS_PARAM : kind === 'projection' ? HAS_PROJECTION : 0;
  if (kind === 'unknown') {
    const doubt = head as Unknown;
    flags = HAS_UNKNOWN | (isError(doubt) ? HAS_ERROR : 0) | (doubt.alternatives ? HAS_ALTERNATIVES : 0);
  }
  let size = 1;
  for (const arg of args) {
    flags |= arg.flags;
    size += arg.size;
  }
  return (size > MAX_SIZE ? TOO_LARGE : { kind, head, args, flags, size }) as Extract<Ty, { kind: Kind }>;
}

export function withArgs(ty: Ty, args: readonly Ty[]): Ty {
  return make(ty.kind, ty.head, args);
}

/** Each is a type of its own, whatever its cause. */
export function unknown(doubt: Doubt | PlainCause): UnknownTy {
  return make('unknown', doubtOf(typeof doubt === 'string' ? doubt : doubt.cause));
}

export const ERROR = unknown('failed-lookup');
const MISSING = unknown('missing-type-argument');

export const primitive = (name: string): Ty => make('primitive', name);
export const tuple = (elements: readonly Ty[]): Ty => make('tuple', elements.length, elements);
export const reference = (to: Ty, mutable = false): Ty => make('ref', mutable, [to]);

export const UNIT = tuple([]);
export const NEVER_TYPE = primitive('!');
export const BOOL = primitive('bool');
export const CHAR = primitive('char');
export const U8 = primitive('u8');
export const USIZE = primitive('usize');
export const STR_REF = reference(primitive('str'));

export function argAt(owner: { readonly args: readonly Ty[] }, index: number): Ty {
  const { args } = owner;
  return args[index < 0 ? args.length + index : index] ?? MISSING;
}

export const INTEGER_NAMES: readonly string[] = 'i32 usize u8 u32 u64 i64 u16 i8 i16 isize u128 i128'.split(' ');
export const FLOAT_NAMES: readonly string[] = ['f64', 'f32', 'f16', 'f128'];

export function isInteger(ty: Ty): boolean {
  return ty.kind === 'var' ? ty.head.flavour === 'int' : ty.kind === 'primitive' && INTEGER_NAMES.includes(ty.head);
}

export function isFloat(ty: Ty): boolean {
  return ty.kind === 'var' ? ty.head.flavour === 'float' : ty.kind === 'primitive' && FLOAT_NAMES.includes(ty.head);
}

export function isPrimitive(ty: Ty, name: string): boolean {
  return ty.kind === 'primitive' && ty.head === name;
}

/** A variable that could still become anything, unlike `{integer}`. */
export function isOpenVar(ty: Ty): ty is VarTy & { head: { flavour: 'any' } } {
  return ty.kind === 'var' && ty.head.flavour === 'any';
}

export function isUnsized(ty: Ty): boolean {
  return ty.kind === 'slice' || ty.kind === 'dyn' || isPrimitive(ty, 'str');
}

export function substitute(ty: Ty, args: readonly Ty[]): Ty {
  if (!(ty.flags & (HAS_PARAM | HAS_ALTERNATIVES))) return ty;
  if (ty.kind === 'param') return args[ty.head.index] ?? MISSING;
  if (ty.kind !== 'unknown')
    return withArgs(
      ty,
      ty.args.map((arg) => substitute(arg, args)),
    );
  return make('unknown', {
    ...ty.head,
    alternatives: ty.head.alternatives?.map((alternative) => ({
      ...alternative,
      ty: substitute(alternative.ty, args),
    })),
  });
}

export function substitutePredicate<Each extends Predicate>(predicate: Each, args: readonly Ty[]): Each {
  return { ...predicate, args: predicate.args.map((arg) => substitute(arg, args)) };
}

export function implementsTrait(def: TraitDef, ...args: Ty[]): TraitPredicate {
  return { kind: 'trait', def, args };
}

/** Structural equality, for types whose variables are resolved. */
export function sameType(left: Ty, right: Ty): boolean {
  return left === right || (left.kind === right.kind && left.head === right.head && sameTypes(left.args, right.args));
}

export function sameTypes(left: readonly Ty[], right: readonly Ty[]): boolean {
  return left.length === right.length && left.every((each, index) => sameType(each, right[index] ?? MISSING));
}

/** The one type that all configurations agree on, or else a doubt that remembers them. */
export function alternativeTypes(
  alternatives: readonly { readonly cfg: Cfg; readonly ty: Ty }[],
  doubt: () => Doubt,
): Ty {
  const [first] = alternatives;
  if (first && alternatives.every(({ ty }) => sameType(ty, first.ty))) return first.ty;
  return make('unknown', { ...doubt(), alternatives });
}
