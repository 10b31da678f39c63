// Struct literals, and the variant that a struct literal or pattern names.
import { canCoexist } from '../cfg/cfg.js';
import type { VariantDef } from '../resolve/defs.js';
import { resolvePath } from '../resolve/paths.js';
import { doubtAbout } from '../resolve/unread/doubt.js';
import { featureDoubt } from '../resolve/unread/language-features.js';
import { variantsOf } from '../resolve/variants.js';
import type { Expr, FieldExpr, Path } from '../syntax/ast.js';
import { lowerArguments, lowerTypePath } from '../types/lower/paths.js';
import { fieldTypeOf, predicatesOf } from '../types/signatures.js';
import { alternativeTypes, ERROR, HAS_VAR, isUnsized, make, type Ty } from '../types/ty.js';
import { inferCoerced, inferExpr, whenCompiled } from './expressions.js';
import type { Inference } from './inference.js';
import { lookUpThroughDeref } from './method/autoderef.js';
import { lookUpField } from './method/fields.js';
import { inferPathPrefix, recordPath, variantOf } from './value-paths.js';

export interface VariantUse {
  /** Unknown when `variant` is missing. */
  readonly ty: Ty;
  readonly variant?: VariantDef;
}

export function inferStructLiteral(infer: Inference, expr: Expr & { kind: 'struct' }, expected: Ty | undefined): Ty {
  const use = resolveVariant(infer, expr.path);
  const { ty, variant } = use;
  const hint = expected && ty.flags & HAS_VAR ? infer.table.resolve(expected) : undefined;
  if (hint?.head === ty.head && !hint.args.some(isUnsized)) infer.table.unify(ty, hint);
  if (variant && !variant.adt.stdId) infer.require(predicatesOf(variant.adt), ty.args);
  for (const { attrs, name, value } of expr.fields) {
    whenCompiled(infer, attrs, () => inferCoerced(infer, value, variantFieldType(infer, use, name.text)));
  }
  if (!expr.base) return ty;
  const doubt = featureDoubt(infer.context, 'struct-update');
  const changed = doubt && ty.args.length > 0 ? infer.unsure(doubt) : undefined;
  inferCoerced(infer, expr.base, changed ?? ty);
  if (changed) infer.table.poison(ty, changed);
  return ty;
}

export function variantFieldType(infer: Inference, { ty, variant }: VariantUse, name: string): Ty {
  if (!variant) return ty;
  const fields = variant.fields.filter((field) => field.name === name && canCoexist(infer.context.cfg, field.cfg));
  if (fields.length === 0) {
    infer.pushTypeError({ kind: 'no-such-field', variant, name });
    return ERROR;
  }
  const alternatives = fields.map((field) => ({ cfg: field.cfg, ty: fieldTypeOf(field) }));
  return infer.instantiate(
    alternativeTypes(alternatives, () => doubtAbout('alternative-definitions', name)),
    ty.args,
  );
}

export function resolveVariant(infer: Inference, path: Path): VariantUse {
  const last = path.segments.at(-1);
  const isTypeRelative = path.qualifier !== undefined || path.segments[0]?.name.text === 'Self';
  const [resolution, alternative] = isTypeRelative ? [] : resolvePath(path, 'type', infer.context);
  if (resolution?.def.kind === 'variant' && !alternative) {
    const { adt } = resolution.def;
    const args = lowerArguments(adt, [], last?.args, infer.lowering, 'value').map((arg) => infer.instantiate(arg));
    return { ty: make('adt', adt, args), variant: resolution.def };
  }
  const hasPrefix = path.segments.length > (resolution?.length ?? (path.qualifier ? 0 : 1)) && !path.qualifier?.trait;
  const parent = hasPrefix ? inferPathPrefix(infer, path) : undefined;
  if (last && parent?.kind === 'adt' && parent.head.item.kind === 'enum') {
    const doubt = featureDoubt(infer.context, 'variant-literal');
    const lookup = variantOf(infer, parent, last.name.text) ?? (doubt && { kind: 'unsure' as const, doubt });
    // `Self::Output { .. }` may name an associated type instead.
    if (lookup || !isTypeRelative || lowerTypePath(path, infer.lowering).kind === 'unknown') {
      recordPath(
        infer,
        path,
        parent,
        'struct',
        lookup ?? { kind: 'absent', passedOver: { withoutSelf: [], unsatisfied: [] } },
      );
      if (lookup?.kind === 'variant') return { ty: parent, variant: lookup.variant };
      return { ty: lookup?.kind === 'unsure' ? infer.unsure(lookup.doubt) : ERROR };
    }
  }
  const ty = infer.tryResolveStructurally(infer.instantiate(lowerTypePath(path, infer.lowering, 'value')));
  const variant = ty.kind === 'adt' && ty.head.item.kind !== 'enum' ? variantsOf(ty.head)?.[0] : undefined;
  return variant ? { ty, variant } : { ty: infer.unsure(ty.kind === 'unknown' ? ty.head : 'not-a-struct') };
}

export function inferField(infer: Inference, expr: FieldExpr): Ty {
  const receiver = infer.resolveStructurally(inferExpr(infer, expr.receiver));
  const { chain, lookup } = lookUpThroughDeref(infer, receiver, (each) => lookUpField(infer, each, expr.name.text));
  const { context, frame } = infer;
  infer.pushSite({
    kind: 'field',
    expr,
    name: expr.name,
    context,
    steps: chain.steps,
    lookup,
    isAsync: frame.isAsync,
    returnType: frame.returns?.expected,
  });
  if (lookup.kind !== 'found') return lookup.kind === 'unsure' ? infer.unsure(lookup.doubt) : ERROR;
  infer.adjust(expr.receiver, chain.steps.slice(0, lookup.pick.step), undefined);
  return lookup.pick.ty;
}
