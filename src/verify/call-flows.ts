// Where a call may leave the borrows that its arguments carry.
import type { FnDef, VariantDef } from '../resolve/defs.js';
import { genericsOf } from '../types/generics.js';
import { signatureOf } from '../types/signatures.js';
import { HAS_PARAM, type Ty } from '../types/ty.js';
import { flow, type FlowGraph, type Local, localsOf, type Value } from './flow-graph.js';
import { ELIDED, holdsReference, lifetimesOf, mayBorrow, STATIC } from './signature-lifetimes.js';
import type { StaticPart } from './static-bounds.js';
import { asksForStatic, hasStatic, hasStaticArgument, holdsOwnedDyn } from './static-types.js';

const WALKERS = new Set(['Chars', 'CharIndices', 'slice_Iter', 'Components']);

export interface Argument {
  readonly value: Value;
  readonly ty: Ty;
  /** For a closure that is written in place, what it returns. */
  readonly returned?: Local;
  /** And what it is called with. */
  readonly given?: Local;
  /** What of it a bound asks to be `'static`. */
  readonly staticPart?: StaticPart;
}

/** The receiver is the first argument. `result` is missing when its type cannot borrow. */
export function addCallFlows(
  graph: FlowGraph,
  callee: FnDef | VariantDef | undefined,
  args: readonly Argument[],
  output: { readonly local: Local; readonly ty: Ty } | undefined,
): void {
  const result = output?.local;
  for (const [index, { value, ty, returned, staticPart }] of args.entries()) {
    // `Option::map` keeps what the closure returns, but not the closure with its captures.
    const isOnlyCalled =
      returned && ty.kind === 'closure' && callee?.scope.crate.isStd && output && !mayHoldClosure(output.ty);
    const kept = isOnlyCalled ? returned : value.contents;
    if (result && (callee?.kind !== 'fn' || mayReturnContentsOf(callee, index))) kept.flowsInto.add(result);
    if (result && (callee?.kind !== 'fn' || returnsBorrowOf(callee, index))) value.reference?.flowsInto.add(result);
    const lasting = staticPart === 'whole' ? staticPart : ((callee && staticByType(callee, index)) ?? staticPart);
    if (lasting === 'whole') flow(value, graph.forever);
    else if (lasting) ((lasting === 'result' ? returned : undefined) ?? value.contents).flowsInto.add(graph.forever);
    if (callee?.kind !== 'fn' || ty.kind === 'closure') continue;
    for (const { given } of args) if (given) value.contents.flowsInto.add(given);
    const formals = signatureOf(callee).inputs;
    if (isSentAway(callee, index)) flow(value, graph.forever);
    for (const [position, { value: other }] of args.entries()) {
      const [formal, target] = [formals[position], other.borrowed];
      if (position === index || !target || formal?.kind !== 'ref' || !mayBorrow(target.ty)) continue;
      // Who else holds a cell or a channel is not followed, so what goes into one has to last.
      const isStore = [target.ty, ...target.path.map(({ base }) => base)].some(isSharedStore);
      const isShared = holdsReference(target.ty) && (isStore || target.root.kind === 'static');
      for (const local of formal.head || isShared ? storedParts(callee, index, position, value) : [])
        local.flowsInto.add(isShared ? graph.forever : target.root.local);
    }
  }
}

function mayHoldClosure(ty: Ty): boolean {
  return (
    ['closure', 'future', 'opaque', 'dyn', 'unknown', 'projection'].includes(ty.kind) || ty.args.some(mayHoldClosure)
  );
}

function isSharedStore(ty: Ty): boolean {
  return (
    ty.kind === 'adt' &&
    ty.head.stdId !== undefined &&
    /(Cell|OnceLock|LocalKey|Sender|RefMut|Guard)$/.test(ty.head.name)
  );
}

/** As the message in another crate's `Sender<T>::send(&self, message: T)`. Who gets it is not followed. */
function isSentAway(callee: FnDef, index: number): boolean {
  const { owner, item, scope } = callee;
  if (owner?.kind !== 'impl' || !item.self || scope.crate.isStd || index === 0) return false;
  const { inputs, output } = signatureOf(callee);
  const [self, formal] = [inputs[0], inputs[index]];
  const keepsIt = self?.kind === 'ref' ? self.head : output.head === self?.head;
  return formal?.kind === 'param' && formal.head.owner === owner && !keepsIt;
}

