// Patterns: what they require of the matched type, and the variables that they declare.
import { expandInline } from '../resolve/blocks.js';
import { deeper, freshBudget } from '../resolve/macros/budget.js';
import { lookupLexical } from '../resolve/paths.js';
import { featureDoubt } from '../resolve/unread/language-features.js';
import type { Expr, Path, Pattern } from '../syntax/ast.js';
import { parsePattern } from '../syntax/parse.js';
import { forEachIdent, isRest } from '../syntax/walk.js';
import { argAt, ERROR, isOpenVar, make, reference, tuple, type Ty, unknown } from '../types/ty.js';
import { inferExpr, whenCompiled } from './expressions.js';
import type { Borrow } from './facts.js';
import type { Inference } from './inference.js';
import { declareLocal } from './locals.js';
import { dereference } from './method/autoderef.js';
import { resolveVariant, variantFieldType, type VariantUse } from './structs.js';
import { inferValuePath } from './value-paths.js';

interface Mode {
  /** The default binding mode. */
  readonly borrow: Borrow | undefined;
  readonly isBehindReference: boolean;
  readonly isParameter: boolean;
}

export function checkPattern(infer: Inference, pattern: Pattern, ty: Ty, place: 'parameter' | 'body' = 'body'): void {
  check(infer, pattern, ty, { borrow: undefined, isBehindReference: false, isParameter: place === 'parameter' });
}

/** Notes in the trace that the patterns checked by `work` match this value. */
export function matching(infer: Inference, value: Expr | undefined, work: () => void): void {
  const { trace, bindings: outer } = infer;
  if (trace && value) trace.matched.set(value, (infer.bindings = trace.matched.get(value) ?? []));
  work();
  infer.bindings = outer;
}

export function hasRefBinding(pattern: Pattern): boolean {
  if (pattern.kind === 'binding') return pattern.byRef;
  return 'elements' in pattern && pattern.elements.some(hasRefBinding);
}

function check(infer: Inference, pattern: Pattern, expected: Ty, outer: Mode): void {
  switch (pattern.kind) {
    case 'wild':
    case 'rest':
      return;
    case 'binding':
      return checkName(infer, pattern, expected, outer);
    case 'or':
      for (const alternative of pattern.elements.toReversed()) check(infer, alternative, expected, outer);
      return;
    case 'ref': {
      const ty = inheritedBorrowDoubt(infer, outer) ?? infer.tryResolveStructurally(expected);
      const inner = ty.kind === 'ref' ? argAt(ty, 0) : ty.kind === 'unknown' ? ty : infer.table.fresh();
      if (ty.kind !== 'unknown') infer.demand(ty, reference(inner, pattern.mutable));
      return check(infer, pattern.inner, inner, { ...outer, borrow: undefined, isBehindReference: true });
    }
    case 'opaque':
      return check(infer, pattern.inner, infer.unsure('box-pattern'), outer);
    case 'macro':
      return checkMacro(infer, pattern, expected, outer);
    case 'path':
      return checkConstant(infer, inferValuePath(infer, pattern.path, undefined), expected, pattern);
    case 'literal':
      return checkConstant(infer, inferExpr(infer, pattern.value), expected, pattern);
    case 'range':
      for (const end of [pattern.low, pattern.high])
        if (end) checkConstant(infer, inferExpr(infer, end), expected, pattern);
      return;
    default:
      return checkStructure(infer, pattern, ...peelReferences(infer, expected, outer));
  }
}

function peelReferences(infer: Inference, expected: Ty, outer: Mode): [Ty, Mode] {
  let ty = infer.tryResolveStructurally(expected);
  let mode = outer;
  for (; ty.kind === 'ref'; ty = infer.tryResolveStructurally(argAt(ty, 0))) {
    mode = { ...mode, borrow: ty.head && mode.borrow !== 'shared' ? 'mutable' : 'shared', isBehindReference: true };
  }
  return [derefPatternDoubt(infer, ty) ?? ty, mode];
}

