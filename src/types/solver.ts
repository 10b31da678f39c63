// Proves predicates and normalises projections, under the param env of one function. A goal takes one step at a time:
// selection.ts picks the bound or the impl that applies, and that one's own bounds become further goals. A projection
// is a variable with a goal that binds it. A goal that waits on a variable is ambiguous, and one that rests on unread
// code is unsure. A goal without variables or parameters is proved once for all functions.
import { all, any, canCoexist, type Cfg, implies, not } from '../cfg/cfg.js';
import type { Crate } from '../resolve/crate.js';
import type { AliasDef, ItemDef, TraitDef } from '../resolve/defs.js';
import { membersOf, unreadMembers } from '../resolve/members.js';
import { type Doubt, doubtOf } from '../resolve/unread/doubt.js';
import { genericsOf } from './generics.js';
import { goalCacheOf, type Proof } from './goal-cache.js';
import type { InferenceTable } from './inference-table.js';
import { dynPredicates, elaborate } from './lower/bounds.js';
import { aliasedType } from './lower/items.js';
import { select, type Selection } from './selection.js';
import { boundsOfAssociatedType, paramEnvOf } from './signatures.js';
import {
  argAt,
  HAS_ALTERNATIVES,
  HAS_PARAM,
  HAS_PROJECTION,
  HAS_UNKNOWN,
  HAS_VAR,
  isOpenVar,
  make,
  type Predicate,
  sameType,
  sameTypes,
  substitute,
  substitutePredicate,
  type Ty,
  unknown,
  type UnknownTy,
  withArgs,
} from './ty.js';

/** rustc's default limit. */
const MAX_DEPTH = 128;
/** The steps that one question may take, since winnowing impls can branch at every level. */
const MAX_STEPS = 20_000;
/** A function with many costly questions gives up on their deep parts, and still answers the ordinary ones. */
const MAX_DEEP_STEPS = 40_000;
const SHALLOW = 4;

/** `maybe`: it waits on a variable, or is only presumed. `unsure`: it rests on something unread. */
export type Answer =
  | { readonly verdict: 'yes' | 'maybe' }
  | { readonly verdict: 'no'; readonly failed: Predicate }
  | { readonly verdict: 'unsure'; readonly doubt: Doubt };

export type Progress =
  | { readonly kind: 'proved'; readonly nested: readonly Predicate[]; readonly isPresumed?: boolean }
  | { readonly kind: 'ambiguous' | 'none' }
  | { readonly kind: 'unsure'; readonly doubt: Doubt };

const YES: Answer = { verdict: 'yes' };
const MAYBE: Answer = { verdict: 'maybe' };

export class Solver {
  readonly crate: Crate;
  /** The crates whose impls were searched. */
  consulted = new Set<Crate>();
  /** Those among them that a failed lookup searched. */
  readonly suspects = new Set<Crate>();
  /** What must hold for the place being checked to be compiled. */
  cfg: Cfg;
  /** The `cfg` of each impl that an answer rested on, where only some of those configurations have it. */
  readonly conditions: Cfg[] = [];
  /** Each time `cfg` left a choice between definitions that differ: the condition of each. */
  readonly cfgAlternatives: (readonly Cfg[])[] = [];
  /** Those met among the function's own bounds, which matter less often. */
  readonly paramEnvAlternatives: readonly (readonly Cfg[])[];
  /** The goals with variables or unknown parts whose impls are being weighed, outermost first. */
  readonly winnowing: Predicate[] = [];
  /** Whether a goal was left unsure because no impl was found for it. */
  hasGivenUp = false;
  /** How often a bound was taken to hold without proof. */
  presumptions = 0;
  paramEnv: readonly Predicate[];
  /** The where-clauses that name no type parameter. As in rustc, an impl goes before them. */
  readonly concreteClauses: readonly Predicate[] = [];
  /** Those on a type that could not be worked out. Any type may be the one. */
  readonly vagueClauses: readonly Predicate[] = [];
  private steps = 0;
  private deepSteps = 0;
  /** Unknown until the function's own bounds are normalised. */
  private readonly assumesNothingConcrete: boolean = false;

