// Most lookups succeed, and a success needs no proof. So a body is inferred in up to three passes. The optimistic one
// sees only the impls that a search of text makes likely. If something then fails or is unsure, the whole pass reads
// every module of the crates consulted. If it still fails, the thorough pass opens function bodies too, and only that
// can make a finding.
import { type BodyOptions, inferBody } from '../infer/body.js';
import { isFailure, isUnsure } from '../infer/diagnostics.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { Crate } from '../resolve/crate.js';
import type { ConstDef, FnDef } from '../resolve/defs.js';
import { implsOf } from '../types/impl-index.js';
import { isExplained } from './diagnose.js';

/** The optimistic pass, and the whole one if that needs a wider search. */
export function inferWidely(def: FnDef | ConstDef, options: BodyOptions): Inference | undefined {
  let infer = inferBody(def, options);
  while (infer && options.optimistic && needsWiderSearch(infer) && widenSearch(infer)) infer = inferBody(def, options);
  return infer;
}

/** The thorough pass. Its inference is traced if it has anything for the rules. */
export function proveFailures(first: Inference, options: BodyOptions): Inference {
  let infer = first;
  while (infer.firstTypeError || infer.diagnostics.some(isExplained)) {
    const { consulted, suspects } = infer.solver;
    // A dependency's bodies are opened only if a failed lookup itself rests on that crate.
    const deepened = [...consulted].filter((crate) =>
      crate.inProject || suspects.has(crate) ? implsOf(crate).makeThorough() : implsOf(crate).widen(),
    );
    if (deepened.length === 0 && (infer.trace || !infer.diagnostics.some(isExplained))) break;
    infer = inferBody(infer.owner, { ...options, traced: true, optimistic: false }) ?? infer;
  }
  return infer;
}

/** Whether an impl that was not found could explain it. A receiver of unknown type has another cause. */
function needsWiderSearch({ firstTypeError, sites, solver }: Inference): boolean {
  const mayBeMissed = (site: Site): boolean =>
    isUnsure(site) && (solver.hasGivenUp || site.steps.find(({ kind }) => kind !== 'ref')?.kind !== 'unknown');
  return firstTypeError !== undefined || sites.some((site) => isFailure(site) || mayBeMissed(site));
}

/** The project's crates go first, being the likelier cause. Returns whether anything more was read. */
function widenSearch({ solver }: Inference): boolean {
  const crates = [...solver.consulted];
  const widen = (some: readonly Crate[]): boolean => some.filter((crate) => implsOf(crate).widen()).length > 0;
  return widen(crates.filter((crate) => crate.inProject)) || widen(crates);
}
