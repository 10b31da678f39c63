// What the function that a closure is handed to asks of it.
import type { Expr } from '../syntax/ast.js';
import { predicatesOf, signatureOf } from '../types/signatures.js';
import { argAt, type Predicate, sameType, type Ty } from '../types/ty.js';
import type { TypedBody } from './typed-body.js';

export const CALL_TRAITS = ['Fn', 'FnMut', 'FnOnce'] as const;
export type CallTrait = (typeof CALL_TRAITS)[number];

export interface ClosureBound {
  readonly trait: CallTrait;
  /** As the bound declares them, so a reference among them is one that lasts for a single call. */
  readonly inputs: readonly Ty[];
  readonly output: Ty | undefined;
}

export function boundOnClosure(body: TypedBody, closure: Expr): ClosureBound | undefined {
  const call = body.trace.parents.get(closure);
  if (call?.kind !== 'call' && call?.kind !== 'methodCall') return undefined;
  const callee = body.calleeOf(call);
  const position = call.args.indexOf(closure);
  if (callee?.kind !== 'fn' || position < 0) return undefined;
  const formal = signatureOf(callee).inputs[position + (call.kind === 'methodCall' ? 1 : 0)];
  const bounds = [...predicatesOf(callee), ...(callee.owner ? predicatesOf(callee.owner) : [])].filter(
    (bound) => formal && sameType(argAt(bound, 0), formal),
  );
  const boundBy = (name: string): Predicate | undefined =>
    bounds.find(({ def }) => [name, `Async${name}`].some((each) => def === body.infer.lang.trait(each)));
  const trait = CALL_TRAITS.find(boundBy);
  const bound = trait && boundBy(trait);
  const output = bounds.find(({ kind }) => kind === 'equals')?.args.at(-1);
  return bound && { trait, inputs: argAt(bound, 1).args, output };
}
