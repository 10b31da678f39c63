// What inference does not look at: patterns that leave values out or cannot match, and missing fields.
import { textOf } from '../diagnostics/text-edits.js';
import { expandBlock } from '../resolve/blocks.js';
import type { VariantDef } from '../resolve/defs.js';
import type { Expr, Path, Pattern } from '../syntax/ast.js';
import { argAt, HAS_ERROR, type Ty } from '../types/ty.js';
import { arrayLength, fitsLength } from './constructors.js';
import { integerValue, limitsOf } from './integers.js';
import type { Objection } from './objection.js';
import { alternativesOf, coversAll, patternsIn } from './patterns.js';
import type { TypedBody } from './typed-body.js';

export function* completenessObjections(body: TypedBody): Generator<Objection> {
  const variants = new Map<Path, VariantDef>();
  for (const site of body.infer.sites)
    if (site.kind === 'path' && site.lookup.kind === 'variant') variants.set(site.path, site.lookup.variant);
  for (const expr of body.trace.types.keys()) {
    for (const { value, patterns, mustCover } of matchesIn(body, expr)) {
      if (mustCover && !coversAll(body.infer, patterns.unguarded, body.typeOf(value)))
        yield { kind: 'non-exhaustive', spans: [value] };
      if (!(body.typeOf(value).flags & HAS_ERROR) && overridesBindingMode(body, value, patterns.all))
        yield { kind: 'binding-mode', spans: [value] };
      for (const pattern of patterns.all.flatMap(alternativesOf))
        if (pattern && cannotMatch(pattern, body.typeOf(value)))
          yield { kind: 'unmatchable-pattern', spans: [pattern] };
      for (const pattern of patterns.all.flatMap(patternsIn))
        if ('path' in pattern && leavesFieldsOut(pattern, variants.get(pattern.path)))
          yield { kind: 'missing-fields', spans: [pattern] };
    }
    if (expr.kind === 'for' && !coversAll(body.infer, [expr.pattern], itemType(body, expr.iterable)))
      yield { kind: 'non-exhaustive', spans: [expr.pattern] };
    const variant = expr.kind === 'struct' ? variants.get(expr.path) : undefined;
    if (expr.kind === 'struct' && variant && !namesAllFields(expr.fields, variant))
      yield { kind: 'missing-fields', spans: [expr] };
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

/** Edition 2024 forbids it. */
function overridesBindingMode({ infer, trace }: TypedBody, value: Expr, patterns: readonly Pattern[]): boolean {
  if (infer.owner.scope.crate.edition < 2024 || patterns.flatMap(patternsIn).some(({ kind }) => kind === 'ref'))
    return false;
  return (trace.matched.get(value) ?? []).some(
    ({ local: { pattern }, isBehindReference }) =>
      isBehindReference && pattern?.kind === 'binding' && (pattern.byRef || pattern.mutable),
  );
}

function cannotMatch(pattern: Pattern, ty: Ty): boolean {
  if (ty.kind === 'ref') return cannotMatch(pattern, argAt(ty, 0));
  const length = arrayLength(ty);
  if (length !== undefined) return pattern.kind === 'slice' && !fitsLength(pattern, length);
  const lowest = pattern.kind === 'literal' ? pattern.value : pattern.kind === 'range' ? pattern.low : undefined;
  const [value, limits] = [lowest && integerValue(lowest, ty), limitsOf(ty)];
  return value !== undefined && limits !== undefined && value < limits.min;
}

function itemType(body: TypedBody, iterable: Expr): Ty {
  const { table, solver, lang } = body.infer;
  return table.probe(() => {
    const item = table.fresh();
    const def = lang.associated('IntoIterator', 'Item');
    solver.prove([{ kind: 'equals', def, args: [body.typeOf(iterable), item] }]);
    return table.resolve(item);
  });
}
