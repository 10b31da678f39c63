// Finds the one bound of the param env, or the one impl, that proves a trait goal.
import { canCoexist } from '../cfg/cfg.js';
import type { Crate } from '../resolve/crate.js';
import type { AdtDef, ImplDef, TraitDef } from '../resolve/defs.js';
import { membersOf } from '../resolve/members.js';
import { type Doubt, doubtAbout } from '../resolve/unread/doubt.js';
import { macrosOn, rewriteDoubt } from '../resolve/unread/proc-macros.js';
import { mayHaveUnreadImpl } from '../resolve/unread/unread-impls.js';
import { builtinImpl, derivedFor } from './builtin-impls.js';
import { display } from './display.js';
import { genericsOf } from './generics.js';
import { ANY_HEAD, headByName, headOf, implsOf } from './impl-index.js';
import { aliasedType, implTraitOf } from './lower/items.js';
import { implTraitAlternatives, predicatesOf } from './signatures.js';
import type { Solver } from './solver.js';
import {
  argAt,
  FLOAT_NAMES,
  HAS_UNKNOWN,
  HAS_VAR,
  INTEGER_NAMES,
  isOpenVar,
  type Predicate,
  type TraitPredicate,
  type Ty,
  type UnknownTy,
} from './ty.js';

export type Selection =
  /** A bound in scope, or one of the type's own. */
  | { readonly kind: 'assumed'; readonly nested: readonly Predicate[] }
  | {
      readonly kind: 'impl';
      readonly impl: ImplDef;
      readonly args: readonly Ty[];
      readonly nested: readonly Predicate[];
    }
  | {
      readonly kind: 'builtin';
      readonly nested: readonly Predicate[];
      readonly output?: Ty;
      readonly isPresumed?: boolean;
    }
  | { readonly kind: 'ambiguous' | 'none' }
  | { readonly kind: 'unsure'; readonly doubt: Doubt };

const AMBIGUOUS: Selection = { kind: 'ambiguous' };

/** Binds what the choice implies, unless the answer is `ambiguous`, `none` or `unsure`. */
export function select(solver: Solver, unresolved: TraitPredicate, depth: number): Selection {
  const { table } = solver;
  const goal: TraitPredicate = {
    kind: 'trait',
    def: unresolved.def,
    args: unresolved.args.map((arg) => table.resolve(arg)),
  };
  const self = argAt(goal, 0);
  if (isOpenVar(self)) return AMBIGUOUS;
  if (self.kind === 'unknown') return { kind: 'unsure', doubt: self.head };
  const assumed = solver.matchParamEnv(goal);
  if (assumed) return assumed;
  // An unread bound would come before any impl, and might decide the open arguments otherwise.
  const unreadBound = goal.args.some((arg) => arg.flags & HAS_VAR) ? solver.unreadBoundOn(self) : undefined;
  if (unreadBound && goal.args.length > 1) return { kind: 'unsure', doubt: unreadBound };
  const byImpl = (): Selection => builtinImpl(solver, goal, self) ?? selectImpl(solver, goal, depth);
  const mayBeAssumed =
    solver.concreteClauses.length > 0 && table.probe(() => solver.matchConcreteClause(goal)) !== undefined;
  const vague = solver.vagueClauseOn(goal.def);
  if ((mayBeAssumed || vague) && table.probe(() => fails(solver, byImpl(), depth)))
    return solver.matchConcreteClause(goal) ?? (vague ? { kind: 'unsure', doubt: vague } : AMBIGUOUS);
  const selection = byImpl();
  const doubt = selection.kind === 'none' ? solver.unreadBoundOn(self) : undefined;
  return doubt === undefined ? selection : { kind: 'unsure', doubt };
}

function fails(solver: Solver, selection: Selection, depth: number): boolean {
  return 'nested' in selection ? solver.prove(selection.nested, depth + 1).verdict === 'no' : selection.kind === 'none';
}

/** A written impl, or the type's derive of a trait that compares it with itself. */
type Choice = ImplDef | 'derived';

