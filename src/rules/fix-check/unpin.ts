// The solver only presumes auto traits. `Unpin` is worked out here, as every change through a `Pin` rests on it.
import type { Inference } from '../../infer/inference.js';
import { variantsOf } from '../../resolve/members.js';
import { headOf, implsOf } from '../../types/impl-index.js';
import { fieldTypeOf, predicatesOf } from '../../types/signatures.js';
import { implementsTrait, type Predicate, sameType, type Ty } from '../../types/ty.js';

/** A type that is made of more types than this is not followed to its end. */
const MAX_TYPES = 400;
const ALWAYS_UNPIN = new Set(['Box', 'Rc', 'Arc', 'NonNull']);

export function isUnpin(infer: Inference, start: Ty): boolean {
  const types = [infer.table.resolve(start)];
  for (const ty of types) {
    const parts = types.length <= MAX_TYPES ? partsToCheck(infer, ty) : undefined;
    if (!parts) return false;
    for (const part of parts) if (!types.some((each) => sameType(each, part))) types.push(part);
  }
  return true;
}

/** Undefined if the type itself may not be `Unpin`. */
function partsToCheck(infer: Inference, ty: Ty): readonly Ty[] | undefined {
  const unpin = infer.lang.trait('Unpin');
  if (['primitive', 'const', 'ref', 'ptr', 'fnPtr', 'fnDef'].includes(ty.kind)) return [];
  if (ty.kind === 'tuple' || ty.kind === 'array' || ty.kind === 'slice') return ty.args;
  if (ty.kind !== 'adt') return infer.solver.evaluate(implementsTrait(unpin, ty)).verdict === 'yes' ? [] : undefined;
  const { head } = ty;
  if (head.stdId !== undefined)
    return ALWAYS_UNPIN.has(head.name) ? [] : head.name === 'PhantomPinned' ? undefined : ty.args;
  const [written] = implsOf(head.scope.crate).ofTrait(unpin).get(headOf(ty)) ?? [];
  if (written) return predicatesOf(written).every(({ def }) => def === infer.lang.trait('Sized')) ? [] : undefined;
  return variantsOf(head)?.flatMap(({ fields }) =>
    fields.map((field) => normalised(infer, fieldTypeOf(field), ty.args)),
  );
}

function normalised({ table, solver }: Inference, declared: Ty, args: readonly Ty[]): Ty {
  return table.probe(() => {
    const goals: Predicate[] = [];
    const ty = solver.instantiate(declared, args, goals);
    solver.prove(goals);
    return table.resolve(ty);
  });
}
