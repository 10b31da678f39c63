// Most lookups succeed and need no proof. Only after one fails is every place that could hold an impl searched.
import type { ConstDef, FnDef } from '../resolve/defs.js';
import { type BodyOptions, inferBody } from '../infer/body.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { implsOf } from '../types/impl-index.js';

export function isFailure({ lookup }: Site): boolean {
  return lookup.kind === 'absent' || lookup.kind === 'private' || lookup.kind === 'ambiguous';
}

/** An inference whose failed lookups still fail with nothing overlooked. It is traced if there are any. */
export function inferThoroughly(def: FnDef | ConstDef, options: BodyOptions): Inference | undefined {
  let infer = inferBody(def, options);
  while (infer?.sites.some(isFailure)) {
    const deepened = [...infer.solver.consulted].filter((crate) => implsOf(crate).makeThorough());
    if (deepened.length === 0 && infer.trace) break;
    infer = inferBody(def, { ...options, traced: true });
  }
  return infer;
}
