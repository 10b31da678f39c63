// Guards of locks and cells. A guard is known by its shape, whichever crate has it: a method that takes only `&self`
// gives a value that borrows, dereferences to the contents and has a destructor.
import { dereference } from '../infer/method/autoderef.js';
import type { Expr, MethodCallExpr } from '../syntax/ast.js';
import { signatureOf } from '../types/signatures.js';
import { type AdtTy, argAt, implementsTrait, isOpenVar, type Ty } from '../types/ty.js';
import { flowOf } from './build-flow.js';
import { type Callees, type FieldPath, fieldPathOf, implementationOf, inputsOf, positionOf } from './callees.js';
import { usesBorrowWhenDropped } from './destructors.js';
import { type Point, pointsAfter } from './flow-graph.js';
import type { TypedBody } from './typed-body.js';

/** As in a future of a `Result` of a guard. */
const MAX_LAYERS = 3;
/** How deep calls are followed. */
const MAX_CALL_DEPTH = 3;

export interface Guard {
  readonly ty: AdtTy;
  readonly contents: Ty;
  readonly isExclusive: boolean;
  /** Waiting for it is `.await`, so it is made to be held across one. */
  readonly isAsync: boolean;
}

interface Claim {
  readonly lock: FieldPath;
  readonly guard: Guard;
}

export interface Acquisition extends Claim {
  readonly call: MethodCallExpr;
}

/** Within any `Result`, `Option` or future. */
export function guardIn(body: TypedBody, outer: Ty): Guard | undefined {
  const { infer } = body;
  const { lang, table } = infer;
  let isAsync = false;
  for (let ty: Ty | undefined = outer, layer = 0; ty && layer <= MAX_LAYERS; layer++) {
    if (lang.is(ty, 'Result') || lang.is(ty, 'Option')) {
      ty = argAt(ty, 0);
      continue;
    }
    const target = ty.kind === 'adt' && ty.head.item.generics.hasLifetimes ? dereference(infer, ty) : undefined;
    if (ty.kind === 'adt' && target && 'kind' in target && usesBorrowWhenDropped(body, ty)) {
      const isExclusive = infer.solver.evaluate(implementsTrait(lang.trait('DerefMut'), ty)).verdict !== 'no';
      return { ty, contents: table.resolve(target), isExclusive, isAsync };
    }
    ty = awaitedType(body, ty);
    isAsync = true;
  }
  return undefined;
}

/** Undefined for what is no future. */
export function awaitedType({ infer: { table, solver, lang } }: TypedBody, ty: Ty): Ty | undefined {
  if (ty.kind === 'ref' || ty.kind === 'unknown' || ty.kind === 'var') return undefined;
  return table.probe(() => {
    const output = table.fresh();
    const { verdict } = solver.prove([
      { kind: 'equals', def: lang.associated('IntoFuture', 'Output'), args: [ty, output] },
    ]);
    const resolved = table.resolve(output);
    return (verdict === 'yes' || verdict === 'maybe') && !isOpenVar(resolved) ? resolved : undefined;
  });
}

export function acquisitionAt(body: TypedBody, call: Expr): Acquisition | undefined {
  const callee = call.kind === 'methodCall' && call.args.length === 0 ? body.calleeOf(call) : undefined;
  const self = callee?.kind === 'fn' ? signatureOf(callee).inputs[0] : undefined;
  if (call.kind !== 'methodCall' || self?.kind !== 'ref' || self.head) return undefined;
  const guard = guardIn(body, body.typeOf(call));
  const lock = guard && fieldPathOf(body, call.receiver);
  return guard && lock && { call, lock, guard };
}

