// A fix may name only what exists wherever the mistaken code is compiled.
import type { Site } from '../../infer/facts.js';
import { fit } from '../../infer/method/confirm.js';
import { mustCoexist } from '../../infer/method/proof.js';
import { implies } from '../../resolve/cfg.js';
import type { Variable } from '../../types/ty.js';
import type { TypedBody } from './typed-body.js';

export function isAlwaysAvailable(body: TypedBody, site: Site): boolean {
  const { infer } = body;
  const { cfg } = site.context;
  if (site.kind === 'field') return site.lookup.kind === 'found' && implies(cfg, site.lookup.pick.field?.cfg ?? cfg);
  const { lookup } = site;
  if (site.kind === 'path' && hasOpenArguments(body, site)) return false;
  if (lookup.kind === 'variant') return implies(cfg, lookup.variant.cfg);
  if (lookup.kind !== 'found') return false;
  const { candidate, selfType } = lookup.pick;
  return infer.within(site.context, () =>
    infer.table.probe(() => {
      const { conditionalUses } = infer.solver;
      const { verdict } = infer.solver.prove(fit(infer, candidate, selfType, site.kind)?.goals ?? []);
      const isUnconditional = infer.solver.conditionalUses === conditionalUses;
      return (verdict === 'yes' || verdict === 'maybe') && isUnconditional && mustCoexist(infer, candidate);
    }),
  );
}

/** `Ring::slots()` does not compile if nothing decides the arguments of `Ring`. */
function hasOpenArguments({ infer }: TypedBody, { steps }: Site): boolean {
  const variables: Variable[] = [];
  for (const step of steps) infer.table.collectVariables(step, variables);
  return variables.some(({ flavour }) => flavour === 'any');
}
