// One type for the branches of an `if` or a `match`, the elements of an array, or a closure's returns.
import type { Expr } from '../syntax/ast.js';
import { ERROR, isOpenVar, isPrimitive, isUnsized, NEVER_TYPE, type Ty } from '../types/ty.js';
import { coerce, functionPointerOf, tryCoerce } from './coercion.js';
import type { Inference } from './inference.js';

export class CoerceMany {
  private merged: Ty | undefined;
  private isInError = false;

  /** A `fixed` type is declared. A `hint` is only tried first: whoever gave it checks the result. */
  constructor(
    private readonly infer: Inference,
    readonly expected: Ty | undefined,
    private readonly kind: 'fixed' | 'hint' = 'hint',
  ) {}

  /** `!` if no branch has a value. */
  get result(): Ty {
    return this.isInError ? ERROR : (this.merged ?? NEVER_TYPE);
  }

  get soFar(): Ty | undefined {
    return this.merged;
  }

  /** The type so far, for code that must name it before it is complete. */
  get target(): Ty {
    return this.kind === 'fixed' && this.expected
      ? this.expected
      : (this.merged ??= this.usableHint() ?? this.infer.table.fresh());
  }

  add(expr: Expr | undefined, ty: Ty): void {
    const { infer } = this;
    if (isPrimitive(infer.table.shallow(ty), '!')) return;
    this.isInError ||= this.kind === 'hint' && infer.isInError(ty);
    if (this.kind === 'fixed' && this.expected) {
      coerce(infer, expr, ty, this.expected);
      this.merged = this.expected;
    } else if (this.merged) {
      this.join(expr, ty, this.merged);
    } else {
      const hint = this.usableHint();
      this.merged = hint && tryCoerce(infer, expr, ty, hint) ? hint : ty;
    }
  }

  private usableHint(): Ty | undefined {
    const hint = this.expected && this.infer.table.shallow(this.expected);
    return hint && !isOpenVar(hint) && !isUnsized(hint) ? hint : undefined;
  }

  private join(expr: Expr | undefined, ty: Ty, merged: Ty): void {
    const { infer } = this;
    if (tryCoerce(infer, expr, ty, merged)) return;
    const pointer = functionPointerOf(infer, infer.table.shallow(merged));
    if (pointer && tryCoerce(infer, expr, ty, pointer)) this.merged = pointer;
    else if (tryCoerce(infer, undefined, merged, ty)) this.merged = ty;
    else infer.mismatch(merged, ty, expr);
  }
}
