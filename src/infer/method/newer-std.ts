// The std index describes one release, and the author's Rust is usually newer. It may have added a member to std's
// types, though hardly one that is better explained as a mistake. Only the unstable part of std changes freely.
import { mayOutrunIndex, isUnstable, usesUnstableStd } from '../../resolve/std/stability.js';
import { type Doubt, doubtOf } from '../../resolve/unread/doubt.js';
import { implementsTrait, sameType, type Ty } from '../../types/ty.js';
import type { Site } from '../facts.js';
import type { Inference } from '../inference.js';

/** The traits that gain provided methods, which every implementor then has. */
const GROWING_TRAITS = ['core::iter::Iterator', 'std::io::Read', 'std::io::Write'];
/** std gives these only to what wraps a value that may be missing. */
const UNWRAPPING = /^(?:unwrap|expect)(?:_|$)/;

/** `ToString` and `Ord` have these, and std leaves them out on purpose where a type lacks them. */
const WITHHELD = ['to_string', 'cmp'];
/** Shorter words are the likes of `gcd` and `lerp`. */
const LONG_WORD = /^[a-z]{7,}$/;
const STEM_LENGTH = 4;

/** Why no failed lookup of a method or an associated item on these types proves anything. */
export function unstableStdDoubt(infer: Inference, steps: readonly Ty[]): Doubt | undefined {
  return usesUnstableStd(infer.context) && mayGainMembers(infer, steps) ? doubtOf('unstable-std') : undefined;
}

/** An unstable type may gain fields too. */
export function unstableTypeDoubt({ context }: Inference, steps: readonly Ty[]): Doubt | undefined {
  const isInFlux = usesUnstableStd(context) && steps.some((step) => step.kind === 'adt' && isUnstable(step.head));
  return isInFlux ? doubtOf('unstable-std') : undefined;
}

/** Why a name may be no mistake, if nothing but its absence from the index speaks against it. */
export function newerStdDoubt(infer: Inference, { kind, name, steps, context }: Site): Doubt | undefined {
  if (kind === 'field' || !mayOutrunIndex(context.scope.crate)) return undefined;
  const resolved = steps.map((step) => infer.table.resolve(step));
  if (!isPlausibleAddition(infer, name.text, resolved)) return undefined;
  return infer.within(context, () => mayGainMembers(infer, resolved)) ? doubtOf('newer-rust') : undefined;
}

function isPlausibleAddition({ lang, solver }: Inference, name: string, steps: readonly Ty[]): boolean {
  if (WITHHELD.includes(name)) return false;
  if (UNWRAPPING.test(name)) return steps.some((step) => lang.is(step, 'Option') || lang.is(step, 'Result'));
  // A socket or a path has a subject that brings new words. A number, a `bool` or a `char` hardly does.
  const subject = steps.find(({ kind }) => kind !== 'ref');
  if (subject?.kind !== 'primitive' || subject.head === 'str' || !LONG_WORD.test(name)) return true;
  const stem = name.slice(0, STEM_LENGTH);
  return solver.crate.world.std.index.inherentMemberNames(subject.head).some((known) => known.includes(stem));
}

function mayGainMembers(infer: Inference, steps: readonly Ty[]): boolean {
  const { std } = infer.context.scope.crate.world;
  const hasGrowingTrait = (step: Ty): boolean =>
    GROWING_TRAITS.some((path) => infer.solver.evaluate(implementsTrait(std.trait(path), step)).verdict === 'yes');
  return steps.some(
    (step, index) => step.kind !== 'ref' && (isOwnedByStd(step, steps[index + 1]) || hasGrowingTrait(step)),
  );
}

/** std gives no methods to a smart pointer, as they would hide those of what it points to. */
function isOwnedByStd(ty: Ty, target: Ty | undefined): boolean {
  if (ty.kind === 'dyn') return ty.head.principal?.stdId !== undefined;
  if (ty.kind !== 'adt') return ['primitive', 'slice', 'array', 'ptr'].includes(ty.kind);
  return ty.head.stdId !== undefined && !(target && ty.args.some((arg) => sameType(arg, target)));
}
