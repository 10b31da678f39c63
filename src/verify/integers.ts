import type { Expr } from '../syntax/ast.js';
import { isInteger, type Ty } from '../types/ty.js';

/** Both are included. */
export interface Limits {
  readonly min: bigint;
  readonly max: bigint;
}

export function bitsOf(ty: Ty): bigint | undefined {
  if (ty.kind !== 'primitive' || !isInteger(ty)) return undefined;
  return ty.head.endsWith('size') ? 64n : BigInt(ty.head.slice(1));
}

export function limitsOf(ty: Ty): Limits | undefined {
  const bits = bitsOf(ty);
  if (bits === undefined || ty.kind !== 'primitive') return undefined;
  const half = 1n << (bits - 1n);
  return ty.head.startsWith('i') ? { min: -half, max: half - 1n } : { min: 0n, max: 2n * half - 1n };
}

/** Of a literal, a negated one, or `MIN` or `MAX` of its type. */
export function integerValue(expr: Expr, ty: Ty): bigint | undefined {
  if (expr.kind === 'unary' && expr.operator === '-') {
    const value = integerValue(expr.operand, ty);
    return value === undefined ? undefined : -value;
  }
  if (expr.kind === 'path') {
    const [owner, name] = expr.path.segments.slice(-2).map((segment) => segment.name.text);
    const limits = owner === ty.head ? limitsOf(ty) : undefined;
    return name === 'MIN' ? limits?.min : name === 'MAX' ? limits?.max : undefined;
  }
  const text = expr.kind === 'literal' && expr.type === 'int' ? expr.text.replaceAll('_', '') : '';
  const digits = /^(0x[\da-f]+|0o\d+|0b\d+|\d+)/i.exec(text)?.[0];
  return digits === undefined ? undefined : BigInt(digits);
}