  constructor(
    readonly table: InferenceTable,
    owner: ItemDef,
    cfg: Cfg,
    /** It looks for impls only where they are likely to be, so its failures prove nothing. */
    readonly isOptimistic: boolean,
  ) {
    this.crate = owner.scope.crate;
    this.cfg = cfg;
    const declared = elaborate(paramEnvOf(owner));
    this.paramEnv = this.decideAll(declared);
    this.paramEnvAlternatives = this.cfgAlternatives.splice(0);
    // What one bound says a projection is may hold projections that another bound explains.
    const rounds = declared.some((each) => each.kind === 'equals' && argAt(each, -1).flags & HAS_PROJECTION) ? 2 : 1;
    for (let round = 0; round < rounds; round++)
      this.paramEnv = this.paramEnv.map((predicate) => this.normaliseClause(predicate));
    const isGeneric = ({ args }: Predicate): boolean => args.some((arg) => arg.flags & HAS_PARAM);
    this.vagueClauses = this.paramEnv.filter((each) => argAt(each, 0).kind === 'unknown');
    this.concreteClauses = this.paramEnv.filter((each) => !isGeneric(each) && argAt(each, 0).kind !== 'unknown');
    this.paramEnv = this.paramEnv.filter(isGeneric);
    this.assumesNothingConcrete = this.concreteClauses.length + this.vagueClauses.length === 0;
  }

  /** Substitutes, and turns each projection into a variable with a goal in `goals` that will bind it. */
  instantiate(ty: Ty, args: readonly Ty[] | undefined, goals: Predicate[]): Ty {
    if (!(ty.flags & ((args ? HAS_PARAM : 0) | HAS_PROJECTION | HAS_ALTERNATIVES))) return ty;
    if (ty.kind === 'param') return args ? substitute(ty, args) : ty;
    if (ty.kind === 'unknown') {
      const possible = ty.head.alternatives?.filter(({ cfg }) => canCoexist(this.cfg, cfg)) ?? [];
      const [first] = possible;
      if (first && possible.every((alternative) => sameType(alternative.ty, first.ty)))
        return this.instantiate(first.ty, args, goals);
      this.noteAlternatives(possible);
      const ids = possible.map(({ cfg, ty: alternative }) => {
        const id =
          alternative.kind === 'adt' ? alternative.head.id : alternative.kind === 'primitive' && alternative.head;
        return id !== false && alternative.args.length === 0 && `${id} ${cfg.key}`;
      });
      const identity = first && ids.every(Boolean) ? ids.join() : undefined;
      return make('unknown', { ...doubtOf(ty.head.cause), identity });
    }
    const inner = ty.args.map((arg) => this.instantiate(arg, args, goals));
    if (ty.kind !== 'projection') return withArgs(ty, inner);
    const value = this.table.fresh();
    goals.push({ kind: 'equals', def: ty.head, args: [...inner, value] });
    return value;
  }

  instantiatePredicate(declared: Predicate, args: readonly Ty[] | undefined, goals: Predicate[]): void {
    const predicate = declared.when ? this.decideAll([declared])[0] : declared;
    if (!predicate) return;
    const inner = predicate.args.map((arg) => this.instantiate(arg, args, goals));
    goals.push({ kind: predicate.kind, def: predicate.def, args: inner } as Predicate);
  }

  /** Drops the readings of a bound that do not apply here. One that may or may not becomes unread. */
  decideAll(predicates: readonly Predicate[]): readonly Predicate[] {
    if (!predicates.some(({ when }) => when)) return predicates;
    return predicates.flatMap(({ when, ...predicate }): Predicate[] => {
      if (!when || implies(this.cfg, when.cfg)) return [predicate];
      if (!canCoexist(this.cfg, when.cfg)) return [];
      this.noteAlternatives(when.alternatives);
      return [{ kind: 'unread', def: when.doubt, args: predicate.args }];
    });
  }

