// Method lookup as rustc does it. The receiver is dereferenced step by step, and an array is unsized last. At each
// step the probe tries the type, `&` and `&mut`, inherent candidates before those of traits in scope. A candidate must
// be visible, and its impl's bounds must hold; each is tried in a snapshot that is rolled back. Any answer stands only
// if nothing unread could have changed it. A failed probe keeps what it passed over, and the rules choose their words
// from that.
import { all, canCoexist, implies } from '../../cfg/cfg.js';
import type { TraitDef } from '../../resolve/defs.js';
import { isVisible } from '../../resolve/scope.js';
import { isUnstable } from '../../resolve/std/stability.js';
import { type Doubt, doubtAbout, doubtOf, type PlainCause } from '../../resolve/unread/doubt.js';
import { featureDoubt } from '../../resolve/unread/language-features.js';
import { rewriteDoubt } from '../../resolve/unread/proc-macros.js';
import { areAlike } from '../../types/alike.js';
import { argAt, HAS_ERROR, isOpenVar, make, reference, type Ty } from '../../types/ty.js';
import type { Borrow, Candidate, MethodLookup, PassedOver, Pick } from '../facts.js';
import type { Inference } from '../inference.js';
import type { Chain } from './autoderef.js';
import { type Candidates, extensionCandidates, inherentCandidates, traitCandidates } from './candidates.js';
import { fit, type LookupMode } from './confirm.js';
import { absenceDoubt, mustCoexist } from './proof.js';
import { rivalDoubt } from './rivals.js';

export function probeMethod(infer: Inference, chain: Chain, name: string): MethodLookup {
  return new Probe(infer, chain, name, 'method', () => extensionCandidates(infer, name)).run();
}

/** `Type::name`. */
export function probeAssociated(infer: Inference, ty: Ty, name: string): MethodLookup {
  return new Probe(infer, pathChain(infer, ty), name, 'path', () => extensionCandidates(infer, name)).run();
}

/** As if these were the only traits in scope. */
export function probeWithTraits(
  infer: Inference,
  chain: Chain,
  name: string,
  mode: LookupMode,
  traits: readonly TraitDef[],
): MethodLookup {
  return new Probe(infer, chain, name, mode, () => ({
    candidates: traitCandidates(infer, traits, name),
    doubt: undefined,
  })).run();
}

export function pathChain(infer: Inference, ty: Ty): Chain {
  const resolved = infer.table.resolve(ty);
  return { steps: [resolved], doubt: resolved.kind === 'unknown' ? resolved.head : undefined };
}

function unsure(doubt: Doubt | PlainCause): MethodLookup {
  return { kind: 'unsure', doubt: typeof doubt === 'string' ? doubtOf(doubt) : doubt };
}

interface Attempt {
  readonly step: number;
  readonly borrow: Borrow | undefined;
  readonly selfType: Ty;
}

class Probe {
  private readonly inherent: Candidate[] = [];
  /** For each step, why its type may have further inherent members. */
  private readonly unreadMembers: (Doubt | undefined)[] = [];
  private readonly withoutSelf: Candidate[] = [];
  private readonly unsatisfied: PassedOver['unsatisfied'][number][] = [];
  private extension: Candidates | undefined;
  private invisible: Pick | undefined;
  private unstable: Pick | undefined;

  constructor(
    private readonly infer: Inference,
    private readonly chain: Chain,
    private readonly name: string,
    private readonly mode: LookupMode,
    private readonly findExtension: () => Candidates,
    /** Given when asking what would be picked in the place of some candidates. */
    private readonly isMissing?: (pick: Pick) => boolean,
  ) {}

  run(): MethodLookup {
    const { steps, doubt } = this.chain;
    // The first type that is not a reference: what the author thinks of as the receiver.
    const subject = steps.findIndex((step) => step.kind !== 'ref');
    const subjectType = steps[subject];
    if (subjectType?.kind === 'unknown') return unsure(subjectType.head);
    for (const [index, step] of steps.entries()) {
      const { candidates, doubt: unread } = inherentCandidates(this.infer, step, this.name, index);
      this.unreadMembers.push(unread);
      for (const candidate of candidates)
        (this.isEligible(candidate) ? this.inherent : this.withoutSelf).push(candidate);
    }
    for (const [step, ty] of steps.entries()) {
      const nextSubject = steps.find((each, index) => index >= step && each.kind !== 'ref');
      if (nextSubject?.kind === 'unknown') return unsure(nextSubject.head);
      const lookup = this.pickAt(step, ty);
      if (lookup)
        return lookup.kind === 'found' ? this.vouchFor(lookup.pick, subject) : this.vouchForFailure(lookup, step);
      const unread = this.unreadMembers[step];
      if (unread) return unsure(unread);
    }
    if (doubt) return unsure(doubt);
    if (this.unstable) return this.vouchFor(this.unstable, subject);
    const passedOver = { withoutSelf: this.withoutSelf, unsatisfied: this.unsatisfied };
    return this.vouchForFailure(
      this.invisible ? { kind: 'private', pick: this.invisible } : { kind: 'absent', passedOver },
      steps.length,
    );
  }

