// The lints that an edit to an expression can set off. A denied one is a compile error like any other. Each test errs
// towards firing, and stays quiet about code that has a mistake, so that whatever the fix brings out is news.
import { activeAttributes } from '../resolve/attributes.js';
import type { Attribute, Expr, Pattern } from '../syntax/ast.js';
import { argAt, HAS_ERROR, isInteger, isPrimitive, isUnsized, sameType, type Ty, UNIT } from '../types/ty.js';
import { flowOf } from './build-flow.js';
import { isCaptured, isChange } from './captures.js';
import { arrayLength } from './constructors.js';
import { mayNeedDrop } from './destructors.js';
import { isDiscarded, isIgnored, isMustUse, isMustUseType } from './discarded.js';
import type { Access } from './flow-graph.js';
import { integerValue, limitsOf } from './integers.js';
import { type Level, levelOf, type LintName } from './lint-levels.js';
import { guardIn } from './locks.js';
import type { Objection } from './objection.js';
import { patternsIn } from './patterns.js';
import { isOwned, isThroughPointer, trackedPath } from './places.js';
import { isUnsafeAccess, isUnsafeCall, unsafeBlockAround } from './restrictions.js';
import type { TypedBody } from './typed-body.js';

interface Lint {
  /** Its own name, then those of its groups. */
  readonly names: string;
  readonly byDefault: Level;
  /** Its level from edition 2024 on, where that is another. */
  readonly since2024?: Level;
  /** Whether even its warning suggests that the edit is not what was meant. */
  readonly castsDoubt?: true;
  readonly find: (body: TypedBody) => readonly (Expr | Pattern)[];
}

const LINTS: readonly Lint[] = [
  { names: 'unused_must_use unused', byDefault: 'warn', find: expressions(discardsMustUse) },
  { names: 'unused_results', byDefault: 'allow', find: expressions(discardsResult) },
  { names: 'unused_variables unused', byDefault: 'warn', castsDoubt: true, find: unusedVariables },
  { names: 'unused_assignments unused', byDefault: 'warn', castsDoubt: true, find: accesses(isUnusedAssignment) },
  { names: 'unused_mut unused', byDefault: 'warn', find: needlesslyMutable },
  { names: 'unused_parens unused', byDefault: 'warn', find: expressions(isParenthesisedArgument) },
  { names: 'unused_unsafe unused', byDefault: 'warn', find: needlesslyUnsafe },
  { names: 'map_unit_fn unused', byDefault: 'warn', castsDoubt: true, find: expressions(mapsToUnit) },
  { names: 'deprecated', byDefault: 'warn', castsDoubt: true, find: expressions(isDeprecated) },
  { names: 'dropping_references', byDefault: 'warn', find: disposals('drop', isReference) },
  { names: 'dropping_copy_types', byDefault: 'warn', find: disposals('drop', isCopy) },
  { names: 'forgetting_references', byDefault: 'warn', find: disposals('forget', isReference) },
  { names: 'forgetting_copy_types', byDefault: 'warn', find: disposals('forget', isCopy) },
  { names: 'undropped_manually_drops', byDefault: 'deny', find: disposals('drop', isManuallyDrop) },
  { names: 'let_underscore_lock let_underscore', byDefault: 'deny', find: expressions(ignoresGuard) },
  { names: 'let_underscore_drop let_underscore', byDefault: 'allow', find: expressions(ignoresDestructor) },
  { names: 'for_loops_over_fallibles', byDefault: 'warn', castsDoubt: true, find: expressions(loopsOverFallible) },
  { names: 'noop_method_call', byDefault: 'warn', castsDoubt: true, find: expressions(clonesReference) },
  { names: 'suspicious_double_ref_op', byDefault: 'warn', find: expressions(clonesReference) },
  { names: 'const_item_mutation', byDefault: 'warn', castsDoubt: true, find: accesses(changesConstant) },
  { names: 'unused_comparisons', byDefault: 'warn', castsDoubt: true, find: expressions(comparesWithLimit) },
  { names: 'ambiguous_wide_pointer_comparisons', byDefault: 'warn', find: comparisons(isWidePointer) },
  { names: 'unpredictable_function_pointer_comparisons', byDefault: 'warn', find: comparisons(holdsFunctionPointer) },
  { names: 'unconditional_panic', byDefault: 'deny', find: expressions(indexesBeyondArray) },
  {
    names: 'trivial_casts',
    byDefault: 'allow',
    find: casts((from, to) => from.kind === 'ref' || (from.kind !== 'primitive' && from.kind === to.kind)),
  },
  { names: 'trivial_numeric_casts', byDefault: 'allow', find: casts(sameType) },
  { names: 'array_into_iter rust_2021_compatibility', byDefault: 'warn', find: iterationsOf('array') },
  { names: 'boxed_slice_into_iter rust_2024_compatibility', byDefault: 'warn', find: iterationsOf('slice') },
  {
    names: 'static_mut_refs rust_2024_compatibility',
    byDefault: 'warn',
    since2024: 'deny',
    find: accesses(borrowsStaticMut),
  },
  {
    names: 'unsafe_op_in_unsafe_fn rust_2024_compatibility',
    byDefault: 'allow',
    since2024: 'warn',
    find: bareUnsafeOperations,
  },
  { names: 'clippy::unwrap_used clippy::restriction', byDefault: 'allow', find: expressions(isUnwrap) },
];

