// The traits that declare a name, whether or not they are in scope.
import { canCoexist } from '../cfg/cfg.js';
import type { Pick } from '../infer/facts.js';
import { probeWithTraits } from '../infer/method/probe.js';
import type { Crate } from '../resolve/crate.js';
import type { Def, TraitDef } from '../resolve/defs.js';
import { expandCrate } from '../resolve/item-macros.js';
import { membersOf } from '../resolve/members.js';
import { isUnstable } from '../resolve/std/stability.js';
import { memoize } from '../util/memoize.js';
import { calledField } from './called-field.js';
import { dependencyRoots } from './find-path.js';
import type { MemberMistake } from './mistake.js';
import { traitsNear, withReexported } from './trait-files.js';

export interface Supplier {
  readonly trait: TraitDef;
  readonly pick: Pick;
}

export function ownTraits(mistake: MemberMistake): TraitDef[] {
  const { context, name } = mistake.site;
  // Where a field explains the call, a trait that only a macro names is not worth expanding the crate for.
  const isField = mistake.is('method') && calledField(mistake)?.isVisible;
  const { crate } = context.scope;
  return declaring(mistake, isField ? traitsNear(crate, name.text) : traitsOfCrate(crate));
}

/** Those of std, and of the crates that the receiver's types come from. */
export function nearbyTraits(mistake: MemberMistake): TraitDef[] {
  const { crate } = mistake.site.context.scope;
  const { std } = crate.world;
  const ofStd = std.index.traitsWithMember(mistake.site.name.text).flatMap((id) => std.def(id) ?? []);
  const homes = new Set(mistake.chain.steps.flatMap((step) => (step.kind === 'adt' ? [step.head.scope.crate] : [])));
  const siblings = dependencyRoots(mistake.site.context, ({ packageName }) => packageName === crate.info?.packageName);
  for (const { module } of siblings) homes.add(module.crate);
  const others = [...homes].filter((home) => home !== crate && !home.isStd);
  return declaring(mistake, [
    ...ofStd.filter(isTrait),
    ...others.flatMap((home) => traitsNear(home, mistake.site.name.text)),
  ]);
}

/** Those of the dependencies, and of the crates that they export from. */
export function dependencyTraits(mistake: MemberMistake): TraitDef[] {
  const { context, name } = mistake.site;
  const crates = new Set(dependencyRoots(context, () => true).flatMap(({ module }) => withReexported(module.crate)));
  return declaring(
    mistake,
    [...crates].flatMap((crate) => traitsNear(crate, name.text)),
  );
}

/** Those among the traits that would supply the member if they were in scope. */
export function suppliersAmong({ infer, chain, site }: MemberMistake, traits: readonly TraitDef[]): Supplier[] {
  return traits.flatMap((trait) => {
    const lookup = probeWithTraits(infer, chain, site.name.text, site.kind === 'path' ? 'path' : 'method', [trait]);
    const pick = lookup.kind === 'found' ? lookup.pick : undefined;
    return pick?.candidate.member.owner === trait && !isUnstable(pick.candidate.member) ? [{ trait, pick }] : [];
  });
}

function declaring({ site }: MemberMistake, traits: readonly TraitDef[]): TraitDef[] {
  return [...new Set(traits)].filter(
    (trait) =>
      canCoexist(site.context.cfg, trait.cfg) && !isUnstable(trait) && membersOf(trait).byName.has(site.name.text),
  );
}

const traitsOfCrate = memoize((crate: Crate): TraitDef[] => {
  expandCrate(crate);
  return crate.modules.flatMap(({ defs }) => defs.filter((def) => def.kind === 'trait'));
});

function isTrait(def: Def): def is TraitDef {
  return def.kind === 'trait';
}