/** Whether an edited call takes a guard that clashes with another, or runs while one is held that it needs. */
export function locksTwice(body: TypedBody, edited: ReadonlySet<Expr>, callees: Callees): boolean {
  const calls = callsIn(body);
  return calls.some((call) => {
    const first = acquisitionAt(body, call);
    if (!first) return false;
    const meanwhile = new Set([...pointsHolding(body, first)].map(({ access }) => access?.expr));
    return calls.some(
      (other) =>
        other !== call &&
        (edited.has(call) || edited.has(other)) &&
        inputsOf(other).some((input) => meanwhile.has(input)) &&
        claimsOf(body, other, callees, 0).some((second) => clash(first, second)),
    );
  });
}

/** A blocking guard that is held there stalls other tasks, and keeps the future from being `Send`. */
export function holdsGuardAcrossAwait(body: TypedBody, call: Expr): boolean {
  const acquisition = acquisitionAt(body, call);
  if (!acquisition || acquisition.guard.isAsync) return false;
  const held = pointsHolding(body, acquisition);
  return flowOf(body).awaits.some(({ point }) => held.has(point));
}

function callsIn({ trace }: TypedBody): Expr[] {
  return [...trace.types.keys()].filter(({ kind }) => kind === 'call' || kind === 'methodCall');
}

/** The guards that a call takes, itself or in the functions that it runs. */
function claimsOf(body: TypedBody, call: Expr, callees: Callees, depth: number): Claim[] {
  const direct = acquisitionAt(body, call);
  if (direct) return [direct];
  const named = depth < MAX_CALL_DEPTH ? body.calleeOf(call) : undefined;
  const callee = named?.kind === 'fn' ? implementationOf(body, named, body.genericArgsOf(call)) : undefined;
  const inner = callee && callees.bodyOf(callee);
  if (!inner) return [];
  return callsIn(inner)
    .flatMap((expr) => claimsOf(inner, expr, callees, depth + 1))
    .flatMap(({ lock, guard }) => {
      if (!('isParameter' in lock.root)) return { lock, guard };
      const input = lock.root.isParameter ? inputsOf(call)[positionOf(callee, lock.root)] : undefined;
      const given = input && fieldPathOf(body, input);
      return given ? { lock: { root: given.root, names: [...given.names, ...lock.names] }, guard } : [];
    });
}

/** A method of the owner may stand for the lock in one of its fields, so one path may be the start of the other. */
function clash(one: Claim, other: Claim): boolean {
  return (
    (one.guard.isExclusive || other.guard.isExclusive) &&
    one.lock.root === other.lock.root &&
    one.lock.names.every((name, index) => name === (other.lock.names[index] ?? name)) &&
    (one.guard.contents.head === other.guard.contents.head ||
      one.guard.contents.kind === 'param' ||
      other.guard.contents.kind === 'param')
  );
}

/** From where a variable or a temporary gets the guard, to where that is dropped or moved. */
function pointsHolding(body: TypedBody, { call, guard }: Acquisition): Set<Point> {
  const graph = flowOf(body);
  const loan = graph.accesses.find(({ expr, kind }) => expr === call.receiver && kind === 'shared');
  const reached = loan?.value.reference?.reach();
  const holdsGuard = (ty: Ty): boolean => ty.head === guard.ty.head || (ty.kind !== 'ref' && ty.args.some(holdsGuard));
  const held = new Set<Point>();
  for (const { kind, place, expr, point: end } of graph.accesses) {
    const { local } = place.root;
    if (kind !== 'drop' || !reached?.has(local) || !holdsGuard(place.ty)) continue;
    // `break` and `return` leave the scope without passing its end.
    const scope = body.ancestry(expr).find((each) => each !== expr && each.kind === 'block');
    const isInScope = (point: Point): boolean => {
      const at = point.access?.expr ?? graph.awaits.find((each) => each.point === point)?.expr;
      return !at || !scope || body.ancestry(at).includes(scope) || local.isLiveAt(point);
    };
    const holds = (point: Point): boolean => point !== end && !local.moves.has(point) && isInScope(point);
    for (const start of local.definitions)
      for (const point of pointsAfter(start, holds)) if (holds(point)) held.add(point);
  }
  return held;
}
