// How to write the name of a type or a trait so that it resolves at a given place.
import type { Dependency } from '../cargo/crate-graph.js';
import { any, canCoexist, implies } from '../cfg/cfg.js';
import { parseCfg } from '../cfg/predicates.js';
import type { Crate } from '../resolve/crate.js';
import type { AdtDef, Binding, Context, TraitDef } from '../resolve/defs.js';
import { externCrate } from '../resolve/extern-crates.js';
import { resolveImport } from '../resolve/imports.js';
import { ensureExpanded } from '../resolve/item-macros.js';
import { lookupIn } from '../resolve/names.js';
import { lookupLexical, resolveSegments } from '../resolve/paths.js';
import { isVisible, type Scope } from '../resolve/scope.js';
import { isAvailable, isLinked } from '../resolve/std/stability.js';
import { isTooLargeToRead } from '../resolve/text-search.js';
import { tokensOf } from '../syntax/lexer.js';
import type { Leaf } from '../syntax/tokens.js';
import { display } from '../types/display.js';
import { argAt, type Ty } from '../types/ty.js';
import { asIdentifier } from './near-names.js';
import { withReexported } from './trait-files.js';

/** A crate with more public modules than this is generated, and not worth searching to its end. */
const MAX_MODULES = 2000;

export interface ReachedModule {
  readonly module: Scope;
  readonly path: readonly string[];
}

/** Its bare name if that is in scope, or else a path. */
export function spell(def: AdtDef | TraitDef, context: Context): string | undefined {
  const isInScope = alwaysMeans(lookupLexical(def.name, 'type', context), def, context);
  return isInScope ? pathText([def.name], context) : findPath(def, context, 'other');
}

/** The shortest path from a crate's root that is visible, and exists, wherever the context is compiled. */
export function findPath(def: AdtDef | TraitDef, context: Context, use: 'import' | 'other'): string | undefined {
  for (const path of candidatePaths(def, context)) {
    // In edition 2015 an import starts at the crate's root, where a dependency is only after `extern crate`.
    const { edition, root } = context.scope.crate;
    const [first = ''] = path;
    const isDependency = def.stdId === undefined && first !== 'crate';
    if (use === 'import' && edition < 2018 && isDependency && !root.imports.has(first)) continue;
    const text = pathText(path, context);
    const names = tokensOf(text).filter((token): token is Leaf => token.kind === 'ident');
    if (alwaysMeans(resolveSegments(names, false, 'type', context, use), def, context)) return text;
  }
  return undefined;
}

/** With its arguments, as they are written in an expression: `Vec::<u8>`, `<[u8]>`. */
export function spellInExpression(ty: Ty, context: Context): string | undefined {
  const text = spellType(ty, context);
  if (ty.kind === 'adt') return text?.replace('<', '::<');
  return ty.kind === 'param' || ty.kind === 'primitive' ? text : text && `<${text}>`;
}

function spellType(ty: Ty, context: Context): string | undefined {
  const args = ty.args.map((arg) => spellType(arg, context) ?? '_');
  switch (ty.kind) {
    case 'primitive':
    case 'const':
      return ty.head;
    case 'param':
      return ty.head.name === 'impl' ? undefined : ty.head.name;
    case 'adt': {
      const name = spell(ty.head, context);
      // The allocator is an unstable parameter.
      const written = args.filter((_, index) => display(argAt(ty, index)) !== 'Global');
      return name && (written.length > 0 ? `${name}<${written.join(', ')}>` : name);
    }
    case 'projection':
      return ty.args.length === 1 && argAt(ty, 0).kind === 'param' ? `${args.join('')}::${ty.head.name}` : undefined;
    case 'ref':
      return `&${ty.head ? 'mut ' : ''}${args.join('')}`;
    case 'tuple':
      return `(${args.join(', ')}${args.length === 1 ? ',' : ''})`;
    case 'slice':
    case 'array':
      return `[${args.join('; ')}]`;
    case 'dyn': {
      const name = ty.head.principal && args.length === 0 ? spell(ty.head.principal, context) : undefined;
      return name && `dyn ${name}`;
    }
    default:
      return undefined;
  }
}

