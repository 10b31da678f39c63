// Fills a scope with the items written in it. Macro calls wait in `pending` for item-macros.ts.
import { type Cfg, implies, isPossible, NEVER, or } from '../cfg/cfg.js';
import { parseCfg } from '../cfg/predicates.js';
import type { Attribute, FnItem, Item, MacroRulesItem, ModItem } from '../syntax/ast.js';
import { append } from '../util/collections.js';
import { activeAttributes, attributeWords, cfgOf, findAttribute } from './attributes.js';
import type { Crate } from './crate.js';
import { type Context, defineItem, type MacroDef } from './defs.js';
import { type Budget, freshBudget } from './macros/budget.js';
import { pinProjectAttribute } from './macros/pin-project.js';
import type { MacroChain } from './macros/textual-scope.js';
import { declareModules, readModuleFile } from './module-files.js';
import { type Import, narrower, type PendingCall, resolveVisibility, type Scope } from './scope.js';
import { doubtOf } from './unread/doubt.js';
import { leaveDamage, leaveUnread } from './unread/unread-names.js';

export function ensureCollected(scope: Scope): void {
  if (scope.collected) return;
  scope.collected = true;
  const { source, crate } = scope;
  const macros = scope.declaration?.macros;
  scope.lastMacros = macros;
  if (source.kind === 'inline') {
    scope.lastMacros = collectItems(source.items(), { scope, cfg: scope.cfg, macros });
  } else if (source.kind === 'file') {
    const outcome = readModuleFile(scope, source.candidates, source.ownsFolder);
    if (outcome.kind !== 'parsed') {
      // Published crates often leave out their tests' files, and nothing else can depend on those.
      if (outcome.kind === 'missing' && isTestOnly(scope))
        scope.unreadNames.push(doubtOf(outcome.cause, { cfg: scope.cfg }));
      else leaveUnread({ scope, cfg: scope.cfg, macros }, outcome.cause, outcome.words);
      return;
    }
    const { attrs, items } = outcome.parsed;
    scope.cfg = cfgOf(attrs, crate, scope.cfg);
    scope.innerAttrs = attrs;
    if (scope === crate.root) readCrateAttributes(crate, attrs);
    if (isPossible(scope.cfg)) scope.lastMacros = collectItems(items, { scope, cfg: scope.cfg, macros });
  }
}

function readCrateAttributes(crate: Crate, attrs: readonly Attribute[]): void {
  for (const { attribute, cfg } of activeAttributes(attrs, crate)) {
    if (attribute.name === 'no_std') crate.noStd = or(crate.noStd, cfg);
    for (const name of attribute.name === 'feature' ? attributeWords(attribute) : [])
      crate.unstableFeatures.set(name, or(crate.unstableFeatures.get(name) ?? NEVER, cfg));
  }
}

function isTestOnly(scope: Scope): boolean {
  const conditions = (scope.declaration?.item.attrs ?? []).filter((attribute) => attribute.name === 'cfg');
  const { formulas } = scope.crate;
  return conditions.some(({ args = [] }) =>
    implies(parseCfg(args, { formulas, info: undefined }), formulas.atom('test')),
  );
}

/** Returns the textual macro scope after the last item. `budget` is that of the expansion they come from. */
export function collectItems(items: readonly Item[], start: Context, budget?: Budget): MacroChain | undefined {
  const { scope } = start;
  let { macros } = start;
  for (const item of items) {
    const cfg = cfgOf(item.attrs, scope.crate, start.cfg);
    if (cfg === start.cfg || isPossible(cfg)) macros = collectItem(item, { scope, cfg, macros }, budget);
  }
  return macros;
}

