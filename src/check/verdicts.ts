// What one inference allows to be said of one member's name.
import { needsUndeclaredFeature } from '../cfg/predicates.js';
import { isFailure, type TypeDiagnostic } from '../infer/diagnostics.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { newerStdDoubt } from '../infer/method/newer-std.js';
import { type Doubt, doubtOf } from '../resolve/unread/doubt.js';

export interface Verdict {
  readonly answer: 'found' | 'unsure' | 'absent';
  readonly infer: Inference;
  /** Several when a macro repeats its argument. */
  readonly sites: readonly [Site, ...Site[]];
  /** Why the lookup's own answer is not trusted. */
  readonly doubt: Doubt | TypeDiagnostic | undefined;
  /** It fails in one repetition and not in another, so no edit suits both. */
  readonly isContested: boolean;
}

/** The answer that prevails when configurations disagree comes first. */
const ACROSS_CONFIGURATIONS: readonly Verdict['answer'][] = ['found', 'unsure', 'absent'];

export function verdictOn(infer: Inference, site: Site): Verdict {
  const fails = isFailure(site);
  const doubt = fails ? doubtAboutFailure(infer, site) : undefined;
  const isUnsure = doubt !== undefined || site.lookup.kind === 'unsure';
  return { answer: isUnsure ? 'unsure' : fails ? 'absent' : 'found', infer, sites: [site], doubt, isContested: false };
}

/** For a failure of which no rule found the cause. Undefined if the verdict stands. */
export function withNewerStdDoubt(verdict: Verdict | undefined): Verdict | undefined {
  const doubt = verdict && newerStdDoubt(verdict.infer, verdict.sites[0]);
  return doubt && { ...verdict, answer: 'unsure', doubt };
}

function doubtAboutFailure(infer: Inference, site: Site): Verdict['doubt'] {
  const { cfg, scope } = site.context;
  if (needsUndeclaredFeature(cfg, scope.crate.formulas)) return doubtOf('undeclared-feature');
  return isDeclared(infer, site) ? undefined : infer.firstTypeError;
}

/** The prevailing verdict at each offset. */
export function combineConfigurations(all: readonly ReadonlyMap<number, Verdict>[]): Map<number, Verdict> {
  const combined = new Map<number, Verdict>();
  for (const [offset, own] of all.flatMap((verdicts) => [...verdicts])) {
    const isUnjudgedElsewhere = own.answer === 'absent' && mayGoUnseen(own) && all.some((each) => !each.has(offset));
    const verdict: Verdict = isUnjudgedElsewhere
      ? { ...own, answer: 'unsure', doubt: doubtOf('alternative-meaning') }
      : own;
    const other = combined.get(offset);
    if (!other || ACROSS_CONFIGURATIONS.indexOf(verdict.answer) < ACROSS_CONFIGURATIONS.indexOf(other.answer))
      combined.set(offset, verdict);
  }
  return combined;
}

/** Another configuration may compile the name with no lookup, as when `Flags` in `Flags::ALL` is unread or a module. */
function mayGoUnseen({ sites: [site], infer }: Verdict): boolean {
  return site.kind === 'path' || site.context.cfg === infer.cfg;
}

/** All repetitions are compiled, so one that fails is an error. */
export function combineRepeats(first: Verdict, second: Verdict): Verdict {
  if (first.answer === 'absent' && second.answer === 'absent')
    return { ...first, sites: [...first.sites, ...second.sites] };
  const failure = [first, second].find(({ answer }) => answer === 'absent');
  if (!failure) return first.answer === 'found' ? first : second;
  const other = failure === first ? second : first;
  // Alternative definitions of a macro repeat its argument too, but only one of them is compiled.
  const areAlternatives = other.sites[0].context.cfg !== failure.sites[0].context.cfg;
  return areAlternatives ? other : { ...failure, isContested: true };
}

/**
 * A type error anywhere in the body may mean that inference took a wrong turn before it. Then only a receiver
 * whose type is declared, not inferred, is beyond doubt.
 */
function isDeclared(infer: Inference, site: Site): boolean {
  if (site.kind === 'path') return true;
  let root = site.expr.receiver;
  while (root.kind === 'field' || root.kind === 'paren') root = root.kind === 'field' ? root.receiver : root.inner;
  return infer.trace?.locals.get(root)?.isParameter ?? false;
}
