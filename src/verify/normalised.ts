import type { Inference } from '../infer/inference.js';
import type { Predicate, Ty } from '../types/ty.js';

/** A declared type with `args` substituted and its projections worked out. It leaves the inference as it was. */
export function normalised({ table, solver }: Inference, declared: Ty, args: readonly Ty[]): Ty {
  return table.probe(() => {
    const goals: Predicate[] = [];
    const ty = solver.instantiate(declared, args, goals);
    solver.prove(goals);
    return table.resolve(ty);
  });
}
