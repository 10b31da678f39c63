// Values that nothing uses.
import { activeAttributes } from '../resolve/attributes.js';
import type { ItemDef, VariantDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import { argAt, type Ty } from '../types/ty.js';
import type { TypedBody } from './typed-body.js';

/** Whether the expression is a whole statement, or gives its value to one through a block, an `if` or a `match`. */
export function isDiscarded(body: TypedBody, expr: Expr): boolean {
  const parent = body.trace.parents.get(expr);
  switch (parent?.kind) {
    case 'block': {
      const statement = parent.statements.find((each) => each.kind === 'expr' && each.expr === expr);
      if (statement?.kind !== 'expr') return false;
      return (
        statement.semicolon ||
        (statement === parent.statements.at(-1) && parent.flavour !== 'async' && isDiscarded(body, parent))
      );
    }
    case 'paren':
      return isDiscarded(body, parent);
    case 'if':
      return !parent.branches.some(({ condition }) => condition === expr) && isDiscarded(body, parent);
    case 'match':
      return parent.arms.some((arm) => arm.body === expr) && isDiscarded(body, parent);
    default:
      return false;
  }
}

/** Whether it is the value of `let _ = ..` or `_ = ..`. */
export function isIgnored({ trace }: TypedBody, expr: Expr): boolean {
  const parent = trace.parents.get(expr);
  if (parent?.kind === 'assign') return parent.right === expr && parent.left.kind === 'underscore';
  return (
    parent?.kind === 'block' &&
    parent.statements.some((each) => each.kind === 'let' && each.value === expr && each.pattern.kind === 'wild')
  );
}

export function isMustUse(def: ItemDef | VariantDef | undefined): boolean {
  if (!def || def.kind === 'variant') return false;
  return activeAttributes(def.item.attrs, def.scope.crate).some(({ attribute }) => attribute.name === 'must_use');
}

export function isMustUseType(ty: Ty): boolean {
  switch (ty.kind) {
    case 'closure':
    case 'future':
      return true;
    case 'adt':
      return isMustUse(ty.head) || (['Box', 'Pin'].includes(ty.head.stdId ?? '') && isMustUseType(argAt(ty, 0)));
    case 'opaque':
      return ty.head.bounds().some((bound) => bound.kind === 'trait' && isMustUse(bound.def));
    case 'dyn':
      return isMustUse(ty.head.principal);
    default:
      return (ty.kind === 'tuple' || ty.kind === 'array') && ty.args.some(isMustUseType);
  }
}
