// What a closure or an async block takes from around it.
import type { BlockExpr, ClosureExpr, Expr } from '../syntax/ast.js';
import type { Access, Local, Value } from './flow-graph.js';
import type { Operands } from './operands.js';
import { overlap, type Place, trackedPath } from './places.js';
import type { TypedBody } from './typed-body.js';

const STRENGTH: readonly Access['kind'][] = ['read', 'unknown', 'shared', 'write', 'mutable', 'move'];

/** Whether the place's variable is declared outside the closure. */
export function isCaptured(body: TypedBody, { root }: Place, closure: Expr): boolean {
  if (root.kind !== 'local') return false;
  return !root.variable.closure || !body.ancestry(root.variable.closure).includes(closure);
}

export function capture(
  body: TypedBody,
  operands: Operands,
  closure: ClosureExpr | BlockExpr,
  inside: readonly Access[],
): Value[] {
  const uses = inside
    .filter(({ kind, place }) => kind !== 'drop' && isCaptured(body, place, closure))
    .sort((left, right) => STRENGTH.indexOf(right.kind) - STRENGTH.indexOf(left.kind));
  const strongest = uses[0]?.kind;
  operands.closureKinds.set(closure, strongest === 'move' ? 'FnOnce' : isChange(strongest) ? 'FnMut' : 'Fn');
  const taken: { place: Place; use: Access }[] = [];
  for (const use of uses) {
    const place = capturedPart(body, use.place, closure);
    const twin = taken.find((each) => overlap(each.place, place));
    if (!twin) taken.push({ place, use });
    else if (place.path.length < twin.place.path.length) twin.place = place;
  }
  return taken.map(({ place, use: { kind, expr } }) => {
    const borrow = closure.move || kind === 'move' ? undefined : isChange(kind) ? 'mutable' : 'shared';
    return operands.capturing(() => operands.use(place, borrow, expr));
  });
}

/** The captures from which the closure's result may borrow. */
export function lentOut(captures: readonly Value[], inside: readonly Access[], result: Local): Value[] {
  const lenders = inside
    .filter(
      ({ place, value }) =>
        !trackedPath(place).some(({ kind }) => kind === 'shared') && value.reference?.reach().has(result),
    )
    .map(({ place }) => place.root);
  return captures.filter(({ borrowed }) => borrowed && lenders.includes(borrowed.root));
}

export function isChange(kind: Access['kind'] | undefined): boolean {
  return kind === 'mutable' || kind === 'write';
}

/** Before edition 2021 a closure takes whole variables. One that moves never looks behind a pointer. */
function capturedPart(body: TypedBody, place: Place, closure: ClosureExpr | BlockExpr): Place {
  const tracked = trackedPath(place);
  const stop = tracked.findIndex((step) => closure.move && (step.kind !== 'field' || body.mayImplementDrop(step.base)));
  const length = body.infer.owner.scope.crate.edition < 2021 ? 0 : stop < 0 ? tracked.length : stop;
  return { root: place.root, path: place.path.slice(0, length), ty: place.path[length]?.base ?? place.ty };
}
