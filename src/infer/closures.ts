// Closures take the types of their parameters from the bound or the type that is expected of them.
import type { ClosureExpr } from '../syntax/ast.js';
import { elaborate } from '../types/lower/bounds.js';
import { argAt, make, type Predicate, tuple, type Ty } from '../types/ty.js';
import { CoerceMany } from './coerce-many.js';
import { inferExpr } from './expressions.js';
import type { Frame, Inference } from './inference.js';
import { checkPattern } from './patterns.js';

const CALL_TRAITS = /^(Async)?Fn(Mut|Once)?$/;

interface ExpectedSignature {
  /** A tuple, or unknown. */
  readonly inputs?: Ty;
  readonly output?: Ty;
}

export function inferClosure(infer: Inference, closure: ClosureExpr, expected: Ty | undefined): Ty {
  const { table } = infer;
  const coroutine = closure.coroutine ? infer.unsure('coroutine') : undefined;
  const wanted = coroutine ?? expected;
  const hint = wanted ? expectedSignature(infer, infer.tryResolveStructurally(wanted)) : {};
  const hintedInputs = hint.inputs && table.shallow(hint.inputs);
  const inputs = closure.params.map(({ type }, index) => {
    const hinted = hintedInputs?.kind === 'unknown' ? hintedInputs : hintedInputs?.args[index];
    if (!type) return hinted ?? table.fresh();
    const written = infer.lower(type);
    if (hinted) table.unify(written, hinted);
    return written;
  });
  const hintedOutput = closure.async ? undefined : hint.output;
  const output = closure.output ? infer.lower(closure.output) : (hintedOutput ?? table.fresh());
  if (closure.output && hintedOutput) table.unify(output, hintedOutput);
  const isOpen = table.shallow(output).kind === 'var';
  const returns = new CoerceMany(infer, output, isOpen ? 'hint' : 'fixed');
  inFrame(infer, { returns, isAsync: closure.async, closure }, () => {
    closure.params.forEach(({ pattern }, index) => checkPattern(infer, pattern, argAt({ args: inputs }, index)));
    returns.add(closure.body, inferExpr(infer, closure.body, output));
  });
  if (isOpen) infer.demand(output, returns.target);
  return (
    coroutine ?? make('closure', closure, [tuple(inputs), closure.async ? make('future', closure, [output]) : output])
  );
}

/** Code that runs later: it has its own `return`, and its end is not the end of the code around it. */
export function inFrame(infer: Inference, frame: Omit<Frame, 'breakables'>, work: () => void): void {
  const { frame: outer, locals, diverges } = infer;
  infer.frame = { ...frame, breakables: [] };
  infer.diverges = false;
  work();
  infer.frame = outer;
  infer.locals = locals;
  infer.diverges = diverges;
}

function expectedSignature(infer: Inference, expected: Ty): ExpectedSignature {
  const { table } = infer;
  switch (expected.kind) {
    case 'unknown':
      return { inputs: expected, output: expected };
    case 'fnPtr':
      return { inputs: argAt(expected, 0), output: argAt(expected, 1) };
    case 'dyn':
      return signatureFrom(infer, infer.solver.ownBounds(expected), true);
    case 'var': {
      const bounds = infer.obligations.pending
        .map(({ goal }) => goal)
        .filter((goal) => table.shallow(argAt(goal, 0)) === expected);
      const direct = signatureFrom(infer, bounds, false);
      const hasOwnTrait = bounds.some((bound) => bound.kind === 'trait' && bound.def.stdId === undefined);
      return direct.output || !hasOwnTrait
        ? direct
        : signatureFrom(infer, infer.solver.decideAll(elaborate(bounds)), true);
    }
    default:
      return {};
  }
}

function signatureFrom(infer: Inference, bounds: readonly Predicate[], isDeclared: boolean): ExpectedSignature {
  const here = (ty: Ty): Ty => (isDeclared ? infer.instantiate(ty) : ty);
  const isCallTrait = (def: { name: string; stdId: string | undefined } | undefined): boolean =>
    def?.stdId !== undefined && CALL_TRAITS.test(def.name);
  const equality = bounds.find(
    (bound) => bound.kind === 'equals' && bound.def.name === 'Output' && isCallTrait(bound.def.owner),
  );
  // The `Output` of an async call trait is that of the future, not of the call.
  if (equality?.kind === 'equals' && equality.def.owner?.name === 'FnOnce')
    return { inputs: here(argAt(equality, 1)), output: here(argAt(equality, -1)) };
  const call = bounds.find((bound) => bound.kind === 'trait' && isCallTrait(bound.def));
  if (call) return { inputs: here(argAt(call, 1)) };
  const unread = bounds.find((bound) => bound.kind === 'unread');
  const cause = unread && infer.unsure(unread.def);
  return { inputs: cause, output: cause };
}
