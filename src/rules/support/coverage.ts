// Whether a pattern or a struct literal is still complete once a misspelt variant in it is corrected.
import type { PathSite } from '../../infer/facts.js';
import type { VariantDef } from '../../resolve/defs.js';
import { variantsOf } from '../../resolve/members.js';
import type { Expr, Pattern } from '../../syntax/ast.js';
import { partsOf, patternsIn } from '../fix-check/patterns.js';
import { textOf } from './edits.js';
import type { Mistake } from './mistake.js';

/** `variant` is undefined for a constant. */
export function staysComplete({ body, site }: Mistake<PathSite>, variant: VariantDef | undefined): boolean {
  const exprs = [...body.trace.types.keys()];
  const literal = exprs.find((expr) => expr.kind === 'struct' && expr.path === site.path);
  if (literal?.kind === 'struct') return namesAllFields(literal.fields, variant);
  if (site.position === 'expression') return true;
  const own = (pattern: Pattern): Pattern | undefined =>
    patternsIn(pattern).find((part) => 'path' in part && part.path === site.path);
  const holder = exprs.find((expr) => patternsOf(expr).some(own));
  const pattern = holder && patternsOf(holder).map(own).find(Boolean);
  if (!holder || !pattern) return false;
  if (pattern.kind === 'path' && variant && variant.node.shape !== 'unit') return false;
  if (pattern.kind === 'struct' && !/\.\.\s*\}$/.test(textOf(pattern)) && !namesAllFields(pattern.fields, variant))
    return false;
  if (holder.kind !== 'match') return true;
  const arms = holder.arms.flatMap((arm) => (arm.guard ? [] : alternativesOf(arm.pattern)));
  if (arms.some(isCatchAll)) return true;
  const named = arms.flatMap((each) => {
    const name =
      'path' in each ? each.path.segments.at(-1)?.name.text : each.kind === 'binding' ? each.name.text : undefined;
    return partsOf(each).every(isCatchAll) ? [each === pattern ? variant?.name : name] : [];
  });
  return variant !== undefined && (variantsOf(variant.adt) ?? []).every(({ name }) => named.includes(name));
}

/** Those that need not match every value, and the arms of a `match`. */
function patternsOf(expr: Expr): Pattern[] {
  if (expr.kind === 'match') return expr.arms.map(({ pattern }) => pattern);
  if (expr.kind === 'let') return [expr.pattern];
  return expr.kind === 'block'
    ? expr.statements.flatMap((each) => (each.kind === 'let' && each.otherwise ? [each.pattern] : []))
    : [];
}

function namesAllFields(
  given: readonly { readonly name: { readonly text: string } }[],
  variant: VariantDef | undefined,
): boolean {
  return variant?.fields.every(({ name }) => given.some((each) => each.name.text === name)) ?? false;
}

function alternativesOf(pattern: Pattern): Pattern[] {
  const isWrapper = pattern.kind === 'or' || pattern.kind === 'ref' || (pattern.kind === 'binding' && pattern.inner);
  return isWrapper ? partsOf(pattern).flatMap(alternativesOf) : [pattern];
}

function isCatchAll(pattern: Pattern): boolean {
  if (pattern.kind === 'binding') return /^_*\p{Ll}/u.test(pattern.name.text) && partsOf(pattern).every(isCatchAll);
  return ['wild', 'rest', 'tuple', 'ref'].includes(pattern.kind) && partsOf(pattern).every(isCatchAll);
}
