// The members that a receiver does have.
import { canCoexist } from '../cfg/cfg.js';
import type { Pick } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { inherentImpls } from '../infer/method/candidates.js';
import { probeAssociated, probeMethod } from '../infer/method/probe.js';
import { activeAttributes, attributeWords } from '../resolve/attributes.js';
import type { ConstDef, FieldDef, FnDef, ImplDef, TraitDef } from '../resolve/defs.js';
import { membersOf } from '../resolve/members.js';
import { isVisible } from '../resolve/scope.js';
import { hasMark } from '../resolve/std/stability.js';
import { allTraitsInScope } from '../resolve/traits-in-scope.js';
import { variantsOf } from '../resolve/variants.js';
import { headOf } from '../types/impl-index.js';
import { argAt, type Ty } from '../types/ty.js';
import type { MemberMistake } from './mistake.js';

/** Those of the receiver's impls and bounds, and of the traits in scope. Not all of them apply. */
export function memberCandidates({ infer, chain, site }: MemberMistake): (FnDef | ConstDef)[] {
  const owners = [...chain.steps.flatMap((step) => ownersFor(infer, step)), ...allTraitsInScope(site.context)];
  const extra = infer.extraTraits.filter((trait) => trait.kind === 'trait');
  return [...new Set([...owners, ...extra])]
    .flatMap((owner) => membersOf(owner).all)
    .filter((member): member is FnDef | ConstDef => member.kind !== 'alias' && isAdvisable(member));
}

function ownersFor(infer: Inference, ty: Ty): readonly (ImplDef | TraitDef)[] {
  const { index } = infer.context.scope.crate.world.std;
  const bounds = [...infer.solver.paramEnv, ...infer.solver.ownBounds(ty)].flatMap((bound) =>
    bound.kind === 'trait' && argAt(bound, 0).head === ty.head ? [bound.def] : [],
  );
  const head = headOf(ty);
  const names = head.includes('#') ? [''] : index.inherentMemberNames(head);
  return [...names.flatMap((name) => inherentImpls(infer, ty, name)), ...bounds];
}

function isAdvisable(member: FnDef | ConstDef): boolean {
  const { crate } = member.scope;
  if (crate.isStd) return !['unstable', 'hidden', 'deprecated'].some((mark) => hasMark(member, mark));
  return !activeAttributes(member.item.attrs, crate).some(
    ({ attribute }) =>
      attribute.name === 'deprecated' ||
      (!crate.inProject && attribute.name === 'doc' && attributeWords(attribute).includes('hidden')),
  );
}

/** What the name would mean in place of the mistaken one. After a dot, that is a method. */
export function pickNamed({ infer, chain, site, type }: MemberMistake, name: string): Pick | undefined {
  const lookup = site.kind === 'path' ? probeAssociated(infer, type, name) : probeMethod(infer, chain, name);
  return lookup.kind === 'found' ? lookup.pick : undefined;
}

export function methodNamed(mistake: MemberMistake, name: string): FnDef | undefined {
  const member = pickNamed(mistake, name)?.candidate.member;
  return member?.kind === 'fn' ? member : undefined;
}

export function visibleFields({ chain, site: { context } }: MemberMistake): FieldDef[] {
  return chain.steps
    .flatMap((step) =>
      step.kind === 'adt' && step.head.item.kind !== 'enum' ? (variantsOf(step.head)?.[0]?.fields ?? []) : [],
    )
    .filter((field) => isVisible(field, context.scope) && canCoexist(context.cfg, field.cfg));
}

/** The visible methods that take only `self` and are named as a getter of the field would be. */
export function gettersOf(mistake: MemberMistake, field: string): FnDef[] {
  const names = [field, `get_${field}`, `as_${field}`, `is_${field}`, `${field}_ref`];
  return names
    .flatMap((name) => methodNamed(mistake, name) ?? [])
    .filter(({ item }) => item.params.length === 0 && item.output);
}