  /** Proves all of them as far as can be, keeping what that binds. */
  prove(goals: readonly Predicate[], depth = 0): Answer {
    if (depth === 0) this.steps = 0;
    let pending = goals.map((goal) => ({ goal, depth }));
    let answer = YES;
    for (let before = -1; pending.length > 0 && before !== this.table.progress;) {
      before = this.table.progress;
      const queue = pending;
      pending = [];
      for (const each of queue) {
        const progress = this.advance(each.goal, each.depth);
        if (progress.kind === 'none') return { verdict: 'no', failed: each.goal };
        if (progress.kind === 'ambiguous') pending.push(each);
        else if (progress.kind === 'proved') {
          if (progress.isPresumed) this.presumptions++;
          if (progress.isPresumed && answer === YES) answer = MAYBE;
          for (const goal of progress.nested) queue.push({ goal, depth: each.depth + 1 });
        } else if (progress.kind === 'unsure' && answer.verdict !== 'unsure') {
          answer = { verdict: 'unsure', doubt: progress.doubt };
        }
      }
    }
    return answer === YES && pending.length > 0 ? MAYBE : answer;
  }

  /** Asks without binding anything. */
  evaluate(...goals: Predicate[]): Answer {
    return this.table.probe(() => this.prove(goals));
  }

  /** One step towards proving the goal. When unsure, the variables that the goal could have decided become unknown. */
  advance(goal: Predicate, depth: number): Progress {
    if (depth === 0) this.steps = 0;
    const cost = 1 + (this.table.shallow(argAt(goal, 0)).size >> 5);
    const isExhausted =
      depth > MAX_DEPTH ||
      (this.steps += cost) > MAX_STEPS ||
      (depth > SHALLOW && (this.deepSteps += cost) > MAX_DEEP_STEPS);
    const progress: Progress = isExhausted
      ? { kind: 'unsure', doubt: doubtOf('bound-too-deep') }
      : (this.recall(goal, depth) ?? this.step(goal, depth));
    if (progress.kind === 'unsure') {
      const cause = unknown(progress.doubt);
      const self = this.table.shallow(argAt(goal, 0));
      const isSettledByItself =
        goal.kind === 'trait' && goal.args.length === 1 && (goal.def.stdId !== undefined || self.kind === 'var');
      if (!isSettledByItself) for (const arg of goal.args) this.table.poison(arg, cause);
    }
    return progress;
  }

  /** The whole answer to a goal that is the same in every function. */
  private recall(goal: Predicate, depth: number): Progress | undefined {
    if (goal.kind === 'unread' || !this.assumesNothingConcrete) return undefined;
    if (this.table.shallow(argAt(goal, 0)).kind === 'var') return undefined;
    const args: Ty[] = [];
    for (let index = 0; index < goal.args.length - (goal.kind === 'equals' ? 1 : 0); index++) {
      const arg = this.table.resolve(argAt(goal, index));
      if (arg.flags & (HAS_VAR | HAS_PARAM | HAS_UNKNOWN)) return undefined;
      args.push(arg);
    }
    const cache = goalCacheOf(this.crate.world);
    const entry = cache.entry(this.isOptimistic, this.cfg, goal.def, args);
    if (!entry.proof || (entry.proof.search && entry.proof.search.generation !== cache.generation)) {
      entry.proof = { verdict: 'open' };
      entry.proof = this.proveWhole(goal, args, depth);
    }
    const { verdict, value, condition, search } = entry.proof;
    // A failure that may be reported is retraced, to name the bound that causes it.
    if (verdict === 'open' || (verdict === 'no' && !this.isOptimistic)) return undefined;
    for (const crate of search?.crates ?? []) this.consulted.add(crate);
    if (condition) this.noteCondition(condition);
    if (verdict === 'no' || (value && !this.table.unify(value, argAt(goal, -1)))) return { kind: 'none' };
    return { kind: 'proved', nested: [], isPresumed: verdict === 'maybe' };
  }

