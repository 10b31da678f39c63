// The last reasons for which a failed lookup may be our blind spot rather than a mistake.
import { and, any, type Cfg, implies } from '../../cfg/cfg.js';
import { isAvailable, isUnstable } from '../../resolve/std/stability.js';
import { traitsWithMember } from '../../resolve/traits-in-scope.js';
import { type Doubt, doubtAbout } from '../../resolve/unread/doubt.js';
import { featureDoubt } from '../../resolve/unread/language-features.js';
import { genericsOf } from '../../types/generics.js';
import { implementsTrait, type Ty } from '../../types/ty.js';
import type { Candidate } from '../facts.js';
import type { Inference } from '../inference.js';
import { unstableStdDoubt } from './newer-std.js';

export function absenceDoubt(
  infer: Inference,
  steps: readonly Ty[],
  extensions: readonly Candidate[],
): Doubt | undefined {
  const { crate } = infer.context.scope;
  const isForeign = (step: Ty): boolean =>
    step.kind !== 'ref' && !(step.kind === 'adt' && step.head.scope.crate === crate);
  const unmodelled = unstableStdDoubt(infer, steps) ?? steps.map((step) => receiverDoubt(infer, step)).find(Boolean);
  if (unmodelled) return unmodelled;
  // `impl Trait<TheirType> for ForeignType` may be in any dependency, and those are not all searched.
  const generic = extensions.find(
    ({ member }) =>
      member.owner && genericsOf(member.owner).params.length > 1 && member.scope.crate !== crate && !isUnstable(member),
  );
  if (generic && steps.some(isForeign) && crate.info?.dependencies.length) {
    return doubtAbout('impl-in-dependency', generic.member.owner?.name ?? '');
  }
  return undefined;
}

/** Some unstable features give a type more methods. */
function receiverDoubt({ context, lang, solver }: Inference, step: Ty): Doubt | undefined {
  const isOwn = step.kind === 'adt' && step.head.scope.crate === context.scope.crate;
  const throughPointer = featureDoubt(context, 'pointer-receiver');
  const isPointer = (): boolean =>
    step.kind === 'ptr' ||
    (step.kind === 'adt' && solver.evaluate(implementsTrait(lang.trait('Receiver'), step)).verdict !== 'no');
  const isOpaque = step.kind === 'opaque' || step.kind === 'projection';
  return (
    (throughPointer && isPointer() ? throughPointer : undefined) ??
    (lang.is(step, 'Pin') ? featureDoubt(context, 'pinned-receiver') : undefined) ??
    (isOpaque ? featureDoubt(context, 'opaque-receiver') : undefined) ??
    (isOwn || step.kind === 'ref' ? undefined : featureDoubt(context, 'foreign-receiver'))
  );
}

/** Whether the candidate exists, and its trait is in scope, in every configuration that compiles the call. */
export function mustCoexist(infer: Inference, candidate: Candidate): boolean {
  const { cfg, scope } = infer.context;
  return implies(cfg, conditionOf(infer, candidate)) && isAvailable(candidate.member, scope.crate);
}

/** When the candidate exists, and its trait is in scope. */
export function conditionOf({ context, extraTraits }: Inference, { member, source }: Candidate): Cfg {
  if (source.kind !== 'trait' || extraTraits.includes(source.trait)) return member.cfg;
  const imports = traitsWithMember(context, member.name).traits.filter(({ trait }) => trait === source.trait);
  return and(member.cfg, any(imports.map(({ cfg }) => cfg)));
}
