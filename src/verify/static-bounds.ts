// Which types have to be `'static`: by a bound of the callee, its impl or a trait that it asks for, or to become a `dyn`.
import type { Inference } from '../infer/inference.js';
import type { FnDef, ItemDef, VariantDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import { signatureOfCallee } from '../types/builtin-impls.js';
import { display } from '../types/display.js';
import { genericsOf, isConstParam } from '../types/generics.js';
import { dynPredicates, elaborate } from '../types/lower/bounds.js';
import { implTraitOf } from '../types/lower/items.js';
import { select } from '../types/selection.js';
import { predicatesOf } from '../types/signatures.js';
import { argAt, implementsTrait, type Predicate, sameType, type Ty } from '../types/ty.js';
import { normalised } from './normalised.js';
import type { Objection } from './objection.js';
import { lifetimesOf, mayBorrow, STATIC } from './signature-lifetimes.js';
import {
  asksForStatic,
  hasStaticArgument,
  holdsOwnedDyn,
  staticTypesOf,
  tokensAt,
  writesDynLifetime,
} from './static-types.js';
import type { TypedBody } from './typed-body.js';

/** The goals that are followed for one call. */
const MAX_GOALS = 100;

/** How much of an argument has to last for ever. `result` is what a closure returns. */
export type StaticPart = 'whole' | 'contents' | 'result';

/** A type parameter may hold a borrow, unless a bound says otherwise. Borrows themselves are followed in escapes.ts. */
export function* staticObjections(body: TypedBody): Generator<Objection> {
  const { infer, root } = body;
  const { owner } = infer;
  const known = [
    ...withOwner(owner).flatMap(staticTypesOf),
    ...infer.solver.paramEnv.flatMap((bound) => impliedBy(infer, bound)),
  ];
  const unbounded = (ty: Ty): Ty[] => {
    if (known.some((each) => sameType(each, ty))) return [];
    if (ty.kind === 'projection' && staticTypesOf(ty.head).length > 0) return [];
    return ty.kind === 'param' && !isConstParam(ty.head) ? [ty] : ty.args.flatMap(unbounded);
  };
  const output = owner.kind === 'fn' ? lifetimesOf(owner).output.words : undefined;
  for (const expr of body.trace.types.keys()) {
    const isHiddenForever = expr === root && output?.has('impl') && output.has(STATIC);
    const demanded = [
      ...demandsOfCall(body, expr),
      ...demandsOfUnsizing(body, expr),
      ...(isHiddenForever ? [body.typeOf(expr)] : []),
    ];
    for (const name of new Set(demanded.flatMap(unbounded).map((ty) => display(ty))))
      yield { kind: 'not-static', about: [name], spans: [expr] };
  }
}

/** For each argument of the call, the receiver first. */
export function staticPartsOfCall(body: TypedBody, call: Expr): (StaticPart | undefined)[] {
  const callee = body.calleeOf(call);
  const demanded = demandsOfCall(body, call).filter(mayBorrow);
  if (!callee || demanded.length === 0) return [];
  const formals = signatureOfCallee(callee).inputs.map((input) =>
    normalised(body.infer, input, body.genericArgsOf(call)),
  );
  const isDemanded = (ty: Ty): boolean => demanded.some((each) => sameType(each, ty));
  // Such as the `Item` of an iterator, which any argument may lead to.
  const isHidden = demanded.some((each) => !formals.some((formal) => occursIn(formal, (ty) => sameType(ty, each))));
  return formals.map((formal) => {
    if (isDemanded(formal)) return 'whole';
    if (formal.kind === 'closure') return isHidden || occursIn(argAt(formal, 1), isDemanded) ? 'result' : undefined;
    return isHidden ? 'whole' : occursIn(formal, isDemanded) ? 'contents' : undefined;
  });
}

/** Types have no lifetimes here, so `Box<dyn Trait>` is taken to be `'static` unless the function writes another. */
export function demandsOfUnsizing(body: TypedBody, expr: Expr): Ty[] {
  const { infer } = body;
  const unsizing = body.unsizingOf(expr);
  if (unsizing?.to.kind !== 'dyn') return [];
  const { from, to, pointer } = unsizing;
  const isOwned = from.kind !== 'dyn' && holdsOwnedDyn(pointer) && !writesDynLifetime(infer.owner);
  return isOwned ? [from] : from.kind === 'dyn' ? [] : demandsOfGoals(infer, dynPredicates(to, from));
}

function demandsOfCall(body: TypedBody, call: Expr): Ty[] {
  const { infer } = body;
  const callee = body.calleeOf(call);
  if (!callee) return [];
  const args = body.genericArgsOf(call);
  const turbofish =
    call.kind === 'call' ? call.callee : call.kind === 'methodCall' ? { ...call.name, end: call.parens.start } : call;
  const written = call.written && hasStaticArgument(tokensAt(turbofish), infer.owner) ? args.filter(mayBorrow) : [];
  // A function that is passed by name is called with what the other arguments hold.
  const passed = args.flatMap((arg) =>
    arg.kind === 'fnDef' ? [...demandsOfItem(infer, arg.head, arg.args), ...staticInputsOf(infer, arg)] : [],
  );
  return [...demandsOfItem(infer, callee, args), ...written, ...passed];
}

function staticInputsOf(infer: Inference, { head, args }: Ty & { kind: 'fnDef' }): Ty[] {
  const isStatic = (index: number): boolean =>
    head.kind === 'fn'
      ? hasStaticArgument(lifetimesOf(head).inputs[index]?.tokens ?? [], head)
      : head.fields.slice(index, index + 1).some(asksForStatic);
  return signatureOfCallee(head).inputs.flatMap((ty, index) => (isStatic(index) ? normalised(infer, ty, args) : []));
}

function demandsOfItem(infer: Inference, callee: FnDef | VariantDef, args: readonly Ty[]): Ty[] {
  const defs = callee.kind === 'fn' ? withOwner(callee) : [callee.adt];
  return infer.table.probe(() => {
    const goals = callee.kind === 'fn' ? traitOf(callee, args) : [];
    for (const predicate of defs.flatMap(predicatesOf)) infer.solver.instantiatePredicate(predicate, args, goals);
    return [...defs.flatMap(staticTypesOf).map((ty) => normalised(infer, ty, args)), ...demandsOfGoals(infer, goals)];
  });
}

function traitOf({ owner }: FnDef, args: readonly Ty[]): Predicate[] {
  return owner?.kind === 'trait' ? [implementsTrait(owner, ...args.slice(0, genericsOf(owner).params.length))] : [];
}

/** Follows the goals into the impls that prove them. */
function demandsOfGoals(infer: Inference, start: readonly Predicate[]): Ty[] {
  const { solver, table } = infer;
  return table.probe(() => {
    const goals = [...start];
    const demanded: Ty[] = [];
    for (const [index, goal] of goals.entries()) {
      if (index > MAX_GOALS) break;
      if (goal.kind === 'equals') solver.prove([goal]);
      if (goal.kind !== 'trait' || goal.def.item.auto || goal.def.stdId === 'Sized') continue;
      demanded.push(...elaborate([goal]).flatMap((each) => impliedBy(infer, each)));
      const selection = select(solver, goal, 0);
      if ('nested' in selection) goals.push(...selection.nested);
      if (selection.kind !== 'impl') continue;
      // As in `impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a>`.
      const header = implTraitOf(selection.impl)?.args ?? [];
      const boxed = header.some(holdsOwnedDyn) ? header.filter(({ kind }) => kind === 'param') : [];
      for (const ty of [...staticTypesOf(selection.impl), ...boxed])
        demanded.push(solver.instantiate(ty, selection.args, goals));
    }
    return demanded.map((ty) => table.resolve(ty));
  });
}

function impliedBy(infer: Inference, bound: Predicate): Ty[] {
  return bound.kind === 'trait' ? staticTypesOf(bound.def).map((ty) => normalised(infer, ty, bound.args)) : [];
}

function withOwner(def: ItemDef): ItemDef[] {
  return def.owner ? [def.owner, def] : [def];
}

function occursIn(ty: Ty, isSought: (ty: Ty) => boolean): boolean {
  return isSought(ty) || ty.args.some((arg) => occursIn(arg, isSought));
}
