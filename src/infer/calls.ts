// Calls of functions, of values and of methods, and their arguments.
import { isPossible } from '../cfg/cfg.js';
import { cfgOf } from '../resolve/attributes.js';
import type { MacroDef } from '../resolve/defs.js';
import type { CallExpr, ClosureExpr, Expr, MethodCallExpr } from '../syntax/ast.js';
import type { Leaf } from '../syntax/tokens.js';
import { signatureOfCallee } from '../types/builtin-impls.js';
import { type Signature, signatureOf } from '../types/signatures.js';
import { argAt, ERROR, HAS_VAR, implementsTrait, isOpenVar, isUnsized, make, tuple, type Ty } from '../types/ty.js';
import { coerce, tryCoerce } from './coercion.js';
import { inferCoerced, inferExpr, whenCompiled } from './expressions.js';
import type { Inference } from './inference.js';
import { autoderef, lookUpThroughDeref } from './method/autoderef.js';
import { confirm } from './method/confirm.js';
import { probeMethod } from './method/probe.js';

/** In the order in which rustc tries them, each with how it borrows the callee. */
const CALL_TRAITS = [
  ['Fn', 'Fn'],
  ['FnMut', 'FnMut'],
  ['FnOnce', 'FnOnce'],
  ['AsyncFn', 'Fn'],
  ['AsyncFnMut', 'FnMut'],
  ['AsyncFnOnce', 'FnOnce'],
] as const;

export function inferMethodCall(infer: Inference, expr: MethodCallExpr, expected: Ty | undefined): Ty {
  const receiver = inferExpr(infer, expr.receiver);
  infer.obligations.process();
  const { chain, lookup } = lookUpThroughDeref(infer, infer.resolveStructurally(receiver), (each) =>
    probeMethod(infer, each, expr.name.text),
  );
  const { context, frame } = infer;
  infer.pushSite({
    kind: 'method',
    expr,
    name: shownName(expr),
    context,
    steps: chain.steps,
    lookup,
    isAsync: frame.isAsync,
    returnType: frame.returns?.expected,
  });
  if (lookup.kind !== 'found' || lookup.pick.candidate.member.kind !== 'fn') {
    const cause = lookup.kind === 'unsure' ? infer.unsure(lookup.doubt) : ERROR;
    infer.table.poison(receiver, cause);
    return inferUnknownCall(infer, expr.args, cause);
  }
  const { pick } = lookup;
  const isReborrowed = !pick.borrow && pick.selfType.kind === 'ref';
  const borrow = isReborrowed ? (pick.selfType.head ? 'mutable' : 'shared') : pick.borrow;
  infer.adjust(expr.receiver, chain.steps.slice(0, pick.step + (isReborrowed ? 1 : 0)), borrow);
  const args = confirm(infer, pick, expr.generics, 'method');
  infer.trace?.methodArgs.set(expr, args);
  const { inputs, output, isExact } = signatureOf(lookup.pick.candidate.member);
  return checkArguments(
    infer,
    expr.args,
    instantiateSignature(infer, { inputs: inputs.slice(1), output, isExact }, args),
    expected,
  );
}

/** The author of `write!(out, ..)` never wrote `write_fmt`, so rustc points at `out`. */
function shownName({ name, receiver }: MethodCallExpr): Leaf {
  const isWrite = name.text === 'write_fmt' && (name.mark?.origin as MacroDef | undefined)?.crate.isStd === true;
  const { file, start, end, written } = receiver;
  return isWrite && written ? { ...name, mark: undefined, file, start, end } : name;
}

function inferUnknownCall(infer: Inference, args: readonly Expr[], cause: Ty): Ty {
  for (const arg of args) whenCompiled(infer, arg.attrs, () => inferCoerced(infer, arg, cause));
  return cause;
}

function instantiateSignature(
  infer: Inference,
  { inputs, output, isExact }: Signature,
  args: readonly Ty[],
): Signature {
  return {
    inputs: inputs.map((input) => infer.instantiate(input, args)),
    output: infer.instantiate(output, args),
    isExact,
  };
}

export function inferCall(infer: Inference, expr: CallExpr, expected: Ty | undefined): Ty {
  const callee = infer.resolveStructurally(inferExpr(infer, expr.callee));
  const signature =
    callee.kind === 'fnDef' ? directSignature(infer, callee) : signatureThroughDeref(infer, expr, callee);
  return signature && 'inputs' in signature
    ? checkArguments(infer, expr.args, signature, expected)
    : inferUnknownCall(infer, expr.args, signature ?? ERROR);
}

function directSignature(infer: Inference, callee: Ty): Signature | undefined {
  if (callee.kind === 'fnDef') return instantiateSignature(infer, signatureOfCallee(callee.head), callee.args);
  if (callee.kind !== 'fnPtr' && callee.kind !== 'closure') return undefined;
  const inputs = infer.table.shallow(argAt(callee, 0));
  return { inputs: inputs.args, output: argAt(callee, 1), isExact: inputs.kind === 'tuple' };
}

