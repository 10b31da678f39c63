// `cfg` on an item's generic parameters.
import { any, implies, isPossible } from '../cfg/cfg.js';
import type { GenericParamNode } from '../syntax/ast.js';
import { cfgOf } from './attributes.js';
import type { ItemDef } from './defs.js';
import { type Doubt, doubtAbout } from './unread/doubt.js';

export interface CompiledParams {
  readonly params: readonly GenericParamNode[];
  /** Set when no one list describes the item in every configuration. */
  readonly doubt?: Doubt;
}

/** Namesakes count once, as in `#[cfg(feature = "std")] S = RandomState, #[cfg(not(feature = "std"))] S`. */
export function compiledParams(def: ItemDef): CompiledParams {
  const written = def.kind === 'const' ? [] : def.item.generics.params;
  if (written.every(({ attrs }) => attrs.length === 0)) return { params: written };
  const possible = written
    .map((node) => ({ node, cfg: cfgOf(node.attrs, def.scope.crate, def.cfg) }))
    .filter(({ cfg }) => isPossible(cfg));
  const names = [...new Set(possible.map(({ node }) => node.name))];
  const groups = names.map((name) => possible.filter(({ node }) => node.name === name));
  const params = groups.flatMap(
    (alternatives) => (alternatives.find(({ node }) => node.default) ?? alternatives[0])?.node ?? [],
  );
  const isRegular = groups.every(
    (alternatives, index) =>
      // A parameter that may be missing shifts those after it.
      (index === groups.length - 1 || implies(def.cfg, any(alternatives.map(({ cfg }) => cfg)))) &&
      new Set(alternatives.map(({ node }) => spell(node.bounds))).size === 1 &&
      new Set(alternatives.flatMap(({ node }) => (node.default ? spell(node.default) : []))).size <= 1,
  );
  return isRegular ? { params } : { params, doubt: doubtAbout('alternative-parameters', def.name) };
}

/** The same for two pieces of syntax that are written alike, wherever they stand. */
function spell(node: unknown): string {
  return JSON.stringify(node, (key, value: unknown) => (PLACE_KEYS.has(key) ? undefined : value));
}

const PLACE_KEYS: ReadonlySet<string> = new Set(['file', 'start', 'end', 'mark', 'home', 'written']);
