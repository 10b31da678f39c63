// What inference does not look at: patterns that leave values out, missing fields, and literals too large for their type.
import { expandBlock } from '../../resolve/blocks.js';
import type { VariantDef } from '../../resolve/defs.js';
import type { Expr, Path, Pattern } from '../../syntax/ast.js';
import { isInteger, type Ty } from '../../types/ty.js';
import { textOf } from '../support/edits.js';
import { coversAll, patternsIn } from './patterns.js';
import type { Objection, TypedBody } from './typed-body.js';

export function* completenessObjections(body: TypedBody): Generator<Objection> {
  const variants = new Map<Path, VariantDef>();
  for (const site of body.infer.sites)
    if (site.kind === 'path' && site.lookup.kind === 'variant') variants.set(site.path, site.lookup.variant);
  for (const expr of body.trace.types.keys()) {
    for (const { value, patterns, mustCover } of matchesIn(body, expr)) {
      if (mustCover && !coversAll(body.infer, patterns.unguarded, body.typeOf(value)))
        yield { reason: 'the patterns leave values out', spans: [value] };
      for (const pattern of patterns.all.flatMap(patternsIn))
        if ('path' in pattern && leavesFieldsOut(pattern, variants.get(pattern.path)))
          yield { reason: 'the pattern leaves fields out', spans: [pattern] };
    }
    const variant = expr.kind === 'struct' ? variants.get(expr.path) : undefined;
    if (expr.kind === 'struct' && variant && !namesAllFields(expr.fields, variant))
      yield { reason: 'fields are missing', spans: [expr] };
    if (overflows(body, expr)) yield { reason: 'the number is too large', spans: [expr] };
  }
}

interface Match {
  readonly value: Expr;
  readonly patterns: { readonly all: readonly Pattern[]; readonly unguarded: readonly Pattern[] };
  readonly mustCover: boolean;
}

function matchesIn({ infer }: TypedBody, expr: Expr): Match[] {
  const single = (value: Expr, pattern: Pattern, mustCover: boolean): Match[] => [
    { value, patterns: { all: [pattern], unguarded: [pattern] }, mustCover },
  ];
  if (expr.kind === 'let') return single(expr.value, expr.pattern, false);
  if (expr.kind === 'block')
    return expandBlock(expr, infer.context, undefined).steps.flatMap((step) =>
      step.kind === 'let' && step.statement.value
        ? single(step.statement.value, step.statement.pattern, !step.statement.otherwise && !step.statement.type)
        : [],
    );
  if (expr.kind !== 'match') return [];
  const unguarded = expr.arms.flatMap(({ pattern, guard }) => (guard ? [] : [pattern]));
  return [
    { value: expr.value, patterns: { all: expr.arms.map(({ pattern }) => pattern), unguarded }, mustCover: true },
  ];
}

function leavesFieldsOut(pattern: Pattern, variant: VariantDef | undefined): boolean {
  if (!variant) return false;
  if (pattern.kind === 'path') return variant.node.shape !== 'unit';
  return pattern.kind === 'struct' && !/\.\.\s*\}$/.test(textOf(pattern)) && !namesAllFields(pattern.fields, variant);
}

function namesAllFields(
  given: readonly { readonly name: { readonly text: string } }[],
  { fields }: VariantDef,
): boolean {
  return fields.every(({ name }) => given.some((each) => each.name.text === name));
}

/** The lints `overflowing_literals` and `arithmetic_overflow` deny these by default. */
function overflows(body: TypedBody, expr: Expr): boolean {
  const digits =
    expr.kind === 'literal' && expr.type === 'int'
      ? /^(0x[\da-f]+|0o\d+|0b\d+|\d+)/i.exec(expr.text.replaceAll('_', ''))?.[0]
      : undefined;
  if (digits === undefined) return false;
  const parent = body.trace.parents.get(expr);
  const isShift =
    (parent?.kind === 'binary' || parent?.kind === 'assign') &&
    /^(<<|>>)/.test(parent.operator) &&
    parent.right === expr;
  const bits = widthOf(body.typeOf(isShift ? parent.left : expr));
  if (!bits) return false;
  if (isShift) return BigInt(digits) >= bits.total;
  const isNegated = parent?.kind === 'unary' && parent.operator === '-';
  return BigInt(digits) - (isNegated ? 1n : 0n) >= 1n << bits.magnitude;
}

function widthOf(ty: Ty): { total: bigint; magnitude: bigint } | undefined {
  if (ty.kind !== 'primitive' || !isInteger(ty)) return undefined;
  const total = ty.head.endsWith('size') ? 64n : BigInt(ty.head.slice(1));
  return { total, magnitude: ty.head.startsWith('i') ? total - 1n : total };
}
