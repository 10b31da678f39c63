// Field lookup through the autoderef steps.
import { any, canCoexist, not } from '../../cfg/cfg.js';
import { isVisible } from '../../resolve/scope.js';
import { doubtAbout } from '../../resolve/unread/doubt.js';
import { variantsOf } from '../../resolve/variants.js';
import { fieldTypeOf } from '../../types/signatures.js';
import { alternativeTypes, ERROR, HAS_ERROR, sameType } from '../../types/ty.js';
import type { FieldLookup, FieldPick } from '../facts.js';
import type { Inference } from '../inference.js';
import type { Chain } from './autoderef.js';
import { unstableTypeDoubt } from './newer-std.js';

/** A visible field at any step comes before a private one. */
export function lookUpField(infer: Inference, { steps, doubt }: Chain, name: string): FieldLookup {
  const { cfg, scope } = infer.context;
  let invisible: FieldPick | undefined;
  for (const [step, ty] of steps.entries()) {
    const element = ty.kind === 'tuple' && /^\d+$/.test(name) ? ty.args[Number(name)] : undefined;
    if (element) return { kind: 'found', pick: { field: undefined, step, ty: element } };
    if (ty.kind !== 'adt' || ty.head.item.kind === 'enum') continue;
    const variants = variantsOf(ty.head);
    if (!variants) return { kind: 'unsure', doubt: doubtAbout('broken-declaration', ty.head.name) };
    const fields = variants[0]?.fields.filter((field) => field.name === name && canCoexist(cfg, field.cfg)) ?? [];
    const visible = fields.filter((field) => isVisible(field, scope));
    const [field] = visible.length > 0 ? visible : fields;
    if (!field) continue;
    const alternatives = (visible.length > 0 ? visible : fields).map((each) => ({
      cfg: each.cfg,
      ty: fieldTypeOf(each),
    }));
    const declared = alternativeTypes(alternatives, () => doubtAbout('alternative-definitions', name));
    const pick = { field, step, ty: infer.instantiate(declared, ty.args) };
    if (visible.length > 0) {
      const otherwise = not(any(visible.map((each) => each.cfg)));
      const rest = { steps: steps.slice(step + 1), doubt };
      // Where `cfg` takes the field away, one of the next type may answer to the name.
      const rival =
        rest.steps.length > 0 &&
        canCoexist(cfg, otherwise) &&
        infer.under(otherwise, () => lookUpField(infer, rest, name));
      return rival && rival.kind === 'found' && !sameType(rival.pick.ty, pick.ty)
        ? { kind: 'unsure', doubt: doubtAbout('several-candidates', name) }
        : { kind: 'found', pick };
    }
    invisible ??= pick;
  }
  const unread = doubt ?? unstableTypeDoubt(infer, steps);
  if (unread) return { kind: 'unsure', doubt: unread };
  if (steps.some((step) => infer.table.resolve(step).flags & HAS_ERROR)) return { kind: 'unsure', doubt: ERROR.head };
  return invisible ? { kind: 'private', pick: invisible } : { kind: 'absent' };
}
