// `macro_rules!` macros are in scope from their definition on, so each place has a chain of what came before it.
import { ALWAYS } from '../../cfg/cfg.js';
import { ensureCollected } from '../collect.js';
import type { MacroDef } from '../defs.js';
import { ensureExpanded } from '../item-macros.js';
import type { PendingCall, Scope } from '../scope.js';

export type MacroChain = {
  readonly previous: MacroChain | undefined;
  found: Map<string, readonly MacroDef[]> | undefined;
} & (
  | { readonly kind: 'macro'; readonly def: MacroDef }
  /** A `#[macro_use]` module. */
  | { readonly kind: 'module'; readonly module: Scope }
  /** A call that may define macros. */
  | { readonly kind: 'call'; readonly call: PendingCall }
);

/** The definitions of that name, latest first, up to the first that exists in every configuration. */
export function textualMacros(start: MacroChain | undefined, name: string): readonly MacroDef[] {
  if (!start) return [];
  const defs: MacroDef[] = [];
  let isComplete = true;
  let link: MacroChain | undefined = start;
  while (link) {
    const known = link.found?.get(name);
    if (known) {
      defs.push(...known);
      break;
    }
    if (link.kind === 'macro') {
      if (link.def.name === name && defs.push(link.def) && link.def.cfg === ALWAYS) break;
      link = link.previous;
    } else if (link.kind === 'module') {
      // A module's own chain leads back to what preceded it.
      ensureCollected(link.module);
      link = link.module.lastMacros;
    } else {
      if (!link.call.after) ensureExpanded(link.call.scope);
      isComplete &&= link.call.after !== undefined;
      link = link.call.after ? link.call.after.macros : link.previous;
    }
  }
  if (isComplete) (start.found ??= new Map()).set(name, defs);
  return defs;
}