/** An edit can set these off too, but there is no model of them. All are allowed by default. */
const UNMODELLED: readonly LintName[] = [
  'if_let_rescope rust_2024_compatibility',
  'tail_expr_drop_order rust_2024_compatibility',
  'rust_2024_incompatible_pat rust_2024_compatibility',
  'rust_2024_prelude_collisions rust_2024_compatibility',
  'rust_2021_incompatible_closure_captures rust_2021_compatibility',
  'rust_2021_prelude_collisions rust_2021_compatibility',
  'deprecated_in_future',
  'ffi_unwind_calls',
  'must_not_suspend',
  'unit_bindings',
].map((names) => ({ names: names.split(' '), byDefault: 'allow' }));

/** Those that are denied, or those that warn and cast doubt. */
export function* lintObjections(body: TypedBody, level: 'deny' | 'warn'): Generator<Objection> {
  const { edition } = body.infer.owner.scope.crate;
  for (const lint of LINTS.filter(({ castsDoubt }) => level === 'deny' || castsDoubt)) {
    const names = lint.names.split(' ');
    const named = { names, byDefault: (edition >= 2024 ? lint.since2024 : undefined) ?? lint.byDefault };
    if (levelOf(body, named) !== level && !body.hasInnerAttributes) continue;
    for (const found of lint.find(body))
      if (levelOf(body, named, 'attrs' in found ? found : undefined) === level)
        yield { kind: 'lint', about: names.slice(0, 1), spans: [found] };
  }
}

/** Then it cannot be told whether any edit to the body compiles. */
export function deniesUnmodelledLint(body: TypedBody): boolean {
  return UNMODELLED.some((lint) => levelOf(body, lint) === 'deny');
}

export function deniesUnusedImports(body: TypedBody): boolean {
  return levelOf(body, { names: ['unused_imports', 'unused'], byDefault: 'warn' }) === 'deny';
}

function expressions(fires: (body: TypedBody, expr: Expr) => boolean): (body: TypedBody) => Expr[] {
  return (body) => [...body.trace.types.keys()].filter((expr) => isKnown(body, expr) && fires(body, expr));
}

function accesses(fires: (body: TypedBody, access: Access) => boolean): (body: TypedBody) => Expr[] {
  return (body) =>
    flowOf(body).accesses.flatMap((access) =>
      !access.isMistaken && !access.isCapture && fires(body, access) ? access.expr : [],
    );
}

function isKnown(body: TypedBody, expr: Expr): boolean {
  return !(body.typeOf(expr).flags & HAS_ERROR);
}

function discardsMustUse(body: TypedBody, expr: Expr): boolean {
  if (['block', 'if', 'match', 'paren', 'assign'].includes(expr.kind) || !isDiscarded(body, expr)) return false;
  const awaited = expr.kind === 'await' ? expr.operand : expr;
  return (
    ['binary', 'unary', 'borrow'].includes(expr.kind) ||
    isMustUse(body.calleeOf(awaited)) ||
    isMustUseType(body.typeOf(expr))
  );
}

function discardsResult(body: TypedBody, expr: Expr): boolean {
  const ty = body.typeOf(expr);
  return !sameType(ty, UNIT) && !isPrimitive(ty, '!') && isDiscarded(body, expr);
}

function bindingsIn(body: TypedBody): (Pattern & { kind: 'binding' })[] {
  const { owner } = body.infer;
  const inner = [...body.trace.types.keys()].flatMap((expr) =>
    expr.kind === 'closure' ? expr.params.map(({ pattern }) => pattern) : expr.kind === 'for' ? [expr.pattern] : [],
  );
  const parameters = owner.kind === 'fn' ? owner.item.params.map(({ pattern }) => pattern) : [];
  const matched = [...body.trace.matched.values()].flat().flatMap(({ local }) => local.pattern ?? []);
  return [...new Set([...[...parameters, ...inner].flatMap(patternsIn), ...matched])].filter(
    (each) => each.kind === 'binding',
  );
}

function unusedVariables(body: TypedBody): Pattern[] {
  const used = new Set([...body.trace.locals.values(), ...body.trace.exposed].map(({ pattern }) => pattern));
  return bindingsIn(body).filter((binding) => !used.has(binding) && !binding.name.text.startsWith('_'));
}

