// The members of an impl or a trait, with the macro calls among them expanded.
import { type Cfg, isPossible } from '../cfg/cfg.js';
import type { Item } from '../syntax/ast.js';
import { parseItems } from '../syntax/parse.js';
import { append } from '../util/collections.js';
import { memoizeOnDef } from '../util/memoize.js';
import { cfgOf } from './attributes.js';
import { type Context, defineItem, type ImplDef, type MemberDef, type TraitDef } from './defs.js';
import { type Budget, deeper, freshBudget } from './macros/budget.js';
import { expandCall } from './macros/expand.js';
import { resolveVisibility } from './scope.js';
import { type Doubt, doubtOf } from './unread/doubt.js';
import { rewriteDoubt } from './unread/proc-macros.js';
import { syntaxErrorAt } from './unread/unread-names.js';

export interface Members {
  readonly byName: ReadonlyMap<string, readonly MemberDef[]>;
  readonly all: readonly MemberDef[];
  /** Why there may be more than these. */
  readonly doubt: Doubt | undefined;
}

export const membersOf = memoizeOnDef((owner: ImplDef | TraitDef): Members => {
  const { scope } = owner;
  const byName = new Map<string, MemberDef[]>();
  const all: MemberDef[] = [];
  let doubt: Doubt | undefined;
  const isInherent = owner.kind === 'impl' && !owner.item.trait;

  const add = (items: readonly Item[], outer: Cfg, budget: Budget | undefined): void => {
    for (const item of items) {
      const context: Context = { scope, cfg: cfgOf(item.attrs, scope.crate, outer), macros: owner.macros };
      if (context.cfg !== outer && !isPossible(context.cfg)) continue;
      if (item.kind === 'broken') doubt ??= doubtOf(syntaxErrorAt(item));
      if (item.kind === 'macroCall') {
        const left = budget ?? freshBudget();
        for (const expansion of expandCall(item.call, context, left)) {
          if (expansion.kind === 'failed') doubt ??= doubtOf(expansion.cause);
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
  return { byName, all, doubt };
});

/** Why an impl or a trait may have members that cannot be seen: a macro call in it, or an attribute on a member. */
export const unreadMembers = memoizeOnDef((owner: ImplDef | TraitDef): Doubt | undefined => {
  const { doubt, all } = membersOf(owner);
  return doubt ?? all.map(rewriteDoubt).find(Boolean);
});
