// The state of inferring one body. The modules beside this one each add one idea to it.
import { and, type Cfg } from '../cfg/cfg.js';
import type { ConstDef, Context, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import type { Budget } from '../resolve/macros/budget.js';
import type { Scope } from '../resolve/scope.js';
import { type Doubt, doubtOf, isError, type PlainCause } from '../resolve/unread/doubt.js';
import type { Expr, TypeNode } from '../syntax/ast.js';
import type { Leaf, Span } from '../syntax/tokens.js';
import { display } from '../types/display.js';
import { InferenceTable } from '../types/inference-table.js';
import { type Lang, langOf } from '../types/lang.js';
import { type Lowering, lowerType } from '../types/lower/types.js';
import { Solver } from '../types/solver.js';
import {
  HAS_ALTERNATIVES,
  HAS_ERROR,
  HAS_PARAM,
  HAS_PROJECTION,
  isOpenVar,
  type Predicate,
  type Ty,
  unknown,
} from '../types/ty.js';
import type { CoerceMany } from './coerce-many.js';
import {
  type InferenceDiagnostic,
  isFailure,
  memberDiagnostic,
  type TypeDiagnostic,
  type TypeErrorFacts,
} from './diagnostics.js';
import type { Adjustment, LocalVariable, PatternBinding, Site, Trace } from './facts.js';
import { Obligations } from './obligations.js';

export interface Breakable {
  readonly label: Leaf | undefined;
  readonly isLoop: boolean;
  /** Undefined for `while` and `for`, which take no value. */
  readonly value: CoerceMany | undefined;
  isLeft: boolean;
}

/** What a function, a closure or an async block gives the code inside it. */
export interface Frame {
  readonly returns: CoerceMany | undefined;
  readonly isAsync: boolean;
  readonly closure: Expr | undefined;
  readonly breakables: Breakable[];
}

export class Inference {
  readonly table = new InferenceTable();
  readonly solver: Solver;
  readonly obligations: Obligations;
  readonly lang: Lang;

  readonly sites: Site[] = [];
  /** In the order in which they were found. */
  readonly diagnostics: InferenceDiagnostic[] = [];
  /** After it, inference may have taken a wrong turn. */
  firstTypeError: TypeDiagnostic | undefined;
  /** The blocks with items that the body contains. */
  readonly scopes = new Set<Scope>();

  context: Context;
  frame: Frame = { returns: undefined, isAsync: false, closure: undefined, breakables: [] };
  locals: LocalVariable | undefined;
  /** Collects the bindings of the patterns being checked, when tracing. */
  bindings: PatternBinding[] | undefined;
  /** Whether the code that was last inferred never finishes. */
  diverges = false;
  /** That of the macro expansion being inferred. */
  budget: Budget | undefined;
  current: Expr | undefined;
  /** The types of links of a long chain, inferred ahead to keep the stack shallow. */
  readonly ready = new Map<Expr, Ty>();
  /** How many of the table's doubts the trace has placed. */
  doubtsPlaced = 0;

  constructor(
    readonly owner: FnDef | ConstDef,
    /** Traits in scope without an import, such as that of the enclosing impl. */
    readonly extraTraits: readonly (TraitDef | Unread)[],
    readonly trace: Trace | undefined,
    /** The configurations that this inference speaks of: the owner's, or one choice among them. */
    readonly cfg: Cfg,
    isOptimistic: boolean,
  ) {
    this.context = { scope: owner.scope, cfg, macros: owner.macros };
    this.lang = langOf(owner);
    this.solver = new Solver(this.table, owner, cfg, isOptimistic);
    this.obligations = new Obligations(this);
  }

  get lowering(): Lowering {
    return {
      context: this.context,
      owner: this.owner,
      fresh: () => this.table.fresh(),
      budget: this.budget,
      onFailure: this.pushDiagnostic,
    };
  }

  /** Where a type error found now is placed. */
  get span(): Span {
    return this.current ?? this.owner.item.name;
  }

  within<Result>(context: Context, work: () => Result): Result {
    const outer = this.context;
    this.context = context;
    this.solver.cfg = context.cfg;
    try {
      return work();
    } finally {
      this.context = outer;
      this.solver.cfg = outer.cfg;
    }
  }

  under<Result>(cfg: Cfg, work: () => Result): Result {
    const { scope, macros, cfg: outer } = this.context;
    return cfg === outer ? work() : this.within({ scope, macros, cfg: and(outer, cfg) }, work);
  }

  lower(node: TypeNode): Ty {
    return this.instantiate(lowerType(node, this.lowering));
  }

  /** Where `impl Trait` stands for a type that is yet to be inferred, and that has those bounds. */
  lowerHiding(node: TypeNode, lowering = this.lowering): Ty {
    const bounds: Predicate[] = [];
    const written = lowerType(node, { ...lowering, onImplTrait: (each) => bounds.push(...each) });
    this.require(bounds);
    return this.instantiate(written);
  }

  /** A declared type as it is here: with `args` substituted if given, and its projections normalised. */
  instantiate(ty: Ty, args?: readonly Ty[]): Ty {
    if (!(ty.flags & (HAS_PARAM | HAS_PROJECTION | HAS_ALTERNATIVES))) return ty;
    const goals: Predicate[] = [];
    const result = this.solver.instantiate(ty, args, goals);
    this.obligations.addAll(goals);
    return result;
  }

  require(predicates: readonly Predicate[], args?: readonly Ty[]): void {
    const goals: Predicate[] = [];
    for (const predicate of predicates) this.solver.instantiatePredicate(predicate, args, goals);
    this.obligations.addAll(goals);
  }

  /** `<args[0] as Trait<args[1..]>>::name`, for one of the language's own traits. */
  projection(trait: string, name: string, ...args: Ty[]): Ty {
    const value = this.table.fresh();
    this.obligations.addAll([{ kind: 'equals', def: this.lang.associated(trait, name), args: [...args, value] }]);
    return value;
  }

  /** The type's outermost layer, after learning all that can be learnt of it now. */
  tryResolveStructurally(ty: Ty): Ty {
    const top = this.table.shallow(ty);
    if (top.kind !== 'var') return top;
    this.obligations.process();
    return this.table.shallow(top);
  }

  /** As `tryResolveStructurally`, where rustc insists on knowing the type. If we do not, we have missed something. */
  resolveStructurally(ty: Ty): Ty {
    const top = this.tryResolveStructurally(ty);
    if (!isOpenVar(top)) return top;
    const cause = this.unsure('not-inferred');
    this.table.poison(top, cause);
    return cause;
  }

  /** The type of something that cannot be worked out. */
  unsure(doubt: Doubt | PlainCause): Ty {
    const ty = unknown(doubt);
    if (!isError(ty.head)) this.table.doubts++;
    return ty;
  }

  /** rustc gives up on a whole expression when such a part of it is in error, and reports nothing that follows. */
  isInError(ty: Ty): boolean {
    return (this.table.resolve(ty).flags & HAS_ERROR) !== 0;
  }

  demand(expected: Ty, actual: Ty): void {
    if (!this.table.unify(expected, actual)) this.mismatch(expected, actual);
  }

  mismatch(expected: Ty, actual: Ty, span = this.span): void {
    this.pushTypeError(
      { kind: 'type-mismatch', expected: this.table.resolve(expected), actual: this.table.resolve(actual) },
      span,
    );
    const cause = unknown('mismatch');
    this.table.poison(expected, cause);
    this.table.poison(actual, cause);
  }

  readonly pushDiagnostic = (diagnostic: InferenceDiagnostic): void => void this.diagnostics.push(diagnostic);

  pushTypeError(facts: TypeErrorFacts, span = this.span, cfg = this.context.cfg): void {
    const diagnostic = { ...facts, span, cfg, doubt: this.firstTypeError && doubtOf('mismatch') };
    this.firstTypeError ??= diagnostic;
    this.pushDiagnostic(diagnostic);
  }

  /** Every member access is recorded, whatever its answer. */
  pushSite(site: Site): void {
    this.sites.push(site);
    if (isFailure(site)) this.pushDiagnostic(memberDiagnostic(site));
  }

  adjust(expr: Expr | undefined, derefs: Adjustment['derefs'], borrow: Adjustment['borrow']): void {
    if (expr) this.trace?.adjustments.set(expr, { derefs, borrow });
  }

  show(ty: Ty): string {
    return display(this.table.resolve(ty));
  }
}
