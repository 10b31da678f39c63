// The variants and fields of a struct, an enum or a union.
import { ALWAYS, and, isPossible } from '../cfg/cfg.js';
import { memoizeOnDef } from '../util/memoize.js';
import { cfgOf } from './attributes.js';
import type { AdtDef, FieldDef, VariantDef } from './defs.js';
import { resolveVisibility } from './scope.js';

/** A struct or union has one. Undefined when the declaration does not parse. */
export const variantsOf = memoizeOnDef((adt: AdtDef): readonly VariantDef[] | undefined => {
  const { scope, macros } = adt;
  return adt.item.variants?.flatMap((node): VariantDef[] => {
    const cfg = cfgOf(node.attrs, scope.crate, adt.cfg);
    if (!isPossible(cfg)) return [];
    const fields: FieldDef[] = [];
    // A tuple's position depends on which of the fields before it are compiled.
    let earliest = 0;
    let latest = 0;
    for (const field of node.fields) {
      const own = cfgOf(field.attrs, scope.crate, ALWAYS);
      if (!isPossible(and(cfg, own))) continue;
      const visibleIn = adt.item.kind === 'enum' ? undefined : resolveVisibility(field.visibility, scope);
      const names = field.name
        ? [field.name.text]
        : Array.from({ length: latest - earliest + 1 }, (_, step) => `${earliest + step}`);
      for (const name of names) fields.push({ name, adt, node: field, scope, cfg: and(cfg, own), macros, visibleIn });
      latest++;
      if (own === ALWAYS) earliest++;
    }
    return [{ kind: 'variant', name: node.name.text, adt, node, fields, scope, cfg, macros }];
  });
});