function selectImpl(solver: Solver, goal: TraitPredicate, depth: number): Selection {
  const { table } = solver;
  const owners = ownersIn(goal);
  const choices: Choice[] = implsFor(solver, goal, owners);
  if (comparisonDerive(solver, goal)) choices.push('derived');
  const hasVariables = goal.args.some((arg) => arg.flags & HAS_VAR);
  const unreadImpls = (): Doubt | undefined => {
    for (const owner of owners) {
      const doubt = mayHaveUnreadImpl(owner, goal.def, solver.cfg);
      if (doubt) return doubt;
    }
    // What is unread in a dependency cannot name the project's types.
    const isDownstream = !goal.def.scope.crate.inProject && owners.some((owner) => owner.scope.crate.inProject);
    return isDownstream ? undefined : mayHaveUnreadImpl(goal.def, goal.def, solver.cfg);
  };

  const blind = choices.length > 1 ? goal.args.find((arg) => arg.kind === 'unknown') : undefined;
  if (blind) return { kind: 'unsure', doubt: blind.head };
  // `Wrapper<unknown>` fits `impl for Wrapper<Vec<T>> where Wrapper<T>: Trait`, and would do so again at every level.
  const hole = choices.length > 1 ? unknownIn(goal.args) : undefined;
  if (hole && isBeingWinnowed(solver, goal)) return { kind: 'unsure', doubt: hole.head };
  if (choices.length > 1 && hasVariables && isPlainlyAmbiguous(solver, choices, goal)) return AMBIGUOUS;
  const viable: Choice[] = [];
  let unsure: Selection | undefined;
  for (const choice of choices) {
    // A lone impl is confirmed unasked, as in rustc; its own bounds are then goals like any other.
    const isWinnowing = choices.length > 1 && (hasVariables || hole !== undefined);
    if (isWinnowing) solver.winnowing.push(goal);
    const outcome = table.probe(() => tryChoice(solver, choice, goal, choices.length > 1 ? depth : undefined));
    if (isWinnowing) solver.winnowing.pop();
    if (outcome === 'viable') viable.push(choice);
    else if (outcome !== 'none') unsure ??= outcome;
    if (viable.length > 1 && hasVariables && !areAlternatives(viable)) return AMBIGUOUS;
  }
  const [first] = viable;
  if (first && viable.length > 1 && areAlternatives(viable) && !areAlike(viable)) {
    solver.noteAlternatives(viable.filter((each) => each !== 'derived'));
    return { kind: 'unsure', doubt: doubtAbout('alternative-impls', goal.def.name) };
  }
  // Impls overlap by specialization, or because an auto trait that parts them is only presumed.
  if (viable.length > 1 && new Set(viable.map(associatedTypesOf)).size > 1)
    return { kind: 'unsure', doubt: doubtAbout('overlapping-impls', goal.def.name) };
  // Without variables, coherence says that an impl which fits is the only one.
  const isOpen = !first || goal.args.slice(1).some(isOpenVar);
  if (unsure && (!first || hasVariables)) return unsure;
  if (first && mayGainImpls(solver, goal)) return AMBIGUOUS;
  const doubt = isOpen ? unreadImpls() : undefined;
  if (doubt && !first) solver.hasGivenUp = true;
  if (doubt) return first ? AMBIGUOUS : { kind: 'unsure', doubt };
  const selection = first ? confirm(solver, first, goal) : undefined;
  if (!selection) return { kind: 'none' };
  // A blanket impl whose bounds fail does not rule out an unread impl beside it.
  const unreadImpl =
    choices.length === 1 && first !== 'derived' && selection.kind === 'impl' && selection.nested.length > 0
      ? unreadImpls()
      : undefined;
  if (unreadImpl && table.probe(() => solver.prove(selection.nested, depth + 1).verdict) === 'no')
    return { kind: 'unsure', doubt: unreadImpl };
  return selection;
}

const OPERATOR_TRAITS = /^(?:(?:Add|Sub|Mul|Div|Rem|Bit\w+|Sh[lr])(?:Assign)?|Partial(?:Eq|Ord))$/;

/**
 * Any dependency may implement `From<ItsType>` or `Add<ItsType>` for another crate's type, and they are not all searched.
 * So the one impl that was found does not decide the argument.
 */
function mayGainImpls(solver: Solver, goal: TraitPredicate): boolean {
  const { stdId, name } = goal.def;
  if (stdId === undefined || goal.args.length !== 2 || !isOpenVar(argAt(goal, 1))) return false;
  const owner = ownersIn(goal)[0]?.scope.crate;
  return name === 'From'
    ? !owner?.inProject
    : owner !== undefined && owner !== solver.crate && OPERATOR_TRAITS.test(name);
}

