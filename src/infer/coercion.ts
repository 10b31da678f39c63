// The conversions that the compiler makes unasked: reborrows, deref coercion, unsizing, functions to pointers.
import type { Expr } from '../syntax/ast.js';
import { signatureOfCallee } from '../types/builtin-impls.js';
import { dynPredicates, supertraitsOf } from '../types/lower/bounds.js';
import {
  argAt,
  HAS_UNKNOWN,
  HAS_VAR,
  isOpenVar,
  isPrimitive,
  isUnsized,
  make,
  tuple,
  withArgs,
  type Predicate,
  type Ty,
} from '../types/ty.js';
import type { Inference } from './inference.js';
import { autoderef } from './method/autoderef.js';

/** std's types that unsize what they point to, and those that pass the coercion on to a pointer inside. */
const POINTERS = new Set(['Box', 'Rc', 'Arc', 'Weak', 'NonNull', 'Ref', 'RefMut']);
const POINTER_WRAPPERS = new Set(['Pin', 'Cell', 'RefCell', 'UnsafeCell']);

export function coerce(infer: Inference, expr: Expr | undefined, from: Ty, to: Ty): void {
  if (!tryCoerce(infer, expr, from, to)) infer.mismatch(to, from, expr);
}

/** Changes nothing unless it succeeds. */
export function tryCoerce(infer: Inference, expr: Expr | undefined, source: Ty, target: Ty): boolean {
  const { table } = infer;
  if (source.flags & HAS_VAR) infer.obligations.process();
  const from = table.shallow(source);
  if (isPrimitive(from, '!')) return true;
  const to = infer.tryResolveStructurally(target);
  if (from.kind === 'var' || to.kind === 'var' || from.kind === 'unknown' || to.kind === 'unknown')
    return table.unify(from, to);
  const isPointer = (from.kind === 'ref' || from.kind === 'ptr') && (to.kind === 'ptr' || to.kind === from.kind);
  if (isPointer && to.head === true && !from.head) return false;
  const goals: Predicate[] = [];
  if (isPointer ? unsize(infer, argAt(from, 0), argAt(to, 0), goals) : unsizePointer(infer, from, to, goals)) {
    infer.obligations.addAll(goals);
    if (expr) infer.trace?.unsizings.set(expr, to);
    if (from.kind === 'ref') infer.adjust(expr, [from], to.head === true ? 'mutable' : 'shared');
    return true;
  }
  if (from.kind === 'ref' && to.kind === 'ref') return reborrow(infer, expr, from, to);
  if (isPointer) {
    if (from.kind === 'ref') infer.adjust(expr, [from], to.head === true ? 'mutable' : 'shared');
    return table.unify(argAt(from, 0), argAt(to, 0));
  }
  if (to.kind !== 'fnPtr') return table.unify(from, to);
  const pointer = from.kind === 'fnPtr' ? from : functionPointerOf(infer, from);
  return pointer !== undefined && (pointer.head !== true || to.head) && table.unifyAll(pointer.args, to.args);
}

function reborrow(infer: Inference, expr: Expr | undefined, from: Ty, to: Ty & { kind: 'ref' }): boolean {
  const { table } = infer;
  const wanted = argAt(to, 0);
  const borrow = to.head ? 'mutable' : 'shared';
  if (table.unify(argAt(from, 0), wanted)) {
    infer.adjust(expr, [from], borrow);
    return true;
  }
  const { steps, doubt } = autoderef(infer, from);
  const reached = steps.findIndex((step, index) => index > 1 && table.unify(step, wanted));
  if (reached >= 0) infer.adjust(expr, steps.slice(0, reached), borrow);
  else if (doubt) table.poison(wanted, infer.unsure(doubt));
  return reached >= 0 || doubt !== undefined;
}

function unsizePointer(infer: Inference, from: Ty, to: Ty, goals: Predicate[]): boolean {
  if (from.kind !== 'adt' || from.head !== to.head || from.head.stdId === undefined) return false;
  const [inner, wanted] = [infer.table.shallow(argAt(from, 0)), infer.table.shallow(argAt(to, 0))];
  if (POINTERS.has(from.head.name))
    return unsize(infer, inner, wanted, goals) && infer.table.unifyAll(from.args.slice(1), to.args.slice(1));
  if (!POINTER_WRAPPERS.has(from.head.name)) return false;
  const areReferences = inner.kind === 'ref' && wanted.kind === 'ref' && (inner.head || !wanted.head);
  return areReferences
    ? unsize(infer, argAt(inner, 0), argAt(wanted, 0), goals)
    : unsizePointer(infer, inner, wanted, goals);
}

/** Whether a pointer to `source` becomes one to `target` by gaining a length or a vtable. */
function unsize(infer: Inference, source: Ty, target: Ty, goals: Predicate[]): boolean {
  const { table } = infer;
  const to = table.shallow(target);
  if (to.kind !== 'slice' && to.kind !== 'dyn' && to.kind !== 'adt' && to.kind !== 'unknown') return false;
  const from = to.kind === 'dyn' ? infer.tryResolveStructurally(source) : table.shallow(source);
  if (to.kind === 'unknown') return false;
  if (to.kind === 'slice') return from.kind === 'array' && table.unify(argAt(from, 0), argAt(to, 0));
  if (to.kind === 'adt') {
    // A struct whose last parameter is its unsized tail, such as `Mutex<T>`.
    if (from.head !== to.head || to.args.length === 0 || (to.head.stdId && POINTERS.has(to.head.name))) return false;
    const tail = to.args.findLastIndex((arg) => isUnsizedTail(infer, arg));
    if (tail < 0 || !unsize(infer, argAt(from, tail), argAt(to, tail), goals)) return false;
    return table.unify(withArgs(from, from.args.with(tail, argAt(to, tail))), to);
  }
  if (from.kind === 'dyn') {
    if (from.head === to.head) return false;
    const { principal } = to.head;
    if (principal && !(from.head.principal && supertraitsOf(from.head.principal).has(principal))) return false;
  } else if (isUnsized(from) || (isOpenVar(from) && !isBounded(infer, from))) return false;
  goals.push(...dynPredicates(to, from));
  return true;
}

function isUnsizedTail(infer: Inference, ty: Ty): boolean {
  const top = infer.table.shallow(ty);
  return (
    isUnsized(top) ||
    (top.kind === 'adt' && !(top.flags & HAS_UNKNOWN) && top.args.some((arg) => isUnsizedTail(infer, arg)))
  );
}

/** rustc unsizes an open variable once it is known to be `Sized`, as the value of a generic call is. */
function isBounded(infer: Inference, variable: Ty): boolean {
  return infer.obligations.pending.some(({ goal }) => goal.args.some((arg) => infer.table.shallow(arg) === variable));
}

export function functionPointerOf(infer: Inference, ty: Ty): Ty | undefined {
  if (ty.kind === 'closure') return make('fnPtr', false, ty.args);
  if (ty.kind !== 'fnDef') return undefined;
  const { inputs, output } = signatureOfCallee(ty.head);
  const args = [tuple(inputs), output].map((each) => infer.instantiate(each, ty.args));
  return make('fnPtr', ty.head.kind === 'fn' && ty.head.item.unsafe, args);
}
