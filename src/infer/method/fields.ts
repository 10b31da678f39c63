// Field lookup through the autoderef steps.
import { canCoexist } from '../../resolve/cfg.js';
import { variantsOf } from '../../resolve/members.js';
import { isVisible } from '../../resolve/scope.js';
import type { FieldExpr } from '../../syntax/ast.js';
import { fieldTypeOf } from '../../types/signatures.js';
import { ERROR, HAS_ERROR, rivalTypes, type Ty } from '../../types/ty.js';
import { inferExpr } from '../expressions.js';
import type { FieldLookup, FieldPick } from '../facts.js';
import type { Inference } from '../inference.js';
import { type Chain, lookUpThroughDeref } from './autoderef.js';

export function inferField(infer: Inference, expr: FieldExpr): Ty {
  const receiver = infer.known(inferExpr(infer, expr.receiver));
  const { chain, lookup } = lookUpThroughDeref(infer, receiver, (each) => lookUpField(infer, each, expr.name.text));
  const { context, frame } = infer;
  infer.sites.push({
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

/** A visible field at any step comes before a private one. */
export function lookUpField(infer: Inference, { steps, doubt }: Chain, name: string): FieldLookup {
  const { cfg, scope } = infer.context;
  let invisible: FieldPick | undefined;
  for (const [step, ty] of steps.entries()) {
    const element = ty.kind === 'tuple' && /^\d+$/.test(name) ? ty.args[Number(name)] : undefined;
    if (element) return { kind: 'found', pick: { field: undefined, step, ty: element } };
    if (ty.kind !== 'adt' || ty.head.item.kind === 'enum') continue;
    const variants = variantsOf(ty.head);
    if (!variants)
      return { kind: 'unsure', doubt: { reason: `\`${ty.head.name}\` has a syntax error`, isError: false } };
    const fields = variants[0]?.fields.filter((field) => field.name === name && canCoexist(cfg, field.cfg)) ?? [];
    const visible = fields.filter((field) => isVisible(field, scope));
    const [field] = visible.length > 0 ? visible : fields;
    if (!field) continue;
    const rivals = (visible.length > 0 ? visible : fields).map((each) => ({ cfg: each.cfg, ty: fieldTypeOf(each) }));
    const declared = rivalTypes(rivals, `\`${name}\` has rival definitions under different \`cfg\`s`);
    const pick = { field, step, ty: infer.instantiate(declared, ty.args) };
    if (visible.length > 0) return { kind: 'found', pick };
    invisible ??= pick;
  }
  if (doubt) return { kind: 'unsure', doubt };
  if (steps.some((step) => infer.table.resolve(step).flags & HAS_ERROR)) return { kind: 'unsure', doubt: ERROR.head };
  return invisible ? { kind: 'private', pick: invisible } : { kind: 'absent' };
}
