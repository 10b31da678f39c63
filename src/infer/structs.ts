// Struct literals, and the variant that a struct literal or pattern names.
import { canCoexist } from '../resolve/cfg.js';
import type { VariantDef } from '../resolve/defs.js';
import { variantsOf } from '../resolve/members.js';
import { resolvePath } from '../resolve/paths.js';
import type { Expr, Path } from '../syntax/ast.js';
import { lowerArguments, lowerTypePath } from '../types/lower-paths.js';
import { fieldTypeOf, predicatesOf } from '../types/signatures.js';
import { ERROR, HAS_VAR, isUnsized, make, rivalTypes, type Ty } from '../types/ty.js';
import { inferCoerced, whenCompiled } from './expressions.js';
import type { Inference } from './inference.js';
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
  if (expr.base) inferCoerced(infer, expr.base, ty);
  return ty;
}

export function variantFieldType(infer: Inference, { ty, variant }: VariantUse, name: string): Ty {
  if (!variant) return ty;
  const fields = variant.fields.filter((field) => field.name === name && canCoexist(infer.context.cfg, field.cfg));
  if (fields.length === 0) {
    infer.complain(`\`${variant.name}\` has no field \`${name}\``);
    return ERROR;
  }
  const rivals = fields.map((field) => ({ cfg: field.cfg, ty: fieldTypeOf(field) }));
  return infer.instantiate(rivalTypes(rivals, `\`${name}\` has rival definitions under different \`cfg\`s`), ty.args);
}

export function resolveVariant(infer: Inference, path: Path): VariantUse {
  const last = path.segments.at(-1);
  const isTypeRelative = path.qualifier !== undefined || path.segments[0]?.name.text === 'Self';
  const [resolution, rival] = isTypeRelative ? [] : resolvePath(path, 'type', infer.context);
  if (resolution?.def.kind === 'variant' && !rival) {
    const { adt } = resolution.def;
    const args = lowerArguments(adt, [], last?.args, infer.lowering, 'value').map((arg) => infer.instantiate(arg));
    return { ty: make('adt', adt, args), variant: resolution.def };
  }
  const hasPrefix = path.segments.length > (resolution?.length ?? (path.qualifier ? 0 : 1)) && !path.qualifier?.trait;
  const parent = hasPrefix ? inferPathPrefix(infer, path) : undefined;
  if (last && parent?.kind === 'adt' && parent.head.item.kind === 'enum') {
    const lookup = variantOf(infer, parent, last.name.text);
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
  const ty = infer.structure(infer.instantiate(lowerTypePath(path, infer.lowering, 'value')));
  const variant = ty.kind === 'adt' && ty.head.item.kind !== 'enum' ? variantsOf(ty.head)?.[0] : undefined;
  return variant
    ? { ty, variant }
    : { ty: infer.unsure(ty.kind === 'unknown' ? ty.head : 'the path does not name a struct') };
}