  private proveWhole(goal: Predicate, args: readonly Ty[], depth: number): Proof {
    const { table, consulted: outer } = this;
    const start = this.conditions.length;
    this.consulted = new Set();
    const proof = table.probe((): Proof => {
      const output = goal.kind === 'equals' ? table.fresh() : undefined;
      const first = this.step({ ...goal, args: output ? [...args, output] : args }, depth);
      const answer = first.kind === 'proved' ? this.prove(first.nested, depth + 1).verdict : first.kind;
      const search = { crates: [...this.consulted], generation: goalCacheOf(this.crate.world).generation };
      if (answer === 'no' || answer === 'none') return { verdict: 'no', search };
      const value = output && table.resolve(output);
      if (first.kind !== 'proved' || answer === 'unsure' || value?.flags) return { verdict: 'open', search };
      const condition = all(this.conditions.splice(start));
      return { verdict: answer === 'yes' && !first.isPresumed ? 'yes' : 'maybe', value, condition };
    });
    for (const crate of this.consulted) outer.add(crate);
    this.consulted = outer;
    return proof;
  }

  private step(goal: Predicate, depth: number): Progress {
    if (goal.kind === 'equals') return this.project(goal, depth);
    if (goal.kind === 'unread') {
      return isOpenVar(this.table.shallow(argAt(goal, 0)))
        ? { kind: 'ambiguous' }
        : { kind: 'unsure', doubt: goal.def };
    }
    const selection = select(this, goal, depth);
    if (!('nested' in selection)) return selection;
    return {
      kind: 'proved',
      nested: selection.nested,
      isPresumed: selection.kind === 'builtin' && selection.isPresumed,
    };
  }

  private project(goal: Predicate & { kind: 'equals' }, depth: number): Progress {
    const { table } = this;
    const args = goal.args.slice(0, -1).map((arg) => table.resolve(arg));
    if (isOpenVar(argAt({ args }, 0))) return { kind: 'ambiguous' };
    const trait = goal.def.owner as TraitDef;
    const split = genericsOf(trait).params.length;
    const stated = table.fresh();
    const isUnknown = argAt({ args }, 0).kind === 'unknown';
    const equality: Predicate = { kind: 'equals', def: goal.def, args: [...args, stated] };
    const isClosed = args.every((arg) => !(arg.flags & HAS_VAR));
    const assumed = isUnknown
      ? undefined
      : (this.matchParamEnv(equality) ?? (isClosed ? this.matchConcreteClause(equality) : undefined));
    const selection = assumed ?? select(this, { kind: 'trait', def: trait, args: args.slice(0, split) }, depth);
    if (!('nested' in selection)) return selection;
    const nested = [...selection.nested];
    let value: Ty | undefined;
    if (assumed) value = stated;
    else if (selection.kind === 'builtin') value = selection.output;
    else if (selection.kind === 'impl') value = this.implValue(selection, goal.def, args, split, nested);
    else {
      // An unread bound may say what the projection is.
      const doubt = this.unreadBoundOn(argAt({ args }, 0)) ?? this.vagueClauseOn(goal.def);
      if (doubt) return { kind: 'unsure', doubt };
      value = make('projection', goal.def, args);
    }
    if (!value) {
      const doubt = selection.kind === 'impl' ? unreadMembers(selection.impl) : undefined;
      return {
        kind: 'unsure',
        doubt: doubt ?? doubtOf({ kind: 'unread-associated-type', trait: trait.name, name: goal.def.name }),
      };
    }
    return table.unify(value, argAt(goal, -1)) ? { kind: 'proved', nested } : { kind: 'none' };
  }