/** Two impls fit without conditions, or the goal came up while choosing for one like it, which rustc also gives up on. */
function isPlainlyAmbiguous(solver: Solver, choices: readonly Choice[], goal: TraitPredicate): boolean {
  const { table } = solver;
  if (isBeingWinnowed(solver, goal)) return true;
  let first: ImplDef | undefined;
  for (const choice of choices) {
    if (choice === 'derived' || genericsOf(choice).params.length > 0 || choice.item.generics.where.length > 0) continue;
    const header = implTraitOf(choice);
    if (header?.kind !== 'trait' || header.args.some(({ flags }) => flags !== 0)) continue;
    if (!table.probe(() => table.unifyAll(header.args, goal.args))) continue;
    if (first && canCoexist(first.cfg, choice.cfg)) return true;
    first = choice;
  }
  return false;
}

function isBeingWinnowed({ winnowing }: Solver, goal: TraitPredicate): boolean {
  return winnowing.some(
    (outer) => outer.def === goal.def && outer.args.every((arg, index) => covers(argAt(goal, index), arg)),
  );
}

function unknownIn(types: readonly Ty[]): UnknownTy | undefined {
  const holder = types.find(({ flags }) => flags & HAS_UNKNOWN);
  return holder?.kind === 'unknown' ? holder : holder && unknownIn(holder.args);
}

/** Whether `general` is `specific` with some parts left open. */
function covers(general: Ty, specific: Ty): boolean {
  if (general.kind === 'var' || general.kind === 'unknown') return true;
  return general.head === specific.head && general.args.every((arg, index) => covers(arg, argAt(specific, index)));
}

function tryChoice(
  solver: Solver,
  choice: Choice,
  goal: TraitPredicate,
  depth: number | undefined,
): 'viable' | 'none' | Selection {
  const selection = confirm(solver, choice, goal);
  if (!selection) return 'none';
  const rewritten = choice === 'derived' ? undefined : rewriteDoubt(choice);
  const doubt = solver.table.lastDoubt ?? rewritten;
  const answer = depth === undefined && !doubt ? undefined : solver.prove(selection.nested, (depth ?? 0) + 1);
  if (answer?.verdict === 'no') return 'none';
  const cause = doubt ?? (answer?.verdict === 'unsure' ? answer.doubt : undefined);
  return cause ? { kind: 'unsure', doubt: cause } : 'viable';
}

function confirm(
  solver: Solver,
  choice: Choice,
  goal: TraitPredicate,
): (Selection & { nested: readonly Predicate[] }) | undefined {
  const { table } = solver;
  const self = argAt(goal, 0);
  if (choice === 'derived') {
    const derive = comparisonDerive(solver, goal);
    if (!derive || self.kind !== 'adt' || !table.unify(self, argAt(goal, 1))) return undefined;
    return derivedFor(solver, goal, self, derive.cfg) as Selection & { kind: 'builtin' };
  }
  const readings = implTraitAlternatives(choice).filter(({ cfg }) => canCoexist(solver.cfg, cfg));
  const reading =
    readings.find(({ header }) => header.def === goal.def) ?? readings.find(({ header }) => header.kind === 'unread');
  if (!reading && implTraitAlternatives(choice).length > 0) return undefined;
  if (reading) solver.noteCondition(reading.cfg);
  const header = reading?.header ?? implTraitOf(choice);
  const args = genericsOf(choice).params.map(() => table.fresh());
  const nested: Predicate[] = [];
  if (header?.kind !== 'trait') {
    if (!header || !table.unify(solver.instantiate(argAt(header, 0), args, nested), self)) return undefined;
    table.lastDoubt = header.kind === 'unread' ? header.def : undefined;
  } else if (
    !table.unifyAll(
      header.args.map((arg) => solver.instantiate(arg, args, nested)),
      goal.args,
    )
  )
    return undefined;
  for (const predicate of predicatesOf(choice)) solver.instantiatePredicate(predicate, args, nested);
  solver.noteCondition(choice.cfg);
  return { kind: 'impl', impl: choice, args, nested };
}

function comparisonDerive(solver: Solver, goal: TraitPredicate): { readonly cfg: Solver['cfg'] } | undefined {
  const self = argAt(goal, 0);
  if (self.kind !== 'adt' || goal.args.length !== 2 || goal.def.stdId === undefined) return undefined;
  return macrosOn(self.head).builtinDerives.find(
    ({ name, cfg }) => name === goal.def.name && canCoexist(solver.cfg, cfg),
  );
}

