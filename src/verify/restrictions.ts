// What only `unsafe` code may do, and what constants may not.
import { activeAttributes, attributeWords } from '../resolve/attributes.js';
import type { AdtDef } from '../resolve/defs.js';
import { hasMark } from '../resolve/std/stability.js';
import type { Expr } from '../syntax/ast.js';
import type { Access, FlowGraph } from './flow-graph.js';
import type { Objection } from './objection.js';
import { objection } from './ownership.js';
import { isInUnion, isThroughPointer, trackedPath } from './places.js';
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
  }
  for (const expr of body.trace.types.keys()) {
    if (isUnsafeCall(body, expr) && !isInUnsafe(body, expr)) yield { kind: 'needs-unsafe', spans: [expr] };
    if (runsOrdinaryCode(body, expr) && isInConstant(body, expr))
      yield { kind: 'not-const', about: [expr.kind], spans: [expr] };
  }
}

function isUnsafeAccess({ kind, place: { root, path } }: Access): boolean {
  const read = kind === 'write' ? path.slice(0, -1) : path;
  return (
    (root.kind === 'static' && root.def.item.mutable) ||
    path.some((step) => step.kind === 'raw') ||
    read.some(isInUnion)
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

/** The lints `dangerous_implicit_autorefs` and `static_mut_refs` deny these by default. */
function isImplicitRawBorrow({ kind, place }: Access): boolean {
  const isBorrowed = kind === 'shared' || kind === 'mutable';
  const { root, path } = place;
  if (root.kind === 'static') return isBorrowed && root.def.item.mutable && root.def.scope.crate.edition >= 2024;
  const tracked = trackedPath(place);
  const isBehindRaw = tracked.findLast(isThroughPointer)?.kind === 'raw';
  return isBehindRaw && (tracked.length < path.length || (isBorrowed && place.ty.kind === 'slice'));
}

function isUnsafeCall(body: TypedBody, expr: Expr): boolean {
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
  return (
    (owner.kind === 'fn' && owner.item.unsafe) ||
    body.ancestry(expr).some((each) => each.kind === 'block' && each.flavour === 'unsafe')
  );
}

function isInConstant(body: TypedBody, expr: Expr): boolean {
  const { owner } = body.infer;
  const nearest = body
    .ancestry(expr)
    .find((each) => each.kind === 'closure' || (each.kind === 'block' && each.flavour === 'const'));
  return nearest ? nearest.kind === 'block' : owner.kind === 'const' || owner.item.const;
}
