// An edit can compile and still be wrong. These are the ways that can be seen from the code. Unlike an objection, a harm
// is not compared with the code as it was: it is always about what the edit itself wrote or mended.
import { autoderef } from '../infer/method/autoderef.js';
import type { FnDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import type { Span } from '../syntax/tokens.js';
import { supertraitsOf } from '../types/lower/bounds.js';
import { selfTypeOf } from '../types/lower/items.js';
import { signatureOf } from '../types/signatures.js';
import { implementsTrait, isPrimitive, sameType, type Ty, UNIT } from '../types/ty.js';
import type { Callees } from './callees.js';
import { changesCopy } from './copies.js';
import { isDiscarded, isIgnored, isMustUse } from './discarded.js';
import { disposalOf } from './lints.js';
import { awaitedType, holdsGuardAcrossAwait, locksTwice } from './locks.js';
import { recursionAt } from './recursion.js';
import type { TypedBody } from './typed-body.js';

export type Harm = 'recursion' | 'no-effect' | 'changes-copy' | 'second-guard' | 'guard-across-await' | 'hides-type';

/** What an edit does, given the body with it in place. */
export class Effects {
  /** The calls and field accesses whose names the edit wrote or mended. */
  private readonly edited: ReadonlySet<Expr>;

  constructor(
    private readonly body: TypedBody,
    isTouched: (span: Span) => boolean,
    private readonly callees: Callees,
  ) {
    const isEdited = (expr: Expr): boolean => {
      if (expr.kind === 'methodCall' || expr.kind === 'field') return isTouched(expr.name);
      const name =
        expr.kind === 'call' && expr.callee.kind === 'path' ? expr.callee.path.segments.at(-1)?.name : undefined;
      return name !== undefined && isTouched(name);
    };
    this.edited = new Set([...body.trace.types.keys()].filter(isEdited));
  }

  harm(): Harm | undefined {
    const { body, callees } = this;
    const edited = [...this.edited];
    if (edited.some((expr) => recursionAt(body, expr, callees) === 'endless')) return 'recursion';
    if (edited.some((expr) => hasNoEffect(body, expr))) return 'no-effect';
    if (edited.some((expr) => hidesType(body, expr))) return 'hides-type';
    if (locksTwice(body, this.edited, callees)) return 'second-guard';
    if (edited.some((expr) => holdsGuardAcrossAwait(body, expr))) return 'guard-across-await';
    return changesCopy(body, this.edited) ? 'changes-copy' : undefined;
  }

  /** Whether the edit may do harm, so that a person should look at it. */
  areQuestionable(): boolean {
    const { body, callees } = this;
    return [...this.edited].some((expr) => {
      const whole = withAdaptations(body, expr);
      // `let _ = self.flush();` was written for its effect too, and `self.total;` for none that can be guessed.
      const isIdle =
        expr.kind === 'methodCall'
          ? body.isNew(expr.parens) && isDiscarded(body, whole) && isOnlyQuery(body, expr)
          : expr.kind === 'field' && isIgnored(body, whole);
      return isIdle || recursionAt(body, expr, callees) === 'possible';
    });
  }
}

function isOnlyQuery(body: TypedBody, call: Expr): boolean {
  const callee = body.calleeOf(call);
  const ty = body.typeOf(call);
  return (
    callee?.kind === 'fn' &&
    !changesInput(callee) &&
    !sameType(ty, UNIT) &&
    !isPrimitive(ty, '!') &&
    !body.infer.lang.is(ty, 'Result')
  );
}

/** With the `&`, `*` or `.clone()` that the edit put around it. */
function withAdaptations(body: TypedBody, expr: Expr): Expr {
  const parent = body.trace.parents.get(expr);
  const isAdded =
    parent?.kind === 'methodCall'
      ? parent.receiver === expr && body.isNew(parent.name) && body.isNew(parent.parens)
      : (parent?.kind === 'borrow' || parent?.kind === 'unary') && body.isNew(parent);
  return parent && isAdded ? withAdaptations(body, parent) : expr;
}

function hasNoEffect(body: TypedBody, expr: Expr): boolean {
  const whole = withAdaptations(body, expr);
  if (whole !== expr && expr.kind === 'field' && disposalOf(body, whole)) return true;
  const chain = endOfChain(body, whole);
  if (isDiscarded(body, chain) && isLazy(body, chain)) return true;
  if (expr.kind === 'field') return isDiscarded(body, endOfPlace(body, whole));
  if (!isDiscarded(body, whole)) return false;
  const callee = body.calleeOf(expr);
  if (callee?.kind !== 'fn') return callee !== undefined;
  if (!isOnlyQuery(body, expr)) return false;
  const made = callee.owner?.kind === 'impl' ? selfTypeOf(callee.owner) : body.genericArgsOf(expr)[0];
  const ty = body.typeOf(expr);
  const makesAnother = ty.head === made?.head && (!callee.item.self || (ty.kind === 'adt' && body.isCopy(ty)));
  return isMustUse(callee) || callee.item.const || makesAnother;
}

function changesInput(callee: FnDef): boolean {
  return callee.item.unsafe || signatureOf(callee).inputs.some((ty) => ty.kind === 'ref' && ty.head);
}

function endOfPlace(body: TypedBody, expr: Expr): Expr {
  const parent = body.trace.parents.get(expr);
  const leadsOn =
    parent?.kind === 'field' || parent?.kind === 'index' ? parent.receiver === expr : parent?.kind === 'unary';
  return parent && leadsOn ? endOfPlace(body, parent) : expr;
}

function endOfChain(body: TypedBody, expr: Expr): Expr {
  const parent = body.trace.parents.get(expr);
  return parent?.kind === 'methodCall' && parent.receiver === expr ? endOfChain(body, parent) : expr;
}

/** An iterator or a future that does nothing unless it is run. `drain` and a spawned task have done their work. */
function isLazy(body: TypedBody, call: Expr): boolean {
  const callee = body.calleeOf(call);
  if (callee?.kind !== 'fn') return false;
  const ty = body.typeOf(call);
  if (callee.item.async) return awaitedType(body, ty) !== undefined;
  const isIterator = body.surelyHolds(implementsTrait(body.infer.lang.trait('Iterator'), ty));
  return ty.kind === 'adt' && isMustUse(ty.head) && (isIterator || awaitedType(body, ty) !== undefined);
}

/** A pointer to a `dyn Any` is itself `Any`, and once it is the one that is erased, every downcast fails. */
function hidesType(body: TypedBody, expr: Expr): boolean {
  const isAny = (ty: Ty): boolean =>
    ty.kind === 'dyn' &&
    ty.head.principal !== undefined &&
    [...supertraitsOf(ty.head.principal)].some(({ stdId }) => stdId === 'Any');
  const pointsToAny = (ty: Ty | undefined): boolean =>
    ty !== undefined && !isAny(ty) && ty.kind !== 'var' && autoderef(body.infer, ty).steps.some(isAny);
  const whole = withAdaptations(body, expr);
  const parent = body.trace.parents.get(whole);
  const callee = parent && body.calleeOf(parent);
  if (parent && callee?.kind === 'fn' && callee.owner?.stdId === 'Any' && pointsToAny(body.genericArgsOf(parent)[0]))
    return true;
  return [whole, ...(parent?.kind === 'call' || parent?.kind === 'borrow' ? [parent] : [])].some((each) => {
    const unsizing = body.unsizingOf(each);
    return unsizing !== undefined && isAny(unsizing.to) && pointsToAny(unsizing.from);
  });
}
