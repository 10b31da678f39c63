// Enough constant evaluation to tell array lengths and const arguments apart.
import { bodyOf } from '../../resolve/bodies.js';
import { isPathFailure, resolveUnique } from '../../resolve/paths.js';
import type { Expr } from '../../syntax/ast.js';
import { make, type Ty, unknown } from '../ty.js';
import { failedPath, paramNamed } from './paths.js';
import { type Lowering, loweringOf } from './types.js';

const MAX_DEPTH = 32;
const UNEVALUATED = unknown('unevaluated-constant');

const OPERATORS: Readonly<Record<string, (left: bigint, right: bigint) => bigint | undefined>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0n ? undefined : left / right),
  '<<': (left, right) => (right >= 0n && right < 64n ? left << right : undefined),
};

export function evaluateConstant(expr: Expr, lowering: Lowering, depth = 0): Ty {
  if (depth > MAX_DEPTH) return UNEVALUATED;
  const evaluate = (inner: Expr): Ty => evaluateConstant(inner, lowering, depth + 1);
  switch (expr.kind) {
    case 'literal': {
      if (expr.type === 'bool') return make('const', expr.text);
      const digits = expr.text.replaceAll('_', '').replace(/[iu](\d+|size)$/, '');
      const isInteger = expr.type === 'int' && /^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits);
      return isInteger ? make('const', BigInt(digits).toString()) : UNEVALUATED;
    }
    case 'underscore':
      return lowering.fresh?.() ?? UNEVALUATED;
    case 'paren':
      return evaluate(expr.inner);
    case 'block': {
      const [only, second] = expr.statements;
      return only?.kind === 'expr' && !second ? evaluate(only.expr) : UNEVALUATED;
    }
    case 'binary': {
      const left = integerOf(evaluate(expr.left));
      const right = left === undefined ? undefined : integerOf(evaluate(expr.right));
      const value = left === undefined || right === undefined ? undefined : OPERATORS[expr.operator]?.(left, right);
      return value === undefined ? UNEVALUATED : make('const', value.toString());
    }
    case 'path': {
      const { path } = expr;
      if (path.qualifier || path.segments[0]?.name.text === 'Self') return UNEVALUATED;
      const param = paramNamed(path, lowering);
      if (param) return path.segments.length === 1 ? param : UNEVALUATED;
      const { def } = resolveUnique(path, 'value', lowering.context);
      if (isPathFailure(def)) failedPath(path, def, lowering);
      const value = def.kind === 'const' ? bodyOf(def) : undefined;
      return def.kind === 'const' && value ? evaluateConstant(value, loweringOf(def), depth + 4) : UNEVALUATED;
    }
    default:
      return UNEVALUATED;
  }
}

function integerOf(ty: Ty): bigint | undefined {
  return ty.kind === 'const' && /^-?\d+$/.test(ty.head) ? BigInt(ty.head) : undefined;
}
