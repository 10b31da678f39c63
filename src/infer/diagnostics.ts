// What inference finds wrong with a body, as facts. The kinds are named as rust-analyzer's are.
import type { ConstDef, FnDef, VariantDef } from '../resolve/defs.js';
import type { NameDiagnostic, Recorded } from '../resolve/diagnostics.js';
import { isError } from '../resolve/unread/doubt.js';
import type { Predicate, Ty } from '../types/ty.js';
import type { FieldSite, MethodSite, PathSite, Site } from './facts.js';

export type InferenceDiagnostic = MemberDiagnostic | TypeDiagnostic | NameDiagnostic;
export type DiagnosticKind = InferenceDiagnostic['kind'];

/** A lookup of a method, a field or `Type::item` failed. The span is that of the member's name. */
export type MemberDiagnostic = {
  [Kind in keyof MemberSites]: Recorded<Kind> & { readonly site: MemberSites[Kind] };
}[keyof MemberSites];

export interface MemberSites {
  'unresolved-method': MethodSite;
  /** The `write_fmt` that `write!` calls. The span is that of the receiver. */
  'unresolved-write-fmt': MethodSite;
  'unresolved-field': FieldSite;
  'unresolved-assoc-item': PathSite;
  'private-field': FieldSite;
  'private-assoc-item': MethodSite | PathSite;
  'ambiguous-assoc-item': MethodSite | PathSite;
}

/** Its types are resolved as far as they were known when it was found. */
export type TypeErrorFacts =
  | { readonly kind: 'type-mismatch'; readonly expected: Ty; readonly actual: Ty }
  | { readonly kind: 'unsatisfied-bound'; readonly goal: Predicate }
  | { readonly kind: 'mismatched-arg-count'; readonly expected: number; readonly found: number }
  /** Of a tuple pattern, or that of a tuple struct. */
  | { readonly kind: 'mismatched-field-count'; readonly expected: number; readonly found: number }
  | { readonly kind: 'incorrect-generics-len'; readonly def: FnDef | ConstDef }
  /** In a struct literal or pattern. */
  | { readonly kind: 'no-such-field'; readonly variant: VariantDef; readonly name: string }
  | { readonly kind: 'struct-variant-as-value'; readonly variant: VariantDef }
  | {
      readonly kind: 'expected-function' | 'expected-array-or-slice' | 'cannot-deref' | 'cannot-index';
      readonly found: Ty;
    }
  | { readonly kind: 'invalid-cast'; readonly from: Ty; readonly to: Ty }
  | { readonly kind: 'expected-tuple-struct' | 'try-outside-function' | 'await-outside-async' };

/** The author's error, or a place where inference took a wrong turn. */
export type TypeDiagnostic = TypeErrorFacts & Recorded<TypeErrorFacts['kind']>;

const MEMBER_KINDS: Readonly<Record<MemberDiagnostic['kind'], true>> = {
  'unresolved-method': true,
  'unresolved-write-fmt': true,
  'unresolved-field': true,
  'unresolved-assoc-item': true,
  'private-field': true,
  'private-assoc-item': true,
  'ambiguous-assoc-item': true,
};

export function isMemberKind(kind: DiagnosticKind): boolean {
  return Object.hasOwn(MEMBER_KINDS, kind);
}

export function isFailure({ lookup }: Site): boolean {
  return lookup.kind === 'absent' || lookup.kind === 'private' || lookup.kind === 'ambiguous';
}

/** For a reason of its own, and not as a consequence of another failure. */
export function isUnsure({ lookup }: Site): boolean {
  return lookup.kind === 'unsure' && !isError(lookup.doubt);
}

/** For a lookup that failed. One that could have been explained by unread code is unsure, so it has no doubt. */
export function memberDiagnostic(site: Site): MemberDiagnostic {
  const recorded = { span: site.name, cfg: site.context.cfg, doubt: undefined };
  const { kind } = site.lookup;
  if (site.kind === 'field')
    return { ...recorded, site, kind: kind === 'private' ? 'private-field' : 'unresolved-field' };
  if (site.kind === 'method' && site.name !== site.expr.name)
    return { ...recorded, site, kind: 'unresolved-write-fmt' };
  if (kind === 'private') return { ...recorded, site, kind: 'private-assoc-item' };
  if (kind === 'ambiguous') return { ...recorded, site, kind: 'ambiguous-assoc-item' };
  return site.kind === 'method'
    ? { ...recorded, site, kind: 'unresolved-method' }
    : { ...recorded, site, kind: 'unresolved-assoc-item' };
}
