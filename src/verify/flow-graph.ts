// What a body does to places, in the order in which it may happen, and which values may carry which borrows.
import type { Expr, Pattern } from '../syntax/ast.js';
import type { Place, Root } from './places.js';

export interface Point {
  readonly next: Point[];
  readonly previous: Point[];
  access?: Access;
}

export interface Access {
  /** `read` copies or inspects. `unknown` is by code that cannot be read. `drop` ends the root. */
  readonly kind: 'read' | 'shared' | 'mutable' | 'write' | 'move' | 'unknown' | 'drop';
  readonly place: Place;
  readonly expr: Expr;
  readonly point: Point;
  /** The closure or async block that it happens in. */
  readonly frame: Frame;
  readonly value: Value;
  /** A closure takes the place, on behalf of an access inside it. */
  readonly isCapture: boolean;
  /** It is by code that has a mistake, so what it really does is not known. */
  readonly isMistaken: boolean;
}

export interface MatchGuard {
  readonly pattern: Pattern;
  readonly scrutinee: Place;
  readonly accesses: readonly Access[];
}

export interface Frame {
  /** Undefined for the function itself. */
  readonly closure: Expr | undefined;
  readonly result: Local;
  readonly outer: Frame | undefined;
}

/** As in MIR, a variable or an intermediate value: something that may keep a borrow alive. */
export class Local {
  readonly definitions = new Set<Point>();
  readonly uses: Point[] = [];
  /** Where its destructor runs, unless it was moved away before. */
  readonly drops: Point[] = [];
  readonly moves = new Set<Point>();
  readonly flowsInto = new Set<Local>();
  private live: Set<Point> | undefined;

  /** Whether a use may follow the point before the local gets a new value. */
  isLiveAt(point: Point): boolean {
    this.live ??= new Set([
      ...pointsBefore(this.uses, (each) => this.definitions.has(each)),
      ...pointsBefore(this.drops, (each) => this.definitions.has(each) || this.moves.has(each)),
    ]);
    return this.live.has(point);
  }

  /** Itself and everything that its value may end up in. */
  reach(): Set<Local> {
    const reached = new Set<Local>([this]);
    for (const local of reached) for (const next of local.flowsInto) reached.add(next);
    return reached;
  }
}

function pointsBefore(starts: readonly Point[], stopsAt: (point: Point) => boolean): Set<Point> {
  const met = new Set(starts);
  for (const point of met) for (const before of point.previous) if (!stopsAt(before)) met.add(before);
  return met;
}

/** A fresh reference is kept apart from the borrows inside what it points to, as most calls keep only one of them. */
export interface Value {
  readonly contents: Local;
  readonly reference?: Local;
  readonly borrowed?: Place;
}

export function localsOf({ contents, reference }: Value): Local[] {
  return reference ? [contents, reference] : [contents];
}

export function flow(value: Value, target: Local): void {
  for (const local of localsOf(value)) local.flowsInto.add(target);
}

export class FlowGraph {
  readonly accesses: Access[] = [];
  readonly function: Frame = { closure: undefined, result: new Local(), outer: undefined };
  /** Stands for every place whose type asks for `'static`. */
  readonly forever = new Local();
  readonly roots = new Map<object, Root>();
  /** The bindings of each `let` without a value. */
  readonly uninitialised: Pattern[] = [];
  readonly guards: MatchGuard[] = [];
  readonly awaits: { readonly expr: Expr; readonly point: Point }[] = [];
  /** The points that the next one follows. Empty in unreachable code. */
  ends: readonly Point[] = [];

  addPoint(): Point {
    const point: Point = { next: [], previous: [...this.ends] };
    for (const end of this.ends) end.next.push(point);
    this.ends = [point];
    return point;
  }

  jumpBack(target: Point): void {
    for (const end of this.ends) {
      end.next.push(target);
      target.previous.push(end);
    }
    this.ends = [];
  }

  /** Runs `work` as code that may be passed over. */
  optionally(work: () => void): void {
    const before = this.ends;
    work();
    this.ends = [...new Set([...before, ...this.ends])];
  }

  /** A new value, made here from the operands. It carries none of their borrows until they are made to flow. */
  consume(operands: readonly Value[]): Local {
    const point = this.addPoint();
    for (const local of operands.flatMap(localsOf)) local.uses.push(point);
    const result = new Local();
    result.definitions.add(point);
    return result;
  }
}

/** The points that may follow `start`. The search goes on past a point only if `passes` says so. */
export function pointsAfter(start: Point, passes: (point: Point) => boolean): Set<Point> {
  const met = new Set(start.next);
  for (const point of met) if (passes(point)) for (const next of point.next) met.add(next);
  return met;
}

export function accessesAfter(start: Point, passes: (point: Point) => boolean): Access[] {
  return [...pointsAfter(start, passes)].flatMap(({ access }) => access ?? []);
}
