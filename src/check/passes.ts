// Most lookups succeed and need no proof. Only after one fails is every place that could hold an impl searched.
import { type BodyOptions, inferBody } from '../infer/body.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { Crate } from '../resolve/crate.js';
import type { ConstDef, FnDef } from '../resolve/defs.js';
import { implsOf } from '../types/impl-index.js';

export function isFailure({ lookup }: Site): boolean {
  return lookup.kind === 'absent' || lookup.kind === 'private' || lookup.kind === 'ambiguous';
}

export function isUnsure({ lookup }: Site): boolean {
  return lookup.kind === 'unsure' && !lookup.doubt.isError;
}

/** After a setback it reads every module of the crates involved, but not yet their functions' bodies. */
export function inferWidely(def: FnDef | ConstDef, options: BodyOptions): Inference | undefined {
  let infer = inferBody(def, options);
  while (infer && options.optimistic && needsWiderSearch(infer) && widenSearch(infer)) infer = inferBody(def, options);
  return infer;
}

/** An inference whose failed lookups still fail with nothing overlooked. It is traced if there are any. */
export function proveFailures(first: Inference, options: BodyOptions): Inference {
  let infer = first;
  while (infer.problems.length > 0 || infer.sites.some(isFailure)) {
    const { consulted, suspects } = infer.solver;
    // A dependency's bodies are opened only if a failed lookup itself rests on that crate.
    const deepened = [...consulted].filter((crate) =>
      crate.inProject || suspects.has(crate) ? implsOf(crate).makeThorough() : implsOf(crate).widen(),
    );
    if (deepened.length === 0 && (infer.trace || !infer.sites.some(isFailure))) break;
    infer = inferBody(infer.owner, { ...options, traced: true, optimistic: false }) ?? infer;
  }
  return infer;
}

/** Whether an impl that was not found could explain it. A receiver of unknown type has another cause. */
function needsWiderSearch({ problems, sites, solver }: Inference): boolean {
  const mayBeMissed = (site: Site): boolean =>
    isUnsure(site) && (solver.hasGivenUp || site.steps.find(({ kind }) => kind !== 'ref')?.kind !== 'unknown');
  return problems.length > 0 || sites.some((site) => isFailure(site) || mayBeMissed(site));
}

/** The project's crates go first, being the likelier cause. Returns whether anything more was read. */
function widenSearch({ solver }: Inference): boolean {
  const crates = [...solver.consulted];
  const widen = (some: readonly Crate[]): boolean => some.filter((crate) => implsOf(crate).widen()).length > 0;
  return widen(crates.filter((crate) => crate.inProject)) || widen(crates);
}
