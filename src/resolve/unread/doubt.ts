// The one record of doubt. Whatever cannot be read, or is not modelled, leaves a `Doubt` where it could matter: on a
// scope for the names that it may declare, on a crate for the impls that it may write, on a type that rests on it. A
// lookup that fails asks only the doubts that reach its name, and is then unsure rather than absent. The files beside
// this one work out how little each kind of unread code reaches. check/describe.ts puts a cause into words.
import { ALWAYS, type Cfg } from '../../cfg/cfg.js';
import type { Token } from '../../syntax/tokens.js';

export interface Doubt {
  readonly cause: Cause;
  /** The configurations that have the unread code. */
  readonly cfg: Cfg;
  /** The only names that it can supply, as items of a scope or as members. Undefined for any. */
  readonly names: Names | undefined;
  /** The tokens that name the only types and traits that it can give impls. Undefined for any. */
  readonly types: readonly Token[] | undefined;
  /** Whether it can bring no trait into scope. */
  readonly hasNoTraits: boolean;
}

export interface Names {
  has(name: string): boolean;
}

export type Reach = Partial<Omit<Doubt, 'cause'>>;

export type Cause =
  | { readonly kind: PlainCause }
  | { readonly kind: NamedCause; readonly name: string }
  | { readonly kind: 'syntax-error' | 'unstable-syntax'; readonly file: string; readonly line: number }
  | { readonly kind: 'skipped-file'; readonly file: string; readonly refusal: string }
  /** What a known procedural macro may have written. */
  | { readonly kind: 'derived-item'; readonly macro: string; readonly name: string }
  | {
      readonly kind: 'derived-member' | 'derived-impl';
      readonly macro: string;
      readonly name: string;
      readonly type: string;
    }
  | {
      readonly kind: 'unread-associated-type' | 'no-associated-type' | 'no-trait-member';
      readonly trait: string;
      readonly name: string;
    }
  /** What follows from another cause. */
  | { readonly kind: 'unread-impls' | 'maybe-trait'; readonly name: string; readonly because: Cause }
  | { readonly kind: 'unread-glob' | 'unread-bound' | 'unread-impl-trait'; readonly because: Cause };

export type NamedCause =
  // Source that is not at hand.
  | 'unread-crate'
  | 'crate-too-large'
  | 'not-indexed'
  | 'missing-module'
  | 'missing-file'
  | 'circular-module'
  | 'impl-in-dependency'
  // Macros that are not expanded.
  | 'unresolved-macro'
  | 'unmatched-macro'
  | 'macro-limit'
  | 'proc-macro'
  | 'macro-value'
  | 'unknown-derive'
  | 'unknown-attribute'
  | 'changing-attribute'
  | 'rewritten-body'
  // `cfg` leaves a choice.
  | 'alternative-definitions'
  | 'alternative-impls'
  | 'alternative-variables'
  | 'alternative-parameters'
  | 'platform-type'
  | 'several-candidates'
  | 'maybe-private'
  // The code has another error.
  | 'broken-declaration'
  | 'unresolved-import'
  | 'unresolved-path'
  | 'not-a-type'
  | 'not-a-value'
  | 'missing-argument'
  // It is not modelled.
  | 'unstable-feature'
  | 'overlapping-impls'
  | 'impl-in-type'
  | 'extern-type'
  | 'unknown-associated-type'
  | 'unfollowed-block';

export type PlainCause =
  // Source that is not at hand.
  | 'generated-code'
  | 'newer-rust'
  | 'unstable-std'
  | 'unindexed-name'
  | 'private-std-type'
  // Macros that are not expanded.
  | 'unreadable-derive'
  | 'macro-type'
  | 'macro-pattern'
  | 'computed-format-string'
  // `cfg` leaves a choice.
  | 'alternative-values'
  | 'alternative-macro-types'
  | 'alternative-meaning'
  | 'conditional-arguments'
  | 'conditional-tuple'
  | 'conditional-array'
  | 'inactive-type'
  | 'undeclared-feature'
  // The code has another error. Only `failed-lookup` is known to be the author's: see `isError`.
  | 'failed-lookup'
  | 'broken-statement'
  | 'mismatch'
  | 'failed-bound'
  | 'empty-path'
  | 'ambiguous-path'
  | 'not-a-trait'
  | 'not-a-struct'
  | 'self-not-a-struct'
  | 'no-self-type'
  | 'missing-type-argument'
  // Inference did not get that far.
  | 'not-inferred'
  | 'undecided-number'
  | 'deref-not-searched'
  | 'unconfirmed-method'
  // It is not modelled.
  | 'unfollowed-expression'
  | 'box-pattern'
  | 'destructuring-assignment'
  | 'inferred-cast'
  | 'variadic-pointer'
  | 'variadic-call'
  | 'impl-trait-alias'
  | 'coroutine'
  | 'unevaluated-constant'
  | 'byte-string-length'
  | 'included-length'
  | 'subarray-length'
  // A search reached its ceiling.
  | 'type-too-large'
  | 'recursive-type'
  | 'endless-deref'
  | 'bound-too-deep';

/** What `reach` leaves out is not narrowed. */
export function doubtOf(
  cause: Cause | PlainCause,
  { cfg = ALWAYS, names, types, hasNoTraits = false }: Reach = {},
): Doubt {
  return { cause: typeof cause === 'string' ? { kind: cause } : cause, cfg, names, types, hasNoTraits };
}

export function doubtAbout(kind: NamedCause, name: string): Doubt {
  return doubtOf({ kind, name });
}

export function reaches({ names }: Doubt, name: string): boolean {
  return names?.has(name) ?? true;
}

/** Whether it follows from a mistake that is reported in its own place, rather than from something unread. */
export function isError({ cause }: Doubt): boolean {
  return cause.kind === 'failed-lookup';
}