function checkName(infer: Inference, pattern: Pattern & { kind: 'binding' }, expected: Ty, mode: Mode): void {
  const { name, byRef, mutable, inner } = pattern;
  // Constants and variants are capitalised, and a lower-case one has the type that a variable would have.
  if (!byRef && !mutable && !inner && !/^_*[a-z]/.test(name.text)) {
    const meanings = lookupLexical(name.text, 'value', infer.context);
    if (meanings.some(({ def }) => def.kind !== 'fn')) {
      const path: Path = { ...pattern, global: false, qualifier: undefined, segments: [{ name, args: undefined }] };
      return checkConstant(infer, inferValuePath(infer, path, undefined), expected, pattern);
    }
  }
  const borrow = byRef ? (mutable ? 'mutable' : 'shared') : mutable ? undefined : mode.borrow;
  const unsure = mutable && !byRef ? inheritedBorrowDoubt(infer, mode) : undefined;
  const ty = unsure ?? (borrow ? reference(expected, borrow === 'mutable') : expected);
  const local = declareLocal(infer, name, ty, { mutable: mutable && !byRef, pattern, isParameter: mode.isParameter });
  infer.bindings?.push({ local, borrow, isBehindReference: mode.isBehindReference });
  if (inner) check(infer, inner, expected, mode);
}

/** On stable Rust, `mut` and `&` undo a borrow that a pattern inherits. */
function inheritedBorrowDoubt(infer: Inference, { borrow }: Mode): Ty | undefined {
  const doubt = borrow && featureDoubt(infer.context, 'binding-mode');
  return doubt && infer.unsure(doubt);
}

/** On stable Rust, a pattern must have the type that it matches. */
function derefPatternDoubt(infer: Inference, ty: Ty): Ty | undefined {
  const doubt = ty.kind === 'adt' ? featureDoubt(infer.context, 'pattern-through-deref') : undefined;
  return doubt && dereference(infer, ty) ? infer.unsure(doubt) : undefined;
}

function checkConstant(infer: Inference, constant: Ty, expected: Ty, pattern: Pattern): void {
  const { table } = infer;
  let ty = infer.tryResolveStructurally(expected);
  const value = infer.tryResolveStructurally(constant);
  // A constant that is itself a reference keeps one layer; a byte string also matches a slice.
  const isDone = (): boolean => value.kind === 'ref' && infer.tryResolveStructurally(argAt(ty, 0)).kind !== 'ref';
  while (ty.kind === 'ref' && !isDone()) ty = infer.tryResolveStructurally(argAt(ty, 0));
  const isBytes = value.kind === 'ref' && ty.kind === 'ref' && table.shallow(argAt(value, 0)).kind === 'array';
  if (!isBytes && !table.unify(derefPatternDoubt(infer, ty) ?? ty, value)) infer.mismatch(ty, value, pattern);
}

function checkStructure(
  infer: Inference,
  pattern: Pattern & { kind: 'tuple' | 'slice' | 'or' | 'tupleStruct' | 'struct' },
  ty: Ty,
  mode: Mode,
): void {
  if (pattern.kind === 'slice') return checkSlice(infer, pattern.elements, ty, mode);
  if (pattern.kind === 'struct' || pattern.kind === 'tupleStruct') {
    const named = pattern.kind === 'struct' ? resolveVariant(infer, pattern.path) : tupleVariant(infer, pattern.path);
    if (!infer.table.unify(ty, named.ty)) infer.mismatch(ty, named.ty, pattern);
    // With the matched type unknown, so is whether the fields are bound by reference.
    const use: VariantUse = ty.kind === 'unknown' ? { ty } : named;
    if (pattern.kind === 'struct') {
      for (const { attrs, name, pattern: inner } of pattern.fields) {
        whenCompiled(infer, attrs, () => check(infer, inner, variantFieldType(infer, use, name.text), mode));
      }
      return;
    }
    const count = use.variant && new Set(use.variant.fields.map((field) => field.name)).size;
    return checkElements(infer, pattern, count, (index) => variantFieldType(infer, use, `${index}`), mode);
  }
  const hasRest = pattern.elements.some(({ kind }) => kind === 'rest');
  const whole = isOpenVar(ty) && hasRest ? infer.resolveStructurally(ty) : ty;
  const shape =
    whole.kind === 'tuple' || whole.kind === 'unknown' ? whole : tuple(pattern.elements.map(() => infer.table.fresh()));
  if (shape !== whole && !infer.table.unify(whole, shape)) infer.mismatch(whole, shape, pattern);
  if (shape.kind === 'unknown') infer.unsure(shape.head);
  const isTuple = shape.kind === 'tuple';
  checkElements(
    infer,
    pattern,
    isTuple ? shape.args.length : undefined,
    (index) => (isTuple ? argAt(shape, index) : shape),
    mode,
  );
}

