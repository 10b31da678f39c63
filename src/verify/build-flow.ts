// Walks a typed body in order of execution, to make its flow graph.
import { expandBlock, type Step } from '../resolve/blocks.js';
import { variantsOf } from '../resolve/variants.js';
import type { BlockExpr, CallExpr, ClosureExpr, Expr, MethodCallExpr } from '../syntax/ast.js';
import type { Leaf } from '../syntax/tokens.js';
import { fieldTypeOf } from '../types/signatures.js';
import { argAt, HAS_ERROR, isPrimitive, sameType, substitute, type Ty } from '../types/ty.js';
import { memoize } from '../util/memoize.js';
import { addCallFlows, type Argument } from './call-flows.js';
import { capture, lentOut } from './captures.js';
import { flow, type FlowGraph, Local, localsOf, type Point, type Value } from './flow-graph.js';
import { Operands } from './operands.js';
import { patternsIn } from './patterns.js';
import { dereferenced, type Place, project } from './places.js';
import { holdsReference, mayBorrow } from './signature-lifetimes.js';
import { staticPartsOfCall } from './static-bounds.js';
import { asksForStatic, hasStatic, hasStaticArgument, staticTypesOf, tokensAt } from './static-types.js';
import type { TypedBody } from './typed-body.js';

export const flowOf = memoize((body: TypedBody): FlowGraph => new Walker(body).run());

interface Exit {
  readonly label: Leaf | undefined;
  /** Where `continue` goes. Undefined for a labelled block. */
  readonly head: Point | undefined;
  readonly ends: Point[];
  readonly values: Value[];
}

class Walker {
  private readonly operands: Operands;
  private readonly graph: FlowGraph;
  private exits: Exit[] = [];
  /** What each closure returns, and what it is called with. */
  private readonly returns = new Map<Expr, Local>();
  private readonly inputs = new Map<Expr, Local>();

  constructor(private readonly body: TypedBody) {
    this.operands = new Operands(body, (expr) => this.compute(expr));
    this.graph = this.operands.graph;
  }

  run(): FlowGraph {
    const { body, graph, operands } = this;
    const { root } = body;
    graph.addPoint();
    if (root) operands.inStatement(() => flow(operands.value(root), graph.function.result));
    return graph;
  }

  private compute(expr: Expr): Local {
    const result = this.evaluate(expr);
    // A block's type says that it diverges even if only a statement under `cfg` does.
    const isConditional = expr.kind === 'block' && expr.statements.some(({ attrs }) => attrs.length > 0);
    if (isPrimitive(this.body.typeOf(expr), '!') && !isConditional) this.graph.ends = [];
    return result;
  }

  private evaluate(expr: Expr): Local {
    const { graph, operands } = this;
    switch (expr.kind) {
      case 'methodCall':
        return this.methodCall(expr);
      case 'call':
        return this.call(expr);
      case 'closure':
        return this.deferred(expr, () => {
          const given = graph.consume([]);
          this.inputs.set(expr, given);
          for (const { pattern } of expr.params) operands.declareAll(pattern, expr, [{ contents: given }]);
          return operands.value(expr.body);
        });
      case 'block':
        return expr.flavour === 'async'
          ? this.deferred(expr, () => ({ contents: this.block(expr) }))
          : this.block(expr);
      case 'borrow': {
        const place = operands.place(expr.operand);
        return this.combine(expr, [operands.use(place, expr.mutable ? 'mutable' : 'shared', expr)]);
      }
      case 'assign':
        return this.assignment(expr);
      case 'let':
        operands.bind(this.scrutinee(expr.value), expr.value, expr.pattern);
        return graph.consume([]);
      case 'if':
        return this.conditional(expr);
      case 'match':
        return this.match(expr);
      case 'loop':
      case 'while':
      case 'for':
        return this.loop(expr);
      case 'break':
      case 'continue':
        return this.jump(expr);
      case 'return':
        if (expr.value) flow(operands.value(expr.value), operands.frame.result);
        return graph.consume([]);
      case 'try': {
        const value = operands.value(expr.operand);
        const error = this.body.typeOf(expr.operand).args[1];
        if (error && holdsReference(error)) flow(value, operands.frame.result);
        return this.combine(expr, [value]);
      }
      case 'await': {
        const result = this.compound(expr);
        graph.awaits.push({ expr, point: graph.addPoint() });
        return result;
      }
      case 'struct':
        return this.structLiteral(expr);
      default:
        return this.compound(expr);
    }
  }

