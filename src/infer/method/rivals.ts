// A pick may be missing from the build that the author makes: its `cfg` is off, their Rust is older or has no `alloc`,
// or a bound that we only presume does not hold. rustc then takes the next candidate. If that one has other types,
// nothing that follows from the call can be judged.
import { and, canCoexist, not } from '../../cfg/cfg.js';
import { isAvailable, isInLinkedCrate, mayOutrunIndex } from '../../resolve/std/stability.js';
import { type Doubt, doubtAbout } from '../../resolve/unread/doubt.js';
import { constTypeOf, signatureOf } from '../../types/signatures.js';
import { argAt, type Ty } from '../../types/ty.js';
import type { MethodLookup, Pick } from '../facts.js';
import type { Inference } from '../inference.js';
import { fit, type LookupMode } from './confirm.js';
import { conditionOf } from './proof.js';

export interface Contest {
  readonly pick: Pick;
  /** An unstable member of std that came before the pick. */
  readonly unstable: Pick | undefined;
  readonly mode: LookupMode;
  /** The same lookup, without the picks that `isMissing` accepts. */
  readonly probeWithout: (isMissing: (pick: Pick) => boolean) => MethodLookup;
}

export function rivalDoubt(infer: Inference, { pick, unstable, mode, probeWithout }: Contest): Doubt | undefined {
  const { crate } = infer.context.scope;
  const differs = (rival: Pick): boolean => !haveSameTypes(typesOf(infer, pick, mode), typesOf(infer, rival, mode));
  const contested = (): Doubt => doubtAbout('several-candidates', pick.candidate.member.name);
  const mayUseUnstable = crate.unstableFeatures.size > 0 || mayOutrunIndex(crate);
  if (unstable && unstable !== pick && mayUseUnstable && differs(unstable)) return contested();

  const otherwise = not(and(pick.cfg, conditionOf(infer, pick.candidate)));
  const rival = canCoexist(infer.context.cfg, otherwise)
    ? infer.under(otherwise, () => probeWithout(() => false))
    : undefined;
  if (rival?.kind === 'found' && differs(rival.pick)) return contested();
  const missing: Pick[] = [];
  for (let last = pick; last.isPresumed || isMissingFromSomeStd(infer, last);) {
    missing.push(last);
    const next = probeWithout((other) => missing.some((each) => goesWith(each, other)));
    const isOpen = next.kind === 'unsure' || next.kind === 'ambiguous';
    if (next.kind !== 'found') return isOpen && last.isPresumed ? contested() : undefined;
    if (differs(next.pick)) return contested();
    last = next.pick;
  }
  return undefined;
}

function isMissingFromSomeStd({ context }: Inference, { candidate: { member } }: Pick): boolean {
  return !isAvailable(member, context.scope.crate) || !isInLinkedCrate(member, context);
}

/** A presumed bound may fail for a pointer and hold for its target. An impl for a borrow only passes it on. */
function goesWith(missing: Pick, other: Pick): boolean {
  return missing.candidate.member === other.candidate.member && (missing.step === other.step || !missing.isPresumed);
}

/** What a caller sees of it. */
function typesOf(infer: Inference, { candidate, selfType }: Pick, mode: LookupMode): Ty[] {
  const { table, solver } = infer;
  const { member } = candidate;
  const declared =
    member.kind === 'fn'
      ? [...signatureOf(member).inputs.slice(mode === 'method' ? 1 : 0), signatureOf(member).output]
      : [constTypeOf(member)];
  return table.probe(() => {
    const fitted = fit(infer, candidate, selfType, mode);
    const goals = [...(fitted?.goals ?? [])];
    const types = declared.map((ty) => solver.instantiate(ty, fitted?.args ?? [], goals));
    solver.prove(goals);
    return types.map((ty) => table.resolve(ty));
  });
}

function haveSameTypes(ours: readonly Ty[], theirs: readonly Ty[]): boolean {
  return (
    ours.length === theirs.length &&
    ours.every((ty, index) => {
      const other = argAt({ args: theirs }, index);
      if (ty.kind === 'var' || ty.kind === 'unknown') return ty.kind === other.kind;
      return ty.kind === other.kind && ty.head === other.head && haveSameTypes(ty.args, other.args);
    })
  );
}