  private isEligible({ member }: Candidate): boolean {
    return this.mode === 'path' || (member.kind === 'fn' && member.item.self !== undefined);
  }

  private pickAt(step: number, ty: Ty): MethodLookup | undefined {
    const isUnsizedArray = step > 0 && this.chain.steps[step - 1]?.kind === 'array';
    const attempts: Attempt[] = isUnsizedArray ? [] : [{ step, borrow: undefined, selfType: ty }];
    if (this.mode === 'method') {
      attempts.push(
        { step, borrow: 'shared', selfType: reference(ty) },
        { step, borrow: 'mutable', selfType: reference(ty, true) },
      );
      if (ty.kind === 'ptr' && ty.head)
        attempts.push({ step, borrow: undefined, selfType: make('ptr', false, ty.args) });
    }
    for (const attempt of attempts) {
      const inherent = this.pickAmong(this.inherent, attempt);
      if (inherent) return inherent;
      this.extension ??= this.findExtension();
      const extension = this.pickAmong(
        this.extension.candidates.filter((each) => this.isEligible(each)),
        attempt,
      );
      if (extension) return extension;
    }
    return undefined;
  }

  private pickAmong(candidates: readonly Candidate[], attempt: Attempt): MethodLookup | undefined {
    const picks: Pick[] = [];
    let doubt: Doubt | undefined;
    for (const candidate of candidates) {
      const { solver } = this.infer;
      const [presumptions, start] = [solver.presumptions, solver.conditions.length];
      const outcome = this.isHiddenByEdition(candidate, attempt) ? undefined : this.consider(candidate, attempt);
      const conditions = solver.conditions.splice(start);
      if (!outcome) continue;
      const { member } = candidate;
      const isReachable = isVisible(
        member.owner?.kind === 'trait' && candidate.source.kind === 'bound' ? member.owner : member,
        this.infer.context.scope,
      );
      const { step, borrow, selfType } = attempt;
      // Which of the `Fn` traits a closure has is not worked out.
      const isPresumed = solver.presumptions !== presumptions || this.chain.steps[step]?.kind === 'closure';
      const isCertain = outcome === 'yes' && conditions.length === 0;
      const pick = { candidate, step, borrow, selfType, isCertain, isPresumed, cfg: all(conditions) };
      if (this.isMissing?.(pick)) continue;
      if (!isReachable) this.invisible ??= pick;
      else if (typeof outcome === 'object') doubt ??= outcome;
      else if (isUnstable(member)) this.unstable ??= pick;
      else picks.push(pick);
    }
    const [first, ...others] = picks;
    // Had the doubtful candidate applied as well, the call would be ambiguous; so in code that compiles it does not.
    if (!first) return doubt && unsure(doubt);
    if (others.length === 0) return doubt && !first.isCertain ? unsure(doubt) : { kind: 'found', pick: first };
    const { member } = first.candidate;
    const { owner } = member;
    if (!others.every(({ candidate }) => (owner?.kind === 'trait' ? candidate.member.owner === owner : false)))
      return this.weigh(first, picks);
    if (!others.every(({ candidate }) => areAlike(candidate.member, member))) return this.weigh(first, picks);
    return {
      kind: 'found',
      pick: { ...first, candidate: { ...first.candidate, source: { kind: 'trait', trait: owner as TraitDef } } },
    };
  }

  private weigh(first: Pick, picks: readonly Pick[]): MethodLookup {
    const traits = new Set(picks.map(({ candidate }) => candidate.member.owner));
    const areTraits = [...traits].every((owner) => owner?.kind === 'trait');
    const certain = picks.filter((pick) => pick.isCertain && mustCoexist(this.infer, pick.candidate));
    if (areTraits && new Set(certain.map(({ candidate }) => candidate.member.owner)).size > 1)
      return { kind: 'ambiguous', picks: certain };
    this.infer.solver.noteAlternatives(picks.map(({ candidate }) => candidate.member));
    const areAlternatives =
      !areTraits && picks.every(({ candidate }) => areAlike(candidate.member, first.candidate.member));
    return areAlternatives
      ? { kind: 'found', pick: { ...first, isCertain: false } }
      : unsure(doubtAbout('several-candidates', this.name));
  }

