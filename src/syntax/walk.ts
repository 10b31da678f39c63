import type { Expr, Pattern, Statement } from './ast.js';
import type { Leaf, Token } from './tokens.js';

/** The direct sub-expressions, in source order. Nested items, macro arguments, types and patterns are not entered. */
export function forEachChild(expr: Expr, visit: (child: Expr) => void): void {
  for (const child of childrenOf(expr)) if (child) visit(child);
}

function childrenOf(expr: Expr): readonly (Expr | undefined)[] {
  switch (expr.kind) {
    case 'methodCall':
      return [expr.receiver, ...expr.args];
    case 'field':
      return [expr.receiver];
    case 'call':
      return [expr.callee, ...expr.args];
    case 'closure':
    case 'loop':
      return [expr.body];
    case 'block':
      return expr.statements.flatMap(expressionsOf);
    case 'paren':
      return [expr.inner];
    case 'tuple':
    case 'array':
      return expr.elements;
    case 'repeat':
      return [expr.element, expr.length];
    case 'struct':
      return [...expr.fields.map((field) => field.value), expr.base];
    case 'index':
      return [expr.receiver, expr.index];
    case 'unary':
    case 'borrow':
    case 'cast':
    case 'try':
    case 'await':
      return [expr.operand];
    case 'binary':
    case 'assign':
      return [expr.left, expr.right];
    case 'range':
      return [expr.low, expr.high];
    case 'if':
      return [...expr.branches.flatMap((branch) => [branch.condition, branch.body]), expr.otherwise];
    case 'match':
      return [expr.value, ...expr.arms.flatMap((arm) => [arm.guard, arm.body])];
    case 'while':
      return [expr.condition, expr.body];
    case 'for':
      return [expr.iterable, expr.body];
    case 'let':
    case 'break':
    case 'continue':
    case 'return':
      return [expr.value];
    case 'literal':
    case 'path':
    case 'underscore':
    case 'macro':
    case 'opaque':
      return [];
  }
}

function expressionsOf(statement: Statement): readonly (Expr | undefined)[] {
  if (statement.kind === 'let') return [statement.value, statement.otherwise];
  return statement.kind === 'expr' ? [statement.expr] : [];
}

/** Every ident at any depth, keywords included, in source order. */
export function forEachIdent(tokens: readonly Token[], visit: (leaf: Leaf) => void): void {
  const suspended = [{ tokens, index: 0 }];
  for (let level = suspended.pop(); level; level = suspended.pop()) {
    for (let token = level.tokens[level.index++]; token; token = level.tokens[level.index++]) {
      if (token.kind === 'ident') visit(token);
      else if (token.kind === 'group') {
        suspended.push(level);
        level = { tokens: token.tokens, index: 0 };
      }
    }
  }
}

/** `..`, or `name @ ..`. */
export function isRest(pattern: Pattern): boolean {
  return pattern.kind === 'rest' || (pattern.kind === 'binding' && pattern.inner?.kind === 'rest');
}
