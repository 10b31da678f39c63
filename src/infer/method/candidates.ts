// Everything of a given name that a lookup on some types could pick.
import { canCoexist } from '../../cfg/cfg.js';
import type { AdtDef, ConstDef, FnDef, ImplDef, TraitDef } from '../../resolve/defs.js';
import { membersOf, unreadMembers } from '../../resolve/members.js';
import { traitsWithMember } from '../../resolve/traits-in-scope.js';
import { type Doubt, doubtOf } from '../../resolve/unread/doubt.js';
import { rewriteDoubt } from '../../resolve/unread/proc-macros.js';
import { mayHaveUnreadMember } from '../../resolve/unread/unread-impls.js';
import { headOf, implsOf } from '../../types/impl-index.js';
import { argAt, type Ty } from '../../types/ty.js';
import type { Candidate } from '../facts.js';
import type { Inference } from '../inference.js';

export interface Candidates {
  readonly candidates: readonly Candidate[];
  /** Why there may be more. */
  readonly doubt: Doubt | undefined;
}

/** The members of the type's own impls, and of its bounds if it is a parameter or a `dyn` type. */
export function inherentCandidates(infer: Inference, ty: Ty, name: string, step: number): Candidates {
  const candidates: Candidate[] = [];
  let doubt: Doubt | undefined;
  const owner = inherentOwner(ty);
  for (const impl of inherentImpls(infer, ty, name)) {
    if (!canCoexist(infer.context.cfg, impl.cfg)) continue;
    for (const member of membersNamed(infer, impl, name))
      candidates.push({ member, source: { kind: 'impl', impl }, step });
    if (!impl.scope.crate.isStd) doubt ??= rewriteDoubt(impl) ?? unreadMembers(impl);
  }
  if (owner) doubt ??= mayHaveUnreadMember(owner, name, infer.context.cfg);
  if (ty.kind === 'param' || ty.kind === 'dyn') {
    for (const bound of ty.kind === 'dyn' ? infer.solver.ownBounds(ty) : infer.solver.paramEnv) {
      if (argAt(bound, 0).head !== ty.head || bound.kind === 'equals') continue;
      if (bound.kind === 'unread') doubt ??= doubtOf({ kind: 'unread-bound', because: bound.def.cause });
      else {
        for (const member of membersNamed(infer, bound.def, name))
          candidates.push({ member, source: { kind: 'bound', bound }, step });
        doubt ??= unreadMembers(bound.def);
      }
    }
  }
  // A bound on a type that could not be worked out may be on this one.
  for (const clause of ty.kind === 'param' ? infer.solver.vagueClauses : [])
    if (clause.kind === 'trait' && membersOf(clause.def).byName.has(name))
      doubt ??= infer.solver.vagueClauseOn(clause.def);
  return { candidates, doubt };
}

function inherentOwner(ty: Ty): AdtDef | TraitDef | undefined {
  return ty.kind === 'adt' ? ty.head : ty.kind === 'dyn' ? ty.head.principal : undefined;
}

/** For std, only those that have the member. */
export function inherentImpls(infer: Inference, ty: Ty, name: string): readonly ImplDef[] {
  const owner = inherentOwner(ty);
  if (!owner || owner.stdId !== undefined)
    return ty.kind === 'ref' ? [] : infer.context.scope.crate.world.std.inherentImpls(headOf(ty), name);
  infer.solver.consulted.add(owner.scope.crate);
  const impls = implsOf(owner.scope.crate);
  return infer.solver.isOptimistic ? impls.likelyInherent(owner, name) : impls.inherent(owner, name);
}

/** The members of the traits in scope. */
export function extensionCandidates(infer: Inference, name: string): Candidates {
  const inScope = traitsWithMember(infer.context, name);
  let { doubt } = inScope;
  const traits = new Set(inScope.traits.map(({ trait }) => trait));
  for (const extra of infer.extraTraits) {
    if (extra.kind === 'trait') traits.add(extra);
    doubt ??= extra.kind === 'trait' ? unreadMembers(extra) : extra.doubt;
  }
  return { candidates: traitCandidates(infer, [...traits], name), doubt };
}

export function traitCandidates(infer: Inference, traits: readonly TraitDef[], name: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const trait of traits)
    for (const member of membersNamed(infer, trait, name))
      candidates.push({ member, source: { kind: 'trait', trait }, step: undefined });
  return candidates;
}

function membersNamed(infer: Inference, owner: ImplDef | TraitDef, name: string): (FnDef | ConstDef)[] {
  const members = membersOf(owner).byName.get(name) ?? [];
  return members.filter(
    (member): member is FnDef | ConstDef => member.kind !== 'alias' && canCoexist(infer.context.cfg, member.cfg),
  );
}
