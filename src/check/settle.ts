// Most lookups succeed and need no proof. Only after one fails is every place that could hold an impl searched.
import type { ConstDef, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import { inferBody } from '../infer/body.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { implsOf } from '../types/impl-index.js';

export function isFailure({ lookup }: Site): boolean {
  return lookup.kind === 'absent' || lookup.kind === 'private' || lookup.kind === 'ambiguous';
}

/** An inference whose failed lookups still fail with nothing overlooked. It is traced if there are any. */
export function inferThoroughly(
  def: FnDef | ConstDef,
  extraTraits: readonly (TraitDef | Unread)[],
): Inference | undefined {
  let infer = inferBody(def, { extraTraits });
  while (infer?.sites.some(isFailure)) {
    const deepened = [...infer.solver.consulted].filter((crate) => implsOf(crate).makeThorough());
    if (deepened.length === 0 && infer.trace) break;
    infer = inferBody(def, { extraTraits, traced: true });
  }
  return infer;
}

/**
 * A type error anywhere in the body may mean that inference took a wrong turn before it. Then only a receiver
 * whose type is declared, not inferred, is beyond doubt.
 */
export function isTrustworthy(infer: Inference, site: Site): boolean {
  if (infer.problems.length === 0 || site.kind === 'path') return true;
  let root = site.expr.receiver;
  while (root.kind === 'field' || root.kind === 'paren') root = root.kind === 'field' ? root.receiver : root.inner;
  return infer.trace?.locals.get(root)?.isParameter ?? false;
}
