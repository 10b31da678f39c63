// The half of the flow graph's builder that turns uses of places into accesses.
import type { Borrow, LocalVariable, PatternBinding } from '../infer/facts.js';
import type { Expr, Pattern } from '../syntax/ast.js';
import { HAS_ERROR, sameType, type Ty } from '../types/ty.js';
import type { CallTrait } from './closure-bounds.js';
import { usesBorrowWhenDropped } from './destructors.js';
import { type Access, flow, FlowGraph, type Frame, Local, type Value } from './flow-graph.js';
import { patternsIn } from './patterns.js';
import { dereferenced, isThroughPointer, isUnsafePlace, type Place, project, type Root } from './places.js';
import { mayBorrow } from './signature-lifetimes.js';
import { demandsOfUnsizing } from './static-bounds.js';
import type { TypedBody } from './typed-body.js';

/** Their values are never promoted to constants. */
const SHORT_LIVED: readonly Expr['kind'][] = ['call', 'methodCall', 'macro', 'try', 'await', 'struct'];

interface Ending {
  readonly place: Place;
  readonly expr: Expr;
}

export class Operands {
  readonly graph = new FlowGraph();
  frame: Frame = this.graph.function;
  /** The least that a call of each closure needs, by what its body does to the variables outside it. */
  readonly closureKinds = new Map<Expr, CallTrait>();
  /** What ends with the innermost block, and what ends with the innermost statement. */
  private variables: Ending[] = [];
  private temporaries: Ending[] = [];
  private isCapturing = false;
  private readonly variablesByPattern = new Map<Pattern | undefined, LocalVariable>();

  constructor(
    private readonly body: TypedBody,
    /** Evaluates an expression that is not a place. */
    private readonly compute: (expr: Expr) => Local,
  ) {
    for (const variable of body.trace.locals.values()) this.variablesByPattern.set(variable.pattern, variable);
  }

  /** Evaluates the expression for its value, with the borrow that the compiler adds to it. */
  value(expr: Expr): Value {
    const value = this.adjusted(expr);
    if (demandsOfUnsizing(this.body, expr).some(mayBorrow)) value.contents.flowsInto.add(this.graph.forever);
    return value;
  }

  private adjusted(expr: Expr): Value {
    const { derefs = [], borrow } = this.body.trace.adjustments.get(expr) ?? {};
    if (expr.kind !== 'borrow' || (derefs.length > 0 && !borrow)) return this.use(this.place(expr), borrow, expr);
    const place = this.through(this.place(expr.operand), derefs.slice(1));
    return this.use(place, expr.mutable ? 'mutable' : 'shared', expr);
  }

  /** With the dereferences that the compiler adds. */
  place(expr: Expr): Place {
    return this.through(this.writtenPlace(expr), this.body.trace.adjustments.get(expr)?.derefs ?? []);
  }

  use(place: Place, borrow: Borrow | undefined, expr: Expr, ty = place.ty): Value {
    if (ty.flags & HAS_ERROR) return this.access('read', place, expr);
    if (borrow) return this.access(borrow, place, expr);
    if (place.root.kind === 'temporary' && place.path.length === 0) {
      this.temporaries = this.temporaries.filter((each) => each.place.root !== place.root);
      return { contents: place.root.local };
    }
    return this.access(this.body.isCopy(ty) ? 'read' : 'move', place, expr);
  }

  access(kind: Access['kind'], place: Place, expr: Expr): Value {
    const point = this.graph.addPoint();
    const { local } = place.root;
    const isBorrow = kind === 'shared' || kind === 'mutable';
    const value: Value = { contents: new Local(), ...(isBorrow && { reference: new Local(), borrowed: place }) };
    value.contents.definitions.add(point);
    value.reference?.definitions.add(point);
    if (kind === 'write' && place.path.length === 0) local.definitions.add(point);
    else if (kind !== 'drop') local.uses.push(point);
    else if (usesBorrowWhenDropped(this.body, place.ty)) local.drops.push(point);
    if (kind === 'move' && place.path.every((step) => step.kind === 'part')) local.moves.add(point);
    if (mayBorrow(place.ty)) local.flowsInto.add(value.contents);
    // A reborrow lasts only as long as the pointer that it goes through.
    if (value.reference && place.path.some((step) => isThroughPointer(step) || mayBorrow(step.base)))
      local.flowsInto.add(value.reference);
    const { frame, isCapturing: isCapture, body } = this;
    const isMistaken = [expr, body.trace.parents.get(expr)].some(
      (each) => each && (each === expr || each.kind === 'methodCall') && body.typeOf(each).flags & HAS_ERROR,
    );
    this.graph.accesses.push((point.access = { kind, place, expr, point, frame, value, isCapture, isMistaken }));
    return value;
  }

  /** The variables of a pattern take their parts of the place that `source` names. */
  bind(place: Place, source: Expr, pattern: Pattern): void {
    this.match(place, source, pattern, (part, borrow, ty) => this.use(part, borrow, source, ty));
  }

  /** The variables of a pattern as its guard sees them: nothing is moved or borrowed mutably yet. */
  preview(place: Place, source: Expr, pattern: Pattern): void {
    this.match(place, source, pattern, (part) => this.access('read', part, source));
  }