function needlesslyMutable(body: TypedBody): (Expr | Pattern)[] {
  const needed = flowOf(body).accesses.flatMap(({ kind, place, isMistaken }) => {
    const needsMut = isMistaken || kind === 'unknown' || (isChange(kind) && !trackedPath(place).some(isThroughPointer));
    return needsMut && place.root.kind === 'local' ? [place.root.variable] : [];
  });
  const patterns = new Set([...needed, ...body.trace.exposed].map(({ pattern }) => pattern));
  const unneeded = bindingsIn(body).filter((binding) => binding.mutable && !binding.byRef && !patterns.has(binding));
  const { owner } = body.infer;
  const isSelfUnneeded = owner.kind === 'fn' && owner.item.self?.mutable === true && !patterns.has(undefined);
  return isSelfUnneeded && body.root ? [...unneeded, body.root] : unneeded;
}

function isUnusedAssignment(body: TypedBody, { kind, place, point, frame }: Access): boolean {
  if (kind !== 'write' || place.root.kind !== 'local' || place.root.variable.name.text.startsWith('_')) return false;
  if (!isOwned(place) || trackedPath(place).length < place.path.length) return false;
  if (frame.closure && isCaptured(body, place, frame.closure)) return false;
  return !point.next.some((next) => place.root.local.isLiveAt(next));
}

function isParenthesisedArgument({ trace }: TypedBody, expr: Expr): boolean {
  const parent = trace.parents.get(expr);
  return expr.kind === 'paren' && parent?.kind === 'call' && parent.callee !== expr;
}

function unsafeOperations(body: TypedBody): Expr[] {
  return [...accesses((_, access) => isUnsafeAccess(access))(body), ...expressions(isUnsafeCall)(body)];
}

function needlesslyUnsafe(body: TypedBody): Expr[] {
  const all = [...body.trace.types.keys()];
  const reasons = [...unsafeOperations(body), ...all.filter((expr) => body.typeOf(expr).kind === 'unknown')];
  const needed = new Set(reasons.map((expr) => unsafeBlockAround(body, expr)));
  return all.filter((expr) => expr.kind === 'block' && expr.flavour === 'unsafe' && !needed.has(expr));
}

function bareUnsafeOperations(body: TypedBody): Expr[] {
  return unsafeOperations(body).filter((expr) => !unsafeBlockAround(body, expr));
}

function mapsToUnit(body: TypedBody, expr: Expr): boolean {
  const callee = body.calleeOf(expr);
  const isMap = callee?.kind === 'fn' && callee.name === 'map' && callee.owner?.stdId === 'Iterator';
  return isMap && sameType(argAt({ args: body.genericArgsOf(expr) }, 1), UNIT);
}

function isDeprecated(body: TypedBody, expr: Expr): boolean {
  const lookup = body.siteOf(expr)?.lookup;
  const attributes: readonly Attribute[] =
    lookup?.kind === 'variant'
      ? lookup.variant.node.attrs
      : lookup?.kind !== 'found'
        ? []
        : 'field' in lookup.pick
          ? (lookup.pick.field?.node.attrs ?? [])
          : [lookup.pick.candidate.member, lookup.pick.candidate.member.owner].flatMap((def) => def?.item.attrs ?? []);
  return activeAttributes(attributes, body.infer.owner.scope.crate).some(
    ({ attribute }) => attribute.name === 'deprecated',
  );
}

/** The arguments of `mem::drop` or `mem::forget`. */
function disposals(name: string, fires: (ty: Ty, body: TypedBody) => boolean): Lint['find'] {
  return expressions((body, expr) => disposalOf(body, expr) === name && fires(body.typeOf(expr), body));
}

/** `drop` or `forget`, if the expression is the argument of std's function of that name. */
export function disposalOf(body: TypedBody, expr: Expr): string | undefined {
  const call = body.trace.parents.get(expr);
  const callee = call?.kind === 'call' && call.callee !== expr ? body.calleeOf(call) : undefined;
  const isFree = callee?.kind === 'fn' && callee.scope.crate.isStd && !callee.owner;
  return isFree && ['drop', 'forget'].includes(callee.name) ? callee.name : undefined;
}

function isReference({ kind }: Ty): boolean {
  return kind === 'ref';
}

function isCopy(ty: Ty, body: TypedBody): boolean {
  return ty.kind !== 'ref' && body.isCopy(ty);
}

function isManuallyDrop(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.head.stdId === 'ManuallyDrop';
}

function isIgnoredValue(body: TypedBody, expr: Expr): boolean {
  return !['path', 'field', 'index', 'unary'].includes(expr.kind) && isIgnored(body, expr);
}