  private compound(expr: Expr): Local {
    const { body, graph, operands } = this;
    const children = body.childrenOf(expr);
    // The right of `&&`, an assertion's message and one of several expansions may each be passed over.
    const isLazy = expr.kind === 'macro' || (expr.kind === 'binary' && ['&&', '||'].includes(expr.operator));
    const values: Value[] = [];
    const start = graph.addPoint();
    for (const child of children) {
      if (isLazy && children.length > 1) graph.optionally(() => values.push(operands.value(child)));
      else values.push(operands.value(child));
    }
    for (const local of isLazy ? values.flatMap(localsOf) : []) local.definitions.add(start);
    return this.combine(expr, values);
  }

  private combine(expr: Expr, values: readonly Value[]): Local {
    const result = this.graph.consume(values);
    if (mayBorrow(this.body.typeOf(expr))) for (const value of values) flow(value, result);
    return result;
  }

  private structLiteral(expr: Expr & { kind: 'struct' }): Local {
    const ty = this.body.typeOf(expr);
    const declared = ty.kind === 'adt' ? (variantsOf(ty.head) ?? []).flatMap(({ fields }) => fields) : [];
    const bounded = ty.kind === 'adt' ? staticTypesOf(ty.head) : [];
    const isBounded = (part: Ty): boolean => bounded.some((each) => sameType(each, part)) || part.args.some(isBounded);
    const values = this.body.childrenOf(expr).flatMap((child) => {
      if (child === expr.base) return this.remainingFields(expr, child);
      const value = this.operands.value(child);
      const name = expr.fields.find((field) => field.value === child)?.name.text;
      if (declared.some((field) => field.name === name && (asksForStatic(field) || isBounded(fieldTypeOf(field)))))
        flow(value, this.graph.forever);
      return value;
    });
    return this.combine(expr, values);
  }

  /** `..base` takes only the fields that are not given. */
  private remainingFields({ fields: given }: Expr & { kind: 'struct' }, base: Expr): Value[] {
    const whole = this.operands.place(base);
    const fields = whole.ty.kind === 'adt' ? variantsOf(whole.ty.head)?.[0]?.fields : undefined;
    if (!fields) return [this.operands.use(whole, undefined, base)];
    return fields
      .filter(({ name }) => !given.some((each) => each.name.text === name))
      .map((field) => {
        const ty = substitute(fieldTypeOf(field), whole.ty.args);
        return this.operands.use(
          project(whole, { kind: 'field', name: field.name, field, base: whole.ty }, ty),
          undefined,
          base,
        );
      });
  }

  private methodCall(expr: MethodCallExpr): Local {
    const { body, operands } = this;
    const callee = body.calleeOf(expr);
    const { receiver } = expr;
    const ty = body.typeOf(receiver);
    if (!callee) return this.unresolvedCall(expr, operands.place(receiver));
    if (body.trace.adjustments.get(receiver)?.borrow !== 'mutable' || ty.flags & HAS_ERROR)
      return this.finishCall(expr, [{ value: operands.value(receiver), ty }, ...this.arguments(expr)]);
    const place = operands.place(receiver);
    if (place.path.some(({ kind }) => kind === 'overloaded'))
      return this.finishCall(expr, [
        { value: operands.access('mutable', place, receiver), ty },
        ...this.arguments(expr),
      ]);
    // The borrow becomes mutable only after the arguments, so `list.push(list.len())` is allowed.
    const reserved = operands.access('shared', place, receiver);
    const args = this.arguments(expr);
    this.graph.consume([reserved]);
    return this.finishCall(expr, [{ value: operands.access('mutable', place, receiver), ty }, ...args]);
  }

  /** A call that is itself a mistake must not hide what its fix would do, so it only reads. */
  private unresolvedCall(expr: MethodCallExpr, receiver: Place): Local {
    const { body, operands } = this;
    if (!(body.typeOf(expr).flags & HAS_ERROR)) {
      const value = operands.access('unknown', receiver, expr.receiver);
      return this.finishCall(expr, [{ value, ty: receiver.ty }, ...this.arguments(expr)]);
    }
    let place = receiver;
    while (place.ty.kind === 'ref') place = dereferenced(body, place, place.ty);
    const name = expr.name.text;
    const isField =
      place.ty.kind === 'adt' && place.ty.head.item.variants?.[0]?.fields.some((field) => field.name?.text === name);
    const read = isField ? project(place, { kind: 'field', name, field: undefined, base: place.ty }, place.ty) : place;
    operands.access('read', read, expr);
    for (const arg of body.childrenOf(expr).slice(1)) operands.access('read', operands.place(arg), arg);
    return this.graph.consume([]);
  }

