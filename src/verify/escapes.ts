// Borrows that leave the function or closure in which they are taken: returned, stored, or asked to be `'static`.
import { textOf } from '../diagnostics/text-edits.js';
import type { LocalVariable } from '../infer/facts.js';
import type { FnDef } from '../resolve/defs.js';
import type { ClosureExpr } from '../syntax/ast.js';
import { signatureOf } from '../types/signatures.js';
import { HAS_PROJECTION } from '../types/ty.js';
import { positionOf } from './callees.js';
import { isCaptured } from './captures.js';
import { boundOnClosure } from './closure-bounds.js';
import type { Access, FlowGraph, Local } from './flow-graph.js';
import type { Objection } from './objection.js';
import { objection } from './ownership.js';
import { patternsIn } from './patterns.js';
import { isOwned, isThroughPointer, type Place, trackedPath } from './places.js';
import { ELIDED, holdsReference, lifetimesOf, mayBorrow, mentionsStatic, STATIC } from './signature-lifetimes.js';
import type { TypedBody } from './typed-body.js';

/** How long a borrowed value lasts: as its root does, as the reference that its root is, or as one further inside. */
type Extent = 'root' | 'outer' | 'inner';

export function* escapeObjections(body: TypedBody, graph: FlowGraph): Generator<Objection> {
  for (const access of graph.accesses) {
    const { kind, place, value } = access;
    if (kind === 'drop' || kind === 'write' || place.root.kind === 'static') continue;
    const carried: [Local, Extent][] = [];
    if (value.reference) carried.push([value.reference, extentOfBorrow(access)]);
    if (mayBorrow(place.ty) && !isStaticField(place, place.path.length) && !isInsideStaticData(place))
      carried.push([value.contents, place.path.length === 0 && place.ty.kind === 'ref' ? 'outer' : 'inner']);
    for (const [local, extent] of carried) {
      if (extent === 'inner' && local === value.reference && isBehindStaticField(place)) continue;
      const reached = local.reach();
      if (leavesClosure(body, access, extent, reached)) yield objection('escapes-closure', access);
      if (leavesFunction(body, graph, access, extent, reached)) yield objection('escapes-function', access);
    }
  }
}

function extentOfBorrow({ place }: Access): Extent {
  const path = trackedPath(place);
  if (isOwned(place)) return 'root';
  const isOuter = path[0] !== undefined && isThroughPointer(path[0]);
  return isOuter && !path.slice(1).some(({ kind }) => kind === 'shared' || kind === 'raw') ? 'outer' : 'inner';
}

function isStaticField({ path }: Place, length: number): boolean {
  const step = path[length - 1];
  return step?.kind === 'field' && step.field !== undefined && mentionsStatic(step.field.node.span);
}

/** In a field such as `&'static [Item<'static>]`, which names no other lifetime. */
function isInsideStaticData({ path }: Place): boolean {
  return path.some((step) => {
    const span = step.kind === 'field' && !step.base.args.some(mayBorrow) ? step.field?.node.span : undefined;
    return span !== undefined && mentionsStatic(span) && !/'(?!static\b)/.test(textOf(span));
  });
}

function isBehindStaticField(place: Place): boolean {
  return isStaticField(place, place.path.findLastIndex(isThroughPointer));
}

function leavesClosure(body: TypedBody, access: Access, extent: Extent, reached: ReadonlySet<Local>): boolean {
  const { frame, place, kind } = access;
  const { closure } = frame;
  if (!closure || !reached.has(frame.result)) return false;
  if (isCaptured(body, place, closure)) {
    const isMoved = 'move' in closure && closure.move;
    const isExclusive = kind === 'mutable' || (isMoved && !trackedPath(place).some((step) => step.kind === 'shared'));
    const isFresh = access.value.reference !== undefined && extent !== 'inner';
    return (
      (isMoved && extent === 'root') || (isFresh && isExclusive && boundOnClosure(body, closure)?.trait !== 'FnOnce')
    );
  }
  if (extent === 'root') return !isPromoted(place);
  return (
    closure.kind === 'closure' &&
    place.root.kind === 'local' &&
    isLentForOneCall(body, closure, place.root.variable, extent)
  );
}

