// A traced inference, arranged for walking.
import type { LocalVariable, Site, Trace } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { FnDef, VariantDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import type { Span } from '../syntax/tokens.js';
import { argAt, ERROR, implementsTrait, type Predicate, type Ty } from '../types/ty.js';
import { append } from '../util/collections.js';

export class TypedBody {
  readonly root: Expr | undefined;
  readonly hasInnerAttributes: boolean;
  private readonly children = new Map<Expr | undefined, Expr[]>();
  private readonly sites = new Map<Expr, Site>();

  constructor(
    readonly infer: Inference,
    readonly trace: Trace,
    /** Whether a fix wrote the text. */
    readonly isNew: (span: Span) => boolean = () => false,
  ) {
    for (const expr of trace.types.keys()) append(this.children, trace.parents.get(expr), expr);
    const paths = new Map([...trace.types.keys()].flatMap((expr) => ('path' in expr ? [[expr.path, expr]] : [])));
    for (const site of infer.sites) {
      const expr = site.kind === 'path' ? paths.get(site.path) : site.expr;
      if (expr) this.sites.set(expr, site);
    }
    this.hasInnerAttributes = [...trace.types.keys()].some(
      (expr) =>
        expr.attrs.length > 0 || (expr.kind === 'block' && expr.statements.some(({ attrs }) => attrs.length > 0)),
    );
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

  /** The value of its `let`, if the variable takes all of that. */
  initialiserOf(variable: LocalVariable): Expr | undefined {
    for (const [value, bindings] of this.trace.matched) {
      const block = bindings[0]?.local === variable ? this.trace.parents.get(value) : undefined;
      if (
        block?.kind === 'block' &&
        block.statements.some((each) => each.kind === 'let' && each.pattern === variable.pattern)
      )
        return value;
    }
    return undefined;
  }

  /** Those of the callee's impl or trait first. */
  genericArgsOf(call: Expr): readonly Ty[] {
    if (call.kind === 'call') return this.typeOf(call.callee).args;
    return (this.trace.methodArgs.get(call) ?? []).map((arg) => this.infer.table.resolve(arg));
  }

  /** Where the expression is coerced to a wide `pointer`: what it points to before, and after. */
  unsizingOf(expr: Expr): { readonly from: Ty; readonly to: Ty; readonly pointer: Ty } | undefined {
    const target = this.trace.unsizings.get(expr);
    if (!target) return undefined;
    const pointer = this.infer.table.resolve(target);
    let [from, to] = [argAt(this.typeOf(expr), 0), argAt(pointer, 0)];
    while (to.kind !== 'dyn' && from.kind === to.kind && to.args.length > 0)
      [from, to] = [argAt(from, -1), argAt(to, -1)];
    return { from, to, pointer };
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
