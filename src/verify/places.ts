// Places: a variable, a static or a temporary, and the fields, elements and pointers that lead on from it.
import type { LocalVariable } from '../infer/facts.js';
import { dereference } from '../infer/method/autoderef.js';
import type { ConstDef, FieldDef } from '../resolve/defs.js';
import type { Expr, Pattern } from '../syntax/ast.js';
import { argAt, ERROR, implementsTrait, make, type Ty } from '../types/ty.js';
import { hasAutoTrait } from './auto-traits.js';
import type { Local } from './flow-graph.js';
import type { TypedBody } from './typed-body.js';

export type Root = { readonly local: Local } & (
  | { readonly kind: 'local'; readonly variable: LocalVariable }
  | { readonly kind: 'static'; readonly def: ConstDef }
  | { readonly kind: 'temporary'; readonly expr: Expr }
);

/** `base` is the type that the step starts from. `overloaded` is a call of `Deref` or, with a `key`, of `Index`. */
export type Projection = { readonly base: Ty } & (
  | { readonly kind: 'field'; readonly name: string; readonly field: FieldDef | undefined }
  /** Whichever part a pattern gives to one of its variables. */
  | { readonly kind: 'part'; readonly pattern: Pattern; readonly index: number }
  | { readonly kind: 'element' | 'shared' | 'mutable' | 'box' | 'raw' }
  | { readonly kind: 'overloaded'; readonly key?: Ty }
);

export interface Place {
  readonly root: Root;
  readonly path: readonly Projection[];
  readonly ty: Ty;
}

export function project(place: Place, step: Projection, ty: Ty): Place {
  return { root: place.root, path: [...place.path, step], ty };
}

export function dereferenced(body: TypedBody, place: Place, pointer: Ty): Place {
  const { table, lang } = body.infer;
  const base = table.resolve(pointer);
  // The last step of autoderef sees an array as a slice, in the same place.
  if (base.kind === 'array') return { ...place, ty: make('slice', 0, base.args.slice(0, 1)) };
  const target = base.kind === 'ptr' ? base.args[0] : dereference(body.infer, base);
  const ty = target && 'kind' in target ? table.resolve(target) : base.kind === 'unknown' ? base : ERROR;
  if (base.kind === 'ref') return project(place, { kind: base.head ? 'mutable' : 'shared', base }, ty);
  return project(place, { kind: base.kind === 'ptr' ? 'raw' : lang.is(base, 'Box') ? 'box' : 'overloaded', base }, ty);
}

export function isThroughPointer({ kind }: Projection): boolean {
  return kind === 'shared' || kind === 'mutable' || kind === 'raw';
}

/** The part of the path that the borrow checker sees: an overloaded step borrows all that it starts from. */
export function trackedPath({ path }: Place): readonly Projection[] {
  const end = path.findIndex(({ kind }) => kind === 'overloaded');
  return end < 0 ? path : path.slice(0, end);
}

/** Whether the place ends when its root does. */
export function isOwned(place: Place): boolean {
  return place.root.kind !== 'static' && !trackedPath(place).some(isThroughPointer);
}

export function overlap(left: Place, right: Place): boolean {
  const others = trackedPath(right);
  return (
    left.root === right.root &&
    trackedPath(left).every((step, index) => {
      const other = others[index];
      if (step.kind === 'part' && other?.kind === 'part')
        return step.pattern !== other.pattern || step.index === other.index;
      return step.kind !== 'field' || other?.kind !== 'field' || step.name === other.name || isInUnion(step);
    })
  );
}

export function isInUnion(step: Projection): boolean {
  return step.kind === 'field' && step.field?.adt.item.kind === 'union';
}

export function isUnsafePlace({ root, path }: Place): boolean {
  return (
    (root.kind === 'static' && isUnsafeStatic(root.def)) || path.some((step) => step.kind === 'raw' || isInUnion(step))
  );
}

/** A static without a value is in an `extern` block. */
function isUnsafeStatic({ item }: ConstDef): boolean {
  return item.mutable || (!item.value && !item.tokens.some(({ text }) => text === 'safe'));
}

export function isMutable(body: TypedBody, { root, path }: Place): boolean {
  // Behind `&mut`, the way there needs only to be unshared.
  let needsDeclaration = true;
  for (const step of path.toReversed()) {
    if (step.kind === 'shared') return false;
    if (step.kind === 'raw') return step.base.head === true;
    if (step.kind === 'mutable') needsDeclaration = false;
    if (step.kind !== 'overloaded') continue;
    if (!lendsMutably(body, step.base, step.key)) return false;
    needsDeclaration = true;
  }
  if (root.kind === 'static') return root.def.item.mutable;
  return root.kind === 'temporary' || root.variable.mutable || !needsDeclaration;
}

function lendsMutably(body: TypedBody, base: Ty, key: Ty | undefined): boolean {
  const { infer } = body;
  if (key) return body.surelyHolds(implementsTrait(infer.lang.trait('IndexMut'), base, key));
  if (!infer.lang.is(base, 'Pin')) return body.surelyHolds(implementsTrait(infer.lang.trait('DerefMut'), base));
  const pointer = argAt(base, 0);
  return lendsMutably(body, pointer, undefined) && hasAutoTrait(infer, argAt(pointer, 0), 'Unpin');
}

export function isMovable(body: TypedBody, { root, path }: Place): boolean {
  return (
    root.kind !== 'static' &&
    path.every(
      (step) =>
        step.kind === 'box' || ((step.kind === 'field' || step.kind === 'part') && !body.mayImplementDrop(step.base)),
    )
  );
}