/** Not if the signature ties the result to named lifetimes that the argument's type does not have. */
function mayReturnContentsOf(callee: FnDef, index: number): boolean {
  const { inputs, output } = signatureOf(callee);
  if (callee.scope.crate.isStd || output.kind === 'opaque' || (inputs[index]?.flags ?? 0) & HAS_PARAM) return true;
  const written = lifetimesOf(callee);
  const { names, hasElided } = written.output;
  return hasElided || names.size === 0 || [...names].some((name) => written.inputs[index]?.names.has(name) ?? true);
}

function returnsBorrowOf(callee: FnDef, index: number): boolean {
  const { inputs, output } = signatureOf(callee);
  if (inputs[index]?.kind !== 'ref' || callee.item.async) return true;
  if (!mayBorrow(output)) return false;
  const [first] = inputs;
  const pointer = first?.kind === 'adt' && first.head.stdId === 'Pin' ? first.args[0] : first;
  const takesSelfByReference = callee.item.self !== undefined && pointer?.kind !== 'adt' && pointer?.kind !== 'param';
  const getsElided = index === 0 || !takesSelfByReference;
  // What these give lasts as long as the text or slice that is being walked.
  const walked = first?.args[0];
  if (walked?.kind === 'adt' && WALKERS.has(walked.head.stdId ?? '') && callee.name.startsWith('as_')) return false;
  if (callee.scope.crate.isStd) return getsElided || callee.name === 'get_or_insert';
  const written = lifetimesOf(callee);
  const outer = written.inputs[index]?.outer ?? ELIDED;
  if (outer !== ELIDED) return written.output.names.has(outer) || written.output.hasElided || output.kind === 'opaque';
  if (output.kind === 'opaque' && callee.scope.crate.edition >= 2024) return true;
  return (
    getsElided && (written.output.hasElided || (written.output.names.size === 0 && !written.output.words.has('dyn')))
  );
}

/** What the declared type of a parameter asks to be `'static`. */
function staticByType(callee: FnDef | VariantDef, index: number): StaticPart | undefined {
  if (callee.kind === 'variant') {
    const field = callee.fields[index];
    return field && asksForStatic(field) ? 'whole' : undefined;
  }
  const formal = signatureOf(callee).inputs[index];
  const written = lifetimesOf(callee).inputs[index];
  if (written?.outer === STATIC) return 'whole';
  if (!formal || !written || (index === 0 && callee.item.self)) return undefined;
  if (written.outer !== undefined) return hasStaticArgument(written.tokens, callee) ? 'contents' : undefined;
  const isBoxed = holdsOwnedDyn(formal) && !holdsReference(formal) && written.names.size === 0 && !written.hasElided;
  return isBoxed || hasStatic(written.tokens, callee) ? 'whole' : undefined;
}

/** What of one argument the callee could put behind another, which it borrows mutably. */
function storedParts(callee: FnDef, index: number, target: number, value: Value): Local[] {
  const { contents } = value;
  const formal = signatureOf(callee).inputs[index];
  const all = localsOf(value);
  const isTargetGeneric = ((signatureOf(callee).inputs[target]?.flags ?? 0) & HAS_PARAM) !== 0;
  if (formal?.kind === 'param' && isTargetGeneric) return all;
  if (!callee.scope.crate.isStd) {
    const { inputs } = lifetimesOf(callee);
    const isShared = (name: string | undefined): boolean =>
      name !== undefined && (inputs[target]?.names.has(name) ?? false);
    if (isShared(inputs[index]?.outer)) return all;
    if ([...(inputs[index]?.names ?? [])].some(isShared)) return [contents];
  }
  return formal && isTargetGeneric && namesInherited(formal, genericsOf(callee).inherited) ? [contents] : [];
}

function namesInherited(ty: Ty, inherited: number): boolean {
  return ty.kind === 'param' ? ty.head.index < inherited : ty.args.some((arg) => namesInherited(arg, inherited));
}
