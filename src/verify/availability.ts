// A fix may name only what exists wherever the mistaken code is compiled.
import { ALWAYS, canCoexist, implies } from '../cfg/cfg.js';
import type { Candidate, Site } from '../infer/facts.js';
import { fit } from '../infer/method/confirm.js';
import { mustCoexist } from '../infer/method/proof.js';
import { attributeText } from '../resolve/attributes.js';
import type { Context } from '../resolve/defs.js';
import { isLinked } from '../resolve/std/stability.js';
import type { Variable } from '../types/ty.js';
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
  if (mayLackLibrary(candidate, site.context)) return false;
  return infer.within(site.context, () =>
    infer.table.probe(() => {
      const { conditionalUses } = infer.solver;
      const { verdict } = infer.solver.prove(fit(infer, candidate, selfType, site.kind)?.goals ?? []);
      const isUnconditional = infer.solver.conditionalUses === conditionalUses;
      return (verdict === 'yes' || verdict === 'maybe') && isUnconditional && mustCoexist(infer, candidate);
    }),
  );
}

function mayLackLibrary({ member, source }: Candidate, context: Context): boolean {
  const { noStd } = context.scope.crate;
  if (!member.scope.crate.isStd || !canCoexist(context.cfg, noStd)) return false;
  // Where `no_std` is conditional, lookups go by std's prelude, which has two traits more.
  if (source.kind === 'trait') return noStd !== ALWAYS && /^To(String|Owned)$/.test(source.trait.name);
  const from = member.item.attrs.find(({ name }) => name === 'from');
  const library = from && attributeText(from);
  return library !== undefined && !isLinked(library, context) && !isLinked('std', context);
}

/** `Ring::slots()` does not compile if nothing decides the arguments of `Ring`. */
function hasOpenArguments({ infer }: TypedBody, { steps }: Site): boolean {
  const variables: Variable[] = [];
  for (const step of steps) infer.table.collectVariables(step, variables);
  return variables.some(({ flavour }) => flavour === 'any');
}
