// What inference records. The rules turn these facts into words and edits.
import type { Cfg } from '../cfg/cfg.js';
import type { ConstDef, Context, FieldDef, FnDef, ImplDef, TraitDef, VariantDef } from '../resolve/defs.js';
import type { Doubt } from '../resolve/unread/doubt.js';
import type { CallExpr, ClosureExpr, Expr, FieldExpr, MethodCallExpr, Path, Pattern } from '../syntax/ast.js';
import type { Leaf, Span } from '../syntax/tokens.js';
import type { Predicate, TraitPredicate, Ty } from '../types/ty.js';

export type Borrow = 'shared' | 'mutable';

export interface Candidate {
  readonly member: FnDef | ConstDef;
  readonly source:
    | { readonly kind: 'impl'; readonly impl: ImplDef }
    /** A bound of a type parameter or of a `dyn` type. These count as inherent. */
    | { readonly kind: 'bound'; readonly bound: TraitPredicate }
    | { readonly kind: 'trait'; readonly trait: TraitDef };
  /** The autoderef step whose type supplied it; undefined for a trait in scope. */
  readonly step: number | undefined;
}

export interface Pick {
  readonly candidate: Candidate;
  /** The autoderef step at which it fits, and the borrow taken there. */
  readonly step: number;
  readonly borrow: Borrow | undefined;
  /** The type of `self`, or for `Type::item` the type. */
  readonly selfType: Ty;
  /** False when a bound is still open, only presumed, or holds under some `cfg`s only. */
  readonly isCertain: boolean;
  /** Whether it rests on a bound that is only presumed, such as an auto trait. */
  readonly isPresumed: boolean;
  /** When the impls that its bounds rest on exist. */
  readonly cfg: Cfg;
}

/** What a failed probe met on the way. */
export interface PassedOver {
  /** Inherent members of that name without `self`. Those of traits are left for the rules to probe. */
  readonly withoutSelf: readonly Candidate[];
  /** Members whose `self` fits, but whose impl asks for a bound that does not hold. */
  readonly unsatisfied: readonly { readonly candidate: Candidate; readonly failed: Predicate }[];
}

export type MethodLookup =
  | { readonly kind: 'found'; readonly pick: Pick }
  | { readonly kind: 'private'; readonly pick: Pick }
  | { readonly kind: 'ambiguous'; readonly picks: readonly Pick[] }
  | { readonly kind: 'absent'; readonly passedOver: PassedOver }
  | { readonly kind: 'unsure'; readonly doubt: Doubt };

export interface FieldPick {
  /** Undefined for a tuple's element. */
  readonly field: FieldDef | undefined;
  readonly step: number;
  /** With the receiver's arguments substituted. */
  readonly ty: Ty;
}

export type FieldLookup =
  | { readonly kind: 'found' | 'private'; readonly pick: FieldPick }
  | { readonly kind: 'absent' }
  | { readonly kind: 'unsure'; readonly doubt: Doubt };

interface SiteBase {
  readonly name: Leaf;
  readonly context: Context;
  /** The receiver's type and what it dereferences to; for `Type::item`, the type alone. */
  readonly steps: readonly Ty[];
  /** Whether `.await` is allowed here. */
  readonly isAsync: boolean;
  /** What `return` and `?` leave here. */
  readonly returnType: Ty | undefined;
}

export interface MethodSite extends SiteBase {
  readonly kind: 'method';
  readonly expr: MethodCallExpr;
  readonly lookup: MethodLookup;
}

export interface FieldSite extends SiteBase {
  readonly kind: 'field';
  readonly expr: FieldExpr;
  readonly lookup: FieldLookup;
}

/** `Type::item`, in an expression or a pattern. */
export interface PathSite extends SiteBase {
  readonly kind: 'path';
  readonly path: Path;
  /** `struct` is `Enum::Variant { .. }`, in either. */
  readonly position: 'expression' | 'pattern' | 'struct';
  readonly lookup: MethodLookup | { readonly kind: 'variant'; readonly variant: VariantDef };
}

export type Site = MethodSite | FieldSite | PathSite;

export interface LocalVariable {
  readonly name: Leaf;
  readonly ty: Ty;
  /** Declared with `mut`. */
  readonly mutable: boolean;
  readonly context: Context;
  /** The binding; undefined for `self` and for a name that an unread macro may have bound. */
  readonly pattern: Pattern | undefined;
  /** Whether its type is written in the function's signature. */
  readonly isParameter: boolean;
  /** The innermost closure or async block around its declaration. */
  readonly closure: Expr | undefined;
  readonly previous: LocalVariable | undefined;
}

/** What the compiler inserts around an expression before using it. */
export interface Adjustment {
  /** The types that are dereferenced, outermost first. */
  readonly derefs: readonly Ty[];
  /** Undefined when the place itself is used: moved, copied, or projected further. */
  readonly borrow: Borrow | undefined;
}

export interface PatternBinding {
  readonly local: LocalVariable;
  /** How it takes its part of the matched value. */
  readonly borrow: Borrow | undefined;
  /** Whether that part lies behind a reference inside the matched value. */
  readonly isBehindReference: boolean;
}

/** The details that checking a fix needs. Recorded only on request. */
export class Trace {
  /** In order of evaluation, each after its parts. Includes what macros expand to. */
  readonly types = new Map<Expr, Ty>();
  readonly parents = new Map<Expr, Expr | undefined>();
  readonly adjustments = new Map<Expr, Adjustment>();
  /** For each method call, all generic arguments of the method. */
  readonly methodArgs = new Map<Expr, readonly Ty[]>();
  /** For each expression that is coerced to a wide pointer, the type of that pointer. */
  readonly unsizings = new Map<Expr, Ty>();
  /** For each path expression that names a variable. */
  readonly locals = new Map<Expr, LocalVariable>();
  /** For each path expression that names a function, a constant or a static. */
  readonly items = new Map<Expr, FnDef | ConstDef>();
  /** For the value of a `let`, a `match` or an `if let`: what its patterns bind. */
  readonly matched = new Map<Expr, PatternBinding[]>();
  /** For a call of a value, the trait that makes it callable. A closure literal's type is `closure` here. */
  readonly calls = new Map<CallExpr, 'function' | 'Fn' | 'FnMut' | 'FnOnce' | ClosureExpr>();
  /** Variables that an unread macro names, and so may move or change. */
  readonly exposed = new Set<LocalVariable>();
  /** Bounds taken to hold without proof: auto traits, a closure's `Copy`, a generic type's third-party derive. */
  readonly presumed: { readonly span: Span; readonly goal: Predicate }[] = [];
  /** How often each expression was compared with, or handed to, something unread. */
  readonly doubts = new Map<Span, number>();
}
