// The last reasons for which a failed lookup may be our blind spot rather than a mistake.
import { any, implies } from '../../cfg/cfg.js';
import { isAvailable, isUnstable, outrunsIndex } from '../../resolve/std/stability.js';
import { traitsWithMember } from '../../resolve/traits-in-scope.js';
import { type Doubt, doubtAbout, doubtOf } from '../../resolve/unread/doubt.js';
import { genericsOf } from '../../types/generics.js';
import type { Ty } from '../../types/ty.js';
import type { Candidate } from '../facts.js';
import type { Inference } from '../inference.js';

export function absenceDoubt(
  infer: Inference,
  steps: readonly Ty[],
  extensions: readonly Candidate[],
): Doubt | undefined {
  const { crate } = infer.context.scope;
  const isForeign = (step: Ty): boolean =>
    step.kind !== 'ref' && !(step.kind === 'adt' && step.head.scope.crate === crate);
  const mayBeStd = (step: Ty): boolean =>
    step.kind !== 'ref' && !(step.kind === 'adt' && step.head.stdId === undefined);
  if (outrunsIndex(crate) && steps.some(mayBeStd)) return doubtOf('newer-rust');
  const isPointer = (step: Ty): boolean => step.kind === 'ptr' || (step.kind === 'adt' && step.args.length > 0);
  if (steps.some(isPointer) && implies(infer.context.cfg, crate.arbitrarySelfTypes))
    return doubtOf('arbitrary-self-types');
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

/** Whether the candidate exists, and its trait is in scope, in every configuration that compiles the call. */
export function mustCoexist(infer: Inference, { member, source }: Candidate): boolean {
  const { context } = infer;
  if (!implies(context.cfg, member.cfg) || !isAvailable(member, context.scope.crate)) return false;
  if (source.kind !== 'trait' || infer.extraTraits.includes(source.trait)) return true;
  const imports = traitsWithMember(context, member.name).traits.filter(({ trait }) => trait === source.trait);
  return implies(context.cfg, any(imports.map(({ cfg }) => cfg)));
}