  private call(expr: CallExpr): Local {
    const { body, operands } = this;
    if (body.calleeOf(expr)) return this.finishCall(expr, this.arguments(expr));
    const traced = body.trace.calls.get(expr);
    const kind = typeof traced === 'object' ? operands.closureKinds.get(traced) : traced;
    const place = operands.place(expr.callee);
    const callee = operands.use(
      place,
      kind === 'Fn' ? 'shared' : kind === 'FnMut' ? 'mutable' : undefined,
      expr.callee,
    );
    const args = this.arguments(expr);
    const result = this.finishCall(expr, args);
    this.graph.consume([callee]);
    // The type of a function value keeps no lifetimes, so its parameters count as `'static` if any nearby type is.
    const { owner } = body.infer;
    const holders = [
      owner,
      ...(owner.owner ? [owner.owner] : []),
      ...place.path.flatMap((step) => (step.kind === 'field' && step.field ? [step.field.adt] : [])),
    ];
    const isStrict = holders.some((def) =>
      hasStaticArgument(def === owner.owner ? def.item.tokens.slice(0, -1) : def.item.tokens, def),
    );
    const isKept = typeof traced === 'object' && this.inputs.get(traced)?.reach().has(this.graph.forever);
    for (const { value } of isStrict || isKept ? args : []) flow(value, this.graph.forever);
    if (typeof traced === 'object' && mayBorrow(body.typeOf(expr))) callee.contents.flowsInto.add(result);
    // The future of an async call keeps the callee borrowed.
    const isAsync = typeof traced === 'object' ? traced.async : body.typeOf(expr).head === expr;
    if (isAsync) flow(callee, result);
    return result;
  }

  private arguments({ args }: CallExpr | MethodCallExpr): Argument[] {
    const compiled = args.filter((arg) => this.body.trace.types.has(arg));
    return compiled.map((arg) => ({
      value: this.operands.value(arg),
      ty: this.body.typeOf(arg),
      returned: this.returns.get(arg),
      given: this.inputs.get(arg),
    }));
  }

  private finishCall(expr: Expr, args: readonly Argument[]): Local {
    const result = this.graph.consume(args.map(({ value }) => value));
    const ty = this.body.typeOf(expr);
    const parts = staticPartsOfCall(this.body, expr);
    const bounded = args.map((arg, index) => ({ ...arg, staticPart: parts[index] }));
    addCallFlows(this.graph, this.body.calleeOf(expr), bounded, mayBorrow(ty) ? { local: result, ty } : undefined);
    return result;
  }

  private assignment(expr: Expr & { kind: 'assign' }): Local {
    const { body, graph, operands } = this;
    const value = operands.value(expr.right);
    const targets = expr.left.kind === 'tuple' || expr.left.kind === 'array' ? expr.left.elements : [expr.left];
    for (const target of targets.filter((each) => each.kind !== 'underscore' && body.trace.types.has(each))) {
      const place = operands.place(target);
      if (expr.operator !== '=') operands.access('read', place, target);
      operands.access(place.ty.flags & HAS_ERROR ? 'read' : 'write', place, target);
      if (expr.operator !== '=' || !mayBorrow(place.ty)) continue;
      flow(value, place.root.local);
      const last = place.path.at(-1);
      if (last?.kind === 'field' && last.field && asksForStatic(last.field)) flow(value, graph.forever);
      if (place.root.kind === 'static') flow(value, graph.forever);
    }
    return graph.consume([value]);
  }

  /** A value that is coerced on the way to its pattern is no longer a place. */
  private scrutinee(expr: Expr): Place {
    const { body, operands } = this;
    if (!body.trace.adjustments.get(expr)?.borrow && !body.trace.unsizings.has(expr)) return operands.place(expr);
    const local = this.combine(expr, [operands.value(expr)]);
    return {
      root: { kind: 'temporary', expr, local },
      path: [],
      ty: body.unsizingOf(expr)?.pointer ?? body.typeOf(expr),
    };
  }

