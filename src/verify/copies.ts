// Changes that would land on a copy which an edit makes, and not on the value that the author named.
import type { Expr } from '../syntax/ast.js';
import { flowOf } from './build-flow.js';
import { isChange } from './captures.js';
import { isDiscarded } from './discarded.js';
import type { Access } from './flow-graph.js';
import { isThroughPointer, type Root } from './places.js';
import type { TypedBody } from './typed-body.js';

/** A view, such as the `Option` that `as_ref` gives, is a value of its own too. */
const COPYING = new Set('clone to_owned cloned copied get as_ref as_mut as_deref as_slice as_str'.split(' '));

/** `edited` are the calls and field accesses that the edit wrote or mended. */
export function changesCopy(body: TypedBody, edited: ReadonlySet<Expr>): boolean {
  const { accesses } = flowOf(body);
  const changesRoot = ({ kind, place, isCapture }: Access): boolean =>
    isChange(kind) &&
    !isCapture &&
    !(kind === 'write' && place.path.length === 0) &&
    !place.path.some((step) => isThroughPointer(step) || (step.kind === 'overloaded' && !ownsTarget(step.base)));
  const roots = new Set(accesses.filter(changesRoot).map(({ place }) => place.root));
  return [...roots].some((root) => {
    if (root.kind === 'temporary') return isCopyMade(body, root.expr, edited, false);
    const own = accesses.filter(({ place }) => place.root === root);
    const source = sourceOf(body, root, own);
    // A copy that is read afterwards may well be meant.
    const isOnlyChanged = own.every(
      (access) => access.kind === 'drop' || access.isCapture || isForEffect(body, access),
    );
    return source !== undefined && isOnlyChanged && isCopyMade(body, source, edited, true);
  });
}

function ownsTarget(ty: Access['place']['ty']): boolean {
  return ty.kind === 'adt' && ty.head.stdId !== undefined && !ty.head.item.generics.hasLifetimes;
}

/** What a variable's value comes from: that of its `let` or `match`, or the iterator of its loop or closure. */
function sourceOf(body: TypedBody, root: Root, own: readonly Access[]): Expr | undefined {
  const declaration = root.kind === 'local' ? own.find(({ kind }) => kind === 'drop')?.expr : undefined;
  if (declaration?.kind === 'for') return declaration.iterable;
  const call = declaration?.kind === 'closure' ? body.trace.parents.get(declaration) : undefined;
  return call?.kind === 'methodCall' ? call.receiver : declaration;
}

/** As the target of an assignment, or lent mutably to a call whose value is not used. */
function isForEffect(body: TypedBody, { expr }: Access): boolean {
  const parent = body.trace.parents.get(expr);
  if (parent?.kind === 'assign') return parent.left === expr;
  if (parent?.kind !== 'methodCall' && parent?.kind !== 'call') return false;
  const result = body.typeOf(parent);
  const isUnit = result.kind === 'tuple' && result.args.length === 0;
  const isLent = body.trace.adjustments.get(expr)?.borrow === 'mutable' || (expr.kind === 'borrow' && expr.mutable);
  return isLent && (isUnit || isDiscarded(body, parent));
}

function isCopyMade(body: TypedBody, expr: Expr, edited: ReadonlySet<Expr>, isBound: boolean): boolean {
  const copies = (inner: Expr): boolean =>
    ['path', 'field', 'index', 'unary', 'paren'].includes(inner.kind) && body.isCopy(body.typeOf(inner));
  switch (expr.kind) {
    case 'paren':
      return isCopyMade(body, expr.inner, edited, isBound);
    case 'borrow':
    case 'unary':
      return isBound && body.isNew(expr);
    case 'field':
      return (isBound && edited.has(expr) && copies(expr)) || isCopyMade(body, expr.receiver, edited, isBound);
    case 'try':
      return (
        (body.isNew({ ...expr, start: expr.end - 1 }) && copies(expr.operand)) ||
        isCopyMade(body, expr.operand, edited, true)
      );
    case 'methodCall': {
      const { name, parens, receiver } = expr;
      const isNew = body.isNew(name) && body.isNew(parens);
      if (isNew && COPYING.has(name.text)) return true;
      if (!['unwrap', 'expect', 'unwrap_or', 'unwrap_or_default'].includes(name.text)) return false;
      return (isNew && copies(receiver)) || isCopyMade(body, receiver, edited, true);
    }
    default:
      return false;
  }
}
