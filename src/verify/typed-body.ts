// A traced inference, arranged for walking.
import type { Site, Trace } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { FnDef, VariantDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import type { Span } from '../syntax/tokens.js';
import { ERROR, implementsTrait, type Predicate, type Ty } from '../types/ty.js';
import { append } from '../util/collections.js';

export class TypedBody {
  readonly root: Expr | undefined;
  private readonly children = new Map<Expr | undefined, Expr[]>();
  private readonly sites = new Map<Expr, Site>();

  constructor(
    readonly infer: Inference,
    readonly trace: Trace,
    /** Whether a fix wrote the text. */
    readonly isNew: (span: Span) => boolean = () => false,
  ) {
    for (const expr of trace.types.keys()) append(this.children, trace.parents.get(expr), expr);
    for (const site of infer.sites) if (site.kind !== 'path') this.sites.set(site.expr, site);
    this.root = this.children.get(undefined)?.at(-1);
  }

  /** In order of inference, with what macros expand to. */
  childrenOf(expr: Expr): readonly Expr[] {
    return this.children.get(expr) ?? [];
  }

  /** The expression and those around it, from the inside out. */
  ancestry(expr: Expr): Expr[] {
    const chain: Expr[] = [];
    for (let each: Expr | undefined = expr; each; each = this.trace.parents.get(each)) chain.push(each);
    return chain;
  }

  siteOf(expr: Expr): Site | undefined {
    return this.sites.get(expr);
  }

  typeOf(expr: Expr): Ty {
    return this.infer.table.resolve(this.trace.types.get(expr) ?? ERROR);
  }

  /** The function or constructor that a call or a method call runs, if it names one. */
  calleeOf(call: Expr): FnDef | VariantDef | undefined {
    if (call.kind === 'call') {
      const callee = this.typeOf(call.callee);
      return callee.kind === 'fnDef' ? callee.head : undefined;
    }
    const site = this.siteOf(call);
    const member =
      site?.kind === 'method' && site.lookup.kind === 'found' ? site.lookup.pick.candidate.member : undefined;
    return member?.kind === 'fn' ? member : undefined;
  }

  /** Whether the goals are proved in every configuration of the body. */
  surelyHolds(...goals: Predicate[]): boolean {
    const { solver } = this.infer;
    const { conditionalUses } = solver;
    return solver.evaluate(...goals).verdict === 'yes' && solver.conditionalUses === conditionalUses;
  }

  isCopy(ty: Ty): boolean {
    if (ty.kind === 'ref') return !ty.head;
    return this.surelyHolds(implementsTrait(this.infer.lang.trait('Copy'), ty));
  }

  mayImplementDrop(ty: Ty): boolean {
    const { solver, lang } = this.infer;
    return ty.kind === 'adt' && solver.evaluate(implementsTrait(lang.trait('Drop'), ty)).verdict !== 'no';
  }
}
