// Where `cfg` chooses between alternative definitions, a body is inferred once for each choice.
import { and, canCoexist, type Cfg, implies } from '../cfg/cfg.js';
import { isHarnessOnly } from '../cfg/predicates.js';
import type { BodyOptions } from '../infer/body.js';
import { type InferenceDiagnostic, isFailure, isUnsure } from '../infer/diagnostics.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { ConstDef, FnDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import { isExplained } from './diagnose.js';
import { inferWidely, proveFailures } from './passes.js';

/** Each set of `cfg` alternatives multiplies the work, and few bodies meet more than two. */
const MAX_INFERENCES = 12;

/** Together they cover every configuration in which the body is compiled for ordinary use. */
export function inferEachConfiguration(
  def: FnDef | ConstDef,
  options: Pick<BodyOptions, 'extraTraits' | 'optimistic' | 'traced'>,
): Inference[] {
  const done: Inference[] = [];
  const queue: Cfg[] = [def.cfg];
  for (const cfg of queue) {
    const infer = inferWidely(def, { ...options, cfg });
    if (!infer) continue;
    const choices = infer.sites.some(isUnsure) ? firstAlternatives(infer, cfg) : [];
    if (choices.length > 0 && queue.length + choices.length <= MAX_INFERENCES) queue.push(...choices);
    else done.push(infer);
  }
  // A name that one configuration finds is no mistake, so its failure in another needs no proof.
  const isFound = ({ name }: Site): boolean =>
    done.length > 1 &&
    done.some(({ sites }) => sites.some((site) => site.name === name && site.lookup.kind === 'found'));
  return done.map((infer) => {
    const failures = infer.sites.filter(isFailure);
    const isOtherFailure = (diagnostic: InferenceDiagnostic): boolean =>
      !('site' in diagnostic) && isExplained(diagnostic);
    const needsProof =
      (failures.length > 0 ? !failures.every(isFound) : infer.firstTypeError !== undefined) ||
      infer.diagnostics.some(isOtherFailure);
    return needsProof ? proveFailures(infer, { ...options, cfg: infer.cfg }) : infer;
  });
}

/** The blocks with items that any of them met. */
export function scopesIn(inferences: readonly Inference[]): Scope[] {
  return [...new Set(inferences.flatMap((infer) => [...infer.scopes]))];
}

function firstAlternatives(infer: Inference, cfg: Cfg): Cfg[] {
  for (const alternatives of [...infer.solver.cfgAlternatives, ...infer.solver.paramEnvAlternatives]) {
    const possible = alternatives.filter((choice) => canCoexist(cfg, choice));
    if (possible.length < 2 || possible.some((choice) => implies(cfg, choice))) continue;
    const narrowed = possible.map((choice) => and(cfg, choice));
    const ordinary = narrowed.filter((choice) => !isHarnessOnly(choice, infer.solver.crate.formulas));
    return ordinary.length > 0 ? ordinary : narrowed;
  }
  return [];
}