/** Rules out most impls without making variables. */
function mayMatch(impl: ImplDef, goal: TraitPredicate): boolean {
  const header = implTraitOf(impl);
  return header?.kind !== 'trait' || mayUnifyAll(header.args, goal.args);
}

function mayUnifyAll(declared: readonly Ty[], actual: readonly Ty[]): boolean {
  for (let index = 0; index < declared.length && index < actual.length; index++)
    if (!mayUnify(declared[index] as Ty, actual[index] as Ty)) return false;
  return true;
}

function mayUnify(declared: Ty, actual: Ty): boolean {
  if (
    declared.kind === 'param' ||
    declared.kind === 'projection' ||
    declared.kind === 'unknown' ||
    actual.kind === 'unknown'
  )
    return true;
  if (actual.kind === 'var') return actual.head.flavour === 'any' || declared.kind === 'primitive';
  return declared.kind === actual.kind && declared.head === actual.head && mayUnifyAll(declared.args, actual.args);
}

function areAlternatives(choices: readonly Choice[]): boolean {
  const [first, ...rest] = choices;
  return rest.every((each) =>
    first === 'derived' || each === 'derived' ? false : first !== undefined && !canCoexist(first.cfg, each.cfg),
  );
}

function areAlike(choices: readonly Choice[]): boolean {
  const headerOf = (impl: Choice): string =>
    impl === 'derived' ? impl : (implTraitOf(impl)?.args ?? []).map((ty) => display(ty)).join();
  return new Set(choices.map((impl) => `${headerOf(impl)} ${associatedTypesOf(impl)}`)).size === 1;
}

function associatedTypesOf(impl: Choice): string {
  const members = impl === 'derived' ? [] : membersOf(impl).all;
  return members.flatMap((member) => (member.kind === 'alias' ? display(aliasedType(member)) : [])).join();
}

/** The types whose crates may, by the orphan rule, hold an impl for the goal. */
function ownersIn(goal: TraitPredicate): (AdtDef | TraitDef)[] {
  const owners: (AdtDef | TraitDef)[] = [];
  for (let ty of goal.args) {
    while (ty.kind === 'ref' || (ty.kind === 'adt' && ty.head.stdId && ['Box', 'Pin'].includes(ty.head.name)))
      ty = argAt(ty, 0);
    const owner = ty.kind === 'adt' ? ty.head : ty.kind === 'dyn' ? ty.head.principal : undefined;
    if (owner && !owner.stdId) owners.push(owner);
  }
  return owners;
}

function implsFor(solver: Solver, goal: TraitPredicate, owners: readonly (AdtDef | TraitDef)[]): ImplDef[] {
  const self = argAt(goal, 0);
  const heads = self.kind === 'var' ? [...(self.head.flavour === 'int' ? INTEGER_NAMES : FLOAT_NAMES)] : [headOf(self)];
  if (self.kind === 'adt') heads.push(headByName(self.head.name));
  const keys = heads.includes(ANY_HEAD) ? heads : [...heads, ANY_HEAD];
  const crates = [goal.def.scope.crate];
  const add = (crate: Crate): unknown => crates.includes(crate) || crates.push(crate);
  for (const owner of owners) add(owner.scope.crate);
  // An argument that is still open may turn out to be one of this crate's types.
  const isOpen = (ty: Ty): boolean =>
    isOpenVar(ty) || ty.kind === 'unknown' || (ty.kind === 'ref' && isOpen(argAt(ty, 0)));
  if (goal.args.some(isOpen)) add(solver.crate);
  const impls: ImplDef[] = [];
  const offer = (list: readonly ImplDef[]): void => {
    for (const impl of list) if (mayMatch(impl, goal) && canCoexist(solver.cfg, impl.cfg)) impls.push(impl);
  };
  for (const crate of crates) {
    if (crate.isStd) {
      const { stdId } = goal.def;
      for (const key of keys)
        if (stdId !== undefined && !key.includes('#')) offer(crate.world.std.traitImpls(stdId, key));
      continue;
    }
    solver.consulted.add(crate);
    const byHead = solver.isOptimistic
      ? implsOf(crate).likelyOfTrait(goal, owners)
      : implsOf(crate).forGoal(goal, owners);
    for (const key of keys) offer(byHead.get(key) ?? []);
  }
  return impls;
}