function ignoresGuard(body: TypedBody, expr: Expr): boolean {
  const guard = isIgnoredValue(body, expr) ? guardIn(body, body.typeOf(expr)) : undefined;
  return guard?.ty.head.stdId?.endsWith('Guard') ?? false;
}

function ignoresDestructor(body: TypedBody, expr: Expr): boolean {
  return isIgnoredValue(body, expr) && mayNeedDrop(body, body.typeOf(expr));
}

function loopsOverFallible(body: TypedBody, expr: Expr): boolean {
  const parent = body.trace.parents.get(expr);
  if (parent?.kind !== 'for' || parent.iterable !== expr) return false;
  const written = body.typeOf(expr);
  const ty = written.kind === 'ref' ? argAt(written, 0) : written;
  return body.infer.lang.is(ty, 'Option') || body.infer.lang.is(ty, 'Result');
}

function clonesReference(body: TypedBody, expr: Expr): boolean {
  if (expr.kind !== 'methodCall' || !['clone', 'deref', 'borrow'].includes(expr.name.text)) return false;
  const [self] = body.genericArgsOf(expr);
  return self?.kind === 'ref' && body.calleeOf(expr)?.scope.crate.isStd === true;
}

function changesConstant({ trace }: TypedBody, { kind, place }: Access): boolean {
  const { root } = place;
  return isChange(kind) && isOwned(place) && root.kind === 'temporary' && trace.items.get(root.expr)?.kind === 'const';
}

function comparesWithLimit(body: TypedBody, expr: Expr): boolean {
  if (expr.kind !== 'binary' || !/^[<>]=?$/.test(expr.operator)) return false;
  const isLiteralFirst = expr.left.kind === 'literal';
  const [literal, other] = isLiteralFirst ? [expr.left, expr.right] : [expr.right, expr.left];
  const ty = body.typeOf(other);
  const limits = literal.kind === 'literal' && isInteger(ty) ? limitsOf(ty) : undefined;
  // `x < 0` and `x >= 0` ask about the least value; `x > 255` and `x <= 255` about the greatest.
  const isAboutLeast = ['<', '>='].includes(expr.operator) !== isLiteralFirst;
  return limits !== undefined && integerValue(literal, ty) === (isAboutLeast ? limits.min : limits.max);
}

function comparisons(fires: (ty: Ty) => boolean): Lint['find'] {
  return expressions(
    (body, expr) =>
      expr.kind === 'binary' &&
      /^([<>]=?|[=!]=)$/.test(expr.operator) &&
      [expr.left, expr.right].every((side) => isKnown(body, side)) &&
      fires(body.typeOf(expr.left)),
  );
}

function isWidePointer(ty: Ty): boolean {
  return ty.kind === 'ptr' && isUnsized(argAt(ty, 0));
}

function holdsFunctionPointer(ty: Ty): boolean {
  return ty.kind === 'fnPtr' || ty.args.some(holdsFunctionPointer);
}

function indexesBeyondArray(body: TypedBody, expr: Expr): boolean {
  if (expr.kind !== 'index') return false;
  const { receiver } = expr;
  // As a slice it would compile, and panic all the same.
  let ty = body.typeOf(
    receiver.kind === 'methodCall' && receiver.name.text === 'as_slice' ? receiver.receiver : receiver,
  );
  while (ty.kind === 'ref' || body.infer.lang.is(ty, 'Box')) ty = argAt(ty, 0);
  const [length, index] = [arrayLength(ty), integerValue(expr.index, body.typeOf(expr.index))];
  return length !== undefined && index !== undefined && index >= length;
}

function casts(fires: (from: Ty, to: Ty) => boolean): Lint['find'] {
  return expressions((body, expr) => expr.kind === 'cast' && fires(body.typeOf(expr.operand), body.typeOf(expr)));
}

/** `into_iter` that borrows, in the editions in which it does not yet take the elements. */
function iterationsOf(kind: 'array' | 'slice'): Lint['find'] {
  return expressions((body, expr) => {
    if (expr.kind !== 'methodCall' || expr.name.text !== 'into_iter') return false;
    const ty = body.typeOf(expr.receiver);
    const held = body.infer.lang.is(ty, 'Box') ? argAt(ty, 0) : ty;
    return held.kind === kind && body.trace.adjustments.get(expr.receiver)?.borrow !== undefined;
  });
}

function borrowsStaticMut(_: TypedBody, { kind, place, expr }: Access): boolean {
  const isBorrowed = kind === 'shared' || kind === 'mutable' || trackedPath(place).length < place.path.length;
  return (
    isBorrowed && place.root.kind === 'static' && place.root.def.item.mutable && !(expr.kind === 'borrow' && expr.raw)
  );
}

function isUnwrap(body: TypedBody, expr: Expr): boolean {
  return expr.kind === 'methodCall' && expr.name.text === 'unwrap' && body.isNew(expr.name);
}
