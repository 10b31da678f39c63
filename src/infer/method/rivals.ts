// A pick may be missing from the build that the author makes: its `cfg` is off, their Rust is older or has no `alloc`,
// or a bound that we only presume does not hold. rustc then takes the next candidate. If that one has other types,
// nothing that follows from the call can be judged.
import { and, canCoexist, implies, not } from '../../cfg/cfg.js';
import { isAvailable, isInLinkedCrate, mayOutrunIndex } from '../../resolve/std/stability.js';
import { type Doubt, doubtAbout } from '../../resolve/unread/doubt.js';
import { constTypeOf, signatureOf } from '../../types/signatures.js';
import { argAt, type Ty } from '../../types/ty.js';
import type { MethodLookup, Pick } from '../facts.js';
import type { Inference } from '../inference.js';
import { fit, type LookupMode } from './confirm.js';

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
  const missing: Pick[] = [];
  for (let last = pick; last.isPresumed || mayNotExist(infer, last);) {
    missing.push(last);
    const next = probeWithout((other) => missing.some((each) => goesWith(infer, each, other)));
    if (next.kind !== 'found') return next.kind === 'unsure' && last.isPresumed ? next.doubt : undefined;
    if (differs(next.pick)) return contested();
    last = next.pick;
  }
  return undefined;
}

function mayNotExist({ context }: Inference, { candidate: { member } }: Pick): boolean {
  if (!member.scope.crate.isStd) return !implies(context.cfg, member.cfg);
  return !isAvailable(member, context.scope.crate) || !isInLinkedCrate(member, context);
}

/** Whether `other` is missing wherever `missing` is. */
function goesWith(infer: Inference, missing: Pick, other: Pick): boolean {
  const [ours, theirs] = [missing.candidate.member, other.candidate.member];
  if (missing.isPresumed) return ours === theirs && missing.step === other.step && missing.borrow === other.borrow;
  return ours === theirs || (!ours.scope.crate.isStd && !canCoexist(and(infer.context.cfg, not(ours.cfg)), theirs.cfg));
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
