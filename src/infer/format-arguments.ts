// The arguments of `format_args!` and of the macros built on it.
import type { Expr } from '../syntax/ast.js';
import type { Leaf } from '../syntax/tokens.js';
import { implementsTrait, type Ty, USIZE } from '../types/ty.js';
import { inferExpr } from './expressions.js';
import type { Inference } from './inference.js';
import { findLocal } from './locals.js';

const TRAITS: Readonly<Record<string, string>> = {
  '?': 'Debug',
  x: 'LowerHex',
  X: 'UpperHex',
  o: 'Octal',
  b: 'Binary',
  e: 'LowerExp',
  E: 'UpperExp',
  p: 'Pointer',
};
const PLACEHOLDER = /\\u\{[^}]*\}|\\.|\{\{|\{\s*([^\s:{}]*)\s*(?::((?:.[<^>])?[^{}]*?))?\s*\}/gsu;

export function checkFormatArguments(infer: Inference, [template, ...args]: readonly Expr[]): void {
  if (!template) return;
  const isLiteral = template.kind === 'literal';
  // Before edition 2021, `panic!` takes any value.
  if (!isLiteral && template.kind !== 'macro') inferExpr(infer, template);
  const values = new Map<string, Ty>();
  for (const [index, arg] of args.entries()) {
    const name =
      arg.kind === 'assign' && arg.operator === '=' && arg.left.kind === 'path'
        ? arg.left.path.segments[0]?.name.text
        : undefined;
    const value = arg.kind === 'assign' && name !== undefined ? arg.right : arg;
    const ty = inferExpr(infer, value);
    infer.adjust(value, [], 'shared');
    values.set(`${index}`, ty);
    if (name !== undefined) values.set(name, ty);
  }
  // The formatting traits decide no type, so they matter only to a fix.
  if (!infer.trace) return;
  if (isLiteral) requireTraits(infer, template, values);
  else for (const ty of values.values()) infer.table.unify(ty, infer.unsure('computed-format-string'));
}

function requireTraits(infer: Inference, template: Expr & { kind: 'literal' }, values: ReadonlyMap<string, Ty>): void {
  const valueOf = (key: string): Ty | undefined => values.get(key) ?? capture(infer, template, key);
  const asCount = (ty: Ty | undefined): void => ty && infer.demand(USIZE, ty);
  let next = 0;
  for (const [, key, spec = ''] of template.text.matchAll(PLACEHOLDER)) {
    if (key === undefined) continue;
    if (spec.includes('.*')) asCount(valueOf(`${next++}`));
    for (const [, count = ''] of spec.matchAll(/([^\W\d]\w*|[1-9]\d*|0)\$/g)) asCount(valueOf(count));
    const ty = valueOf(key === '' ? `${next++}` : key);
    const trait = TRAITS[spec.at(-1) ?? ''] ?? 'Display';
    if (ty) infer.obligations.addAll([implementsTrait(infer.lang.trait(trait), ty)]);
  }
}

/** `{name}` borrows the variable. */
function capture(infer: Inference, template: Expr & { kind: 'literal' }, text: string): Ty | undefined {
  const { file, start, end, mark } = template;
  const name: Leaf = { kind: 'ident', text, raw: false, mark, home: undefined, file, start, end };
  if (!findLocal(infer, name)) return undefined;
  const node = { file, start, end, written: false };
  const expr: Expr = {
    ...node,
    kind: 'path',
    attrs: [],
    path: { ...node, global: false, qualifier: undefined, segments: [{ name, args: undefined }] },
  };
  infer.adjust(expr, [], 'shared');
  return inferExpr(infer, expr);
}