/** The signature, or the unknown type that stands for the result. */
function signatureThroughDeref(infer: Inference, expr: CallExpr, callee: Ty): Signature | Ty {
  const { table, lang, trace } = infer;
  const { steps, doubt } = autoderef(infer, callee);
  for (const [index, step] of steps.entries()) {
    const derefs = steps.slice(0, index);
    if (step.kind === 'unknown') return infer.unsure(step.head);
    const direct = directSignature(infer, step);
    if (direct) {
      trace?.calls.set(expr, step.kind === 'closure' ? (step.head as ClosureExpr) : 'function');
      infer.adjust(expr.callee, derefs, step.kind === 'closure' ? 'shared' : undefined);
      return direct;
    }
    // As in rustc, a reference is looked through first, so that `f: &mut F` need not be declared `mut`.
    if (step.kind === 'ref' && index === 0) continue;
    for (const [trait, name] of CALL_TRAITS) {
      const inputs = expr.args.map(() => table.fresh());
      const goal = implementsTrait(lang.trait(trait), step, tuple(inputs));
      const answer = infer.solver.evaluate(goal);
      if (answer.verdict === 'unsure') return infer.unsure(answer.doubt);
      if (answer.verdict === 'no') continue;
      trace?.calls.set(expr, name);
      infer.adjust(expr.callee, derefs, name === 'Fn' ? 'shared' : name === 'FnMut' ? 'mutable' : undefined);
      infer.obligations.addAll([goal]);
      const value = infer.projection(trait === name ? 'FnOnce' : 'AsyncFnOnce', 'Output', step, tuple(inputs));
      return { inputs, output: trait === name ? value : make('future', expr, [value]), isExact: true };
    }
  }
  if (doubt) return infer.unsure(doubt);

  infer.pushTypeError({ kind: 'expected-function', found: table.resolve(callee) });
  return ERROR;
}

function checkArguments(
  infer: Inference,
  written: readonly Expr[],
  signature: Signature,
  expected: Ty | undefined,
): Ty {
  const { inputs, output } = signature;
  const { scope, cfg } = infer.context;
  const args = written.filter(({ attrs }) => attrs.length === 0 || isPossible(cfgOf(attrs, scope.crate, cfg)));
  const firstConditional = args.findIndex(({ attrs }) => cfgOf(attrs, scope.crate, cfg) !== cfg);
  const isExact = signature.isExact && firstConditional < 0;
  if (isExact && args.length !== inputs.length)
    infer.pushTypeError({ kind: 'mismatched-arg-count', expected: inputs.length, found: args.length });
  const matched = Math.min(inputs.length, firstConditional < 0 ? args.length : firstConditional);
  const hints = expectedInputs(infer, signature, expected);
  // Closures come last, so that the other arguments can tell them their parameters' types.
  for (const wantsClosures of [false, true]) {
    for (let index = 0; index < matched; index++) {
      const arg = args[index] as Expr;
      if ((arg.kind === 'closure') !== wantsClosures) continue;
      checkArgument(infer, arg, argAt({ args: inputs }, index), hints?.[index]);
    }
  }
  if (matched < args.length || matched < inputs.length) {
    const cause = isExact ? ERROR : infer.unsure('conditional-arguments');
    inferUnknownCall(infer, args.slice(matched), cause);
    for (const input of inputs.slice(matched)) infer.table.poison(input, cause);
  }
  return infer.table.shallow(output);
}

function checkArgument(infer: Inference, arg: Expr, formal: Ty, hint: Ty | undefined): void {
  const { table } = infer;
  if (arg.kind === 'closure') infer.obligations.process();
  const wanted = hint && table.shallow(hint);
  const ty = inferExpr(infer, arg, wanted ?? formal);
  const isTarget =
    wanted &&
    wanted !== formal &&
    !isOpenVar(wanted) &&
    !isUnsized(wanted) &&
    table.probe(() => table.unify(formal, wanted));
  if (isTarget && tryCoerce(infer, arg, ty, wanted)) infer.demand(formal, wanted);
  else coerce(infer, arg, ty, formal);
}

/** What the inputs would be if the output were the expected type, as `Box::new`'s is for `Box<dyn Trait>`. */
function expectedInputs(infer: Inference, { inputs, output }: Signature, expected: Ty | undefined): Ty[] | undefined {
  const { table } = infer;
  if (!expected || !(output.flags & HAS_VAR) || inputs.length === 0 || isOpenVar(table.shallow(expected)))
    return undefined;
  if (table.shallow(expected).kind === 'unknown') return undefined;
  return table.probe(() => (table.unify(output, expected) ? inputs.map((input) => table.resolve(input)) : undefined));
}