function* candidatePaths(def: AdtDef | TraitDef, context: Context): Generator<readonly string[]> {
  const { crate } = context.scope;
  if (def.stdId !== undefined) {
    const item = crate.world.std.index.item(def.stdId);
    if (!item?.publicPath || !isAvailable(def, crate)) return;
    const root = canCoexist(context.cfg, crate.noStd) ? item.crate : 'std';
    if (isLinked(root, context)) yield [root, ...item.publicPath.split('::').slice(1)];
    return;
  }
  const home = def.scope.crate;
  const roots =
    home === crate ? [] : dependencyRoots(context, (dependency) => dependency.packageName === home.info?.packageName);
  const own = { module: crate.root, path: ['crate'] };
  const others = (): ReachedModule[] =>
    home === crate
      ? []
      : dependencyRoots(context, () => true).filter(({ module }) => withReexported(module.crate).includes(home));
  // A module's private import can be named from below, but nobody would look for it there.
  const lastResorts: (readonly string[])[] = [];
  for (const starts of [() => roots, others, () => [own]]) {
    for (const { module, path } of modulesFrom(starts(), context)) {
      const binding = lookupIn(module, def.name, 'type').find((each) => each.def === def);
      if (binding?.visibleIn === module && def.scope !== module) lastResorts.push([...path, def.name]);
      else if (binding) yield [...path, def.name];
    }
  }
  yield* lastResorts;
  for (const { module, path } of modulesFrom([...roots, own], context))
    for (const name of module.imports.keys())
      if (/^\p{Lu}/u.test(name) && lookupIn(module, name, 'type').some((each) => each.def === def))
        yield [...path, name];
}

/** Those that the context may name in every configuration, as far as their source is at hand. */
export function dependencyRoots(context: Context, isWanted: (dependency: Dependency) => boolean): ReachedModule[] {
  const { crate } = context.scope;
  return (crate.info?.dependencies ?? [])
    .filter((dependency) => isWanted(dependency) && isAlwaysLinked(dependency, context))
    .flatMap(({ name }) =>
      externCrate(crate, name).flatMap(({ def }) => (def.kind === 'module' ? [{ module: def, path: [name] }] : [])),
    );
}

function isAlwaysLinked({ name, packageName, optional, testOnly, targetCfg }: Dependency, context: Context): boolean {
  const { crate } = context.scope;
  const conditions = [...(testOnly ? ['test'] : []), ...(targetCfg === undefined ? [] : [targetCfg])];
  const keys = [name, name.replaceAll('_', '-'), packageName];
  const isImported = (): boolean => crate.modules.some((module) => importsFrom(module, name, context));
  const holds = (condition: string): boolean => implies(context.cfg, cfgFrom(condition, crate));
  return (
    (conditions.every(holds) &&
      (!optional || keys.some((key) => crate.info?.features.has(key) && holds(`feature = "${key}"`)))) ||
    isImported()
  );
}

function cfgFrom(condition: string, crate: Crate): Context['cfg'] {
  return parseCfg(tokensOf(condition), crate);
}

/** Whether the module names the dependency wherever the context is compiled. */
function importsFrom(module: Scope, name: string, { cfg }: Context): boolean {
  if (module.items.has(name)) return false;
  return [...[...module.imports.values()].flat(), ...module.globs].some(
    ({ source, cfg: own }) =>
      (typeof source === 'string' ? source : source.segments[0]?.text) === name && implies(cfg, own),
  );
}

/** The visible modules, nearest first. Hidden ones, such as `__private`, are passed over. */
function* modulesFrom(starts: readonly ReachedModule[], context: Context): Generator<ReachedModule> {
  const queue = [...starts];
  const seen = new Set(starts.map(({ module }) => module));
  for (const { module, path } of queue) {
    yield { module, path };
    for (const name of queue.length < MAX_MODULES ? moduleNamesIn(module, context) : []) {
      for (const binding of lookupIn(module, name, 'type')) {
        const { def } = binding;
        if (def.kind !== 'module' || isClosed(def.crate) || seen.has(def) || !isVisible(binding, context.scope))
          continue;
        if (binding.visibleIn === module && def.parent !== module) continue;
        seen.add(def);
        queue.push({ module: def, path: [...path, name] });
      }
    }
  }
}

/** The names in a module that may be those of visible modules, with those that come through globs. */
function moduleNamesIn(module: Scope, context: Context): Set<string> {
  const names = new Set<string>();
  const sources = new Set([module]);
  for (const source of sources) {
    ensureExpanded(source);
    for (const { name } of source.children) if (/^[a-z]/.test(name)) names.add(name);
    for (const [name, entries] of source.imports)
      if (/^[a-z]/.test(name) && entries.some((entry) => isVisible(entry, context.scope))) names.add(name);
    for (const glob of source.globs.filter((each) => isVisible(each, context.scope)))
      for (const { def } of resolveImport(glob, 'type'))
        if (def.kind === 'module' && !isClosed(def.crate)) sources.add(def);
  }
  return names;
}

function isClosed(crate: Crate): boolean {
  return crate.isStd || isTooLargeToRead(crate);
}

function alwaysMeans(bindings: readonly Binding[], def: AdtDef | TraitDef, { cfg }: Context): boolean {
  return (
    bindings.length > 0 &&
    bindings.every((each) => each.def === def) &&
    implies(cfg, any(bindings.map((each) => each.cfg)))
  );
}

function pathText(names: readonly string[], { scope }: Context): string {
  return names.map((name) => asIdentifier(name, scope.crate.edition)).join('::');
}