function collectItem(item: Item, context: Context, budget: Budget | undefined): MacroChain | undefined {
  const { scope, cfg, macros } = context;
  const visibleIn = resolveVisibility(item.visibility, scope);
  const newImport = (source: Import['source']): Import => {
    return {
      scope,
      cfg,
      macros,
      visibleIn,
      source,
      item,
      resolved: {},
      provisional: undefined,
      resolving: undefined,
      failures: undefined,
      globSources: undefined,
    };
  };
  switch (item.kind) {
    case 'mod':
      return collectModule(item, context, visibleIn);
    case 'macroRules':
      return collectMacro(item, context, visibleIn);
    case 'macroCall': {
      const call: PendingCall = {
        kind: 'call',
        scope,
        cfg,
        macros,
        call: item.call,
        budget: budget ?? freshBudget(),
        after: undefined,
      };
      scope.pending.push(call);
      return { kind: 'call', call, previous: macros, found: undefined };
    }
    case 'externBlock':
      return collectItems(item.items, context, budget);
    case 'broken':
      leaveDamage(context, item);
      return macros;
    case 'use':
      for (const leaf of item.leaves) {
        const name = leaf.rename ?? leaf.segments.at(-1);
        if (leaf.glob) scope.globs.push(newImport(leaf));
        else if (name) append(scope.imports, name.text, newImport(leaf));
        if (leaf.rename) append(scope.crate.aliases, leaf.rename.text, leaf.segments.slice(-1));
      }
      return macros;
    case 'externCrate': {
      const imported = newImport(item.name.text);
      append(scope.imports, (item.rename ?? item.name).text, imported);
      const macroUse = findAttribute(item.attrs, 'macro_use', scope.crate)?.attribute;
      const only = macroUse?.args && attributeWords(macroUse);
      if (macroUse) scope.crate.macroUses.push({ ...context, import: imported, only });
      return macros;
    }
    default: {
      const def = defineItem(item, context, visibleIn);
      if (!def) return macros;
      scope.defs.push(def);
      if (def.kind !== 'impl') append(scope.items, def.name, { def, cfg, visibleIn });
      if (def.kind === 'adt' || def.kind === 'trait') scope.crate.typeNames.add(def.name);
      if (def.kind === 'adt' && pinProjectAttribute(item)) scope.pending.push(def);
      if (def.kind === 'alias') append(scope.crate.aliases, def.name, item.tokens);
      if (def.kind === 'fn' && scope.crate.info?.kind === 'proc-macro') exportProcMacro(def.item, scope, cfg);
      return macros;
    }
  }
}

function collectModule(item: ModItem, context: Context, visibleIn: Scope | undefined): MacroChain | undefined {
  const { scope } = context;
  const keepsMacros = findAttribute(item.attrs, 'macro_use', scope.crate) !== undefined;
  let { macros } = context;
  for (const declared of declareModules(item, scope, context.cfg)) {
    // One file declared twice, as `pub` under one `cfg` and private under another, is one module.
    const twin = scope.items
      .get(declared.name)
      ?.find(({ def }) => def.kind === 'module' && !def.collected && isSameFile(def, declared))?.def;
    const module = twin?.kind === 'module' ? twin : declared;
    append(scope.items, module.name, { def: module, cfg: declared.cfg, visibleIn });
    module.cfg = or(module.cfg, declared.cfg);
    module.declaration = { scope, cfg: module.cfg, macros: module.declaration?.macros ?? macros, item };
    module.visibleIn = module === declared ? visibleIn : narrower(module.visibleIn, visibleIn);
    if (module === declared) {
      scope.children.push(module);
      scope.crate.modules.push(module);
    }
    if (keepsMacros) macros = { kind: 'module', module, previous: macros, found: undefined };
  }
  return macros;
}

function isSameFile({ source: left }: Scope, { source: right }: Scope): boolean {
  return left.kind === 'file' && right.kind === 'file' && left.candidates[0] === right.candidates[0];
}

function collectMacro(item: MacroRulesItem, context: Context, visibleIn: Scope | undefined): MacroChain | undefined {
  const { scope, cfg, macros } = context;
  const { crate } = scope;
  const exported = findAttribute(item.attrs, 'macro_export', crate)?.attribute;
  const def: MacroDef = {
    kind: 'macro',
    name: item.name.text,
    crate,
    cfg,
    item,
    edition: item.body?.mark?.origin.edition ?? crate.edition,
    localInnerMacros: exported !== undefined && attributeWords(exported).includes('local_inner_macros'),
  };
  append(crate.macros, def.name, def);
  if (exported) append(crate.exportedMacros, def.name, { def, cfg, visibleIn: undefined });
  if (!item.body) append(scope.items, def.name, { def, cfg, visibleIn });
  return { kind: 'macro', def, previous: macros, found: undefined };
}

function exportProcMacro(item: FnItem, { crate }: Scope, cfg: Cfg): void {
  const derive = findAttribute(item.attrs, 'proc_macro_derive', crate)?.attribute;
  const isMacro = ['proc_macro', 'proc_macro_attribute'].some((name) => findAttribute(item.attrs, name, crate));
  const name = derive ? attributeWords(derive)[0] : isMacro ? item.name.text : undefined;
  if (name === undefined) return;
  const def = { kind: 'procMacro', name, packageName: crate.info?.packageName ?? '', crate } as const;
  append(crate.exportedMacros, name, { def, cfg, visibleIn: undefined });
}