  private implValue(
    selection: Selection & { kind: 'impl' },
    alias: AliasDef,
    args: readonly Ty[],
    split: number,
    nested: Predicate[],
  ): Ty | undefined {
    const members = membersOf(selection.impl).byName.get(alias.name) ?? [];
    const aliases = members.filter((each): each is AliasDef => each.kind === 'alias' && canCoexist(this.cfg, each.cfg));
    const [member, alternative] = aliases;
    if (alternative) {
      this.noteAlternatives(aliases);
      return undefined;
    }
    if (member) return this.instantiate(aliasedType(member), [...selection.args, ...args.slice(split)], nested);
    return alias.item.type && !unreadMembers(selection.impl)
      ? this.instantiate(aliasedType(alias), args, nested)
      : undefined;
  }

  /** Proves the goal from the bounds in scope, or failing that from the self type's own. */
  matchParamEnv(goal: Predicate): Selection | undefined {
    const self = argAt(goal, 0);
    const mayBeAssumed = goal.args.some((arg) => arg.flags & (HAS_PARAM | HAS_VAR));
    const fromScope = mayBeAssumed ? this.matchAmong(goal, this.paramEnv, false) : undefined;
    if (fromScope || (self.kind !== 'dyn' && self.kind !== 'opaque' && self.kind !== 'projection')) return fromScope;
    return this.matchAmong(goal, this.ownBounds(self), true);
  }

  matchConcreteClause(goal: Predicate): Selection | undefined {
    return this.matchAmong(goal, this.concreteClauses, false);
  }

  /** Why any type may be assumed to have the trait, or a value for the associated type. */
  vagueClauseOn(def: TraitDef | AliasDef): Doubt | undefined {
    const clause = this.vagueClauses.find((each) => each.def === def);
    return clause && (argAt(clause, 0) as UnknownTy).head;
  }

  private matchAmong(goal: Predicate, bounds: readonly Predicate[], isDeclared: boolean): Selection | undefined {
    const { table } = this;
    const keyLength = goal.kind === 'equals' ? goal.args.length - 1 : goal.args.length;
    const self = argAt(goal, 0);
    const apply = (bound: Predicate): Predicate[] | undefined => {
      const nested: Predicate[] = [];
      // The self type is the very projection whose bounds these are, so it must not be normalised again.
      const args = isDeclared
        ? bound.args.map((arg, index) => (index === 0 ? arg : this.instantiateBeside(arg, self, nested)))
        : bound.args;
      return table.unifyAll(args, goal.args) ? nested : undefined;
    };
    const matches: Predicate[] = [];
    for (const bound of bounds) {
      if (bound.def !== goal.def) continue;
      const boundSelf = argAt(bound, 0);
      const mayBeLiteral = self.kind === 'var' && boundSelf.kind === 'primitive';
      if (!mayBeLiteral && (boundSelf.kind !== self.kind || boundSelf.head !== self.head)) continue;
      // A number of no stated type may yet take an impl instead, so the bound must not decide it.
      if (mayBeLiteral && table.probe(() => apply(bound) !== undefined)) return { kind: 'ambiguous' };
      if (matches.some((each) => sameTypes(each.args.slice(0, keyLength), bound.args.slice(0, keyLength)))) continue;
      if (table.probe(() => apply(bound) !== undefined)) matches.push(bound);
    }
    const [first, second] = matches;
    if (!first) return undefined;
    const isOpen = goal.args.slice(0, keyLength).some((arg) => arg.flags & HAS_VAR);
    if (isOpen && (second || this.hasSeveralTraitBounds(goal, bounds))) return { kind: 'ambiguous' };
    return { kind: 'assumed', nested: apply(first) ?? [] };
  }