  private conditional(expr: Expr & { kind: 'if' }): Local {
    const { graph, operands } = this;
    const values: Value[] = [];
    const ends: Point[] = [];
    const branch = (block: BlockExpr): void => operands.inStatement(() => values.push(operands.value(block)));
    for (const { condition, body } of expr.branches) {
      let skipped: readonly Point[] = [];
      operands.inBlock(() => {
        skipped = this.condition(condition);
        branch(body);
      });
      ends.push(...graph.ends);
      graph.ends = skipped;
    }
    if (expr.otherwise) branch(expr.otherwise);
    graph.ends = [...ends, ...graph.ends];
    return this.join(expr, values);
  }

  /** The points from which the code goes on if the condition fails. The temporaries of a `let` condition outlive it. */
  private condition(expr: Expr): readonly Point[] {
    if (expr.kind === 'let') {
      // A pattern that does not match has moved nothing.
      const place = this.scrutinee(expr.value);
      const unmatched = this.graph.ends;
      this.operands.bind(place, expr.value, expr.pattern);
      return unmatched;
    }
    const hasLet = (each: Expr): boolean =>
      each.kind === 'let' || (each.kind === 'binary' && (hasLet(each.right) || hasLet(each.left)));
    if (hasLet(expr)) this.operands.value(expr);
    else this.operands.inStatement(() => this.operands.value(expr));
    return this.graph.ends;
  }

  private match(expr: Expr & { kind: 'match' }): Local {
    const { body, graph, operands } = this;
    const place = this.scrutinee(expr.value);
    let start = graph.ends;
    const values: Value[] = [];
    const ends: Point[] = [];
    for (const { pattern, guard, body: result } of expr.arms.filter((each) => body.trace.types.has(each.body))) {
      graph.ends = start;
      operands.inBlock(() => {
        // A guard only looks at what the pattern binds. If it fails, the later arms see what it did.
        if (guard) {
          operands.preview(place, expr.value, pattern);
          const first = graph.accesses.length;
          start = [...start, ...this.condition(guard)];
          graph.guards.push({ pattern, scrutinee: place, accesses: graph.accesses.slice(first) });
        }
        operands.bind(place, expr.value, pattern);
        operands.inStatement(() => values.push(operands.value(result)));
      });
      ends.push(...graph.ends);
    }
    graph.ends = ends;
    return this.join(expr, values);
  }

  /** The value of whichever branch ran. On the way through one branch, those of the others hold nothing. */
  private join(expr: Expr, values: readonly Value[]): Local {
    const result = new Local();
    const ty = this.body.typeOf(expr);
    for (const value of mayBorrow(ty.head === expr ? argAt(ty, 0) : ty) ? values : []) {
      flow(value, result);
      for (const point of value.contents.definitions) result.definitions.add(point);
    }
    if (result.definitions.size === 0) result.definitions.add(this.graph.addPoint());
    return result;
  }

  private loop(expr: Expr & { kind: 'loop' | 'while' | 'for' }): Local {
    const { graph, operands } = this;
    const iterator = expr.kind === 'for' ? [operands.value(expr.iterable)] : [];
    const head = graph.addPoint();
    const exit: Exit = { label: expr.label, head, ends: [], values: [] };
    this.exits.push(exit);
    operands.inStatement(() =>
      operands.inBlock(() => {
        if (expr.kind === 'while') exit.ends.push(...this.condition(expr.condition));
        graph.consume(iterator);
        if (expr.kind === 'for') exit.ends.push(...graph.ends);
        if (expr.kind === 'for') operands.declareAll(expr.pattern, expr, iterator);
        operands.value(expr.body);
      }),
    );
    this.exits.pop();
    graph.jumpBack(head);
    graph.ends = exit.ends;
    return this.join(expr, exit.values);
  }

  private jump({ kind, label, value }: Expr & { kind: 'break' | 'continue' }): Local {
    const exit = this.exits.findLast((each) => (label ? each.label?.text === label.text : each.head));
    if (value) exit?.values.push(this.operands.value(value));
    const result = this.graph.consume([]);
    if (kind === 'break') exit?.ends.push(...this.graph.ends);
    else if (exit?.head) this.graph.jumpBack(exit.head);
    return result;
  }

  private block(block: BlockExpr): Local {
    const { graph, operands } = this;
    const exit: Exit = { label: block.label, head: undefined, ends: [], values: [] };
    this.exits.push(exit);
    operands.inBlock(() => this.statements(block, exit.values));
    this.exits.pop();
    graph.ends = [...graph.ends, ...exit.ends];
    return this.join(block, exit.values);
  }

