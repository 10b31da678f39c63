// Which types run code when they are dropped.
import { variantsOf } from '../resolve/variants.js';
import { fieldTypeOf } from '../types/signatures.js';
import { type AdtTy, HAS_ERROR, substitute, type Ty } from '../types/ty.js';
import { mayBorrow } from './signature-lifetimes.js';
import type { TypedBody } from './typed-body.js';

/** Types nest no deeper than this, unless they are recursive. */
const MAX_DEPTH = 4;
/** std's guards whose `Drop` is on a private field. */
const GUARDS = new Set(['Ref', 'RefMut']);

/** Whether dropping a value counts as a use of what it borrows, as it does for a lock's guard. */
export function usesBorrowWhenDropped(body: TypedBody, ty: Ty, depth = 0): boolean {
  if (ty.kind === 'ref' || ty.kind === 'closure' || !mayBorrow(ty)) return false;
  if (ty.kind === 'opaque' || ty.kind === 'dyn') return true;
  if (ty.kind === 'adt' && ty.head.item.generics.hasLifetimes) {
    if ((ty.head.stdId !== undefined && GUARDS.has(ty.head.name)) || body.mayImplementDrop(ty)) return true;
    const fields = ty.head.stdId === undefined && depth < MAX_DEPTH ? fieldTypesOf(ty) : [];
    if (fields.some((field) => field.kind === 'unknown' || usesBorrowWhenDropped(body, field, depth + 1))) return true;
  }
  return ty.args.some((arg) => usesBorrowWhenDropped(body, arg, depth));
}

export function mayNeedDrop(body: TypedBody, ty: Ty, depth = 0): boolean {
  if (ty.kind === 'ref' || ty.kind === 'const' || ty.flags & HAS_ERROR || body.isCopy(ty)) return false;
  if (ty.kind === 'tuple' || ty.kind === 'array') return ty.args.some((arg) => mayNeedDrop(body, arg, depth));
  if (ty.kind !== 'adt' || depth >= MAX_DEPTH || body.mayImplementDrop(ty)) return true;
  if (ty.head.item.kind === 'union' || ty.head.stdId === 'ManuallyDrop') return false;
  return fieldTypesOf(ty).some((field) => mayNeedDrop(body, field, depth + 1));
}

function fieldTypesOf({ head, args }: AdtTy): Ty[] {
  return (variantsOf(head) ?? []).flatMap(({ fields }) => fields.map((field) => substitute(fieldTypeOf(field), args)));
}