/** `sort_by_key(|each| &each.name)` fails, because the key's type cannot name the lifetime of `each`. */
function isLentForOneCall(body: TypedBody, closure: ClosureExpr, local: LocalVariable, extent: Extent): boolean {
  const index = closure.params.findIndex(({ pattern }) => patternsIn(pattern).some((part) => part === local.pattern));
  const param = closure.params[index];
  if (!param || extent !== 'outer') return false;
  const bound = boundOnClosure(body, closure);
  if (!bound) return param.type !== undefined;
  const input = bound.inputs[index];
  const isPeeled = param.pattern.kind === 'ref';
  return input !== undefined && mayBorrow(input) && !isPeeled && !(bound.output && mayBorrow(bound.output));
}

function isPromoted({ root }: Place): boolean {
  return root.kind === 'temporary' && ['literal', 'path', 'array', 'tuple', 'unary'].includes(root.expr.kind);
}

function leavesFunction(
  body: TypedBody,
  graph: FlowGraph,
  { place, value }: Access,
  extent: Extent,
  reached: ReadonlySet<Local>,
): boolean {
  const { owner } = body.infer;
  const { root } = place;
  if (owner.kind !== 'fn') return false;
  const stores = [...graph.roots.values()].flatMap((each) =>
    each.kind === 'local' && each.variable.isParameter && reached.has(each.local) ? [each.variable] : [],
  );
  const isReturned = reached.has(graph.function.result);
  const isForever = reached.has(graph.forever);
  if (extent === 'root') return !isPromoted(place) && (isReturned || isForever || stores.length > 0);
  if (root.kind !== 'local' || !root.variable.isParameter) return false;
  const { inputs } = lifetimesOf(owner);
  const index = positionOf(owner, root.variable);
  const source = inputs[index];
  if (!source) return isReturned || isForever;
  const isOuter = extent === 'outer' && source.outer !== undefined;
  const lasts = isOuter ? [source.outer] : [...source.names];
  if (lasts.includes(STATIC)) return false;
  const fitsStore = (target: LocalVariable): boolean =>
    (target === root.variable && (!isOuter || body.infer.table.resolve(target.ty).kind === 'ref')) ||
    lasts.some((name) => name !== undefined && inputs[positionOf(owner, target)]?.names.has(name));
  const isCertain =
    isOuter || holdsReference(place.ty) || (value.reference !== undefined && reached.has(value.reference));
  return isForever || !stores.every(fitsStore) || (isReturned && !fitsOutput(owner, index, lasts, isCertain));
}

/** `isCertain` is false for a value that borrows only if its `dyn` or `impl` type hides a lifetime. */
function fitsOutput(owner: FnDef, index: number, lasts: readonly (string | undefined)[], isCertain: boolean): boolean {
  const { inputs, output } = lifetimesOf(owner);
  if (lasts.some((name) => name !== undefined && name !== ELIDED && output.names.has(name))) return true;
  const declared = signatureOf(owner).output;
  const mayOmitLifetime = owner.item.async || holdsReference(declared) || (declared.flags & HAS_PROJECTION) !== 0;
  const isHiddenType = output.words.has('impl') || output.words.has('dyn') || !mayOmitLifetime;
  const statesCaptures = output.words.has('use') || output.names.has(STATIC);
  if (
    output.words.has('impl') &&
    !statesCaptures &&
    (owner.scope.crate.edition >= 2024 || owner.owner?.kind === 'trait')
  )
    return true;
  const isElided = output.hasElided || (output.names.size === 0 && (!isHiddenType || !isCertain));
  const isTiedToSelf = owner.item.self !== undefined && inputs[0]?.words.has('&') === true;
  return isElided && (index === 0 || !isTiedToSelf);
}