  private statements(block: BlockExpr, tails: Value[]): void {
    const { body, graph, operands } = this;
    const { steps, cfg } = expandBlock(block, body.infer.context, undefined);
    const children = body.childrenOf(block);
    const positions = new Map(children.map((child, index) => [child, index]));
    const heads = steps.map((step) =>
      step.kind === 'let' ? step.statement.value : step.kind === 'expr' ? step.expr : undefined,
    );
    const isHead = new Set(heads);
    let next = 0;
    for (const [index, step] of steps.entries()) {
      const head = heads[index];
      const position = head && positions.get(head);
      if (step.kind === 'let' && !head) this.declaration(step);
      if (step.kind !== 'macro' && position === undefined) continue;
      // The arguments of a built-in macro count as children of the block.
      const start = position ?? next;
      next = position === undefined ? start : start + (step.kind === 'let' && step.statement.otherwise ? 2 : 1);
      const isArgument = (child: Expr | undefined): boolean => {
        if (!child || isHead.has(child) || step.kind !== 'macro') return false;
        return steps[index + 1]?.kind !== 'macro' || !isInside(child, steps[index + 1]);
      };
      while (isArgument(children[next])) next++;
      const own = children.slice(start, next);
      const isValue = step.kind !== 'let' && step.kind !== 'broken' && !step.semicolon;
      const run = (): void => {
        if (step.kind === 'let') return this.declaration(step);
        const values = own.map((child) => operands.value(child));
        const result = graph.consume(values);
        if (!isValue) return;
        for (const value of values) flow(value, result);
        tails.push({ contents: result });
      };
      const keepsTemporaries = isValue && index === steps.length - 1 && body.infer.owner.scope.crate.edition < 2024;
      const scoped = keepsTemporaries ? run : (): void => operands.inStatement(run);
      if (step.cfg === cfg) scoped();
      else graph.optionally(scoped);
    }
  }

  private declaration(step: Step & { kind: 'let' }): void {
    const { pattern, value, otherwise, file, type } = step.statement;
    const { graph, operands } = this;
    if (!value) return void graph.uninitialised.push(...patternsIn(pattern));
    const first = graph.accesses.length;
    const place = this.scrutinee(value);
    const borrow =
      value.kind === 'borrow' ? graph.accesses.slice(first).findLast(({ expr }) => expr === value) : undefined;
    if (borrow) operands.extendTemporary(borrow.place.root);
    if (otherwise) graph.optionally(() => operands.value(otherwise));
    operands.bind(place, value, pattern);
    if (!value.written) return;
    // `Vec::<&'static str>::new()` says as much as an annotation does, also of what is put into the variable later.
    const isAnnotated = type !== undefined && hasStatic(tokensAt({ file, start: pattern.end, end: value.start }), step);
    if (isAnnotated) place.root.local.flowsInto.add(graph.forever);
    if (isAnnotated || (value.kind === 'call' && hasStaticArgument(tokensAt(value.callee), step)))
      for (const local of operands.localsOf(pattern)) local.flowsInto.add(graph.forever);
  }

  /** A closure or an async block. Its body is walked where it is made, as that is where it takes what it uses. */
  private deferred(expr: ClosureExpr | BlockExpr, run: () => Value): Local {
    const { body, graph, operands, exits } = this;
    const outer = operands.frame;
    const frame = (operands.frame = { closure: expr, result: new Local(), outer });
    const first = graph.accesses.length;
    const start = graph.ends;
    this.exits = [];
    operands.inBlock(() => operands.inStatement(() => flow(run(), frame.result)));
    const inside = graph.accesses.slice(first);
    this.exits = exits;
    operands.frame = outer;
    // What follows sees the captures alone, wherever in the body they were used.
    graph.ends = start;
    const captures = capture(body, operands, expr, inside);
    const result = this.combine(expr, captures);
    frame.result.flowsInto.add(result);
    const returned = new Local();
    for (const value of lentOut(captures, inside, frame.result)) flow(value, returned);
    frame.result.flowsInto.add(returned);
    this.returns.set(expr, returned);
    return result;
  }
}

function isInside({ file, start }: Expr, step: Step | undefined): boolean {
  return (
    step?.kind === 'macro' &&
    step.call.args.file === file &&
    step.call.args.start <= start &&
    start < step.call.args.end
  );
}