function tupleVariant(infer: Inference, path: Path): VariantUse {
  const constructor = inferValuePath(infer, path, undefined);
  if (constructor.kind === 'unknown') return { ty: constructor };
  if (constructor.kind === 'fnDef' && constructor.head.kind === 'variant') {
    return { ty: make('adt', constructor.head.adt, constructor.args), variant: constructor.head };
  }
  infer.pushTypeError({ kind: 'expected-tuple-struct' }, path);
  return { ty: ERROR };
}

function checkElements(
  infer: Inference,
  pattern: Pattern & { elements: readonly Pattern[] },
  count: number | undefined,
  typeAt: (index: number) => Ty,
  mode: Mode,
): void {
  const { elements } = pattern;
  const rest = elements.findIndex(({ kind }) => kind === 'rest');
  const fits = count === undefined || (rest < 0 ? elements.length === count : elements.length - 1 <= count);
  if (!fits) infer.pushTypeError({ kind: 'mismatched-field-count', expected: count, found: elements.length }, pattern);
  for (const [index, element] of elements.entries()) {
    const position = rest >= 0 && index > rest && count !== undefined ? count - (elements.length - index) : index;
    if (index !== rest) check(infer, element, fits ? typeAt(position) : ERROR, mode);
  }
}

function checkSlice(infer: Inference, elements: readonly Pattern[], expected: Ty, mode: Mode): void {
  const ty = infer.resolveStructurally(expected);
  const isSequence = ty.kind === 'slice' || ty.kind === 'array';
  if (!isSequence && ty.kind !== 'unknown')
    infer.pushTypeError({ kind: 'expected-array-or-slice', found: infer.table.resolve(ty) });
  const element = isSequence ? argAt(ty, 0) : ty.kind === 'unknown' ? infer.unsure(ty.head) : ERROR;
  const middle =
    ty.kind === 'array' ? make('array', 0, [element, unknown('subarray-length')]) : isSequence ? ty : element;
  const hasRest = elements.some(isRest);
  if (ty.kind === 'array' && !hasRest) infer.table.unify(argAt(ty, 1), make('const', `${elements.length}`));
  for (const each of elements) check(infer, each, isRest(each) ? middle : element, mode);
}

function checkMacro(infer: Inference, { call }: Pattern & { kind: 'macro' }, expected: Ty, mode: Mode): void {
  const { budget: outer } = infer;
  const budget = outer ?? freshBudget();
  const [only, alternative] = expandInline(call, infer.context, budget, parsePattern);
  if (only?.node && !alternative) {
    infer.budget = deeper(budget);
    check(infer, only.node, expected, mode);
    infer.budget = outer;
    return;
  }
  const cause = infer.unsure('macro-pattern');
  infer.table.poison(expected, cause);
  forEachIdent(
    call.args.tokens,
    (name) => /^[a-z_]/.test(name.text) && name.text !== 'self' && declareLocal(infer, name, cause, {}),
  );
}
