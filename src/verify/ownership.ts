// Moves, mutation and conflicting borrows, after the model of rustc's borrow checker. It errs towards objecting.
import type { Expr, Pattern } from '../syntax/ast.js';
import { HAS_ERROR, HAS_UNKNOWN } from '../types/ty.js';
import { isCaptured, isChange } from './captures.js';
import { boundOnClosure } from './closure-bounds.js';
import { type Access, accessesAfter, type FlowGraph, type MatchGuard, type Point } from './flow-graph.js';
import type { FlowKind, Objection } from './objection.js';
import { patternsIn } from './patterns.js';
import { isMovable, isMutable, isOwned, isThroughPointer, overlap, type Place, trackedPath } from './places.js';
import type { TypedBody } from './typed-body.js';

export function* ownershipObjections(body: TypedBody, graph: FlowGraph): Generator<Objection> {
  for (const access of graph.accesses) {
    if (access.kind === 'move') yield* moveObjections(body, access);
    if (isChange(access.kind)) yield* changeObjections(body, graph, access);
    if (access.kind === 'move' || isChange(access.kind)) yield* captureObjections(body, access);
    if (access.value.reference) yield* borrowObjections(body, graph, access);
  }
  for (const guard of graph.guards) yield* guardObjections(guard);
}

/** A guard may neither move nor change what is being matched. */
function* guardObjections({ pattern, scrutinee, accesses }: MatchGuard): Generator<Objection> {
  const bindings = new Set<Pattern | undefined>(patternsIn(pattern));
  for (const access of accesses.filter(({ kind }) => kind === 'move' || isChange(kind))) {
    const { root } = access.place;
    if ((root.kind === 'local' && bindings.has(root.variable.pattern)) || overlap(access.place, scrutinee))
      yield objection('changed-in-guard', access);
  }
}

/** One that involves a mistake or an unknown type differs from any other, so it excuses nothing after the fix. */
export function objection(kind: FlowKind, ...accesses: Access[]): Objection {
  const described = accesses.map(({ kind: use, place, isMistaken }) => {
    const isUnread = (place.ty.flags & (HAS_UNKNOWN | HAS_ERROR)) === HAS_UNKNOWN;
    return `${isMistaken ? 'mistaken' : isUnread ? `unread ${use}` : use} ${place.path.map((step) => step.kind).join('.')}`;
  });
  return { kind, about: described, spans: accesses.map(({ expr }) => expr) };
}

function* moveObjections(body: TypedBody, move: Access): Generator<Objection> {
  const { place } = move;
  const { root } = place;
  if (!isMovable(body, place)) yield objection('cannot-move-out', move);
  if (root.kind !== 'local') return;
  if (body.trace.exposed.has(root.variable)) yield objection('moved-into-unread', move);
  const restores = ({ kind, place: other }: Access): boolean =>
    other.root === root && (kind === 'drop' || (kind === 'write' && covers(other, place)));
  const passes = (point: Point): boolean =>
    !root.local.definitions.has(point) && !(point.access && restores(point.access));
  for (const later of accessesAfter(move.point, passes))
    if (overlap(later.place, place) && !restores(later)) yield objection('use-after-move', move, later);
}

function covers(outer: Place, inner: Place): boolean {
  return outer.path.length <= inner.path.length && overlap(outer, inner);
}

function* changeObjections(body: TypedBody, graph: FlowGraph, change: Access): Generator<Objection> {
  const { root, path } = change.place;
  const isInitialisation =
    change.kind === 'write' &&
    path.length === 0 &&
    root.kind === 'local' &&
    graph.uninitialised.some((pattern) => pattern === root.variable.pattern);
  if (!change.isCapture && !isInitialisation && !isMutable(body, change.place)) yield objection('not-mutable', change);
  if (root.kind !== 'temporary' || path.some((step) => isThroughPointer(step) || step.kind === 'overloaded')) return;
  if (change.kind === 'write') yield objection('assigned-temporary', change);
}

/** Moving or changing a captured variable narrows the ways in which the closure can be called. */
function* captureObjections(body: TypedBody, access: Access): Generator<Objection> {
  const { closure } = access.frame;
  if (closure?.kind !== 'closure' || !isCaptured(body, access.place, closure)) return;
  const trait = boundOnClosure(body, closure)?.trait ?? (isOnlyCalled(body, closure) ? 'FnOnce' : 'Fn');
  if (trait === 'Fn' || (trait === 'FnMut' && access.kind === 'move')) yield objection('closure-kind', access);
  // It then captures the `&mut` itself, and rustc finds no lifetime for the future that borrows through that.
  const capturesWhole = closure.async && !closure.move && body.infer.owner.scope.crate.edition < 2021;
  if (capturesWhole && trait !== 'FnOnce' && access.place.path.some(isThroughPointer))
    yield objection('escapes-closure', access);
}

/** Its calls are accesses of their own, and are judged as such. */
function isOnlyCalled({ trace }: TypedBody, closure: Expr): boolean {
  const [binding] = trace.matched.get(closure) ?? [];
  const isCallee = (expr: Expr): boolean => {
    const parent = trace.parents.get(expr);
    return parent?.kind === 'call' && parent.callee === expr;
  };
  return binding !== undefined && [...trace.locals].every(([expr, local]) => local !== binding.local || isCallee(expr));
}

function* borrowObjections(body: TypedBody, graph: FlowGraph, loan: Access): Generator<Objection> {
  const { place, value } = loan;
  const { root } = place;
  // Nothing can change or end what lies behind a shared reference.
  if (root.kind === 'static' || trackedPath(place).some(({ kind }) => kind === 'shared' || kind === 'raw')) return;
  const reached = value.reference?.reach() ?? new Set();
  const locals = [...reached];
  const outlastsBody = reached.has(graph.function.result) || reached.has(graph.forever);
  const isLive = (point: Point): boolean => outlastsBody || locals.some((local) => local.isLiveAt(point));
  // Once the pointer is replaced, the old borrow no longer concerns the variable.
  const repoints = ({ kind, place: other }: Access): boolean =>
    (kind === 'write' || kind === 'drop') &&
    covers(other, place) &&
    trackedPath(place).slice(other.path.length).some(isThroughPointer);
  const isRedeclared = (point: Point): boolean => root.local.definitions.has(point) && !point.access;
  const passes = (point: Point): boolean =>
    isLive(point) && !isRedeclared(point) && !(point.access && repoints(point.access));
  for (const other of accessesAfter(loan.point, passes)) {
    if (!overlap(other.place, place) || !isLive(other.point) || repoints(other)) continue;
    const conflicts =
      other.kind === 'drop' ? isOwned(place) : loan.kind === 'mutable' || !['read', 'shared'].includes(other.kind);
    if (conflicts) yield objection('still-borrowed', loan, other);
  }
  if (root.kind !== 'local' || !body.trace.exposed.has(root.variable)) return;
  if ([...graph.roots.values()].some(({ local }) => reached.has(local))) yield objection('borrowed-by-unread', loan);
}
