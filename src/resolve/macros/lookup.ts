// Which macro a path names.
import { ALWAYS, and } from '../../cfg/cfg.js';
import type { Path } from '../../syntax/ast.js';
import { Candidates } from '../candidates.js';
import { ensureCollected } from '../collect.js';
import type { Crate } from '../crate.js';
import { type Binding, type Context, type MacroDef, unread } from '../defs.js';
import { resolveImport } from '../imports.js';
import { ensureExpanded } from '../item-macros.js';
import { explicitBindings, lookupIn } from '../names.js';
import { openFile } from '../open-file.js';
import { resolveSegments } from '../paths.js';
import type { Scope } from '../scope.js';
import { filesWithInnerMacroUse } from '../text-search.js';
import { doubtAbout } from '../unread/doubt.js';
import { knownMacro } from '../unread/known-macros.js';
import { textualMacros } from './textual-scope.js';

export type MacroKind = 'function' | 'derive' | 'attribute';

/** The macros that the path can name here, each under the configurations in which it does. Empty if none. */
export function resolveMacro(path: Path, context: Context, kind: MacroKind): readonly Binding[] {
  const names = path.segments.map((segment) => segment.name);
  const [first] = names;
  if (!first) return [];
  const found = new Candidates(context.cfg);
  const origin = first.mark?.origin as MacroDef | undefined;
  if (names.length > 1 || path.global) found.add(resolveSegments(names, path.global, 'macro', context));
  else if (origin?.localInnerMacros && kind === 'function') found.add(lookupIn(origin.crate.root, first.text, 'macro'));
  else addByName(found, first.text, context, kind);
  return found.bindings;
}

function addByName(found: Candidates, name: string, context: Context, kind: MacroKind): void {
  const { crate } = context.scope;
  if (kind === 'function') {
    for (const def of textualMacros(context.macros, name)) {
      if (found.add([{ def, cfg: def.cfg, visibleIn: undefined }])) return;
    }
  }
  const builtin = crate.world.std.preludeMacro(name, kind);
  const vague: Binding[] = [];
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.isBlock ? scope.parent : undefined) {
    // A glob that shadowed a macro of the prelude would be an ambiguity error, so valid code has none.
    const bindings = builtin ? explicitBindings(scope, name, 'macro') : lookupIn(scope, name, 'macro');
    const isExplicit = builtin !== undefined || scope.imports.has(name);
    const fitting = bindings.filter(({ def }) => def.kind !== 'macro' || kind === 'function' || def.crate.isStd);
    if (found.add(fitting.filter(({ def }) => isExplicit || def.kind !== 'unread'))) return;
    if (!isExplicit) vague.push(...fitting.filter(({ def }) => def.kind === 'unread'));
  }
  if (addFromMacroUses(found, vague, name, context, kind)) return;
  if (!builtin && kind === 'function' && found.add(fromInnerMacroUse(crate, name))) return;
  const known = vague.filter(({ def }) => def.kind === 'unread' && knownMacro(def.packageName ?? '', name, kind));
  // An unread `#[macro_use]` crate is free to replace `println!`, but none replaces `Debug` or `test`.
  if (builtin && (kind !== 'function' || vague.length === 0))
    found.add([{ def: builtin, cfg: ALWAYS, visibleIn: undefined }]);
  else found.add(known.length > 0 ? known : vague);
}

/** A file may start with `#![macro_use]`. That is rare, so it is looked for last, and not at each `mod`. */
function fromInnerMacroUse(crate: Crate, name: string): Binding[] {
  return filesWithInnerMacroUse(crate)
    .flatMap((path) => openFile(crate, path, false))
    .flatMap(({ lastMacros }) => textualMacros(lastMacros, name))
    .map((def) => ({ def, cfg: def.cfg, visibleIn: undefined }));
}

function addFromMacroUses(
  found: Candidates,
  vague: Binding[],
  name: string,
  context: Context,
  kind: MacroKind,
): boolean {
  const { crate } = context.scope;
  if (crate.isStd) return false;
  ensureCollected(crate.root);
  if (crate.root.expanding === undefined) ensureExpanded(crate.root);
  for (const macroUse of crate.macroUses.toReversed()) {
    if (macroUse.only && !macroUse.only.includes(name)) continue;
    for (const source of resolveImport(macroUse.import, 'type')) {
      const { def } = source;
      const cfg = and(macroUse.cfg, source.cfg);
      if (def.kind === 'unread') vague.push({ def: { ...def, name }, cfg, visibleIn: undefined });
      if (def.kind !== 'module' || def.crate.isStd) continue;
      const isBuiltin = crate.world.std.preludeMacro(name, kind) !== undefined;
      const exported = (isBuiltin ? explicitBindings : lookupIn)(def, name, 'macro')
        .filter((binding) => !binding.visibleIn)
        .map((binding) => ({ ...binding, cfg: and(cfg, binding.cfg) }));
      const isNamed = def.imports.has(name);
      vague.push(...exported.filter((binding) => binding.def.kind === 'unread' && !isNamed));
      if (found.add(exported.filter((binding) => binding.def.kind !== 'unread' || isNamed))) return true;
    }
  }
  return false;
}

export function unresolvedMacro(path: Path): Binding {
  const name = path.segments.map((segment) => segment.name.text).join('::');
  return { def: unread(doubtAbout('unresolved-macro', name)), cfg: ALWAYS, visibleIn: undefined };
}
