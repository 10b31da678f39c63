// The variants and fields of a type, and the members of an impl or a trait.
import type { Item } from '../syntax/ast.js';
import { parseItems } from '../syntax/parse.js';
import { cfgOf } from './attributes.js';
import { ALWAYS, and, type Cfg, isPossible } from './cfg.js';
import {
  type AdtDef,
  type Context,
  defineItem,
  type FieldDef,
  type ImplDef,
  type MemberDef,
  memoizeOnDef,
  type TraitDef,
  type VariantDef,
} from './defs.js';
import { type Budget, deeper, expandCall, freshBudget } from './macros/expand.js';
import { rewriteReason } from './proc-macros.js';
import { append, resolveVisibility } from './scope.js';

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

export interface Members {
  readonly byName: ReadonlyMap<string, readonly MemberDef[]>;
  readonly all: readonly MemberDef[];
  /** Why there may be more than these. */
  readonly gap: string | undefined;
}

export const membersOf = memoizeOnDef((owner: ImplDef | TraitDef): Members => {
  const { scope } = owner;
  const byName = new Map<string, MemberDef[]>();
  const all: MemberDef[] = [];
  let gap: string | undefined;
  const isInherent = owner.kind === 'impl' && !owner.item.trait;

  const add = (items: readonly Item[], outer: Cfg, budget: Budget | undefined): void => {
    for (const item of items) {
      const context: Context = { scope, cfg: cfgOf(item.attrs, scope.crate, outer), macros: owner.macros };
      if (context.cfg !== outer && !isPossible(context.cfg)) continue;
      if (item.kind === 'broken')
        gap ??= `${item.file.path} has a syntax error on line ${item.file.lineAt(item.start)}`;
      if (item.kind === 'macroCall') {
        const left = budget ?? freshBudget();
        for (const expansion of expandCall(item.call, context, left)) {
          if (expansion.kind === 'failed') gap ??= expansion.reason;
          if (expansion.kind === 'tokens')
            add(parseItems(expansion.tokens, scope.crate.edition).items, expansion.cfg, deeper(left));
        }
      }
      const def = defineItem(item, context, isInherent ? resolveVisibility(item.visibility, scope) : undefined, owner);
      if (def?.kind !== 'fn' && def?.kind !== 'const' && def?.kind !== 'alias') continue;
      all.push(def);
      append(byName, def.name, def);
    }
  };
  add(owner.item.items, owner.cfg, undefined);
  return { byName, all, gap };
});

/** Why an impl or a trait may have members that cannot be seen: a macro call in it, or an attribute on a member. */
export const memberGap = memoizeOnDef((owner: ImplDef | TraitDef): string | undefined => {
  const { gap, all } = membersOf(owner);
  return gap ?? all.map(rewriteReason).find((reason) => reason !== undefined);
});
