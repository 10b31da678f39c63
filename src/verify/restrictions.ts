// What only `unsafe` code may do, and what constants may not.
import { activeAttributes, attributeWords } from '../resolve/attributes.js';
import type { AdtDef } from '../resolve/defs.js';
import { hasMark } from '../resolve/std/stability.js';
import type { Expr } from '../syntax/ast.js';
import { mayNeedDrop } from './destructors.js';
import { type Access, type FlowGraph, type Point, pointsAfter } from './flow-graph.js';
import type { Objection } from './objection.js';
import { objection } from './ownership.js';
import { isInUnion, isThroughPointer, isUnsafePlace, trackedPath } from './places.js';
import type { TypedBody } from './typed-body.js';

export function* restrictionObjections(body: TypedBody, graph: FlowGraph): Generator<Objection> {
  for (const access of graph.accesses) {
    if (access.isCapture) continue;
    const { expr, place } = access;
    if (isUnsafeAccess(access) && !isInUnsafe(body, expr)) yield objection('needs-unsafe', access);
    if (isUnaligned(access)) yield objection('unaligned-borrow', access);
    if (isImplicitRawBorrow(access)) yield objection('implicit-raw-borrow', access);
    if (place.path.some(({ kind }) => kind === 'overloaded') && isInConstant(body, expr))
      yield objection('not-const', access);
    if (isInConstant(body, expr) && leavesDestructor(body, access)) yield objection('destructor-in-constant', access);
  }
  for (const expr of body.trace.types.keys()) {
    if (isUnsafeCall(body, expr) && !isInUnsafe(body, expr)) yield { kind: 'needs-unsafe', spans: [expr] };
    if (runsOrdinaryCode(body, expr) && isInConstant(body, expr))
      yield { kind: 'not-const', about: [expr.kind], spans: [expr] };
  }
}

/** Writing a union's field is safe, and so is taking the address of a static. */
export function isUnsafeAccess({ kind, place, expr }: Access): boolean {
  const last = place.path.at(-1);
  if (kind === 'write' && last && isInUnion(last)) return isUnsafePlace({ ...place, path: place.path.slice(0, -1) });
  return kind !== 'drop' && isUnsafePlace(place) && !(expr.kind === 'borrow' && expr.raw && !last);
}

/** A constant runs no destructor, so what has one must be moved on as a whole, whichever way the code goes. */
function leavesDestructor(body: TypedBody, { kind, place, point }: Access): boolean {
  const { root, path } = place;
  const { moves } = root.local;
  if (kind === 'drop' || root.kind === 'static' || !mayNeedDrop(body, path[0]?.base ?? place.ty)) return false;
  if (kind === 'write' && mayNeedDrop(body, place.ty)) return true;
  const isMovedAt = (each: Point): boolean => moves.has(each) && each.access?.place.path.length === 0;
  if (isMovedAt(point)) return false;
  const later = [point, ...pointsAfter(point, (each) => !isMovedAt(each))];
  return later.some(
    (each) =>
      !isMovedAt(each) && (each.next.length === 0 || (each.access?.kind === 'drop' && each.access.place.root === root)),
  );
}

function isUnaligned({ kind, place, expr }: Access): boolean {
  const tracked = trackedPath(place);
  const isBorrowed = kind === 'shared' || kind === 'mutable' || tracked.length < place.path.length;
  if (!isBorrowed || (expr.kind === 'borrow' && expr.raw)) return false;
  const owned = tracked.slice(tracked.findLastIndex(isThroughPointer) + 1);
  return owned.some((step) => step.kind === 'field' && step.field && isPacked(step.field.adt));
}

function isPacked({ item, scope }: AdtDef): boolean {
  return activeAttributes(item.attrs, scope.crate).some(
    ({ attribute }) => attribute.name === 'repr' && attributeWords(attribute).includes('packed'),
  );
}

/** The lint `dangerous_implicit_autorefs` denies these by default. */
function isImplicitRawBorrow({ kind, place }: Access): boolean {
  const isBorrowed = kind === 'shared' || kind === 'mutable';
  const tracked = trackedPath(place);
  const isBehindRaw = tracked.findLast(isThroughPointer)?.kind === 'raw';
  return isBehindRaw && (tracked.length < place.path.length || (isBorrowed && place.ty.kind === 'slice'));
}

export function isUnsafeCall(body: TypedBody, expr: Expr): boolean {
  const callee = body.calleeOf(expr);
  if (callee || expr.kind !== 'call') return callee?.kind === 'fn' && callee.item.unsafe;
  const outermost = body.typeOf(expr.callee);
  const holdsUnsafePointer = (ty: typeof outermost): boolean =>
    ty.kind === 'fnPtr' ? ty.head : ty.args.some(holdsUnsafePointer);
  return body.trace.calls.get(expr) === 'function' && holdsUnsafePointer(outermost);
}

function runsOrdinaryCode(body: TypedBody, expr: Expr): boolean {
  const callee = body.calleeOf(expr);
  if (callee) return callee.kind === 'fn' && (!callee.item.const || hasMark(callee, 'const_unstable'));
  if (expr.kind === 'binary') return ['adt', 'ref', 'tuple', 'array', 'param'].includes(body.typeOf(expr.left).kind);
  return expr.kind === 'try' || (expr.kind === 'call' && body.trace.calls.has(expr));
}

function isInUnsafe(body: TypedBody, expr: Expr): boolean {
  const { owner } = body.infer;
  return (owner.kind === 'fn' && owner.item.unsafe) || unsafeBlockAround(body, expr) !== undefined;
}

export function unsafeBlockAround(body: TypedBody, expr: Expr): Expr | undefined {
  return body.ancestry(expr).find((each) => each.kind === 'block' && each.flavour === 'unsafe');
}

function isInConstant(body: TypedBody, expr: Expr): boolean {
  const { owner } = body.infer;
  const nearest = body
    .ancestry(expr)
    .find((each) => each.kind === 'closure' || (each.kind === 'block' && each.flavour === 'const'));
  return nearest ? nearest.kind === 'block' : owner.kind === 'const' || owner.item.const;
}