  private consider(candidate: Candidate, { selfType }: Attempt): 'yes' | 'maybe' | Doubt | undefined {
    const { table, solver } = this.infer;
    return table.probe(() => {
      const fitted = fit(this.infer, candidate, selfType, this.mode);
      if (!fitted) return undefined;
      const { lastDoubt } = table;

      const answer = solver.prove(fitted.goals);
      if (answer.verdict === 'no') {
        const failed = { ...answer.failed, args: answer.failed.args.map((arg) => table.resolve(arg)) };
        this.unsatisfied.push({ candidate, failed });
        return undefined;
      }
      // An inherent method is the one meant even if its impl's bounds cannot be read, unless it has a namesake.
      const isLoneInherent =
        candidate.source.kind === 'impl' && this.inherent.length === 1 && !this.mayHaveTraitNamesake();
      const doubt = lastDoubt ?? (answer.verdict === 'unsure' ? answer.doubt : undefined);
      if (doubt) return isLoneInherent ? 'maybe' : doubt;
      return answer.verdict === 'yes' ? 'yes' : 'maybe';
    });
  }

  private mayHaveTraitNamesake(): boolean {
    return (this.extension?.candidates.length ?? 0) > 0;
  }

  /** `array.into_iter()` and `boxed_slice.into_iter()` iterate by reference in the editions that came before their impls. */
  private isHiddenByEdition({ member }: Candidate, { selfType }: Attempt): boolean {
    if (this.name !== 'into_iter' || this.mode !== 'method' || member.owner?.stdId === undefined) return false;
    const { edition } = this.infer.context.scope.crate;
    const isBoxedSlice = this.infer.lang.is(selfType, 'Box') && argAt(selfType, 0).kind === 'slice';
    return (selfType.kind === 'array' && edition < 2021) || (isBoxedSlice && edition < 2024);
  }

  /** A pick stands only if nothing unread could have been picked before it. */
  private vouchFor(pick: Pick, subject: number): MethodLookup {
    const { candidate } = pick;
    const rewritten = rewriteDoubt(candidate.member);
    if (rewritten) return unsure(rewritten);
    const isOwn = candidate.step === subject;
    const subjectType = this.chain.steps[subject];
    const hasUnreadBound = subjectType?.kind === 'param' || subjectType?.kind === 'dyn';
    const doubt = isOwn
      ? undefined
      : (this.extension?.doubt ?? (hasUnreadBound ? this.unreadMembers[subject] : undefined));
    const contested = doubt ?? this.rivalDoubt(pick);
    return contested === undefined ? { kind: 'found', pick } : unsure(contested);
  }

  /** A wrong pick matters only to what fails after it: in the thorough pass, and not to the questions of the rules. */
  private rivalDoubt(pick: Pick): Doubt | undefined {
    const { infer, chain, name, mode, findExtension, unstable } = this;
    if (infer.solver.isOptimistic || !infer.current || this.isMissing) return undefined;
    const probeWithout = (isMissing: (pick: Pick) => boolean): MethodLookup =>
      new Probe(infer, chain, name, mode, findExtension, isMissing).run();
    return rivalDoubt(infer, { pick, unstable, mode, probeWithout });
  }

  private vouchForFailure(lookup: MethodLookup, reached: number): MethodLookup {
    // Only a rival that is at hand counts against a pick.
    if (lookup.kind === 'unsure' || this.isMissing) return lookup;
    const steps = this.chain.steps.map((step) => this.infer.table.resolve(step));
    if (steps.some((step) => step.flags & HAS_ERROR)) return unsure('failed-lookup');
    if (steps.some((step) => step.kind === 'adt' && !canCoexist(this.infer.context.cfg, step.head.cfg)))
      return unsure('inactive-type');
    if (steps.some((step) => step.kind === 'var' || isOpenVar(step))) return unsure('undecided-number');
    const unread = this.unreadMembers.find(
      (each, step) => each !== undefined && (lookup.kind !== 'ambiguous' || step <= reached + 1),
    );
    const extension = (this.extension ??= this.findExtension());
    const doubt =
      unread ??
      extension.doubt ??
      (lookup.kind === 'ambiguous'
        ? featureDoubt(this.infer.context, 'ambiguity')
        : absenceDoubt(this.infer, steps, extension.candidates));
    if (doubt) return unsure(doubt);
    if (lookup.kind !== 'private') return lookup;
    const isPlainlyPrivate = lookup.pick.candidate.source.kind === 'impl' && lookup.pick.isCertain;
    return isPlainlyPrivate && implies(this.infer.context.cfg, lookup.pick.candidate.member.cfg)
      ? lookup
      : unsure(doubtAbout('maybe-private', this.name));
  }
}