  /** The one bound that names an associated type must not choose among several bounds on its trait. */
  private hasSeveralTraitBounds(goal: Predicate, bounds: readonly Predicate[]): boolean {
    const def = goal.kind === 'equals' ? goal.def.owner : undefined;
    if (def?.kind !== 'trait' || def.item.generics.params.length === 0) return false;
    const args = goal.args.slice(0, genericsOf(def).params.length);
    return this.table.probe(() => this.matchAmong({ kind: 'trait', def, args }, bounds, false)?.kind === 'ambiguous');
  }

  private instantiateBeside(ty: Ty, rigid: Ty, goals: Predicate[]): Ty {
    return sameType(ty, rigid) ? ty : this.instantiate(ty, undefined, goals);
  }

  /** The bounds that come with a `dyn` type, an `impl Trait` or an associated type, with their supertraits. */
  ownBounds(ty: Ty): readonly Predicate[] {
    if (ty.kind === 'dyn') return this.decideAll(elaborate(dynPredicates(ty, ty)));
    const bounds: Predicate[] = [];
    for (let base: Ty = ty; base.kind === 'projection' || base.kind === 'opaque'; base = argAt(base, 0)) {
      const { args } = base;
      const declared = base.kind === 'opaque' ? base.head.bounds() : boundsOfAssociatedType(base.head);
      bounds.push(...declared.map((predicate) => substitutePredicate(predicate, args)));
      if (base.kind === 'opaque') break;
    }
    return this.decideAll(elaborate(bounds));
  }

  /** Why the type may have bounds that cannot be read. */
  unreadBoundOn(ty: Ty): Doubt | undefined {
    const isRigid = ty.kind === 'dyn' || ty.kind === 'opaque' || ty.kind === 'projection';
    for (const bound of [...this.paramEnv, ...this.concreteClauses, ...(isRigid ? this.ownBounds(ty) : [])]) {
      const subject = argAt(bound, 0);
      if (bound.kind === 'unread' && subject.kind === ty.kind && subject.head === ty.head) return bound.def;
    }
    // An unread supertrait may put bounds on the associated types of a readable one.
    return ty.kind === 'projection' ? this.unreadBoundOn(argAt(ty, 0)) : undefined;
  }

  /** Runs a lookup, and notes which crates it searched if it fails. */
  lookUp<Lookup extends { readonly kind: string }>(work: () => Lookup): Lookup {
    if (this.isOptimistic) return work();
    const outer = this.consulted;
    this.consulted = new Set();
    const lookup = work();
    for (const crate of this.consulted) {
      outer.add(crate);
      if (lookup.kind !== 'found' && lookup.kind !== 'unsure') this.suspects.add(crate);
    }
    this.consulted = outer;
    return lookup;
  }

  noteAlternatives(alternatives: readonly { readonly cfg: Cfg }[]): void {
    const choices = alternatives.map(({ cfg }) => cfg);
    // The rest of the body is also compiled where this place is not, and none of them need exist there.
    const elsewhere = choices.length > 1 ? [not(any([this.cfg, ...choices]))] : [];
    this.cfgAlternatives.push([...choices, ...elsewhere]);
  }

  get conditionalUses(): number {
    return this.conditions.length;
  }

  noteCondition(cfg: Cfg): void {
    if (!implies(this.cfg, cfg)) this.conditions.push(cfg);
  }

  private normaliseClause(predicate: Predicate): Predicate {
    if (!predicate.args.some((arg) => arg.flags & (HAS_PROJECTION | HAS_ALTERNATIVES))) return predicate;
    const args = predicate.args.map((arg) =>
      this.table.probe(() => {
        const goals: Predicate[] = [];
        const value = this.instantiate(arg, undefined, goals);
        this.prove(goals);
        const resolved = this.table.resolve(value);
        return resolved.flags & HAS_VAR ? arg : resolved;
      }),
    );
    return { kind: predicate.kind, def: predicate.def, args } as Predicate;
  }
}
