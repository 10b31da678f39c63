// One step of expansion for a function-like macro call, wherever it stands.
import { and, type Cfg, isPossible, not } from '../../cfg/cfg.js';
import { parseCfg } from '../../cfg/predicates.js';
import { parseRules } from '../../mbe/rules.js';
import { expandRules } from '../../mbe/transcriber.js';
import type { MacroCall } from '../../syntax/ast.js';
import type { Token } from '../../syntax/tokens.js';
import { forEachIdent } from '../../syntax/walk.js';
import { memoize } from '../../util/memoize.js';
import type { Context, Def, MacroDef } from '../defs.js';
import type { Cause } from '../unread/doubt.js';
import { isDeclaredHarmless, type KnownFunction, knownMacro } from '../unread/known-macros.js';
import type { Budget } from './budget.js';
import { resolveMacro, unresolvedMacro } from './lookup.js';
import { standInFor } from './stand-ins.js';
import { textualMacros } from './textual-scope.js';

/** rustc's default is 128, and crates with recursive macros commonly double it. */
const MAX_DEPTH = 256;

/** A module or function that a macro writes is expanded later, on a budget of its own, so their nesting is bounded too. */
const MAX_GENERATED_DEPTH = 8;

export type Expansion = { readonly cfg: Cfg } & (
  | { readonly kind: 'tokens'; readonly tokens: readonly Token[] }
  /** One that the compiler provides, such as `format_args!`. */
  | { readonly kind: 'builtin'; readonly name: string }
  /** A procedural macro that is known to declare nothing. */
  | { readonly kind: 'harmless'; readonly value: KnownFunction['value'] }
  /** `reach` holds its arguments and the definitions it could get to. */
  | {
      readonly kind: 'failed';
      readonly macro: Def;
      readonly cause: Cause;
      readonly reach: readonly Token[];
      readonly unresolved: boolean;
    }
);

const rulesOf = memoize((def: MacroDef) => def.item?.body && parseRules(def.item.body));

/** One expansion for each definition that `cfg` can choose. */
export function expandCall(call: MacroCall, context: Context, budget: Budget): Expansion[] {
  const bindings = resolveMacro(call.path, context, 'function');
  const expansions: Expansion[] = [];
  for (const { def, cfg: when } of bindings.length > 0 ? bindings : [unresolvedMacro(call.path)]) {
    const cfg = bindings.length > 1 ? and(context.cfg, when) : context.cfg;
    if (def.kind !== 'macro') expansions.push(expandForeign(def, call, context, cfg));
    else if (def.item) expansions.push(expandDeclarative(def, call, context, cfg, budget));
    else if (def.name === 'cfg_select') expansions.push(...selectArms(call.args.tokens, context, cfg));
    else expansions.push({ kind: 'builtin', name: def.name, cfg });
  }
  return expansions;
}

function expandDeclarative(def: MacroDef, call: MacroCall, context: Context, cfg: Cfg, budget: Budget): Expansion {
  const { crate } = context.scope;
  const rules = rulesOf(def);
  // The whole call is given up, as one that recurses twice over would otherwise reach the limit on every branch.
  if (budget.depth >= MAX_DEPTH || (budget.depth === 0 && context.scope.generatedDepth > MAX_GENERATED_DEPTH))
    budget.allowance.tokens = 0;
  const hasRoom = (): boolean => budget.allowance.tokens > 0;
  const tokens = rules && hasRoom() && expandRules(rules, call.args.tokens, def, crate.edition, budget.allowance);
  if (tokens) return { kind: 'tokens', tokens, cfg };
  const cause: Cause = { kind: hasRoom() ? 'unmatched-macro' : 'macro-limit', name: def.name };
  if (!hasRoom() && crate.inProject && context.scope.file)
    crate.world.skipped.set(context.scope.file, `\`${def.name}!\` expands beyond the limit`);
  return {
    kind: 'failed',
    macro: def,
    cause,
    reach: [call.args, ...definitionsReached(def, context)],
    unresolved: false,
    cfg,
  };
}

/** The macro's body, and those of the macros that it names, as far as they can be found by name. */
function definitionsReached(start: MacroDef, context: Context): Token[] {
  const reached = new Set([start]);
  const seen = new Set<string>();
  for (const def of reached) {
    forEachIdent(definitionOf(def), ({ text }) => {
      if (seen.has(text)) return;
      seen.add(text);
      for (const next of textualMacros(context.macros, text)) reached.add(next);
      for (const next of def.crate.exportedMacros.get(text) ?? []) if (next.def.kind === 'macro') reached.add(next.def);
    });
  }
  return [...reached].flatMap(definitionOf);
}

/** A `macro` item has no rules that we read, only tokens. */
function definitionOf({ item }: MacroDef): readonly Token[] {
  return item?.body ? [item.body] : (item?.tokens ?? []);
}

function expandForeign(def: Def, call: MacroCall, context: Context, cfg: Cfg): Expansion {
  const { packageName = '', name = '' } = def.kind === 'procMacro' || def.kind === 'unread' ? def : {};
  const tokens = standInFor(packageName, name, call.args.tokens);
  if (tokens) return { kind: 'tokens', tokens, cfg };
  const known = knownMacro(packageName, name, 'function');
  if (known?.kind === 'function') return { kind: 'harmless', value: known.value, cfg };
  if (isDeclaredHarmless(context.scope.crate.world, def, call.path)) return { kind: 'harmless', value: 'unknown', cfg };
  const cause: Cause = def.kind === 'unread' ? def.doubt.cause : { kind: 'proc-macro', name };
  return {
    kind: 'failed',
    macro: def,
    cause,
    reach: [call.args],
    unresolved: def.kind === 'unread' && !packageName,
    cfg,
  };
}

/** `cfg_select! { unix => { .. } _ => value, }`. */
function selectArms(tokens: readonly Token[], context: Context, outer: Cfg): Expansion[] {
  const arms: Expansion[] = [];
  let remaining = outer;
  for (let start = 0; start < tokens.length;) {
    const arrow = tokens.findIndex((token, index) => index >= start && token.text === '=>');
    if (arrow < 0) break;
    const body = tokens[arrow + 1];
    const comma = tokens.findIndex((token, index) => index > arrow && token.text === ',');
    const isBraced = body?.kind === 'group' && body.text === '{';
    const end = isBraced ? arrow + 2 : comma < 0 ? tokens.length : comma;
    const predicate = tokens.slice(start, arrow);
    const condition = predicate[0]?.text === '_' ? remaining : parseCfg(predicate, context.scope.crate);
    const cfg = and(remaining, condition);
    if (isPossible(cfg))
      arms.push({ kind: 'tokens', tokens: isBraced ? body.tokens : tokens.slice(arrow + 1, end), cfg });
    remaining = and(remaining, not(condition));
    start = tokens[end]?.text === ',' ? end + 1 : end;
  }
  return arms;
}
