import { type Doubt, doubtOf } from '../../resolve/unread/doubt.js';
import { argAt, isOpenVar, make, sameType, type Ty } from '../../types/ty.js';
import type { Inference } from '../inference.js';

/** Real chains have a handful of links; `Deref` impls can form a cycle. */
const MAX_STEPS = 24;

export interface Chain {
  /** The type, what it dereferences to, and so on; last, an array as a slice. May end in an unknown type. */
  readonly steps: readonly Ty[];
  /** Why the chain may go on. */
  readonly doubt: Doubt | undefined;
}

/** Most members are the receiver's own, which spares asking whether its type has a `Deref` impl anywhere. */
export function lookUpThroughDeref<Lookup extends { readonly kind: string }>(
  infer: Inference,
  receiver: Ty,
  lookUp: (chain: Chain) => Lookup,
): { chain: Chain; lookup: Lookup } {
  let chain: Chain = { steps: [], doubt: undefined };
  const lookup = infer.solver.lookUp(() => {
    const first = lookUp((chain = autoderef(infer, receiver, infer.solver.isOptimistic)));
    return chain.doubt === CUT_SHORT && first.kind !== 'found' ? lookUp((chain = autoderef(infer, receiver))) : first;
  });
  return { chain, lookup };
}

const CUT_SHORT: Doubt = doubtOf('deref-not-searched');

export function autoderef(infer: Inference, start: Ty, stopsOutsideStd = false): Chain {
  const steps: Ty[] = [];
  for (let ty = infer.table.resolve(start); ;) {
    if (isOpenVar(ty)) ty = infer.resolveStructurally(ty);
    steps.push(ty);
    if (ty.kind === 'unknown') return { steps, doubt: ty.head };
    if (ty.kind === 'array') return { steps: [...steps, make('slice', 0, [argAt(ty, 0)])], doubt: undefined };
    if (stopsOutsideStd && ty.kind === 'adt' && !ty.head.stdId) return { steps, doubt: CUT_SHORT };
    const next = dereference(infer, ty);
    if (!next || !('kind' in next)) return { steps, doubt: next };
    ty = infer.table.resolve(next);
    if (steps.length >= MAX_STEPS || steps.some((step) => sameType(step, ty))) {
      return { steps, doubt: doubtOf('endless-deref') };
    }
  }
}

/** The target, a doubt about it, or undefined if the type cannot be dereferenced. */
export function dereference(infer: Inference, ty: Ty): Ty | Doubt | undefined {
  const { table, lang, solver } = infer;
  if (ty.kind === 'ref' || lang.is(ty, 'Box')) return argAt(ty, 0);
  if (ty.kind !== 'adt' && ty.kind !== 'param' && ty.kind !== 'projection' && ty.kind !== 'opaque' && ty.kind !== 'dyn')
    return undefined;
  if (ty.kind === 'adt' && ty.head.stdId && !hasStdDeref(infer, ty.head.stdId)) return undefined;
  const target = table.fresh();
  const snapshot = table.snapshot();
  const answer = solver.prove([{ kind: 'equals', def: lang.associated('Deref', 'Target'), args: [ty, target] }]);
  const value = table.resolve(target);
  const isDecided = answer.verdict === 'yes' || answer.verdict === 'maybe';
  if (isDecided) return value;
  table.rollBack(snapshot);
  if (answer.verdict === 'no') return undefined;
  // The impl is known, and only a bound of it is not.
  if (value.kind !== 'unknown' && value.kind !== 'var' && sameType(table.resolve(value), value)) return value;
  return 'doubt' in answer ? answer.doubt : undefined;
}

function hasStdDeref({ solver }: Inference, head: string): boolean {
  return solver.crate.world.std.traitImpls('Deref', head).length > 0;
}