  private match(
    place: Place,
    source: Expr,
    pattern: Pattern,
    take: (part: Place, borrow: Borrow | undefined, ty: Ty) => Value,
  ): void {
    const parts = patternsIn(pattern);
    const isOwn = ({ local }: PatternBinding): boolean =>
      parts.some((part) => part === local.pattern || part.kind === 'macro');
    const bindings = (this.body.trace.matched.get(source) ?? []).filter(isOwn);
    // `_` reads nothing, but even to name such a place needs `unsafe`.
    if (pattern.kind === 'wild' ? isUnsafePlace(place) : pattern.kind !== 'binding') this.access('read', place, source);
    const values = bindings.map((binding, index) => {
      const ty = this.body.infer.table.resolve(binding.local.ty);
      return take(this.partOf(place, binding, ty, { pattern, index }), binding.borrow, ty);
    });
    bindings.forEach(({ local }, index) => this.declare(local, source, values.slice(index, index + 1)));
  }

  /** For a pattern that takes apart a value made elsewhere: an item of a loop, or a closure's argument. */
  declareAll(pattern: Pattern, expr: Expr, sources: readonly Value[]): void {
    for (const part of patternsIn(pattern)) {
      const variable = this.variablesByPattern.get(part);
      if (variable) this.declare(variable, expr, sources);
    }
  }

  /** Of the variables that the pattern has declared. */
  localsOf(pattern: Pattern): Local[] {
    return patternsIn(pattern).flatMap((part) => {
      const variable = this.variablesByPattern.get(part);
      return (variable && this.graph.roots.get(variable)?.local) ?? [];
    });
  }

  /** A temporary that is borrowed directly in a `let` lives as long as the variable. */
  extendTemporary(root: Root): void {
    this.variables.push(...this.temporaries.filter(({ place }) => place.root === root));
    this.temporaries = this.temporaries.filter(({ place }) => place.root !== root);
  }

  capturing(work: () => Value): Value {
    this.isCapturing = true;
    const value = work();
    this.isCapturing = false;
    return value;
  }

  inBlock(work: () => void): void {
    const outer = this.variables;
    this.variables = [];
    work();
    this.dropAll(this.variables);
    this.variables = outer;
  }

  inStatement(work: () => void): void {
    const outer = this.temporaries;
    this.temporaries = [];
    work();
    this.dropAll(this.temporaries);
    this.temporaries = outer;
  }

  private dropAll(endings: readonly Ending[]): void {
    for (const { place, expr } of endings.toReversed()) this.access('drop', place, expr);
  }

  private declare(variable: LocalVariable, expr: Expr, sources: readonly Value[]): void {
    const root = this.rootOf(variable, (local) => ({ kind: 'local', variable, local }));
    const ty = this.body.infer.table.resolve(variable.ty);
    for (const point of this.graph.consume(sources).definitions) root.local.definitions.add(point);
    if (mayBorrow(ty)) for (const source of sources) flow(source, root.local);
    this.variables.push({ place: { root, path: [], ty }, expr });
  }

  /** Which part a binding takes is not traced. It is known only to be apart from the others of its pattern. */
  private partOf(
    whole: Place,
    { borrow, isBehindReference }: PatternBinding,
    ty: Ty,
    which: { pattern: Pattern; index: number },
  ): Place {
    const bound = borrow ? (ty.args[0] ?? ty) : ty;
    if (!isBehindReference && sameType(bound, whole.ty)) return whole;
    let place = whole;
    while (isBehindReference && place.ty.kind === 'ref') place = dereferenced(this.body, place, place.ty);
    place = project(place, { kind: 'part', ...which, base: place.ty }, bound);
    const hasInnerReference = isBehindReference && whole.ty.kind !== 'ref';
    return hasInnerReference ? project(place, { kind: borrow ?? 'shared', base: whole.ty }, bound) : place;
  }

  private through(place: Place, derefs: readonly Ty[]): Place {
    return derefs.reduce((from: Place, pointer) => dereferenced(this.body, from, pointer), place);
  }

  private writtenPlace(expr: Expr): Place {
    const { body } = this;
    const ty = body.typeOf(expr);
    const [expansion, alternative] = expr.kind === 'macro' ? body.childrenOf(expr) : [];
    if (expansion && !alternative && body.trace.types.get(expansion) === body.trace.types.get(expr))
      return this.place(expansion);
    if (expr.kind === 'paren') return this.place(expr.inner);
    if (expr.kind === 'unary' && expr.operator === '*') {
      const pointer = this.place(expr.operand);
      return dereferenced(body, pointer, pointer.ty);
    }
    if (expr.kind === 'field') {
      const site = body.siteOf(expr);
      const field = site?.kind === 'field' && site.lookup.kind === 'found' ? site.lookup.pick.field : undefined;
      const owner = this.place(expr.receiver);
      return project(owner, { kind: 'field', name: expr.name.text, field, base: owner.ty }, ty);
    }
    if (expr.kind === 'index') {
      const container = this.place(expr.receiver);
      const [base, key] = [container.ty, body.typeOf(expr.index)];
      this.graph.consume([this.value(expr.index)]);
      const isBuiltIn = (base.kind === 'array' || base.kind === 'slice') && key.kind !== 'adt';
      return project(container, isBuiltIn ? { kind: 'element', base } : { kind: 'overloaded', base, key }, ty);
    }
    const variable = body.trace.locals.get(expr);
    if (variable) return { root: this.rootOf(variable, (local) => ({ kind: 'local', variable, local })), path: [], ty };
    const def = body.trace.items.get(expr);
    if (def?.kind === 'const' && def.item.kind === 'static')
      return { root: this.rootOf(def, (local) => ({ kind: 'static', def, local })), path: [], ty };
    const place: Place = { root: { kind: 'temporary', expr, local: this.compute(expr) }, path: [], ty };
    if (SHORT_LIVED.includes(expr.kind)) this.temporaries.push({ place, expr });
    return place;
  }

  private rootOf(key: object, create: (local: Local) => Root): Root {
    let root = this.graph.roots.get(key);
    if (!root) this.graph.roots.set(key, (root = create(new Local())));
    return root;
  }
}
