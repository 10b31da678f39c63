// Fits one candidate to a receiver: tentatively while probing, and for good once it is picked.
import type { GenericArgs } from '../../syntax/ast.js';
import { genericsOf } from '../../types/generics.js';
import { selfTypeOf } from '../../types/lower/items.js';
import { lowerArguments } from '../../types/lower/paths.js';
import { predicatesOf, signatureOf } from '../../types/signatures.js';
import { argAt, type Predicate, type Ty } from '../../types/ty.js';
import type { Candidate, Pick } from '../facts.js';
import type { Inference } from '../inference.js';

export type LookupMode = 'method' | 'path';

export interface Fit {
  /** All arguments of the member, its impl's or trait's first. */
  readonly args: readonly Ty[];
  /** What must hold for the candidate to apply. The member's own where-clauses are not among them. */
  readonly goals: readonly Predicate[];
}

/** Undefined when the type of `self` does not fit. */
export function fit(infer: Inference, { member, source }: Candidate, selfType: Ty, mode: LookupMode): Fit | undefined {
  const { table, solver } = infer;
  const goals: Predicate[] = [];
  const { params, inherited } = genericsOf(member);
  const given = source.kind === 'bound' ? source.bound.args : [];
  const args = params.map((_, index) => {
    const arg = given[index];
    return !arg
      ? table.fresh()
      : index === 0 || argAt({ args: given }, 0).kind !== 'dyn'
        ? arg
        : solver.instantiate(arg, undefined, goals);
  });
  let declared: Ty;
  if (mode === 'method' && member.kind === 'fn')
    declared = solver.instantiate(argAt({ args: signatureOf(member).inputs }, 0), args, goals);
  else
    declared = source.kind === 'impl' ? solver.instantiate(selfTypeOf(source.impl), args, goals) : argAt({ args }, 0);
  if (!table.unify(declared, selfType)) return undefined;
  if (source.kind === 'impl')
    for (const predicate of predicatesOf(source.impl)) solver.instantiatePredicate(predicate, args, goals);
  if (source.kind === 'trait') goals.push({ kind: 'trait', def: source.trait, args: args.slice(0, inherited) });
  return { args, goals };
}

/** Returns the member's arguments. */
export function confirm(
  infer: Inference,
  { candidate, selfType }: Pick,
  written: GenericArgs | undefined,
  mode: LookupMode,
): readonly Ty[] {
  const { member } = candidate;
  const { params, inherited } = genericsOf(member);
  const { args, goals } = fit(infer, candidate, selfType, mode) ?? {
    args: params.map(() => infer.unsure('unconfirmed-method')),
    goals: [],
  };
  infer.obligations.addAll(goals);
  if (written) {
    const given = lowerArguments(member, args.slice(0, inherited), written, infer.lowering, 'value').slice(inherited);
    if (written.types.length > given.length) infer.pushTypeError({ kind: 'incorrect-generics-len', def: member });
    infer.table.unifyAll(
      given.map((arg) => infer.instantiate(arg)),
      args.slice(inherited),
    );
  }
  infer.require(predicatesOf(member), args);
  return args;
}
