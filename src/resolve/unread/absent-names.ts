// The last reasons for which a path that failed may be our blind spot rather than a mistake.
import { canCoexist, type Cfg } from '../../cfg/cfg.js';
import type { Crate } from '../crate.js';
import type { Context, Def, PathFailure } from '../defs.js';
import { resolveImport } from '../imports.js';
import { ensureExpanded } from '../item-macros.js';
import type { Scope } from '../scope.js';
import { variantsOf } from '../variants.js';
import { type Doubt, doubtAbout, doubtOf, reaches } from './doubt.js';
import { featureDoubt } from './language-features.js';
import { attributeDoubt, macrosOn, rewriteDoubt } from './proc-macros.js';

export function unreadNameDoubt(failure: PathFailure, context: Context): Doubt | undefined {
  const { parent, name } = failure;
  const unmodelled =
    featureDoubt(context, 'everything') ??
    (parent ? undefined : featureDoubt(context, 'first-segment')) ??
    (parent?.kind === 'trait' ? featureDoubt(context, 'import-from-trait') : undefined);
  if (unmodelled) return unmodelled;
  if (parent && parent.kind !== 'module') return rewriteDoubt(parent) ?? unreadVariants(parent);
  const starts = parent ? [parent] : lexicalScopes(context.scope);
  for (const scope of withGlobSources(starts)) {
    const doubt = doubtIn(scope, name, context.cfg);
    if (doubt) return doubt;
  }
  return parent ? undefined : unreadCrateName(context.scope.crate, failure);
}

function unreadVariants(def: Def): Doubt | undefined {
  if (def.kind !== 'adt') return undefined;
  if (def.stdId !== undefined) return doubtOf('unindexed-name');
  return variantsOf(def) ? undefined : doubtAbout('broken-declaration', def.name);
}

function lexicalScopes(scope: Scope): Scope[] {
  return scope.isBlock && scope.parent ? [scope, ...lexicalScopes(scope.parent)] : [scope];
}

function withGlobSources(starts: readonly Scope[]): Set<Scope> {
  const scopes = new Set(starts);
  for (const scope of scopes) {
    ensureExpanded(scope);
    for (const glob of scope.globs)
      for (const { def } of resolveImport(glob, 'type')) if (def.kind === 'module') scopes.add(def);
  }
  return scopes;
}

function doubtIn(scope: Scope, name: string, cfg: Cfg): Doubt | undefined {
  if (scope.crate.isStd) return doubtOf('unindexed-name');
  return (
    scope.unreadNames.find((doubt) => reaches(doubt, name) && canCoexist(cfg, doubt.cfg)) ??
    rewriteDoubt(scope.module) ??
    scope.imports.get(name)?.map(attributeDoubt).find(Boolean) ??
    declaredByMacros(scope, name)
  );
}

/** A derive or an attribute may declare items beside the one that it sits on. */
function declaredByMacros(scope: Scope, name: string): Doubt | undefined {
  for (const def of scope.defs) {
    const { doubts, known } = macrosOn(def);
    const declarer = known.find(({ macro }) => macro.declaresItems);
    const doubt = doubts[0] ?? (declarer && doubtOf({ kind: 'derived-item', macro: declarer.name, name }));
    if (doubt) return doubt;
  }
  return undefined;
}

/** Only its own manifest tells what a library is called, and `#[macro_use]` gives macros names that no scope lists. */
function unreadCrateName(crate: Crate, { name, namespace }: PathFailure): Doubt | undefined {
  if (namespace === 'macro' && crate.macroUses.length > 0) return doubtAbout('unresolved-macro', name);
  const unread = namespace === 'type' ? crate.info?.dependencies.find((each) => !each.load()) : undefined;
  return unread && doubtAbout('unread-crate', unread.packageName);
}
